//! What is known of a run at one iteration, besides the solver itself. Checkpoints copy it whole.

use std::collections::VecDeque;
use std::sync::Arc;

use super::history::{Bucket, History, Series};
use crate::hash::mix;
use crate::problem::Cost;
use crate::search::{ConfigChange, Gauges, Iteration, Spread, Stagnation, Tally};

/// How many of the latest iterations are kept one by one.
pub const WINDOW: u64 = 300;

const EVENTS_KEPT: usize = 64;

#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    pub iteration: u64,
    pub kind: EventKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum EventKind {
    Improvement { cost: Cost },
    Stagnation(Stagnation),
    Change(Arc<ConfigChange>),
}

/// One iteration, in half the space of a bucket. That counts, since each checkpoint has [`WINDOW`] of them.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Sample {
    current_cost: Cost,
    other_ants: Spread,
    best_cost: Cost,
    best_since_restart: Cost,
    gauges: Gauges,
    solutions: u32,
    stagnated: bool,
    improved: bool,
    changed: bool,
}

impl From<Sample> for Bucket {
    fn from(sample: Sample) -> Self {
        Self {
            current_cost: (sample.current_cost, sample.current_cost),
            ants: sample.other_ants,
            best_cost: sample.best_cost,
            best_since_restart: sample.best_since_restart,
            gauges: (sample.gauges, sample.gauges),
            solutions: sample.solutions.into(),
            stagnations: sample.stagnated.into(),
            improvements: sample.improved.into(),
            changes: sample.changed.into(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Journal {
    pub tally: Tally,
    pub changes: u64,
    /// The latest events, oldest first.
    pub events: VecDeque<Event>,

    pub(super) best_solution: Arc<[usize]>,
    /// A hash of every cost so far. Two runs that share it are the same run.
    pub(super) digest: u64,
    /// The bucket of the history that is being filled.
    pub(super) unfinished: Option<Bucket>,
    recent: VecDeque<Sample>,
    /// The last two iterations with a reset of either kind, latest first.
    last_two_resets: [u64; 2],
    /// The iteration from which the last change applies.
    changed_at: u64,
}

impl Journal {
    pub fn iteration(&self) -> u64 {
        self.tally.last.number
    }

    /// Notes a change that applies from the coming iteration.
    pub(super) fn note_change(&mut self, change: ConfigChange) {
        if change.steps > 1 {
            // It sums up the line of the change before it.
            let before = self.changed_at;
            self.events
                .retain(|event| !(event.iteration == before && matches!(event.kind, EventKind::Change(_))));
        }
        self.changes += 1;
        self.changed_at = self.iteration() + 1;
        self.log(self.changed_at, EventKind::Change(change.into()));
    }

    /// Notes an iteration, and returns the bucket that it finishes, if any.
    pub(super) fn note(&mut self, iteration: Iteration, gauges: Gauges) -> Option<Bucket> {
        let Iteration { number, current_cost, other_ants, best_cost, stagnated, improved, .. } = iteration;
        if let Some(cause) = iteration.stagnation {
            self.log(number, EventKind::Stagnation(cause));
        }
        if improved {
            self.log(number, EventKind::Improvement { cost: best_cost });
        }
        if stagnated || improved {
            self.last_two_resets = [number, self.last_two_resets[0]];
        }
        self.tally.add(iteration);
        self.digest = mix(mix(self.digest, iteration.built_cost as u64), current_cost as u64);

        let sample = Sample {
            current_cost,
            other_ants,
            best_cost,
            best_since_restart: iteration.best_since_restart.unwrap_or(best_cost),
            gauges,
            solutions: iteration.solutions as u32,
            stagnated,
            improved,
            changed: self.changed_at == number,
        };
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

    /// The last reset before `iteration`, or 0. `iteration` is the journal's latest, or the one after it.
    pub fn reset_before(&self, iteration: u64) -> u64 {
        let [last, before_last] = self.last_two_resets;
        if last < iteration { last } else { before_last }
    }

    pub(super) fn latest(&self) -> Option<Bucket> {
        self.recent.back().map(|&sample| sample.into())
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
