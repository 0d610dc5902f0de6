//! Any of the algorithms behind one `step`, for runs without a screen.

use super::taboo::Taboo;
use super::{Colony, Iteration, Method};
use crate::qap::Instance;

pub enum Solver {
    Ants(Box<Colony>),
    Taboo(Box<Taboo>),
}

impl Solver {
    pub fn new(instance: &Instance, method: Method, seed: u64) -> Self {
        match method {
            Method::Ants(rules) => Self::Ants(Colony::with_rules(instance, rules, seed).into()),
            Method::Rts => Self::Taboo(Taboo::new(instance, seed).into()),
        }
    }

    pub fn step(&mut self) -> Iteration {
        match self {
            Self::Ants(colony) => colony.step(),
            Self::Taboo(taboo) => taboo.step(),
        }
    }

    /// The best solution so far, once there has been an iteration.
    pub fn best(&self) -> &[usize] {
        match self {
            Self::Ants(colony) => colony.best().unwrap_or_default(),
            Self::Taboo(taboo) => taboo.best(),
        }
    }

    /// The share of pheromone on the best solution, where there is pheromone.
    pub fn share_on_best(&self) -> Option<f64> {
        match self {
            Self::Ants(colony) => Some(colony.share_on_best()),
            Self::Taboo(_) => None,
        }
    }
}

/// How many iterations make a millisecond of work at most, or else one: a driver looks up this often.
pub fn batch_length(size: usize) -> u64 {
    ((1 << 20) / (size as u64).pow(3)).clamp(1, 256)
}

/// The totals of a run so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub last: Iteration,
    pub stagnation_resets: u64,
    pub improvements: u64,
    /// The iteration that found the best solution.
    pub improved_at: u64,
    pub swaps_evaluated: u64,
}

impl Tally {
    pub fn add(&mut self, iteration: Iteration) {
        self.last = iteration;
        self.stagnation_resets += u64::from(iteration.stagnated);
        self.swaps_evaluated += iteration.swaps_evaluated;
        if iteration.improved {
            self.improvements += 1;
            self.improved_at = iteration.number;
        }
    }
}
