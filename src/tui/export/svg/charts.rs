//! The picture's three charts.

use std::ops::Range;

use anyhow::Result;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::{Area, color, font};
use crate::live::{Bucket, Series, Snapshot};
use crate::text::grouped;
use crate::tui::look::Role;
use crate::tui::panels::charts::{Axis, cost_range};
use crate::tui::panels::scoreboard::SIDES;
use crate::tui::state::Ui;
use crate::tui::words::{CHANGE, IMPROVEMENT, STAGNATION, compact};

type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

pub fn draw(snapshot: &Snapshot, ui: &Ui, area: &Area) -> Result<()> {
    let axis = Axis::of(snapshot, ui.period);
    let series: Vec<_> = snapshot.sides.iter().map(|side| axis.series(side)).collect();
    let (top, rest) = area.split_vertically(440);
    let (middle, bottom) = rest.split_vertically(130);
    draw_costs(snapshot, ui, axis, &series, &top)?;

    let role = |side: usize, alone| if series.len() > 1 { SIDES[side].1 } else { alone };
    let most_r =
        series.iter().flat_map(|series| &series.buckets).map(|bucket| bucket.r.1).max().unwrap_or(1).max(4);
    let mut r = chart(&middle, "r", axis, 0.0..most_r as f64, 3, &|r| compact(*r, 1.0), false)?;
    let mut share =
        chart(&bottom, "τ on the best", axis, 0.0..100.0, 3, &|share| format!("{share:.0}%"), true)?;
    for (side, series) in series.iter().enumerate() {
        let rs = steps(series, |bucket| [bucket.r.1 as f64; 2]);
        r.draw_series(LineSeries::new(rs, color(role(side, Role::Stagnation)).stroke_width(3)))?;
        let shares =
            steps(series, |bucket| [bucket.share.0, bucket.share.1].map(|share| 100.0 * f64::from(share)));
        share.draw_series(LineSeries::new(shares, color(role(side, Role::Share)).stroke_width(2)))?;
    }
    Ok(())
}

/// A line through each bucket, from one value at its start to another at its end.
fn steps(series: &Series, values: impl Fn(&Bucket) -> [f64; 2]) -> Vec<(f64, f64)> {
    series
        .spans()
        .flat_map(|(first, last, bucket)| [(first - 1) as f64, last as f64].into_iter().zip(values(bucket)))
        .collect()
}

fn chart<'a, 'b>(
    area: &'a Area<'b>,
    name: &str,
    axis: Axis,
    range: Range<f64>,
    labels: usize,
    label: &dyn Fn(&f64) -> String,
    is_lowest: bool,
) -> Result<Chart<'a, 'b>> {
    let mut chart = ChartBuilder::on(area)
        .margin(12)
        .margin_right(36)
        .y_label_area_size(110)
        .x_label_area_size(if is_lowest { 60 } else { 0 })
        .build_cartesian_2d(axis.start as f64..axis.end as f64, range)?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(RGBColor(228, 230, 236))
        .axis_style(color(Role::Frame))
        .label_style(font(24))
        .x_labels(7)
        .x_label_formatter(&|iteration| grouped(*iteration as u64))
        .x_desc("iteration")
        .y_labels(labels)
        .y_label_formatter(label)
        .y_desc(name)
        .draw()?;
    Ok(chart)
}

fn draw_costs(snapshot: &Snapshot, ui: &Ui, axis: Axis, series: &[Series], area: &Area) -> Result<()> {
    let instance = &snapshot.instance;
    let value = |cost| instance.amount(cost).approximate();
    let (low, high) = cost_range(snapshot, series, ui.zoom_on_best);
    // At the far end of 64 bits, two costs can be the same float.
    let span = (value(high) - value(low)).max(value(low).abs() * 1e-9);
    let (low, high) = (value(low), value(low) + span);
    let mark_height = |row: usize| low - span * 0.07 * (row + 1) as f64;
    let (legend_area, area) = area.split_vertically(64);
    let range = mark_height(series.len())..high + span * 0.03;
    let mut chart = chart(&area, "cost", axis, range, 6, &|cost| compact(*cost, span / 6.0), false)?;
    let mut legend = Vec::new();

    if let [only] = series {
        let extremes = only
            .spans()
            .map(|(_, last, bucket)| (last as f64, value(bucket.current.0), value(bucket.current.1)));
        for (x, least, most) in extremes.filter(|&(_, least, _)| least <= high) {
            let ink = color(Role::Ant).mix(0.5);
            if only.width == 1 {
                chart.plotting_area().draw(&Circle::new(
                    (x, least),
                    if only.buckets.len() <= 500 { 4 } else { 2 },
                    ink.filled(),
                ))?;
            } else {
                chart
                    .plotting_area()
                    .draw(&PathElement::new([(x, least), (x, most.min(high))], ink.mix(0.6)))?;
            }
        }
        legend.push((Role::Ant, "● current cost".to_string()));
    }
    if let Some(known) = instance.best_known() {
        let level = [axis.start, axis.end].map(|iteration| (iteration as f64, value(known.cost)));
        chart.draw_series(DashedLineSeries::new(level, 8, 6, color(Role::Muted).stroke_width(2)))?;
        legend.push((Role::Muted, format!("╌ {} {}", known.title(), instance.show(known.cost))));
    }
    for ghost in snapshot.sides.iter().filter_map(|side| side.ghost.as_ref()) {
        let corners = ghost.steps.windows(2).flat_map(|pair| [pair[0], (pair[1].0, pair[0].1)]);
        let corners =
            corners.map(|(iteration, cost)| (iteration.clamp(axis.start, axis.end) as f64, value(cost)));
        chart.draw_series(LineSeries::new(corners, color(Role::Ghost).stroke_width(2)))?;
        legend.push((Role::Ghost, "— without the change".into()));
    }
    for (side, (run, (letter, role))) in series.iter().zip(SIDES).enumerate() {
        chart.draw_series(LineSeries::new(
            steps(run, |bucket| [value(bucket.best); 2]),
            color(role).stroke_width(5 - 2 * side as u32),
        ))?;
        let name = if series.len() > 1 { format!("{letter}'s best") } else { "iteration-best".into() };
        let cost = run.buckets.last().map(|bucket| instance.show(bucket.best)).unwrap_or_default();
        legend.push((role, format!("━ {name} {cost}")));
        for (_, last, bucket) in run.spans() {
            let counts = [
                (STAGNATION, bucket.stagnations),
                (IMPROVEMENT, bucket.improvements),
                (CHANGE, bucket.changes),
            ];
            for ((symbol, role, _), _) in counts.into_iter().filter(|&(_, count)| count > 0) {
                let ink = color(role);
                let style = font(22).color(&ink).pos(Pos::new(HPos::Center, VPos::Center));
                chart.plotting_area().draw(&Text::new(
                    symbol.to_string(),
                    (last as f64, mark_height(side)),
                    style,
                ))?;
            }
        }
    }
    let marks =
        [IMPROVEMENT, STAGNATION, CHANGE].map(|(symbol, role, name)| (role, format!("{symbol} {name}")));
    for (row, entries) in (0..).zip([&legend[..], &marks]) {
        let mut x = 120;
        for (role, text) in entries {
            legend_area.draw_text(text, &font(24).color(&color(*role)), (x, 6 + 30 * row))?;
            x += 12 * text.chars().count() as i32 + 24;
        }
    }
    Ok(())
}
