//! AS, Ant System. Ants draw by τ^α · η^β, all pheromone evaporates, and every ant deposits.

use super::{AntSystemDecision as Decision, Depositor, State};
use crate::search::AntSystemSettings;

/// τ starts at m, the number of ants: the most that they can add to a cell in one iteration.
pub fn first_tau(settings: AntSystemSettings) -> f64 {
    settings.ants as f64
}

pub fn as_update(colony: &mut State, observe: &mut impl FnMut(Decision)) {
    let AntSystemSettings { ants, evaporation, elite, .. } = colony.settings;

    // τ ← (1 − ρ) · τ, everywhere.
    colony.pheromone.evaporate(evaporation);
    observe(Decision::Evaporated);

    // Each ant adds C_best ÷ C to the cells of its solution: the cheaper that is, the more.
    for ant in (0..ants).map(Depositor::Ant) {
        colony.deposit(ant, colony.quality(ant), observe);
    }
    // Each elitist ant adds 1 to those of the best so far.
    if elite > 0 {
        colony.deposit(Depositor::BestSoFar, elite.into(), observe);
    }
}
