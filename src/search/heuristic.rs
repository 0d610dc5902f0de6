//! η, the heuristic: how good a choice looks before any ant has tried it.

use std::sync::Arc;

use crate::problem::Matrix;
use crate::problem::qap::Assignment;
use crate::problem::tsp::Cities;

/// η on a tour: 1 ÷ distance, in the file's units. A distance of 0 counts as half the least of the others.
pub fn nearness(Cities { distance, units, .. }: &Cities) -> Arc<[f64]> {
    let Some(&least) = distance.cells().iter().filter(|&&length| length > 0).min() else {
        return vec![1.0; distance.cells().len()].into();
    };
    let one_unit = libm::exp10(units.decimals.into());
    distance.cells().iter().map(|&length| one_unit / (length as f64).max(least as f64 / 2.0)).collect()
}

/// η on an assignment: the mean potential over each location's own, so that central places attract.
pub fn centrality(assignment: &Assignment) -> Arc<[f64]> {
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
