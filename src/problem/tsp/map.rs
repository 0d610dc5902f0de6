//! The cities as points of a flat picture, in which y runs downwards.

use itertools::Itertools;

use super::{Cities, Nearest, Positions, Surface};
use crate::problem::{Cell, Point, plane};

pub struct CityMap {
    pub places: Vec<Point>,
    /// If the places had to be fitted to the distances: by what fraction the picture misses those.
    pub fitting_error: Option<f64>,
    /// From each city to its three nearest. Good tours run along these, so names should keep off them.
    pub likely_edges: Vec<Cell>,
    /// How long a unit of x is against one of y. On the globe, a degree of longitude is the shorter.
    narrowing: f64,
}

impl CityMap {
    pub fn of(cities: &Cities) -> Self {
        let nearest = Nearest::new(&cities.distance, 3);
        let edges_of = |city| nearest.with_distances(city).map(move |(other, _)| (city, other));
        let likely_edges = (0..cities.size()).flat_map(edges_of).collect();
        let Some(Positions { surface, points }) = &cities.positions else {
            let fitted = plane::embed(&cities.distance);
            return Self {
                places: fitted.points,
                fitting_error: Some(fitted.error),
                likely_edges,
                narrowing: 1.0,
            };
        };
        let (south, north) = points.iter().map(|point| point.y).minmax().into_option().unwrap_or_default();
        let narrowing = match surface {
            Surface::Plane => 1.0,
            Surface::Globe => ((south + north) / 2.0).to_radians().cos().max(0.1),
        };
        let places = points.iter().map(|point| Point { x: point.x * narrowing, y: -point.y }).collect();
        Self { places, fitting_error: None, likely_edges, narrowing }
    }

    /// A place of the picture in the cities' own coordinates, with no more decimals than `precision` needs.
    pub fn position_of(&self, place: Point, precision: f64) -> Point {
        let decimals = (-precision.log10()).ceil().clamp(0.0, 12.0) as usize;
        // Adding zero turns −0 into 0.
        let rounded = |number: f64| format!("{number:.decimals$}").parse().unwrap_or(number) + 0.0;
        Point { x: rounded(place.x / self.narrowing), y: rounded(-place.y) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Instance;

    #[test]
    fn north_is_up_and_a_degree_of_longitude_is_shorter() {
        let europe = Instance::built_in("europe").unwrap();
        let map = CityMap::of(europe.cities().unwrap());
        let index = |name| europe.row_names().unwrap().iter().position(|own| own == name).unwrap();
        let [oslo, rome, paris, vienna] = ["Oslo", "Rome", "Paris", "Vienna"].map(index);
        assert!(map.places[oslo].y < map.places[rome].y && map.places[paris].x < map.places[vienna].x);
        let scale =
            |i: usize, j: usize| europe.distance()[(i, j)] as f64 / map.places[i].distance_to(map.places[j]);
        assert!((scale(oslo, rome) / scale(paris, vienna) - 1.0).abs() < 0.02);
        assert_eq!(map.position_of(map.places[0], 0.05), Point { x: 4.9, y: 52.37 });
    }
}
