//! How strong each edge looks.

use crate::problem::Cell;
use crate::search::PheromoneView;
use crate::tui::paint::lines::{Brush, Ink, Weight};

/// Of the way from the usual τ up to the strongest: an edge below the first is left out, and below the second dotted.
const LEAST: f64 = 0.04;
const DOTTED: f64 = 0.2;
const THICK: f64 = 0.6;
/// Edges of one shade join where they meet.
const SHADES: f64 = 12.0;
/// More would only cover one another.
const MOST_EDGES: usize = 6000;

/// An edge is measured from the usual τ, so that a uniform matrix is an empty map.
pub struct Scale {
    /// The least τ, which every edge has that no ant uses.
    pub usual: f64,
    pub strongest: f64,
    /// From 0 to 1: how far the trails outweigh all else that an ant could choose.
    contrast: f64,
}

/// The edges that stand out, the weakest first.
pub fn trails(pheromone: &PheromoneView) -> (Vec<(Cell, Brush)>, Scale) {
    let (shape, (usual, strongest)) = (pheromone.shape, pheromone.extremes());
    let mut edges = Vec::new();
    for row in 0..shape.size {
        let first = if shape.is_mirrored() { row } else { 0 };
        let taus = pheromone.row(row).iter().enumerate().skip(first);
        // Rounding errors are no trail.
        edges.extend(
            taus.filter(|&(_, &tau)| tau > usual * (1.0 + 1e-9)).map(|(column, &tau)| ((row, column), tau)),
        );
    }
    let on_trails = edges.iter().map(|&(_, tau)| tau - usual).sum::<f64>() * shape.cells_per_row() as f64;
    let elsewhere = usual * (shape.size * shape.column_count().min(20)) as f64;
    let scale = Scale { usual, strongest, contrast: on_trails / (on_trails + elsewhere) };

    edges.retain(|&(_, tau)| scale.share(tau) >= LEAST);
    edges.sort_by(|(_, one), (_, other)| one.total_cmp(other));
    let shown = &edges[edges.len().saturating_sub(MOST_EDGES)..];
    (shown.iter().map(|&(edge, tau)| (edge, scale.brush(scale.share(tau)))).collect(), scale)
}

impl Scale {
    fn share(&self, tau: f64) -> f64 {
        (tau - self.usual) / (self.strongest - self.usual)
    }

    /// A young trail is faint even if it is the strongest, and grows bright as it takes over.
    pub fn brush(&self, share: f64) -> Brush {
        let strength = share * (0.35 + 0.65 * self.contrast);
        let weight = match (share, strength) {
            (..DOTTED, _) => Weight::Dotted,
            (_, ..THICK) => Weight::Thin,
            _ => Weight::Thick,
        };
        Brush { ink: Ink::Trail((strength * SHADES).round() / SHADES), weight }
    }
}
