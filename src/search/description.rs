//! What an ant algorithm says of itself. The screen, lessons, exports and flags know only this.

use std::fmt;

use super::{Config, Handover, Method, Parameter, Watchable, Way, ant_system, fant};
use crate::qap::Instance;
use crate::text::{grouped, percent};

/// Every algorithm that can be watched. The first is the default.
pub static ALGORITHMS: [&Description; 4] = [&fant::FANT, &fant::PFANT, &ant_system::AS, &ant_system::MMAS];

pub struct Description {
    /// As in `--algorithm mmas`.
    pub name: &'static str,
    /// As on the screen.
    pub label: &'static str,
    pub about: &'static str,
    /// The arrow keys change the first.
    pub parameters: &'static [Parameter],
    pub steps: &'static [&'static str],
    pub family: &'static Family,
}

/// Algorithms that share a solver. A switch between them keeps the pheromone.
pub struct Family {
    pub name: &'static str,
    pub gauges: [Gauge; 2],
    /// What else these algorithms call the best so far.
    pub best_alias: Option<&'static str>,
    /// What they call a stagnation reset.
    pub stagnation: &'static str,
    /// That event in a list, at length and in short, given [`Report::stagnation_figure`](super::Report).
    pub list_stagnation: fn(u64) -> [String; 2],
    /// One line on where a run stands.
    pub story: fn(News, &Config) -> String,
    /// For the help: a paragraph, and the words that the screen uses.
    pub idea: &'static str,
    pub terms: &'static [(&'static str, &'static str)],
    pub method: fn(&Config) -> Method,
    pub start: fn(&Instance, &Config, Handover) -> Box<dyn Watchable>,
}

/// What a story is about.
#[derive(Clone, Copy, Debug)]
pub enum News {
    Start { size: usize },
    Improvement,
    Stagnation { figure: u64 },
    Quiet { gauges: [f64; 2] },
}

/// A figure of the algorithm's own, measured after each iteration and charted.
#[derive(Clone, Copy, Debug)]
pub struct Gauge {
    /// As in CSV columns.
    pub name: &'static str,
    /// As in lessons.
    pub figure: &'static str,
    /// As in the scoreboard.
    pub label: &'static str,
    /// The title of its chart.
    pub title: &'static str,
    pub unit: Unit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// A whole number that holds for a while, and is part of the algorithm's state.
    Level,
    /// From 0 to 1.
    Share,
    /// From 1 to n.
    Locations,
}

impl Gauge {
    pub fn show(&self, value: f64) -> String {
        match self.unit {
            Unit::Level => grouped(value),
            Unit::Share => percent(value),
            Unit::Locations => format!("{value:.1}"),
        }
    }
}

impl Description {
    pub fn named(name: &str) -> Option<&'static Self> {
        ALGORITHMS.into_iter().find(|algorithm| algorithm.name == name)
    }

    /// `fant, pfant, as, mmas`.
    pub fn names() -> String {
        ALGORITHMS.map(|algorithm| algorithm.name).join(", ")
    }

    pub fn parameter(&self, name: &str) -> Option<&'static Parameter> {
        self.parameters.iter().find(|parameter| parameter.name == name)
    }

    /// The parameters of all algorithms, each name once.
    pub fn all_parameters() -> Vec<&'static Parameter> {
        let mut all: Vec<&Parameter> = Vec::new();
        for parameter in ALGORITHMS.into_iter().flat_map(|algorithm| algorithm.parameters) {
            if all.iter().all(|known| known.name != parameter.name) {
                all.push(parameter);
            }
        }
        all
    }

    pub fn any_parameter(name: &str) -> Option<&'static Parameter> {
        ALGORITHMS.into_iter().find_map(|algorithm| algorithm.parameter(name))
    }

    /// The algorithms of this one's family, in order.
    pub fn relatives(&self) -> Vec<&'static Self> {
        ALGORITHMS.into_iter().filter(|other| other.family == self.family).collect()
    }

    /// The next of its family, going round.
    pub fn sibling(&self) -> &'static Self {
        let relatives = self.relatives();
        let place = relatives.iter().position(|other| *other == self).unwrap_or(0);
        relatives[Way::Up.round(place, relatives.len())]
    }
}

impl Family {
    pub fn all() -> Vec<&'static Self> {
        let mut all: Vec<_> = ALGORITHMS.map(|algorithm| algorithm.family).into();
        all.dedup();
        all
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

impl fmt::Debug for Family {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name)
    }
}
