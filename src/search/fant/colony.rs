//! FANT and PFANT: one ant, a pheromone matrix, and five steps an iteration.

use super::ant::Ant;
use super::pheromone::Packed;
use super::{Decision, Iteration, Pheromone, Rules, Settings};
use crate::qap::{Arrangement, Cost, Instance};
use crate::search::Random;
use crate::search::local_search::Neighbourhood;

/// A run of FANT or PFANT. It is a function of the instance, the settings and the seed alone.
#[derive(Clone)]
pub struct Colony {
    rules: Rules,
    pheromone: Pheromone,
    /// φ, the ant's solution.
    current: Arrangement,
    state: State,
    ant: Ant,
    neighbourhood: Neighbourhood,
}

#[derive(Clone, Debug, PartialEq)]
struct State {
    random: Random,
    iterations: u64,
    improvements: u64,
    r: u64,
    /// The iteration-best: the best solution so far. Empty at the start.
    best: Vec<usize>,
    best_cost: Cost,
}

impl Colony {
    /// Runs one iteration, and tells `observe` each decision as it is made.
    pub fn step_observed(&mut self, mut observe: impl FnMut(Decision)) -> Iteration {
        let Self { rules, pheromone, current, state, ant, neighbourhood } = self;
        let State { random, iterations, improvements, r, best, best_cost } = state;
        *iterations += 1;

        // 1. Construct a solution, guided by the pheromone.
        let mut swaps_evaluated = ant.build(rules.screening, pheromone, current, random, &mut observe);
        let built_cost = current.cost();

        // 2. Stagnation reset: the pheromone has led the ant straight back to the iteration-best.
        let stagnated = current.solution() == best;
        if stagnated {
            *r += 1;
            pheromone.reset(*r);
        }
        observe(Decision::StagnationTest { cost: built_cost, reset_to: stagnated.then_some(*r) });

        // 3. Local search.
        swaps_evaluated += neighbourhood.improve(rules.local_search, current, random, &mut observe);
        let current_cost = current.cost();

        // 4. Improvement reset: the old trail leads to a solution that has been beaten.
        let improved = current_cost < *best_cost;
        if improved {
            (*best, *best_cost) = (current.solution().to_vec(), current_cost);
            *improvements += 1;
            *r = rules.restart.r(*improvements);
            pheromone.reset(*r);
        }
        observe(Decision::ImprovementTest { reset_to: improved.then_some(*r) });

        // 5. Reinforce: r on the ant's solution, R on the iteration-best.
        pheromone.deposit(current.solution(), *r);
        pheromone.deposit(best, rules.reinforcement.at_size(best.len()).into());
        observe(Decision::Reinforced);

        let (number, best_cost, r) = (*iterations, *best_cost, *r);
        Iteration { number, built_cost, current_cost, best_cost, r, stagnated, improved, swaps_evaluated }
    }

    /// Runs one iteration. With nobody listening, the narration compiles to nothing.
    pub fn step(&mut self) -> Iteration {
        self.step_observed(|_| {})
    }

    /// A colony before its first iteration, with all pheromone at 1.
    pub fn new(instance: &Instance, settings: Settings, seed: u64) -> Self {
        Self::with_rules(instance, settings.rules(), seed)
    }

    pub(crate) fn with_rules(instance: &Instance, rules: Rules, seed: u64) -> Self {
        let size = instance.size();
        let mut random = Random::new(seed);
        // Only screening starts from this, but a switch of algorithm may come at any time.
        let current = Arrangement::new(instance, &random.permutation(size));
        Self {
            rules,
            pheromone: Pheromone::uniform(size, 1),
            current,
            state: State {
                random,
                iterations: 0,
                improvements: 0,
                r: 1,
                best: Vec::new(),
                best_cost: Cost::MAX,
            },
            ant: Ant::new(size),
            neighbourhood: Neighbourhood::new(size),
        }
    }

    /// Changes the settings from the next iteration on. Pheromone, r and the best solution carry over.
    pub fn set_settings(&mut self, settings: Settings) {
        self.rules = settings.rules();
    }

    /// The best solution so far: the location of each facility. `None` before the first iteration.
    pub fn best(&self) -> Option<&[usize]> {
        (self.state.iterations > 0).then_some(&self.state.best)
    }

    /// The pheromone on each location for `facility`.
    ///
    /// # Panics
    /// If the instance has no such facility.
    pub fn trail(&self, facility: usize) -> &[u64] {
        self.pheromone.row(facility)
    }

    pub(crate) fn pheromone(&self) -> &Pheromone {
        &self.pheromone
    }

    pub(crate) fn current(&self) -> &Arrangement {
        &self.current
    }

    pub(crate) fn r(&self) -> u64 {
        self.state.r
    }

    /// The share of all pheromone that lies on the iteration-best.
    pub(crate) fn share_on_best(&self) -> f64 {
        self.pheromone.share_on(&self.state.best)
    }

    pub(crate) fn checkpoint(&self) -> Checkpoint {
        let current = self.current.solution().into();
        Checkpoint { pheromone: self.pheromone.pack(), current, state: self.state.clone() }
    }

    /// Goes back, or forward, to a remembered point of this run. The settings stay as they are.
    pub(crate) fn restore(&mut self, checkpoint: &Checkpoint) {
        self.pheromone.unpack(&checkpoint.pheromone);
        self.current.move_to(&checkpoint.current);
        self.state.clone_from(&checkpoint.state);
    }
}

/// All that a colony needs to go on from where it was.
#[derive(Debug, PartialEq)]
pub struct Checkpoint {
    pheromone: Packed,
    current: Box<[usize]>,
    state: State,
}

impl Checkpoint {
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.pheromone.bytes() + 2 * size_of_val(&*self.current)
    }
}
