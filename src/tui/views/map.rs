//! The problem itself: an assignment on a map with what its heaviest flows cost, or a tour's trails.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;

use crate::tui::keys::Action;
use crate::tui::paint::{caption, caption_right, frame, put, text_frame};
use crate::tui::panels::floor_map::{Picture, fidelity};
use crate::tui::panels::{bridge, trails};
use crate::tui::state::{Geometry, Screen};

pub fn draw_bridge(Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    bridge::draw(theme, &snapshot.instance, snapshot.side(), "The double bridge", area, buffer);
    Geometry::default()
}

pub fn draw_trails(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let halves = Layout::horizontal(vec![Fill(1); screen.snapshot.sides.len()]).split(area);
    let maps = halves.iter().enumerate().filter_map(|(side, &half)| trails::draw(screen, side, half, buffer));
    Geometry { maps: maps.collect(), ..Geometry::default() }
}

pub fn trails_story(Screen { ui, .. }: Screen) -> Option<String> {
    let key = ui.map_cursor.map(|_| Action::EditCity.key_name())?;
    Some(format!("{key} adds a city at the cursor, or removes the one there. So does a click."))
}

pub fn draw_floor(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let Screen { snapshot, ui, theme } = screen;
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

pub fn floor_story(Screen { snapshot, ui, .. }: Screen) -> Option<String> {
    let map = ui.floor_map(&snapshot.instance)?;
    let source = match map.fitting_error {
        None => "",
        _ if map.distances_first => " This file lists the distances first.",
        _ => " It is fitted to the distances.",
    };
    Some(fidelity(map) + source)
}
