//! Convergence curves as SVG: a panel for each instance, and a line for each variant.

use std::ops::Range;

use anyhow::Result;
use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;

use super::differences;
use super::document::fixed;
use crate::search::{DifferingSetting, Method};
use crate::study::results::{InstanceResults, Series, sort_key};
use crate::study::run::{CURVE_POINTS, curve_exponent};
use crate::study::statistics::mean;
use crate::study::subject::Subject;
use crate::study::{Budget, Results};
use crate::text::real;

const PANEL: (u32, u32) = (340, 250);
const LINE_HEIGHT: u32 = 20;
const FONT: &str = "sans-serif";
/// Of the legend's text, on average.
const CHARACTER_WIDTH: u32 = 7;
/// The length of a dash and of a gap, for the lines that have to use the colours again.
const DASHES: [(u32, u32); 3] = [(8, 4), (2, 3), (16, 4)];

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

/// A line of the legend, and a curve in each panel.
type Line = (Budget, Method);

type Curve = [f64; CURVE_POINTS];

/// `results` must hold a run.
pub fn convergence_svg(results: &Results) -> Result<String> {
    let mut lines: Vec<Line> = results.all_series().map(|series| (series.budget, series.variant)).collect();
    lines.sort_by_cached_key(|&(budget, variant)| (budget, sort_key(variant)));
    lines.dedup();
    let labels: Vec<_> = lines.iter().map(|&line| label(results, line)).collect();

    let panels = results.instances().len() as u32;
    let columns = if panels == 4 { 2 } else { panels.min(4) };
    let rows = panels.div_ceil(columns);
    let legend_height = LINE_HEIGHT * (lines.len() as u32 + 2);
    let legend_width = 60 + CHARACTER_WIDTH * labels.iter().map(String::len).max().unwrap_or(0) as u32;
    let size = (legend_width.max(PANEL.0 * columns.max(2)), legend_height + PANEL.1 * rows);

    let mut svg = String::new();
    {
        let page = SVGBackend::with_string(&mut svg, size).into_drawing_area();
        page.fill(&WHITE)?;
        let (legend, body) = page.split_vertically(legend_height);
        draw_legend(&legend, &labels)?;
        let areas = body.split_evenly((rows as usize, columns as usize));
        for (area, instance) in areas.iter().zip(results.instances()) {
            draw_panel(area, instance, &lines)?;
        }
        page.present()?;
    }
    Ok(svg)
}

/// A name leaves out the default settings, so those that differ between the lines are added.
fn label(results: &Results, (budget, variant): Line) -> String {
    let (variants, mut name) = (differences::variants(results, budget), variant.to_string());
    for DifferingSetting { parameter, .. } in differences::settings(results, &variants) {
        if let Some(value) =
            variant.setting(parameter).filter(|&value| Some(value) == variant.default_of(parameter))
        {
            name += &format!(" {}={value}", parameter.name);
        }
    }
    let (solutions, seconds) = differences::work(results, budget, variant);
    format!("{name}, given {budget}: {} solutions in {} s", fixed(solutions, 0), real(seconds))
}

/// Draws a path of pixels in the colour and dashes of this line of the legend.
fn draw_path(area: &Area, line: usize, pixels: Vec<(i32, i32)>) -> Result<()> {
    let style = COLOURS[line % COLOURS.len()].stroke_width(2);
    match line / COLOURS.len() {
        0 => area.draw(&PathElement::new(pixels, style))?,
        round => {
            let (dash, gap) = DASHES[(round - 1) % DASHES.len()];
            area.draw(&DashedPathElement::new(pixels, dash, gap, style))?;
        }
    }
    Ok(())
}

fn draw_legend(area: &Area, labels: &[String]) -> Result<()> {
    let top = |line: usize| (LINE_HEIGHT as usize * line) as i32 + 12;
    area.draw(&Text::new("The best solution so far, averaged over the seeds", (14, top(0)), (FONT, 18)))?;
    for (line, label) in labels.iter().enumerate() {
        let y = top(line + 1) + 4;
        draw_path(area, line, vec![(14, y + 6), (40, y + 6)])?;
        area.draw(&Text::new(label.as_str(), (48, y), (FONT, 15)))?;
    }
    Ok(())
}

fn mean_curve(subject: &Subject, series: &Series) -> Curve {
    std::array::from_fn(|point| mean(&series.sample(|run| subject.score(run.curve[point]))))
}

/// The scores that a panel must show. RTS starts from a random solution, far above any that local
/// search has improved, so beside other curves only its end counts.
fn scores_to_show(instance: &InstanceResults) -> Vec<f64> {
    let subject = &instance.subject;
    let has_others = instance.series.iter().any(|series| series.variant != Method::Rts);
    let mut scores = Vec::from_iter(subject.best_known.map(|known| subject.score(known)));
    for series in &instance.series {
        let first = if has_others && series.variant == Method::Rts { CURVE_POINTS - 1 } else { 0 };
        scores.extend(&mean_curve(subject, series)[first..]);
    }
    scores
}

/// The points of a falling curve, from where it comes in through the top of the panel.
fn below(top: f64, curve: Curve) -> Vec<(f64, f64)> {
    let mut points: Vec<_> = (0..CURVE_POINTS).map(curve_exponent).zip(curve).collect();
    if let Some(inside @ 1..) = points.iter().position(|&(_, height)| height <= top) {
        let ((x0, y0), (x1, y1)) = (points[inside - 1], points[inside]);
        points.splice(..inside, [(x0 + (x1 - x0) * (y0 - top) / (y0 - y1), top)]);
    }
    points
}

fn draw_panel(area: &Area, instance: &InstanceResults, lines: &[Line]) -> Result<()> {
    let subject = &instance.subject;
    let heights = range_around(&scores_to_show(instance));
    let top = heights.end;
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
    let (left, upper) = area.get_base_pixel();
    for series in &instance.series {
        let line = lines.iter().position(|&line| line == (series.budget, series.variant)).unwrap_or(0);
        let points = below(top, mean_curve(subject, series));
        let pixels = points.iter().map(|point| chart.backend_coord(point));
        draw_path(area, line, pixels.map(|(x, y)| (x - left, y - upper)).collect())?;
    }
    Ok(())
}

/// Never empty, nor so narrow beside its ends that floats could not divide it into ticks.
fn range_around(values: &[f64]) -> Range<f64> {
    let low = values.iter().copied().fold(f64::INFINITY, f64::min);
    let high = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let height = if high > low { 1.05 * (high - low) } else { 1.0 };
    low..low + height.max(1e-6 * low.abs()).max(1e-9)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::testing::{fant, record};

    #[test]
    fn the_random_start_of_rts_sets_the_scale_only_when_it_is_alone() {
        let mut results = Results::default();
        let mut highest_with = |variant, start| {
            let mut record = record("tai20a", variant, 1, 1.0);
            record.run.curve.fill(record.run.cost);
            record.run.curve[0] = start;
            results.add(record);
            scores_to_show(&results.instances()[0]).into_iter().fold(0.0, f64::max)
        };
        assert_eq!(highest_with(Method::Rts, 1_600_000), 60.0);
        assert_eq!(highest_with(fant(), 1_050_000), 5.0);
    }

    #[test]
    fn a_curve_is_cut_where_it_crosses_the_top() {
        let mut curve = [1.0; CURVE_POINTS];
        curve[..2].copy_from_slice(&[50.0, 9.0]);
        assert_eq!(below(5.0, curve)[..2], [(-2.8125, 5.0), (-2.75, 1.0)]);
        assert_eq!(below(50.0, curve).len(), CURVE_POINTS);
    }
}
