//! Saved states to rewind from, within a memory budget.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use super::journal::Journal;
use crate::problem::Shape;
use crate::search::{Checkpoint, Config};

/// A class spends its time early in a run, so those iterations have a budget of their own.
const EARLY_ITERATIONS: u64 = 100_000;
/// Enough for FANT at n = 100, and a colony at n = 50, to keep them all.
const EARLY_BYTES: usize = 38 << 20;
const LATE_BYTES: usize = 6 << 20;
/// For the checkpoints passed most recently, so that only the first step back can be slow.
const NEARBY_BYTES: usize = 2 << 20;
/// A larger checkpoint is not made just to be kept nearby.
const HUGE_BYTES: usize = 16 << 20;
/// For a run that is kept only for undo.
const SET_ASIDE_BYTES: usize = 256 << 10;

/// The iterations between checkpoints. Slower iterations get fewer, so that a step back takes about as long.
pub fn stride(config: &Config, shape: Shape) -> u64 {
    ((128 * 100_u64.pow(3)) / config.method().work(shape)).clamp(1, 128).next_power_of_two()
}

pub struct Savepoint {
    pub solver: Box<dyn Checkpoint>,
    pub journal: Journal,
}

impl Savepoint {
    fn iteration(&self) -> u64 {
        self.journal.iteration()
    }

    pub fn bytes(&self) -> usize {
        self.solver.bytes() + self.journal.bytes()
    }
}

#[derive(Clone)]
pub struct Checkpoints {
    early: Shelf,
    late: Shelf,
    nearby: VecDeque<Arc<Savepoint>>,
}

impl Checkpoints {
    pub fn new() -> Self {
        let shelf = |budget| Shelf { stride: 1, budget, bytes: 0, kept: BTreeMap::new() };
        Self { early: shelf(EARLY_BYTES), late: shelf(LATE_BYTES), nearby: VecDeque::new() }
    }

    /// A few of them, for a run that is set aside.
    pub fn few(&self) -> Vec<Arc<Savepoint>> {
        let thinned = |mut shelf: Shelf| {
            shelf.shrink_to(SET_ASIDE_BYTES);
            shelf.kept.into_values()
        };
        [self.early.clone(), self.late.clone()].into_iter().flat_map(thinned).collect()
    }

    pub fn wants(&self, iteration: u64) -> bool {
        let shelf = if iteration <= EARLY_ITERATIONS { &self.early } else { &self.late };
        iteration.is_multiple_of(shelf.stride)
            || self.nearby.front().is_none_or(|last| last.bytes() <= HUGE_BYTES)
    }

    pub fn keep(&mut self, checkpoint: Arc<Savepoint>) {
        let shelf = if checkpoint.iteration() <= EARLY_ITERATIONS { &mut self.early } else { &mut self.late };
        shelf.offer(&checkpoint);
        self.nearby.truncate(NEARBY_BYTES / checkpoint.bytes());
        self.nearby.push_front(checkpoint);
    }

    /// The latest checkpoint that is not past `iteration`. The start needs none.
    pub fn latest_up_to(&self, iteration: u64) -> Option<Arc<Savepoint>> {
        let shelved = [&self.early, &self.late].map(|shelf| shelf.kept.range(..=iteration).next_back());
        let candidates = shelved.into_iter().flatten().map(|(_, checkpoint)| checkpoint).chain(&self.nearby);
        candidates.filter(|kept| kept.iteration() <= iteration).max_by_key(|kept| kept.iteration()).cloned()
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
        self.stride = self.shrink_to(self.budget);
    }

    /// Doubles the spacing until the checkpoints fit in `bytes`, and returns that spacing.
    fn shrink_to(&mut self, bytes: usize) -> u64 {
        let mut stride = self.stride;
        while self.bytes > bytes {
            stride *= 2;
            self.retain(|kept| kept.is_multiple_of(stride));
        }
        stride
    }

    fn retain(&mut self, wanted: impl Fn(u64) -> bool) {
        self.kept.retain(|&iteration, _| wanted(iteration));
        self.bytes = self.kept.values().map(|checkpoint| checkpoint.bytes()).sum();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Instance;
    use crate::search::tests::config;
    use crate::search::{Fant, Handover, Settings, Watchable};

    /// If a checkpoint outgrows the budget, every other one goes, and a step back takes twice as long.
    #[test]
    fn the_early_budget_holds_every_checkpoint_of_the_runs_that_it_is_meant_for() {
        for (name, algorithm) in [("tai100a", "fant"), ("tai50a", "as"), ("tai50a", "mmas")] {
            let (instance, config) = (Instance::built_in(name).unwrap(), config(algorithm));
            let (mut solver, mut journal) = (config.start(&instance, Handover::fresh(1)), Journal::default());
            // By then the journal's window is full, and strong cells take more than a byte.
            for _ in 0..1000 {
                journal.note(solver.step(), solver.gauges().unwrap());
            }
            let each = Savepoint { solver: solver.checkpoint(), journal }.bytes();
            let count = EARLY_ITERATIONS / stride(&config, instance.shape());
            assert!(each * count as usize <= EARLY_BYTES, "{algorithm}: {count} of {each} bytes");
        }
    }

    #[test]
    fn a_long_run_thins_its_late_checkpoints_and_keeps_the_early_ones() {
        let colony = Fant::new(&Instance::built_in("tai50a").unwrap(), Settings::default(), 1);
        let at = |iteration| {
            let mut journal = Journal::default();
            journal.tally.last.number = iteration;
            Savepoint { solver: colony.checkpoint(), journal }
        };
        let mut checkpoints = Checkpoints::new();
        (1..=10_000).for_each(|k| checkpoints.keep(at(128 * k).into()));

        assert!(checkpoints.late.stride > 128 && checkpoints.late.bytes <= LATE_BYTES);
        let found = [99_999, 1_279_999, 5].map(|wanted| Some(checkpoints.latest_up_to(wanted)?.iteration()));
        assert_eq!(found, [Some(99_968), Some(1_279_872), None]);
    }
}
