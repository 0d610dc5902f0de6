//! The chart of one of an algorithm's own figures.

use ratatui::prelude::*;

use super::{Charts, Picture, dots_across, draw_label, draw_layers, plot_area};
use crate::live::{Series, Snapshot};
use crate::search::Gauge;
use crate::text::{fitted, percent};
use crate::tui::look::Role;
use crate::tui::paint::plot::{Columns, Layer, Pen, filled};
use crate::tui::paint::{bar, caption_right, first_fitting, frame, legend_entry};
use crate::tui::state::Screen;
use crate::tui::words::{SIDES, gauge_title, side_prefix};

const REBUILT: Pen = Pen::Dots(Role::Ant);

/// The gauge's curve for each of these sides.
pub fn picture(charts: &Charts, gauge: Gauge, sides: &[usize], columns: usize) -> Picture {
    let &Charts { screen: Screen { snapshot, .. }, axis, ref series } = charts;
    let heights = |side: usize, gauge| -> Columns {
        let (bottom, top) = extent(gauge, snapshot.instance.size(), series);
        let height = |value| (value - bottom) / (top - bottom);
        let ranges = axis.columns(&series[side], columns).into_iter().map(|bucket| bucket?.range_of(gauge));
        ranges.map(|range| range.map(|(least, most)| (height(least), height(most)))).collect()
    };
    let mut layers = Vec::new();
    if let (Gauge::ShareOnBest, &[side]) = (gauge, sides) {
        // Of the iterations in a column, the one that came nearest to a reset.
        let dots = filled(&heights(side, Gauge::Rebuilt)).map(|(column, _, most)| (column, most)).collect();
        layers.push(Layer::Dots(REBUILT, dots, None));
    }
    for &side in sides {
        layers.push(Layer::Curve(Pen::Thick(role(snapshot, side, gauge), '*'), heights(side, gauge)));
    }
    let (bottom, top) = extent(gauge, snapshot.instance.size(), series);
    Picture { axis, columns, range: bottom..top, layers }
}

/// The values at the bottom and the top of a gauge's chart. Two sides share them.
fn extent(gauge: Gauge, size: usize, series: &[Series]) -> (f64, f64) {
    let ranges = series.iter().flat_map(|series| &series.buckets).filter_map(|bucket| bucket.range_of(gauge));
    match gauge {
        Gauge::R => (0.0, ranges.map(|(_, most)| most).fold(4.0, f64::max)),
        Gauge::ShareOnBest | Gauge::Disagreement => (0.0, 1.0),
        Gauge::Rebuilt => (0.0, size as f64),
        Gauge::ChoicesLeft => (1.0, size.max(2) as f64),
    }
}

fn role(snapshot: &Snapshot, side: usize, gauge: Gauge) -> Role {
    match gauge {
        _ if snapshot.is_comparing() => SIDES[side].1,
        Gauge::R => Role::R,
        Gauge::ChoicesLeft => Role::Change,
        _ => Role::Share,
    }
}

pub fn draw(charts: &Charts, side: usize, gauge: Gauge, area: Rect, buffer: &mut Buffer) {
    let (theme, inner) = (charts.screen.theme, draw_frame(charts.screen, side, gauge, area, buffer));
    // So few rows show a whole number better as bars, each a character wide.
    let columns = if gauge == Gauge::R { plot_area(inner).width.into() } else { dots_across(inner) };
    let mut picture = picture(charts, gauge, &[side], columns);
    if let (Gauge::R, [Layer::Curve(_, heights)]) = (gauge, &picture.layers[..]) {
        for (column, _, high) in filled(heights) {
            bar(high, theme.style(Role::R), plot_area(inner), column as u16, buffer);
        }
    } else {
        // In a single row, a thick line would have only two heights.
        if let (1, Some(Layer::Curve(pen, _))) = (inner.height, picture.layers.last_mut()) {
            *pen = Pen::Thin(pen.role(), '*');
        }
        draw_layers(theme, &picture, inner, buffer);
    }

    let (bottom, top) = (picture.range.start, picture.range.end);
    let label = |value| if gauge.is_share() { percent(value) } else { fitted(value, 4) };
    if inner.height == 1 {
        draw_label(theme, &format!("{bottom}–{}", label(top)), inner, 0, buffer);
    } else {
        draw_label(theme, &label(top), inner, 0, buffer);
        draw_label(theme, &label(bottom), inner, inner.height.saturating_sub(1), buffer);
    }
}

/// The title and the present values. Returns the space inside.
fn draw_frame(screen: Screen, side: usize, gauge: Gauge, area: Rect, buffer: &mut Buffer) -> Rect {
    let (Screen { snapshot, theme, .. }, role) = (screen, role(screen.snapshot, side, gauge));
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
