//! Colours and type that all slides share.

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use unicode_width::UnicodeWidthStr;

use crate::tui::look::{Role, Theme};

pub type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

pub const INK: RGBColor = RGBColor(32, 34, 40);
/// The room left of a chart, for its labels.
pub const GUTTER: i32 = 140;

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
