//! FANT and PFANT: one ant, and resets in place of evaporation. Start reading at `colony.rs`.

mod ant;
mod colony;
mod events;
mod pheromone;
mod rules;
mod settings;

pub use colony::{Checkpoint, Colony};
pub use events::{Decision, Draw, Iteration, Trial};
pub use pheromone::Pheromone;
pub use rules::{Restart, Rules};
pub use settings::{Algorithm, Reinforcement, Screening, Settings};
