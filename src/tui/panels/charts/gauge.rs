//! The chart of one of an algorithm's own figures.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{Charts, draw_label, plot_area};
use crate::live::Series;
use crate::search::Gauge;
use crate::text::{fitted, percent};
use crate::tui::look::Role;
use crate::tui::paint::plot::{Pen, Plot};
use crate::tui::paint::{bar, caption_right, first_fitting, frame, legend_entry};
use crate::tui::state::Screen;
use crate::tui::words::{SIDES, gauge_title, side_prefix};

const REBUILT: Pen = Pen::Dots(Role::Ant);

/// The values at the bottom and the top of a gauge's chart. Two sides share them.
pub fn extent(gauge: Gauge, size: usize, series: &[Series]) -> (f64, f64) {
    let ranges = series.iter().flat_map(|series| &series.buckets).filter_map(|bucket| bucket.range_of(gauge));
    match gauge {
        Gauge::R => (0.0, ranges.map(|(_, most)| most).fold(4.0, f64::max)),
        Gauge::ShareOnBest | Gauge::Disagreement => (0.0, 1.0),
        Gauge::Rebuilt => (0.0, size as f64),
        Gauge::ChoicesLeft => (1.0, size.max(2) as f64),
    }
}

pub fn draw(charts: &Charts, side: usize, gauge: Gauge, area: Rect, buffer: &mut Buffer) {
    let &Charts { screen: screen @ Screen { snapshot, theme, .. }, axis, ref series } = charts;
    let size = snapshot.instance.size();
    let role = match gauge {
        _ if snapshot.is_comparing() => SIDES[side].1,
        Gauge::R => Role::R,
        Gauge::ChoicesLeft => Role::Change,
        _ => Role::Share,
    };
    let inner = draw_frame(screen, side, (gauge, role), area, buffer);

    // The lowest and highest point in each of so many columns.
    let heights = |gauge, columns: usize| -> Vec<_> {
        let (bottom, top) = extent(gauge, size, series);
        let height = |value| (value - bottom) / (top - bottom);
        let ranges = axis.columns(&series[side], columns).into_iter().map(|bucket| bucket?.range_of(gauge));
        ranges.map(|range| range.map(|(least, most)| (height(least), height(most)))).collect()
    };
    let inside = plot_area(inner);
    if gauge == Gauge::R {
        for (column, heights) in (0..).zip(heights(gauge, inside.width.into())) {
            if let Some((_, high)) = heights {
                bar(high, theme.style(Role::R), inside, column, buffer);
            }
        }
    } else {
        let mut plot = Plot::new(inside);
        if gauge == Gauge::ShareOnBest {
            // Of the iterations in a column, the one that came nearest to a reset.
            for (x, heights) in (0..).zip(heights(Gauge::Rebuilt, plot.width() as usize)) {
                if let Some((_, nearest)) = heights {
                    plot.dot(x, plot.y(nearest), REBUILT);
                }
            }
        }
        let heights = heights(gauge, plot.width() as usize);
        // In a single row, a thick line would have only two heights.
        let pen = if inside.height > 1 { Pen::Thick(role, '*') } else { Pen::Thin(role, '*') };
        plot.curve(|x| heights[x as usize], pen);
        plot.draw(theme, buffer);
    }

    let (bottom, top) = extent(gauge, size, series);
    let label = |value| if gauge.is_share() { percent(value) } else { fitted(value, 4) };
    if inner.height == 1 {
        draw_label(theme, &format!("{bottom}–{}", label(top)), inner, 0, buffer);
    } else {
        draw_label(theme, &label(top), inner, 0, buffer);
        draw_label(theme, &label(bottom), inner, inner.height.saturating_sub(1), buffer);
    }
}

/// The title and the present values. Returns the space inside.
fn draw_frame(
    Screen { snapshot, theme, .. }: Screen,
    side: usize,
    (gauge, role): (Gauge, Role),
    area: Rect,
    buffer: &mut Buffer,
) -> Rect {
    let letter = side_prefix(snapshot, side);
    let title = format!("{letter}{}", gauge_title(gauge, &snapshot.sides[side], &snapshot.instance));
    let now = |gauge| snapshot.sides[side].gauge(gauge).filter(|_| snapshot.iteration() > 0);
    let (title, reading) = match (now(gauge), now(Gauge::Rebuilt)) {
        (Some(share), Some(rebuilt)) if gauge == Gauge::ShareOnBest => {
            let titles = [title, format!("{letter}Pheromone on best"), format!("{letter}τ on best")];
            let titles = titles.map(|title| format!("{title}: {}", percent(share)));
            let rebuilt = format!("ant rebuilt {}", percent(rebuilt / snapshot.instance.size() as f64));
            let title = first_fitting(titles, area.width.saturating_sub(26));
            (title, Some(legend_entry(theme, REBUILT.sample(theme), &rebuilt)))
        }
        (value, _) => (title, value.map(|value| theme.span(role, gauge.show(value)).into())),
    };
    let inner = frame(theme, &title, area, buffer);
    if let Some(reading) = reading {
        caption_right(reading, area, 0, buffer);
    }
    inner
}
