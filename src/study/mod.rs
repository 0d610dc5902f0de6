//! Runs without a screen: one run to a limit, many runs, and what they add up to.
//!
//! A [`StudyPlan`] makes runs, [`Results`] collects them, and `report` sets them out. `ranking`,
//! `paper`, `rivals` and `ablation` each ask a question of the results, and `significance` answers it.

pub mod ablation;
mod budget;
mod clock;
mod drive;
pub mod generate;
pub mod many_runs;
pub mod paper;
#[cfg(not(target_family = "wasm"))]
mod plan;
mod ranking;
pub mod report;
mod results;
pub mod results_file;
pub mod rivals;
mod run;
mod significance;
mod statistics;
mod stored_method;
mod subject;
mod summary;
#[cfg(test)]
mod testing;
pub mod theory;

pub use budget::Budget;
pub use drive::{Limits, Outcome, Stop, drive};
#[cfg(not(target_family = "wasm"))]
pub use plan::StudyPlan;
pub use results::Results;
