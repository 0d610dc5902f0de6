//! Finished runs, sorted so that only like runs are ever averaged, and each of them once.

use std::collections::{BTreeMap, BTreeSet};

use super::Budget;
use super::run::{Record, Run};
use super::statistics::mean;
use super::subject::Subject;
use crate::search::Method;

#[derive(Clone, Debug, Default)]
pub struct Results {
    instances: Vec<InstanceResults>,
}

#[derive(Clone, Debug)]
pub struct InstanceResults {
    pub subject: Subject,
    pub series: Vec<Series>,
}

/// Runs that differ in their seed alone. There is at least one.
#[derive(Clone, Debug)]
pub struct Series {
    pub variant: Method,
    pub budget: Budget,
    pub runs: BTreeMap<u64, Run>,
}

impl Results {
    /// Of two runs with the same matrices, variant, budget and seed, the first is kept.
    pub fn add(&mut self, record: Record) {
        let Record { instance: subject, variant, budget, seed, run } = record;
        let instance = find_or_push(
            &mut self.instances,
            |known| known.subject.fingerprint == subject.fingerprint,
            || InstanceResults { subject: subject.clone(), series: Vec::new() },
        );
        let known_costs = [instance.subject.best_known, subject.best_known];
        instance.subject.best_known = known_costs.into_iter().flatten().min();
        let series = find_or_push(
            &mut instance.series,
            |series| (series.variant, series.budget) == (variant, budget),
            || Series { variant, budget, runs: BTreeMap::new() },
        );
        series.runs.entry(seed).or_insert(run);
    }

    pub(super) fn has(&self, subject: &Subject, variant: Method, budget: Budget, seed: u64) -> bool {
        let instance = self.instances.iter().find(|known| known.subject.fingerprint == subject.fingerprint);
        let series = instance.and_then(|instance| instance.series(variant, budget));
        series.is_some_and(|series| series.runs.contains_key(&seed))
    }

    pub fn run_count(&self) -> u64 {
        self.all_series().map(|series| series.runs.len() as u64).sum()
    }

    /// Puts the results into an order that does not depend on which run finished first, and tells
    /// apart different instances of one name.
    pub fn tidy(&mut self) {
        let names: Vec<_> = self.instances.iter().map(|instance| instance.subject.name.clone()).collect();
        for InstanceResults { subject, series } in &mut self.instances {
            if names.iter().filter(|&name| *name == subject.name).count() > 1 {
                subject.name += &format!("~{:.6}", String::from(subject.fingerprint));
            }
            series.sort_by_cached_key(|series| (series.budget, sort_key(series.variant)));
        }
        self.instances.sort_by_cached_key(|InstanceResults { subject, .. }| {
            (subject.class.is_none(), subject.class, subject.n, subject.name.clone())
        });
    }

    pub(super) fn instances(&self) -> &[InstanceResults] {
        &self.instances
    }

    pub(super) fn budgets(&self) -> BTreeSet<Budget> {
        self.all_series().map(|series| series.budget).collect()
    }

    pub(super) fn all_series(&self) -> impl Iterator<Item = &Series> {
        self.instances.iter().flat_map(|instance| &instance.series)
    }
}

impl InstanceResults {
    pub fn series(&self, variant: Method, budget: Budget) -> Option<&Series> {
        self.series.iter().find(|series| (series.variant, series.budget) == (variant, budget))
    }
}

impl Series {
    /// One figure from each run.
    pub fn sample(&self, figure: impl Fn(&Run) -> f64) -> Vec<f64> {
        self.runs.values().map(figure).collect()
    }

    pub fn scores(&self, subject: &Subject) -> Vec<f64> {
        self.sample(|run| subject.score(run.cost))
    }

    pub fn resets(&self) -> Vec<f64> {
        self.sample(|run| run.stagnation_resets as f64)
    }

    pub fn mean_iterations(&self) -> f64 {
        mean(&self.sample(|run| run.iterations as f64))
    }

    pub fn mean_solutions(&self) -> f64 {
        self.mean_iterations() * self.variant.solutions_per_iteration() as f64
    }

    pub fn mean_seconds(&self) -> f64 {
        mean(&self.sample(|run| run.seconds))
    }
}

/// By name, but with numbers in rising order: `R=2` comes before `R=10`.
pub(super) fn sort_key(variant: Method) -> Vec<(String, u64)> {
    // No setting is negative, so the bits rise with the number.
    variant.words().into_iter().map(|(word, number)| (word, number.map_or(0, f64::to_bits))).collect()
}

fn find_or_push<T>(items: &mut Vec<T>, is_it: impl Fn(&T) -> bool, new: impl FnOnce() -> T) -> &mut T {
    let at = items.iter().position(is_it).unwrap_or_else(|| {
        items.push(new());
        items.len() - 1
    });
    &mut items[at]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::testing::{fant, record};

    #[test]
    fn a_run_counts_once_and_unlike_runs_stay_apart() {
        let first = record("tai20a", fant(), 1, 1.0);
        let mut results = Results::default();
        results.add(first.clone());
        results.add(record("tai20a", fant(), 1, 2.0));
        results.add(Record { seed: 2, ..first.clone() });
        results.add(Record { budget: Budget::Iterations(5), ..first.clone() });
        results.add(Record { variant: Method::Rts, ..first.clone() });
        assert_eq!(results.all_series().map(|series| series.runs.len()).collect::<Vec<_>>(), [2, 1, 1]);
        assert_eq!(results.instances[0].series[0].runs[&1], first.run);
    }

    #[test]
    fn different_instances_of_one_name_are_told_apart() {
        let mut results = Results::default();
        for name in ["tai20a", "tai25a"] {
            let mut record = record(name, fant(), 1, 1.0);
            record.instance.name = "plant".into();
            results.add(record);
        }
        results.tidy();
        assert_ne!(results.instances[0].subject.name, results.instances[1].subject.name);
    }
}
