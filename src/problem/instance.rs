//! A problem to solve, checked once so that no cost computed from it can overflow.

use std::sync::Arc;

use itertools::Itertools;

use super::qap::{Assignment, EMPTY_NAME};
use super::{Amount, BestKnown, Cost, InstanceError, Matrix, catalog};
use crate::text;

/// A quadratic assignment problem: put n facilities on n locations, one each, so that the sum of
/// flow × distance over all pairs is least.
///
/// Clones are cheap and share their matrices.
#[derive(Clone, Debug)]
pub struct Instance(Arc<Assignment>);

impl PartialEq for Instance {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Instance {
    /// An instance from its flow and distance matrices, each given row by row.
    pub fn new(flow: Vec<i64>, distance: Vec<i64>) -> Result<Self, InstanceError> {
        let square = |cells| Matrix::try_from(cells).map_err(|_| InstanceError::Shape);
        let name = "unnamed".into();
        Self::from_parts(Assignment {
            name,
            flow: square(flow)?,
            distance: square(distance)?,
            ..Assignment::default()
        })
    }

    /// Checks the parts and makes their names harmless. QAPLIB's matrices get QAPLIB's name for
    /// them, and its best known cost unless one is given.
    pub(crate) fn from_parts(mut parts: Assignment) -> Result<Self, InstanceError> {
        parts.check()?;
        let names = parts.facility_names.iter_mut().chain(&mut parts.location_names).flatten();
        for name in names.chain([&mut parts.name]) {
            *name = text::plain(name);
        }
        if let Some(entry) = catalog::recognise(&parts) {
            parts.name.clone_from(&entry.name);
            parts.best_known.get_or_insert(entry.best_known());
        }
        Ok(Self(Arc::new(parts)))
    }

    /// The number of facilities, which is also the number of locations.
    pub fn size(&self) -> usize {
        self.0.flow.size()
    }

    /// The cost of putting each facility `i` on location `solution[i]`, by the plain formula.
    ///
    /// # Panics
    /// If `solution` is not a permutation of `0..size`.
    pub fn cost(&self, solution: &[usize]) -> Cost {
        let mut locations = solution.to_vec();
        locations.sort_unstable();
        assert!(locations.into_iter().eq(0..self.size()), "a solution uses each location once");
        self.0.cost(solution)
    }

    pub(crate) fn parts(&self) -> &Assignment {
        &self.0
    }

    /// Whether every solution costs the same in both, whatever they are called.
    pub(crate) fn is_same_problem(&self, other: &Self) -> bool {
        let (own, theirs) = (self.parts(), other.parts());
        self == other
            || (own.flow == theirs.flow && own.distance == theirs.distance && own.linear == theirs.linear)
    }

    pub(crate) fn name(&self) -> &str {
        &self.0.name
    }

    pub(crate) fn best_known(&self) -> Option<BestKnown> {
        self.0.best_known
    }

    pub(crate) fn with_best_known(mut self, cost: Cost) -> Self {
        Arc::make_mut(&mut self.0).best_known = Some(BestKnown { cost, proven: false });
        self
    }

    pub(crate) fn amount(&self, cost: Cost) -> Amount {
        self.0.units.amount(cost)
    }

    /// A cost for people to read: in the file's units, with commas.
    pub(crate) fn show(&self, cost: Cost) -> String {
        text::grouped(self.amount(cost))
    }

    /// A change in cost, with its sign.
    pub(crate) fn show_change(&self, delta: Cost) -> String {
        format!("{}{}", if delta < 0 { "−" } else { "+" }, self.show(delta.abs()))
    }

    /// How far `cost` lies above the best known. A best known of 0 has no percentages but its own.
    pub(crate) fn gap_percent(&self, cost: Cost) -> Option<f64> {
        match self.best_known()?.cost {
            known if known == cost => Some(0.0),
            0 => None,
            known => Some(100.0 * (i128::from(cost) - i128::from(known)) as f64 / (known as f64).abs()),
        }
    }

