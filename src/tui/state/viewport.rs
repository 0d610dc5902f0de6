//! How places on a map become dots of the screen. A character is two dots wide and four high.

use itertools::Itertools;
use ratatui::layout::{Position, Rect};

use crate::problem::Point;

/// The dots kept free at each side, so that no place lies on the frame.
const MARGIN: f64 = 2.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub area: Rect,
    /// The place in the middle of the area.
    pub centre: Point,
    /// Dots for a unit of the map, the same both ways.
    pub scale: f64,
}

/// The middle of some points, and how far they reach across and down.
pub fn bounds(points: &[Point]) -> (Point, [f64; 2]) {
    let extremes = |of: fn(&Point) -> f64| points.iter().map(of).minmax().into_option().unwrap_or_default();
    let ((left, right), (top, bottom)) = (extremes(|point| point.x), extremes(|point| point.y));
    (Point { x: (left + right) / 2.0, y: (top + bottom) / 2.0 }, [right - left, bottom - top])
}

impl Viewport {
    pub fn showing(points: &[Point], area: Rect) -> Self {
        let (centre, [across, down]) = bounds(points);
        let room = |dots: f64| (dots - 2.0 * MARGIN).max(1.0);
        let scale =
            (room(2.0 * f64::from(area.width)) / across).min(room(4.0 * f64::from(area.height)) / down);
        // Places that all coincide fit at any scale.
        Self { area, centre, scale: if scale.is_finite() { scale } else { 1.0 } }
    }

    fn middle(self) -> Point {
        Point { x: f64::from(self.area.width), y: 2.0 * f64::from(self.area.height) }
    }

    /// From the corner of the area.
    pub fn dots_of(self, place: Point) -> Point {
        let Point { x, y } = self.middle();
        Point { x: x + (place.x - self.centre.x) * self.scale, y: y + (place.y - self.centre.y) * self.scale }
    }

    /// The character that a place lies in, if it is in sight.
    pub fn position_of(self, place: Point) -> Option<Position> {
        let (Point { x, y }, middle) = (self.dots_of(place), self.middle());
        let is_in_sight = (0.0..2.0 * middle.x).contains(&x) && (0.0..2.0 * middle.y).contains(&y);
        is_in_sight.then(|| Position::new(self.area.x + (x / 2.0) as u16, self.area.y + (y / 4.0) as u16))
    }

    /// How many characters each of the places in sight has to itself.
    pub fn room_for_each(self, places: &[Point]) -> f64 {
        let in_sight =
            places.iter().copied().filter(|&place| self.position_of(place).is_some()).collect_vec();
        let (_, [across, down]) = bounds(&in_sight);
        (across * self.scale / 2.0 + 2.0) * (down * self.scale / 4.0 + 2.0) / in_sight.len().max(1) as f64
    }

    /// The place in the middle of a character.
    pub fn place_at(self, Position { x, y }: Position) -> Point {
        let (across, down) = (f64::from(x) - f64::from(self.area.x), f64::from(y) - f64::from(self.area.y));
        Point {
            x: self.centre.x + (2.0 * across + 1.0 - self.middle().x) / self.scale,
            y: self.centre.y + (4.0 * down + 2.0 - self.middle().y) / self.scale,
        }
    }

    /// The part of a line that is in sight, in dots.
    pub fn clipped(self, ends: [Point; 2]) -> Option<[Point; 2]> {
        let ([from, to], middle) = (ends.map(|place| self.dots_of(place)), self.middle());
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        for (start, end, limit) in [(from.x, to.x, 2.0 * middle.x), (from.y, to.y, 2.0 * middle.y)] {
            // How far along the line each of two opposite edges is crossed: infinitely far, if it is parallel.
            let [one, other] = [0.0, limit].map(|edge| (edge - start) / (end - start));
            (enters, leaves) = (enters.max(one.min(other)), leaves.min(one.max(other)));
        }
        (enters <= leaves).then(|| [enters, leaves].map(|along| from.towards(to, along)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_cut_at_the_edges_and_a_character_leads_back_to_its_place() {
        let point = |x, y| Point { x, y };
        let viewport = Viewport { area: Rect::new(3, 1, 10, 5), centre: point(10.0, 10.0), scale: 1.0 };
        assert_eq!(
            viewport.clipped([point(-20.0, 5.0), point(60.0, 5.0)]),
            Some([point(0.0, 5.0), point(20.0, 5.0)])
        );
        assert_eq!(viewport.clipped([point(-20.0, 25.0), point(60.0, 25.0)]), None);
        assert!(viewport.area.positions().all(|at| viewport.position_of(viewport.place_at(at)) == Some(at)));
    }
}
