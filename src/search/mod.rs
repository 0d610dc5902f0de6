//! The algorithms, as deterministic state machines with a `step`.
//!
//! Start reading at `fant/colony.rs` or `ant_system/colony.rs`. Every algorithm is a [`Solver`]. The
//! ant algorithms are also [`Watchable`], and each has a [`Description`] of itself.

mod ant_system;
mod config;
mod description;
mod fant;
mod iterated;
mod local_search;

mod moment;

mod random;
mod scene;
mod settings;
mod solver;
mod taboo;
#[cfg(test)]
pub mod tests;
mod watch;
mod weighting;

pub use ant_system::{AntSystem, AntSystemDecision, AntSystemIteration, Depositor};
pub use config::Config;
pub use description::{ALGORITHMS, Description, Family, Gauge, News, Unit};
pub use fant::{Colony, Decision, Draw, Iteration, Trial};
pub use iterated::ILS_LOCAL_SEARCH;
pub use local_search::SearchStep;

pub use moment::{Column, Content, Evidence, EvidenceTable, Explained, Lottery, Moment, Tone, TonedText};
pub use random::{Random, fresh_seed};
pub use scene::{AntScene, PheromoneScale, Scene};
pub use settings::{
    Algorithm, AntSystemSettings, Formula, LocalSearch, Method, Parameter, Range, Reinforcement, Rules,
    Screening, Settings, Stride, Value, Variant, Way,
};
pub use solver::{Report, Solver, Spread, Tally};
pub use watch::{Checkpoint, Handover, Milestone, Narration, Solution, Watchable};
pub use weighting::Weighting;