    /// `0.47% above the optimum`, if a best known cost is at hand.
    pub(crate) fn gap_in_words(&self, cost: Cost) -> Option<String> {
        let known = self.best_known()?;
        if cost == known.cost {
            return Some(format!("the {}", known.title()));
        }
        let distance = match self.gap_percent(cost).map(f64::abs) {
            Some(percent) if percent < 0.005 => "<0.01%".into(),
            Some(percent) => format!("{percent:.2}%"),
            None => self.show(cost.abs()),
        };
        Some(format!(
            "{distance} {} the {}",
            if cost > known.cost { "above" } else { "below" },
            known.title()
        ))
    }

    /// Whether the facility is no real one, and only marks its location as empty.
    pub(crate) fn is_stand_in(&self, facility: usize) -> bool {
        self.0.facility_names.as_ref().is_some_and(|names| names[facility] == EMPTY_NAME)
    }

    /// The facility's name, or its number from 1.
    pub(crate) fn row_label(&self, facility: usize) -> String {
        label(&self.0.facility_names, facility)
    }

    /// The location's name, or its number from 1.
    pub(crate) fn column_label(&self, location: usize) -> String {
        label(&self.0.location_names, location)
    }

    /// The names of the locations, without a first word that they all share: `Room A1` is `A1`.
    pub(crate) fn short_column_names(&self) -> Option<Vec<&str>> {
        let names = self.0.location_names.as_ref()?;
        let split: Option<Vec<_>> = names.iter().map(|name| name.split_once(' ')).collect();
        Some(match split.filter(|split| split.iter().map(|(first, _)| first).all_equal()) {
            Some(split) => split.into_iter().map(|(_, rest)| rest).collect(),
            None => names.iter().map(String::as_str).collect(),
        })
    }

    /// The facility in a sentence: `Surgery` or `facility 3`.
    pub(crate) fn row_name(&self, facility: usize) -> String {
        let noun = if self.0.facility_names.is_some() { "" } else { "facility " };
        format!("{noun}{}", self.row_label(facility))
    }

    /// The location in a sentence: `Room A1` or `location 3`.
    pub(crate) fn column_name(&self, location: usize) -> String {
        let noun = if self.0.location_names.is_some() { "" } else { "location " };
        format!("{noun}{}", self.column_label(location))
    }
}

fn label(names: &Option<Vec<String>>, index: usize) -> String {
    names.as_ref().map_or_else(|| (index + 1).to_string(), |names| names[index].clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cost_follows_the_formula_on_a_worked_example() {
        let instance = Instance::new(vec![1, 2, -3, 0], vec![5, 7, 11, 13]).unwrap();
        assert_eq!(instance.cost(&[0, 1]), 5 + 2 * 7 - 3 * 11);
        assert_eq!(instance.cost(&[1, 0]), 13 + 2 * 11 - 3 * 7);
    }

    #[test]
    fn impossible_instances_are_refused() {
        assert_eq!(Instance::new(vec![], vec![]), Err(InstanceError::Size(0)));
        assert_eq!(Instance::new(vec![1, 2, 3], vec![1, 2, 3]), Err(InstanceError::Shape));
        assert_eq!(Instance::new(vec![1], vec![1, 2, 3, 4]), Err(InstanceError::Shape));
        assert_eq!(Instance::new(vec![1 << 31], vec![1 << 31]), Err(InstanceError::Overflow));
    }

    #[test]
    fn a_best_known_of_zero_has_no_percentage() {
        let instance = Instance::new(vec![1], vec![1]).unwrap().with_best_known(0);
        assert_eq!(instance.gap_percent(0), Some(0.0));
        assert_eq!(instance.gap_percent(4), None);
        assert_eq!(instance.gap_in_words(4).unwrap(), "4 above the best known");
    }
}
