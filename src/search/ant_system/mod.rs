//! Ant System and MAX–MIN Ant System: many ants, and evaporation. Start reading at `colony.rs`.

mod ant;
mod colony;
mod description;
mod events;
mod measures;
mod narration;
mod on_the_bridge;
mod pheromone;
mod state;
mod update_rule;
mod watch;
mod words;

pub use colony::AntSystem;
pub use description::{AS, MMAS};
pub use events::{AntSystemDecision, AntSystemIteration, Depositor};
use pheromone::{Limits, Pheromone};
use update_rule::UpdateRule;
