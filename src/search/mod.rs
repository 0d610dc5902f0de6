//! The algorithms, as deterministic state machines with a `step`. Start reading at `colony.rs`.

mod ant;
mod colony;
mod dice;
mod events;
mod local_search;
mod pheromone;
mod settings;
mod solver;
mod taboo;
#[cfg(test)]
mod tests;

pub use colony::{Colony, Memory};
pub use dice::{Dice, fresh_seed};
pub use events::{Decision, Draw, Iteration, Trial};
pub use pheromone::Pheromone;
pub use settings::{Algorithm, LocalSearch, Reinforcement, Restart, Rules, Screening, Settings};
pub use solver::{Method, Solver, Tally, batch_length};
