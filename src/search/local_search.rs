//! Step 3: improving a solution by swapping two facilities at a time.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Decision, Random};
use crate::qap::{Arrangement, Pair};

/// How the ant's solution is improved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LocalSearch {
    /// Try every swap in random order, and once more if any helped.
    #[default]
    TwoScan,
    /// Repeat until no swap helps.
    Descent,
    /// Leave the solution as the ant built it.
    None,
}

/// All n(n−1)/2 swaps.
#[derive(Clone)]
pub struct Neighbourhood {
    pairs: Arc<[Pair]>,
    shuffled: Vec<Pair>,
}

impl Neighbourhood {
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
        observe: &mut impl FnMut(Decision),
    ) -> u64 {
        let most_scans = match method {
            LocalSearch::None => 0,
            LocalSearch::TwoScan => 2,
            LocalSearch::Descent => u32::MAX,
        };
        let mut scans = 0;
        while scans < most_scans {
            scans += 1;
            let cost_before = current.cost();
            random.shuffle_into(&self.pairs, &mut self.shuffled);
            let mut untried = &self.shuffled[..];
            while let Some((position, delta)) = current.first_improving(untried) {
                let pair = untried[position];
                current.swap(pair, delta);
                observe(Decision::Swapped { facilities: pair.facilities(), delta, scan: scans });
                untried = &untried[position + 1..];
            }
            if current.cost() == cost_before {
                break;
            }
        }
        observe(Decision::Searched { scans });
        u64::from(scans) * self.pairs.len() as u64
    }
}
