//! What an ant algorithm says of itself. The screen, lessons, exports and flags know only this.

use std::fmt;

use super::{Gauge, Method, Parameter, Value};

pub struct Description {
    /// As in `--algorithm mmas`.
    pub name: &'static str,
    /// As on the screen.
    pub label: &'static str,
    pub about: &'static str,
    /// Its settings, as long as the user sets nothing.
    pub defaults: Method,
    pub parameters: &'static [Parameter],
    /// The one of them that the arrow keys change.
    pub by_arrows: &'static Parameter,
    /// What the key `a` switches to, and `--compare` races against.
    pub partner: &'static Description,
    pub steps: &'static [&'static str],
    pub family: &'static Family,
}

/// Algorithms that share a solver. A switch between them keeps the pheromone.
#[derive(Debug)]
pub struct Family {
    pub name: &'static str,
    /// The figures that get a chart.
    pub gauges: [Gauge; 2],
    /// What else these algorithms call the best so far.
    pub best_alias: Option<&'static str>,
    /// Whether an iteration's story comes with a table of all the ants.
    pub lists_ants: bool,
    /// What they call a stagnation reset.
    pub stagnation: &'static str,
    /// One word for a stagnation or an improvement.
    pub either_event: &'static str,

    /// How the first sentence on screen begins, for so many ants.
    pub who_seeks: fn(u64) -> String,
    /// For the help: a paragraph, and the words that the screen uses.
    pub idea: &'static str,
    pub terms: &'static [(&'static str, &'static str)],
}

impl Description {
    pub fn parameter(&self, name: &str) -> Option<&'static Parameter> {
        self.parameters.iter().find(|parameter| parameter.name == name)
    }

    pub fn default_of(&self, parameter: &Parameter) -> Value {
        parameter.read(self.defaults).expect("an algorithm has a field for each of its parameters")
    }
}

// There is one of each, so the address tells them apart.

impl PartialEq for Description {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Debug for Description {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.label)
    }
}
