//! What an ant algorithm says of itself. The screen, lessons, exports and flags know only this.

use std::fmt;

use super::{Gauge, Method, Parameter};
use crate::problem::{Problem, Text};

pub struct Description {
    /// As in `--algorithm mmas`.
    pub name: &'static str,
    /// As on the screen.
    pub label: &'static str,
    pub about: Text,
    /// Its settings on an assignment, as long as the user sets nothing.
    pub defaults: Method,
    /// Those of both problems.
    pub parameters: &'static [Parameter],
    /// The one of them that the arrow keys change.
    pub by_arrows: &'static Parameter,
    /// What the key `a` switches to, and `--compare` races against.
    pub partner: &'static Description,
    pub steps: &'static [&'static str],
    pub family: &'static Family,
}

/// Algorithms that share a solver.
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
    pub idea: Text,
    pub terms: &'static [(&'static str, Text)],
}

impl Description {
    pub fn defaults_on(&self, problem: Problem) -> Method {
        self.defaults.default_on(problem).expect("the ants run on any problem")
    }

    pub fn parameters_on(&self, problem: Problem) -> impl Iterator<Item = Parameter> + use<> {
        let defaults = self.defaults_on(problem);
        let own = self.parameters.iter().filter(move |parameter| parameter.read(defaults).is_some());
        own.map(move |parameter| parameter.on(problem))
    }

    /// Whether a switch between the two keeps the pheromone.
    pub fn shares_pheromone_with(&self, other: &Self) -> bool {
        self.defaults.shares_pheromone_with(other.defaults)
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
