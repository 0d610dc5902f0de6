//! Step 1: how an ant builds a solution.

use std::sync::Arc;

use super::Pheromone;
use crate::problem::{Cost, Instance};
use crate::search::weighting::{busiest_first, heuristic};
use crate::search::{AntSystemSettings, Random, Solution, Weighting};

/// What one ant did in the last iteration.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ant {
    pub solution: Vec<usize>,
    /// Before local search.
    pub built_cost: Cost,
    pub cost: Cost,
}

impl Ant {
    pub fn to_solution(&self) -> Solution {
        Solution { columns: self.solution.clone(), cost: self.cost }
    }
}

/// The weights that guide all the ants of an iteration.
#[derive(Clone)]
pub struct Guide {
    pub weighting: Weighting,
    /// τ^α · η^β for each cell.
    weights: Vec<f64>,
    busiest_first: Arc<[usize]>,
}

impl Guide {
    pub fn new(instance: &Instance, settings: AntSystemSettings) -> Self {
        let weighting = Weighting::new(heuristic(instance), settings.alpha, settings.beta);
        Self { weighting, weights: Vec::new(), busiest_first: busiest_first(instance) }
    }

    pub fn follow(&mut self, pheromone: &Pheromone) {
        self.weights.clear();
        for row in pheromone.rows() {
            self.weights
                .extend(row.iter().enumerate().map(|(location, &tau)| self.weighting.weight(tau, location)));
        }
    }

    /// Each facility draws one of the free locations. `observe` is told the facility, the location
    /// and the random number.
    pub fn construct(&self, random: &mut Random, mut observe: impl FnMut(usize, usize, f64)) -> Vec<usize> {
        let size = self.busiest_first.len();
        // With a heuristic, the busiest facilities get first pick of the central places.
        let order =
            if self.weighting.beta > 0.0 { self.busiest_first.to_vec() } else { random.permutation(size) };
        let (mut solution, mut free) = (vec![0; size], (0..size).collect::<Vec<_>>());
        let mut running_totals = Vec::with_capacity(size);
        for facility in order {
            let (weights, mut total) = (&self.weights[facility * size..][..size], 0.0);
            running_totals.clear();
            running_totals.extend(free.iter().map(|&location| {
                total += weights[location];
                total
            }));
            let ticket = random.fraction() * total;
            // Rounding can lift the ticket to the total itself.
            let winner = running_totals.partition_point(|&passed| passed <= ticket).min(free.len() - 1);
            solution[facility] = free.remove(winner);
            observe(facility, solution[facility], ticket);
        }
        solution
    }
}
