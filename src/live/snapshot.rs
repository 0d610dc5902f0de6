//! What the solver thread sends: everything that the screen shows.
//!
//! A snapshot sums up every iteration so far, so a slow terminal can skip one and miss no reset.

use std::sync::Arc;

use super::journal::Journal;
use super::track::Frontier;
use super::{Ghost, Goal, Pace, Recording, Schedule, Series, UndoOutcome};
use crate::qap::{Cost, Instance};
use crate::search::{Commentary, Config, Description, Family, Gauges, PheromoneView, Scene, Tally};

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    pub instance: Instance,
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
    /// Whether the run is a lesson's, and not the user's own.
    pub in_lesson: bool,
    /// What came of the last command, if that was to undo or redo.
    pub undo_outcome: Option<UndoOutcome>,
    /// For each instance, the best that the user's earlier runs came to.
    pub best_results: Vec<RunResult>,
    /// The user's latest runs that gave way to another, as they ended, numbered from 1.
    pub displaced: Vec<(u64, Arc<Recording>)>,
    pub(super) commands_handled: u64,
}

/// One run at one moment, which may lie inside an iteration.
#[derive(Clone, Debug, PartialEq)]
pub struct Side {
    /// The cost of the ant's solution after local search; of several ants, the best one's.
    pub current_cost: Option<Cost>,
    /// The cost of the best so far, which FANT calls the iteration-best.
    pub iteration_best_cost: Option<Cost>,
    /// Only FANT and PFANT have it.
    pub r: Option<u64>,
    pub resets: Resets,
    pub pheromone: PheromoneView,
    pub scene: Scene,
    pub gauges: Gauges,
    pub commentary: Commentary,
    /// What the coming iteration will run with.
    pub config: Config,
    /// What ran the last one.
    pub last_algorithm: &'static Description,
    /// The latest events and iterations, and the totals up to this very moment.
    pub journal: Journal,
    /// The totals without any iteration that is being stepped through.
    pub completed: Tally,
    /// Every iteration so far, for the charts.
    pub whole_run: Series,
    pub ghost: Option<Arc<Ghost>>,
    /// What the run came to at its furthest, wherever it has been rewound to.
    pub result: RunResult,
    pub(super) schedule: Schedule,
    pub(super) frontier: Frontier,
}

/// How many resets of each kind there have been. A restart of MMAS counts as a stagnation reset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Resets {
    pub stagnation: u64,
    pub improvement: u64,
}

/// Which decision of an iteration has just been made, from 1, and how many it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DecisionNumber {
    pub decision: usize,
    pub decisions: usize,
}

/// The result of a run.
#[derive(Clone, Debug, PartialEq)]
pub struct RunResult {
    pub instance: Instance,
    pub seed: u64,
    pub config: Config,
    pub tally: Tally,
    /// Empty before the first iteration.
    pub best_solution: Arc<[usize]>,
}

impl RunResult {
    /// Whether this is a solution to the same problem, and `other` has no cheaper one.
    pub fn is_as_good_as(&self, other: &Self) -> bool {
        let cost = |result: &Self| result.tally.best_cost().unwrap_or(Cost::MAX);
        self.instance == other.instance && cost(self) <= cost(other)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Playback {
    pub paused: bool,
    pub pace: Pace,
    /// Running pauses here: at the end of a recording, or at a lesson's moment.
    pub pause_at: Option<u64>,
}

impl Playback {
    pub const PAUSED: Self = Self { paused: true, pace: Pace::DEFAULT, pause_at: None };
}

impl Snapshot {
    pub fn side(&self) -> &Side {
        &self.sides[self.focus]
    }

    pub fn is_comparing(&self) -> bool {
        self.sides.len() > 1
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

impl Side {
    pub fn family(&self) -> &'static Family {
        self.config.algorithm.family
    }
}
