//! Runs that were set aside by a change, a restart or a lesson, so that they can be brought back.

use super::{Finding, Session};

/// What made a run give way to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Upheaval {
    Change,
    Restart,
    Lesson,
    EndOfComparison,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Undone {
    Undid(Upheaval),
    Redid(Upheaval),
    NothingToUndo,
    NothingToRedo,
}

struct Entry {
    session: Session,
    upheaval: Upheaval,
    /// How many of its iterations no other run has.
    at_stake: u64,
}

/// A stack of limited depth. When it is full, the run with the least at stake goes.
#[derive(Default)]
pub struct Archive(Vec<Entry>);

impl Archive {
    pub fn push(&mut self, mut session: Session, upheaval: Upheaval, at_stake: u64) {
        let size = session.instance().size();
        session.cancel();
        session.travel_light();
        // A solver takes about 30 bytes for each cell of its matrix.
        while self.0.len() >= (1_000_000 / (size * size)).clamp(2, 16) {
            let furthest = self.0.iter().map(|entry| entry.session.latest()).max();
            let worth = |entry: &Entry| (Some(entry.session.latest()) == furthest, entry.at_stake);
            let least = (0..self.0.len()).min_by_key(|&index| worth(&self.0[index]));
            self.0.remove(least.unwrap_or(0));
        }
        self.0.push(Entry { session, upheaval, at_stake });
    }

    /// Puts the latest run in the place of `current`, which goes to `other`.
    pub fn bring_back(&mut self, current: &mut Session, other: &mut Self) -> Option<Upheaval> {
        let Entry { session, upheaval, .. } = self.0.pop()?;
        let replaced = std::mem::replace(current, session);
        let at_stake = replaced.latest();
        other.push(replaced, upheaval, at_stake);
        Some(upheaval)
    }
}

/// The best result on each instance, which outlasts the run that found it.
#[derive(Default)]
pub struct Records(pub Vec<Finding>);

impl Records {
    pub fn note(&mut self, session: &Session) {
        for finding in session.findings().filter(|finding| !finding.best.is_empty()) {
            if !self.0.iter().any(|record| record.is_as_good_as(&finding)) {
                self.0.retain(|record| record.instance != finding.instance);
                self.0.push(finding);
            }
        }
    }
}
