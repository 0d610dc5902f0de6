//! FANT and PFANT: one ant, and resets in place of evaporation. Start reading at `fant.rs`.

mod description;
mod events;
#[expect(clippy::module_inception, reason = "each algorithm has a file of its name")]
mod fant;
mod narration;
mod pfant;
mod pheromone;
mod watch;

pub use description::{FANT, PFANT};
pub use events::{Decision, Draw};
pub use fant::Fant;
use pheromone::Pheromone;
