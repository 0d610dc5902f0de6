//! The problem itself: an assignment on a map with what its heaviest flows cost, or a tour's trails.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Line;

use crate::tui::paint::{caption, caption_right, frame, put, text_frame};
use crate::tui::panels::floor_map::{Picture, fidelity};
use crate::tui::panels::{bridge, trails};
use crate::tui::state::{Geometry, Screen};

pub fn draw(screen @ Screen { snapshot, ui, theme }: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    if snapshot.instance.is_bridge() {
        bridge::draw(theme, &snapshot.instance, snapshot.side(), "The double bridge", area, buffer);
        return Geometry::default();
    }
    if snapshot.instance.is_tour() {
        let halves = Layout::horizontal(vec![Fill(1); snapshot.sides.len()]).split(area);
        let maps =
            halves.iter().enumerate().filter_map(|(side, &half)| trails::draw(screen, side, half, buffer));
        return Geometry { maps: maps.collect(), ..Geometry::default() };
    }
    let Some(picture) = Picture::of(screen) else { return Geometry::default() };
    let list_width = if area.width >= 76 { (area.width / 3).min(44) } else { 0 };
    let [left, right] = area.layout(&Layout::horizontal([Fill(1), Length(list_width)]));
    let inner = frame(theme, &picture.title, left, buffer);

    // A lesson or a decision has the line under the view, which would otherwise give this warning.
    let warns = picture.map.fitting_error.is_some() && (ui.lesson.is_some() || snapshot.inside.is_some());
    let [warning, below] = inner.layout(&Layout::vertical([Length(warns.into()), Fill(1)]));
    put(Line::from(theme.muted(fidelity(picture.map))).centered(), warning, 0, buffer);
    let unnamed = picture.draw(below, buffer);
    caption(picture.legend(left.width.saturating_sub(4)), left, left.height.saturating_sub(1), buffer);
    if unnamed > 0 {
        caption_right(theme.muted(format!("■ {unnamed} unnamed")), left, 0, buffer);
    }
    picture.draw_costs(text_frame(theme, "Heaviest flows", right, buffer), buffer);
    caption(theme.muted("both directions added").into(), right, right.height.saturating_sub(1), buffer);
    Geometry::default()
}

pub fn story(Screen { snapshot, ui, .. }: Screen) -> String {
    if snapshot.instance.is_bridge() {
        return "Each way is as thick as its share of the pheromone, and each ● is an ant.".into();
    }
    let Some(map) = ui.floor_map(&snapshot.instance) else { return String::new() };
    let source = match map.fitting_error {
        None => "",
        _ if map.distances_first => " This file lists the distances first.",
        _ => " It is fitted to the distances.",
    };
    fidelity(map) + source
}
