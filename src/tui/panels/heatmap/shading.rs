//! How strong each cell looks.

use crate::live::Side;
use crate::problem::Shape;
use crate::search::{AntScene, PheromoneScale, PheromoneView, Scene, Solution};
use crate::tui::state::CellGrid;

/// With more ants than this, marking them all would mark every cell.
const MOST_ANTS_MARKED: usize = 10;

/// From 0 to 1. The scale does not stretch to fit the matrix, or convergence and evaporation would not show.
pub fn level(pheromone: &PheromoneView, tau: f64) -> f64 {
    match pheromone.scale {
        // The logarithm of a cell's share of its row, from 1/(12n) to all of it.
        PheromoneScale::RowTotal(total) => {
            let logarithmic =
                (1.0 + (tau / total).ln() / (12.0 * pheromone.shape.size as f64).ln()).clamp(0.0, 1.0);
            // This keeps a fresh matrix dark enough for the first deposits to stand out.
            logarithmic * logarithmic.sqrt()
        }
        // The square root shows weak trails, and still lets one step of evaporation be seen.
        PheromoneScale::Ceiling(most) | PheromoneScale::Limits { most, .. } => (tau / most).sqrt().min(1.0),
    }
}

#[derive(Clone, Copy, Default)]
pub struct HeatCell {
    /// 0 on a diagonal that plays no part, and nowhere else.
    pub tau: f64,
    pub level: f64,
    pub is_best: bool,
    pub is_best_since_restart: bool,
    pub is_ant: bool,
    /// What it has just gained.
    pub gain: f64,
}

/// The ants to mark: inside an iteration the one at work, and otherwise all, unless they are many.
pub fn marked_ants(scene: &Scene, is_inside: bool) -> std::ops::Range<usize> {
    if is_inside || scene.ants.len() > MOST_ANTS_MARKED {
        scene.spotlight..scene.spotlight + 1
    } else {
        0..scene.ants.len()
    }
}

/// The matrix in blocks of `pool` × `pool`. Each shows its strongest entry, so none is averaged away.
/// Only cells that are not pooled have marks.
pub fn cells(Side { pheromone, scene, .. }: &Side, pool: usize, is_inside: bool) -> Vec<Vec<HeatCell>> {
    let (size, locations) = (pheromone.shape.size, CellGrid::locations(pool, scene));
    let mut cells = vec![vec![HeatCell::default(); size.div_ceil(pool)]; size.div_ceil(pool)];
    for facility in 0..size {
        let (row, taus) = (&mut cells[facility / pool], pheromone.row(facility));
        for (cell, block) in row.iter_mut().zip(locations.chunks(pool)) {
            cell.tau = block.iter().map(|&location| taus[location]).fold(cell.tau, f64::max);
        }
    }
    if pool == 1 {
        mark(&mut cells, pheromone.shape, scene, is_inside);
    }
    cells.iter_mut().flatten().for_each(|cell| cell.level = level(pheromone, cell.tau));
    cells
}

fn mark(cells: &mut [Vec<HeatCell>], shape: Shape, scene: &Scene, is_inside: bool) {
    let cells_of = |solution: &'_ Option<Solution>| {
        Vec::from_iter(solution.iter().flat_map(|own| shape.cells(&own.columns)))
    };
    for (row, column) in cells_of(&scene.best) {
        cells[row][column].is_best = true;
    }
    for (row, column) in cells_of(&scene.best_since_restart) {
        cells[row][column].is_best_since_restart = true;
    }
    let choices = scene.ants[marked_ants(scene, is_inside)].iter().flat_map(AntScene::choices);
    for (row, column) in choices.flat_map(|cell| shape.with_mirror(cell)) {
        cells[row][column].is_ant = true;
    }
    for (solution, amount) in &scene.deposits {
        shape.cells(solution).for_each(|(row, column)| cells[row][column].gain += amount);
    }
}

/// The two ends of the legend, each with its name if it has one.
pub fn ends(pheromone: &PheromoneView) -> [(&'static str, f64); 2] {
    match (pheromone.scale, pheromone.extremes()) {
        (PheromoneScale::Limits { least, most }, _) => [("τmin ", least), ("τmax ", most)],
        (_, (least, most)) => [("τ ", least), ("", most)],
    }
}

/// `steps` levels, from that of one end of the legend to that of the other.
pub fn legend(pheromone: &PheromoneView, steps: usize) -> impl Iterator<Item = f64> {
    let [from, to] = ends(pheromone).map(|(_, tau)| level(pheromone, tau));
    (0..steps).map(move |step| from + (to - from) * step as f64 / (steps.max(2) - 1) as f64)
}
