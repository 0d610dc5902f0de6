//! One run that can go back: a colony, its plan, and what it takes to rewind it.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::checkpoints::{Checkpoints, Savepoint};
use super::history::History;
use super::journal::Journal;
use super::narration::Narration;
use super::{Scene, Schedule, Side};
use crate::qap::{Cost, Instance};
use crate::search::{Colony, Iteration, Settings};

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

#[derive(Clone)]
pub struct Track {
    plan: Schedule,
    colony: Colony,
    /// What the colony's last iteration ran with.
    in_force: Settings,
    journal: Journal,
    /// Reaches to the frontier, wherever the colony is now.
    history: History,
    /// The journal at the frontier, while the colony is behind it.
    ahead: Option<Journal>,
    checkpoints: Checkpoints,
    ghost: Option<Arc<Ghost>>,
}

impl Track {
    pub fn new(instance: &Instance, seed: u64, plan: Schedule) -> Self {
        let in_force = plan.settings_of(0);
        let colony = Colony::new(instance, in_force, seed);
        let start = Savepoint { colony: colony.checkpoint(), journal: Journal::default() };
        let checkpoints = Checkpoints::new(instance.size(), start);
        let (journal, history) = (Journal::default(), History::new());
        Self { plan, colony, in_force, journal, history, ahead: None, checkpoints, ghost: None }
    }

    pub fn iteration(&self) -> u64 {
        self.journal.iteration()
    }

    pub fn journal(&self) -> &Journal {
        &self.journal
    }

    pub fn frontier(&self) -> Frontier {
        let journal = self.ahead.as_ref().unwrap_or(&self.journal);
        Frontier { iterations: journal.iteration(), digest: journal.digest }
    }

    /// What the run was started with, before any change.
    pub fn first_settings(&self) -> Settings {
        self.plan.settings_of(0)
    }

    /// What the coming iteration will run with.
    pub fn settings(&self) -> Settings {
        self.plan.settings_of(self.iteration() + 1)
    }

    pub fn step(&mut self) -> Iteration {
        let settings = self.settings();
        let changed = settings != self.in_force;
        if changed {
            self.journal.note_change(self.in_force, settings);
            self.use_settings(settings);
        }
        let iteration = self.colony.step();
        let finished = self.journal.note(iteration, self.colony.share_on_best() as f32, changed);
        match (&self.ahead, finished) {
            (Some(ahead), _) if ahead.iteration() == iteration.number => self.ahead = None,
            (None, Some(bucket)) => self.history.push(bucket),
            _ => {}
        }
        if self.checkpoints.is_due(iteration.number) {
            self.checkpoints
                .keep(Savepoint { colony: self.colony.checkpoint(), journal: self.journal.clone() });
        }
        iteration
    }

    fn use_settings(&mut self, settings: Settings) {
        self.in_force = settings;
        self.colony.set_settings(settings);
    }

    /// Jumps as near to `target` as a checkpoint allows, without passing it. Steps do the rest.
    pub fn approach(&mut self, target: u64) {
        let checkpoint = self.checkpoints.latest_up_to(target);
        if (checkpoint.journal.iteration()..=target).contains(&self.iteration()) {
            return;
        }
        let left = std::mem::replace(&mut self.journal, checkpoint.journal.clone());
        self.ahead = self.ahead.take().or(Some(left)).filter(|ahead| ahead.iteration() > self.iteration());
        self.colony.restore(&checkpoint.colony);
        self.use_settings(self.plan.settings_of(self.iteration()));
    }

    /// Changes the settings from the next iteration on. In the past, that starts a new future.
    pub fn change(&mut self, settings: Settings) {
        if settings == self.settings() {
            return;
        }
        let now = self.iteration();
        if let Some(ahead) = self.ahead.take() {
            self.ghost = Some(self.best_costs_until(&ahead).into());
            self.history.truncate(now);
            self.checkpoints.forget_after(now);
        }
        self.plan.change(now, settings);
    }

    fn best_costs_until(&self, ahead: &Journal) -> Ghost {
        let (now, end) = (self.iteration(), ahead.iteration());
        let series = self.history.as_of(end, ahead.unfinished);
        let later =
            series.spans().filter(|&(_, last, _)| last > now).map(|(_, last, bucket)| (last, bucket.best));
        let fork = (now > 0).then_some((now, self.journal.tally.last.best_cost));
        let mut steps: Vec<_> = fork.into_iter().chain(later).collect();
        steps.dedup_by_key(|&mut (_, cost)| cost);
        steps.push((end, ahead.tally.last.best_cost));
        Ghost { steps }
    }

    /// The coming iteration, decision by decision, from a copy of the real colony.
    pub fn narrate(&self) -> Narration {
        let mut colony = self.colony.clone();
        colony.set_settings(self.settings());
        Narration::of_next_step(colony)
    }

    pub fn side(&self) -> Side {
        let mut journal = self.journal.clone();
        let settings = self.settings();
        // A change shows at once, though no iteration has run with it yet.
        if settings != self.in_force {
            journal.note_change(self.in_force, settings);
        }
        Side {
            settings,
            last_settings: self.in_force,
            scene: Scene::of(&self.colony),
            whole_run: self.history.as_of(self.iteration(), self.journal.unfinished),
            journal,
            ghost: self.ghost.clone(),
            plan: self.plan.clone(),
            frontier: self.frontier(),
        }
    }

    pub fn share_on_best(&self) -> f64 {
        self.colony.share_on_best()
    }
}
