//! The heatmap at full size, with a cursor that reads out one cell.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};
use ratatui::style::Stylize;
use ratatui::text::Line;

use crate::search::Solution;
use crate::text::{counted, percent, real};
use crate::tui::look::Role;
use crate::tui::paint::{put_lines, reading, text_frame, wrapped};
use crate::tui::panels::bridge;
use crate::tui::panels::choice::Choice;
use crate::tui::panels::heatmap::{Heatmap, legend, name_width};
use crate::tui::state::{Geometry, Screen};

pub fn draw(screen @ Screen { snapshot, ui, theme }: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let instance = &snapshot.instance;
    if instance.is_bridge() {
        let [picture, chances] = area.layout(&Layout::vertical([Fill(1), Length(5)]));
        bridge::draw(theme, instance, snapshot.side(), "Pheromone", picture, buffer);
        Choice::open(&snapshot.side().pheromone, (0, ui.cursor.1)).draw_panel(screen, chances, buffer);
        return Geometry::default();
    }
    let heatmap = Heatmap {
        pointer: Some(ui.cursor),
        shows_cursor: true,
        prefers_numbers: true,
        ..Heatmap::of(screen, snapshot.focus)
    };
    let widest = area.width - (area.width / 3).min(34);
    let grid = heatmap.grid_in(Size::new(widest, area.height));
    let width =
        (grid.area.width + name_width(instance, grid) + 2).max(area.width.saturating_sub(70)).min(widest);
    let [picture, side] = area.layout(&Layout::horizontal([Length(width), Fill(1)]));
    let grid = heatmap.draw(picture, buffer);

    let choice = Choice::open(&heatmap.side.pheromone, ui.cursor);
    let mut lines = readout(screen, &choice, side.width.saturating_sub(4));
    lines.push(Line::default());
    lines.extend(legend(heatmap, grid, side.width.saturating_sub(4)));
    if grid.pool > 1 {
        lines.extend(heatmap.side.scene.leader().map(|_| theme.muted("locations are reordered").into()));
        lines.push(theme.muted(format!("a cell: the most of {0}×{0}", grid.pool)).into());
    }
    let rows = lines.len() as u16 + 2;
    let rows = if area.height >= rows + 5 { rows } else { area.height };
    let [top, bottom] = side.layout(&Layout::vertical([Length(rows), Fill(1)]));
    put_lines(lines, text_frame(theme, "Under the cursor", top, buffer), buffer);
    choice.draw_panel(screen, bottom, buffer);
    Geometry { heatmap: Some(grid), ..Geometry::default() }
}

fn readout(Screen { snapshot, ui, theme }: Screen, choice: &Choice, width: u16) -> Vec<Line<'static>> {
    let (instance, scene, (facility, location)) = (&snapshot.instance, &snapshot.side().scene, ui.cursor);
    let ants = scene.ants.iter().filter(|ant| ant.columns[facility] == Some(location)).count();
    let who = if scene.ants.len() == 1 { "ant".into() } else { counted(ants as u64, "ant") };
    let is_in =
        |solution: &Option<Solution>| solution.as_ref().is_some_and(|own| own.columns[facility] == location);
    let users =
        [(is_in(&scene.best), "best"), (is_in(&scene.best_since_restart), "since restart"), (ants > 0, &who)];
    let users = users.iter().filter(|(uses_it, _)| *uses_it).map(|(_, name)| name).join(", ");
    let used_by = if users.is_empty() { "no solution" } else { &users };
    let mut lines = vec![
        reading(theme, "facility", instance.row_label(facility)),
        reading(theme, "location", instance.column_label(location)),
    ];
    for (name, factor) in choice.factor_names().iter().zip(choice.factors(location)) {
        lines.push(reading(theme, &format!("{name:<8}"), real(factor)));
    }
    lines.push(reading(theme, "chance  ", percent(choice.chance(location))));
    lines.push(reading(theme, "used by ", used_by));
    let weight = choice.factor_names().last().unwrap_or(&"");
    let note =
        wrapped(&format!("The chance is {weight} over the row's sum, with every location free."), width);
    lines.extend(note.into_iter().map(|line| line.style(theme.style(Role::Muted)).not_bold()));
    lines
}
