//! The settings of a run, and the user's changes to them.

use crate::search::{Config, ConfigChange};

/// Presses of an arrow key that lie at most so many iterations apart are told as one change.
const PRESSES_APART: u64 = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Schedule {
    pub first: Config,
    /// In order of `after`, at most one for each.
    pub changes: Vec<Change>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    /// How many iterations were complete. The change applies from the next.
    pub after: u64,
    pub config: Config,
}

impl Schedule {
    pub fn new(first: Config) -> Self {
        Self { first, changes: Vec::new() }
    }

    /// What `iteration` runs with. Iteration 0 stands for the start.
    pub fn config_of(&self, iteration: u64) -> &Config {
        let made = self.changes.partition_point(|change| change.after < iteration);
        self.changes[..made].last().map_or(&self.first, |change| &change.config)
    }

    pub fn change_after(&self, iteration: u64) -> Option<&Config> {
        Some(&self.changes[self.index_after(iteration)?].config)
    }

    fn index_after(&self, iteration: u64) -> Option<usize> {
        self.changes.binary_search_by_key(&iteration, |change| change.after).ok()
    }

    /// What the change after `iteration` did, together with the presses of the same key just before it.
    pub fn describe_change(&self, iteration: u64, size: usize) -> Option<ConfigChange> {
        let before = |change: &Change| self.config_of(change.after);
        let nudge = |change: &Change| before(change).nudge_to(&change.config, size);
        let goes_on = |pair: &&[Change]| {
            pair[0].after > 0
                && pair[1].after - pair[0].after <= PRESSES_APART
                && nudge(&pair[0]).is_some_and(|first| Some(first) == nudge(&pair[1]))
        };
        let last = self.index_after(iteration)?;
        let earlier = self.changes[..=last].windows(2).rev().take_while(goes_on).count();
        let change = before(&self.changes[last - earlier]).change_to(&self.changes[last].config, size);
        Some(ConfigChange { steps: earlier + 1, ..change })
    }

    /// Each of the settings that were chosen within so many iterations, with the first iteration that it runs.
    pub fn stretches(&self, iterations: u64) -> impl Iterator<Item = (u64, &Config)> {
        let changes = self.changes.iter().filter(move |change| (1..=iterations).contains(&change.after));
        [(1, self.config_of(1))].into_iter().chain(changes.map(|change| (change.after + 1, &change.config)))
    }

    /// Uses `config` once `after` iterations are complete, and forgets any later change.
    pub fn change(&mut self, after: u64, config: Config) {
        self.changes.retain(|change| change.after < after);
        if config != *self.config_of(after) {
            self.changes.push(Change { after, config });
        }
    }

    /// Whether the two give the same first so many iterations.
    pub fn agrees_with(&self, other: &Self, iterations: u64, size: usize) -> bool {
        let turns = self.changes.iter().chain(&other.changes).map(|change| change.after.saturating_add(1));
        let mut to_check = turns.chain([1]).filter(|&iteration| iteration <= iterations);
        to_check.all(|iteration| self.config_of(iteration).runs_like(other.config_of(iteration), size))
    }

    /// Whether a schedule from a file could be that of a run of so many iterations.
    pub fn fits(&self, iterations: u64) -> bool {
        self.changes.is_sorted_by(|earlier, later| earlier.after < later.after)
            && self.changes.last().is_none_or(|last| last.after <= iterations)
    }
}
