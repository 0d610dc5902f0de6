//! How strong each cell looks.

use crate::live::Scene;
use crate::search::Pheromone;

/// A logarithmic scale of a cell's share of its row, from 1/(12n) to all of it.
///
/// The scale does not follow the matrix, so convergence shows: after a reset every cell is a middle
/// shade, and then a few brighten while the rest fade.
pub fn level(pheromone: &Pheromone, tau: u64) -> f64 {
    let share = tau as f64 / pheromone.row_total() as f64;
    let logarithmic = (1.0 + share.ln() / (12.0 * pheromone.size() as f64).ln()).clamp(0.0, 1.0);
    // This keeps a fresh matrix dark enough for the first deposits to stand out.
    logarithmic * logarithmic.sqrt()
}

#[derive(Clone, Copy, Default)]
pub struct Cell {
    pub tau: u64,
    pub level: f64,
    pub is_best: bool,
    pub is_ant: bool,
}

/// The matrix in blocks of `pool` × `pool`. Each shows its strongest entry, so none is averaged away.
pub fn cells(scene: &Scene, pool: usize) -> Vec<Vec<Cell>> {
    let size = scene.pheromone.size();
    let mut cells = vec![vec![Cell::default(); size.div_ceil(pool)]; size.div_ceil(pool)];
    for facility in 0..size {
        let row = &mut cells[facility / pool];
        for (cell, block) in row.iter_mut().zip(scene.pheromone.row(facility).chunks(pool)) {
            cell.tau = block.iter().copied().fold(cell.tau, u64::max);
        }
        if let Some(&location) = scene.best.get(facility) {
            row[location / pool].is_best = true;
        }
        if let Some(location) = scene.ant[facility] {
            row[location / pool].is_ant = true;
        }
    }
    cells.iter_mut().flatten().for_each(|cell| cell.level = level(&scene.pheromone, cell.tau));
    cells
}

/// The least and greatest τ.
pub fn extremes(pheromone: &Pheromone) -> (u64, u64) {
    let all = (0..pheromone.size()).flat_map(|facility| pheromone.row(facility));
    all.fold((u64::MAX, 0), |(least, most), &tau| (least.min(tau), most.max(tau)))
}

/// `steps` levels from that of the least τ to that of the greatest, evenly spaced in log τ.
pub fn legend(pheromone: &Pheromone, (least, most): (u64, u64), steps: usize) -> impl Iterator<Item = f64> {
    let ratio = (most as f64 / least as f64).powf(1.0 / (steps.max(2) - 1) as f64);
    (0..steps).map(move |step| level(pheromone, (least as f64 * ratio.powi(step as i32)).round() as u64))
}
