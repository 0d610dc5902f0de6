//! [`AntSystem`] behind the two traits that every ant algorithm has.

use super::colony::State;
use super::narration::{self, ColonyNarration};
use super::{AntSystem, AntSystemIteration};
use crate::qap::Instance;
use crate::search::{Checkpoint, Handover, Method, Moment, Narration, Report, Solver, Spread, Watchable};

impl Solver for AntSystem {
    fn step(&mut self) -> Report {
        let iteration = AntSystem::step(self);
        report(&self.state, iteration)
    }

    fn best(&self) -> &[usize] {
        AntSystem::best(self).unwrap_or_default()
    }

    fn gauges(&self) -> Option<[f64; 2]> {
        Some([self.choices_left(), self.disagreement()])
    }
}

/// `state` is as that iteration left it.
pub(super) fn report(state: &State, iteration: AntSystemIteration) -> Report {
    let AntSystemIteration {
        number,
        best_ant,
        best_ant_cost,
        best_cost,
        improved,
        restarted,
        swaps_evaluated,
    } = iteration;
    Report {
        number,
        built_cost: state.ants[best_ant].built_cost,
        current_cost: best_ant_cost,
        others: Spread::above(best_ant_cost, state.ants.iter().map(|ant| ant.cost)),
        best_cost,
        r: None,
        stagnated: restarted,
        stagnation_figure: state.last_round().age,
        improved,
        swaps_evaluated,
        solutions: state.ants.len() as u64,
    }
}

impl Watchable for AntSystem {
    fn configure(&mut self, mut method: Method) {
        self.set_settings(*method.colony().expect("the family is the same"));
    }

    fn hand_over(&self) -> Handover {
        let State { random, iterations, best, .. } = &self.state;
        Handover { random: random.clone(), iterations: *iterations, best: best.clone() }
    }

    fn checkpoint(&self) -> Box<dyn Checkpoint> {
        Box::new(self.state.clone())
    }

    fn moment(&self, instance: &Instance) -> Moment {
        narration::between_iterations(self, instance)
    }

    fn narrate(self: Box<Self>, instance: &Instance) -> Box<dyn Narration> {
        Box::new(ColonyNarration::of_next_step(*self, instance))
    }

    fn duplicate(&self) -> Box<dyn Watchable> {
        Box::new(self.clone())
    }
}

impl Checkpoint for State {
    fn restore(&self, instance: &Instance) -> Box<dyn Watchable> {
        Box::new(AntSystem::resume(instance, self.clone()))
    }

    fn bytes(&self) -> usize {
        let solutions = (self.ants.len() + 2) * (self.pheromone.size + 8) * size_of::<usize>();
        size_of::<Self>() + size_of_val(&self.pheromone.cells[..]) + solutions
    }
}
