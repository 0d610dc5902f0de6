//! The problem itself: the solution on a map, and what its heaviest flows cost.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::qap::{Fidelity, builtin};
use crate::text::percent;
use crate::tui::paint::{caption, caption_right, frame, text_frame};
use crate::tui::panels::bridge;
use crate::tui::panels::map::Picture;
use crate::tui::state::{Geometry, Screen};

pub fn draw(screen @ Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    if builtin::is_bridge(&snapshot.instance) {
        bridge::draw(screen, area, buffer);
        return Geometry::default();
    }
    let Some(picture) = Picture::of(screen) else { return Geometry::default() };
    let list_width = if area.width >= 76 { (area.width / 3).min(44) } else { 0 };
    let [left, right] = area.layout(&Layout::horizontal([Fill(1), Length(list_width)]));
    picture.draw(frame(theme, &picture.title, left, buffer), buffer);
    caption(picture.legend(), left, left.height.saturating_sub(1), buffer);
    if picture.map.distances_first {
        caption_right(theme.muted("the file lists distances first"), left, 0, buffer);
    }
    picture.draw_costs(text_frame(theme, "Heaviest flows", right, buffer), buffer);
    Geometry::default()
}

/// How far the picture can be trusted.
pub fn story(Screen { snapshot, ui, .. }: Screen) -> String {
    if builtin::is_bridge(&snapshot.instance) {
        return "Each way is as thick as its share of the pheromone, and each ● is an ant.".into();
    }
    let Some((_, map)) = &ui.map else { return String::new() };
    let source = if map.distances_first { "the first matrix" } else { "the distances" };
    match map.fidelity {
        Fidelity::FloorPlan => {
            "The floor plan, to scale. A good solution keeps the heavy lines short.".into()
        }
        Fidelity::Derived { error } => {
            let verdict = match error {
                ..0.02 => "a true picture",
                ..0.15 => "a fair picture",
                _ => "only a sketch",
            };
            format!("Drawn from {source}; lengths are off by {}: {verdict}.", percent(error))
        }
    }
}
