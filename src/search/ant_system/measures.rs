//! Three measures of stagnation.

use super::Pheromone;
use super::state::Ant;
use crate::problem::{Shape, vectorised};
use crate::search::Gauges;

pub fn measure(pheromone: &Pheromone, ants: &[Ant]) -> Gauges {
    Gauges::Colony {
        choices_left: choices_left(pheromone),
        disagreement: disagreement(ants, pheromone.shape),
    }
}

/// e to the entropy of a row, averaged over the rows. It falls from n to 1, or to 2 where a city has two edges.
pub fn choices_left(pheromone: &Pheromone) -> f64 {
    // Most cells have never gained anything and are equal, so the last logarithm usually serves.
    let mut last = (1.0, 0.0);
    let mut tau_log_tau = |tau: f64| {
        if tau != last.0 {
            last = (tau, tau * libm::log(tau));
        }
        last.1
    };
    let choices = pheromone.rows_in_play().map(|row| {
        let taus = || row.into_iter().flatten().copied();
        let total: f64 = taus().sum();
        let entropy = libm::log(total) - taus().map(&mut tau_log_tau).sum::<f64>() / total;
        libm::exp(entropy).clamp(1.0, pheromone.shape.column_count() as f64)
    });
    choices.sum::<f64>() / pheromone.shape.size as f64
}

/// The share of placements or edges in which two ants differ, averaged over all pairs. One ant has 0.
pub fn disagreement(ants: &[Ant], shape: Shape) -> f64 {
    if ants.len() < 2 {
        return 0.0;
    }
    // For each row, the columns that the ants have in it.
    let mut rows = vec![Vec::with_capacity(2 * ants.len()); shape.size];
    for (row, column) in ants.iter().flat_map(|ant| shape.cells(&ant.solution.columns)) {
        rows[row].push(column);
    }
    // An ant agrees with each earlier ant that has the same cell.
    let (mut ants_at, mut agreements) = (vec![0; shape.size], 0);
    for columns in rows {
        for &column in &columns {
            agreements += ants_at[column];
            ants_at[column] += 1;
        }
        columns.into_iter().for_each(|column| ants_at[column] = 0);
    }
    let pairs = ants.len() * (ants.len() - 1) / 2;
    1.0 - f64::from(agreements) / (pairs * shape.size * shape.cells_per_row()) as f64
}

/// The cells of a row that rise 5% or more of the way from its least τ to its greatest, on average.
/// It is halved where a single tour has two cells in each row.
pub fn branching_factor(pheromone: &Pheromone) -> f64 {
    let branches = pheromone.rows_in_play().map(|row| vectorised(|| branches(row)));
    branches.sum::<usize>() as f64 / (pheromone.shape.size * pheromone.shape.cells_per_row()) as f64
}

#[inline(always)]
fn branches(row: [&[f64]; 2]) -> usize {
    // Positive floats are in the order of their bits, which vector instructions can compare.
    let (mut least, mut most) = (i64::MAX, 0);
    for part in row {
        for bits in part.iter().map(|tau| tau.to_bits() as i64) {
            (least, most) = (least.min(bits), most.max(bits));
        }
    }
    let [least, most] = [least, most].map(|bits| f64::from_bits(bits as u64));
    let strong_in = |part: &[f64]| part.iter().filter(|&&tau| tau >= least + 0.05 * (most - least)).count();
    strong_in(row[0]) + strong_in(row[1])
}
