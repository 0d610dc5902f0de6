//! The kinds of local search.

use serde::{Deserialize, Serialize};

/// How an ant's solution is improved.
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
}

impl LocalSearch {
    /// Its time, roughly, against that of two scans.
    pub(crate) fn effort(self) -> u64 {
        match self {
            Self::None | Self::TwoScan => 1,
            Self::Descent => 2,
            Self::Taboo => 16,
        }
    }
}
