//! What differs on the screen from one problem to another, besides its words. The views ask here.

use ratatui::prelude::*;

use super::{compare, map, pheromone};
use crate::lesson::Panel;
use crate::live::Snapshot;
use crate::problem::Instance;
use crate::tui::panels::footer::{self, Hint};
use crate::tui::state::{Geometry, Screen, Ui};
use crate::tui::words;

type Draw = fn(Screen, Rect, &mut Buffer) -> Geometry;

pub struct Scenery {
    pub map: Draw,
    pub pheromone: Draw,
    pub comparison: Draw,
    /// What shows the pheromone in the overview, and beside the steps.
    pub pheromone_panel: Panel,
    /// The line under the map, if it has one of its own.
    pub map_story: fn(Screen) -> Option<String>,
    pub uneventful_story: fn(&Snapshot) -> Vec<String>,
    pub hints: fn(&Ui) -> Vec<Hint<'static>>,
}

impl Scenery {
    pub fn of(instance: &Instance) -> &'static Self {
        match (instance.is_tour(), instance.is_bridge()) {
            (true, _) => &TOUR,
            (_, true) => &BRIDGE,
            _ => &ASSIGNMENT,
        }
    }
}

static ASSIGNMENT: Scenery = Scenery {
    map: map::draw_floor,
    pheromone: pheromone::draw_matrix,
    comparison: compare::draw_with_heatmaps,
    pheromone_panel: Panel::Heatmap,
    map_story: map::floor_story,
    uneventful_story: words::uneventful,
    hints: footer::assignment_hints,
};

static TOUR: Scenery = Scenery {
    map: map::draw_trails,
    comparison: compare::draw_with_maps,
    pheromone_panel: Panel::Map,
    map_story: map::trails_story,
    hints: footer::tour_hints,
    ..ASSIGNMENT
};

static BRIDGE: Scenery = Scenery {
    map: map::draw_bridge,
    pheromone: pheromone::draw_bridge,
    map_story: |_| Some("Each way is as thick as its share of the pheromone, and each ● is an ant.".into()),
    uneventful_story: words::uneventful_on_the_bridge,
    hints: |_| Vec::new(),
    ..ASSIGNMENT
};
