//! A problem to solve, checked once so that no cost computed from it can overflow.

use std::sync::Arc;

use itertools::Itertools;

use super::qap::Assignment;
use super::tsp::{Cities, length, route, successors, tour_order};
use super::{Amount, BestKnown, Cost, InstanceError, Matrix, Problem, Shape, Units, catalog};
use crate::text;

/// One of two problems, each of size n.
///
/// - An assignment puts n facilities on n locations, one each, so that the sum of flow × distance over
///   all pairs is least. A solution lists each facility's location.
/// - A tour visits n cities and returns, by the shortest way. A solution lists the city that follows
///   each city. Wherever this library speaks of a facility and its location, on a tour it means those two.
///
/// Clones are cheap and share their matrices.
#[derive(Clone, Debug)]
pub struct Instance {
    data: Arc<Data>,
    problem: Problem,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Data {
    Assignment(Assignment),
    Tour(Cities),
}

impl PartialEq for Instance {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.data, &other.data) || self.data == other.data
    }
}

impl Instance {
    /// An assignment from its flow and distance matrices, each given row by row.
    pub fn new(flow: Vec<i64>, distance: Vec<i64>) -> Result<Self, InstanceError> {
        let (name, flow, distance) = ("unnamed".into(), square(flow)?, square(distance)?);
        Self::from_assignment(Assignment { name, flow, distance, ..Assignment::default() })
    }

    /// A tour from the distances between its cities, given row by row. They may differ between the two
    /// directions, but none may be negative. The diagonal is ignored.
    ///
    /// ```
    /// let one_way = fant::Instance::tour(vec![0, 1, 9, 9, 0, 2, 3, 9, 0]).unwrap();
    /// assert_eq!([one_way.cost(&[1, 2, 0]), one_way.cost(&[2, 0, 1])], [6, 27]);
    /// ```
    pub fn tour(distance: Vec<i64>) -> Result<Self, InstanceError> {
        Self::from_cities(Cities { name: "unnamed".into(), distance: square(distance)?, ..Cities::default() })
    }

    /// Checks the parts and makes their names harmless. QAPLIB's matrices get QAPLIB's name for
    /// them, and its best known cost unless one is given.
    pub(crate) fn from_assignment(mut parts: Assignment) -> Result<Self, InstanceError> {
        parts.check()?;
        let names = parts.facility_names.iter_mut().chain(&mut parts.location_names).flatten();
        make_plain(names.chain([&mut parts.name]));
        if let Some(entry) = catalog::in_qaplib(&parts) {
            parts.name.clone_from(&entry.name);
            parts.best_known.get_or_insert(entry.best_known());
        }
        Ok(Self { data: Data::Assignment(parts).into(), problem: Problem::Assignment })
    }

    /// Likewise, with TSPLIB.
    pub(crate) fn from_cities(mut cities: Cities) -> Result<Self, InstanceError> {
        cities.distance.clear_diagonal();
        cities.check()?;
        cities.measure = cities.measure.or_else(|| cities.apparent_measure());
        make_plain(cities.names.iter_mut().flatten().chain([&mut cities.name]));
        if let Some(entry) = catalog::in_tsplib(&cities) {
            cities.name.clone_from(&entry.name);
            cities.best_known.get_or_insert(entry.best_known());
        }
        let problem =
            if cities.distance.is_symmetric() { Problem::SymmetricTour } else { Problem::AsymmetricTour };
        Ok(Self { data: Data::Tour(cities).into(), problem })
    }

    /// The number of facilities, which is also the number of locations, or else of cities.
    pub fn size(&self) -> usize {
        self.distance().size()
    }

    /// Whether this is a tour, and not an assignment.
    pub fn is_tour(&self) -> bool {
        self.problem.is_tour()
    }

    /// The cost of putting each facility `i` on location `solution[i]`, by the plain formula. On a tour,
    /// the length of going from each city `i` to city `solution[i]`.
    ///
    /// # Panics
    /// If `solution` is not a permutation of `0..size`, or on a tour does not lead through every city.
    pub fn cost(&self, solution: &[usize]) -> Cost {
        let has_each_once = |columns: &[usize]| columns.iter().copied().sorted_unstable().eq(0..self.size());
        assert!(has_each_once(solution), "a solution uses each location once");
        match self.data() {
            Data::Assignment(assignment) => assignment.cost(solution),
            Data::Tour(cities) => {
                assert!(has_each_once(&tour_order(solution)), "a tour leads through every city");
                length(solution, &cities.distance)
            }
        }
    }

    pub(crate) fn data(&self) -> &Data {
        &self.data
    }

    pub(crate) fn assignment(&self) -> Option<&Assignment> {
        if let Data::Assignment(assignment) = self.data() { Some(assignment) } else { None }
    }

