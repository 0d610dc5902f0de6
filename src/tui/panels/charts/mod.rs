//! The charts: the cost and the algorithm's own figures, stacked on one iteration axis.

pub mod cost;
pub mod gauge;
mod picture;
mod stretches;

use itertools::Itertools;
pub use picture::{CostScale, Picture};
use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Constraint, Layout, Margin, Rect, Spacing};
pub use stretches::{Stretch, stretches};

use crate::live::{Series, Snapshot};
use crate::search::Gauge;
use crate::tui::look::Theme;
use crate::tui::paint::plot::Plot;
use crate::tui::paint::{caption, caption_at, put};
use crate::tui::state::{Axis, Screen, Timeline};
use crate::tui::words::compact;

/// The columns left of each plot, for its labels.
const GUTTER: u16 = 7;

/// What all the charts are drawn from, on screen and in a slide.
pub struct Charts<'a> {
    pub screen: Screen<'a>,
    pub axis: Axis,
    /// The iterations of each side that lie on the axis.
    pub series: Vec<Series>,
}

impl<'a> Charts<'a> {
    pub fn of(screen: Screen<'a>) -> Self {
        let axis = Axis::of(screen.snapshot, screen.ui.period);
        Self { screen, axis, series: screen.snapshot.sides.iter().map(|side| axis.series(side)).collect() }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strip {
    Cost,
    Gauge { side: usize, gauge: Gauge },
}

/// As many charts as there is height for.
pub fn draw(screen: Screen, area: Rect, buffer: &mut Buffer) -> Timeline {
    let (snapshot, each) = (screen.snapshot, area.height / screen.snapshot.sides.len() as u16);
    let mut strips = vec![(Strip::Cost, Fill(1))];
    for (side, gauge) in gauges(snapshot) {
        let (least_height, rows) = match gauge {
            Gauge::R => (14, (each / 10).min(5)),
            Gauge::ShareOnBest | Gauge::Rebuilt => (10, (each / 5).min(10)),
            Gauge::ChoicesLeft => (10, (each / 6).min(8)),
            Gauge::Disagreement => (14, (each / 6).min(8)),
        };
        if each >= least_height {
            strips.push((Strip::Gauge { side, gauge }, Length(rows + 2)));
        }
    }
    draw_strips(screen, &strips, area, buffer)
}

/// The gauges of each side, with the number of that side.
pub fn gauges(snapshot: &Snapshot) -> impl Iterator<Item = (usize, Gauge)> {
    snapshot
        .sides
        .iter()
        .enumerate()
        .flat_map(|(index, side)| side.family().gauges.map(|gauge| (index, gauge)))
}

pub fn draw_strips(
    screen: Screen,
    strips: &[(Strip, Constraint)],
    area: Rect,
    buffer: &mut Buffer,
) -> Timeline {
    let charts = &Charts::of(screen);
    let areas =
        Layout::vertical(strips.iter().map(|&(_, height)| height)).spacing(Spacing::Overlap(1)).split(area);
    for (&(strip, _), &area) in strips.iter().zip(areas.iter()) {
        match strip {
            Strip::Cost => cost::draw(charts, area, buffer),
            Strip::Gauge { side, gauge } => gauge::draw(charts, side, gauge, area, buffer),
        }
    }
    let plots = plot_area(area.inner(Margin::new(1, 0)));
    draw_ticks(screen.theme, "iter", charts.axis, area, plots, buffer);
    Timeline { area: plots, axis: charts.axis }
}

pub fn plot_area(inner: Rect) -> Rect {
    let [_, plot] = inner.layout(&Layout::horizontal([Length(GUTTER), Fill(1)]));
    plot
}

/// How many columns a picture needs, to fill `inner` beside its labels.
pub fn dots_across(inner: Rect) -> usize {
    2 * usize::from(plot_area(inner).width)
}

pub fn draw_layers(theme: Theme, picture: &Picture, inner: Rect, buffer: &mut Buffer) {
    let mut plot = Plot::new(plot_area(inner));
    picture.layers.iter().for_each(|layer| plot.paint(layer));
    plot.draw(theme, buffer);
}

fn draw_label(theme: Theme, text: &str, inner: Rect, row: u16, buffer: &mut Buffer) {
    let gutter = Rect { width: inner.width.min(GUTTER), ..inner };
    let text = format!("{text:>width$}", width = usize::from(GUTTER - 1));
    put(theme.muted(text), gutter, row, buffer);
}

/// The costs at the top, middle and bottom of a plot.
pub fn draw_cost_labels(theme: Theme, picture: &Picture, area: Rect, buffer: &mut Buffer) {
    let (low, high) = (picture.range.start, picture.range.end);
    let last_row = area.height.saturating_sub(1);
    let mut rows = vec![last_row, 0];
    if area.height >= 7 {
        rows.push(last_row / 2);
    }
    let label = |row: u16| {
        let cost =
            if row == last_row { low } else { high - (high - low) * f64::from(row) / f64::from(last_row) };
        (row, compact(cost, (high - low) / 4.0))
    };
    // Costs that differ only in their last digits may not be told apart in a label.
    for (row, text) in rows.into_iter().map(label).unique_by(|(_, text)| text.clone()) {
        draw_label(theme, &text, area, row, buffer);
    }
}

/// `2500k`, `3M`: exact, for a number that ends in zeros.
fn round_count(count: u64) -> String {
    let units = [(1_000_000_000, "G"), (1_000_000, "M"), (1000, "k")];
    let unit = units.into_iter().find(|&(unit, _)| count > 0 && count.is_multiple_of(unit));
    unit.map_or(count.to_string(), |(unit, suffix)| format!("{}{suffix}", count / unit))
}

/// On the bottom border. A tick that finds no room is left out.
pub fn draw_ticks(theme: Theme, name: &str, axis: Axis, area: Rect, plots: Rect, buffer: &mut Buffer) {
    let bottom = area.height.saturating_sub(1);
    caption(theme.muted(name).into(), area, bottom, buffer);
    for tick in axis.ticks((plots.width / (8 + axis.end.ilog10() as u16).min(14)).min(8).into()) {
        let text = if axis.end - axis.start >= 1_000_000 { round_count(tick) } else { tick.to_string() };
        let width = text.len() as u16 + 2;
        let centre = plots.x - area.x + axis.position(tick, plots.width.into()) as u16;
        let left = centre.saturating_sub(width / 2).max(GUTTER + 1).min(area.width.saturating_sub(width + 1));
        caption_at(theme.muted(text).into(), area, (left, bottom), buffer);
    }
}
