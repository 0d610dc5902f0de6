//! [`Fant`] behind the two traits that every ant algorithm has.

use super::Fant;
use super::fant::State;
use super::narration::{self, FantNarration};
use super::pheromone::Packed;
use crate::problem::Instance;
use crate::search::local_search::WorkingSolution;
use crate::search::{
    Checkpoint, Gauges, Handover, Interrupt, Iteration, Method, Moment, Narration, Solver, Watchable,
};

impl Solver for Fant {
    fn step(&mut self) -> Iteration {
        Fant::step(self)
    }

    fn set_interrupt(&mut self, interrupt: Interrupt) {
        self.current.interrupt = interrupt;
    }

    fn best(&self) -> &[usize] {
        &self.state.best.columns
    }

    fn gauges(&self) -> Option<Gauges> {
        Some(self.measure())
    }
}

impl Watchable for Fant {
    fn configure(&mut self, mut method: Method) {
        self.state.rules = *method.fant().expect("the family is the same");
    }

    fn hand_over(&self) -> Handover {
        let State { random, iterations, .. } = &self.state;
        Handover { random: random.clone(), iterations: *iterations, best: self.state.best_so_far() }
    }

    fn checkpoint(&self) -> Box<dyn Checkpoint> {
        let (pheromone, current) = (self.pheromone.pack(), self.current.solution().into());
        Box::new(Saved { pheromone, current, state: self.state.clone() })
    }

    fn moment(&self, instance: &Instance) -> Moment {
        narration::between_iterations(self, instance)
    }

    fn narrate(self: Box<Self>, instance: &Instance) -> Box<dyn Narration> {
        Box::new(FantNarration::of_next_step(*self, instance))
    }

    fn duplicate(&self) -> Box<dyn Watchable> {
        Box::new(self.clone())
    }
}

struct Saved {
    pheromone: Packed,
    current: Box<[usize]>,
    state: State,
}

impl Checkpoint for Saved {
    fn restore(&self, instance: &Instance) -> Box<dyn Watchable> {
        let mut fant = Fant::resume(WorkingSolution::new(instance, &self.current), self.state.clone());
        fant.pheromone.unpack(&self.pheromone);
        Box::new(fant)
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.pheromone.bytes() + 2 * size_of_val(&*self.current)
    }
}
