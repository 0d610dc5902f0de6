//! The heatmap at full size, with a cursor that reads out one cell.

use itertools::Itertools;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;

use crate::live::Snapshot;
use crate::search::Solution;
use crate::text::{counted, percent, real};
use crate::tui::look::Role;
use crate::tui::paint::{put_lines, reading, text_frame, wrapped};
use crate::tui::panels::bridge;
use crate::tui::panels::choice::Choice;
use crate::tui::panels::heatmap::{Heatmap, legend, name_width};
use crate::tui::state::{Geometry, Screen};

pub fn draw_bridge(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let Screen { snapshot, ui, theme } = screen;
    let [picture, chances] = area.layout(&Layout::vertical([Fill(1), Length(5)]));
    bridge::draw(theme, &snapshot.instance, snapshot.side(), "Pheromone", picture, buffer);
    Choice::open(&snapshot.side().pheromone, (0, ui.cursor.1)).draw_panel(screen, chances, buffer);
    Geometry::default()
}

pub fn draw_matrix(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let Screen { snapshot: snapshot @ Snapshot { instance, .. }, ui, theme } = screen;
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
        lines.extend(heatmap.side.scene.leader().map(|_| theme.muted("columns are reordered").into()));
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
    let (instance, scene, cell @ (row, column)) = (&snapshot.instance, &snapshot.side().scene, ui.cursor);
    let (shape, words) = (instance.shape(), instance.words());
    let ants = scene.ants.iter().filter(|ant| ant.uses(shape, cell)).count();
    let who = if scene.ants.len() == 1 { "ant".into() } else { counted(ants as u64, "ant") };
    let is_in =
        |solution: &Option<Solution>| solution.as_ref().is_some_and(|own| shape.uses(&own.columns, cell));
    let users =
        [(is_in(&scene.best), "best"), (is_in(&scene.best_since_restart), "since restart"), (ants > 0, &who)];
    let users = users.iter().filter(|(uses_it, _)| *uses_it).map(|(_, name)| name).join(", ");
    let used_by = if users.is_empty() { format!("no {}", words.solution) } else { users };
    let mut lines = vec![
        reading(theme, &format!("{:<8}", words.row_heading), instance.row_label(row)),
        reading(theme, &format!("{:<8}", words.column_heading), instance.column_label(column)),
    ];
    let has_cell = shape.has_cell(cell);
    let shown = |text: String| if has_cell { text } else { "–".into() };
    for (name, factor) in choice.factor_names().iter().zip(choice.factors(column)) {
        lines.push(reading(theme, &format!("{name:<8}"), shown(real(factor))));
    }
    lines.push(reading(theme, "chance  ", shown(percent(choice.chance(column)))));
    lines.push(reading(theme, "used by ", used_by));
    let weight = choice.factor_names().last().unwrap_or(&"");
    let note = match choice.weights[column] {
        _ if !has_cell => "No edge leads from a city to itself.".into(),
        None => "This city is no candidate, so it is never drawn from here.".into(),
        Some(_) => format!("The chance is {weight} over {}.", words.whole_offer),
    };
    let note = wrapped(&note, width);
    lines.extend(note.into_iter().map(|line| line.style(theme.style(Role::Muted)).not_bold()));
    lines
}
