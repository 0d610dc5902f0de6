//! Adding a city, or removing one. The distances among the others stay as they are.

use itertools::Itertools;

use super::measure::units_of;
use super::{Cities, Positions, Surface};
use crate::problem::limits::{MAX_COST, check_sizes};
use crate::problem::{Cost, InstanceError, Point, Units};

/// With fewer there is only one tour.
const FEWEST: usize = 3;
const EDITED: &str = "-edited";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CityEdit {
    Add(Point),
    Remove(usize),
}

/// A city of a map that has been edited.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum City {
    /// Its number on the map as it was given.
    Given(usize),
    /// Where cities have names, this one is `New 1`, or so.
    New { number: usize, point: Point },
}

impl CityEdit {
    /// The error says why it cannot be done.
    pub fn applied_to(self, given: &Cities, mut cities: Vec<City>) -> Result<Vec<City>, String> {
        match (self, given.positions.as_ref().map(|positions| positions.surface)) {
            (Self::Remove(city), _) if city >= cities.len() => return Err("that city is gone already".into()),
            (Self::Remove(_), _) if cities.len() <= FEWEST => {
                return Err(format!("a map keeps {FEWEST} cities at least"));
            }
            (Self::Remove(city), _) => _ = cities.remove(city),
            (Self::Add(_), None) => {
                return Err("this table has no positions, so a new city has no distances".into());
            }
            (Self::Add(point), Some(Surface::Globe)) if point.y.abs() > 90.0 => {
                return Err("that is beyond the pole".into());
            }
            (Self::Add(point), _) => {
                let taken = names(given, &cities).unwrap_or_default();
                let number = (1..).find(|&number| !taken.contains(&new_name(number))).unwrap_or(0);
                cities.push(City::New { number, point });
            }
        }
        check_limits(given, &cities).map_err(|error| error.to_string())?;
        Ok(cities)
    }
}

impl Cities {
    pub fn is_edited(&self) -> bool {
        self.name.ends_with(EDITED)
    }
}

fn check_limits(given: &Cities, cities: &[City]) -> Result<(), InstanceError> {
    check_sizes(cities.len(), &[])?;
    let longest = distances(given, cities).0.max().unwrap_or(0);
    if longest as u128 * cities.len() as u128 > MAX_COST { Err(InstanceError::Overflow) } else { Ok(()) }
}

/// The map that has these cities.
pub fn redrawn(given: &Cities, cities: &[City]) -> Cities {
    let (distances, mut units) = distances(given, cities);
    let mut distances = distances.collect_vec();
    // A file of these distances would be read with no more decimals than they need.
    while units.decimals > 0 && distances.iter().all(|distance| distance % 10 == 0) {
        distances.iter_mut().for_each(|distance| *distance /= 10);
        units.decimals -= 1;
    }
    Cities {
        name: format!("{}{EDITED}", given.name.trim_end_matches(EDITED)),
        distance: distances.try_into().expect("each city has a distance to each"),
        units,
        names: names(given, cities),
        positions: positions(given, cities),
        measure: given.measure,
        best_known: None,
    }
}

fn new_name(number: usize) -> String {
    format!("New {number}")
}

fn names(given: &Cities, cities: &[City]) -> Option<Vec<String>> {
    let names = given.names.as_ref()?;
    let name = |&city| match city {
        City::Given(index) => names[index].clone(),
        City::New { number, .. } => new_name(number),
    };
    Some(cities.iter().map(name).collect())
}

fn positions(given: &Cities, cities: &[City]) -> Option<Positions> {
    let Positions { surface, points } = given.positions.as_ref()?;
    let point = |&city| match city {
        City::Given(index) => points[index],
        City::New { point, .. } => point,
    };
    Some(Positions { surface: *surface, points: cities.iter().map(point).collect() })
}

/// The matrix row by row, and its units. A new city may need finer ones than the map had.
fn distances(given: &Cities, cities: &[City]) -> (impl Iterator<Item = Cost>, Units) {
    // Without positions there is no new city to measure.
    let Positions { surface, points } =
        positions(given, cities).unwrap_or(Positions { surface: Surface::Plane, points: Vec::new() });
    let needed = given.measure.map_or(0, |measure| measure.units(units_of(&points)).decimals);
    let units = Units { decimals: given.units.decimals.max(needed) };
    let (finer, detour) = (10_i64.pow((units.decimals - given.units.decimals).into()), detour(given));
    let distance = move |(from, to): (usize, usize)| {
        let measured = match (cities[from], cities[to], given.measure) {
            (City::Given(from), City::Given(to), _) => {
                return given.distance[(from, to)].saturating_mul(finer);
            }
            (.., Some(measure)) => measure.between(points[from], points[to]),
            (.., None) => detour * surface.distance(points[from], points[to]),
        };
        (measured * units.steps_in_one()).round() as Cost
    };
    ((0..cities.len()).cartesian_product(0..cities.len()).map(distance), units)
}

/// What a straight line must be multiplied by to be like the given distances, which may follow roads.
fn detour(given: &Cities) -> f64 {
    let Some(Positions { surface, points }) = &given.positions else { return 1.0 };
    let straight: f64 = points.iter().map(|&other| surface.distance(points[0], other)).sum();
    let by_road: f64 = given.distance.row(0).iter().map(|&road| given.units.amount(road).approximate()).sum();
    // Rounding alone accounts for half a step in each distance.
    let rounding = 0.5 * points.len() as f64 / given.units.steps_in_one();
    if straight == 0.0 || (by_road - straight).abs() <= rounding { 1.0 } else { by_road / straight }
}
