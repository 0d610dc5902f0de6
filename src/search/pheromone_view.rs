//! The pheromone as anyone may draw it, whichever algorithm laid it.

use itertools::Itertools;

use super::{Solution, Weighting};
use crate::problem::Shape;
use crate::problem::tsp::Nearest;

#[derive(Clone, Debug, PartialEq)]
pub struct PheromoneView {
    pub shape: Shape,
    /// τ, row by row. A diagonal that plays no part holds 0.
    pub cells: Vec<f64>,
    pub scale: PheromoneScale,
    /// How τ becomes a chance, where it is not simply in proportion.
    pub weighting: Option<Weighting>,
    /// On a tour, the cities among which a colony's ant chooses while it can.
    pub candidates: Option<Nearest>,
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

impl PheromoneView {
    /// With chances in plain proportion to τ.
    pub fn new(shape: Shape, mut cells: Vec<f64>, scale: PheromoneScale) -> Self {
        if !shape.has_diagonal() {
            cells.iter_mut().step_by(shape.size + 1).for_each(|tau| *tau = 0.0);
        }
        Self { shape, cells, scale, weighting: None, candidates: None }
    }

    pub fn row(&self, row: usize) -> &[f64] {
        &self.cells[row * self.shape.size..][..self.shape.size]
    }

    /// What a column weighs in a row's draw.
    pub fn weight(&self, row: usize, column: usize) -> f64 {
        let tau = self.row(row)[column];
        self.weighting.as_ref().map_or(tau, |weighting| weighting.weight(tau, (row, column)))
    }

    /// What a row draws from while nothing is taken, in the order of the draw.
    pub fn offer(&self, row: usize) -> Vec<usize> {
        match &self.candidates {
            Some(nearest) if self.shape.size > 1 => nearest.to(row).iter().map(|&city| city.into()).collect(),
            _ => self.shape.columns(row).collect(),
        }
    }

    /// Whether the chances of a draw are in proportion to τ, with no α or β to bend them.
    pub fn is_proportional(&self) -> bool {
        self.weighting.as_ref().is_none_or(|weighting| (weighting.alpha, weighting.beta) == (1.0, 0.0))
    }

    /// The least and the greatest τ.
    pub fn extremes(&self) -> (f64, f64) {
        self.cells.iter().copied().filter(|&tau| tau > 0.0).minmax().into_option().unwrap_or_default()
    }

    /// The share of all pheromone that lies on the best so far.
    pub fn share_on(&self, best: Option<&Solution>) -> f64 {
        let Some(best) = best else { return 0.0 };
        let on_best: f64 = self.shape.cells(&best.columns).map(|(row, column)| self.row(row)[column]).sum();
        on_best / self.cells.iter().sum::<f64>()
    }
}
