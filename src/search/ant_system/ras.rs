//! RAS, the rank-based Ant System. As AS, but only the best few ants deposit, by their rank.

use itertools::Itertools;

use super::{AntSystemDecision as Decision, Depositor, State};
use crate::search::AntSystemSettings;

/// τ starts at m, the number of ants, as in AS.
pub fn first_tau(settings: AntSystemSettings) -> f64 {
    settings.ants as f64
}

pub fn ras_update(colony: &mut State, observe: &mut impl FnMut(Decision)) {
    let AntSystemSettings { ants, evaporation, ranks: w, .. } = colony.settings;

    // τ ← (1 − ρ) · τ, everywhere.
    colony.pheromone.evaporate(evaporation);
    observe(Decision::Evaporated);

    // The ant of rank k < w adds (w − k) · C_best ÷ C. Of equal ants, the earlier ranks higher.
    let cheapest_first = (0..ants).sorted_by_key(|&ant| colony.ants[ant].solution.cost);
    for (rank, ant) in (1..w).zip(cheapest_first.map(Depositor::Ant)) {
        colony.deposit(ant, f64::from(w - rank) * colony.quality(ant), observe);
    }
    // The best so far adds w.
    colony.deposit(Depositor::BestSoFar, w.into(), observe);
}
