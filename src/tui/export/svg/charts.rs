//! The cost, the rows of marks, and the algorithm's own figures, on one iteration axis.

use anyhow::Result;
use plotters::prelude::*;

use super::page::{
    Area, CENTRE, Chart, GUTTER, LEFT, RIGHT, TOP_LEFT, chart, color, cost_label, draw_legend, font, ink,
    plot_width, stairs, text_width,
};
use crate::live::{Bucket, Series};
use crate::problem::Cost;
use crate::search::Gauge;
use crate::text::percent;
use crate::tui::look::Role;
use crate::tui::panels::charts::{Charts, CostScale, Stretch, cost, gauge, stretches};
use crate::tui::state::{Axis, Screen};
use crate::tui::words::{CHANGE, IMPROVEMENT, Mark, SIDES, STAGNATION, best_name, compact, stagnation_name};

const MARK_ROW: i32 = 24;

pub fn draw(screen @ Screen { snapshot, .. }: Screen, area: &Area) -> Result<()> {
    let charts = &Charts::of(screen);
    let mut families: Vec<_> = snapshot.sides.iter().map(|side| side.family()).collect();
    families.dedup();
    let gauge_height = area.dim_in_pixel().1 as i32 / if families.len() > 1 { 10 } else { 7 };
    let marks = mark_rows(screen, &charts.series);

    let height = area.dim_in_pixel().1 as i32 - 60 - 2 * families.len() as i32 * gauge_height;
    let (top, mut rest) = area.split_vertically(height);
    let changed = snapshot.changed_sides();
    let (costs, rows) = top.split_vertically(height - MARK_ROW * (marks.len() + changed.len()) as i32);
    draw_costs(charts, &costs)?;
    draw_marks(charts.axis, &marks, &rows)?;
    for (row, side) in (marks.len() as i32..).zip(changed) {
        draw_stretches(charts, side, &rows.margin(row * MARK_ROW, 0, 0, 0))?;
    }
    let gauges: Vec<_> = families.iter().flat_map(|family| family.gauges).collect();
    for (place, &gauge) in gauges.iter().enumerate() {
        let is_lowest = place + 1 == gauges.len();
        let (own, below) = rest.split_vertically(gauge_height + if is_lowest { 60 } else { 0 });
        draw_gauge(charts, gauge, is_lowest.then_some("iteration"), &own)?;
        rest = below;
    }
    Ok(())
}

fn draw_gauge(charts: &Charts, gauge: Gauge, axis_name: Option<&str>, area: &Area) -> Result<()> {
    let Charts { screen: Screen { snapshot, .. }, axis, series } = charts;
    let (bottom, top) = gauge::extent(gauge, snapshot.instance.size(), series);
    let label =
        |&value: &f64| if gauge.is_share() { percent(value) } else { compact(value, (top - bottom) / 2.0) };
    let below_name = area.margin(12, 0, 0, 0);
    let mut chart = chart(&below_name, (*axis, axis_name), (bottom..top, ""), 3, &label)?;
    for (side, run) in series.iter().enumerate() {
        let alone = if gauge.is_share() { Role::Share } else { Role::Change };
        let role = if series.len() > 1 { SIDES[side].1 } else { alone };
        let ranges: Vec<_> =
            run.spans().map(|(first, last, bucket)| Some((first, last, bucket.range_of(gauge)?))).collect();
        // The line breaks where an algorithm without this gauge ran.
        for stretch in ranges.split(Option::is_none).filter(|stretch| !stretch.is_empty()) {
            let ends = stretch
                .iter()
                .flatten()
                .flat_map(|&(first, last, (least, most))| [(first as f64, least), (last as f64, most)]);
            let points = if gauge == Gauge::R { stairs(ends) } else { ends.collect() };
            chart.draw_series(LineSeries::new(points, color(role).stroke_width(3)))?;
        }
    }
    if let (Gauge::ShareOnBest, [only]) = (gauge, &series[..]) {
        let (size, paint) = (snapshot.instance.size() as f64, color(Role::Ant).mix(0.5).filled());
        let nearest = |(_, last, bucket): (u64, u64, &Bucket)| {
            Some(Circle::new((last as f64, bucket.range_of(Gauge::Rebuilt)?.1 / size), 2, paint))
        };
        chart.draw_series(only.spans().filter_map(nearest))?;
        area.draw_text("● the ant itself rebuilt", &ink(22, color(Role::Ant), TOP_LEFT), (GUTTER + 160, 2))?;
    }
    Ok(area.draw_text(gauge.label(), &font(22), (GUTTER, 2))?)
}

