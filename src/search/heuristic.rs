//! η, the heuristic: how good a choice looks before any ant has tried it.

use std::sync::Arc;

use crate::problem::qap::Assignment;
use crate::problem::{Cell, Data, Instance, Matrix};

#[derive(Clone, Debug, PartialEq)]
pub enum Heuristic {
    /// One for each location, whatever the facility.
    Centrality(Arc<[f64]>),
    /// 1 ÷ distance, in the file's units. A distance of 0 counts as `least`, which is half the least of the others.
    Nearness { tour: Instance, one_unit: f64, least: f64 },
}

impl Heuristic {
    pub fn of(instance: &Instance) -> Self {
        let cities = match instance.data() {
            Data::Assignment(assignment) => return Self::Centrality(centrality(assignment)),
            Data::Tour(cities) => cities,
        };
        let one_unit = libm::exp10(cities.units.decimals.into());
        // If all distances are 0, η is 1.
        let shortest = cities.distance.cells().iter().filter(|&&length| length > 0).min();
        let least = shortest.map_or(one_unit, |&shortest| shortest as f64 / 2.0);
        Self::Nearness { tour: instance.clone(), one_unit, least }
    }

    pub fn eta(&self, cell @ (_, column): Cell) -> f64 {
        match self {
            Self::Centrality(of_location) => of_location[column],
            Self::Nearness { tour, one_unit, least } => one_unit / (tour.distance()[cell] as f64).max(*least),
        }
    }
}

/// η on an assignment: the mean potential over each location's own, so that central places attract.
fn centrality(assignment: &Assignment) -> Arc<[f64]> {
    let potentials = potentials(&assignment.distance);
    if potentials.iter().any(|&potential| potential <= 0) {
        return vec![1.0; potentials.len()].into();
    }
    let mean = potentials.iter().sum::<i128>() as f64 / potentials.len() as f64;
    potentials.iter().map(|&potential| mean / potential as f64).collect()
}

/// The facilities in falling order of their flow potential.
pub fn busiest_first(assignment: &Assignment) -> Arc<[usize]> {
    let potentials = potentials(&assignment.flow);
    let mut order: Vec<_> = (0..potentials.len()).collect();
    order.sort_by_key(|&facility| -potentials[facility]);
    order.into()
}

/// The sum of each row and its column.
fn potentials(matrix: &Matrix) -> Vec<i128> {
    let all = 0..matrix.size();
    let both_ways = |i, j| i128::from(matrix[(i, j)]) + i128::from(matrix[(j, i)]);
    all.clone().map(|i| all.clone().map(|j| both_ways(i, j)).sum()).collect()
}
