//! FANT and PFANT: one ant, and resets in place of evaporation. Start reading at `colony.rs`.

mod ant;
mod colony;
mod description;
mod events;
mod narration;
mod on_the_bridge;
mod pheromone;
mod watch;
mod words;

pub use colony::Colony;
pub use description::{FANT, PFANT};
pub use events::{Decision, Draw};
use pheromone::Pheromone;
