//! The algorithms, as deterministic state machines with a `step`. Start reading at `fant/colony.rs`.

mod fant;
mod local_search;
mod method;
mod random;
mod solver;
mod taboo;
#[cfg(test)]
mod tests;

pub use fant::*;
pub use local_search::LocalSearch;
pub use method::Method;
pub use random::{Random, fresh_seed};
pub use solver::{Solver, Tally, batch_length};
