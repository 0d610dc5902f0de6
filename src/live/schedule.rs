//! The settings of a run, and the user's changes to them.

use crate::search::Config;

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
        let found = self.changes.binary_search_by_key(&iteration, |change| change.after);
        found.ok().map(|index| &self.changes[index].config)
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
