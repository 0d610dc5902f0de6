//! The whole run in bounded memory.
//!
//! Neighbouring iterations merge into buckets that keep their extremes and event counts, so no
//! spike or reset is ever lost. Level k has buckets of 2^k iterations. Finer levels are kept once
//! full, so that after a rewind the chart is exactly what it was then.

use std::sync::Arc;

use crate::problem::Cost;
use crate::search::{Gauge, Gauges, Spread};

const BUCKETS_PER_LEVEL: u64 = 2048;

/// A summary of one or more iterations in a row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bucket {
    /// The least and greatest current cost. Of several ants, that is the best one's.
    pub current_cost: (Cost, Cost),
    /// The costs of all ants, above the least. A merged bucket keeps only the width.
    pub ants: Spread,
    /// The cost of the best so far at the end.
    pub best_cost: Cost,
    /// The least cost of MMAS's best since its last restart. Under other algorithms, that of the best so far.
    pub best_since_restart: Cost,
    /// The least and greatest of r and the other gauges. After a switch of family, only the later one's.
    pub gauges: (Gauges, Gauges),
    pub solutions: u64,
    pub stagnations: u32,
    pub improvements: u32,
    pub changes: u32,
}

impl Bucket {
    /// The cost of the worst ant.
    pub fn worst(&self) -> Cost {
        self.current_cost.0 + self.ants.width
    }

    /// The cost of the best since the restart, while that is dearer than the best so far.
    pub fn restart_best_if_worse(&self) -> Option<Cost> {
        Some(self.best_since_restart).filter(|&cost| cost > self.best_cost)
    }

    /// The least and greatest value, unless an algorithm without this gauge ran.
    pub fn range_of(&self, gauge: Gauge) -> Option<(f64, f64)> {
        self.gauges.0.get(gauge).zip(self.gauges.1.get(gauge))
    }

    pub fn followed_by(self, next: Self) -> Self {
        let (least, worst) = (self.current_cost.0.min(next.current_cost.0), self.worst().max(next.worst()));
        let (low, high) = (
            next.gauges.0.merged_with(self.gauges.0, f64::min),
            next.gauges.1.merged_with(self.gauges.1, f64::max),
        );
        Self {
            current_cost: (least, self.current_cost.1.max(next.current_cost.1)),
            ants: Spread::of_width(worst - least),
            best_cost: next.best_cost,
            best_since_restart: self.best_since_restart.min(next.best_since_restart),
            gauges: (low, high),
            solutions: self.solutions + next.solutions,
            stagnations: self.stagnations.saturating_add(next.stagnations),
            improvements: self.improvements.saturating_add(next.improvements),
            changes: self.changes.saturating_add(next.changes),
        }
    }
}

/// Buckets of equal width, which cover the iterations `first..=last`. The last may be short.
#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub first: u64,
    pub last: u64,
    pub width: u64,
    pub buckets: Vec<Bucket>,
}

impl Series {
    /// Adds one more iteration.
    pub(super) fn extend(&mut self, iteration: Option<Bucket>) {
        let Some(iteration) = iteration else { return };
        let short = self.buckets.pop_if(|_| !self.last.is_multiple_of(self.width));
        self.buckets.push(short.map_or(iteration, |short| short.followed_by(iteration)));
        self.last += 1;
    }

    /// Each bucket with its first and last iteration.
    pub fn spans(&self) -> impl Iterator<Item = (u64, u64, &Bucket)> {
        (0..).zip(&self.buckets).map(|(index, bucket)| {
            let first = self.first + index * self.width;
            (first, self.last.min(first + self.width - 1), bucket)
        })
    }
}

#[derive(Clone)]
pub struct History {
    /// Shared, so that setting a run aside copies none of them.
    levels: Vec<Arc<Vec<Bucket>>>,
}

/// The level in use when `iteration` is the latest.
fn level(iteration: u64) -> usize {
    iteration.div_ceil(BUCKETS_PER_LEVEL).next_power_of_two().ilog2() as usize
}

impl History {
    pub fn new() -> Self {
        Self { levels: vec![Arc::default()] }
    }

    /// Whether `iteration` is the last of its bucket.
    pub fn ends_bucket(iteration: u64) -> bool {
        iteration.trailing_zeros() as usize >= level(iteration)
    }

    pub fn push(&mut self, bucket: Bucket) {
        let top = Arc::make_mut(self.levels.last_mut().expect("there is always a level"));
        top.push(bucket);
        if top.len() as u64 == BUCKETS_PER_LEVEL {
            let merged = top.chunks(2).map(|pair| pair[0].followed_by(pair[1])).collect();
            self.levels.push(Arc::new(merged));
        }
    }

    /// Forgets everything after `iteration`.
    pub fn truncate(&mut self, iteration: u64) {
        let top = level(iteration + 1);
        self.levels.truncate(top + 1);
        Arc::make_mut(&mut self.levels[top]).truncate((iteration >> top) as usize);
    }

    /// The run as it looked at `iteration`, when `unfinished` was the bucket being filled.
    pub fn as_of(&self, iteration: u64, unfinished: Option<Bucket>) -> Series {
        let level = level(iteration);
        let finished = &self.levels[level][..(iteration >> level) as usize];
        let buckets = finished.iter().copied().chain(unfinished).collect();
        Series { first: 1, last: iteration, width: 1 << level, buckets }
    }
}
