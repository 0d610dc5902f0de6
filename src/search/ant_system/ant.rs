//! Step 1: how an ant builds a solution.

use std::sync::Arc;

use super::Pheromone;
use crate::problem::{Cost, Instance};
use crate::search::draft::Draft;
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
    pub fn construct(
        &self,
        draft: &mut Draft,
        random: &mut Random,
        mut observe: impl FnMut(usize, usize, f64),
    ) {
        let size = self.busiest_first.len();
        // With a heuristic, the busiest facilities get first pick of the central places.
        if self.weighting.beta > 0.0 {
            draft.set_out_in_order(&self.busiest_first)
        } else {
            draft.set_out(random)
        }
        let mut running_totals = Vec::with_capacity(size);
        while let Some(row) = draft.row() {
            let (weights, free, mut total) = (&self.weights[row * size..][..size], draft.on_offer(), 0.0);
            running_totals.clear();
            running_totals.extend(free.iter().map(|&column| {
                total += weights[column];
                total
            }));
            let ticket = random.fraction() * total;
            // Rounding can lift the ticket to the total itself.
            let winner = free[running_totals.partition_point(|&passed| passed <= ticket).min(free.len() - 1)];
            draft.take(winner);
            observe(row, winner, ticket);
        }
    }
}
