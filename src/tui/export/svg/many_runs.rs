//! Each side's median and middle half over many seeds, the watched run, and the verdict.

use anyhow::{Context, Result};
use plotters::prelude::*;

use super::page::{Area, chart, color, cost_label, draw_legend, font, stairs, write_wrapped};
use crate::problem::Cost;
use crate::tui::look::Role;
use crate::tui::panels::charts::CostScale;
use crate::tui::panels::many_runs::{scale, side_name, title, verdict, watched_curve, watched_name};
use crate::tui::state::{Axis, Screen};
use crate::tui::words::SIDES;

pub fn draw(Screen { snapshot, ui, .. }: Screen, area: &Area) -> Result<()> {
    let answer = ui
        .many_runs
        .as_ref()
        .filter(|answer| answer.seeds_finished() > 0 && answer.sides.len() == snapshot.sides.len());
    let answer = answer.context("no seed has finished yet")?;
    let (top, below) = area.split_vertically(area.dim_in_pixel().1 - 90);
    write_wrapped(&verdict(snapshot, answer), 30, &below.margin(8, 0, 24, 0))?;
    top.draw_text(&title(snapshot, answer), &font(28), (24, 0))?;
    let mut legend: Vec<_> = (0..answer.sides.len())
        .map(|side| (SIDES[side].1, format!("━ {}", side_name(snapshot, answer, side))))
        .collect();
    legend.extend([
        (Role::Muted, "■ middle half".into()),
        (Role::Muted, format!("╌ {}", watched_name(snapshot))),
    ]);
    let plot = draw_legend(&legend, &top.margin(36, 0, 0, 0))?;

    let (CostScale { low, high }, end) = (scale(snapshot, answer), answer.question.solutions);
    let value = |cost: Cost| snapshot.instance.amount(cost).approximate();
    let span = (value(high) - value(low)).max(value(low).abs() * 1e-9);
    let costs = value(low) - 0.03 * span..value(low) + span;
    let [across, up] = ["solutions built", "best cost"].map(|title| snapshot.instance.nouns().reword(title));
    let mut chart =
        chart(&plot, (Axis::up_to(end), Some(&across)), (costs, &up), 8, &|cost| cost_label(*cost, span))?;
    // What lies above the chart runs along its top edge for a band, and is left out of a line.
    let point = |(solutions, cost): (u64, Cost)| (solutions as f64, value(cost.min(high)));
    let line = |curve: Vec<(u64, Cost)>| {
        stairs(curve.into_iter().filter(|&(built, cost)| built <= end && cost <= high).map(point))
    };
    for (runs, (_, role)) in answer.sides.iter().zip(SIDES) {
        let quartile = |index: usize| {
            runs.quartiles.iter().map(|&(built, costs)| (built, costs[index])).collect::<Vec<_>>()
        };
        let [lower, upper] = [0, 2].map(|index| stairs(quartile(index).into_iter().map(point)));
        let outline: Vec<_> = upper.into_iter().chain(lower.into_iter().rev()).collect();
        chart.draw_series([Polygon::new(outline, color(role).mix(0.2).filled())])?;
        chart.draw_series(LineSeries::new(line(quartile(1)), color(role).stroke_width(5)))?;
    }
    for (side, (_, role)) in snapshot.sides.iter().zip(SIDES) {
        let mut corners = line(watched_curve(side));
        let last = corners.last().copied();
        // Dashes start afresh at each point, so only the true corners are kept.
        corners.dedup_by_key(|&mut (_, cost)| cost);
        let line = stairs(corners.into_iter().chain(last));
        chart.draw_series(DashedLineSeries::new(line, 8, 6, color(role).stroke_width(2)))?;
    }
    Ok(())
}
