//! What the screen remembers for itself. The run is not here: that comes in snapshots.

use serde::Deserialize;

use super::lesson::Reading;
use crate::qap::builtin::BuiltIn;
use crate::qap::{Instance, Map};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum View {
    #[default]
    Overview,
    Pheromone,
    Steps,
    Map,
    Charts,
}

impl View {
    pub const ALL: [Self; 5] = [Self::Overview, Self::Pheromone, Self::Steps, Self::Map, Self::Charts];

    /// The view so many tabs to the right, going round.
    pub fn after(self, tabs: usize) -> Self {
        Self::ALL[(self as usize + tabs) % Self::ALL.len()]
    }
}

/// How much of the run the charts cover.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Period {
    #[default]
    WholeRun,
    Recent,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Subject {
    #[default]
    Ant,
    Best,
}

/// A box on top of the view, which gets the keys first.
pub enum Overlay {
    Help { scroll: usize },
    Instances { choices: Vec<BuiltIn>, selected: usize },
    Lessons { titles: Vec<String>, selected: usize },
    GoTo { digits: String },
}

pub enum Notice {
    Done(String),
    Failed(String),
}

#[derive(Default)]
pub struct Ui {
    pub view: View,
    pub overlay: Option<Overlay>,
    pub lesson: Option<Reading>,
    /// Shown until the next key.
    pub notice: Option<Notice>,
    pub period: Period,
    pub zoom_on_best: bool,
    pub hide_marks: bool,
    /// A facility and a location.
    pub cursor: (usize, usize),
    pub map_subject: Subject,
    /// Worked out when the map is first shown, for this instance.
    pub map: Option<(Instance, Map)>,
}

impl Ui {
    /// Brings what depends on the instance up to date, so that drawing need only read.
    pub fn prepare_for(&mut self, instance: &Instance) {
        let last = instance.size() - 1;
        self.cursor = (self.cursor.0.min(last), self.cursor.1.min(last));
        if self.view == View::Map && self.map.as_ref().is_none_or(|(mapped, _)| mapped != instance) {
            self.map = Some((instance.clone(), Map::of(instance)));
        }
    }
}
