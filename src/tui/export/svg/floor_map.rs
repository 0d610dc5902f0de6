//! The map of an assignment, with its heaviest flows.

use anyhow::{Context, Result};
use plotters::prelude::*;
use ratatui::layout::Rect;

use super::page::{Area, INK, TOP, TOP_LEFT, TOP_RIGHT, badge, color, draw_legend, font, ink, text_width};
use crate::problem::Point;
use crate::tui::look::Role;
use crate::tui::paint::clip;
use crate::tui::panels::floor_map::{Picture, fidelity};
use crate::tui::state::{Screen, Viewport};

const FLOWS: u16 = 18;

pub fn draw(screen: Screen, area: &Area) -> Result<()> {
    let picture = Picture::of(screen).context("the map is not ready")?;
    let (left, right) = area.split_horizontally(1060);
    left.draw_text(&picture.title, &font(28), (24, 0))?;
    left.draw_text(&fidelity(picture.map), &ink(24, color(Role::Muted), TOP_LEFT), (24, 38))?;
    let height = area.dim_in_pixel().1;
    // A dot of the viewport is a pixel here.
    let viewport =
        Viewport::showing(&picture.map.places, Rect::new(0, 0, 860 / 2, (height - 220) as u16 / 4));
    let pixel = |place| {
        let Point { x, y } = viewport.dots_of(place);
        (100 + x as i32, 110 + y as i32)
    };

    for (pair, is_heavy) in picture.flows(FLOWS).rev() {
        let Some(ends) = picture.ends(pair) else { continue };
        let pen = if is_heavy {
            color(Role::Stagnation).stroke_width(6)
        } else {
            color(Role::Frame).stroke_width(2)
        };
        let route: Vec<_> = picture.map.route(ends).into_iter().map(pixel).collect();
        left.draw(&PathElement::new(route, pen))?;
    }
    let size = if picture.places.len() <= 30 { 24 } else { 14 };
    for (place, &point) in picture.map.places.iter().enumerate() {
        let (x, y) = pixel(point);
        left.draw(&Circle::new((x, y), 4, color(Role::Muted).filled()))?;
        if let Some(names) = &picture.instance.column_names() {
            let style = ink(size * 3 / 4, color(Role::Muted), TOP);
            left.draw_text(&clip(&names[place], 14), &style, (x, y + size as i32))?;
        }
    }
    let mut taken: Vec<((i32, i32), i32)> = Vec::new();
    for (thing, place) in picture.things() {
        let (name, (x, y)) = (clip(&picture.name(thing), 14), pixel(picture.map.places[place]));
        // A name that would hide another moves up or down, if there is room.
        let (across, down) = (text_width(&name, size) / 2 + 8, size as i32 * 3 / 2);
        let is_free = |y: &i32| {
            taken
                .iter()
                .all(|&(other, its)| (other.0 - x).abs() > across + its || (other.1 - y).abs() >= down)
        };
        let y = [0, 1, -1, 2, -2].map(|rows| y + rows * down / 2).into_iter().find(is_free).unwrap_or(y);
        badge(&name, size, picture.role(thing), (x, y), &left)?;
        taken.push(((x, y), across));
    }
    let mut legend = vec![(Role::Stagnation, "━ heavy flow".into())];
    legend.extend(picture.roles(false).into_iter().map(|(role, name)| (role, format!("■ {name}"))));
    draw_legend(&legend, &left.margin(height - 34, 0, 0, 0))?;

    right.draw_text("Heaviest flows (both ways) × distance", &font(28), (0, 0))?;
    for (row, (pair, is_heavy)) in (0..).zip(picture.flows(FLOWS)) {
        let (cost, y) = (picture.cost_of(pair), 56 + (height as i32 - 80) / i32::from(FLOWS) * row);
        let name_color = if is_heavy { color(Role::Stagnation) } else { INK };
        let names = picture.names_of(pair, 44_usize.saturating_sub(cost.len()));
        right.draw_text(&names, &ink(22, name_color, TOP_LEFT), (0, y))?;
        right.draw_text(&cost, &ink(22, INK, TOP_RIGHT), (490, y))?;
    }
    Ok(())
}
