//! The facilities beside the heatmap's rows, and its legend.

use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::{Heatmap, marks, shade, shading};
use crate::problem::Instance;
use crate::text::fitted;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{clip, put};
use crate::tui::state::CellGrid;

/// The columns that the facilities' labels would like, with a gap.
pub fn name_width(instance: &Instance, grid: CellGrid) -> u16 {
    let names = instance.row_names().filter(|_| grid.has_symbols());
    let widest = names.and_then(|names| names.iter().map(|name| name.width()).max());
    widest.unwrap_or(instance.size().to_string().len()).min(12) as u16 + 1
}

/// The first entry, and round numbers at least `gap` pixels apart, for cells of so many pixels.
pub fn landmarks(size: usize, pool: usize, pixels: u16, gap: usize) -> impl Iterator<Item = usize> {
    let fits = |step: &usize| step * usize::from(pixels) >= gap * pool;
    let step = [1, 5, 10, 25, 50, 100, 250].into_iter().find(fits).unwrap_or(500);
    (0..size).filter(move |index| *index == 0 || (index + 1) % step == 0)
}

pub fn label(theme: Theme, text: String, is_pointed_at: bool) -> Span<'static> {
    if is_pointed_at { theme.badge(Role::Accent, text) } else { theme.muted(text) }
}

pub fn draw_facilities(heatmap: Heatmap, grid: CellGrid, margin: Rect, buffer: &mut Buffer) {
    let Heatmap { instance, theme, pointer, .. } = heatmap;
    let (size, pointed) = (instance.size(), pointer.map(|(facility, _)| facility));
    if usize::from(margin.width) < size.to_string().len() {
        return;
    }
    for facility in
        landmarks(size, grid.pool, grid.cell.height, if grid.has_symbols() { 2 } else { 4 }).chain(pointed)
    {
        let has_names = grid.has_symbols() && margin.width >= 4;
        let name = if has_names { instance.row_label(facility) } else { (facility + 1).to_string() };
        let name = format!("{:>digits$}", clip(&name, margin.width.into()), digits = size.to_string().len());
        let cell = grid.characters(facility / grid.pool, 0);
        let row = cell.y + cell.height.saturating_sub(1) / 2 - margin.y;
        put(Line::from(label(theme, name, pointed == Some(facility))).right_aligned(), margin, row, buffer);
    }
}

/// The marks, then the scale.
pub fn legend(heatmap: Heatmap, grid: CellGrid, width: u16) -> [Line<'static>; 2] {
    [marks::legend(heatmap, grid, width), scale(heatmap, width)]
}

fn scale(Heatmap { side, theme, .. }: Heatmap, width: u16) -> Line<'static> {
    let [(first, least), (second, most)] = shading::ends(&side.pheromone);
    let swatch =
        |level| if theme.has_color() { " ".bg(theme.heat(level)) } else { shade(level).to_string().into() };
    let (first, second) = if width < 21 && !second.is_empty() { ("min ", "max ") } else { (first, second) };
    let digits = if width >= 44 { 9 } else { 5 };
    // Without limits the numbers grow during a run, so they get fixed room and the bar keeps its length.
    let numbers = if second.is_empty() {
        2 * digits + 2
    } else {
        fitted(least, digits).len() + fitted(most, digits).len()
    };
    let text_width = first.width() + second.width() + numbers + 2;
    let (steps, end) = if least == most && second.is_empty() {
        (2, " everywhere".into())
    } else {
        let steps = usize::from(width).saturating_sub(text_width).clamp(2, 24);
        (steps, format!(" {second}{}", fitted(most, digits)))
    };
    let mut line = Line::from(theme.muted(format!("{first}{} ", fitted(least, digits))));
    line.extend(shading::legend(&side.pheromone, steps).map(swatch));
    line + theme.muted(end)
}
