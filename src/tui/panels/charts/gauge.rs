//! The chart of one of an algorithm's own figures.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::{draw_label, plot_area};
use crate::live::Series;
use crate::search::{Family, Unit};
use crate::text::{fitted, percent};
use crate::tui::look::Role;
use crate::tui::paint::plot::{Pen, Plot};
use crate::tui::paint::{bar, caption, frame};
use crate::tui::state::{Axis, Screen};
use crate::tui::words::SIDES;

/// The values at the bottom and the top of a gauge's chart. Two sides share them.
pub fn extent(family: &Family, gauge: usize, size: usize, series: &[Series]) -> (f64, f64) {
    let own = series.iter().flat_map(|series| &series.buckets).filter(|bucket| bucket.family == family);
    match family.gauges[gauge].unit {
        Unit::Level => (0.0, own.map(|bucket| bucket.gauges[gauge].1).fold(4.0, f64::max)),
        Unit::Share => (0.0, 1.0),
        Unit::Locations => (1.0, size.max(2) as f64),
    }
}

pub fn draw(
    Screen { snapshot, theme, .. }: Screen,
    axis: Axis,
    series: &[Series],
    (side, index): (usize, usize),
    area: Rect,
    buffer: &mut Buffer,
) {
    let family = snapshot.sides[side].family();
    let gauge = family.gauges[index];
    let (title, role) = match (snapshot.is_comparing(), gauge.unit) {
        (true, _) => (format!("{}: {}", SIDES[side].0, gauge.title), SIDES[side].1),
        (false, Unit::Level) => (gauge.title.into(), Role::Level),
        (false, Unit::Share) => (gauge.title.into(), Role::Share),
        (false, Unit::Locations) => (gauge.title.into(), Role::Change),
    };
    let inner = frame(theme, &title, area, buffer);
    if snapshot.iteration() > 0 {
        let now = gauge.show(snapshot.sides[side].moment.gauges[index]);
        caption(Line::from(theme.span(role, now)).right_aligned(), area, 0, buffer);
    }

    let (bottom, top) = extent(family, index, snapshot.instance.size(), series);
    let mut plot = Plot::new(plot_area(inner));
    let heights = |columns: usize| -> Vec<_> {
        let own = axis
            .columns(&series[side], columns)
            .into_iter()
            .map(|bucket| bucket.filter(|bucket| bucket.family == family));
        let height = |value| (value - bottom) / (top - bottom);
        own.map(|bucket| {
            bucket.map(|bucket| (height(bucket.gauges[index].0), height(bucket.gauges[index].1)))
        })
        .collect()
    };
    if gauge.unit == Unit::Level {
        let bars = plot_area(inner);
        for (column, (_, high)) in
            (0..).zip(heights(bars.width.into())).filter_map(|(column, found)| Some((column, found?)))
        {
            bar(high, theme.style(Role::Level), bars, column, buffer);
        }
    } else {
        let heights = heights(plot.width() as usize);
        plot.curve(|x| heights[x as usize], Pen::Thick(role, '*'));
        plot.draw(theme, buffer);
    }

    let label = |value| if gauge.unit == Unit::Share { percent(value) } else { fitted(value, 4) };
    if inner.height == 1 {
        draw_label(theme, &format!("{bottom}–{}", label(top)), inner, 0, buffer);
    } else {
        draw_label(theme, &label(top), inner, 0, buffer);
        draw_label(theme, &label(bottom), inner, inner.height.saturating_sub(1), buffer);
    }
}
