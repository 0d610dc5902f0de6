//! A place inside an iteration: just after one of its decisions, other than the last.

use std::sync::Arc;

use crate::search::{Milestone, Moment, Narration};

/// Which decision of an iteration has just been made, from 1, and how many it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DecisionNumber {
    pub decision: usize,
    pub decisions: usize,
}

/// Where to enter an iteration.
#[derive(Clone, Copy)]
pub enum Entrance {
    Last(Milestone),
    At(DecisionNumber),
}

#[derive(Clone)]
pub struct Inside {
    narration: Arc<dyn Narration>,
    index: usize,
}

impl Inside {
    /// The first place in the iteration where a decision, an ant or a phase ends, as `stop` says.
    pub fn first(narration: Arc<dyn Narration>, stop: Milestone) -> Option<Self> {
        let index = narration.milestones().iter().position(|&ends| ends >= stop)?;
        Some(Self { narration, index })
    }

    pub fn entered(narration: Arc<dyn Narration>, entrance: Entrance) -> Option<Self> {
        match entrance {
            Entrance::Last(stop) => Self { index: narration.milestones().len(), narration }.previous(stop),
            Entrance::At(place) => Some(Self { index: place.decision - 1, narration }),
        }
    }

    pub fn next(self, stop: Milestone) -> Option<Self> {
        let skipped = self.narration.milestones()[self.index + 1..].iter().position(|&ends| ends >= stop)?;
        Some(Self { index: self.index + 1 + skipped, ..self })
    }

    pub fn previous(self, stop: Milestone) -> Option<Self> {
        let index = self.narration.milestones()[..self.index].iter().rposition(|&ends| ends >= stop)?;
        Some(Self { index, ..self })
    }

    pub fn place(&self) -> DecisionNumber {
        DecisionNumber { decision: self.index + 1, decisions: self.narration.milestones().len() + 1 }
    }

    pub fn moment(&self) -> Moment {
        self.narration.moment(self.index)
    }
}
