//! An algorithm with all its settings, the same at every size of instance.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::search::{Algorithm, LocalSearch, Method, Reinforcement, Restart, Rules, Screening, Settings};

/// Results files store these variants and their fields by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Variant {
    Ants(Ants),
    Rts,
}

/// [`Rules`], but with R still a rule and not yet a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ants {
    pub screening: Option<Screening>,
    #[serde(with = "StoredRestart")]
    pub restart: Restart,
    #[serde(rename = "R")]
    pub reinforcement: Reinforcement,
    pub local_search: LocalSearch,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Restart", rename_all = "kebab-case")]
enum StoredRestart {
    AtOne,
    Alternating,
}

impl Ants {
    /// The algorithm that `settings` describe, but for `settings.algorithm`.
    pub fn new(algorithm: Algorithm, settings: Settings) -> Self {
        // Only R depends on the size.
        let Rules { screening, restart, local_search, .. } = Settings { algorithm, ..settings }.rules(1);
        let reinforcement = settings.reinforcement.unwrap_or(default_reinforcement(algorithm));
        Self { screening, restart, reinforcement, local_search }
    }

    /// A mix of the two counts as FANT with something added.
    fn algorithm(self) -> Algorithm {
        match (self.screening, self.restart) {
            (Some(_), Restart::Alternating) => Algorithm::Pfant,
            _ => Algorithm::Fant,
        }
    }
}

fn default_reinforcement(algorithm: Algorithm) -> Reinforcement {
    match algorithm {
        Algorithm::Fant => Reinforcement::Fixed(6),
        Algorithm::Pfant => Reinforcement::SqrtOf2n,
    }
}

impl Variant {
    pub fn ants(algorithm: Algorithm, settings: Settings) -> Self {
        Self::Ants(Ants::new(algorithm, settings))
    }

    pub(super) fn method(self, size: usize) -> Method {
        let Self::Ants(Ants { screening, restart, reinforcement, local_search }) = self else {
            return Method::Taboo;
        };
        let best_deposit = reinforcement.at_size(size).into();
        Method::Ants(Rules { screening, restart, best_deposit, local_search })
    }

    /// `FANT`, `PFANT` or `RTS`.
    pub(super) fn algorithm(self) -> String {
        match self {
            Self::Ants(ants) => ants.algorithm().to_string(),
            Self::Rts => "RTS".into(),
        }
    }
}

/// The algorithm, then whatever differs from its defaults: `PFANT R=2n descent`.
impl fmt::Display for Variant {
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
        if ants.reinforcement != default_reinforcement(ants.algorithm()) {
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
    fn a_variant_runs_by_the_rules_of_its_settings() {
        for settings in [Settings::default(), unusual()] {
            for algorithm in [Algorithm::Fant, Algorithm::Pfant] {
                let rules = Settings { algorithm, ..settings }.rules(50);
                assert_eq!(Variant::ants(algorithm, settings).method(50), Method::Ants(rules));
            }
        }
    }

    #[test]
    fn the_name_shows_every_setting_that_matters() {
        let name = |algorithm, settings| Variant::ants(algorithm, settings).to_string();
        assert_eq!(name(Algorithm::Pfant, Settings::default()), "PFANT");
        assert_eq!(name(Algorithm::Pfant, unusual()), "PFANT literal R=2n descent");
        assert_eq!(name(Algorithm::Fant, unusual()), "FANT R=2n descent");
    }
}
