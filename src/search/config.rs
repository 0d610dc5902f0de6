//! What the user has chosen: an ant algorithm, and values for some of its parameters.

use std::collections::BTreeMap;
use std::fmt;

use super::{ALGORITHMS, Description, Handover, Method, Parameter, Value, Watchable, Way};
use crate::qap::Instance;
use crate::text::{grouped, real};

#[derive(Clone, Debug, PartialEq)]
pub struct Config {
    pub algorithm: &'static Description,
    /// By parameter name. They outlast a switch of algorithm; the rest follow the algorithm's defaults.
    chosen: BTreeMap<&'static str, Value>,
}

impl Default for Config {
    fn default() -> Self {
        Self::new(ALGORITHMS[0])
    }
}

impl Config {
    pub fn new(algorithm: &'static Description) -> Self {
        Self { algorithm, chosen: BTreeMap::new() }
    }

    /// The same choices under another algorithm.
    pub fn switched_to(&self, algorithm: &'static Description) -> Self {
        Self { algorithm, ..self.clone() }
    }

    pub fn chosen(&self, name: &str) -> Option<Value> {
        self.chosen.get(name).copied()
    }

    /// `None` goes back to the default.
    pub fn choose(&mut self, name: &'static str, value: Option<Value>) {
        match value {
            Some(value) => self.chosen.insert(name, value),
            None => self.chosen.remove(name),
        };
    }

    /// Sets the parameter of this name from text. The error says what is allowed.
    pub fn set(&mut self, name: &str, text: &str) -> Result<(), String> {
        let parameter = self.algorithm.parameter(name).or_else(|| Description::any_parameter(name));
        let parameter = parameter.ok_or_else(|| format!("no algorithm has a parameter `{name}`"))?;
        self.choose(parameter.name, Some(parameter.parse(text)?));
        Ok(())
    }

    pub fn nudge(&mut self, parameter: &Parameter, way: Way, size: usize) {
        let value = parameter.nudge(self.value(parameter), way, size);
        self.choose(parameter.name, Some(value));
    }

    /// The value in force. Two algorithms may give one parameter different ranges and defaults.
    pub fn value(&self, parameter: &Parameter) -> Value {
        match (self.algorithm.parameter(parameter.name), self.chosen(parameter.name)) {
            (Some(own), Some(Value::Number(number))) => Value::Number(own.nearest(number)),
            (Some(own), word) => word.unwrap_or(own.default),
            (None, _) => parameter.default,
        }
    }

    /// The value in force, with any formula worked out.
    pub fn resolved(&self, parameter: &Parameter, size: usize) -> Value {
        parameter.resolve(self.value(parameter), size)
    }

    /// The value for people to read.
    pub fn show(&self, parameter: &Parameter, size: usize) -> String {
        match (self.value(parameter), self.resolved(parameter, size)) {
            (Value::Number(number), _) if number == 0.0 || number >= 1e-6 => grouped(number),
            (_, Value::Number(number)) => real(number),
            (_, Value::Word(word)) => word.into(),
        }
    }

    /// The parameters that do not have their default value.
    pub fn unusual(&self, size: usize) -> impl Iterator<Item = &'static Parameter> {
        let differs = move |p: &&Parameter| self.resolved(p, size) != p.resolve(p.default, size);
        self.algorithm.parameters.iter().filter(differs)
    }

    /// Whether the two would make the same run.
    pub fn runs_like(&self, other: &Self, size: usize) -> bool {
        self.algorithm == other.algorithm
            && self.algorithm.parameters.iter().all(|p| self.resolved(p, size) == other.resolved(p, size))
    }

    /// `switched to PFANT, R 6 → 9`.
    pub fn change_to(&self, next: &Self, size: usize) -> String {
        let mut parts = Vec::new();
        if self.algorithm != next.algorithm {
            parts.push(format!("switched to {}", next.algorithm.label));
        }
        for parameter in next.algorithm.parameters {
            let Some(before) = self.algorithm.parameter(parameter.name) else { continue };
            let (old, new) = (self.show(before, size), next.show(parameter, size));
            if old != new {
                parts.push(format!("{} {old} → {new}", parameter.label));
            }
        }
        if parts.is_empty() { "the same values, set anew".into() } else { parts.join(", ") }
    }

    /// How many solutions an iteration builds.
    pub fn ants(&self) -> u64 {
        self.method().solutions_per_iteration()
    }

    /// A solver to watch.
    pub fn start(&self, instance: &Instance, handover: Handover) -> Box<dyn Watchable> {
        (self.algorithm.family.start)(instance, self, handover)
    }

    /// What to run without a screen.
    pub fn method(&self) -> Method {
        (self.algorithm.family.method)(self)
    }
}

/// The algorithm, then whatever differs from its defaults.
impl fmt::Display for Config {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.method().fmt(f)
    }
}
