//! The tours that need no file.

use serde::Deserialize;

use super::{Cities, Measure, Positions, Surface};
use crate::problem::{BestKnown, Cost, Matrix, Point};

const SOURCES: [(&str, &str); 3] = [
    ("towns", include_str!("../../../assets/instances/towns.toml")),
    ("europe", include_str!("../../../assets/instances/europe.toml")),
    ("islands", include_str!("../../../assets/instances/islands.toml")),
];

#[derive(Deserialize)]
struct Source {
    about: String,
    surface: Surface,
    optimum: Cost,
    cities: Vec<City>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum City {
    Named(String, f64, f64),
    Nameless(f64, f64),
}

/// Each with a line on what it is.
pub fn all() -> impl Iterator<Item = (Cities, String)> {
    SOURCES.into_iter().map(read)
}

pub fn named(name: &str) -> Option<Cities> {
    SOURCES.into_iter().find(|(known, _)| *known == name).map(|source| read(source).0)
}

fn read((name, source): (&str, &str)) -> (Cities, String) {
    let Source { about, surface, optimum, cities } =
        toml::from_str(source).expect("a built-in tour is well formed");
    let split = |city| match city {
        City::Named(name, x, y) => (Some(name), Point { x, y }),
        City::Nameless(x, y) => (None, Point { x, y }),
    };
    let (names, points): (Vec<_>, Vec<_>) = cities.into_iter().map(split).unzip();
    let measure = if surface == Surface::Globe { Measure::WholeKilometres } else { Measure::WholeEuclidean };
    let cities = Cities {
        name: name.into(),
        distance: Matrix::symmetric(points.len(), |i, j| measure.between(points[i], points[j]) as i64),
        measure: Some(measure),
        names: names.into_iter().collect(),
        positions: Some(Positions { surface, points }),
        best_known: Some(BestKnown { cost: optimum, proven: true }),
        ..Cities::default()
    };
    (cities, about)
}
