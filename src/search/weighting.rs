//! The central formula: a location is drawn in proportion to τ^α · η^β.

use std::sync::Arc;

use crate::problem::{Instance, Matrix};

/// No weight passes this, so that 2000 of them still add up.
const HEAVIEST: f64 = 1e300;

#[derive(Clone, Debug, PartialEq)]
pub struct Weighting {
    pub alpha: f64,
    pub beta: f64,
    /// η for each location.
    pub heuristic: Arc<[f64]>,
    /// η^β for each location.
    attraction: Arc<[f64]>,
}

impl Weighting {
    pub fn new(heuristic: Arc<[f64]>, alpha: f64, beta: f64) -> Self {
        let attraction = heuristic.iter().map(|&eta| power(eta, beta)).collect();
        Self { alpha, beta, heuristic, attraction }
    }

    pub fn weight(&self, tau: f64, location: usize) -> f64 {
        (power(tau, self.alpha) * self.attraction[location]).clamp(f64::MIN_POSITIVE, HEAVIEST)
    }
}

/// `libm` gives the same bits on every machine, which `powf` does not.
fn power(base: f64, exponent: f64) -> f64 {
    if exponent == 1.0 { base } else { libm::pow(base, exponent) }
}

/// η: the mean potential over each location's own, so that central places attract.
pub fn heuristic(instance: &Instance) -> Arc<[f64]> {
    let potentials = potentials(&instance.parts().distance);
    if potentials.iter().any(|&potential| potential <= 0) {
        return vec![1.0; potentials.len()].into();
    }
    let mean = potentials.iter().sum::<i128>() as f64 / potentials.len() as f64;
    potentials.iter().map(|&potential| mean / potential as f64).collect()
}

/// The facilities in falling order of their flow potential.
pub fn busiest_first(instance: &Instance) -> Arc<[usize]> {
    let potentials = potentials(&instance.parts().flow);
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