fn draw_costs(&Charts { screen, axis, ref series }: &Charts, area: &Area) -> Result<()> {
    let snapshot = screen.snapshot;
    let instance = &snapshot.instance;
    let value = |cost| instance.amount(cost).approximate();
    let CostScale { low, high } = cost::scale(screen, series);
    // At the far end of 64 bits, two costs can be the same float.
    let span = (value(high) - value(low)).max(value(low).abs() * 1e-9);
    let area = draw_legend(&legend(screen, series), area)?;
    let range = value(low) - span * 0.03..value(low) + span * 1.03;
    let mut chart =
        chart(&area, (axis, None), (range, instance.nouns().cost), 6, &|cost| cost_label(*cost, span))?;

    if let [only] = &series[..] {
        draw_ants(only, high, value, &mut chart)?;
        let points: Vec<_> = only
            .spans()
            .map(|(_, last, bucket)| Some((last as f64, value(bucket.restart_best_if_worse()?.min(high)))))
            .collect();
        for round in points.split(Option::is_none).filter(|round| !round.is_empty()) {
            let line = stairs(round.iter().flatten().copied());
            chart.draw_series(LineSeries::new(line, color(Role::Share).stroke_width(3)))?;
        }
    }
    if let Some(known) = instance.best_known() {
        let level = [axis.start, axis.end].map(|iteration| (iteration as f64, value(known.cost)));
        chart.draw_series(DashedLineSeries::new(level, 8, 6, color(Role::Muted).stroke_width(2)))?;
    }
    for (side, run) in series.iter().enumerate() {
        let bests = stairs(run.spans().map(|(_, last, bucket)| (last as f64, value(bucket.best_cost))));
        chart.draw_series(LineSeries::new(bests, color(SIDES[side].1).stroke_width(6 - 3 * side as u32)))?;
    }
    for ghost in snapshot.sides.iter().filter_map(|side| side.ghost.as_ref()) {
        let steps = ghost
            .steps
            .iter()
            .map(|&(iteration, cost)| (iteration.clamp(axis.start, axis.end) as f64, value(cost)));
        chart.draw_series(LineSeries::new(stairs(steps), color(Role::Ghost).stroke_width(2)))?;
    }
    Ok(())
}

/// A dot for each ant or, once iterations are merged, the range that they covered.
fn draw_ants(series: &Series, highest: Cost, value: impl Fn(Cost) -> f64, chart: &mut Chart) -> Result<()> {
    let paint = color(Role::Ant).mix(0.5).filled();
    if series.width > 1 {
        let edge = |of: fn(&Bucket) -> Cost| {
            series.spans().map(move |(_, last, bucket)| (last, of(bucket).min(highest))).collect::<Vec<_>>()
        };
        let outline =
            edge(Bucket::worst).into_iter().chain(edge(|bucket| bucket.current_cost.0).into_iter().rev());
        let outline: Vec<_> = outline.map(|(iteration, cost)| (iteration as f64, value(cost))).collect();
        chart.draw_series([Polygon::new(outline, paint)])?;
        return Ok(());
    }
    let costs = series
        .spans()
        .flat_map(|(_, last, bucket)| bucket.ants.costs(bucket.current_cost.0).map(move |cost| (last, cost)));
    let dots: Vec<_> = costs.filter(|&(_, cost)| cost <= highest).collect();
    let radius = if dots.len() <= 500 { 4 } else { 2 };
    chart.draw_series(
        dots.into_iter().map(|(iteration, cost)| Circle::new((iteration as f64, value(cost)), radius, paint)),
    )?;
    Ok(())
}

