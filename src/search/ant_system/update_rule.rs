//! How a colony updates its pheromone. The variants of Ant System differ in nothing else, but for ACS's greed.

use super::Depositor;
use super::ant::Ant;
use super::pheromone::{LEAST_TAU, Limits, Wear};
use crate::problem::Shape;
use crate::search::settings::default_floor;
use crate::search::{AntSystemSettings, LocalSearch, Variant};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UpdateRule {
    /// AS: every ant deposits, and the best so far adds `elite` more.
    EveryAnt { ants: usize, elite: u32 },
    /// RAS: the best so far deposits `ranks` times over, the best ant once less, and so on.
    ByRank { ants: usize, ranks: u32 },
    /// MMAS: one solution deposits, τ stays within limits, and a colony that is stuck restarts.
    MaxMin { turns: Turns, limits: Limits, patience: u32 },
    /// ACS: the ants wear down what they use. Only the best so far evaporates, and it gains ρ.
    WearAndRenew { wear: Wear, evaporation: f64 },
}

/// When MMAS lets the best ant deposit, which keeps the search wide. Otherwise the best since the restart does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Turns {
    EveryOtherAtFirst,
    /// On a tour without local search.
    AllButEvery25th,
}

impl UpdateRule {
    pub fn of(settings: AntSystemSettings, Shape { problem, size }: Shape) -> Self {
        let AntSystemSettings { ants, evaporation, elite, ranks, patience, xi, .. } = settings;
        match settings.variant {
            Variant::As => Self::EveryAnt { ants, elite },
            Variant::Ras => Self::ByRank { ants, ranks },
            Variant::Mmas => {
                let most = 1.0 / evaporation;
                let least = (most * settings.floor.unwrap_or_else(|| default_floor(size))).max(LEAST_TAU);
                let is_bare_tour = problem.is_tour() && settings.local_search == LocalSearch::None;
                let turns = if is_bare_tour { Turns::AllButEvery25th } else { Turns::EveryOtherAtFirst };
                Self::MaxMin { turns, limits: Limits { least, most }, patience }
            }
            Variant::Acs => {
                Self::WearAndRenew { wear: Wear { xi, first_tau: 1.0 / size as f64 }, evaporation }
            }
        }
    }

    /// What every τ is at the start.
    pub fn first_tau(self) -> f64 {
        match self {
            Self::EveryAnt { ants, .. } | Self::ByRank { ants, .. } => ants as f64,
            Self::MaxMin { limits, .. } => limits.most,
            Self::WearAndRenew { wear, .. } => wear.first_tau,
        }
    }

    pub fn wear(self) -> Option<Wear> {
        if let Self::WearAndRenew { wear, .. } = self { Some(wear) } else { None }
    }

    /// The cells that evaporate are those of this solution, or else all.
    pub fn evaporating(self, best_so_far: &[usize]) -> Option<&[usize]> {
        matches!(self, Self::WearAndRenew { .. }).then_some(best_so_far)
    }

    /// Who deposits, and how many times over.
    pub fn depositors(self, ants: &[Ant], since_restart: u64) -> Vec<(Depositor, f64)> {
        let by_cost = || ranking(ants).into_iter().map(Depositor::Ant);
        match self {
            Self::EveryAnt { elite, .. } => {
                let elitists = (elite > 0).then_some((Depositor::BestSoFar, elite.into()));
                (0..ants.len()).map(|ant| (Depositor::Ant(ant), 1.0)).chain(elitists).collect()
            }
            Self::ByRank { ranks, .. } => {
                let ranked = by_cost().zip((1..ranks).rev().map(f64::from));
                ranked.chain([(Depositor::BestSoFar, ranks.into())]).collect()
            }
            Self::MaxMin { turns, .. } if turns.favour_best_ant(since_restart) => {
                by_cost().zip([1.0]).collect()
            }
            Self::MaxMin { .. } => vec![(Depositor::BestSinceRestart, 1.0)],
            Self::WearAndRenew { evaporation, .. } => vec![(Depositor::BestSoFar, evaporation)],
        }
    }
}

impl Turns {
    fn favour_best_ant(self, since_restart: u64) -> bool {
        match self {
            Self::EveryOtherAtFirst => since_restart < 20 && since_restart % 2 == 1,
            Self::AllButEvery25th => !since_restart.is_multiple_of(25),
        }
    }
}

/// The ants from the cheapest up. Of equal ants, the earlier comes first.
fn ranking(ants: &[Ant]) -> Vec<usize> {
    let mut ranking = Vec::from_iter(0..ants.len());
    ranking.sort_by_key(|&ant| ants[ant].cost);
    ranking
}
