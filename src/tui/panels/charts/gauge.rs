//! The chart of one of an algorithm's own figures.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{Charts, draw_label, plot_area};
use crate::live::Series;
use crate::search::Gauge;
use crate::text::{fitted, percent};
use crate::tui::look::Role;
use crate::tui::paint::plot::{Pen, Plot};
use crate::tui::paint::{bar, caption_right, frame};
use crate::tui::state::Screen;
use crate::tui::words::SIDES;

/// The values at the bottom and the top of a gauge's chart. Two sides share them.
pub fn extent(gauge: Gauge, size: usize, series: &[Series]) -> (f64, f64) {
    let ranges = series.iter().flat_map(|series| &series.buckets).filter_map(|bucket| bucket.range_of(gauge));
    match gauge {
        Gauge::R => (0.0, ranges.map(|(_, most)| most).fold(4.0, f64::max)),
        Gauge::ShareOnBest | Gauge::Disagreement => (0.0, 1.0),
        Gauge::ChoicesLeft => (1.0, size.max(2) as f64),
    }
}

pub fn draw(charts: &Charts, side: usize, gauge: Gauge, area: Rect, buffer: &mut Buffer) {
    let &Charts { screen: Screen { snapshot, theme, .. }, axis, ref series } = charts;
    let (title, role) = match gauge {
        _ if snapshot.is_comparing() => (format!("{}: {}", SIDES[side].0, gauge.title()), SIDES[side].1),
        Gauge::R => (gauge.title().into(), Role::R),
        Gauge::ShareOnBest | Gauge::Disagreement => (gauge.title().into(), Role::Share),
        Gauge::ChoicesLeft => (gauge.title().into(), Role::Change),
    };
    let inner = frame(theme, &title, area, buffer);
    if let Some(now) = snapshot.sides[side].gauges.get(gauge).filter(|_| snapshot.iteration() > 0) {
        caption_right(theme.span(role, gauge.show(now)), area, 0, buffer);
    }

    let (bottom, top) = extent(gauge, snapshot.instance.size(), series);
    let height = |value| (value - bottom) / (top - bottom);
    // The lowest and highest point in each of so many columns.
    let heights = |columns: usize| -> Vec<_> {
        let ranges = axis.columns(&series[side], columns).into_iter().map(|bucket| bucket?.range_of(gauge));
        ranges.map(|range| range.map(|(least, most)| (height(least), height(most)))).collect()
    };
    let inside = plot_area(inner);
    if gauge == Gauge::R {
        for (column, heights) in (0..).zip(heights(inside.width.into())) {
            if let Some((_, high)) = heights {
                bar(high, theme.style(Role::R), inside, column, buffer);
            }
        }
    } else {
        let mut plot = Plot::new(inside);
        let heights = heights(plot.width() as usize);
        plot.curve(|x| heights[x as usize], Pen::Thick(role, '*'));
        plot.draw(theme, buffer);
    }

    let label = |value| if gauge.is_share() { percent(value) } else { fitted(value, 4) };
    if inner.height == 1 {
        draw_label(theme, &format!("{bottom}–{}", label(top)), inner, 0, buffer);
    } else {
        draw_label(theme, &label(top), inner, 0, buffer);
        draw_label(theme, &label(bottom), inner, inner.height.saturating_sub(1), buffer);
    }
}
