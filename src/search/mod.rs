//! The algorithms, as deterministic state machines with a `step`.
//!
//! | Algorithm | Its file | It lays its pheromone in |
//! |---|---|---|
//! | FANT | `fant/fant.rs` | step 5 of `Fant::step_observed` |
//! | PFANT | `fant/pfant.rs` | the same step |
//! | AS | `ant_system/as.rs` | `as_update` |
//! | MMAS | `ant_system/mmas.rs` | `mmas_update` |
//! | RAS | `ant_system/ras.rs` | `ras_update` |
//! | ACS | `ant_system/acs.rs` | `acs_global_update`, and wears it in `acs_local_update` |
//!
//! Every algorithm is a [`Solver`]. These six are also [`Watchable`], and each has a [`Description`] of itself.

mod algorithms;
mod ant_system;
mod bridge;
mod choice;
mod config;
mod description;
mod difference;
mod draft;
mod fant;
mod gauges;
mod heuristic;
mod interrupt;
mod iterated;
mod iteration;
mod local_search;
mod moment;
mod naming;
mod pheromone_view;
mod random;
mod scene;
mod settings;
mod solver;
mod taboo;
#[cfg(test)]
pub mod tests;
mod watch;

pub use algorithms::{ALGORITHMS, ensure_fit};
pub use ant_system::{ACS, AS, AntSystem, AntSystemDecision, AntSystemIteration, Depositor, MMAS, Pick};
pub use choice::Weighting;
pub use config::{Config, ConfigChange};
pub use description::{Description, Family};
pub use difference::{DifferingSetting, differing_settings};
pub use fant::{Decision, Draw, FANT, Fant, PFANT};
pub use gauges::{Gauge, Gauges};
pub use interrupt::Interrupt;
pub use iteration::{Iteration, Spread, Stagnation, Tally};
pub use local_search::{SearchStep, Trial};
pub use moment::{
    Column, Commentary, Content, Evidence, EvidenceTable, Explained, Lottery, Moment, Tone, TonedText,
};
pub use pheromone_view::{PheromoneScale, PheromoneView};
pub use random::{Random, SHORT_SEEDS};
pub use scene::{AntScene, Change, Scene, Solution};
pub use settings::{
    Algorithm, AntSystemSettings, Choices, LOCAL_SEARCH, LocalSearch, Method, NewR, Parameter, Reinforcement,
    Rules, Screening, Settings, Value, Variant, Way,
};
pub use solver::Solver;
pub use watch::{Checkpoint, Handover, Milestone, Narration, Watchable};
