//! The double bridge.

use anyhow::Result;
use plotters::prelude::*;

use super::page::{Area, CENTRE, INK, badge, color, font, ink};
use crate::problem::Point;
use crate::tui::look::Role;
use crate::tui::panels::bridge::{ROLES, Way};
use crate::tui::state::Screen;
use crate::tui::words::SIDES;

pub fn draw(Screen { snapshot, .. }: Screen, side: usize, area: &Area) -> Result<()> {
    let (width, height) = area.dim_in_pixel();
    let (thickest, size) = (width.min(height) / 10, (width / 26).min(height / 14).min(40));
    let margin = thickest + size;
    let picture = (f64::from(width - 2 * margin), f64::from(height - 2 * margin));
    let ways = Way::both(&snapshot.instance, &snapshot.sides[side], picture);
    let pixel = |point: Point| (margin as i32 + point.x as i32, margin as i32 + point.y as i32);
    if snapshot.is_comparing() {
        area.draw_text(SIDES[side].0, &font(28), (margin as i32, 6))?;
    }
    for ((way, role), down) in ways.iter().zip(ROLES).zip([-1, 1]) {
        let path: Vec<_> = way.points.iter().step_by(4).copied().map(pixel).collect();
        let pen = color(role).mix(0.7).stroke_width(2 + (f64::from(thickest) * way.share) as u32);
        area.draw(&PathElement::new(path, pen))?;
        for &along in &way.ants {
            area.draw(&Circle::new(pixel(way.point_at(along)), size / 4, INK.filled()))?;
        }
        let place = (width as i32 / 2, height as i32 / 2 + down * size as i32);
        area.draw_text(&way.in_one_line(), &ink(size, color(role), CENTRE), place)?;
    }
    badge(" NEST ", size * 3 / 2, Role::Accent, pixel(ways[0].point_at(0.0)), area)?;
    badge(" FOOD ", size * 3 / 2, Role::Accent, pixel(ways[0].point_at(1.0)), area)
}
