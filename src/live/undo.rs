//! Runs that were set aside by a change, a restart or a lesson, so that they can be brought back.

use super::Session;
use super::set_aside::SetAside;
use crate::problem::Recipe;

const RUNS_KEPT: usize = 16;
/// Maps are counted apart, so that no number of restarts pushes one out.
const MAPS_KEPT: usize = 1000;
const CHECKPOINT_BYTES: usize = 8 << 20;

/// What the user did that replaced a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Undoable {
    Change,
    Restart,
    Edit,
    Lesson,
    EndOfComparison,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UndoOutcome {
    Undid(Undoable),
    Redid(Undoable),
    NothingToUndo,
    NothingToRedo,
}

/// What would be lost with an entry, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Loss {
    Run,
    /// The map as it was before one click.
    StageOfMap,
    /// A map as the user left it.
    DrawnMap,
}

struct UndoEntry {
    session: SetAside,
    action: Undoable,
    loss: Loss,
    /// How many of its iterations no other run has.
    own_iterations: u64,
}

#[derive(Default)]
pub struct UndoStack(Vec<UndoEntry>);

impl UndoStack {
    /// Keeps `session`, which gives way to a run on the instance of `next`.
    pub fn push(&mut self, session: &Session, next: &Recipe, action: Undoable, own_iterations: u64) {
        let loss = match session.recipe() {
            own if own == next || !(own.is_drawn() || next.is_drawn()) => Loss::Run,
            own if own.is_drawn() && !own.is_same_drawing(next) => Loss::DrawnMap,
            _ => Loss::StageOfMap,
        };
        self.make_room_for(loss);
        self.0.push(UndoEntry { session: SetAside::of(session), action, loss, own_iterations });
        self.shed_checkpoints();
    }

    /// At the limit, drops the entry with the fewest iterations of its own, but spares the longest run.
    fn make_room_for(&mut self, loss: Loss) {
        let is_run = loss == Loss::Run;
        let rivals = || self.0.iter().enumerate().filter(|(_, entry)| (entry.loss == Loss::Run) == is_run);
        let furthest = rivals().map(|(_, entry)| entry.session.latest).max();
        let worth =
            |entry: &UndoEntry| (entry.loss, Some(entry.session.latest) == furthest, entry.own_iterations);
        if rivals().count() >= if is_run { RUNS_KEPT } else { MAPS_KEPT }
            && let Some((least, _)) = rivals().min_by_key(|(_, entry)| worth(entry))
        {
            self.0.remove(least);
        }
    }

    /// Keeps the checkpoints of the longest runs, within the budget. The very longest always keeps its own.
    fn shed_checkpoints(&mut self) {
        let mut sessions: Vec<_> = self.0.iter_mut().map(|entry| &mut entry.session).collect();
        sessions.sort_by_key(|session| session.completed);
        let mut bytes = 0;
        for session in sessions.into_iter().rev() {
            if bytes > 0 && bytes + session.checkpoint_bytes() > CHECKPOINT_BYTES {
                session.drop_checkpoints();
            }
            bytes += session.checkpoint_bytes();
        }
    }

    /// Puts the latest run in the place of `current`, which goes to `other`.
    pub fn bring_back(&mut self, current: &mut Session, other: &mut Self) -> Option<Undoable> {
        let UndoEntry { session, action, .. } = self.0.pop()?;
        other.push(current, &session.recipe, action, current.latest());
        session.put_in_place_of(current);
        Some(action)
    }

    /// The maps that the user drew, and then left for another instance.
    pub fn drawn_maps(&self) -> Vec<Recipe> {
        let maps = self.0.iter().filter(|entry| entry.loss == Loss::DrawnMap);
        maps.map(|entry| entry.session.recipe.clone()).collect()
    }
}
