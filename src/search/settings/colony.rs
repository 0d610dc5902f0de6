//! The settings of Ant System and MAX–MIN Ant System.

use serde::{Deserialize, Serialize};

use super::LocalSearch;

/// Which of the two colonies runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[strum(serialize_all = "UPPERCASE")]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Variant {
    /// Ant System: every ant deposits.
    #[default]
    As,
    /// MAX–MIN Ant System: one solution deposits, and the pheromone is kept within limits.
    Mmas,
}

/// The choices that shape a colony's run. Start from [`Default`], which is Ant System, and set
/// fields. A value outside its range is brought into it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct AntSystemSettings {
    /// AS or MMAS.
    pub variant: Variant,
    /// m, from 1 to 100.
    pub ants: usize,
    /// ρ, the share of the pheromone that evaporates in an iteration: 0 to 1, under MMAS from 0.01.
    pub evaporation: f64,
    /// α, the weight of the pheromone: 0 to 10.
    pub alpha: f64,
    /// β, the weight of the heuristic: 0 to 10.
    pub beta: f64,
    /// AS only: what the best so far deposits besides the ants, 0 to 100.
    pub elite: u32,
    /// MMAS only: τ_min ÷ τ_max, from 0 to 1, or `None` for a value that suits the size.
    pub floor: Option<f64>,
    /// MMAS only: the iterations without progress before a restart, up to 1,000,000. 0 is never.
    pub patience: u32,
    /// Step 2 of each iteration.
    pub local_search: LocalSearch,
}

impl Default for AntSystemSettings {
    fn default() -> Self {
        Self::AS
    }
}

impl AntSystemSettings {
    pub(crate) const AS: Self = Self {
        variant: Variant::As,
        ants: 5,
        evaporation: 0.2,
        alpha: 1.0,
        beta: 0.0,
        elite: 0,
        floor: None,
        patience: 50,
        local_search: LocalSearch::Descent,
    };

    pub(crate) const MMAS: Self = Self { variant: Variant::Mmas, ..Self::AS };
}

/// The floor at which a converged colony still rebuilds its favourite about once in 200 tries.
pub fn default_floor(size: usize) -> f64 {
    let p = libm::pow(0.005, 1.0 / size as f64);
    ((1.0 - p) / (p * size.div_ceil(2) as f64)).min(0.5 / size as f64)
}
