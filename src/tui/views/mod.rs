//! Whole screens: each lays out some panels. A new view is a file here and a variant of `View`.

mod compare;
mod map;
mod overview;
mod pheromone;
mod steps;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::keys::Action;
use super::panels::charts;
use super::screen::{Geometry, Screen};
use super::state::View;
use super::words;
use crate::live::Move;

pub fn draw(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    match screen.ui.view {
        View::Overview if screen.snapshot.sides.len() > 1 => compare::draw(screen, area, buffer),
        View::Overview => overview::draw(screen, area, buffer),
        View::Pheromone => pheromone::draw(screen, area, buffer),
        View::Steps => steps::draw(screen, area, buffer),
        View::Map => map::draw(screen, area, buffer),
        View::Charts => {
            Geometry { timeline: Some(charts::draw(screen, area, buffer)), ..Geometry::default() }
        }
    }
}

/// The line under the view.
pub fn story(screen @ Screen { snapshot, ui, .. }: Screen) -> String {
    match ui.view {
        View::Steps if !snapshot.playback.paused => {
            format!(
                "Press {} to pause and follow the ant's decisions one by one.",
                Action::Move(Move::NextDecision).key_name()
            )
        }
        View::Overview | View::Charts if snapshot.sides.len() > 1 => compare::story(screen),
        View::Steps if snapshot.inside.is_some() => String::new(),
        _ if snapshot.inside.is_some() => words::decision(snapshot),
        View::Map => map::story(screen),
        _ => words::story(snapshot),
    }
}
