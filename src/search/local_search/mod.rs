//! Improving a solution by swapping two facilities at a time. Every ant algorithm uses this.

mod log;

mod taboo;

use std::sync::Arc;

pub use log::SearchLog;

use super::{Interrupt, LocalSearch, Random};
use crate::problem::Cost;
use crate::problem::qap::{Arrangement, Pair};

/// One thing that local search did. Facilities are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SearchStep {
    /// A scan made a swap that lowers the cost.
    #[non_exhaustive]
    Swapped {
        /// The facilities that exchanged locations.
        facilities: (usize, usize),
        /// The change in cost, below zero.
        delta: Cost,
        /// Which pass through the swaps this is, from 1.
        scan: u32,
    },
    /// Taboo search made the best allowed swap, which may raise the cost.
    #[non_exhaustive]
    TabooMove {
        /// The facilities that exchanged locations.
        facilities: (usize, usize),
        /// The change in cost.
        delta: Cost,
        /// Which move this is, from 1.
        number: u32,
    },
    /// Taboo search went back to the best solution that it saw.
    #[non_exhaustive]
    BackToBest {
        /// The move that led to that solution, or 0 if none improved on the start.
        number: u32,
    },
    /// Local search stopped.
    #[non_exhaustive]
    Finished {
        /// How many passes through the swaps it made.
        scans: u32,
    },
}

/// A scan asks its [`Interrupt`] once in so many swaps.
const SWAPS_BETWEEN_CHECKS: usize = 4096;

/// All n(n−1)/2 swaps.
#[derive(Clone)]
pub struct Neighbourhood {
    pairs: Arc<[Pair]>,
    shuffled: Vec<Pair>,
    pub interrupt: Interrupt,
}

impl Neighbourhood {
    pub fn new(size: usize) -> Self {
        let pairs: Vec<_> = Pair::all(size).collect();
        Self { pairs: pairs.as_slice().into(), shuffled: pairs, interrupt: Interrupt::default() }
    }

    /// Improves `current`, and returns how many swaps were priced.
    pub fn improve(
        &mut self,
        method: LocalSearch,
        current: &mut Arrangement,
        random: &mut Random,
        observe: &mut impl FnMut(SearchStep),
    ) -> u64 {
        let most_scans = match method {
            LocalSearch::None => 0,
            LocalSearch::TwoScan | LocalSearch::Taboo => 2,
            LocalSearch::Descent => u32::MAX,
        };
        let mut scans = 0;
        while scans < most_scans {
            scans += 1;
            let cost_before = current.cost();
            random.shuffle_into(&self.pairs, &mut self.shuffled);
            for mut untried in self.shuffled.chunks(SWAPS_BETWEEN_CHECKS) {
                if self.interrupt.fires() {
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
        let taboo_moves = if method == LocalSearch::Taboo {
            taboo::search(current, random, &self.interrupt, observe)
        } else {
            0
        };
        observe(SearchStep::Finished { scans });
        u64::from(scans + taboo_moves) * self.pairs.len() as u64
    }
}
