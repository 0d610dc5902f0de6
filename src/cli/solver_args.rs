//! The arguments that choose how a solver runs.

use std::time::Duration;

use clap::ValueEnum;

use crate::search::{Algorithm, LocalSearch, Method, Reinforcement, Screening, Settings};

/// How the ants behave, whichever of the two algorithms they follow.
#[derive(clap::Args)]
pub struct AntArgs {
    /// Pheromone for the iteration-best: a number, sqrt2n, 2sqrtn or 2n [default: 6; PFANT sqrt2n]
    #[arg(short = 'R', value_name = "R")]
    reinforcement: Option<Reinforcement>,

    /// How each of the ant's solutions is improved
    #[arg(long, value_enum, value_name = "METHOD", default_value_t)]
    local_search: LocalSearchArg,

    /// What PFANT does when screening keeps no swap
    #[arg(long, value_enum, value_name = "RULE", default_value_t)]
    screening: ScreeningArg,
}

impl AntArgs {
    pub fn settings(&self, algorithm: Algorithm) -> Settings {
        let local_search = match self.local_search {
            LocalSearchArg::TwoScan => LocalSearch::TwoScan,
            LocalSearchArg::Descent => LocalSearch::Descent,
            LocalSearchArg::None => LocalSearch::None,
        };
        let screening = match self.screening {
            ScreeningArg::Escape => Screening::Escape,
            ScreeningArg::Literal => Screening::Literal,
        };
        Settings { algorithm, reinforcement: self.reinforcement, local_search, screening }
    }

    pub fn method(&self, algorithm: AlgorithmArg) -> Method {
        algorithm.ants().map_or(Method::Rts, |algorithm| Method::Ants(self.settings(algorithm).rules()))
    }
}

// These mirror `search`'s enums so that clap stays out of the library's public API.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum AlgorithmArg {
    #[default]
    Fant,
    Pfant,
    Rts,
}

impl AlgorithmArg {
    pub fn ants(self) -> Option<Algorithm> {
        match self {
            Self::Fant => Some(Algorithm::Fant),
            Self::Pfant => Some(Algorithm::Pfant),
            Self::Rts => None,
        }
    }
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum LocalSearchArg {
    #[default]
    TwoScan,
    Descent,
    None,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum ScreeningArg {
    #[default]
    Escape,
    Literal,
}

/// For `--time`.
pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("give a number of seconds above 0, such as 2.5")
}
