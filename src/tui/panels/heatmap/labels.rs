//! What surrounds the heatmap: names in its margins, and its legend.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{Heatmap, marks, shade, shading};
use crate::qap::Instance;
use crate::text::fitted;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{clip, put, put_at};
use crate::tui::state::CellGrid;

/// The columns that the facilities' labels would like, with a gap.
pub fn name_width(instance: &Instance, grid: CellGrid) -> u16 {
    let names = instance.parts().facility_names.as_ref().filter(|_| grid.has_symbols());
    let widest = names.and_then(|names| names.iter().map(|name| name.width()).max());
    widest.unwrap_or(instance.size().to_string().len()).min(12) as u16 + 1
}

pub fn draw(heatmap: Heatmap, grid: CellGrid, area: Rect, buffer: &mut Buffer) {
    draw_facilities(heatmap, grid, Rect { width: (grid.area.x - area.x).saturating_sub(1), ..area }, buffer);
    // Pooled columns are not in the order of their numbers.
    if grid.area.y > area.y && grid.pool == 1 {
        draw_locations(heatmap, grid, Rect { y: grid.area.y - 1, height: 1, ..area }, buffer);
    }
}

/// The first entry, and round numbers at least `gap` pixels apart, for cells of so many pixels.
fn landmarks(size: usize, pool: usize, pixels: u16, gap: usize) -> impl Iterator<Item = usize> {
    let fits = |step: &usize| step * usize::from(pixels) >= gap * pool;
    let step = [1, 5, 10, 25, 50, 100, 250].into_iter().find(fits).unwrap_or(500);
    (0..size).filter(move |index| *index == 0 || (index + 1) % step == 0)
}

fn label(theme: Theme, text: String, is_pointed_at: bool) -> Span<'static> {
    if is_pointed_at { theme.badge(Role::Accent, text) } else { theme.muted(text) }
}

fn draw_facilities(
    Heatmap { instance, theme, pointer, .. }: Heatmap,
    grid: CellGrid,
    margin: Rect,
    buffer: &mut Buffer,
) {
    let (size, pointed) = (instance.size(), pointer.map(|(facility, _)| facility));
    if usize::from(margin.width) < size.to_string().len() {
        return;
    }
    for facility in
        landmarks(size, grid.pool, grid.cell.height, if grid.has_symbols() { 2 } else { 4 }).chain(pointed)
    {
        let has_names = grid.has_symbols() && margin.width >= 4;
        let name = if has_names { instance.facility_label(facility) } else { (facility + 1).to_string() };
        let name = format!("{:>digits$}", clip(&name, margin.width.into()), digits = size.to_string().len());
        let cell = grid.characters(facility / grid.pool, 0);
        let row = cell.y + cell.height.saturating_sub(1) / 2 - margin.y;
        put(Line::from(label(theme, name, pointed == Some(facility))).right_aligned(), margin, row, buffer);
    }
}

fn draw_locations(
    Heatmap { instance, theme, pointer, .. }: Heatmap,
    grid: CellGrid,
    row: Rect,
    buffer: &mut Buffer,
) {
    let (size, pointed) = (instance.size(), pointer.map(|(_, location)| location));
    let names: Vec<_> = (0..size).map(|location| instance.location_label(location)).collect();
    let has_names = names.iter().all(|name| name.width() < grid.cell.width.into());
    let digits = size.to_string().len();
    let centre = |location: usize| grid.characters(0, location).x - row.x + grid.cell.width / 2;
    let is_clear = |&location: &usize| {
        pointed.is_none_or(|other| usize::from(centre(other).abs_diff(centre(location))) > digits)
    };
    for location in landmarks(size, 1, grid.cell.width, digits + 1).filter(is_clear).chain(pointed) {
        let text = if has_names { names[location].clone() } else { (location + 1).to_string() };
        let width = text.width() as u16;
        let column = centre(location).saturating_sub(width / 2).min(row.width.saturating_sub(width));
        put_at(label(theme, text, pointed == Some(location)), row, (column, 0), buffer);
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
        (
            usize::from(width).saturating_sub(text_width).clamp(2, 24),
            format!(" {second}{}", fitted(most, digits)),
        )
    };
    let mut line = Line::from(theme.muted(format!("{first}{} ", fitted(least, digits))));
    line.extend(shading::legend(&side.pheromone, steps).map(swatch));
    line + theme.muted(end)
}
