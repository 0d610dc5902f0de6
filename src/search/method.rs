//! An algorithm as the rules that it is made of. Results files store these types by name.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Algorithm, LocalSearch, Reinforcement, Screening, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    Ants(Rules),
    Rts,
}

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
    fn algorithm(self) -> Algorithm {
        match (self.screening, self.restart) {
            (Some(_), Restart::Alternating) => Algorithm::Pfant,
            _ => Algorithm::Fant,
        }
    }
}

impl Method {
    /// `algorithm`, with the rest of `settings`.
    pub fn ants(algorithm: Algorithm, settings: Settings) -> Self {
        Self::Ants(Settings { algorithm, ..settings }.rules())
    }

    /// `FANT`, `PFANT` or `RTS`.
    pub fn algorithm(self) -> String {
        match self {
            Self::Ants(rules) => rules.algorithm().to_string(),
            Self::Rts => "RTS".into(),
        }
    }
}

/// The algorithm, then whatever differs from its defaults: `PFANT R=2n descent`.
impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.algorithm())?;
        let Self::Ants(ants) = *self else { return Ok(()) };
        match (ants.screening, ants.restart) {
            (Some(_), Restart::AtOne) => f.write_str("+screening")?,
            (None, Restart::Alternating) => f.write_str("+r")?,
            _ => {}
        }
        if ants.screening == Some(Screening::Literal) {
            f.write_str(" literal")?;
        }
        let usual = Settings { algorithm: ants.algorithm(), ..Settings::default() }.rules();
        if ants.reinforcement != usual.reinforcement {
            write!(f, " R={}", ants.reinforcement)?;
        }
        f.write_str(match ants.local_search {
            LocalSearch::TwoScan => "",
            LocalSearch::Descent => " descent",
            LocalSearch::None => " no-search",
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn unusual() -> Settings {
        Settings {
            reinforcement: Some(Reinforcement::TwoN),
            local_search: LocalSearch::Descent,
            screening: Screening::Literal,
            ..Settings::default()
        }
    }

    #[test]
    fn the_name_shows_every_setting_that_matters() {
        let name = |algorithm, settings| Method::ants(algorithm, settings).to_string();
        assert_eq!(name(Algorithm::Pfant, Settings::default()), "PFANT");
        assert_eq!(name(Algorithm::Pfant, unusual()), "PFANT literal R=2n descent");
        assert_eq!(name(Algorithm::Fant, unusual()), "FANT R=2n descent");
    }
}
