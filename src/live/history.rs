//! The whole run in bounded memory.
//!
//! Neighbouring iterations merge into buckets that keep their extremes and event counts, so no
//! spike or reset is ever lost. Level k has buckets of 2^k iterations. Finer levels are kept once
//! full, so that after a rewind the chart is exactly what it was then.

use crate::qap::Cost;

const BUCKETS_PER_LEVEL: u64 = 2048;

/// A summary of one or more iterations in a row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bucket {
    /// The least and greatest current cost.
    pub current: (Cost, Cost),
    /// The cost of the iteration-best at the end.
    pub best: Cost,
    pub r: (u64, u64),
    /// The share of pheromone on the iteration-best.
    pub share: (f32, f32),
    pub stagnations: u32,
    pub improvements: u32,
    pub changes: u32,
}

impl Bucket {
    pub fn followed_by(self, next: Self) -> Self {
        Self {
            current: (self.current.0.min(next.current.0), self.current.1.max(next.current.1)),
            best: next.best,
            r: (self.r.0.min(next.r.0), self.r.1.max(next.r.1)),
            share: (self.share.0.min(next.share.0), self.share.1.max(next.share.1)),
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
    levels: Vec<Vec<Bucket>>,
}

/// The level in use when `iteration` is the latest.
fn level(iteration: u64) -> usize {
    iteration.div_ceil(BUCKETS_PER_LEVEL).next_power_of_two().ilog2() as usize
}

impl History {
    pub fn new() -> Self {
        Self { levels: vec![Vec::new()] }
    }

    /// Whether `iteration` is the last of its bucket.
    pub fn ends_bucket(iteration: u64) -> bool {
        iteration.trailing_zeros() as usize >= level(iteration)
    }

    pub fn push(&mut self, bucket: Bucket) {
        let top = self.levels.last_mut().expect("there is always a level");
        top.push(bucket);
        if top.len() as u64 == BUCKETS_PER_LEVEL {
            let merged = top.chunks(2).map(|pair| pair[0].followed_by(pair[1])).collect();
            self.levels.push(merged);
        }
    }

    /// Forgets everything after `iteration`.
    pub fn truncate(&mut self, iteration: u64) {
        let top = level(iteration + 1);
        self.levels.truncate(top + 1);
        self.levels[top].truncate((iteration >> top) as usize);
    }

    /// The run as it looked at `iteration`, when `unfinished` was the bucket being filled.
    pub fn as_of(&self, iteration: u64, unfinished: Option<Bucket>) -> Series {
        let level = level(iteration);
        let finished = &self.levels[level][..(iteration >> level) as usize];
        let buckets = finished.iter().copied().chain(unfinished).collect();
        Series { first: 1, last: iteration, width: 1 << level, buckets }
    }
}
