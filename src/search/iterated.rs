//! Iterated local search (ILS) and its hierarchical form (HILS): disturb a good solution, and repair it.

use super::local_search::WorkingSolution;
use super::{Interrupt, Iteration, LocalSearch, Random, Solution, Solver};
use crate::problem::Instance;

/// Rotating two facilities is a swap, which local search would just undo.
const WEAKEST_KICK: usize = 3;

/// Where the search goes once it is stuck. ILS and HILS differ in nothing else.
#[derive(Clone, Copy)]
pub enum Restart {
    /// ILS: to a random solution, after 3n failures in a row.
    AtRandom,
    /// HILS: to the best so far with half of it rotated, after n failures in a row.
    NearTheBest,
}

pub struct IteratedSearch {
    restart: Restart,
    local_search: LocalSearch,
    random: Random,
    working: WorkingSolution,
    iterations: u64,
    current: Solution,
    best: Solution,
    /// k: how many facilities the next iteration rotates.
    kick: usize,
    /// The iterations since the current solution last changed.
    failures: usize,
}

impl IteratedSearch {
    pub fn new(instance: &Instance, restart: Restart, local_search: LocalSearch, seed: u64) -> Self {
        let size = instance.size();
        Self {
            restart,
            local_search,
            random: Random::new(seed),
            working: WorkingSolution::in_order(instance, &Vec::from_iter(0..size)),
            iterations: 0,
            current: Solution::NONE,
            best: Solution::NONE,
            kick: WEAKEST_KICK,
            failures: 0,
        }
    }
}

impl Solver for IteratedSearch {
    fn step(&mut self) -> Iteration {
        let n = self.working.solution().len();
        self.iterations += 1;
        let is_first = self.iterations == 1;
        let patience = match self.restart {
            Restart::AtRandom => 3 * n,
            Restart::NearTheBest => n,
        };
        let is_stuck = self.failures >= patience;

        // 1. Disturb the current solution, or start again.
        let start = match self.restart {
            _ if is_first => self.random.permutation(n),
            Restart::AtRandom if is_stuck => self.random.permutation(n),
            Restart::NearTheBest if is_stuck => rotated(&self.best.columns, n / 2, &mut self.random),
            _ => rotated(&self.current.columns, self.kick, &mut self.random),
        };
        self.working.set(&start);
        let built_cost = self.working.cost();

        // 2. Local search.
        let swaps_evaluated = self.working.improve(self.local_search, &mut self.random, &mut |_| {});
        let (found, cost) = (self.working.solution(), self.working.cost());

        // 3. Keep a new start or a cheaper solution. Otherwise kick harder next time.
        if is_first || is_stuck || cost < self.current.cost {
            self.current = Solution { columns: found.to_vec(), cost };
            (self.kick, self.failures) = (WEAKEST_KICK, 0);
        } else {
            self.kick = if self.kick < 3 * n / 4 { self.kick + 1 } else { WEAKEST_KICK };
            self.failures += 1;
        }
        let improved = is_first || cost < self.best.cost;
        if improved {
            self.best = Solution { columns: found.to_vec(), cost };
        }

        Iteration {
            number: self.iterations,
            built_cost,
            current_cost: cost,
            best_cost: self.best.cost,
            stagnated: is_stuck,
            improved,
            swaps_evaluated,
            solutions: 1,
            ..Iteration::default()
        }
    }

    fn set_interrupt(&mut self, interrupt: Interrupt) {
        self.working.interrupt = interrupt;
    }

    fn best(&self) -> &[usize] {
        &self.best.columns
    }
}

/// Each of `count` random facilities, or of all if there are fewer, takes the location of the next.
fn rotated(solution: &[usize], count: usize, random: &mut Random) -> Vec<usize> {
    let mut facilities = random.permutation(solution.len());
    facilities.truncate(count);
    let mut rotated = solution.to_vec();
    for neighbours in facilities.windows(2) {
        rotated.swap(neighbours[0], neighbours[1]);
    }
    rotated
}
