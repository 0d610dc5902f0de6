//! The locations above the heatmap's columns: by name where that fits, and otherwise by number.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::Heatmap;
use super::labels::{label, landmarks};
use crate::qap::Instance;
use crate::tui::paint::{clip, put_at};
use crate::tui::state::CellGrid;

/// A name is not cut shorter than this.
const LEAST_NAME: usize = 4;

/// The names of the locations, without a first word that they all share: `Room A1` is `A1`.
pub fn short_names(instance: &Instance) -> Option<Vec<&str>> {
    let names = instance.parts().location_names.as_ref()?;
    let split: Option<Vec<_>> = names.iter().map(|name| name.split_once(' ')).collect();
    Some(match split.filter(|split| split.iter().map(|(first, _)| first).all_equal()) {
        Some(split) => split.into_iter().map(|(_, rest)| rest).collect(),
        None => names.iter().map(String::as_str).collect(),
    })
}

/// How many rows the names take, of those to spare. On two they take turns, and have twice the width.
/// With 0, they do not fit.
pub fn rows_of_names(instance: &Instance, grid: CellGrid, to_spare: u16) -> u16 {
    let names = short_names(instance).filter(|_| grid.has_symbols()).unwrap_or_default();
    let Some(widest) = names.iter().map(|name| name.width()).max() else { return 0 };
    let rows = if widest < grid.cell.width.into() { 1 } else { 2 }.min(to_spare);
    if widest.min(LEAST_NAME) < usize::from(rows * grid.cell.width) { rows } else { 0 }
}

/// `above` is all the room above the cells.
pub fn draw(
    heatmap @ Heatmap { instance, theme, pointer, .. }: Heatmap,
    grid: CellGrid,
    above: Rect,
    buffer: &mut Buffer,
) {
    let (pointed, rows) =
        (pointer.map(|(_, location)| location), rows_of_names(instance, grid, above.height));
    let Some(names) = short_names(instance).filter(|_| rows > 0) else {
        return draw_numbers(heatmap, grid, Rect { y: grid.area.y - 1, height: 1, ..above }, buffer);
    };
    let mut first_free = [0, 0];
    for (location, name) in names.into_iter().enumerate() {
        let (name, row) = (clip(name, usize::from(rows * grid.cell.width - 1)), location % usize::from(rows));
        let column = centred(&name, location, grid, above).max(first_free[row]);
        first_free[row] = column + name.width() as u16 + 1;
        put_at(
            label(theme, name, pointed == Some(location)),
            above,
            (column, above.height - 1 - row as u16),
            buffer,
        );
    }
}

/// The location that is pointed at still gets its name, since a sentence uses it.
fn draw_numbers(
    Heatmap { instance, theme, pointer, .. }: Heatmap,
    grid: CellGrid,
    row: Rect,
    buffer: &mut Buffer,
) {
    let mut taken = 0..0;
    if let Some((_, location)) = pointer {
        let name = clip(&instance.location_label(location), 14);
        let column = centred(&name, location, grid, row);
        taken = column..column + name.width() as u16;
        put_at(label(theme, name, true), row, (column, 0), buffer);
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
