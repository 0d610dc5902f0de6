//! What the screen remembers for itself. The run is not here: that comes in snapshots.

mod cell_grid;
mod geometry;
mod timeline;
mod viewport;

pub use cell_grid::CellGrid;
pub use geometry::Geometry;
pub use timeline::{Axis, Period, Timeline};
pub use viewport::{Viewport, bounds};

use super::look::Theme;
use crate::lesson::{Layer, Panel, Reading, View};
use crate::live::Snapshot;
use crate::problem::builtin::BuiltIn;
use crate::problem::qap::FloorMap;
use crate::problem::tsp::CityMap;
use crate::problem::{Data, Instance, Point};
use crate::search::{Config, Parameter};
use crate::study::many_runs::{Answer, Question};

/// All that a panel may look at.
#[derive(Clone, Copy)]
pub struct Screen<'a> {
    pub snapshot: &'a Snapshot,
    pub ui: &'a Ui,
    pub theme: Theme,
}

/// A box on top of the view, which gets the keys first.
pub enum Overlay {
    Help { scroll: usize },
    Instances { choices: Vec<BuiltIn>, selected: usize },
    Lessons { selected: usize },
    GoTo { digits: String },
    Settings(SettingsBox),
}

#[derive(Default)]
pub struct SettingsBox {
    /// Row 0 is the algorithm, and its parameters follow.
    pub row: usize,
    /// A value that is being typed.
    pub typed: String,
}

impl SettingsBox {
    /// The parameter of the selected row.
    pub fn parameter(&self, config: &Config) -> Option<Parameter> {
        config.parameters().nth(self.row.checked_sub(1)?)
    }
}

pub enum Notice {
    Done(String),
    Warning(String),
    Failed(String),
}

#[derive(Default)]
pub struct Ui {
    pub view: View,
    pub overlay: Option<Overlay>,
    pub lesson: Option<Reading>,
    /// What a lesson's text points at, until the user chooses a view.
    pub pointed_at: Vec<Panel>,
    /// Shown until the next key.
    pub notice: Option<Notice>,
    /// Whether a key has been waiting for the solver for long enough to notice.
    pub is_waiting: bool,
    pub period: Period,
    pub zoom_on_best: bool,
    pub hide_marks: bool,
    /// A cell of the heatmap.
    pub cursor: (usize, usize),
    /// Worked out when the map is first shown, for this instance.
    pub floor_map: Option<(Instance, FloorMap)>,
    /// Likewise for a tour.
    pub city_map: Option<(Instance, CityMap)>,
    /// What is laid over its trails. A floor map has room for one solution, so the best takes the ant's place.
    pub layers: Vec<Layer>,
    /// Where on the map a key adds or removes a city, once that has been moved.
    pub map_cursor: Option<Point>,
    /// At a slow pace, how far round their tours the ants have walked, from 0 to 1.
    pub walk: Option<f64>,
    /// What the runs in the background have come to.
    pub many_runs: Option<Answer>,
}

impl Ui {
    fn shows(&self, view: View, panel: Panel) -> bool {
        self.view == view || self.pointed_at.contains(&panel)
    }

    /// Brings what depends on the instance up to date, so that drawing need only read.
    pub fn prepare_for(&mut self, instance: &Instance) {
        let last = instance.size() - 1;
        self.cursor = (self.cursor.0.min(last), self.cursor.1.min(last));
        match instance.data() {
            Data::Assignment(parts)
                if self.shows(View::Map, Panel::Map) && self.floor_map(instance).is_none() =>
            {
                self.floor_map = Some((instance.clone(), FloorMap::of(parts)));
            }
            Data::Tour(cities) if self.city_map(instance).is_none() => {
                let map = CityMap::of(cities);
                // The first cell of the heatmap is no edge.
                self.cursor = map.likely_edges.first().copied().unwrap_or_default();
                self.city_map = Some((instance.clone(), map));
            }
            _ => {}
        }
    }

    /// The map of this instance, if it is an assignment and has been prepared.
    pub fn floor_map(&self, instance: &Instance) -> Option<&FloorMap> {
        self.floor_map.as_ref().filter(|(mapped, _)| mapped == instance).map(|(_, map)| map)
    }

    /// Likewise for a tour.
    pub fn city_map(&self, instance: &Instance) -> Option<&CityMap> {
        self.city_map.as_ref().filter(|(mapped, _)| mapped == instance).map(|(_, map)| map)
    }

    /// What the runs in the background should be working on, if anything.
    pub fn question(&self, snapshot: &Snapshot) -> Option<Question> {
        let solutions = snapshot.sides.iter().map(|side| side.completed.solutions).min().unwrap_or(0);
        if !self.shows(View::Runs, Panel::Runs) || solutions == 0 {
            return None;
        }
        let methods = snapshot.sides.iter().map(|side| side.config.method()).collect();
        let fresh = Question::new(&snapshot.instance, methods, solutions);
        // They would start again at each iteration of a moving run, so they wait until it is twice as long.
        let is_moving = !snapshot.playback.paused || snapshot.goal.is_some();
        let still_serves = |asked: &&Question| {
            is_moving
                && (&asked.instance, &asked.methods) == (&fresh.instance, &fresh.methods)
                && (asked.solutions..2 * asked.solutions).contains(&fresh.solutions)
        };
        let asked = self.many_runs.as_ref().map(|answer| &answer.question).filter(still_serves).cloned();
        asked.or(Some(fresh))
    }
}
