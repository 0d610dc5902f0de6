//! The list of all algorithms, and how each is started.

use itertools::Itertools;

use super::ant_system::{ACS, AS, MMAS, RAS};
use super::fant::{FANT, PFANT};
use super::iterated::{IteratedSearch, Restart};
use super::taboo::Taboo;
use super::{
    Algorithm, AntSystem, Description, Family, Fant, Handover, Method, Parameter, Solver, Value, Watchable,
};
use crate::problem::{Instance, Problem};

/// Every algorithm that can be watched. The first is the default.
pub static ALGORITHMS: [&Description; 6] = [&FANT, &PFANT, &AS, &MMAS, &RAS, &ACS];

impl Description {
    pub fn named(name: &str) -> Option<&'static Self> {
        ALGORITHMS.into_iter().find(|algorithm| algorithm.name == name)
    }

    /// `fant, pfant, as, mmas, ras, acs`.
    pub fn names() -> String {
        ALGORITHMS.map(|algorithm| algorithm.name).join(", ")
    }

    /// The parameters of all algorithms, each name once.
    pub fn all_parameters() -> impl Iterator<Item = &'static Parameter> {
        let all = ALGORITHMS.into_iter().flat_map(|algorithm| algorithm.parameters);
        all.unique_by(|parameter| parameter.name)
    }

    pub fn any_parameter(name: &str) -> Option<&'static Parameter> {
        Self::all_parameters().find(|parameter| parameter.name == name)
    }
}

/// Refuses a parameter, or a value of it, that is of use only on another problem.
pub fn ensure_fit(name: &str, value: Value, problem: Problem) -> Result<(), String> {
    let parameters = || ALGORITHMS.into_iter().flat_map(|algorithm| algorithm.parameters_on(problem));
    match parameters().find(|parameter| parameter.name == name) {
        None => {
            let fitting = parameters().map(|parameter| parameter.name).unique().join(", ");
            Err(format!("{name} is for tours; the parameters on {} are {fitting}", problem.described()))
        }
        Some(parameter) if value.number().is_none() && !parameter.words.contains(&value) => {
            Err(format!("{name} is {} on {}", parameter.range_in_words(), problem.described()))
        }
        Some(_) => Ok(()),
    }
}

impl Family {
    pub fn all() -> Vec<&'static Self> {
        ALGORITHMS.into_iter().map(|algorithm| algorithm.family).dedup().collect()
    }
}

impl Method {
    /// RTS, ILS and HILS need an assignment.
    pub fn solver(self, instance: &Instance, seed: u64) -> Box<dyn Solver> {
        let iterated = |restart, search| Box::new(IteratedSearch::new(instance, restart, search, seed));
        match self {
            Self::Fant(_) | Self::AntSystem(_) => self.watchable(instance, Handover::fresh(seed)),
            Self::Rts => Box::new(Taboo::new(instance.assignment().expect("RTS is refused on tours"), seed)),
            Self::Ils { local_search } => iterated(Restart::AtRandom, local_search),
            Self::Hils { local_search } => iterated(Restart::NearTheBest, local_search),
        }
    }

    pub(super) fn watchable(self, instance: &Instance, handover: Handover) -> Box<dyn Watchable> {
        match self {
            Self::Fant(rules) => Box::new(Fant::take_over(instance, rules, handover)),
            Self::AntSystem(settings) => Box::new(AntSystem::take_over(instance, settings, handover)),
            _ => unreachable!("only an ant algorithm has a description, and can be chosen to watch"),
        }
    }

    /// Only the ant algorithms have one.
    pub(super) fn description(self) -> Option<&'static Description> {
        match self {
            Self::Fant(rules) if rules.algorithm() == Algorithm::Pfant => Some(&PFANT),
            Self::Fant(_) => Some(&FANT),
            Self::AntSystem(settings) => Some(settings.variant.description()),
            Self::Rts | Self::Ils { .. } | Self::Hils { .. } => None,
        }
    }

    /// The same algorithm with nothing set, on the problem that these settings are for.
    pub(super) fn defaults(self) -> Self {
        let problem = if self.is_for_tours() { Problem::SymmetricTour } else { Problem::Assignment };
        self.description().map_or(Self::ILS, |algorithm| algorithm.defaults_on(problem))
    }

    /// `FANT`, `MMAS` or `RTS`.
    pub fn algorithm(self) -> String {
        match self {
            Self::Fant(rules) => rules.algorithm().to_string(),
            Self::AntSystem(settings) => settings.variant.to_string(),
            Self::Rts => "RTS".into(),
            Self::Ils { .. } => "ILS".into(),
            Self::Hils { .. } => "HILS".into(),
        }
    }

    /// The family of an ant algorithm.
    pub fn family(self) -> Option<&'static Family> {
        Some(self.description()?.family)
    }
}
