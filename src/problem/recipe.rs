//! An instance as it was given, and what the user has made of its map.

use std::sync::Arc;

use super::Instance;
use super::tsp::{City, CityEdit, redrawn};

/// It has no matrix of its own, so undo can keep one for every click on a map of 2,000 cities.
#[derive(Clone, Debug, PartialEq)]
pub struct Recipe {
    /// The stages of one drawing share this very pointer.
    given: Arc<Instance>,
    /// `None` until the first edit.
    cities: Option<Arc<[City]>>,
}

impl Recipe {
    pub fn of(given: Instance) -> Self {
        Self { given: given.into(), cities: None }
    }

    /// With one city more or fewer. The error says why that cannot be.
    pub fn edited(&self, edit: CityEdit) -> Result<Self, String> {
        let map = self.given.cities().ok_or("only a tour has cities")?;
        let (given, cities) = match &self.cities {
            Some(cities) => (self.given.clone(), cities.to_vec()),
            // A new pointer begins a new drawing.
            None => (Instance::clone(&self.given).into(), (0..map.size()).map(City::Given).collect()),
        };
        Ok(Self { given, cities: Some(edit.applied_to(map, cities)?.into()) })
    }

    pub fn instance(&self) -> Instance {
        let Some((map, cities)) = self.given.cities().zip(self.cities.as_ref()) else {
            return Instance::clone(&self.given);
        };
        Instance::from_cities(redrawn(map, cities)).expect("each edit was checked")
    }

    pub fn size(&self) -> usize {
        self.cities.as_ref().map_or(self.given.size(), |cities| cities.len())
    }

    pub fn is_drawn(&self) -> bool {
        self.cities.is_some()
    }

    /// Also if that was before it was recorded.
    pub fn was_ever_drawn(&self) -> bool {
        self.is_drawn() || self.given.cities().is_some_and(|map| map.is_edited())
    }

    /// Whether both go back to one first edit.
    pub fn is_same_drawing(&self, other: &Self) -> bool {
        self.is_drawn() && Arc::ptr_eq(&self.given, &other.given)
    }

    pub fn is_same_problem(&self, other: &Self) -> bool {
        self == other || (self.size() == other.size() && self.instance().is_same_problem(&other.instance()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::tsp::Cities;
    use crate::problem::{Matrix, Point};

    const ADD: CityEdit = CityEdit::Add(Point { x: 4.0, y: 5.0 });

    fn towns() -> Instance {
        Instance::built_in("towns").unwrap()
    }

    #[test]
    fn a_new_city_is_measured_as_the_others_were_and_removing_it_brings_them_back() {
        let recipe = Recipe::of(towns()).edited(ADD).unwrap();
        let larger = recipe.instance();
        assert_eq!(larger.distance().row(5), [5, 2, 5, 5, 4, 0]);
        assert_eq!(
            (larger.name(), larger.row_name(5), larger.best_known()),
            ("towns-edited", "New 1".into(), None)
        );
        let again = recipe.edited(CityEdit::Remove(5)).unwrap().instance();
        assert!(again.is_same_problem(&towns()) && again.name() == "towns-edited");

        let without_birch = Recipe::of(towns()).edited(CityEdit::Remove(1)).unwrap().instance();
        assert_eq!(
            (without_birch.distance().row(1), without_birch.row_name(1)),
            (&[4, 0, 5, 6][..], "Cedar".into())
        );
    }

    #[test]
    fn distances_that_are_no_straight_lines_set_the_scale() {
        let distance = Matrix::from_fn(5, |i, j| 100 * towns().distance()[(i, j)]);
        let roads = Cities { distance, measure: None, ..towns().cities().unwrap().clone() };
        let larger = Recipe::of(Instance::from_cities(roads).unwrap()).edited(ADD).unwrap().instance();
        assert!((490..=520).contains(&larger.distance()[(0, 5)]));
    }

    #[test]
    fn what_cannot_be_done_is_refused() {
        let (table, towns) = (Recipe::of(Instance::tour(vec![1; 9]).unwrap()), Recipe::of(towns()));
        assert!(table.edited(ADD).unwrap_err().contains("no positions"));
        assert!(table.edited(CityEdit::Remove(0)).unwrap_err().contains("3 cities"));
        assert!(towns.edited(CityEdit::Remove(5)).is_err());
        assert!(towns.edited(CityEdit::Add(Point { x: 1e30, y: 0.0 })).unwrap_err().contains("overflow"));
    }
}
