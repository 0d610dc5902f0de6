//! An assignment as a picture: places in the plane, and the heaviest flows between what stands on them.

use super::{Assignment, Pair};
use crate::problem::plane::{self, Embedding};
use crate::problem::{Matrix, Point};

/// No picture has room for more lines than this.
const FLOWS_KEPT: usize = 64;
/// Among more places than this there is no clear way round, so lines stay straight.
const PLACES_AVOIDED: usize = 40;
const POINTS_OF_ROUTE: u8 = 24;

pub struct FloorMap {
    pub places: Vec<Point>,
    /// Without a floor plan the places are fitted to the distances, which they miss by this fraction.
    pub fitting_error: Option<f64>,
    /// Many QAPLIB files list the distances first. Then the "facilities" are the fixed places, and
    /// the "locations" are what moves.
    pub distances_first: bool,
    /// The pairs of movable things with the most flow between them, heaviest first.
    pub heaviest: Vec<Pair>,
}

impl FloorMap {
    pub fn of(assignment: &Assignment) -> Self {
        let Assignment { flow, distance, floor_plan, facility_names, location_names, .. } = assignment;
        if let Some(places) = floor_plan.clone() {
            return Self { places, fitting_error: None, distances_first: false, heaviest: heaviest(flow) };
        }
        let usual = plane::embed(distance);
        let roles_are_known = facility_names.is_some() || location_names.is_some();
        let exchanged =
            (!roles_are_known).then(|| plane::embed(flow)).filter(|other| other.error < 0.7 * usual.error);
        let distances_first = exchanged.is_some();
        let Embedding { points, error } = exchanged.unwrap_or(usual);
        let heaviest = heaviest(if distances_first { distance } else { flow });
        Self { places: points, fitting_error: Some(error), distances_first, heaviest }
    }

    /// The place of each movable thing, given the location of each facility.
    pub fn places_of(&self, solution: &[Option<usize>]) -> Vec<Option<usize>> {
        if !self.distances_first {
            return solution.to_vec();
        }
        let mut inverse = vec![None; solution.len()];
        for (facility, location) in solution.iter().enumerate() {
            location.iter().for_each(|&location| inverse[location] = Some(facility));
        }
        inverse
    }

    /// A line between two places. It bends round any other that lies in the way, so the eye can follow it.
    pub fn route(&self, (p, q): (usize, usize)) -> Vec<Point> {
        let (from, to) = (self.places[p], self.places[q]);
        let others = || {
            self.places.iter().enumerate().filter(|&(place, _)| place != p && place != q).map(|(_, &at)| at)
        };
        let length = from.distance_to(to);
        if self.places.len() > PLACES_AVOIDED || length == 0.0 {
            return vec![from, to];
        }
        let nearest = |points: &[Point]| {
            points
                .iter()
                .flat_map(|&point| others().map(move |other| point.distance_to(other)))
                .fold(length, f64::min)
        };
        let spacing = nearest(&[from, to]);
        // Towards the middle of the picture first, where there is room.
        let side = |point: Point| (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
        let inwards = if others().map(side).sum::<f64>() < 0.0 { -1.0 } else { 1.0 };
        let bulge = inwards * (0.35 * spacing + 0.05 * length);
        let routes = [0.0, bulge, -bulge, 1.5 * bulge, -1.5 * bulge].map(|bulge| arc(from, to, bulge));
        let clearance = |route: &Vec<Point>| nearest(route).min(0.3 * spacing);
        routes
            .into_iter()
            .rev()
            .max_by(|one, other| clearance(one).total_cmp(&clearance(other)))
            .unwrap_or_default()
    }

    /// The flow and the distance, each way, between two things that stand on places `p` and `q`.
    pub fn terms(&self, assignment: &Assignment, things: Pair, (p, q): (usize, usize)) -> [(i64, i64); 2] {
        let Assignment { flow, distance, .. } = assignment;
        let (flow, distance) = if self.distances_first { (distance, flow) } else { (flow, distance) };
        let (i, j) = things.facilities();
        [(flow[(i, j)], distance[(p, q)]), (flow[(j, i)], distance[(q, p)])]
    }
}

/// A parabola whose middle lies `bulge` to the side of the straight line.
fn arc(from: Point, to: Point, bulge: f64) -> Vec<Point> {
    let (across, down) = (to.x - from.x, to.y - from.y);
    let point = |step| {
        let along = f64::from(step) / f64::from(POINTS_OF_ROUTE);
        let aside = 4.0 * along * (1.0 - along) * bulge / from.distance_to(to);
        Point { x: from.x + along * across - aside * down, y: from.y + along * down + aside * across }
    };
    (0..=POINTS_OF_ROUTE).map(point).collect()
}

fn heaviest(flow: &Matrix) -> Vec<Pair> {
    let weight = |pair: &Pair| {
        let (i, j) = pair.facilities();
        i128::from(flow[(i, j)]) + i128::from(flow[(j, i)])
    };
    let mut pairs: Vec<_> = Pair::all(flow.size()).filter(|pair| weight(pair) > 0).collect();
    pairs.sort_by_cached_key(|pair| -weight(pair));
    pairs.truncate(FLOWS_KEPT);
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Instance;

    #[test]
    fn a_flow_goes_round_the_rooms_between_its_ends() {
        let map = FloorMap::of(Instance::built_in("hospital").unwrap().parts());
        // Rooms A1 to A4 lie in a row.
        assert!(map.route((0, 1)).iter().all(|point| point.y == 0.0));
        let past_two = map.route((0, 3));
        assert!(
            past_two
                .iter()
                .all(|&point| [1, 2].iter().all(|&room| point.distance_to(map.places[room]) > 1.0))
        );
    }

    #[test]
    fn the_distances_are_found_whichever_matrix_they_are() {
        let hospital = Instance::built_in("hospital").unwrap();
        let Assignment { flow, distance, .. } = hospital.parts().clone();
        let usual =
            FloorMap::of(Instance::new(flow.clone().into(), distance.clone().into()).unwrap().parts());
        let exchanged = FloorMap::of(Instance::new(distance.into(), flow.into()).unwrap().parts());
        assert!(!usual.distances_first && exchanged.distances_first);
        assert!(exchanged.fitting_error.unwrap() < 0.12);
        // Emergency and X-ray.
        assert_eq!(exchanged.heaviest[0], Pair::new(1, 0));
    }
}
