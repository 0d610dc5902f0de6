//! Saved states to rewind from, within a memory budget.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use super::journal::Journal;
use crate::search::Checkpoint;

/// The start of a run, where a class spends its time, has a budget that a long run cannot use up.
const EARLY_ITERATIONS: u64 = 100_000;
const EARLY_BYTES: usize = 24 << 20;
const LATE_BYTES: usize = 8 << 20;
/// For the checkpoints passed most recently, so that only the first step back can be slow.
const NEARBY_BYTES: usize = 2 << 20;

pub struct Savepoint {
    pub colony: Checkpoint,
    pub journal: Journal,
}

impl Savepoint {
    fn iteration(&self) -> u64 {
        self.journal.iteration()
    }

    fn bytes(&self) -> usize {
        self.colony.bytes() + self.journal.bytes()
    }
}

#[derive(Clone)]
pub struct Checkpoints {
    stride: u64,
    start: Arc<Savepoint>,
    early: Shelf,
    late: Shelf,
    nearby: VecDeque<Arc<Savepoint>>,
}

impl Checkpoints {
    pub fn new(size: usize, start: Savepoint) -> Self {
        // About the same work between checkpoints from n = 100 up, as an iteration is O(n³).
        let stride = ((128 * 100_u64.pow(3)) / (size as u64).pow(3)).clamp(1, 128).next_power_of_two();
        let shelf = |budget| Shelf { stride, budget, bytes: 0, kept: BTreeMap::new() };
        let (early, late) = (shelf(EARLY_BYTES), shelf(LATE_BYTES));
        Self { stride, start: start.into(), early, late, nearby: VecDeque::new() }
    }

    pub fn is_due(&self, iteration: u64) -> bool {
        iteration & (self.stride - 1) == 0
    }

    pub fn keep(&mut self, checkpoint: Savepoint) {
        let checkpoint = Arc::new(checkpoint);
        let shelf = if checkpoint.iteration() <= EARLY_ITERATIONS { &mut self.early } else { &mut self.late };
        shelf.offer(&checkpoint);
        self.nearby.truncate(NEARBY_BYTES / checkpoint.bytes());
        self.nearby.push_front(checkpoint);
    }

    /// The latest checkpoint that is not past `iteration`.
    pub fn latest_up_to(&self, iteration: u64) -> Arc<Savepoint> {
        let shelved = [&self.early, &self.late].map(|shelf| shelf.kept.range(..=iteration).next_back());
        let candidates = shelved.into_iter().flatten().map(|(_, checkpoint)| checkpoint).chain(&self.nearby);
        let latest =
            candidates.filter(|kept| kept.iteration() <= iteration).max_by_key(|kept| kept.iteration());
        latest.unwrap_or(&self.start).clone()
    }

    pub fn forget_after(&mut self, iteration: u64) {
        self.early.retain(|kept| kept <= iteration);
        self.late.retain(|kept| kept <= iteration);
        self.nearby.retain(|kept| kept.iteration() <= iteration);
    }
}

/// Evenly spaced checkpoints. When they pass the budget, every other one goes.
#[derive(Clone)]
struct Shelf {
    stride: u64,
    budget: usize,
    bytes: usize,
    kept: BTreeMap<u64, Arc<Savepoint>>,
}

impl Shelf {
    fn offer(&mut self, checkpoint: &Arc<Savepoint>) {
        let iteration = checkpoint.iteration();
        if !iteration.is_multiple_of(self.stride) || self.kept.insert(iteration, checkpoint.clone()).is_some()
        {
            return;
        }
        self.bytes += checkpoint.bytes();
        while self.bytes > self.budget {
            self.stride *= 2;
            let stride = self.stride;
            self.retain(|kept| kept.is_multiple_of(stride));
        }
    }

    fn retain(&mut self, wanted: impl Fn(u64) -> bool) {
        self.kept.retain(|&iteration, _| wanted(iteration));
        self.bytes = self.kept.values().map(|checkpoint| checkpoint.bytes()).sum();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::qap::Instance;
    use crate::search::{Colony, Settings};

    #[test]
    fn a_long_run_thins_its_late_checkpoints_and_keeps_the_early_ones() {
        let colony = Colony::new(&Instance::built_in("tai50a").unwrap(), Settings::default(), 1);
        let at = |iteration| {
            let mut journal = Journal::default();
            journal.tally.last.number = iteration;
            Savepoint { colony: colony.checkpoint(), journal }
        };
        let mut checkpoints = Checkpoints::new(50, at(0));
        (1..=10_000).for_each(|k| checkpoints.keep(at(128 * k)));

        assert!(checkpoints.late.stride > 128 && checkpoints.late.bytes <= LATE_BYTES);
        assert_eq!(checkpoints.latest_up_to(99_999).iteration(), 99_968);
        assert_eq!(checkpoints.latest_up_to(1_279_999).iteration(), 1_279_872);
        assert_eq!(checkpoints.latest_up_to(5).iteration(), 0);
    }
}
