//! How a colony updates its pheromone. The variants of Ant System differ in nothing else.

use super::Depositor;
use super::pheromone::{LEAST_TAU, Limits};
use crate::search::settings::default_floor;
use crate::search::{AntSystemSettings, Variant};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UpdateRule {
    /// AS: every ant deposits, and the best so far adds `elite` more.
    EveryAnt { ants: usize, elite: u32 },
    /// MMAS: one solution deposits, τ stays within limits, and a colony that is stuck restarts.
    MaxMin { limits: Limits, patience: u32 },
}

impl UpdateRule {
    pub fn of(settings: AntSystemSettings, size: usize) -> Self {
        match settings.variant {
            Variant::As => Self::EveryAnt { ants: settings.ants, elite: settings.elite },
            Variant::Mmas => {
                let most = 1.0 / settings.evaporation;
                let least = (most * settings.floor.unwrap_or_else(|| default_floor(size))).max(LEAST_TAU);
                Self::MaxMin { limits: Limits { least, most }, patience: settings.patience }
            }
        }
    }

    /// What every τ is at the start.
    pub fn first_tau(self) -> f64 {
        match self {
            Self::EveryAnt { ants, .. } => ants as f64,
            Self::MaxMin { limits, .. } => limits.most,
        }
    }

    /// Who deposits, and how many times over.
    pub fn depositors(self, best_ant: usize, since_restart: u64) -> Vec<(Depositor, u32)> {
        match self {
            Self::EveryAnt { ants, elite } => {
                let elitists = (elite > 0).then_some((Depositor::BestSoFar, elite));
                (0..ants).map(|ant| (Depositor::Ant(ant), 1)).chain(elitists).collect()
            }
            // Soon after a restart the best ant gets every other turn, which keeps the search wide.
            Self::MaxMin { .. } if since_restart < 20 && since_restart % 2 == 1 => {
                vec![(Depositor::Ant(best_ant), 1)]
            }
            Self::MaxMin { .. } => vec![(Depositor::BestSinceRestart, 1)],
        }
    }
}
