//! FANT and PFANT as the rules that they are made of. Results files store these types by name.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Algorithm, Reinforcement, Screening, Settings};
use crate::search::LocalSearch;

/// PFANT is FANT with the first three fields changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    pub screening: Option<Screening>,
    pub restart: NewR,
    #[serde(rename = "R")]
    pub reinforcement: Reinforcement,
    pub local_search: LocalSearch,
}

/// Where r starts again after an improvement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum NewR {
    AtOne,
    Alternating,
}

impl NewR {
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
            (Some(_), NewR::Alternating) => Algorithm::Pfant,
            _ => Algorithm::Fant,
        }
    }
}

/// The algorithm, then whatever differs from its defaults: `PFANT R=2n descent`.
impl fmt::Display for Rules {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.algorithm())?;
        match (self.screening, self.restart) {
            (Some(_), NewR::AtOne) => f.write_str("+screening")?,
            (None, NewR::Alternating) => f.write_str("+r")?,
            _ => {}
        }
        if self.screening == Some(Screening::Literal) {
            f.write_str(" literal")?;
        }
        let usual = Settings { algorithm: self.algorithm(), ..Settings::default() }.rules();
        if self.reinforcement != usual.reinforcement {
            write!(f, " R={}", self.reinforcement)?;
        }
        if self.local_search != usual.local_search {
            write!(f, " {}", self.local_search.tag())?;
        }
        Ok(())
    }
}
