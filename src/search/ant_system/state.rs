//! All of a colony that changes from one iteration to the next. A checkpoint is a copy of it.

use super::ant::Ant;
use super::{AntSystemIteration, Depositor, Pheromone, UpdateRule};
use crate::problem::Cost;
use crate::search::{AntSystemSettings, Handover, Iteration, Random, Solution, Spread, Stagnation, Variant};

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub settings: AntSystemSettings,
    pub random: Random,
    pub iterations: u64,
    pub pheromone: Pheromone,
    pub ants: Vec<Ant>,
    pub best: Option<Solution>,
    pub round: Round,
    pub last: Option<LastIteration>,
}

/// The time since MMAS last restarted.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Round {
    pub iterations: u64,
    pub best: Option<Solution>,
    /// The iterations since that was found.
    pub age: u64,
}

/// What the narration needs to know of the last iteration, once it is over.
#[derive(Clone, Debug, PartialEq)]
pub struct LastIteration {
    pub iteration: AntSystemIteration,
    pub deposits: Vec<(Depositor, f64)>,
    /// The round as it stood at the restart test, if the restart ended it.
    pub ended_round: Option<Round>,
    /// Measured only once the patience has run out.
    pub branching_factor: Option<f64>,
}

pub fn keep_if_cheaper(best: &mut Option<Solution>, ant: &Ant) -> bool {
    let is_cheaper = best.as_ref().is_none_or(|best| ant.cost < best.cost);
    if is_cheaper {
        *best = Some(ant.to_solution());
    }
    is_cheaper
}

impl Round {
    pub fn note(&mut self, best_ant: &Ant) {
        self.iterations += 1;
        self.age = if keep_if_cheaper(&mut self.best, best_ant) { 0 } else { self.age + 1 };
    }
}

impl State {
    pub fn update_rule(&self) -> UpdateRule {
        UpdateRule::of(self.settings, self.pheromone.shape)
    }

    pub fn handover(&self) -> Handover {
        Handover { random: self.random.clone(), iterations: self.iterations, best: self.best.clone() }
    }

    /// The round that the last iteration belonged to.
    pub fn last_round(&self) -> &Round {
        // Straight after a restart, the present round has no solution yet.
        match self.last.as_ref().and_then(|last| last.ended_round.as_ref()) {
            Some(ended) if self.round.best.is_none() => ended,
            _ => &self.round,
        }
    }

    /// What to call the best solution of that round.
    pub fn round_best_name(&self) -> &'static str {
        if self.last_round().iterations == self.iterations {
            "the best so far"
        } else {
            "the best since the last restart"
        }
    }

    /// The best solution of a round, where the update rule has a use for it.
    pub fn best_of<'a>(&self, round: &'a Round) -> Option<&'a Solution> {
        round.best.as_ref().filter(|_| self.settings.variant == Variant::Mmas)
    }

    /// A depositor's solution and cost, once the ants have been compared.
    pub fn solution_of(&self, depositor: Depositor) -> (&[usize], Cost) {
        let kept = match depositor {
            Depositor::Ant(index) => return (&self.ants[index].solution, self.ants[index].cost),
            Depositor::BestSoFar => &self.best,
            Depositor::BestSinceRestart => &self.last_round().best,
        };
        let Solution { columns, cost } = kept.as_ref().expect("the ants have been compared");
        (columns, *cost)
    }
}

/// The library's summary of an iteration, as the event that all algorithms share. `state` is as it left it.
pub fn event(state: &State, summary: AntSystemIteration) -> Iteration {
    let round = state.last_round();
    let best_since_restart = state.best_of(round).map(|best| best.cost);
    let converged = |cost| Stagnation::Converged { cost, since: summary.number - round.age };
    Iteration {
        number: summary.number,
        built_cost: state.ants[summary.best_ant].built_cost,
        current_cost: summary.best_ant_cost,
        best_cost: summary.best_cost,
        r: 0,
        stagnated: summary.restarted,
        improved: summary.improved,
        swaps_evaluated: summary.swaps_evaluated,
        stagnation: best_since_restart.filter(|_| summary.restarted).map(converged),
        best_since_restart,
        rebuilt: 0,
        solutions: state.ants.len() as u64,
        other_ants: Spread::above(summary.best_ant_cost, state.ants.iter().map(|ant| ant.cost)),
    }
}
