//! What runs have come to, which is printed on leaving.

use std::sync::Arc;

use crate::problem::{Cost, Recipe};
use crate::search::{Config, Tally};

/// The result of a run.
#[derive(Clone, Debug, PartialEq)]
pub struct RunResult {
    pub recipe: Recipe,
    pub seed: u64,
    /// Its last settings, and whether it had others before.
    pub config: Config,
    pub had_changes: bool,
    pub tally: Tally,
    /// Empty before the first iteration.
    pub best_solution: Arc<[usize]>,
}

impl RunResult {
    /// Whether this is a solution to the same problem, and `other` has no cheaper one.
    pub fn is_as_good_as(&self, other: &Self) -> bool {
        let cost = |result: &Self| result.tally.best_cost().unwrap_or(Cost::MAX);
        self.recipe == other.recipe && cost(self) <= cost(other)
    }
}

/// The best result on each instance, which outlasts the run that found it.
#[derive(Default)]
pub struct BestResults(pub Vec<RunResult>);

impl BestResults {
    pub fn note(&mut self, results: impl Iterator<Item = RunResult>) {
        for result in results.filter(|result| !result.best_solution.is_empty()) {
            if !self.0.iter().any(|record| record.is_as_good_as(&result)) {
                self.0.retain(|record| !gives_way(&record.recipe, &result.recipe));
                self.0.push(result);
            }
        }
    }
}

/// Every edit of a map makes a new instance, and only the last of those is of interest.
fn gives_way(old: &Recipe, new: &Recipe) -> bool {
    old == new || old.is_same_drawing(new)
}
