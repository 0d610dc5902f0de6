//! The list of all algorithms, and how each is started.

use itertools::Itertools;

use super::ant_system::{AS, MMAS};
use super::fant::{FANT, PFANT};
use super::iterated::{IteratedSearch, Restart};
use super::taboo::Taboo;
use super::{AntSystem, Colony, Description, Family, Handover, Method, Parameter, Solver, Watchable};
use crate::problem::Instance;

/// Every algorithm that can be watched. The first is the default.
pub static ALGORITHMS: [&Description; 4] = [&FANT, &PFANT, &AS, &MMAS];

impl Description {
    pub fn named(name: &str) -> Option<&'static Self> {
        ALGORITHMS.into_iter().find(|algorithm| algorithm.name == name)
    }

    /// `fant, pfant, as, mmas`.
    pub fn names() -> String {
        ALGORITHMS.map(|algorithm| algorithm.name).join(", ")
    }

    /// The parameters of all algorithms, each name once.
    pub fn all_parameters() -> impl Iterator<Item = &'static Parameter> {
        ALGORITHMS
            .into_iter()
            .flat_map(|algorithm| algorithm.parameters)
            .unique_by(|parameter| parameter.name)
    }

    pub fn any_parameter(name: &str) -> Option<&'static Parameter> {
        Self::all_parameters().find(|parameter| parameter.name == name)
    }
}

impl Family {
    pub fn all() -> Vec<&'static Self> {
        ALGORITHMS.into_iter().map(|algorithm| algorithm.family).dedup().collect()
    }
}

impl Method {
    pub fn solver(self, instance: &Instance, seed: u64) -> Box<dyn Solver> {
        let iterated = |restart, search| Box::new(IteratedSearch::new(instance, restart, search, seed));
        match self {
            Self::Fant(_) | Self::AntSystem(_) => self.watchable(instance, Handover::fresh(seed)),
            Self::Rts => Box::new(Taboo::new(instance, seed)),
            Self::Ils { local_search } => iterated(Restart::AtRandom, local_search),
            Self::Hils { local_search } => iterated(Restart::NearTheBest, local_search),
        }
    }

    pub(super) fn watchable(self, instance: &Instance, handover: Handover) -> Box<dyn Watchable> {
        match self {
            Self::Fant(rules) => Box::new(Colony::take_over(instance, rules, handover)),
            Self::AntSystem(settings) => Box::new(AntSystem::take_over(instance, settings, handover)),
            _ => unreachable!("only an ant algorithm has a description, and can be chosen to watch"),
        }
    }

    /// The family of an ant algorithm.
    pub fn family(self) -> Option<&'static Family> {
        match self {
            Self::Fant(_) => Some(FANT.family),
            Self::AntSystem(_) => Some(AS.family),
            Self::Rts | Self::Ils { .. } | Self::Hils { .. } => None,
        }
    }
}
