//! The central formula: a cell is drawn in proportion to τ^α · η^β.

use std::sync::Arc;

use crate::problem::qap::Assignment;
use crate::problem::tsp::Cities;
use crate::problem::{Cell, Data, Instance, Matrix};

/// No weight passes this, so that 2000 of them still add up.
const HEAVIEST: f64 = 1e300;

#[derive(Clone, Debug, PartialEq)]
pub struct Weighting {
    pub alpha: f64,
    pub beta: f64,
    /// η, row by row.
    heuristic: Arc<[f64]>,
    /// η^β.
    attraction: Arc<[f64]>,
    /// How far apart two rows begin. It is 0 on an assignment, where all rows share one.
    stride: usize,
}

impl Weighting {
    pub fn new(instance: &Instance, alpha: f64, beta: f64) -> Self {
        let (heuristic, stride) = match instance.data() {
            Data::Assignment(assignment) => (centrality(assignment), 0),
            Data::Tour(cities) => (nearness(cities), cities.size()),
        };
        let attraction = heuristic.iter().map(|&eta| power(eta, beta)).collect();
        Self { alpha, beta, heuristic, attraction, stride }
    }

    pub fn eta(&self, (row, column): Cell) -> f64 {
        self.heuristic[row * self.stride + column]
    }

    #[inline]
    pub fn weight(&self, tau: f64, (row, column): Cell) -> f64 {
        (power(tau, self.alpha) * self.attraction[row * self.stride + column])
            .clamp(f64::MIN_POSITIVE, HEAVIEST)
    }
}

/// `libm` gives the same bits on every machine, which `powf` does not.
fn power(base: f64, exponent: f64) -> f64 {
    if exponent == 1.0 { base } else { libm::pow(base, exponent) }
}

/// η on a tour: 1 ÷ distance, in the file's units. A distance of 0 counts as half the least of the others.
fn nearness(Cities { distance, units, .. }: &Cities) -> Arc<[f64]> {
    let Some(&least) = distance.cells().iter().filter(|&&length| length > 0).min() else {
        return vec![1.0; distance.cells().len()].into();
    };
    let one_unit = libm::exp10(units.decimals.into());
    distance.cells().iter().map(|&length| one_unit / (length as f64).max(least as f64 / 2.0)).collect()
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
