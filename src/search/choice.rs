//! The rule by which a colony's ant chooses. Of the cells on offer, it draws each with the chance
//!
//! ```text
//! p = τ^α · η^β ÷ Σ τ^α · η^β
//! ```
//!
//! `Weighting::weight` is the numerator, and `draw` does the rest.

use std::sync::Arc;

use super::Random;
use super::heuristic::Heuristic;
use crate::problem::{Cell, Instance};

/// Lays the weights end to end, and lets a random ticket fall among them. Returns the winner's place
/// in the offer, and the ticket. `None` if nothing on offer has any weight.
#[inline(always)]
pub fn draw(offer: impl Offer, random: &mut Random) -> Option<(usize, f64)> {
    let total = offer.total();
    if total == 0.0 {
        return None;
    }
    // Rounding could lift the ticket to the total itself.
    let ticket = (random.fraction() * total).min(total.next_down());
    let mut passed = 0.0;
    let winner = offer.weights().position(|weight| {
        passed += weight;
        passed > ticket
    });
    Some((winner?, ticket))
}

impl Weighting {
    /// τ^α · η^β. It is never 0, and never so large that 2000 of them would not add up.
    #[inline]
    pub fn weight(&self, tau: f64, cell: Cell) -> f64 {
        (power(tau, self.alpha) * self.eta_to_the_beta(cell)).clamp(f64::MIN_POSITIVE, 1e300)
    }

    pub fn eta(&self, cell: Cell) -> f64 {
        self.heuristic.eta(cell)
    }

    fn eta_to_the_beta(&self, (row, column): Cell) -> f64 {
        self.attraction[row * self.stride + column]
    }

    pub fn new(instance: &Instance, alpha: f64, beta: f64) -> Self {
        let (heuristic, size) = (Heuristic::of(instance), instance.size());
        let (rows, stride) = if let Heuristic::Centrality(_) = heuristic { (1, 0) } else { (size, size) };
        let attraction =
            (0..rows * size).map(|at| power(heuristic.eta((at / size, at % size)), beta)).collect();
        Self { alpha, beta, heuristic, attraction, stride }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Weighting {
    pub alpha: f64,
    pub beta: f64,
    heuristic: Heuristic,
    /// η^β, row by row. It never changes during a run.
    attraction: Arc<[f64]>,
    /// How far apart two rows begin. It is 0 on an assignment, where all rows share one.
    stride: usize,
}

/// The cells among which an ant chooses.
pub trait Offer {
    /// The [`Weighting::weight`] of each, or 0 for one that is taken.
    fn weights(&self) -> impl Iterator<Item = f64>;

    fn total(&self) -> f64 {
        self.weights().sum()
    }
}

/// `libm` gives the same bits on every machine, which `powf` does not.
fn power(base: f64, exponent: f64) -> f64 {
    if exponent == 1.0 { base } else { libm::pow(base, exponent) }
}
