//! What watching needs of a solver, besides its step.

use super::{Method, Moment, Random, Solution, Solver};
use crate::problem::Instance;

pub trait Watchable: Solver {
    /// Takes new settings from the next iteration on. They must be those of its own family.
    fn configure(&mut self, method: Method);

    /// What an algorithm of another family takes over after a switch.
    fn hand_over(&self) -> Handover;

    fn checkpoint(&self) -> Box<dyn Checkpoint>;

    /// How things stand between two iterations.
    fn moment(&self, instance: &Instance) -> Moment;

    /// Runs the next iteration, and keeps its decisions.
    fn narrate(self: Box<Self>, instance: &Instance) -> Box<dyn Narration>;

    fn duplicate(&self) -> Box<dyn Watchable>;
}

impl Clone for Box<dyn Watchable> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

/// All that a solver needs to go on from where it was.
pub trait Checkpoint: Send + Sync {
    fn restore(&self, instance: &Instance) -> Box<dyn Watchable>;

    /// About how much memory it takes.
    fn bytes(&self) -> usize;
}

/// The decisions of one iteration, but for the last: after that one, the solver itself is shown.
pub trait Narration: Send + Sync {
    /// For each decision, the largest thing that ends with it.
    fn milestones(&self) -> &[Milestone];

    /// How things stand just after a decision.
    fn moment(&self, decision: usize) -> Moment;
}

/// Where stepping can stop. The end of a phase is also the end of an ant and of a decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Milestone {
    Decision,
    /// An ant has finished building, or searching.
    Ant,
    Phase,
}

/// What a solver starts from.
#[derive(Clone, Debug, PartialEq)]
pub struct Handover {
    pub random: Random,
    pub iterations: u64,
    pub best: Option<Solution>,
}

impl Handover {
    pub fn fresh(seed: u64) -> Self {
        Self { random: Random::new(seed), iterations: 0, best: None }
    }
}
