//! τ: how much the colony favours each location for each facility.

/// No τ falls below this, so that every location keeps some chance.
pub const LEAST_TAU: f64 = 1e-30;

/// τ_min and τ_max.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    pub least: f64,
    pub most: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pheromone {
    pub size: usize,
    /// Row by row: a row for each facility.
    pub cells: Vec<f64>,
}

impl Pheromone {
    pub fn uniform(size: usize, tau: f64) -> Self {
        Self { size, cells: vec![tau; size * size] }
    }

    pub fn rows(&self) -> impl Iterator<Item = &[f64]> {
        self.cells.chunks(self.size)
    }

    pub fn evaporate(&mut self, rho: f64) {
        self.cells.iter_mut().for_each(|tau| *tau = (*tau * (1.0 - rho)).max(LEAST_TAU));
    }

    /// Adds `amount` to the cell of each facility's location in `solution`.
    pub fn deposit(&mut self, solution: &[usize], amount: f64) {
        for (facility, &location) in solution.iter().enumerate() {
            self.cells[facility * self.size + location] += amount;
        }
    }

    pub fn limit(&mut self, Limits { least, most }: Limits) {
        self.cells.iter_mut().for_each(|tau| *tau = tau.clamp(least, most));
    }
}
