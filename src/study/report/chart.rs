//! Convergence curves as SVG: a panel for each instance, and a line for each variant.

use std::ops::Range;

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;

use super::document::fixed;
use crate::search::Method;
use crate::study::results::Series;
use crate::study::run::{CURVE_POINTS, curve_exponent};
use crate::study::subject::Subject;
use crate::study::summary::mean;
use crate::study::{Budget, Results};

const PANEL: (u32, u32) = (340, 250);
const LINE_HEIGHT: u32 = 20;
const FONT: &str = "sans-serif";

/// Okabe and Ito's colours, which colour-blind readers can tell apart, and a grey.
const COLOURS: [RGBColor; 9] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
    RGBColor(240, 228, 66),
    RGBColor(140, 140, 140),
];

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

/// `results` must hold a run.
pub fn convergence_svg(results: &Results) -> Result<String> {
    let mut lines: Vec<_> = results.all_series().map(|series| (series.budget, series.variant)).collect();
    lines.sort_by_cached_key(|(budget, variant)| (*budget, variant.to_string()));
    lines.dedup();

    let panels = results.instances().len() as u32;
    let columns = if panels == 4 { 2 } else { panels.min(4) };
    let rows = panels.div_ceil(columns);
    let legend_height = LINE_HEIGHT * (lines.len() as u32 + 2);
    let size = (PANEL.0 * columns.max(2), legend_height + PANEL.1 * rows);

    let mut svg = String::new();
    {
        let page = SVGBackend::with_string(&mut svg, size).into_drawing_area();
        page.fill(&WHITE)?;
        let (legend, body) = page.split_vertically(legend_height);
        draw_legend(&legend, &lines)?;
        for (area, instance) in
            body.split_evenly((rows as usize, columns as usize)).iter().zip(results.instances())
        {
            let styled = instance.series.iter().map(|series| {
                let line = lines.iter().position(|&line| line == (series.budget, series.variant));
                (mean_curve(&instance.subject, series), line_style(line.unwrap_or(0)))
            });
            draw_panel(area, &instance.subject, styled.collect())?;
        }
        page.present()?;
    }
    Ok(svg)
}

fn line_style(line: usize) -> ShapeStyle {
    COLOURS[line % COLOURS.len()].stroke_width(2)
}

fn draw_legend(area: &Area, lines: &[(Budget, Method)]) -> Result<()> {
    let top = |line: usize| (LINE_HEIGHT as usize * line) as i32 + 12;
    area.draw(&Text::new("The best solution so far, averaged over the seeds", (14, top(0)), (FONT, 18)))?;
    for (line, (budget, variant)) in lines.iter().enumerate() {
        let y = top(line + 1) + 4;
        area.draw(&PathElement::new([(14, y + 6), (40, y + 6)], line_style(line)))?;
        area.draw(&Text::new(format!("{variant}, given {budget}"), (48, y), (FONT, 15)))?;
    }
    Ok(())
}

fn mean_curve(subject: &Subject, series: &Series) -> [f64; CURVE_POINTS] {
    std::array::from_fn(|point| mean(&series.sample(|run| subject.score(run.curve[point]))))
}

fn draw_panel(area: &Area, subject: &Subject, curves: Vec<([f64; CURVE_POINTS], ShapeStyle)>) -> Result<()> {
    let best_known = subject.best_known.map(|known| subject.score(known));
    let heights = range_around(curves.iter().flat_map(|(curve, _)| *curve).chain(best_known));
    let decimals = (1.0 - (heights.end - heights.start).log10().floor()).clamp(0.0, 9.0) as usize;
    let longest_label = fixed(heights.start, decimals).len().max(fixed(heights.end, decimals).len());
    let mut chart = ChartBuilder::on(area)
        .caption(&subject.name, (FONT, 18))
        .margin(8)
        .margin_right(22)
        .x_label_area_size(38)
        .y_label_area_size(30 + 7 * longest_label.min(24) as u32)
        .build_cartesian_2d(curve_exponent(0)..curve_exponent(CURVE_POINTS - 1), heights)?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.1))
        .label_style((FONT, 14))
        .x_labels(4)
        .x_label_formatter(&|exponent| format!("{}%", (1000.0 * 10f64.powf(*exponent)).round() / 10.0))
        .x_desc("share of the run")
        .y_labels(6)
        .y_label_formatter(&|&height| fixed(height, decimals))
        .y_desc(if subject.has_gaps() { "% above the best known" } else { "cost" })
        .draw()?;
    for (curve, style) in curves {
        chart.draw_series(LineSeries::new((0..CURVE_POINTS).map(curve_exponent).zip(curve), style))?;
    }
    Ok(())
}

/// Never empty, nor so narrow beside its ends that floats could not divide it into ticks.
fn range_around(values: impl Iterator<Item = f64> + Clone) -> Range<f64> {
    let (low, high) =
        (values.clone().fold(f64::INFINITY, f64::min), values.fold(f64::NEG_INFINITY, f64::max));
    let height = if high > low { 1.05 * (high - low) } else { 1.0 };
    low..low + height.max(1e-6 * low.abs()).max(1e-9)
}
