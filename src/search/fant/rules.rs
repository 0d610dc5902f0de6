//! FANT and PFANT as the rules that they are made of. Results files store these types by name.

use serde::{Deserialize, Serialize};

use super::{Algorithm, Reinforcement, Screening};
use crate::search::LocalSearch;

/// PFANT is FANT with the first three fields changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    pub screening: Option<Screening>,
    pub restart: Restart,
    #[serde(rename = "R")]
    pub reinforcement: Reinforcement,
    pub local_search: LocalSearch,
}

/// Where r starts again after an improvement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Restart {
    AtOne,
    Alternating,
}

impl Restart {
    /// r after the t-th improvement. The first solution is t = 1.
    pub fn r(self, t: u64) -> u64 {
        match self {
            Self::AtOne => 1,
            Self::Alternating => 1 + t % 2,
        }
    }
}

impl Rules {
    /// A mix of the two counts as FANT with something added.
    pub fn algorithm(self) -> Algorithm {
        match (self.screening, self.restart) {
            (Some(_), Restart::Alternating) => Algorithm::Pfant,
            _ => Algorithm::Fant,
        }
    }
}
