//! Runs without a screen: one run to a limit, many runs, and what they add up to.

mod drive;

pub use drive::{Limits, Outcome, Stop, drive};
