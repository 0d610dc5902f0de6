//! τ: how much the colony favours each column for each row.

use std::ops::{Index, IndexMut};

use crate::problem::{Cell, Shape, vectorised};

/// No τ falls below this, so that every choice keeps some chance.
pub const LEAST_TAU: f64 = 1e-30;

/// τ_min and τ_max.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    pub least: f64,
    pub most: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pheromone {
    pub shape: Shape,
    /// Row by row.
    pub cells: Vec<f64>,
}

impl Pheromone {
    pub fn uniform(shape: Shape, tau: f64) -> Self {
        Self { shape, cells: vec![tau; shape.size.pow(2)] }
    }

    pub fn row(&self, row: usize) -> &[f64] {
        &self.cells[row * self.shape.size..][..self.shape.size]
    }

    /// Each row in two parts, which leave out a diagonal that plays no part.
    pub fn rows_in_play(&self) -> impl Iterator<Item = [&[f64]; 2]> {
        let gap = usize::from(!self.shape.has_diagonal());
        (0..self.shape.size).map(move |row| [&self.row(row)[..row], &self.row(row)[row + gap..]])
    }

    pub fn in_play(&self) -> impl Iterator<Item = f64> {
        self.rows_in_play().flatten().flatten().copied()
    }

    pub fn evaporate(&mut self, rho: f64) {
        vectorised(move || self.cells.iter_mut().for_each(move |tau| *tau = evaporated(*tau, rho)));
    }

    pub fn evaporate_on(&mut self, solution: &[usize], rho: f64) {
        self.shape.cells(solution).for_each(|cell| self[cell] = evaporated(self[cell], rho));
    }

    /// Adds `amount` to each cell of `solution`.
    pub fn deposit(&mut self, solution: &[usize], amount: f64) {
        for cell in self.shape.cells(solution) {
            self[cell] += amount;
        }
    }

    pub fn limit(&mut self, Limits { least, most }: Limits) {
        vectorised(move || self.cells.iter_mut().for_each(move |tau| *tau = tau.clamp(least, most)));
    }
}

#[inline(always)]
fn evaporated(tau: f64, rho: f64) -> f64 {
    // `max` would check for NaN, and take twice as long.
    (tau * (1.0 - rho)).clamp(LEAST_TAU, f64::INFINITY)
}

impl Index<Cell> for Pheromone {
    type Output = f64;

    fn index(&self, (row, column): Cell) -> &f64 {
        &self.cells[row * self.shape.size + column]
    }
}

impl IndexMut<Cell> for Pheromone {
    fn index_mut(&mut self, (row, column): Cell) -> &mut f64 {
        &mut self.cells[row * self.shape.size + column]
    }
}
