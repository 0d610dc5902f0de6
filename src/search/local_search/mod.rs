//! Improving a solution by small changes. Every ant algorithm does so through a [`WorkingSolution`].

mod edges;
mod log;
mod step;
mod swaps;
mod taboo;
mod working_solution;

pub use log::SearchLog;
pub use step::SearchStep;
pub use working_solution::{Trial, WorkingSolution};
