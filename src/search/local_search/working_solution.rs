//! The solution that an algorithm is at work on.

use super::SearchStep;
use super::swaps::SwapSearch;
use crate::problem::qap::{Arrangement, Pair};
use crate::problem::{Cost, Instance};
use crate::search::{Interrupt, LocalSearch, Random};

/// A solution that knows its cost, and can be improved.
#[derive(Clone)]
pub struct WorkingSolution {
    arrangement: Arrangement,
    search: SwapSearch,
    pub interrupt: Interrupt,
}

impl WorkingSolution {
    pub fn new(instance: &Instance, solution: &[usize]) -> Self {
        let (arrangement, search) =
            (Arrangement::new(instance.parts(), solution), SwapSearch::new(instance.size()));
        Self { arrangement, search, interrupt: Interrupt::default() }
    }

    pub fn solution(&self) -> &[usize] {
        self.arrangement.solution()
    }

    pub fn cost(&self) -> Cost {
        self.arrangement.cost()
    }

    pub fn set(&mut self, solution: &[usize]) {
        self.arrangement.move_to(solution);
    }

    /// Tries the least change that gives `row` this `column`, and keeps it if the cost falls.
    /// `None` if the solution has that choice already.
    pub fn try_choice(&mut self, row: usize, column: usize) -> Option<Trial> {
        let other = self.arrangement.facility_at(column);
        let pair = Pair::new(row, other);
        let trial = (other != row).then(|| Trial { other, delta: self.arrangement.delta(pair) })?;
        if trial.is_kept() {
            self.arrangement.swap(pair, trial.delta);
        }
        Some(trial)
    }

    /// Searches locally, and returns how many changes were priced.
    pub fn improve(
        &mut self,
        method: LocalSearch,
        random: &mut Random,
        observe: &mut impl FnMut(SearchStep),
    ) -> u64 {
        self.search.improve(method, &mut self.arrangement, random, &self.interrupt, observe)
    }
}

/// A swap that screening tried. It is kept if `delta` is below zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trial {
    /// The facility that stood on the drawn location.
    pub other: usize,
    /// The change in cost.
    pub delta: Cost,
}

impl Trial {
    pub(crate) fn is_kept(self) -> bool {
        self.delta < 0
    }
}
