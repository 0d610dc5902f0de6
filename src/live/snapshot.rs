//! What the solver thread sends: everything that the screen shows.
//!
//! A snapshot sums up every iteration so far, so a slow terminal can skip one and miss no reset.

use std::sync::Arc;

use super::inside::Inside;
use super::{DecisionNumber, Goal, Playback, Recording, RunResult, Session, Side, UndoOutcome};
use crate::problem::{Instance, Recipe};

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    pub instance: Instance,
    pub recipe: Recipe,
    pub seed: u64,
    /// One run, or two side by side. Two have always completed the same number of iterations.
    pub sides: Vec<Side>,
    /// The side that changes and stepping apply to.
    pub focus: usize,
    pub inside: Option<DecisionNumber>,
    /// Where a long move is heading.
    pub goal: Option<Goal>,
    pub playback: Playback,
    /// Measured iterations a second, while running.
    pub rate: Option<f64>,
    /// Whether the run belongs to a lesson.
    pub in_lesson: bool,
    /// What came of the last command, if that was to undo or redo.
    pub undo_outcome: Option<UndoOutcome>,
    /// For each instance, the best that the user's earlier runs came to.
    pub best_results: Vec<RunResult>,
    /// The user's latest runs that gave way to another, as they ended, numbered from 1.
    pub displaced: Vec<(u64, Arc<Recording>)>,
    /// The maps that the user drew and then left, to which undo leads back.
    pub earlier_maps: Vec<Recipe>,
    pub commands_handled: u64,
}

impl Snapshot {
    pub fn side(&self) -> &Side {
        &self.sides[self.focus]
    }

    /// A lesson's run is not, unless the student has drawn on its map.
    pub fn is_users_own(&self) -> bool {
        !self.in_lesson || self.recipe.is_drawn()
    }

    pub fn is_comparing(&self) -> bool {
        self.sides.len() > 1
    }

    /// The sides whose settings have changed during the run.
    pub fn changed_sides(&self) -> Vec<usize> {
        (0..self.sides.len()).filter(|&side| self.sides[side].has_changed()).collect()
    }

    /// How many iterations are complete.
    pub fn completed(&self) -> u64 {
        self.side().completed.last.number
    }

    /// The iteration on show: the last complete one, or the one being stepped through.
    pub fn iteration(&self) -> u64 {
        self.completed() + u64::from(self.inside.is_some())
    }

    /// The furthest that the run has got. It is past [`Self::completed`] after a rewind.
    pub fn latest(&self) -> u64 {
        self.sides.iter().map(|side| side.frontier.iterations).max().unwrap_or(0)
    }

    /// What to tell on leaving: any earlier run that did better than this one, and then each side.
    pub fn results(&self) -> (Vec<&RunResult>, Vec<&RunResult>) {
        let own: Vec<_> = self.sides.iter().map(|side| &side.result).collect();
        let better =
            self.best_results.iter().filter(|earlier| !own.iter().any(|now| now.is_as_good_as(earlier)));
        (better.collect(), own)
    }
}

impl Session {
    pub fn snapshot(&self, playback: Playback) -> Snapshot {
        Snapshot {
            instance: self.instance().clone(),
            recipe: self.recipe().clone(),
            seed: self.seed(),
            sides: self.sides(),
            focus: self.focus,
            inside: self.inside.as_ref().map(Inside::place),
            goal: self.goal(),
            playback,
            rate: None,
            in_lesson: false,
            undo_outcome: None,
            best_results: Vec::new(),
            displaced: Vec::new(),
            earlier_maps: Vec::new(),
            commands_handled: 0,
        }
    }
}

impl Recording {
    pub fn of(snapshot: &Snapshot) -> Self {
        let sides = snapshot.sides.iter().map(|side| (side.schedule.clone(), side.frontier)).collect();
        Self { recipe: snapshot.recipe.clone(), seed: snapshot.seed, position: snapshot.completed(), sides }
    }
}
