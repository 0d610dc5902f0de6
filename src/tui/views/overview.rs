//! The main view: charts, the pheromone and events.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size, Spacing};

use crate::tui::panels::heatmap::Heatmap;
use crate::tui::panels::{charts, events, trails};
use crate::tui::state::{Geometry, Screen};

/// The least that is worth giving the events, borders included.
const EVENT_ROWS: u16 = 5;
/// With less, the charts have no room for their present values.
const CHART_WIDTH: u16 = 40;

pub fn draw(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    if let Some(map) = screen.ui.city_map(&screen.snapshot.instance) {
        let for_charts = (area.width * 45 / 100).max(CHART_WIDTH.min(area.width / 2));
        let width = trails::snug_width(map, Size::new(area.width - for_charts, area.height));
        let [left, right] = area.layout(&Layout::horizontal([Fill(1), Length(width)]));
        let [chart_area, event_area] = charts_above_events(left);
        events::draw(screen, event_area, buffer);
        let maps = trails::draw(screen, screen.snapshot.focus, right, buffer).into_iter().collect();
        let timeline = Some(charts::draw(screen, chart_area, buffer));
        return Geometry { timeline, maps, ..Geometry::default() };
    }
    let heatmap = Heatmap::of(screen, screen.snapshot.focus);
    let widest = area.width * 46 / 100;
    let above_events = Size::new(widest, area.height.saturating_sub(EVENT_ROWS - 1));
    let full_height = Size::new(widest, area.height);
    // The events go under the charts if that lets the heatmap show every entry, or its symbols.
    let (tall, short) = (heatmap.fit_panel(full_height).0, heatmap.grid_above(2, above_events));
    let is_tall = tall.pool == 1 && tall.detail() > short.detail();

    let size =
        if is_tall { heatmap.snug_panel(tall, full_height) } else { heatmap.snug_panel(short, above_events) };

    let [left, right] = area.layout(&Layout::horizontal([Fill(1), Length(size.width)]));
    let (chart_area, heat_area, event_area) = if is_tall {
        let [chart_area, event_area] = charts_above_events(left);
        (chart_area, right, event_area)
    } else {
        let has_spare_row = area.height >= size.height + EVENT_ROWS + 3;
        let rows = [Length(size.height + u16::from(has_spare_row)), Fill(1)];
        let [heat_area, event_area] = right.layout(&Layout::vertical(rows).spacing(Spacing::Overlap(1)));
        (left, heat_area, event_area)
    };

    // Events below the heatmap need its bottom border for their title.
    let legend_rows = if is_tall { heatmap.fit_panel(heat_area.as_size()).1 } else { 2 };
    let grid = heatmap.draw_above_legend(legend_rows, "Pheromone", heat_area, buffer);
    events::draw(screen, event_area, buffer);
    let timeline = Some(charts::draw(screen, chart_area, buffer));
    Geometry { timeline, heatmap: grid, ..Geometry::default() }
}

fn charts_above_events(area: Rect) -> [Rect; 2] {
    let rows = if area.height >= 20 { (area.height / 5).max(EVENT_ROWS) } else { 0 };
    area.layout(&Layout::vertical([Fill(1), Length(rows)]))
}
