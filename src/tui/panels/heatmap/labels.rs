//! What surrounds the heatmap: names in its margins, and its legend.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Color, Style, Stylize};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{CellGrid, Heatmap, Marks, shade, shading};
use crate::qap::Instance;
use crate::text::grouped;
use crate::tui::look::{Role, Theme};
use crate::tui::panels::paint::{clip, joined, put, put_at};

pub fn best_symbol(odd_width: bool) -> &'static str {
    if odd_width { "[ ]" } else { "[]" }
}

pub fn ant_symbol(odd_width: bool) -> &'static str {
    if odd_width { "●" } else { "><" }
}

/// The columns that the facilities' labels would like, with a gap.
pub fn name_width(instance: &Instance, grid: CellGrid) -> u16 {
    let names = instance.parts().facility_names.as_ref().filter(|_| grid.has_symbols() && grid.pool == 1);
    let widest = names.and_then(|names| names.iter().map(|name| name.width()).max());
    widest.unwrap_or(instance.size().to_string().len()).min(12) as u16 + 1
}

pub fn draw(heatmap: Heatmap, grid: CellGrid, area: Rect, buffer: &mut Buffer) {
    draw_facilities(heatmap, grid, Rect { width: (grid.area.x - area.x).saturating_sub(1), ..area }, buffer);
    if grid.area.y > area.y {
        draw_locations(heatmap, grid, Rect { y: grid.area.y - 1, height: 1, ..area }, buffer);
    }
}

/// The first entry, and round numbers at least `gap` pixels apart.
fn landmarks(size: usize, grid: CellGrid, gap: usize) -> impl Iterator<Item = usize> {
    let fits = |step: &usize| step * usize::from(grid.zoom) >= gap * grid.pool;
    let step = [1, 5, 10, 25, 50, 100, 250].into_iter().find(fits).unwrap_or(500);
    (0..size).filter(move |index| *index == 0 || (index + 1) % step == 0)
}

fn label(theme: Theme, text: String, is_pointed_at: bool) -> Span<'static> {
    if is_pointed_at { theme.badge(Role::Accent, text) } else { theme.span(Role::Muted, text) }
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
    let has_names = grid.has_symbols() && grid.pool == 1;
    for facility in landmarks(size, grid, if has_names { 2 } else { 4 }).chain(pointed) {
        let name = if has_names && margin.width >= 4 {
            instance.facility_label(facility)
        } else {
            (facility + 1).to_string()
        };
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
    let digits = size.to_string().len();
    let centre = |location: usize| grid.characters(0, location / grid.pool).x - row.x + grid.zoom / 2;
    let is_clear = |&location: &usize| {
        pointed.is_none_or(|other| usize::from(centre(other).abs_diff(centre(location))) > digits)
    };
    for location in landmarks(size, grid, digits + 1).filter(is_clear).chain(pointed) {
        let number = (location + 1).to_string();
        let width = number.len() as u16;
        let column = centre(location).saturating_sub(width / 2).min(row.width.saturating_sub(width));
        put_at(label(theme, number, pointed == Some(location)), row, (column, 0), buffer);
    }
}

/// The marks, then the scale.
pub fn legend(heatmap: Heatmap, grid: CellGrid, width: u16) -> [Line<'static>; 2] {
    [marks(heatmap, grid, width), scale(heatmap, width)]
}

fn marks(Heatmap { theme, marks, .. }: Heatmap, grid: CellGrid, width: u16) -> Line<'static> {
    let entry = |symbol: Span<'static>, name: &str| {
        Line::from(vec![symbol, theme.span(Role::Muted, format!(" {name}"))])
    };
    let swatch = |color: Color| Span::styled("■", Style::new().fg(color));
    let odd = grid.zoom % 2 == 1;
    let (best, ant) = match marks {
        Marks::None => return theme.span(Role::Muted, "facility ↓  location →").into(),
        _ if !grid.has_symbols() => (swatch(theme.best_pixel(1.0)), swatch(theme.ant_pixel(grid.pool > 2))),
        Marks::Deposits { .. } if grid.zoom == 2 => {
            return joined(
                [entry("+R".bold(), "best"), entry("+r".bold(), "ant"), entry("++".bold(), "both")],
                2,
            );
        }
        Marks::Deposits { r, best } => (format!("+{best}").bold(), format!("+{r}").bold()),
        Marks::Solutions | Marks::Building => (best_symbol(odd).bold(), ant_symbol(odd).bold()),
    };
    let ant_name = if marks == Marks::Solutions && width >= 44 { "ant, where it differs" } else { "ant" };
    joined([entry(best, if width >= 26 { "iteration-best" } else { "best" }), entry(ant, ant_name)], 2)
}

fn scale(Heatmap { scene, theme, .. }: Heatmap, width: u16) -> Line<'static> {
    let (least, most) = shading::extremes(&scene.pheromone);
    let swatch =
        |level| if theme.has_color() { " ".bg(theme.heat(level)) } else { shade(level).to_string().into() };
    // The bar keeps its length while the numbers beside it grow.
    let steps = if least == most { 2 } else { usize::from(width.saturating_sub(16).clamp(4, 24)) };
    let end = if least == most { " everywhere".into() } else { format!(" {:<5}", grouped(most)) };
    let mut line = Line::from(theme.span(Role::Muted, format!("τ {} ", grouped(least))));
    line.extend(shading::legend(&scene.pheromone, (least, most), steps).map(swatch));
    line + theme.span(Role::Muted, end)
}
