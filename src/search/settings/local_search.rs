//! The kinds of local search, and the parameter that chooses one.

use serde::{Deserialize, Serialize};

use crate::search::{Config, Parameter, Range, Value};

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

pub const LOCAL_SEARCH: Parameter = Parameter {
    name: "local-search",
    label: "search",
    about: "The local search; none shows the ants alone",
    range: Range::Words(&["two-scan", "descent", "taboo", "none"]),
    default: Value::Word("two-scan"),
};

impl LocalSearch {
    pub(crate) fn chosen_in(config: &Config) -> Self {
        match config.value(&LOCAL_SEARCH) {
            Value::Word("descent") => Self::Descent,
            Value::Word("taboo") => Self::Taboo,
            Value::Word("none") => Self::None,
            _ => Self::TwoScan,
        }
    }

    /// Its word in the name of a variant, as in `FANT no-search`.
    pub(crate) fn tag(self) -> &'static str {
        match self {
            Self::TwoScan => "two-scan",
            Self::Descent => "descent",
            Self::None => "no-search",
            Self::Taboo => "taboo",
        }
    }

    /// Its time, roughly, against that of two scans.
    pub(crate) fn effort(self) -> u64 {
        match self {
            Self::None | Self::TwoScan => 1,
            Self::Descent => 2,
            Self::Taboo => 16,
        }
    }
}
