//! Three measures of stagnation.

use itertools::Itertools;

use super::Pheromone;
use super::ant::Ant;
use crate::search::Gauges;

/// Below this branching factor, MMAS has converged.
pub const CONVERGED: f64 = 1.1;

pub fn measure(pheromone: &Pheromone, ants: &[Ant]) -> Gauges {
    Gauges::Colony { choices_left: choices_left(pheromone), disagreement: disagreement(ants) }
}

/// e to the entropy of a row, averaged over the rows. It falls from n to 1.
pub fn choices_left(pheromone: &Pheromone) -> f64 {
    // Most cells have never gained anything and are equal, so the last logarithm usually serves.
    let mut last = (1.0, 0.0);
    let mut tau_log_tau = |tau: f64| {
        if tau != last.0 {
            last = (tau, tau * libm::log(tau));
        }
        last.1
    };
    let choices = pheromone.rows().map(|row| {
        let total: f64 = row.iter().sum();
        let entropy = libm::log(total) - row.iter().map(|&tau| tau_log_tau(tau)).sum::<f64>() / total;
        libm::exp(entropy).clamp(1.0, row.len() as f64)
    });
    choices.sum::<f64>() / pheromone.size as f64
}

/// The share of placements in which two ants differ, averaged over all pairs. One ant has 0.
pub fn disagreement(ants: &[Ant]) -> f64 {
    let [first, _, ..] = ants else { return 0.0 };
    let size = first.solution.len();
    // An ant agrees with each earlier ant that put the facility on the same location.
    let (mut ants_at, mut agreements) = (vec![0; size], 0);
    for facility in 0..size {
        for ant in ants {
            agreements += ants_at[ant.solution[facility]];
            ants_at[ant.solution[facility]] += 1;
        }
        ants.iter().for_each(|ant| ants_at[ant.solution[facility]] = 0);
    }
    let pairs = ants.len() * (ants.len() - 1) / 2;
    1.0 - f64::from(agreements) / (pairs * size) as f64
}

/// The cells of a row that rise 5% or more of the way from its least τ to its greatest, on average.
pub fn branching_factor(pheromone: &Pheromone) -> f64 {
    let branches = pheromone.rows().map(|row| {
        let (least, most) = row.iter().copied().minmax().into_option().unwrap_or_default();
        row.iter().filter(|&&tau| tau >= least + 0.05 * (most - least)).count()
    });
    branches.sum::<usize>() as f64 / pheromone.size as f64
}
