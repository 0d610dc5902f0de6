//! Finds room on the map for the names of cities.
//!
//! It goes by the positions alone, and not by the trails, so that the names keep still during a run.

use std::collections::HashSet;

use itertools::Itertools;
use ratatui::layout::{Margin, Position, Rect};
use unicode_width::UnicodeWidthStr;

use super::picture::Picture;
use crate::problem::{Cell, Point};
use crate::tui::look::Role;
use crate::tui::paint::clip;
use crate::tui::state::Viewport;

/// A city needs about so many characters of the map to itself, before it can be marked, and named.
/// In between, only those at the rim are named.
const ROOM_FOR_MARK: f64 = 8.0;
const ROOM_FOR_NAME: f64 = 30.0;
const LONGEST: usize = 18;

pub struct Name {
    pub place: Rect,
    pub text: String,
    /// `Muted`, unless the sentence speaks of this city.
    pub role: Role,
}

/// The characters that hold a city. With too many cities there are none, since they would hide the trails.
pub fn marks(picture: &Picture, viewport: Viewport) -> Vec<Position> {
    let places = &picture.map.places;
    if viewport.room_for_each(places) < ROOM_FOR_MARK {
        return Vec::new();
    }
    places.iter().filter_map(|&place| viewport.position_of(place)).collect()
}

pub fn place_all(picture: &Picture, viewport: Viewport) -> Vec<Name> {
    let (instance, places, cities) = (picture.instance, &picture.map.places, marks(picture, viewport));
    let is_cramped = viewport.room_for_each(places) < ROOM_FOR_NAME && !picture.has_few_cities();
    let mut board = Board {
        viewport,
        is_cramped,
        cities: cities.iter().copied().collect(),
        busy: HashSet::new(),
        names: Vec::new(),
    };
    if !cities.is_empty() {
        // What a decision is about is painted last.
        let in_front = picture.strokes.iter().rev().take(if picture.named.is_empty() { 0 } else { 6 });
        let edges = picture.map.likely_edges.iter().copied().chain(in_front.map(|&(edge, _)| edge));
        board.keep_clear(edges.map(|(from, to): Cell| [places[from], places[to]]));
    }
    for (city, role, text) in &picture.named {
        board.write_beside(places[*city], text, *role, usize::MAX);
    }
    // The number of a city tells little, unless they are few.
    if !cities.is_empty() && (instance.row_names().is_some() || cities.len() <= 20) {
        let most_hidden = if picture.has_few_cities() { usize::MAX } else { 1 };
        for city in (0..places.len()).filter(|&city| picture.named.iter().all(|named| named.0 != city)) {
            board.write_beside(places[city], &instance.row_label(city), Role::Muted, most_hidden);
        }
    }
    let roads = picture.roads().filter(|_| instance.distance().is_symmetric()).collect_vec();
    for &road @ (from, to) in &roads {
        board.busy.clear();
        board.keep_clear(
            roads.iter().filter(|&&other| other != road).map(|&(from, to)| [places[from], places[to]]),
        );
        board.write_along([places[from], places[to]], instance.show(instance.distance()[road]));
    }
    board.names
}

struct Board {
    viewport: Viewport,
    is_cramped: bool,
    cities: HashSet<Position>,
    /// The characters that lines are likely to cross.
    busy: HashSet<Position>,
    names: Vec<Name>,
}

impl Board {
    fn keep_clear(&mut self, lines: impl Iterator<Item = [Point; 2]>) {
        for [from, to] in lines {
            let steps = (from.distance_to(to) * self.viewport.scale).clamp(1.0, 400.0) as u16;
            let points = (0..=steps).map(|step| from.towards(to, f64::from(step) / f64::from(steps)));
            self.busy.extend(points.filter_map(|point| self.viewport.position_of(point)));
        }
    }

    fn is_free(&self, place: Rect) -> bool {
        self.viewport.area.intersection(place) == place
            && place.positions().all(|position| !self.cities.contains(&position))
            && self.names.iter().all(|name| !name.place.outer(Margin::new(1, 0)).intersects(place))
    }

    /// Whether the cities in the rows nearby are all on one side.
    fn is_at_rim(&self, place: Rect) -> bool {
        let nearby = self.cities.iter().filter(|city| city.y.abs_diff(place.y) <= 2);
        nearby.map(|city| city.x < place.x + place.width / 2).all_equal()
    }

    /// A name beside another city would be taken for that one's.
    fn is_clearly_of(&self, city: Position, place: Rect) -> bool {
        let gap = if place.y == city.y { 1 } else { 2 };
        place
            .outer(Margin::new(gap, 0))
            .positions()
            .all(|other| other == city || !self.cities.contains(&other))
    }

    /// Writes on a line, near its middle but away from those that cross it.
    fn write_along(&mut self, [from, to]: [Point; 2], text: String) {
        let width = text.width() as u16;
        let spots = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78].map(|share| from.towards(to, share));
        let places = spots.into_iter().filter_map(|spot| self.viewport.position_of(spot));
        let free = places
            .map(|at| Rect::new(at.x.saturating_sub(width / 2), at.y, width, 1))
            .filter(|&place| self.is_free(place));
        let place = free.min_by_key(|place| self.hidden_by(place.outer(Margin::new(1, 0))));
        self.names.extend(place.map(|place| Name { place, text, role: Role::Ant }));
    }

    fn hidden_by(&self, place: Rect) -> usize {
        place.positions().filter(|position| self.busy.contains(position)).count()
    }

    /// Writes on the side of a city where that hides least, if it hides no more than `most_hidden` characters.
    fn write_beside(&mut self, city: Point, text: &str, role: Role, most_hidden: usize) {
        let Some(at) = self.viewport.position_of(city) else { return };
        let text = clip(text, LONGEST);
        let width = text.width() as i16;
        let sides = [
            (1, 0),
            (-width, 0),
            (-width / 2, -1),
            (-width / 2, 1),
            (0, -1),
            (0, 1),
            (1 - width, -1),
            (1 - width, 1),
        ];
        let place_on = |(right, down)| {
            Some(Rect::new(at.x.checked_add_signed(right)?, at.y.checked_add_signed(down)?, width as u16, 1))
        };
        let is_welcome = |&place: &Rect| {
            role != Role::Muted
                || self.is_clearly_of(at, place) && (!self.is_cramped || self.is_at_rim(place))
        };
        let hidden = |&place: &Rect| self.hidden_by(place);
        let free =
            sides.into_iter().filter_map(place_on).filter(|&place| self.is_free(place)).filter(is_welcome);
        if let Some(place) = free.min_by_key(hidden).filter(|place| hidden(place) <= most_hidden) {
            self.names.push(Name { place, text, role });
        }
    }
}
