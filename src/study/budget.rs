//! How much work each run of a study is given.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Limits;
use crate::search::Method;
use crate::text::{counted, grouped};

/// The paper gives every algorithm the time that RTS takes for this many iterations per facility.
const PAPER_ITERATIONS: u64 = 1000;

/// Results files store these variants by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Budget {
    Paper,
    Iterations(u64),
    IterationsPerFacility(u64),
    Time(Duration),
    /// The same for one ant as for many, but that an iteration is never left half done.
    Solutions(u64),
}

impl Budget {
    /// Under the paper's budget these are the limits of RTS, whose time the others then get.
    pub(super) fn limits(self, size: usize, method: Method) -> Limits {
        let iterations = |count| Limits { iterations: Some(count), ..Limits::default() };
        match self {
            Self::Paper => iterations(PAPER_ITERATIONS * size as u64),
            Self::Iterations(count) => iterations(count),
            Self::IterationsPerFacility(count) => iterations(count.saturating_mul(size as u64)),
            Self::Solutions(count) => iterations(count.div_ceil(method.solutions_per_iteration())),
            Self::Time(time) => Limits { time: Some(time), ..Limits::default() },
        }
    }

    pub(super) fn counts_iterations(self) -> bool {
        matches!(self, Self::Iterations(_) | Self::IterationsPerFacility(_))
    }

    /// For CSV and JSON: `paper`, `1000`, `50n`, `2.5s` or `500 solutions`.
    pub(super) fn code(self) -> String {
        match self {
            Self::Paper => "paper".into(),
            Self::Iterations(count) => count.to_string(),
            Self::IterationsPerFacility(count) => format!("{count}n"),
            Self::Time(time) => format!("{}s", time.as_secs_f64()),
            Self::Solutions(count) => format!("{count} solutions"),
        }
    }
}

impl fmt::Display for Budget {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Paper => write!(f, "the time of {PAPER_ITERATIONS}n RTS iterations"),
            Self::Iterations(count) => f.write_str(&counted(count, "iteration")),
            Self::IterationsPerFacility(count) => write!(f, "{}n iterations", grouped(count)),
            Self::Time(time) => write!(f, "{} s", time.as_secs_f64()),
            Self::Solutions(count) => f.write_str(&counted(count, "solution")),
        }
    }
}
