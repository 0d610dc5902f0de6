//! One run of a study, and what is kept of it.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use serde::{Deserialize, Serialize};

use super::clock::Clock;
use super::stored_method::StoredMethod;
use super::subject::Subject;
use super::{Budget, Limits, Outcome, Stop, drive};
use crate::problem::{Cost, Instance};
use crate::search::Method;

pub const CURVE_POINTS: usize = 25;

/// The share of the run that a point of its curve stands for, as a power of ten: from −3 to 0.
pub fn curve_exponent(point: usize) -> f64 {
    point as f64 / 8.0 - 3.0
}

/// A line of a results file, which stores these fields by name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub instance: Subject,
    #[serde(with = "StoredMethod")]
    pub variant: Method,
    pub budget: Budget,
    pub seed: u64,
    pub run: Run,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub cost: Cost,
    pub iterations: u64,
    pub stagnation_resets: u64,
    pub improvements: u64,
    pub seconds: f64,
    /// The best cost so far, at each [`curve_exponent`].
    pub curve: [Cost; CURVE_POINTS],
}

impl Run {
    /// `None` if it was interrupted: a run that was cut short is not like the others.
    pub fn make(
        instance: &Instance,
        variant: Method,
        seed: u64,
        limits: Limits,
        interrupted: &Arc<AtomicBool>,
    ) -> Option<Self> {
        let mut bests = Vec::new();
        let limits = Limits { clock: Clock::Processor, ..limits };
        let Outcome { tally, elapsed, stop, .. } =
            drive(instance, variant, seed, limits, interrupted, |_, tally| {
                if tally.last.improved {
                    bests.push((tally.last.number, tally.last.best_cost));
                }
            });
        if stop == Stop::Interrupted {
            return None;
        }
        Some(Self {
            cost: tally.last.best_cost,
            iterations: tally.last.number,
            stagnation_resets: tally.stagnation_resets,
            improvements: tally.improvements,
            seconds: elapsed.as_secs_f64(),
            curve: curve(&bests, tally.last.number),
        })
    }
}

/// `bests` holds each improvement's iteration and cost. The first iteration is always one.
fn curve(bests: &[(u64, Cost)], iterations: u64) -> [Cost; CURVE_POINTS] {
    std::array::from_fn(|point| {
        let iteration = (iterations as f64 * 10f64.powf(curve_exponent(point))).round().max(1.0) as u64;
        bests[bests.partition_point(|&(found_at, _)| found_at <= iteration) - 1].1
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_curve_holds_the_best_so_far_at_each_share_of_the_run() {
        let curve = curve(&[(1, 90), (10, 80), (101, 70), (1000, 60)], 1000);
        assert_eq!([curve[0], curve[8], curve[16], curve[23], curve[24]], [90, 80, 80, 70, 60]);
    }

    #[test]
    fn an_interrupted_run_is_dropped() {
        let instance = Instance::built_in("tai12a").unwrap();
        let limits = Budget::Iterations(1000).limits(12, Method::Rts);
        let run =
            |interrupted| Run::make(&instance, Method::Rts, 1, limits, &AtomicBool::new(interrupted).into());
        assert_eq!(run(false).unwrap().iterations, 1000);
        assert_eq!(run(true), None);
    }
}
