//! The two ways to steer a run: go somewhere in it, or change its settings.

use crate::search::{ALGORITHMS, Config, Description, Milestone, Parameter, Value, Way};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    NextIteration,
    PreviousIteration,
    /// Inside an iteration, to where the next decision, ant or phase ends.
    Next(Milestone),
    Previous(Milestone),
    NextReset,
    PreviousReset,
    To(u64),
    /// The furthest point that this run has reached.
    Latest,
}

/// A change to the settings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Adjustment {
    /// To the algorithm's partner.
    SwitchAlgorithm,
    /// To the next or the previous of all algorithms.
    CycleAlgorithm(Way),
    SetAlgorithm(&'static Description),
    Nudge(Which, Way),
    /// Lets a parameter follow the algorithm again.
    UseDefault(Which),
    Set(&'static str, Value),
}

/// One of the parameters of whichever algorithm runs when the command arrives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Which {
    ByArrows,
    /// By its place in the algorithm's list.
    Listed(usize),
}

impl Which {
    fn of(self, config: &Config) -> Option<Parameter> {
        match self {
            Self::ByArrows => Some(*config.algorithm.by_arrows),
            Self::Listed(index) => config.parameters().nth(index),
        }
    }
}

impl Adjustment {
    pub(super) fn applied_to(self, config: &Config, size: usize) -> Config {
        let mut config = config.clone();
        match self {
            Self::SwitchAlgorithm => config.algorithm = config.algorithm.partner,
            Self::CycleAlgorithm(way) => config.algorithm = way.next_in(&ALGORITHMS, config.algorithm),
            Self::SetAlgorithm(algorithm) => config.algorithm = algorithm,
            Self::Nudge(which, way) => {
                if let Some(parameter) = which.of(&config) {
                    config.nudge(&parameter, way, size);
                }
            }
            Self::UseDefault(which) => {
                if let Some(parameter) = which.of(&config) {
                    config.choices.remove(parameter.name);
                }
            }
            // It was checked where it was typed, unless another problem has been opened since.
            Self::Set(name, value) => _ = config.choose(name, value),
        }
        config
    }
}
