//! The locations above the heatmap's columns: by name where that fits, and otherwise by number.

use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::Heatmap;
use super::labels::{label, landmarks};
use crate::problem::Instance;
use crate::tui::paint::{clip, put_at};
use crate::tui::state::CellGrid;

/// A name is not cut shorter than this.
const LEAST_NAME: usize = 4;

/// On how many rows the names take turns, so that each has that many cells' width. `None` if they do not fit.
fn turns(instance: &Instance, grid: CellGrid, rows_to_spare: u16) -> Option<u16> {
    let names = instance.short_column_names().filter(|_| grid.has_symbols())?;
    let (widest, width) = (names.iter().map(|name| name.width()).max()?, usize::from(grid.cell.width));
    let turns = if widest < width || (rows_to_spare < 2 && LEAST_NAME < width) { 1 } else { 2 };
    (widest.min(LEAST_NAME) < usize::from(turns) * width).then_some(turns)
}

/// How many of the rows to spare the headings take. With too few, every other name is left out.
/// Numbers ask for a row only above large cells, which can spare it.
pub fn rows(instance: &Instance, grid: CellGrid, to_spare: u16) -> u16 {
    turns(instance, grid, to_spare)
        .unwrap_or((grid.has_symbols() && grid.cell.height >= 3).into())
        .min(to_spare)
}

/// `above` is all the room above the cells.
pub fn draw(heatmap: Heatmap, grid: CellGrid, above: Rect, buffer: &mut Buffer) {
    let Heatmap { instance, theme, pointer, .. } = heatmap;
    let (Some(turns), Some(names)) = (turns(instance, grid, above.height), instance.short_column_names())
    else {
        return draw_numbers(heatmap, grid, Rect { y: grid.area.y - 1, height: 1, ..above }, buffer);
    };
    let pointed = pointer.map(|(_, location)| location);
    // The one that is pointed at is never left out.
    let first_turn = pointed.filter(|_| above.height < turns).unwrap_or(0);
    let mut first_free = [0, 0];
    for (location, name) in names.into_iter().enumerate() {
        let turn = (first_turn + location) % usize::from(turns);
        let Some(row) = (above.height - 1).checked_sub(turn as u16) else { continue };
        let name = clip(name, usize::from(turns * grid.cell.width - 1));
        let column = centred(&name, location, grid, above).max(first_free[turn]);
        first_free[turn] = column + name.width() as u16 + 1;
        put_at(label(theme, name, pointed == Some(location)), above, (column, row), buffer);
    }
}

/// A name that is pointed at stands there alone, since a sentence uses it.
fn draw_numbers(heatmap: Heatmap, grid: CellGrid, row: Rect, buffer: &mut Buffer) {
    let Heatmap { instance, theme, pointer, .. } = heatmap;
    let mut taken = 0..0;
    if let Some((_, location)) = pointer {
        if instance.column_names().is_some() {
            let (name, column) =
                (clip(&instance.column_label(location), 14), centred("↓", location, grid, row));
            let (column, text) = match column.checked_sub(name.width() as u16) {
                Some(left) => (left, format!("{name}↓")),
                None => (column, format!("↓{name}")),
            };
            return put_at(label(theme, text, true), row, (column, 0), buffer);
        }
        let number = (location + 1).to_string();
        let column = centred(&number, location, grid, row);
        taken = column..column + number.len() as u16;
        put_at(label(theme, number, true), row, (column, 0), buffer);
    }
    let size = instance.size();
    for location in landmarks(size, 1, grid.cell.width, size.to_string().len() + 1) {
        let number = (location + 1).to_string();
        let column = centred(&number, location, grid, row);
        if taken.is_empty() || column > taken.end || column + (number.len() as u16) < taken.start {
            put_at(label(theme, number, false), row, (column, 0), buffer);
        }
    }
}

/// The column of `area` at which a text starts, to stand over its location.
fn centred(text: &str, location: usize, grid: CellGrid, area: Rect) -> u16 {
    let (centre, width) =
        (grid.characters(0, location).x - area.x + grid.cell.width / 2, text.width() as u16);
    centre.saturating_sub(width / 2).min(area.width.saturating_sub(width))
}
