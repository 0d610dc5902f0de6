//! What is known of a run at one iteration, besides the colony itself. Checkpoints copy it whole.

use std::collections::VecDeque;

use super::history::{Bucket, History, Series};
use crate::hash::mix;
use crate::qap::Cost;
use crate::search::{Iteration, Settings, Tally};

/// How many of the latest iterations are kept one by one.
pub const WINDOW: u64 = 300;

const EVENTS_KEPT: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    pub iteration: u64,
    pub kind: EventKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EventKind {
    Improvement {
        cost: Cost,
    },
    /// r rose by one, to this.
    Stagnation {
        r: u64,
    },
    Change {
        from: Settings,
        to: Settings,
    },
}

/// A bucket of one iteration, in half the space.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Sample {
    current: Cost,
    best: Cost,
    r: u64,
    share: f32,
    stagnated: bool,
    improved: bool,
    changed: bool,
}

impl From<Sample> for Bucket {
    fn from(Sample { current, best, r, share, stagnated, improved, changed }: Sample) -> Self {
        let (stagnations, improvements, changes) = (stagnated.into(), improved.into(), changed.into());
        Self {
            current: (current, current),
            best,
            r: (r, r),
            share: (share, share),
            stagnations,
            improvements,
            changes,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Journal {
    pub tally: Tally,
    pub changes: u64,
    /// The latest events, oldest first.
    pub events: VecDeque<Event>,
    /// A hash of every cost so far. Two runs that share it are the same run.
    pub(super) digest: u64,
    pub(super) unfinished: Option<Bucket>,
    recent: VecDeque<Sample>,
    /// The last two iterations with a reset of either kind, latest first.
    resets: [u64; 2],
}

impl Journal {
    pub fn iteration(&self) -> u64 {
        self.tally.last.number
    }

    /// Notes a change that applies from the coming iteration.
    pub(super) fn note_change(&mut self, from: Settings, to: Settings) {
        self.changes += 1;
        self.log(self.iteration() + 1, EventKind::Change { from, to });
    }

    /// Notes an iteration, and returns the bucket that it finishes, if any.
    pub(super) fn note(&mut self, iteration: Iteration, share: f32, changed: bool) -> Option<Bucket> {
        let Iteration {
            number,
            built_cost,
            current_cost: current,
            best_cost: best,
            r,
            stagnated,
            improved,
            ..
        } = iteration;
        if stagnated {
            self.log(number, EventKind::Stagnation { r: self.tally.last.r + 1 });
        }
        if improved {
            self.log(number, EventKind::Improvement { cost: best });
        }
        if stagnated || improved {
            self.resets = [number, self.resets[0]];
        }
        self.tally.add(iteration);
        self.digest = mix(mix(self.digest, built_cost as u64), current as u64);

        let sample = Sample { current, best, r, share, stagnated, improved, changed };
        if self.recent.len() as u64 == WINDOW {
            self.recent.pop_front();
        }
        self.recent.push_back(sample);
        self.unfinished =
            Some(self.unfinished.map_or(sample.into(), |bucket| bucket.followed_by(sample.into())));
        self.unfinished.take_if(|_| History::ends_bucket(number))
    }

    fn log(&mut self, iteration: u64, kind: EventKind) {
        if self.events.len() == EVENTS_KEPT {
            self.events.pop_front();
        }
        self.events.push_back(Event { iteration, kind });
    }

    /// The last reset before `iteration`, which is this journal's or the next; 0 if there was none.
    pub fn reset_before(&self, iteration: u64) -> u64 {
        self.resets[usize::from(self.resets[0] >= iteration)]
    }

    pub fn recent(&self) -> Series {
        let buckets: Vec<_> = self.recent.iter().map(|&sample| sample.into()).collect();
        Series {
            first: self.iteration() + 1 - buckets.len() as u64,
            last: self.iteration(),
            width: 1,
            buckets,
        }
    }

    pub(super) fn bytes(&self) -> usize {
        size_of::<Self>() + self.events.len() * size_of::<Event>() + self.recent.len() * size_of::<Sample>()
    }
}
