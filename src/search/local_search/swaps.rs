//! Local search on an assignment: swapping two facilities at a time.

use std::sync::Arc;

use super::{SearchStep, taboo};
use crate::problem::qap::{Arrangement, Pair};
use crate::search::{Interrupt, LocalSearch, Random};

/// A scan asks its [`Interrupt`] once in so many swaps.
const SWAPS_BETWEEN_CHECKS: usize = 4096;

/// All n(n−1)/2 swaps.
#[derive(Clone)]
pub struct SwapSearch {
    pairs: Arc<[Pair]>,
    shuffled: Vec<Pair>,
}

impl SwapSearch {
    pub fn new(size: usize) -> Self {
        let pairs: Vec<_> = Pair::all(size).collect();
        Self { pairs: pairs.as_slice().into(), shuffled: pairs }
    }

    /// Improves `current`, and returns how many swaps were priced.
    pub fn improve(
        &mut self,
        method: LocalSearch,
        current: &mut Arrangement,
        random: &mut Random,
        interrupt: &Interrupt,
        observe: &mut impl FnMut(SearchStep),
    ) -> u64 {
        let most_scans = if method == LocalSearch::Descent { u32::MAX } else { 2 };
        let mut scans = 0;
        while scans < most_scans {
            scans += 1;
            let cost_before = current.cost();
            random.shuffle_into(&self.pairs, &mut self.shuffled);
            for mut untried in self.shuffled.chunks(SWAPS_BETWEEN_CHECKS) {
                if interrupt.fires() {
                    return 0;
                }
                while let Some((position, delta)) = current.first_improving(untried) {
                    let pair = untried[position];
                    current.swap(pair, delta);
                    observe(SearchStep::Swapped { facilities: pair.facilities(), delta, scan: scans });
                    untried = &untried[position + 1..];
                }
            }
            if current.cost() == cost_before {
                break;
            }
        }
        let taboo_moves =
            if method == LocalSearch::Taboo { taboo::search(current, random, interrupt, observe) } else { 0 };
        observe(SearchStep::Finished { scans });
        u64::from(scans + taboo_moves) * self.pairs.len() as u64
    }
}
