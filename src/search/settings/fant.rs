//! The settings of FANT and PFANT.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::LocalSearch;

/// What a run of FANT or PFANT follows. PFANT is FANT with the first three fields changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    pub screening: Option<Screening>,
    pub new_r: NewR,
    pub reinforcement: Reinforcement,
    pub local_search: LocalSearch,
}

impl Rules {
    pub const FANT: Self = Self {
        screening: None,
        new_r: NewR::AtOne,
        reinforcement: Reinforcement::Fixed(6),
        local_search: LocalSearch::TwoScan,
    };

    pub const PFANT: Self = Self {
        screening: Some(Screening::Escape),
        new_r: NewR::Alternating,
        reinforcement: Reinforcement::SqrtOf2n,
        ..Self::FANT
    };

    /// A mix of the two counts as FANT with something added.
    pub fn algorithm(self) -> Algorithm {
        match (self.screening, self.new_r) {
            (Some(_), NewR::Alternating) => Algorithm::Pfant,
            _ => Algorithm::Fant,
        }
    }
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
    pub fn after(self, t: u64) -> u64 {
        match self {
            Self::AtOne => 1,
            Self::Alternating => 1 + t % 2,
        }
    }
}

/// Which ant algorithm runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[strum(serialize_all = "UPPERCASE")]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Algorithm {
    /// Taillard's Fast Ant System.
    #[default]
    Fant,
    /// Its preprocessing variant, by Wu Guolin and Li Xueqian.
    Pfant,
}

/// What PFANT does when screening has kept no change.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Screening {
    /// Construct freely, as FANT does.
    #[default]
    Escape,
    /// Go on with the unchanged solution, as the paper prints it. The search soon freezes.
    Literal,
}

/// R: the pheromone that the iteration-best gains in each iteration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
#[non_exhaustive]
pub enum Reinforcement {
    /// This much, brought into 1..=1,000,000.
    Fixed(u32),
    /// ⌊√(2n)⌋, PFANT's default.
    SqrtOf2n,
    /// ⌊2√n⌋.
    TwoSqrtN,
    /// 2n, as the paper prints it.
    TwoN,
}

impl Reinforcement {
    pub(crate) const MAX: u32 = 1_000_000;
    const NAMED: [(&str, Self); 3] =
        [("sqrt2n", Self::SqrtOf2n), ("2sqrtn", Self::TwoSqrtN), ("2n", Self::TwoN)];

    pub(crate) fn at_size(self, size: usize) -> u32 {
        let n = size as u32;
        let value = match self {
            Self::Fixed(value) => value,
            Self::SqrtOf2n => (2 * n).isqrt(),
            Self::TwoSqrtN => (4 * n).isqrt(),
            Self::TwoN => 2 * n,
        };
        value.clamp(1, Self::MAX)
    }
}

impl FromStr for Reinforcement {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let named = Self::NAMED.into_iter().find(|(name, _)| *name == text).map(|(_, rule)| rule);
        let fixed = text.parse().ok().filter(|value| (1..=Self::MAX).contains(value)).map(Self::Fixed);
        named
            .or(fixed)
            .ok_or_else(|| format!("R is a whole number from 1 to {}, sqrt2n, 2sqrtn or 2n", Self::MAX))
    }
}

impl fmt::Display for Reinforcement {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match Self::NAMED.into_iter().find(|(_, rule)| rule == self) {
            Some((name, _)) => f.pad(name),
            None => self.at_size(0).fmt(f),
        }
    }
}

impl TryFrom<String> for Reinforcement {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Reinforcement> for String {
    fn from(rule: Reinforcement) -> Self {
        rule.to_string()
    }
}

/// The choices that shape a [`Fant`](crate::Fant). Start from [`Settings::default`], which is FANT, and set fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// FANT or PFANT.
    pub algorithm: Algorithm,
    /// R, or `None` to follow the algorithm's default.
    #[serde(rename = "R")]
    pub reinforcement: Option<Reinforcement>,
    /// Step 3 of each iteration.
    pub local_search: LocalSearch,
    /// Used by PFANT only.
    pub screening: Screening,
}

impl Settings {
    pub(crate) fn rules(self) -> Rules {
        let usual = match self.algorithm {
            Algorithm::Fant => Rules::FANT,
            Algorithm::Pfant => Rules { screening: Some(self.screening), ..Rules::PFANT },
        };
        let reinforcement = self.reinforcement.unwrap_or(usual.reinforcement);
        Rules { reinforcement, local_search: self.local_search, ..usual }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rules_for_r_round_down() {
        let at_50 = |text: &str| text.parse::<Reinforcement>().unwrap().at_size(50);
        assert_eq!([at_50("sqrt2n"), at_50("2sqrtn"), at_50("2n"), at_50("7")], [10, 14, 100, 7]);
        assert_eq!(Reinforcement::SqrtOf2n.at_size(49), 9);
        assert!("0".parse::<Reinforcement>().is_err());
    }

    #[test]
    fn r_follows_the_algorithm_until_it_is_set() {
        let pfant = Settings { algorithm: Algorithm::Pfant, ..Settings::default() };
        let at_100 = |settings: Settings| settings.rules().reinforcement.at_size(100);
        assert_eq!((at_100(Settings::default()), at_100(pfant)), (6, 14));
        assert_eq!(at_100(Settings { reinforcement: Some(Reinforcement::Fixed(3)), ..pfant }), 3);
    }
}
