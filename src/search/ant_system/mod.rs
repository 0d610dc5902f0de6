//! Ant System and MAX–MIN Ant System: many ants, and evaporation. Start reading at `colony.rs`.

mod ant;
mod colony;
mod description;
mod events;
mod measures;
mod narration;
pub(super) mod pheromone;

mod watch;
mod words;

pub use colony::AntSystem;
pub use description::{AS, MMAS};
pub use events::{AntSystemDecision, AntSystemIteration, Depositor};
use pheromone::Pheromone;
