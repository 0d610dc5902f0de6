//! Runs that were set aside by a change, a restart or a lesson, so that they can be brought back.

use super::Session;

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

struct UndoEntry {
    session: Session,
    action: Undoable,
    /// How many of its iterations no other run has.
    own_iterations: u64,
}

/// A stack of limited depth. When it is full, the run with the fewest iterations of its own goes, but never the furthest.
#[derive(Default)]
pub struct UndoStack(Vec<UndoEntry>);

impl UndoStack {
    pub fn push(&mut self, mut session: Session, action: Undoable, own_iterations: u64) {
        let size = session.instance().size();
        session.cancel();
        session.drop_most_checkpoints();
        // A solver takes about 30 bytes for each cell of its matrix.
        while self.0.len() >= (1_000_000 / (size * size)).clamp(2, 16) {
            let furthest = self.0.iter().map(|entry| entry.session.latest()).max();
            let worth = |entry: &UndoEntry| (Some(entry.session.latest()) == furthest, entry.own_iterations);
            let least = (0..self.0.len()).min_by_key(|&index| worth(&self.0[index]));
            self.0.remove(least.unwrap_or(0));
        }
        self.0.push(UndoEntry { session, action, own_iterations });
    }

    /// Puts the latest run in the place of `current`, which goes to `other`.
    pub fn bring_back(&mut self, current: &mut Session, other: &mut Self) -> Option<Undoable> {
        let UndoEntry { session, action, .. } = self.0.pop()?;
        let replaced = std::mem::replace(current, session);
        let own_iterations = replaced.latest();
        other.push(replaced, action, own_iterations);
        Some(action)
    }
}
