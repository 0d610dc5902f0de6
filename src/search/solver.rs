//! What every solver does.

use super::{Gauges, Interrupt, Iteration};

/// A solver only steps. Whoever drives it decides when to stop.
pub trait Solver: Send {
    fn step(&mut self) -> Iteration;

    /// The best solution so far. Empty before the first iteration.
    fn best(&self) -> &[usize];

    /// Lets `interrupt` cut the coming iterations short.
    fn set_interrupt(&mut self, interrupt: Interrupt);

    /// `None` without pheromone. Measuring takes time, so `step` does not do it.
    fn gauges(&self) -> Option<Gauges> {
        None
    }
}
