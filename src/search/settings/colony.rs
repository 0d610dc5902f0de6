//! The settings of Ant System and its three variants.

use serde::{Deserialize, Serialize};

use super::LocalSearch;

/// Which colony runs.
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
    /// Rank-based Ant System: the best few ants deposit, by their rank, and the best so far most.
    Ras,
    /// Ant Colony System: ants are mostly greedy and wear the trail, and only the best so far renews it.
    Acs,
}

/// The choices that shape a colony's run. Start from [`Default`], which is Ant System on an assignment,
/// or from [`Self::for_tours`], and set fields. A value outside its range is brought into it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct AntSystemSettings {
    /// AS, MMAS, RAS or ACS.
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
    /// RAS only: w, from 1 to 100. The best w − 1 ants deposit, and the best so far.
    pub ranks: u32,
    /// ACS only: the chance of a greedy choice, from 0 to 1.
    pub q0: f64,
    /// ACS only: ξ, the wear of a passing ant, from 0 to 1.
    pub xi: f64,
    /// On a tour: among how many of its nearest cities an ant chooses. 0 is all of them, and `None` is 20.
    /// An assignment has `None`.
    pub candidates: Option<usize>,
}

impl Default for AntSystemSettings {
    fn default() -> Self {
        Self::for_assignments(Variant::As)
    }
}

impl AntSystemSettings {
    pub(crate) const fn for_assignments(variant: Variant) -> Self {
        Self {
            variant,
            ants: 5,
            evaporation: 0.2,
            alpha: 1.0,
            beta: 0.0,
            elite: 0,
            floor: None,
            patience: 50,
            local_search: LocalSearch::Descent,
            ranks: 6,
            q0: 0.9,
            xi: 0.1,
            candidates: None,
        }
    }

    /// A variant's defaults on tours. They have no local search, so that the trails do the work.
    pub fn for_tours(variant: Variant) -> Self {
        let (ants, evaporation) = match variant {
            Variant::As => (25, 0.5),
            Variant::Mmas | Variant::Ras => (25, 0.1),
            Variant::Acs => (10, 0.1),
        };
        let (local_search, candidates) = (LocalSearch::None, Some(20));
        Self { ants, evaporation, beta: 2.0, local_search, candidates, ..Self::for_assignments(variant) }
    }
}

/// The floor at which a converged colony still rebuilds its favourite about once in 200 tries.
pub fn default_floor(size: usize) -> f64 {
    let p = libm::pow(0.005, 1.0 / size as f64);
    ((1.0 - p) / (p * size.div_ceil(2) as f64)).min(0.5 / size as f64)
}
