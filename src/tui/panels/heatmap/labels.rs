//! What surrounds the heatmap: names in its margins, and its legend.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Color, Style, Stylize};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{Grid, Heatmap, Marks, shade, shading};
use crate::qap::Instance;
use crate::text::grouped;
use crate::tui::look::Role;
use crate::tui::panels::paint::{clip, joined, put, put_at};

pub fn best_symbol(odd_width: bool) -> &'static str {
    if odd_width { "[ ]" } else { "[]" }
}

pub fn ant_symbol(odd_width: bool) -> &'static str {
    if odd_width { "●" } else { "><" }
}

/// The columns that the facilities' labels would like, with a gap.
pub fn name_width(instance: &Instance, grid: Grid) -> u16 {
    let names = instance.parts().facility_names.as_ref().filter(|_| grid.has_symbols() && grid.pool == 1);
    let widest = names.and_then(|names| names.iter().map(|name| name.width()).max());
    widest.unwrap_or(instance.size().to_string().len()).min(12) as u16 + 1
}

pub fn draw(Heatmap { instance, theme, pointer, .. }: Heatmap, grid: Grid, area: Rect, buffer: &mut Buffer) {
    let size = instance.size();
    let place = |row: usize, column: usize| grid.characters(row / grid.pool, column / grid.pool);
    // Every entry is labelled if there is room, and otherwise the first and each round number.
    let labelled = |room_for_each: bool, gap: usize| {
        let fits = |step: &usize| step * usize::from(grid.zoom) >= gap * grid.pool;
        let step =
            if room_for_each { 1 } else { [5, 10, 25, 50, 100, 250].into_iter().find(fits).unwrap_or(500) };
        (0..size).filter(move |index| *index == 0 || (index + 1) % step == 0)
    };
    let digits = size.to_string().len();

    let margin = Rect { width: (grid.area.x - area.x).saturating_sub(1), ..area };
    let has_names = grid.has_symbols() && grid.pool == 1;
    for facility in labelled(has_names, 4).filter(|_| usize::from(margin.width) >= digits) {
        let name = if has_names && margin.width >= 4 {
            instance.facility_label(facility)
        } else {
            (facility + 1).to_string()
        };
        let label = Line::from(theme.span(Role::Muted, clip(&name, margin.width.into()))).right_aligned();
        let cell = place(facility, 0);
        put(label, margin, cell.y + cell.height.saturating_sub(1) / 2 - area.y, buffer);
    }

    let above = (grid.area.y - area.y).checked_sub(1);
    let centre = |location: usize, width: usize| {
        (place(0, location).x - area.x + grid.zoom / 2).saturating_sub(width as u16 / 2)
    };
    for location in labelled(usize::from(grid.zoom) > digits && grid.pool == 1, digits + 2) {
        let number = (location + 1).to_string();
        let column = centre(location, number.len()).min(area.width.saturating_sub(number.len() as u16));
        above
            .into_iter()
            .for_each(|row| put_at(theme.span(Role::Muted, &number), area, (column, row), buffer));
    }

    if let Some((facility, location)) = pointer {
        let cell = place(facility, 0);
        if let Some(column) = (grid.area.x - area.x).checked_sub(1) {
            put_at(
                theme.span(Role::Accent, "►"),
                area,
                (column, cell.y + cell.height.saturating_sub(1) / 2 - area.y),
                buffer,
            );
        }
        above
            .into_iter()
            .for_each(|row| put_at(theme.span(Role::Accent, "▼"), area, (centre(location, 1), row), buffer));
    }
}

/// The marks, then the scale.
pub fn legend(heatmap: Heatmap, grid: Grid, width: u16) -> [Line<'static>; 2] {
    [marks(heatmap, grid, width), scale(heatmap, width)]
}

fn marks(Heatmap { theme, marks, .. }: Heatmap, grid: Grid, width: u16) -> Line<'static> {
    let entry = |symbol: Span<'static>, name: &str| {
        Line::from(vec![symbol, theme.span(Role::Muted, format!(" {name}"))])
    };
    let swatch = |color: Color| Span::styled("■", Style::new().fg(color));
    let odd = grid.zoom % 2 == 1;
    let (best, ant) = match marks {
        Marks::None => return theme.span(Role::Muted, "facility ↓  location →").into(),
        _ if !grid.has_symbols() => (swatch(theme.best_pixel(1.0)), swatch(theme.ant_pixel())),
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
