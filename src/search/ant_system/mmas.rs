//! MMAS, the MAX–MIN Ant System. Ants draw as in AS, but only one solution deposits, τ stays within
//! limits, and a colony that is stuck restarts.

use super::measures::branching_factor;
use super::pheromone::LEAST_TAU;
use super::{AntSystemDecision as Decision, Depositor, Limits, State};
use crate::search::settings::default_floor;
use crate::search::{AntSystemSettings, LocalSearch};

/// Below this branching factor, the colony has converged.
pub const CONVERGED: f64 = 1.1;

/// τ_max is 1 ÷ ρ, which a cell approaches if it gains 1 in every iteration. τ_min is a share of that.
pub fn limits(settings: AntSystemSettings, size: usize) -> Limits {
    let most = 1.0 / settings.evaporation;
    let floor = settings.floor.unwrap_or_else(|| default_floor(size));
    Limits { least: (most * floor).max(LEAST_TAU), most }
}

/// τ starts at τ_max, so that the first ants explore.
pub fn first_tau(settings: AntSystemSettings, size: usize) -> f64 {
    limits(settings, size).most
}

pub fn mmas_update(colony: &mut State, observe: &mut impl FnMut(Decision)) {
    let AntSystemSettings { evaporation, patience, .. } = colony.settings;
    let limits = limits(colony.settings, colony.pheromone.shape.size);

    // τ ← (1 − ρ) · τ, everywhere.
    colony.pheromone.evaporate(evaporation);
    observe(Decision::Evaporated);

    // One solution adds C_best ÷ C to its cells.
    let depositor = whose_turn(colony);
    colony.deposit(depositor, colony.quality(depositor), observe);

    // τ_min ≤ τ ≤ τ_max.
    colony.pheromone.limit(limits);
    observe(Decision::Limited);

    // Restart at τ_max, once the colony has stopped improving and has converged.
    if patience > 0 && colony.round.age >= patience.into() {
        let branching = branching_factor(&colony.pheromone);
        colony.last.branching_factor = Some(branching);
        if branching < CONVERGED {
            colony.pheromone.cells.fill(limits.most);
            colony.end_round();
        }
    }
    observe(Decision::RestartTest);
}

/// The iteration's best ant keeps the search wide, and the best since the restart narrows it. The two take turns
/// for 20 iterations, and then the latter deposits alone. On a tour without local search, it has only every 25th.
fn whose_turn(colony: &State) -> Depositor {
    let since_restart = colony.round.iterations;
    let is_best_ants_turn =
        if colony.pheromone.shape.problem.is_tour() && colony.settings.local_search == LocalSearch::None {
            !since_restart.is_multiple_of(25)
        } else {
            since_restart < 20 && since_restart % 2 == 1
        };
    if is_best_ants_turn {
        Depositor::Ant(colony.last.iteration.best_ant)
    } else {
        Depositor::BestSinceRestart
    }
}
