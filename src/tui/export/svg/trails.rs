//! The map of a tour, with smooth lines.

use anyhow::{Context, Result};
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use ratatui::layout::Rect;

use super::page::{Area, CENTRE, INK, LEFT, TOP_LEFT, badge, color, font, ink, text_width};
use crate::problem::Point;
use crate::text::real;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::lines::{Brush, Ink, Weight};
use crate::tui::panels::trails::{self, Picture, SAMPLES, names};
use crate::tui::state::{Screen, Viewport};
use crate::tui::words::fitting_verdict;

/// The map is laid out as on the screen, with dots of so many pixels.
const DOT: u32 = 6;

pub fn draw(screen @ Screen { snapshot, .. }: Screen, side: usize, area: &Area) -> Result<()> {
    let picture = Picture::of(screen, side).context("the map is not ready")?;
    let warning = picture.map.fitting_error.map(fitting_verdict);
    let body = area.margin(if warning.is_some() { 66 } else { 40 }, 36, 16, 0);
    let (width, height) = body.dim_in_pixel();
    let viewport = picture.viewport(Rect::new(0, 0, (width / DOT / 2) as u16, (height / DOT / 4) as u16));

    let mut title = trails::title(screen, side, picture.is_close_up(viewport));
    if let Some(best) = snapshot.sides[side].iteration_best_cost {
        title += &format!(": best so far {}", snapshot.instance.show(best));
    }
    area.draw_text(&title, &font(28), (24, 6))?;
    area.draw_text(warning.as_deref().unwrap_or(""), &ink(22, color(Role::Muted), TOP_LEFT), (24, 38))?;
    draw_map(&picture, viewport, &body)?;
    draw_legend(&picture, &area.margin(area.dim_in_pixel().1 - 30, 0, 24, 0))
}

fn draw_map(picture: &Picture, viewport: Viewport, area: &Area) -> Result<()> {
    let (width, height) = area.dim_in_pixel();
    let pixel = |Point { x, y }| ((x * f64::from(DOT)) as i32, (y * f64::from(DOT)) as i32);
    let in_sight = |place: &&Point| viewport.position_of(**place).is_some();
    let cities: Vec<_> =
        picture.map.places.iter().filter(in_sight).map(|&place| pixel(viewport.dots_of(place))).collect();
    // Lines and marks are finer where the cities are many.
    let fineness = (f64::from(width * height) / cities.len() as f64 / 12_000.0).sqrt().clamp(0.35, 1.0);
    for (ends, brush) in picture.lines(viewport) {
        draw_line(ends.map(pixel), brush, fineness, area)?;
    }
    let size = if picture.has_few_cities() { 26 } else { 21 };
    for names::Name { place, text, role } in names::place_all(picture, viewport) {
        let middle = pixel(Point { x: f64::from(2 * place.x + place.width), y: f64::from(4 * place.y + 2) });
        match role {
            Role::Muted | Role::Ant => {
                let ((x, y), across, down) = (middle, text_width(&text, size) / 2, size as i32 / 2);
                let corners = [(x - across, y - down), (x + across, y + down)];
                area.draw(&Rectangle::new(corners, WHITE.mix(0.7).filled()))?;
                area.draw_text(&text, &ink(size, color(role), CENTRE), middle)?;
            }
            _ => badge(&text, size - 2, role, middle, area)?,
        }
    }
    for city in cities {
        area.draw(&Circle::new(city, (6.0 * fineness) as u32, INK.filled()))?;
    }
    for &ant in picture.ants.iter().filter(in_sight) {
        area.draw(&Circle::new(pixel(viewport.dots_of(ant)), 9, color(Role::Stagnation).filled()))?;
    }
    Ok(())
}

fn draw_line(ends: [(i32, i32); 2], Brush { ink, weight }: Brush, fineness: f64, area: &Area) -> Result<()> {
    let (shade, width) = match (ink, weight) {
        (Ink::Trail(strength), _) => {
            let (red, green, blue) = Theme::PAPER.heat_rgb(Theme::PAPER.trail_level(strength));
            (RGBColor(red, green, blue).mix((0.45 + 1.5 * strength).min(1.0)), 1.0 + 8.0 * strength)
        }
        (Ink::Faded, _) => (color(Role::Frame).mix(0.6), if weight == Weight::Dotted { 1.0 } else { 3.0 }),
        (Ink::Marked(role, _), Weight::Dotted) => (color(role).mix(1.0), 2.0),
        (Ink::Marked(role, _), Weight::Dashed) => (color(role).mix(1.0), 5.0),
        (Ink::Marked(role, _), Weight::Thin) => (color(role).mix(1.0), 3.5),
        (Ink::Marked(role, _), Weight::Thick) => (color(role).mix(1.0), 8.0),
    };
    let pen = shade.stroke_width((width * fineness).round().max(1.0) as u32);
    match (ink, weight) {
        (Ink::Marked(..), Weight::Dotted | Weight::Dashed) => {
            area.draw(&DashedPathElement::new(ends, 8, 6, pen))?
        }
        _ => area.draw(&PathElement::new(ends, pen))?,
    }
    Ok(())
}

fn draw_legend(picture: &Picture, area: &Area) -> Result<()> {
    let mut x = 0;
    let mut entry = |brushes: &[Brush], text: &str| -> Result<()> {
        for &brush in brushes {
            let length = if brushes.len() == 1 { 36 } else { 18 };
            draw_line([(x, 14), (x + length, 14)], brush, 1.0, area)?;
            x += length;
        }
        area.draw_text(text, &ink(24, INK, LEFT), (x + 8, 14))?;
        x += text_width(text, 24) + 20;
        Ok(())
    };
    match &picture.scale {
        Some(scale) if scale.strongest == scale.usual => {
            entry(&[], &format!("τ {} everywhere", real(scale.usual)))?
        }
        Some(scale) => {
            entry(&[], &format!("τ {}", real(scale.usual)))?;
            entry(&SAMPLES.map(|share| scale.brush(share)), &real(scale.strongest))?;
        }
        None => {}
    }
    picture.legend.iter().try_for_each(|(brush, name)| entry(&[*brush], name))
}
