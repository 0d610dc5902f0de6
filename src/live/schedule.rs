//! The settings of a run, and the user's changes to them.

use serde::{Deserialize, Serialize};

use crate::search::Settings;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Schedule {
    settings: Settings,
    /// In order of `after`, at most one for each.
    changes: Vec<Change>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Change {
    /// How many iterations were complete. The change applies from the next.
    after: u64,
    settings: Settings,
}

impl Schedule {
    pub fn new(settings: Settings) -> Self {
        Self { settings, changes: Vec::new() }
    }

    /// The settings that `iteration` runs with. Iteration 0 stands for the start.
    pub fn settings_of(&self, iteration: u64) -> Settings {
        let made = self.changes.partition_point(|change| change.after < iteration);
        self.changes[..made].last().map_or(self.settings, |change| change.settings)
    }

    /// Uses `settings` once `after` iterations are complete, and forgets any later change.
    pub fn change(&mut self, after: u64, settings: Settings) {
        self.changes.retain(|change| change.after < after);
        if settings != self.settings_of(after) {
            self.changes.push(Change { after, settings });
        }
    }

    /// Whether a plan from a file could be that of a run of so many iterations.
    pub(super) fn fits(&self, iterations: u64) -> bool {
        self.changes.is_sorted_by(|earlier, later| earlier.after < later.after)
            && self.changes.last().is_none_or(|last| last.after <= iterations)
    }
}
