//! What the solver thread sends: everything that the screen shows.
//!
//! A snapshot sums up every iteration so far, so a slow terminal can skip one and miss no reset.

use std::sync::Arc;

use super::journal::Journal;
use super::track::Frontier;
use super::{Ghost, Goal, Inside, Pace, Scene, Schedule, Series};
use crate::qap::Instance;
use crate::search::Settings;

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    pub instance: Instance,
    pub seed: u64,
    /// One run, or two side by side.
    pub sides: Vec<Side>,
    /// The side that changes and stepping apply to.
    pub focus: usize,
    pub inside: Option<Inside>,
    /// Where a long move is heading.
    pub goal: Option<Goal>,
    pub playback: Playback,
    /// Measured iterations a second, while running.
    pub rate: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Side {
    /// What the coming iteration will run with.
    pub settings: Settings,
    /// What the last one ran with.
    pub(super) last_settings: Settings,
    pub scene: Scene,
    pub journal: Journal,
    pub whole_run: Series,
    pub ghost: Option<Arc<Ghost>>,
    pub(super) plan: Schedule,
    pub(super) frontier: Frontier,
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

    /// How many iterations are complete, on every side.
    pub fn completed(&self) -> u64 {
        self.sides.iter().map(|side| side.journal.iteration()).min().unwrap_or(0)
    }

    /// The iteration on show: the last complete one, or the one being stepped through.
    pub fn iteration(&self) -> u64 {
        self.completed() + u64::from(self.inside.is_some())
    }

    /// The furthest that the run has got. It is past [`Self::completed`] after a rewind.
    pub fn latest(&self) -> u64 {
        self.sides.iter().map(|side| side.frontier.iterations).min().unwrap_or(0)
    }
}

impl Side {
    /// R, for the coming iteration.
    pub fn best_deposit(&self) -> u64 {
        self.settings.best_deposit(self.scene.pheromone.size()).into()
    }

    /// R, as the last iteration had it.
    pub fn last_best_deposit(&self) -> u64 {
        self.last_settings.best_deposit(self.scene.pheromone.size()).into()
    }

    pub fn share_on_best(&self) -> f64 {
        self.scene.pheromone.share_on(&self.scene.best)
    }

    /// Whether the user has made a change that no iteration has run with yet.
    pub fn has_pending_change(&self) -> bool {
        self.settings != self.last_settings
    }
}
