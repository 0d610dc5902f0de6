//! An algorithm as the rules that it is made of. Results files store these types by name.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Algorithm, LocalSearch, Restart, Rules, Screening, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    Ants(Rules),
    Rts,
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
    use crate::search::Reinforcement;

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
