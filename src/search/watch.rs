//! What watching needs of a solver, besides its step.

use super::{Method, Moment, Random, Solution, Solver};
use crate::qap::Instance;

pub trait Watchable: Solver {
    /// Takes new settings from the next iteration on. They must be those of its own family.
    fn configure(&mut self, method: Method);

    /// What goes along to an algorithm of another family.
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

/// The decisions of one iteration. The last one ends it, and is not among them.
pub trait Narration: Send + Sync {
    /// What each decision brings to an end.
    fn milestones(&self) -> &[Milestone];

    /// How things stand just after a decision.
    fn moment(&self, decision: usize) -> Moment;
}

/// Where stepping can come to rest. Each is also one of the lesser kinds.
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
