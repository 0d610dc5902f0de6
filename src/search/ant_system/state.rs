//! All of a colony that changes from one iteration to the next. A checkpoint is a copy of it.

use super::{AntSystemDecision as Decision, AntSystemIteration, Depositor, Pheromone};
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
    pub last: LastIteration,
}

/// What one ant did in the last iteration.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ant {
    pub solution: Solution,
    /// Before local search.
    pub built_cost: Cost,
}

/// The time since MMAS last restarted.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Round {
    pub iterations: u64,
    pub best: Option<Solution>,
    /// The iterations since that was found.
    pub age: u64,
}

/// What the narration needs to know of the last iteration, once it is over. Before the first, its number is 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LastIteration {
    pub iteration: AntSystemIteration,
    pub deposits: Vec<(Depositor, f64)>,
    /// The round as it stood at the restart test, if the restart ended it.
    pub ended_round: Option<Round>,
    /// Measured only once the patience has run out.
    pub branching_factor: Option<f64>,
}

fn keep_if_cheaper(best: &mut Option<Solution>, found: &Solution) -> bool {
    let is_cheaper = best.as_ref().is_none_or(|best| found.cost < best.cost);
    if is_cheaper {
        *best = Some(found.clone());
    }
    is_cheaper
}

impl State {
    /// Finds the cheapest ant, which may have a new best so far, and starts the record of this iteration.
    pub fn compare_ants(&mut self, swaps_evaluated: u64) {
        let solutions = self.ants.iter().map(|ant| &ant.solution).enumerate();
        let (best_ant, found) = solutions.min_by_key(|(_, found)| found.cost).expect("there is an ant");
        let improved = keep_if_cheaper(&mut self.best, found);
        self.round.iterations += 1;
        self.round.age = if keep_if_cheaper(&mut self.round.best, found) { 0 } else { self.round.age + 1 };
        let iteration = AntSystemIteration {
            number: self.iterations,
            best_ant,
            best_ant_cost: found.cost,
            best_cost: self.solution_of(Depositor::BestSoFar).cost,
            improved,
            restarted: false,
            swaps_evaluated,
        };
        self.last = LastIteration { iteration, ..LastIteration::default() };
    }

    /// C_best ÷ C: 1 for the best so far, and less for a dearer solution. A best cost of 0 or less is
    /// first lifted to 1, and the other with it.
    pub fn quality(&self, of: Depositor) -> f64 {
        let (best_cost, cost) = (self.last.iteration.best_cost, self.solution_of(of).cost);
        let lift = (1 - best_cost).max(0);
        (best_cost + lift) as f64 / (cost + lift) as f64
    }

    /// τ ← τ + `amount`, on each cell of a solution.
    pub fn deposit(&mut self, by: Depositor, amount: f64, observe: &mut impl FnMut(Decision)) {
        let solution = self.solution_of(by).columns.clone();
        self.pheromone.deposit(&solution, amount);
        self.last.deposits.push((by, amount));
        observe(Decision::Deposited { by, amount });
    }

    /// Forgets the best since the last restart.
    pub fn end_round(&mut self) {
        self.last.ended_round = Some(std::mem::take(&mut self.round));
        self.last.iteration.restarted = true;
    }

    pub fn handover(&self) -> Handover {
        Handover { random: self.random.clone(), iterations: self.iterations, best: self.best.clone() }
    }

    /// The round that the last iteration belonged to.
    pub fn last_round(&self) -> &Round {
        // Straight after a restart, the present round has no solution yet.
        match &self.last.ended_round {
            Some(ended) if self.round.best.is_none() => ended,
            _ => &self.round,
        }
    }

    /// The best solution of a round, where the update rule has a use for it.
    pub fn best_of<'a>(&self, round: &'a Round) -> Option<&'a Solution> {
        round.best.as_ref().filter(|_| self.settings.variant == Variant::Mmas)
    }

    /// Once the ants have been compared.
    pub fn solution_of(&self, depositor: Depositor) -> &Solution {
        let kept = match depositor {
            Depositor::Ant(index) => return &self.ants[index].solution,
            Depositor::BestSoFar => &self.best,
            Depositor::BestSinceRestart => &self.last_round().best,
        };
        kept.as_ref().expect("the ants have been compared")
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
        other_ants: Spread::above(summary.best_ant_cost, state.ants.iter().map(|ant| ant.solution.cost)),
    }
}
