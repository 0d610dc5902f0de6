//! ACS, the Ant Colony System. Its ants are mostly greedy, and wear down the trail that they use.
//! Pheromone evaporates only on the cells of the best so far, and is laid only there.

use super::{AntSystemDecision as Decision, Depositor, Pheromone, Pick, State};
use crate::problem::Cell;
use crate::search::Random;
use crate::search::choice::{Offer, draw};

/// τ starts at τ0 = 1 ÷ n, far below the 1 that the best so far approaches.
pub fn first_tau(size: usize) -> f64 {
    1.0 / size as f64
}

/// With chance q0 an ant takes the greatest τ^α · η^β on offer, and otherwise it draws as in AS.
#[inline(always)]
pub fn acs_choice(q0: f64, offer: impl Offer, random: &mut Random) -> Option<(usize, Pick, f64)> {
    if random.fraction() < q0 {
        let heavier = |best: (usize, f64), next: (usize, f64)| if next.1 > best.1 { next } else { best };
        let (place, most) = offer.weights().enumerate().fold((0, 0.0), heavier);
        (most > 0.0).then_some((place, Pick::Greedy, 0.0))
    } else {
        draw(offer, random).map(|(place, ticket)| (place, Pick::Draw, ticket))
    }
}

/// After each choice, τ ← (1 − ξ) · τ + ξ · τ0 on that cell, so that the next ant tries something else.
pub fn acs_local_update(pheromone: &mut Pheromone, used: Cell, xi: f64) {
    let first_tau = first_tau(pheromone.shape.size);
    for cell in pheromone.shape.with_mirror(used) {
        pheromone[cell] = (1.0 - xi) * pheromone[cell] + xi * first_tau;
    }
}

/// After each iteration, τ ← (1 − ρ) · τ + ρ on the cells of the best so far, and nowhere else.
pub fn acs_global_update(colony: &mut State, observe: &mut impl FnMut(Decision)) {
    let (rho, best) = (colony.settings.evaporation, colony.solution_of(Depositor::BestSoFar).clone());
    colony.pheromone.evaporate_on(&best.columns, rho);
    observe(Decision::Evaporated);
    colony.deposit(Depositor::BestSoFar, rho, observe);
}
