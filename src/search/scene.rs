//! The pheromone and the ants as anyone may draw them, whichever algorithm they follow.

use itertools::Itertools;

use super::Weighting;
use crate::problem::Cost;

#[derive(Clone, Debug, PartialEq)]
pub struct PheromoneView {
    pub size: usize,
    /// τ, row by row: a row for each facility, a column for each location.
    pub cells: Vec<f64>,
    pub scale: PheromoneScale,
    /// How τ becomes a chance, where it is not simply in proportion.
    pub weighting: Option<Weighting>,
}

/// The ants and their solutions.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub ants: Vec<AntScene>,
    /// The ant that is at work, or else the best one.
    pub spotlight: usize,
    pub best: Option<Solution>,
    /// What MMAS reinforces after a restart. It is `None` while that is the best so far.
    pub best_since_restart: Option<Solution>,
    /// The two facilities that have just been swapped.
    pub swapped: Option<(usize, usize)>,
    /// The solutions that have just gained pheromone, and how much.
    pub deposits: Vec<(Vec<usize>, f64)>,
}

/// What a cell's strength is measured against.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PheromoneScale {
    /// Where nothing evaporates only the proportions matter: each row adds up to this.
    RowTotal(f64),
    /// What a cell would approach if it got every deposit.
    Ceiling(f64),
    /// τ is kept between these.
    Limits { least: f64, most: f64 },
}

#[derive(Clone, Debug, PartialEq)]
pub struct AntScene {
    /// Where the ant has each facility, if anywhere yet.
    pub columns: Vec<Option<usize>>,
    /// The cost of its solution, once that is complete.
    pub cost: Option<Cost>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    /// The location of each facility.
    pub columns: Vec<usize>,
    pub cost: Cost,
}

impl AntScene {
    pub fn setting_out(size: usize) -> Self {
        Self { columns: vec![None; size], cost: None }
    }

    pub fn holding(locations: &[usize], cost: Cost) -> Self {
        Self { columns: locations.iter().copied().map(Some).collect(), cost: Some(cost) }
    }

    pub fn solution(&self) -> Option<Solution> {
        Some(Solution { columns: self.columns.iter().copied().collect::<Option<_>>()?, cost: self.cost? })
    }

    pub fn placed(&self) -> usize {
        self.columns.iter().flatten().count()
    }

    pub fn swap(&mut self, (i, j): (usize, usize), delta: Cost) {
        self.columns.swap(i, j);
        self.cost = self.cost.map(|cost| cost + delta);
    }
}

impl Scene {
    pub fn ant(&self) -> &AntScene {
        &self.ants[self.spotlight]
    }

    /// Where the best so far has this facility.
    pub fn best_location(&self, facility: usize) -> Option<usize> {
        self.best.as_ref().map(|best| best.columns[facility])
    }

    /// The solution that the pheromone leads to.
    pub fn leader(&self) -> Option<&Solution> {
        self.best_since_restart.as_ref().or(self.best.as_ref())
    }

    /// How many facilities the ant in the spotlight has where the best so far has them.
    pub fn agreement(&self) -> usize {
        let placements = self.ant().columns.iter().enumerate();
        placements.filter(|&(facility, &at)| at.is_some() && at == self.best_location(facility)).count()
    }
}

impl PheromoneView {
    pub fn row(&self, facility: usize) -> &[f64] {
        &self.cells[facility * self.size..][..self.size]
    }

    /// What a location weighs in a facility's draw.
    pub fn weight(&self, facility: usize, location: usize) -> f64 {
        let tau = self.row(facility)[location];
        self.weighting.as_ref().map_or(tau, |weighting| weighting.weight(tau, location))
    }

    /// Whether the chances of a draw are in proportion to τ, with no α or β to bend them.
    pub fn is_proportional(&self) -> bool {
        self.weighting.as_ref().is_none_or(|weighting| (weighting.alpha, weighting.beta) == (1.0, 0.0))
    }

    /// The least and the greatest τ.
    pub fn extremes(&self) -> (f64, f64) {
        self.cells.iter().copied().minmax().into_option().unwrap_or_default()
    }

    /// The share of all pheromone that lies on the best so far.
    pub fn share_on(&self, best: Option<&Solution>) -> f64 {
        let Some(best) = best else { return 0.0 };
        let on_best: f64 =
            best.columns.iter().enumerate().map(|(facility, &at)| self.row(facility)[at]).sum();
        on_best / self.cells.iter().sum::<f64>()
    }
}