    pub(crate) fn cities(&self) -> Option<&Cities> {
        if let Data::Tour(cities) = self.data() { Some(cities) } else { None }
    }

    pub(crate) fn problem(&self) -> Problem {
        self.problem
    }

    pub(crate) fn shape(&self) -> Shape {
        Shape { problem: self.problem, size: self.size() }
    }

    pub(crate) fn distance(&self) -> &Matrix {
        let (Data::Assignment(Assignment { distance, .. }) | Data::Tour(Cities { distance, .. })) =
            self.data();
        distance
    }

    pub(crate) fn name(&self) -> &str {
        let (Data::Assignment(Assignment { name, .. }) | Data::Tour(Cities { name, .. })) = self.data();
        name
    }

    pub(crate) fn units(&self) -> Units {
        let (Data::Assignment(Assignment { units, .. }) | Data::Tour(Cities { units, .. })) = self.data();
        *units
    }

    pub(crate) fn best_known(&self) -> Option<BestKnown> {
        let (Data::Assignment(Assignment { best_known, .. }) | Data::Tour(Cities { best_known, .. })) =
            self.data();
        *best_known
    }

    pub(crate) fn with_best_known(mut self, cost: Cost) -> Self {
        let (Data::Assignment(Assignment { best_known, .. }) | Data::Tour(Cities { best_known, .. })) =
            Arc::make_mut(&mut self.data);
        *best_known = Some(BestKnown { cost, proven: false });
        self
    }

    /// What QAPLIB or TSPLIB knows of these very matrices.
    pub(crate) fn catalog_entry(&self) -> Option<&'static catalog::KnownInstance> {
        match self.data() {
            Data::Assignment(assignment) => catalog::in_qaplib(assignment),
            Data::Tour(cities) => catalog::in_tsplib(cities),
        }
    }

    /// Whether every solution costs the same in both, whatever they are called.
    pub(crate) fn is_same_problem(&self, other: &Self) -> bool {
        let [own, theirs] =
            [self, other].map(|one| one.assignment().map(|parts| (&parts.flow, &parts.linear)));
        self == other || (self.distance() == other.distance() && own == theirs)
    }

    /// A solution as people write it, even one in the making: each facility's location, or the cities in their order.
    pub(crate) fn as_written(&self, columns: &[Option<usize>]) -> Vec<Option<usize>> {
        if self.is_tour() { route(columns).into_iter().map(Some).collect() } else { columns.to_vec() }
    }

    /// The same for a whole solution, counted from 1.
    pub(crate) fn permutation(&self, solution: &[usize]) -> Vec<usize> {
        let written = self.as_written(&solution.iter().copied().map(Some).collect_vec());
        written.into_iter().flatten().map(|index| index + 1).collect()
    }

    /// The solution that puts the facilities on these locations, or visits the cities in this order.
    pub(crate) fn solution_from(&self, order: &[usize]) -> Vec<usize> {
        if self.is_tour() { successors(order) } else { order.to_vec() }
    }

    pub(crate) fn amount(&self, cost: Cost) -> Amount {
        self.units().amount(cost)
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
}

fn square(cells: Vec<i64>) -> Result<Matrix, InstanceError> {
    Matrix::try_from(cells).map_err(|_| InstanceError::Shape)
}

fn make_plain<'a>(names: impl Iterator<Item = &'a mut String>) {
    names.for_each(|name| *name = text::plain(name));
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
    fn a_tour_ignores_its_diagonal_and_refuses_other_negative_distances() {
        assert_eq!(Instance::tour(vec![-1, 4, 5, i64::MAX]).unwrap().cost(&[1, 0]), 9);
        assert_eq!(Instance::tour(vec![7]).unwrap().cost(&[0]), 0);
        assert_eq!(Instance::tour(vec![0, 4, -5, 0]), Err(InstanceError::NegativeDistance(1, 0)));
        assert_eq!(Instance::tour(vec![0, 1 << 61, 0, 0]), Err(InstanceError::Overflow));
        assert_eq!(Instance::tour(vec![]), Err(InstanceError::Size(0)));
    }

    #[test]
    #[should_panic = "a tour leads through every city"]
    fn two_small_rounds_are_no_tour() {
        Instance::tour(vec![1; 16]).unwrap().cost(&[1, 0, 3, 2]);
    }

    #[test]
    fn a_best_known_of_zero_has_no_percentage() {
        let instance = Instance::new(vec![1], vec![1]).unwrap().with_best_known(0);
        assert_eq!(instance.gap_percent(0), Some(0.0));
        assert_eq!(instance.gap_percent(4), None);
        assert_eq!(instance.gap_in_words(4).unwrap(), "4 above the best known");
    }
}
