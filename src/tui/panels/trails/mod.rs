//! The map of a tour: each edge as strong as its pheromone.

mod decision;
pub mod names;
mod picture;
mod strength;

pub use picture::Picture;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;
use ratatui::widgets::Clear;

use crate::problem::tsp::CityMap;
use crate::text::fitted;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::lines::{Brush, Canvas, Weight};
use crate::tui::paint::{caption, caption_right, fit, frame, legend_entry, put_lines, reading, wrapped};
use crate::tui::state::{Screen, Viewport, bounds};
use crate::tui::words::{ANT, CITY, SIDES, fitting_verdict};

/// From the weakest trail to the strongest, for a legend.
pub const SAMPLES: [f64; 6] = [0.1, 0.19, 0.35, 0.55, 0.8, 1.0];

/// In characters for each city.
const ROOM_FOR_THICK_LINES: f64 = 13.0;
const TINY_CITY: Brush = Brush::marked(Role::Muted, '·', Weight::Dotted);

/// The width of a panel that the map fills, if `most` allows.
pub fn snug_width(map: &CityMap, most: Size) -> u16 {
    let (_, [across, down]) = bounds(&map.places);
    // A character is twice as high as wide, and the names at the sides need some room.
    let columns = 2.0 * f64::from(most.height.saturating_sub(2)) * across / down + 10.0;
    (columns as u16).max(40).min(most.width)
}

pub fn title(screen: Screen, side: usize, is_close_up: bool) -> String {
    let what = if is_close_up { "trails, close up" } else { "trails" };
    if screen.snapshot.is_comparing() {
        format!("{}'s {what}", SIDES[side].0)
    } else {
        format!("Pheromone {what}")
    }
}

/// Draws one side's map in a frame, with its legend below. `None` if the instance is no tour.
pub fn draw(screen: Screen, side: usize, area: Rect, buffer: &mut Buffer) -> Option<Viewport> {
    let Screen { snapshot, ui, theme } = screen;
    let picture = Picture::of(screen, side)?;
    let inner = area.inner(Margin::new(1, 1));
    let warning =
        picture.map.fitting_error.map_or(Vec::new(), |error| wrapped(&fitting_verdict(error), inner.width));
    let [top, below] = inner.layout(&Layout::vertical([Length(warning.len() as u16), Fill(1)]));
    let viewport = picture.viewport(below);

    frame(theme, &title(screen, side, picture.is_close_up(viewport)), area, buffer);
    if let Some(best) = snapshot.sides[side].iteration_best_cost {
        caption_right(reading(theme, "best", snapshot.instance.show(best)), area, 0, buffer);
    }
    let legend = legend(&picture, theme, area.width.saturating_sub(4));
    caption(legend, area, area.height.saturating_sub(1), buffer);
    put_lines(warning.into_iter().map(|line| line.style(theme.style(Role::Muted)).centered()), top, buffer);

    let (mut canvas, cities) = (Canvas::new(below), names::marks(&picture, viewport));
    if cities.is_empty() {
        let dots = picture.map.places.iter().map(|&place| viewport.dots_of(place));
        dots.for_each(|dot| canvas.line([dot, dot], TINY_CITY));
    }
    // In a crowded map, thick lines would run together.
    let is_crowded =
        picture.scale.is_some() && viewport.room_for_each(&picture.map.places) < ROOM_FOR_THICK_LINES;
    for (ends, brush) in picture.lines(viewport) {
        canvas.line(ends, if is_crowded { brush.thinned() } else { brush });
    }
    canvas.draw(theme, buffer);

    let mut write = |text: Span, place: Rect| {
        Clear.render(place, buffer);
        text.render(place, buffer);
    };
    let one = |position| Rect::from((position, Size::new(1, 1)));
    cities.iter().for_each(|&city| write(CITY.into(), one(city)));
    for names::Name { place, text, role } in names::place_all(&picture, viewport) {
        let is_plain = matches!(role, Role::Muted | Role::Ant);
        write(if is_plain { theme.span(role, text) } else { theme.badge(role, text) }, place);
    }
    for ant in picture.ants.iter().filter_map(|&ant| viewport.position_of(ant)) {
        write(theme.span(Role::Stagnation, ANT).bold(), one(ant));
    }
    if let Some(cursor) = ui.map_cursor.and_then(|place| viewport.position_of(place)) {
        let symbol = if cities.contains(&cursor) { CITY } else { "+" };
        write(theme.badge(Role::Accent, symbol), one(cursor));
    }
    Some(viewport)
}

/// The least important entries go where there is no room.
fn legend(picture: &Picture, theme: Theme, width: u16) -> Line<'static> {
    let scale = picture.scale.as_ref().map(|scale| {
        let usual = theme.muted(format!("τ {} ", fitted(scale.usual, 5)));
        if scale.strongest == scale.usual {
            return Line::from(vec![usual, theme.muted("everywhere")]);
        }
        let samples = SAMPLES.map(|share| scale.brush(share).sample(1, theme));
        let strongest = theme.muted(format!(" {}", fitted(scale.strongest, 5)));
        [usual].into_iter().chain(samples).chain([strongest]).collect()
    });
    let mut entries = Vec::from_iter(scale.map(|scale| (2, scale)));
    for (importance, (brush, name)) in (3..).zip(&picture.legend) {
        entries.push((importance, legend_entry(theme, brush.sample(2, theme), name)));
    }
    if !picture.ants.is_empty() {
        entries.push((1, legend_entry(theme, theme.span(Role::Stagnation, ANT), "ant")));
    }
    entries.push((0, legend_entry(theme, CITY.into(), "city")));
    fit(entries, 2, width)
}
