//! How long FANT takes to notice stagnation: the paper's bound, and what real runs do.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::{Limits, Stop, drive};
use crate::problem::Instance;
use crate::search::{Iteration, Method, Reinforcement, Rules};

/// The most that the pheromone can favour the iteration-best after a reset to `r`.
#[derive(Clone, Copy)]
pub struct Bound {
    pub size: usize,
    /// R.
    pub best_deposit: u32,
    pub r: u32,
}

impl Bound {
    /// The ant's chance of rebuilding the iteration-best, `k` iterations after the reset, at most.
    ///
    /// At best every deposit has gone to the iteration-best. Each facility must then draw its one
    /// strong cell from among the `others` still free, which hold r each.
    fn chance(self, k: u64) -> f64 {
        let r = f64::from(self.r);
        let strong = r + k as f64 * (f64::from(self.best_deposit) + r);
        (0..self.size).map(|others| strong / (strong + others as f64 * r)).product()
    }

    /// Table 1: the least k at which the chance in a single iteration reaches `probability` < 1.
    pub fn iterations_to_reach(self, probability: f64) -> u64 {
        let (mut low, mut high) = (0, 1);
        while self.chance(high) < probability {
            high *= 2;
        }
        while low < high {
            let middle = low.midpoint(high);
            if self.chance(middle) < probability { low = middle + 1 } else { high = middle }
        }
        low
    }

    /// The least k at which the chance of a reset in any of the iterations 1 to k reaches `probability`.
    pub fn iterations_to_accumulate(self, probability: f64) -> u64 {
        let (mut k, mut none_yet) = (0, 1.0);
        while 1.0 - none_yet < probability {
            k += 1;
            none_yet *= 1.0 - self.chance(k);
        }
        k
    }
}

/// How many iterations FANT took from a reset of either kind to a stagnation reset.
pub struct Waits {
    /// The waits that began with a reset to r, at index r − 1.
    by_r: Vec<Vec<u64>>,
    last_reset: Iteration,
}

impl Waits {
    pub fn new(largest_r: u32) -> Self {
        Self { by_r: vec![Vec::new(); largest_r as usize], last_reset: Iteration::default() }
    }

    /// Adds the waits of one run, and says why it stopped.
    pub fn measure(
        &mut self,
        instance: &Instance,
        reinforcement: Reinforcement,
        seed: u64,
        limits: Limits,
        interrupted: &Arc<AtomicBool>,
    ) -> Stop {
        let method = Method::Fant(Rules { reinforcement, ..Rules::FANT });
        let outcome = drive(instance, method, seed, limits, interrupted, |_, tally| {
            self.observe(tally.last);
        });
        outcome.stop
    }

    /// A run's first iteration is an improvement, so every wait begins with a reset of its own run.
    fn observe(&mut self, iteration: Iteration) {
        if iteration.stagnated
            && let Some(waits) = self.by_r.get_mut(self.last_reset.r as usize - 1)
        {
            waits.push(iteration.number - self.last_reset.number);
        }
        if iteration.stagnated || iteration.improved {
            self.last_reset = iteration;
        }
    }

    pub fn count(&self, r: u32) -> usize {
        self.by_r[r as usize - 1].len()
    }

    /// The least k within which this share of the waits at `r` had ended.
    pub fn quantile(&self, r: u32, share: f64) -> Option<u64> {
        let mut waits = self.by_r[r as usize - 1].clone();
        waits.sort_unstable();
        let rank = (share * waits.len() as f64).ceil() as usize;
        waits.get(rank.checked_sub(1)?).copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn table_1_has_the_figures_of_an_independent_calculation() {
        let k = |size, probability, r| Bound { size, best_deposit: 6, r }.iterations_to_reach(probability);
        assert_eq!([k(25, 0.1, 1), k(50, 0.9, 1), k(100, 0.9, 6)], [18, 1659, 23474]);
        assert_eq!(k(1, 0.9, 1), 0);
    }

    #[test]
    fn chances_add_up_on_a_worked_example() {
        // The chances are 3/4, 5/6 and 7/8, which leave 1/4, 1/24 and 1/192.
        let bound = Bound { size: 2, best_deposit: 1, r: 1 };
        assert_eq!(
            [0.7, 0.95, 0.96].map(|probability| bound.iterations_to_accumulate(probability)),
            [1, 2, 3]
        );
    }

    #[test]
    fn a_wait_runs_from_the_last_reset_of_either_kind() {
        let improvement = |number| Iteration { number, r: 1, improved: true, ..Iteration::default() };
        let stagnation = |number, r| Iteration { number, r, stagnated: true, ..Iteration::default() };
        let mut waits = Waits::new(3);
        for event in [improvement(1), improvement(5), stagnation(25, 2), stagnation(65, 3), improvement(70)] {
            waits.observe(event);
        }
        waits.observe(stagnation(80, 2));
        assert_eq!([1, 2, 3].map(|r| waits.quantile(r, 0.9)), [Some(20), Some(40), None]);
        assert_eq!((waits.count(1), waits.quantile(1, 0.5)), (2, Some(10)));
    }
}
