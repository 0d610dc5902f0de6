//! The figures of one series of runs.

use serde::Serialize;

use super::results::Series;
use super::statistics::{mean, standard_deviation};
use super::subject::{Fingerprint, Subject};
use crate::problem::Amount;
use crate::problem::catalog::Class;
use crate::search::Method;

/// A row of the CSV and JSON reports. People's scripts rely on these names.
///
/// `Exact` holds a cost with every digit, which each format does in its own way.
#[derive(Serialize)]
pub struct Summary<Exact> {
    pub instance: String,
    pub n: usize,
    pub class: Option<Class>,
    pub algorithm: String,
    pub variant: String,
    pub budget: String,
    pub runs: usize,
    pub best_known: Option<Exact>,
    pub best_cost: Exact,
    pub mean_cost: f64,
    pub sd_cost: Option<f64>,
    pub best_gap_percent: Option<f64>,
    pub mean_gap_percent: Option<f64>,
    pub sd_gap_percent: Option<f64>,
    pub hits: Option<usize>,
    pub mean_stagnation_resets: Option<f64>,
    pub mean_improvements: f64,
    pub mean_iterations: f64,
    pub mean_seconds: f64,
    pub fingerprint: Fingerprint,
    pub mean_solutions: f64,
}

impl<Exact> Summary<Exact> {
    pub fn new(subject: &Subject, series: &Series, exact: impl Fn(Amount) -> Exact) -> Self {
        let amount = |cost| subject.units.amount(cost);
        let exact_costs = || series.runs.values().map(|run| run.cost);
        let best = exact_costs().min().expect("a series has a run");
        let costs = series.sample(|run| amount(run.cost).approximate());
        let gaps = subject.has_gaps().then(|| series.scores(subject));
        Self {
            instance: subject.name.clone(),
            n: subject.n,
            class: subject.class,
            algorithm: series.variant.algorithm().to_lowercase(),
            variant: series.variant.to_string(),
            budget: series.budget.code(),
            runs: series.runs.len(),
            best_known: subject.best_known.map(|known| exact(amount(known))),
            best_cost: exact(amount(best)),
            mean_cost: mean(&costs),
            sd_cost: standard_deviation(&costs),
            best_gap_percent: subject.has_gaps().then(|| subject.score(best)),
            mean_gap_percent: gaps.as_deref().map(mean),
            sd_gap_percent: gaps.as_deref().and_then(standard_deviation),
            hits: subject.best_known.map(|known| exact_costs().filter(|&cost| cost <= known).count()),
            mean_stagnation_resets: (series.variant != Method::Rts).then(|| mean(&series.resets())),
            mean_improvements: mean(&series.sample(|run| run.improvements as f64)),
            mean_iterations: series.mean_iterations(),
            mean_seconds: series.mean_seconds(),
            fingerprint: subject.fingerprint,
            mean_solutions: series.mean_solutions(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::Results;
    use crate::study::testing::{fant, record};

    #[test]
    fn the_figures_of_a_worked_example() {
        let mut results = Results::default();
        for (seed, gap) in [(1, 2.0), (2, 0.0), (3, 4.0)] {
            results.add(record("tai20a", fant(), seed, gap));
        }
        let instance = &results.instances()[0];
        let summary = Summary::new(&instance.subject, &instance.series[0], Amount::json);
        let gaps = [summary.best_gap_percent, summary.mean_gap_percent, summary.sd_gap_percent];
        assert_eq!(gaps, [Some(0.0), Some(2.0), Some(2.0)]);
        assert_eq!((summary.runs, summary.hits, summary.mean_cost), (3, Some(1), 1_020_000.0));
    }
}