fn legend(Screen { snapshot, .. }: Screen, series: &[Series]) -> Vec<(Role, String)> {
    let (instance, mut legend) = (&snapshot.instance, Vec::new());
    for (side, (letter, role)) in snapshot.sides.iter().zip(SIDES) {
        let name =
            if snapshot.is_comparing() { format!("{letter}'s best") } else { best_name(side.family()) };
        let cost = side.iteration_best_cost.map(|cost| instance.show(cost)).unwrap_or_default();
        legend.push((role, format!("━ {name} {cost}")));
    }
    if let [only] = series {
        let what = if snapshot.side().config.ants() > 1 { "the ants' costs" } else { "current cost" };
        let what = instance.nouns().reword(what);
        let text = if only.width > 1 { format!("■ range of {what}") } else { format!("● {what}") };
        legend.push((Role::Ant, text));
        if only.buckets.iter().any(|bucket| bucket.restart_best_if_worse().is_some()) {
            legend.push((Role::Share, "— best since the restart".into()));
        }
    }
    if let Some(known) = instance.best_known() {
        legend.push((Role::Muted, format!("╌ {} {}", known.title(), instance.show(known.cost))));
    }
    if snapshot.sides.iter().any(|side| side.ghost.is_some()) {
        legend.push((Role::Ghost, "— without the change".into()));
    }
    legend
}

/// A label, a mark, and the iterations that have it.
type MarkRow = (String, Mark, Vec<u64>);

fn mark_rows(Screen { snapshot, .. }: Screen, series: &[Series]) -> Vec<MarkRow> {
    let mut rows = Vec::new();
    for ((side, run), (letter, _)) in snapshot.sides.iter().zip(series).zip(SIDES) {
        let row = |name: &str, mark, count: fn(&Bucket) -> u32| -> MarkRow {
            let label = if snapshot.is_comparing() { format!("{letter} {name}") } else { name.into() };
            let marked = run.spans().filter(|(.., bucket)| count(bucket) > 0);
            (label, mark, marked.map(|(_, last, _)| last).collect())
        };
        rows.push(row("improved", IMPROVEMENT, |bucket| bucket.improvements));
        rows.push(row(stagnation_name(side), STAGNATION, |bucket| bucket.stagnations));
    }
    rows
}

fn draw_marks(axis: Axis, rows: &[MarkRow], area: &Area) -> Result<()> {
    let width = plot_width(area);
    for (row, (label, (symbol, role), iterations)) in (0..).zip(rows) {
        let y = row * MARK_ROW + MARK_ROW / 2;
        area.draw_text(label, &ink(22, color(*role), RIGHT), (GUTTER - 14, y))?;
        for &iteration in iterations {
            let x = GUTTER + axis.position(iteration, width) as i32;
            area.draw_text(&symbol.to_string(), &ink(22, color(*role), CENTRE), (x, y))?;
        }
    }
    Ok(())
}

fn draw_stretches(
    &Charts { screen: Screen { snapshot, .. }, axis, .. }: &Charts,
    side: usize,
    area: &Area,
) -> Result<()> {
    let (width, y) = (plot_width(area), MARK_ROW / 2);
    let write =
        |text: &str, anchor, x| area.draw_text(text, &ink(22, color(CHANGE.1), anchor), (GUTTER + x, y));
    let letter = if snapshot.is_comparing() { SIDES[side].0 } else { "" };
    write(&format!("{letter} settings"), RIGHT, -14)?;
    for Stretch { change_at, end, names } in stretches(&snapshot.sides[side], axis, width) {
        if let Some(x) = change_at {
            write(&CHANGE.0.to_string(), CENTRE, x as i32)?;
        }
        let start = change_at.map_or(0, |x| x as i32 + 12);
        if let Some(name) = names.iter().find(|name| start + text_width(name, 22) < end as i32) {
            write(name, LEFT, start)?;
        }
    }
    Ok(())
}
