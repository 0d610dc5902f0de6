//! Adding a city, or removing one. The distances among the others stay as they are.

use super::{Cities, Positions, Surface};
use crate::problem::{Matrix, Point};

/// With fewer there is only one tour.
const FEWEST: usize = 3;
const EDITED: &str = "-edited";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CityEdit {
    Add(Point),
    Remove(usize),
}

impl CityEdit {
    /// The error says why it cannot be done.
    pub fn applied_to(self, mut cities: Cities) -> Result<Cities, String> {
        match self {
            Self::Add(point) => add(&mut cities, point)?,
            Self::Remove(city) if city >= cities.size() => return Err("that city is gone already".into()),
            Self::Remove(_) if cities.size() <= FEWEST => {
                return Err(format!("a map keeps {FEWEST} cities at least"));
            }
            Self::Remove(city) => remove(&mut cities, city),
        }
        let name = format!("{}{EDITED}", cities.name.trim_end_matches(EDITED));
        Ok(Cities { name, best_known: None, ..cities })
    }
}

impl Cities {
    /// Whether both have come from one map by edits.
    pub fn is_edited_like(&self, other: &Self) -> bool {
        self.name == other.name && self.name.ends_with(EDITED)
    }
}

fn remove(cities: &mut Cities, city: usize) {
    let old = |index| index + usize::from(index >= city);
    cities.distance = Matrix::from_fn(cities.size() - 1, |i, j| cities.distance[(old(i), old(j))]);
    cities.names.iter_mut().for_each(|names| _ = names.remove(city));
    cities.positions.iter_mut().for_each(|positions| _ = positions.points.remove(city));
}

fn add(cities: &mut Cities, point: Point) -> Result<(), String> {
    let positions =
        cities.positions.as_ref().ok_or("this table has no positions, so a new city has no distances")?;
    if positions.surface == Surface::Globe && point.y.abs() > 90.0 {
        return Err("that is beyond the pole".into());
    }
    let (new, scale) = (cities.size(), scale(cities, positions));
    let from_new =
        |city: usize| (scale * positions.surface.distance(point, positions.points[city])).round() as i64;
    cities.distance = Matrix::from_fn(new + 1, |i, j| match (i == new, j == new) {
        (false, false) => cities.distance[(i, j)],
        (true, true) => 0,
        _ => from_new(i.min(j)),
    });
    cities.positions.iter_mut().for_each(|positions| positions.points.push(point));
    if let Some(names) = &mut cities.names {
        let unused = (1..).map(|number| format!("New {number}")).find(|name| !names.contains(name));
        names.extend(unused);
    }
    Ok(())
}

/// What a straight line must be multiplied by to be like the given distances, which may follow roads.
fn scale(cities: &Cities, Positions { surface, points }: &Positions) -> f64 {
    let one_unit = 10_f64.powi(cities.units.decimals.into());
    let straight: f64 = points.iter().map(|&other| surface.distance(points[0], other)).sum();
    let given: f64 = cities.distance.row(0).iter().map(|&distance| distance as f64).sum();
    // Rounding alone accounts for half a step in each distance.
    let is_straight = straight == 0.0 || (given - straight * one_unit).abs() <= 0.5 * points.len() as f64;
    if is_straight { one_unit } else { given / straight }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Instance;

    fn towns() -> Instance {
        Instance::built_in("towns").unwrap()
    }

    #[test]
    fn a_new_city_is_measured_as_the_others_were_and_removing_it_brings_them_back() {
        let larger = towns().edited(CityEdit::Add(Point { x: 4.0, y: 5.0 })).unwrap();
        assert_eq!(larger.distance().row(5), [5, 2, 5, 5, 4, 0]);
        assert_eq!(
            (larger.name(), larger.row_name(5), larger.best_known()),
            ("towns-edited", "New 1".into(), None)
        );
        let again = larger.edited(CityEdit::Remove(5)).unwrap();
        assert!(again.is_same_problem(&towns()) && again.name() == "towns-edited");

        let without_birch = towns().edited(CityEdit::Remove(1)).unwrap();
        assert_eq!(
            (without_birch.distance().row(1), without_birch.row_name(1)),
            (&[4, 0, 5, 6][..], "Cedar".into())
        );
    }

    #[test]
    fn distances_that_are_no_straight_lines_set_the_scale() {
        let mut cities = towns().cities().unwrap().clone();
        cities.distance = Matrix::from_fn(5, |i, j| 100 * cities.distance[(i, j)]);
        let larger =
            Instance::from_cities(cities).unwrap().edited(CityEdit::Add(Point { x: 4.0, y: 5.0 })).unwrap();
        assert!((490..=520).contains(&larger.distance()[(0, 5)]));
    }

    #[test]
    fn what_cannot_be_done_is_refused() {
        let table = Instance::tour(vec![1; 9]).unwrap();
        assert!(table.edited(CityEdit::Add(Point { x: 0.0, y: 0.0 })).unwrap_err().contains("no positions"));
        assert!(table.edited(CityEdit::Remove(0)).unwrap_err().contains("3 cities"));
        assert!(towns().edited(CityEdit::Remove(5)).is_err());
    }
}
