//! What the user has chosen: an ant algorithm, and values for some of its parameters.

use std::fmt;

use itertools::Itertools;

use super::algorithms::ensure_fit;
use super::{ALGORITHMS, Choices, Description, Handover, Method, Parameter, Value, Watchable, Way};
use crate::problem::{Instance, Problem};

#[derive(Clone, Debug, PartialEq)]
pub struct Config {
    pub algorithm: &'static Description,
    /// Its defaults, and some of its parameters, depend on this.
    pub problem: Problem,
    /// They outlast a switch of algorithm. The other parameters follow the algorithm's defaults.
    pub choices: Choices,
}

/// How one [`Config`] differs from the one before.
#[derive(Debug, PartialEq)]
pub struct ConfigChange {
    pub new_algorithm: Option<&'static Description>,
    /// Each changed parameter's label, old value and new value.
    pub values: Vec<(&'static str, String, String)>,
    pub keeps_pheromone: bool,
    /// How many changes in a row it sums up.
    pub steps: usize,
}

impl Default for Config {
    fn default() -> Self {
        Self::new(ALGORITHMS[0], Problem::Assignment)
    }
}

impl Config {
    pub fn new(algorithm: &'static Description, problem: Problem) -> Self {
        Self { algorithm, problem, choices: Choices::new() }
    }

    /// The same choices under another algorithm.
    pub fn switched_to(&self, algorithm: &'static Description) -> Self {
        Self { algorithm, ..self.clone() }
    }

    /// The same algorithm on another problem, with those choices that fit there too.
    pub fn moved_to(&self, problem: Problem) -> Self {
        let mut choices = self.choices.clone();
        choices.retain(|name, value| ensure_fit(name, *value, problem).is_ok());
        Self { problem, choices, ..*self }
    }

    /// The typed settings that the choices come to.
    pub fn method(&self) -> Method {
        self.defaults().with(self.algorithm.parameters, &self.choices)
    }

    fn defaults(&self) -> Method {
        self.algorithm.defaults_on(self.problem)
    }

    /// Those that this algorithm has on this problem.
    pub fn parameters(&self) -> impl Iterator<Item = Parameter> + use<> {
        self.algorithm.parameters_on(self.problem)
    }

    pub fn parameter(&self, name: &str) -> Option<Parameter> {
        self.parameters().find(|parameter| parameter.name == name)
    }

    /// This algorithm's parameter of that name, or else another's, whose value counts after a switch.
    pub fn any_parameter(&self, name: &str) -> Result<Parameter, String> {
        let parameter = self.parameter(name).or_else(|| Description::any_parameter(name).copied());
        parameter.ok_or_else(|| format!("no algorithm has a parameter `{name}`"))
    }

    /// Sets a parameter from text. The error says what is allowed.
    pub fn set(&mut self, name: &str, text: &str) -> Result<(), String> {
        let parameter = self.any_parameter(name)?;
        self.choose(parameter.name, parameter.parse(text)?)
    }

    /// Refuses what does not fit the problem.
    pub fn choose(&mut self, name: &'static str, value: Value) -> Result<(), String> {
        ensure_fit(name, value, self.problem)?;
        self.choices.insert(name, value);
        Ok(())
    }

    pub fn default_of(&self, parameter: &Parameter) -> Value {
        parameter.read(self.defaults()).expect("an algorithm has a field for each of its parameters")
    }

    pub fn nudge(&mut self, parameter: &Parameter, way: Way, size: usize) {
        let default = self.default_of(parameter).at_size(size);
        self.choices.insert(parameter.name, parameter.nudge(self.resolved(parameter, size), way, default));
    }

    /// The value in force, of one of this algorithm's parameters.
    pub fn value(&self, parameter: &Parameter) -> Value {
        parameter.read(self.method()).expect("an algorithm has a field for each of its parameters")
    }

    /// The same, with any formula worked out.
    pub fn resolved(&self, parameter: &Parameter, size: usize) -> Value {
        self.value(parameter).at_size(size)
    }

    /// The value for people to read.
    pub fn show(&self, parameter: &Parameter, size: usize) -> String {
        self.value(parameter).show(size)
    }

    /// The parameters that do not have their default value.
    pub fn unusual(&self, size: usize) -> impl Iterator<Item = Parameter> {
        let differs = move |p: &Parameter| self.resolved(p, size) != self.default_of(p).at_size(size);
        self.parameters().filter(differs)
    }

    /// Whether the two would make the same run.
    pub fn runs_like(&self, other: &Self, size: usize) -> bool {
        self.algorithm == other.algorithm
            && self.parameters().all(|p| self.resolved(&p, size) == other.resolved(&p, size))
    }

    pub fn change_to(&self, next: &Self, size: usize) -> ConfigChange {
        let compare = |parameter: Parameter| {
            let (old, new) = (self.show(&self.parameter(parameter.name)?, size), next.show(&parameter, size));
            (old != new).then_some((parameter.label, old, new))
        };
        ConfigChange {
            new_algorithm: (self.algorithm != next.algorithm).then_some(next.algorithm),
            values: next.parameters().filter_map(compare).collect(),
            keeps_pheromone: self.algorithm.shares_pheromone_with(next.algorithm),
            steps: 1,
        }
    }

    /// If `next` differs in one number alone: that parameter's name, and the way that it went.
    pub fn nudge_to(&self, next: &Self, size: usize) -> Option<(&'static str, Way)> {
        let parameters = self.parameters().filter(|_| self.algorithm == next.algorithm);
        let changed =
            parameters.filter(|p| self.resolved(p, size) != next.resolved(p, size)).exactly_one().ok()?;
        let (old, new) = (self.resolved(&changed, size).number()?, next.resolved(&changed, size).number()?);
        Some((changed.name, if new > old { Way::Up } else { Way::Down }))
    }

    /// How many solutions an iteration builds.
    pub fn ants(&self) -> u64 {
        self.method().solutions_per_iteration()
    }

    /// A solver to watch.
    pub fn start(&self, instance: &Instance, handover: Handover) -> Box<dyn Watchable> {
        self.method().watchable(instance, handover)
    }
}

/// The algorithm, then whatever differs from its defaults.
impl fmt::Display for Config {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.method().fmt(f)
    }
}
