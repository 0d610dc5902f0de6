//! One run as the solver thread reports it. A snapshot has one side, or two.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::journal::Journal;
use super::{RunResult, Schedule, Series};
use crate::problem::Cost;
use crate::search::{
    Commentary, Config, ConfigChange, Description, Family, Gauge, Gauges, PheromoneView, Scene, Tally,
};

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

impl Side {
    pub fn family(&self) -> &'static Family {
        self.config.algorithm.family
    }

    /// A gauge's value now. Those of the ants have none until this family's ants have made an iteration.
    pub fn gauge(&self, gauge: Gauge) -> Option<f64> {
        let is_measured = self.journal.latest().is_some_and(|latest| latest.range_of(gauge).is_some());
        let is_of_ants = matches!(gauge, Gauge::Rebuilt | Gauge::Disagreement);
        self.gauges.get(gauge).filter(|_| is_measured || !is_of_ants)
    }

    /// The settings that the run has had up to here, each with its first iteration.
    pub fn settings_so_far(&self) -> impl Iterator<Item = (u64, &Config)> {
        self.schedule.stretches(self.completed.last.number)
    }

    /// Whether the settings have changed since the first iteration.
    pub fn has_changed(&self) -> bool {
        self.settings_so_far().nth(1).is_some()
    }

    /// Those changes as the events list them, each with the iteration from which it holds.
    pub fn changes_so_far(&self) -> Vec<(u64, ConfigChange)> {
        let (firsts, mut changes) =
            (self.settings_so_far().map(|(first, _)| first).collect::<Vec<_>>(), Vec::new());
        // From the last, since a change may sum up those before it.
        let mut index = firsts.len() - 1;
        while index > 0 {
            let change = self
                .schedule
                .describe_change(firsts[index] - 1, self.pheromone.shape.size)
                .expect("it is a change");
            let steps = change.steps;
            changes.push((firsts[index], change));
            index -= steps;
        }
        changes.reverse();
        changes
    }
}

/// The best-cost curve of a future that a change in the past has replaced.
#[derive(Debug, PartialEq)]
pub struct Ghost {
    /// Each iteration at which the best cost changed, from the fork to where that future ended.
    pub steps: Vec<(u64, Cost)>,
}

impl Ghost {
    /// Its best cost at `iteration`, or at its nearer end.
    pub fn cost_at(&self, iteration: u64) -> Cost {
        self.steps[self.steps.partition_point(|&(from, _)| from <= iteration).saturating_sub(1)].1
    }
}

/// The furthest that a run has got, and the journal's digest there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Frontier {
    pub iterations: u64,
    pub digest: u64,
}
