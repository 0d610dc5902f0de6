//! [`AntSystem`] behind the two traits that every ant algorithm has.

use super::AntSystem;
use super::measures::measure;
use super::narration::{self, ColonyNarration};
use super::state::{State, event};
use crate::problem::Instance;
use crate::search::{
    Checkpoint, Gauges, Handover, Interrupt, Iteration, Method, Moment, Narration, Solver, Watchable,
};

impl Solver for AntSystem {
    fn step(&mut self) -> Iteration {
        let iteration = AntSystem::step(self);
        event(&self.state, iteration)
    }

    fn set_interrupt(&mut self, interrupt: Interrupt) {
        self.working.interrupt = interrupt;
    }

    fn best(&self) -> &[usize] {
        AntSystem::best(self).unwrap_or_default()
    }

    fn gauges(&self) -> Option<Gauges> {
        Some(measure(&self.state.pheromone, &self.state.ants))
    }
}

impl Watchable for AntSystem {
    fn configure(&mut self, mut method: Method) {
        self.set_settings(*method.colony().expect("the family is the same"));
    }

    fn hand_over(&self) -> Handover {
        self.state.handover()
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
        let solutions = (self.ants.len() + 2) * (self.pheromone.shape.size + 8) * size_of::<usize>();
        size_of::<Self>() + size_of_val(&self.pheromone.cells[..]) + solutions
    }
}
