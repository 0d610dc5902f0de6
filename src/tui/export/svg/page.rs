//! Colours, type and axes that all slides share.

use std::ops::Range;

use anyhow::Result;
use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use unicode_width::UnicodeWidthStr;

use crate::text::{fitted, grouped};
use crate::tui::look::{Role, Theme};
use crate::tui::state::Axis;
use crate::tui::words::compact;

pub type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
pub type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

pub const INK: RGBColor = RGBColor(32, 34, 40);
/// The room left of a chart, for its labels.
pub const GUTTER: i32 = 140;
const RIGHT_MARGIN: i32 = 36;

// The point of a text that is put at the given place.
pub const TOP_LEFT: Pos = Pos { h_pos: HPos::Left, v_pos: VPos::Top };
pub const TOP: Pos = Pos { h_pos: HPos::Center, v_pos: VPos::Top };
pub const TOP_RIGHT: Pos = Pos { h_pos: HPos::Right, v_pos: VPos::Top };
pub const LEFT: Pos = Pos { h_pos: HPos::Left, v_pos: VPos::Center };
pub const CENTRE: Pos = Pos { h_pos: HPos::Center, v_pos: VPos::Center };
pub const RIGHT: Pos = Pos { h_pos: HPos::Right, v_pos: VPos::Center };
pub const BOTTOM: Pos = Pos { h_pos: HPos::Center, v_pos: VPos::Bottom };

pub fn color(role: Role) -> RGBColor {
    let (red, green, blue) = Theme::PAPER.rgb(role);
    RGBColor(red, green, blue)
}

pub fn font(size: u32) -> TextStyle<'static> {
    ink(size, INK, TOP_LEFT)
}

pub fn ink(size: u32, color: RGBColor, anchor: Pos) -> TextStyle<'static> {
    ("sans-serif", size).into_font().color(&color).pos(anchor)
}

/// An estimate, on the generous side: the viewer chooses the font.
pub fn text_width(text: &str, size: u32) -> i32 {
    (text.width() as u32 * size / 2) as i32
}

/// White text on a patch of colour.
pub fn badge(text: &str, size: u32, role: Role, (x, y): (i32, i32), area: &Area) -> Result<()> {
    let (across, down) = (text_width(text, size) / 2 + 8, size as i32 * 2 / 3);
    area.draw(&Rectangle::new([(x - across, y - down), (x + across, y + down)], color(role).filled()))?;
    Ok(area.draw_text(text, &ink(size, WHITE, CENTRE), (x, y))?)
}

/// Returns the height that it took.
pub fn write_wrapped(text: &str, size: u32, area: &Area) -> Result<i32> {
    let lines = textwrap::wrap(text, (2 * area.dim_in_pixel().0 / size) as usize);
    for (row, line) in (0..).zip(&lines) {
        area.draw_text(line, &font(size), (0, row * size as i32 * 5 / 4))?;
    }
    Ok(lines.len() as i32 * size as i32 * 5 / 4)
}

/// Writes the entries above a chart, in as many rows as they need, and returns the room below.
pub fn draw_legend<'a>(entries: &[(Role, String)], area: &Area<'a>) -> Result<Area<'a>> {
    let (mut x, mut y) = (GUTTER, 4);
    for (role, text) in entries {
        if x > GUTTER && x + text_width(text, 24) > area.dim_in_pixel().0 as i32 {
            (x, y) = (GUTTER, y + 30);
        }
        area.draw_text(text, &ink(24, color(*role), TOP_LEFT), (x, y))?;
        x += text_width(text, 24) + 24;
    }
    Ok(area.split_vertically(y + 28).1)
}

/// The width of a chart's plot, and so of the rows of marks under it.
pub fn plot_width(area: &Area) -> usize {
    (area.dim_in_pixel().0 as i32 - GUTTER - RIGHT_MARGIN) as usize
}

/// An empty chart. Only the lowest of a stack has a name for its horizontal axis, and ticks on it.
pub fn chart<'a, 'b>(
    area: &'a Area<'b>,
    (axis, axis_name): (Axis, Option<&str>),
    (range, name): (Range<f64>, &str),
    labels: usize,
    label: &dyn Fn(&f64) -> String,
) -> Result<Chart<'a, 'b>> {
    let mut chart = ChartBuilder::on(area)
        .margin(12)
        .margin_right(RIGHT_MARGIN)
        .y_label_area_size(GUTTER - 12)
        .x_label_area_size(if axis_name.is_some() { 60 } else { 0 })
        .build_cartesian_2d(axis.start as f64..axis.end as f64, range)?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(RGBColor(228, 230, 236))
        .axis_style(color(Role::Frame))
        .label_style(font(24))
        .x_labels(7)
        .x_label_formatter(&|count| if count.fract() == 0.0 { grouped(*count as u64) } else { String::new() })
        .x_desc(axis_name.unwrap_or_default())
        .y_labels(labels)
        .y_label_formatter(label)
        .y_desc(name)
        .draw()?;
    Ok(chart)
}

/// For an axis that spans so much. Costs that lie close together are written out.
pub fn cost_label(cost: f64, span: f64) -> String {
    if span < cost.abs() / 100.0 && cost.abs() >= 1e3 { fitted(cost, 9) } else { compact(cost, span / 8.0) }
}

/// A line on which each value holds from its own point until the next.
pub fn stairs(points: impl IntoIterator<Item = (f64, f64)>) -> Vec<(f64, f64)> {
    let mut corners: Vec<(f64, f64)> = Vec::new();
    for (x, y) in points {
        if let Some(&(_, before)) = corners.last() {
            corners.push((x, before));
        }
        corners.push((x, y));
    }
    corners
}
