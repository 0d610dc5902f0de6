//! The loop around a solver: when to stop, and who is told of each iteration.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::clock::{Clock, Stopwatch};
use crate::problem::{Cost, Instance};
use crate::search::{Interrupt, Method, Solver, Tally};

/// The run stops at the first of these that it meets, but not before one iteration.
#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    pub iterations: Option<u64>,
    pub time: Option<Duration>,
    /// What measures that time.
    pub clock: Clock,
    pub target: Option<Cost>,
    /// Whether even an interruption waits for the first iteration.
    pub needs_result: bool,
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

/// Runs to a limit, or until it is `interrupted`. The outcome is that of the complete iterations.
pub fn drive(
    instance: &Instance,
    method: Method,
    seed: u64,
    limits: Limits,
    interrupted: &Arc<AtomicBool>,
    mut each_iteration: impl FnMut(&dyn Solver, &Tally),
) -> Outcome {
    let mut stopwatch = Stopwatch::start(limits.clock);
    let mut solver = method.solver(instance, seed);
    let (mut tally, mut best) = (Tally::default(), Vec::new());

    // The loop below looks up only between iterations. A slow one has to be stopped from inside.
    let has_result = Arc::new(AtomicBool::new(false));
    let interrupt = Interrupt::when({
        let (interrupted, has_result) = (interrupted.clone(), has_result.clone());
        move || {
            let is_interrupted = interrupted.load(Ordering::Relaxed);
            if has_result.load(Ordering::Relaxed) {
                is_interrupted || limits.time.is_some_and(|most| stopwatch.elapsed() >= most)
            } else {
                is_interrupted && !limits.needs_result
            }
        }
    });
    if method.is_slow(instance.shape()) {
        solver.set_interrupt(interrupt.clone());
    }

    let batch = method.batch_length(instance.shape());
    let stop = 'run: loop {
        for _ in 0..batch {
            let iteration = solver.step();
            if interrupt.has_fired() {
                break 'run if interrupted.load(Ordering::Relaxed) { Stop::Interrupted } else { Stop::Time };
            }
            if iteration.improved {
                best = solver.best().to_vec();
                has_result.store(true, Ordering::Relaxed);
            }
            tally.add(iteration);
            each_iteration(&*solver, &tally);
            if limits.target.is_some_and(|target| iteration.best_cost <= target) {
                break 'run Stop::Target;
            }
            if limits.iterations.is_some_and(|most| iteration.number >= most) {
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
    Outcome { best, tally, elapsed: stopwatch.elapsed(), stop }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::tests::config;

    /// Interrupted before its first iteration, or just after it.
    fn interrupted_run(is_early: bool, needs_result: bool) -> (Instance, Outcome) {
        let (instance, method) = (Instance::built_in("tai100a").unwrap(), config("mmas ants=40").method());
        assert!(method.is_slow(instance.shape()));
        let interrupted = Arc::new(AtomicBool::new(is_early));
        let limits = Limits { needs_result, ..Limits::default() };
        let outcome = drive(&instance, method, 1, limits, &interrupted, |_, _| {
            interrupted.store(true, Ordering::Relaxed)
        });
        (instance, outcome)
    }

    #[test]
    fn only_a_run_that_needs_a_result_waits_for_its_first_iteration() {
        let (_, dropped) = interrupted_run(true, false);
        assert_eq!((dropped.stop, dropped.tally.last.number), (Stop::Interrupted, 0));
        for is_early in [true, false] {
            let (instance, Outcome { best, tally, stop, .. }) = interrupted_run(is_early, true);
            assert_eq!((stop, tally.last.number), (Stop::Interrupted, 1));
            assert_eq!(tally.best_cost(), Some(instance.cost(&best)));
        }
    }
}
