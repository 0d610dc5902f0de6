//! Paints the picture of a chart as lines, between its axes.

use anyhow::Result;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use super::page::{Area, GUTTER, color, font};
use crate::text::{fitted, grouped};
use crate::tui::look::Role;
use crate::tui::paint::plot::{Layer, Pen, filled};
use crate::tui::panels::charts::Picture;
use crate::tui::words::compact;

type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

pub const RIGHT_MARGIN: i32 = 36;

/// How a curve gets from point to point, and how wide it is.
#[derive(Clone, Copy)]
pub enum Stroke {
    Stairs(u32),
    Slopes(u32),
    Dashes,
}

impl Stroke {
    /// Of stairs it keeps only the true corners, since dashes start afresh at each point.
    fn corners(self, points: Vec<(f64, f64)>) -> Vec<(f64, f64)> {
        if let Self::Slopes(_) = self {
            return points;
        }
        let rises = points.windows(2).filter(|pair| pair[0].1 != pair[1].1);
        let corners = rises.flat_map(|pair| [(pair[1].0, pair[0].1), pair[1]]);
        points.first().copied().into_iter().chain(corners).chain(points.last().copied()).collect()
    }
}

/// What a slide adds to a picture.
pub struct Plot<'a> {
    /// Only the lowest of a stack has a name for its horizontal axis, and ticks on it.
    pub across: Option<&'a str>,
    pub up: &'a str,
    /// The room below and above the picture, as shares of its height.
    pub margins: (f64, f64),
    pub labels: usize,
    /// Writes a value on an axis that spans so much.
    pub label: fn(f64, f64) -> String,
    pub stroke: fn(Pen) -> Stroke,
}

impl Plot<'_> {
    /// A sample of the pen and its name, for a legend.
    pub fn entry(&self, pen: Pen, name: &str) -> (Role, String) {
        let sample = match (pen, (self.stroke)(pen)) {
            (Pen::Dots(_), _) => '●',
            (Pen::Shade(_), _) => '■',
            (_, Stroke::Dashes) => '╌',
            (Pen::Thin(..), _) => '—',
            _ => '━',
        };
        (pen.role(), format!("{sample} {name}"))
    }

    pub fn draw(&self, Picture { axis, columns, range, layers }: &Picture, area: &Area) -> Result<()> {
        // At the far end of 64 bits, two costs can be the same float.
        let span = (range.end - range.start).max(range.start.abs() * 1e-9);
        let (start, end) = (axis.start as f64, axis.end as f64);
        let value = |height: f64| range.start + span * height;
        let mut chart = ChartBuilder::on(area)
            .margin(12)
            .margin_right(RIGHT_MARGIN)
            .y_label_area_size(GUTTER - 12)
            .x_label_area_size(if self.across.is_some() { 60 } else { 0 })
            .build_cartesian_2d(start..end, value(-self.margins.0)..value(1.0 + self.margins.1))?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .bold_line_style(RGBColor(228, 230, 236))
            .axis_style(color(Role::Frame))
            .label_style(font(24))
            .x_labels(7)
            .x_label_formatter(&|&at| if at.fract() == 0.0 { grouped(at as u64) } else { String::new() })
            .x_desc(self.across.unwrap_or_default())
            .y_labels(self.labels)
            .y_label_formatter(&|&value| (self.label)(value, span))
            .y_desc(self.up)
            .draw()?;

        // A point lies at the end of its column, so that of one iteration is on its tick.
        let point = |column: usize, height: f64| {
            (start + (end - start) * (column + 1) as f64 / *columns as f64, value(height.min(1.0)))
        };
        for layer in layers {
            match *layer {
                Layer::Dots(pen, ref dots, expected) => {
                    let shown = dots.iter().filter(|&&(_, height)| height <= 1.0);
                    let radius = if expected.is_some() && shown.clone().count() <= 500 { 4 } else { 2 };
                    let paint = color(pen.role()).mix(0.5).filled();
                    chart.draw_series(shown.map(|&(x, y)| Circle::new(point(x, y), radius, paint)))?;
                }
                Layer::Band(role, ref heights) => {
                    let edges = filled(heights).map(|(x, low, high)| (point(x, low), point(x, high)));
                    let (stroke, (lower, upper)) = ((self.stroke)(Pen::Shade(role)), edges.unzip());
                    let mut outline = stroke.corners(upper);
                    outline.extend(stroke.corners(lower).into_iter().rev());
                    // The bands of two sides show through one another.
                    let paint = color(role).mix(if role == Role::Ant { 0.5 } else { 0.2 }).filled();
                    chart.draw_series([Polygon::new(outline, paint)])?;
                }
                Layer::Level(pen, y) => {
                    self.line(pen, vec![(start, value(y)), (end, value(y))], &mut chart)?
                }
                Layer::Curve(pen, ref heights) => {
                    let shown: Vec<_> = filled(heights).filter(|&(_, low, _)| low <= 1.0).collect();
                    for part in shown.chunk_by(|left, right| left.0 + 1 == right.0) {
                        let ends = part.iter().flat_map(|&(x, low, high)| [point(x, low), point(x, high)]);
                        self.line(pen, ends.collect(), &mut chart)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn line(&self, pen: Pen, points: Vec<(f64, f64)>, chart: &mut Chart) -> Result<()> {
        let (stroke, paint) = ((self.stroke)(pen), |width| color(pen.role()).stroke_width(width));
        if let Stroke::Stairs(width) | Stroke::Slopes(width) = stroke {
            chart.draw_series(LineSeries::new(stroke.corners(points), paint(width)))?;
        } else {
            chart.draw_series(DashedLineSeries::new(stroke.corners(points), 8, 6, paint(2)))?;
        }
        Ok(())
    }
}

/// For an axis that spans so much. Costs that lie close together are written out.
pub fn cost_label(cost: f64, span: f64) -> String {
    if span < cost.abs() / 100.0 && cost.abs() >= 1e3 { fitted(cost, 9) } else { compact(cost, span / 8.0) }
}
