//! The algorithms, as deterministic state machines with a `step`. Start reading at `colony.rs`.

mod ant;
mod colony;
mod dice;
mod events;
mod local_search;
mod method;
mod pheromone;
mod settings;
mod solver;
mod taboo;
#[cfg(test)]
mod tests;

pub use colony::{Colony, Memory};
pub use dice::{Dice, fresh_seed};
pub use events::{Decision, Draw, Iteration, Trial};
pub use method::{Method, Restart, Rules};
pub use pheromone::Pheromone;
pub use settings::{Algorithm, LocalSearch, Reinforcement, Screening, Settings};
pub use solver::{Solver, Tally, batch_length};
