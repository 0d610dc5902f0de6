//! The loop around a solver: when to stop, and who is told of each iteration.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::clock::{Clock, Stopwatch};
use crate::qap::{Cost, Instance};
use crate::search::{Method, Solver, Tally};

/// The run stops at the first of these that it meets, but not before one iteration.
#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    pub iterations: Option<u64>,
    pub time: Option<Duration>,
    /// What measures that time.
    pub clock: Clock,
    pub target: Option<Cost>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Iterations,
    Time,
    Target,
    Interrupted,
}

pub struct Outcome {
    pub best: Vec<usize>,
    pub tally: Tally,
    pub elapsed: Duration,
    pub stop: Stop,
}

/// Runs to a limit.
pub fn drive(
    instance: &Instance,
    method: Method,
    seed: u64,
    limits: Limits,
    interrupted: &AtomicBool,
    mut each_iteration: impl FnMut(&dyn Solver, &Tally),
) -> Outcome {
    let mut stopwatch = Stopwatch::start(limits.clock);
    let mut solver = method.solver(instance, seed);
    let mut tally = Tally::default();
    let batch = method.batch_length(instance.size());
    let stop = 'run: loop {
        for _ in 0..batch {
            tally.add(solver.step());
            each_iteration(&*solver, &tally);
            if limits.target.is_some_and(|target| tally.last.best_cost <= target) {
                break 'run Stop::Target;
            }
            if limits.iterations.is_some_and(|most| tally.last.number >= most) {
                break 'run Stop::Iterations;
            }
        }
        if interrupted.load(Ordering::Relaxed) {
            break Stop::Interrupted;
        }
        if limits.time.is_some_and(|most| stopwatch.has_reached(most)) {
            break Stop::Time;
        }
    };
    Outcome { best: solver.best().to_vec(), tally, elapsed: stopwatch.elapsed(), stop }
}
