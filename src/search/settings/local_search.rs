//! The kinds of local search.

use serde::{Deserialize, Serialize};

use crate::problem::Problem;

/// How an ant's solution is improved. Swaps serve assignments, and 2-opt and 3-opt tours. A solver that is
/// given a search for the other problem uses `Descent` or `TwoOpt`, or `ThreeOpt` where that cannot serve.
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
    /// Two scans, then 4n moves of taboo search, keeping the best solution seen.
    Taboo,
    /// Replace two edges of a tour, reversing the stretch between. It needs symmetric distances.
    #[serde(rename = "2-opt")]
    TwoOpt,
    /// That, and replace three edges. With asymmetric distances, only so that nothing is reversed.
    #[serde(rename = "3-opt")]
    ThreeOpt,
}

impl LocalSearch {
    pub(crate) fn is_for_tours(self) -> bool {
        matches!(self, Self::TwoOpt | Self::ThreeOpt)
    }

    /// This search if the problem allows it, and else the nearest that it does.
    pub(crate) fn fitted_to(self, problem: Problem) -> Self {
        match problem {
            _ if self == Self::None => self,
            Problem::Assignment if self.is_for_tours() => Self::Descent,
            Problem::SymmetricTour if !self.is_for_tours() => Self::TwoOpt,
            Problem::AsymmetricTour => Self::ThreeOpt,
            Problem::Assignment | Problem::SymmetricTour => self,
        }
    }

    /// Its time, roughly, against that of two scans.
    pub(crate) fn effort(self) -> u64 {
        match self {
            Self::None | Self::TwoScan => 1,
            Self::Descent | Self::TwoOpt => 2,
            Self::ThreeOpt => 4,
            Self::Taboo => 16,
        }
    }
}
