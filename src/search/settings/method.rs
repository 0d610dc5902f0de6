//! Any algorithm with all its settings, for runs without a screen. Results files store this by name.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::qap::Instance;
use crate::search::iterated::{IteratedSearch, Restart};
use crate::search::taboo::Taboo;
use crate::search::{
    Algorithm, AntSystem, AntSystemSettings, Colony, Family, Handover, LocalSearch, Rules, Settings, Solver,
    ant_system, fant,
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    #[serde(rename = "ants")]
    Fant(Rules),
    AntSystem(AntSystemSettings),
    Rts,
    Ils {
        local_search: LocalSearch,
    },
    Hils {
        local_search: LocalSearch,
    },
}

impl Method {
    /// `algorithm`, with the rest of `settings`.
    pub fn fant(algorithm: Algorithm, settings: Settings) -> Self {
        Self::Fant(Settings { algorithm, ..settings }.rules())
    }

    pub fn solver(self, instance: &Instance, seed: u64) -> Box<dyn Solver> {
        match self {
            Self::Fant(rules) => Box::new(Colony::take_over(instance, rules, Handover::fresh(seed))),
            Self::AntSystem(settings) => Box::new(AntSystem::new(instance, settings, seed)),
            Self::Rts => Box::new(Taboo::new(instance, seed)),
            Self::Ils { local_search } => {
                Box::new(IteratedSearch::new(instance, Restart::AtRandom, local_search, seed))
            }
            Self::Hils { local_search } => {
                Box::new(IteratedSearch::new(instance, Restart::NearTheBest, local_search, seed))
            }
        }
    }

    /// `FANT`, `MMAS` or `RTS`.
    pub fn algorithm(self) -> String {
        match self {
            Self::Fant(rules) => rules.algorithm().to_string(),
            Self::AntSystem(settings) => settings.variant.to_string(),
            Self::Rts => "RTS".into(),
            Self::Ils { .. } => "ILS".into(),
            Self::Hils { .. } => "HILS".into(),
        }
    }

    /// The family of an ant algorithm.
    pub fn family(self) -> Option<&'static Family> {
        match self {
            Self::Fant(_) => Some(fant::FANT.family),
            Self::AntSystem(_) => Some(ant_system::AS.family),
            Self::Rts | Self::Ils { .. } | Self::Hils { .. } => None,
        }
    }

    pub fn solutions_per_iteration(self) -> u64 {
        match self {
            Self::AntSystem(settings) => settings.in_range().ants as u64,
            Self::Fant(_) | Self::Rts | Self::Ils { .. } | Self::Hils { .. } => 1,
        }
    }

    /// About how many of FANT's iterations one of these is worth in time.
    pub fn effort(self) -> u64 {
        let local_search = match self {
            Self::Fant(rules) => rules.local_search,
            Self::AntSystem(settings) => settings.local_search,
            Self::Rts => LocalSearch::None,
            Self::Ils { local_search } | Self::Hils { local_search } => local_search,
        };
        self.solutions_per_iteration() * local_search.effort()
    }

    /// How many iterations make a millisecond of work at most, or else one: a driver looks up this often.
    pub fn batch_length(self, size: usize) -> u64 {
        (((1 << 20) / (size as u64).pow(3)).min(256) / self.effort()).max(1)
    }
}

/// The algorithm, then whatever differs from its defaults: `PFANT R=2n descent`.
impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Fant(rules) => rules.fmt(f),
            Self::AntSystem(settings) => settings.fmt(f),
            Self::Ils { local_search } | Self::Hils { local_search }
                if *local_search != LocalSearch::Descent =>
            {
                write!(f, "{} {}", self.algorithm(), local_search.tag())
            }
            Self::Rts | Self::Ils { .. } | Self::Hils { .. } => f.write_str(&self.algorithm()),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::search::tests::config;

    #[test]
    fn the_name_shows_every_setting_that_matters() {
        let unusual = "R=2n local-search=descent screening=literal elite=5 patience=0 evaporation=0.5";
        let name = |algorithm: &str, values: &str| config(&format!("{algorithm} {values}")).to_string();
        assert_eq!([name("pfant", ""), name("mmas", "")], ["PFANT", "MMAS"]);
        assert_eq!(name("pfant", unusual), "PFANT literal R=2n descent");
        assert_eq!(name("fant", unusual), "FANT R=2n descent");
        assert_eq!(name("as", unusual), "AS evaporation=0.5 elite=5");
        assert_eq!(name("mmas", "patience=0 local-search=none"), "MMAS patience=0 no-search");
    }
}
