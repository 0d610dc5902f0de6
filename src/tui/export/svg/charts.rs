//! The cost, the rows of marks, and the algorithm's own figures, on one iteration axis.

use anyhow::Result;

use super::page::{Area, CENTRE, GUTTER, LEFT, RIGHT, TOP_LEFT, color, draw_legend, font, ink, text_width};
use super::plot::{Plot, RIGHT_MARGIN, Stroke, cost_label};
use crate::search::Gauge;
use crate::text::percent;
use crate::tui::look::Role;
use crate::tui::paint::plot::Pen;
use crate::tui::panels::charts::{Charts, Stretch, cost, gauge, stretches};
use crate::tui::state::Screen;
use crate::tui::words::{CHANGE, SIDES, compact, stagnation_name};

const MARK_ROW: i32 = 24;

pub fn draw(screen @ Screen { snapshot, .. }: Screen, area: &Area) -> Result<()> {
    let charts = &Charts::of(screen);
    let mut families: Vec<_> = snapshot.sides.iter().map(|side| side.family()).collect();
    families.dedup();
    let gauge_height = area.dim_in_pixel().1 as i32 / if families.len() > 1 { 10 } else { 7 };

    let height = area.dim_in_pixel().1 as i32 - 60 - 2 * families.len() as i32 * gauge_height;
    let (top, mut rest) = area.split_vertically(height);
    let (marks, changed) = (2 * snapshot.sides.len() as i32, snapshot.changed_sides());
    let (costs, rows) = top.split_vertically(height - MARK_ROW * (marks + changed.len() as i32));
    draw_costs(charts, &costs)?;
    for side in 0..snapshot.sides.len() {
        draw_marks(charts, side, &rows.margin(2 * side as i32 * MARK_ROW, 0, 0, 0))?;
    }
    for (row, side) in (marks..).zip(changed) {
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

/// A slide has room to give each bucket a column of its own.
fn columns(Charts { axis, series, .. }: &Charts) -> usize {
    (axis.end - axis.start).div_ceil(series[0].width) as usize
}

fn draw_gauge(charts: &Charts, gauge: Gauge, across: Option<&str>, area: &Area) -> Result<()> {
    let sides: Vec<_> = (0..charts.series.len()).collect();
    let label: fn(f64, f64) -> String =
        if gauge.is_share() { |share, _| percent(share) } else { |value, span| compact(value, span / 2.0) };
    let stroke = if gauge == Gauge::R { |_| Stroke::Stairs(3) } else { |_| Stroke::Slopes(3) };
    let plot = Plot { across, up: "", margins: (0.0, 0.0), labels: 3, label, stroke };
    plot.draw(&gauge::picture(charts, gauge, &sides, columns(charts)), &area.margin(12, 0, 0, 0))?;
    if gauge == Gauge::ShareOnBest && sides.len() == 1 {
        area.draw_text("● the ant itself rebuilt", &ink(22, color(Role::Ant), TOP_LEFT), (GUTTER + 160, 2))?;
    }
    Ok(area.draw_text(gauge.label(), &font(22), (GUTTER, 2))?)
}

fn draw_costs(charts @ Charts { screen, series, .. }: &Charts, area: &Area) -> Result<()> {
    let stroke = |pen: Pen| match pen.role() {
        Role::Best => Stroke::Stairs(6),
        Role::Ghost => Stroke::Stairs(2),
        Role::Muted => Stroke::Dashes,
        // The edges of the band.
        Role::Ant => Stroke::Slopes(1),
        _ => Stroke::Stairs(3),
    };
    let up = screen.snapshot.instance.words().cost;
    let plot = Plot { across: None, up, margins: (0.03, 0.03), labels: 6, label: cost_label, stroke };
    let entry = |(pen, name, cost)| plot.entry(pen, &format!("{name} {cost}"));
    let legend: Vec<_> = cost::legend(screen.snapshot, &series[0]).into_iter().map(entry).collect();
    plot.draw(&cost::picture(charts, columns(charts)), &draw_legend(&legend, area)?)
}

/// The width of a chart's plot, and so of the rows under it.
fn plot_width(area: &Area) -> usize {
    (area.dim_in_pixel().0 as i32 - GUTTER - RIGHT_MARGIN) as usize
}

fn draw_marks(Charts { screen, axis, series }: &Charts, side: usize, area: &Area) -> Result<()> {
    let letter = if series.len() > 1 { format!("{} ", SIDES[side].0) } else { String::new() };
    let rows =
        [("improved", MARK_ROW / 2), (stagnation_name(&screen.snapshot.sides[side]), MARK_ROW * 3 / 2)];
    for ((name, y), ((symbol, role), spans)) in rows.into_iter().zip(cost::resets(&series[side])) {
        area.draw_text(&format!("{letter}{name}"), &ink(22, color(role), RIGHT), (GUTTER - 14, y))?;
        for (_, last) in spans {
            let x = GUTTER + axis.position(last, plot_width(area)) as i32;
            area.draw_text(&symbol.to_string(), &ink(22, color(role), CENTRE), (x, y))?;
        }
    }
    Ok(())
}

fn draw_stretches(charts: &Charts, side: usize, area: &Area) -> Result<()> {
    let &Charts { screen: Screen { snapshot, .. }, axis, .. } = charts;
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
