//! What every solver does.

use super::Iteration;

/// A solver only steps. Whoever drives it decides when to stop.
pub trait Solver: Send {
    fn step(&mut self) -> Iteration;

    /// The best solution so far. Empty before the first iteration.
    fn best(&self) -> &[usize];

    /// The values of its family's [`Gauge`](super::Gauge)s, where it has pheromone to measure.
    fn gauges(&self) -> Option<[f64; 2]> {
        None
    }
}
