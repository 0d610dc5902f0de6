//! Ant System and its variants MMAS, RAS and ACS: many ants, and evaporation. Start reading at `colony.rs`.

mod ant;
mod colony;
mod description;
mod events;
mod guide;
mod measures;
mod narration;
mod pheromone;
mod state;
mod update_rule;
mod watch;

pub use colony::AntSystem;
pub use description::{ACS, AS, MMAS, RAS};
pub use events::{AntSystemDecision, AntSystemIteration, Depositor, Pick};
use pheromone::{Limits, Pheromone};
use update_rule::UpdateRule;
