//! The charts: cost, r and the share of pheromone, stacked on one iteration axis.

mod cost;
mod timeline;

pub use cost::range as cost_range;
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Margin, Rect, Spacing};
use ratatui::text::Line;
pub use timeline::{Axis, Timeline};

use super::paint::{bar, caption, frame, put};
use super::plot::{Pen, Plot};
use super::scoreboard::SIDES;
use crate::live::{Bucket, Series};
use crate::tui::look::{Role, Theme};
use crate::tui::screen::Screen;
use crate::tui::words::{percent, short};

/// The columns left of each plot, for its labels.
const GUTTER: u16 = 7;

#[derive(Clone, Copy)]
enum Strip {
    Cost,
    R { side: usize },
    Share { side: usize },
}

pub fn draw(screen @ Screen { snapshot, ui, theme }: Screen, area: Rect, buffer: &mut Buffer) -> Timeline {
    let axis = Axis::of(snapshot, ui.period);
    let series: Vec<_> = snapshot.sides.iter().map(|side| axis.series(side)).collect();
    let (strips, heights): (Vec<_>, Vec<_>) = strips(area.height, series.len()).into_iter().unzip();
    let areas = Layout::vertical(heights).spacing(Spacing::Overlap(1)).split(area);
    let titled = |side: usize, title| {
        if series.len() > 1 { format!("{}: {title}", SIDES[side].0) } else { String::from(title) }
    };
    let most_r = series.iter().flat_map(|series| &series.buckets).map(|bucket| bucket.r.1).max().unwrap_or(1);

    for (strip, &area) in strips.into_iter().zip(areas.iter()) {
        match strip {
            Strip::Cost => cost::draw(screen, axis, &series, area, buffer),
            Strip::R { side } => {
                let inner = frame(theme, &titled(side, "r: rises with each stagnation"), area, buffer);
                draw_r(theme, axis, &series[side], most_r, inner, buffer);
            }
            Strip::Share { side } => {
                let inner = frame(theme, &titled(side, "Pheromone on the iteration-best"), area, buffer);
                let role = if series.len() > 1 { SIDES[side].1 } else { Role::Share };
                if area.width >= 45 {
                    let share = percent(snapshot.sides[side].share_on_best());
                    caption(Line::from(theme.span(role, share)).right_aligned(), area, 0, buffer);
                }
                draw_share(theme, axis, &series[side], role, inner, buffer);
            }
        }
    }
    let plots = plot_area(area.inner(Margin::new(1, 0)));
    draw_ticks(theme, axis, area, plots, buffer);
    Timeline { area: plots, axis }
}

/// The lesser charts give way when there is little height.
fn strips(height: u16, sides: usize) -> Vec<(Strip, Constraint)> {
    let each = height / sides as u16;
    let framed = |rows: u16| Constraint::Length(rows + 2);
    let mut strips = vec![(Strip::Cost, Constraint::Fill(1))];
    for side in 0..sides {
        if each >= 14 {
            strips.push((Strip::R { side }, framed((each / 10).min(5))));
        }
        if each >= 10 {
            strips.push((Strip::Share { side }, framed((each / 5).min(10))));
        }
    }
    strips
}

fn plot_area(inner: Rect) -> Rect {
    let [_, plot] = inner.layout(&Layout::horizontal([Constraint::Length(GUTTER), Constraint::Fill(1)]));
    plot
}

fn draw_label(theme: Theme, text: &str, inner: Rect, row: u16, buffer: &mut Buffer) {
    put(
        theme.span(Role::Muted, format!("{text:>width$}", width = usize::from(GUTTER - 1))),
        inner,
        row,
        buffer,
    );
}

fn draw_r(theme: Theme, axis: Axis, series: &Series, most: u64, inner: Rect, buffer: &mut Buffer) {
    let (area, top) = (plot_area(inner), most.max(4));
    for (column, bucket) in (0..).zip(axis.columns(series, area.width.into())) {
        if let Some(bucket) = bucket {
            bar(bucket.r.1 as f64 / top as f64, theme.style(Role::Level), area, column, buffer);
        }
    }
    draw_label(theme, "0", inner, inner.height.saturating_sub(1), buffer);
    let from = if inner.height == 1 { "0–" } else { "" };
    draw_label(theme, &format!("{from}{}", short(top)), inner, 0, buffer);
}

fn draw_share(theme: Theme, axis: Axis, series: &Series, role: Role, inner: Rect, buffer: &mut Buffer) {
    let mut plot = Plot::new(plot_area(inner));
    let extent = |bucket: &Bucket| (bucket.share.0.into(), bucket.share.1.into());
    for (x, y) in curve(&plot, axis, series, extent) {
        plot.stroke(x, y, Pen::Thick(role, '*'));
    }
    plot.draw(theme, buffer);
    draw_label(theme, "0%", inner, inner.height.saturating_sub(1), buffer);
    draw_label(theme, "100%", inner, 0, buffer);
}

/// The dots of an unbroken line through each column's `extent`, its low and high from 0 to 1.
fn curve(
    plot: &Plot,
    axis: Axis,
    series: &Series,
    extent: impl Fn(&Bucket) -> (f64, f64),
) -> Vec<(i32, i32)> {
    let mut dots = Vec::new();
    let mut previous = None;
    for (x, bucket) in (0..).zip(axis.columns(series, plot.width() as usize)) {
        let Some((low, high)) = bucket.as_ref().map(&extent) else { continue };
        let (top, bottom) = (plot.y(high), plot.y(low));
        let (last_top, last_bottom) = previous.replace((top, bottom)).unwrap_or((top, bottom));
        dots.extend((top.min(last_bottom + 1)..=bottom.max(last_top - 1)).map(|y| (x, y)));
    }
    dots
}

/// `2500k`, `3M`: exact, for a number that ends in zeros.
fn round_count(count: u64) -> String {
    let units = [(1_000_000_000, "G"), (1_000_000, "M"), (1000, "k")];
    let unit = units.into_iter().find(|&(unit, _)| count > 0 && count.is_multiple_of(unit));
    unit.map_or(count.to_string(), |(unit, suffix)| format!("{}{suffix}", count / unit))
}

fn draw_ticks(theme: Theme, axis: Axis, area: Rect, plots: Rect, buffer: &mut Buffer) {
    let bottom = area.height.saturating_sub(1);
    caption(theme.span(Role::Muted, "iter").into(), area, bottom, buffer);
    for tick in axis.ticks((plots.width / (8 + axis.end.ilog10() as u16).min(14)).min(8).into()) {
        let text = if axis.end - axis.start >= 1_000_000 { round_count(tick) } else { tick.to_string() };
        let width = text.len() as u16 + 4;
        let centre = plots.x + axis.position(tick, plots.width.into()) as u16;
        let left = centre
            .saturating_sub(width / 2)
            .max(plots.x.saturating_sub(2))
            .min(area.right().saturating_sub(width));
        caption(
            theme.span(Role::Muted, text).into(),
            Rect { x: left, width, ..area }.intersection(area),
            bottom,
            buffer,
        );
    }
}
