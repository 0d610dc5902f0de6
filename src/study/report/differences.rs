//! What the variants of a study differ in, and how much work each did. A name leaves out both.

use itertools::Itertools;

use super::document::Align::{Left, Right};
use super::document::{Document, Table, fixed};
use crate::search::{DifferingSetting, LOCAL_SEARCH, Method, Value, differing_settings};
use crate::study::results::{Series, sort_key};
use crate::study::statistics::mean;
use crate::study::{Budget, Results};
use crate::text::real;

pub fn describe(results: &Results, document: &mut Document) {
    for budget in results.budgets() {
        let variants = variants(results, budget);
        if variants.len() < 2 {
            continue;
        }
        document.heading(format!("Settings and work after {budget}"));
        document.table(table(results, budget, &variants));
        let iteration =
            |variant: &Method| (variant.solutions_per_iteration(), variant.setting(&LOCAL_SEARCH));
        let unequal = if budget.counts_iterations() && !variants.iter().map(iteration).all_equal() {
            " Equal iterations are not equal work: for a fair race, use --time."
        } else {
            ""
        };
        document.paragraph(format!(
            "Any setting listed here may be why one variant beats another. solutions, seconds: what the average \
             run built, and its processor time.{unequal}"
        ));
    }
}

/// Those that have run with this budget, in the order of their names.
pub fn variants(results: &Results, budget: Budget) -> Vec<Method> {
    let all = results.all_series().filter(|series| series.budget == budget).map(|series| series.variant);
    all.sorted_by_cached_key(|&variant| sort_key(variant)).dedup().collect()
}

/// A formula for R counts as its number, if that is the same on all instances.
pub fn settings(results: &Results, variants: &[Method]) -> Vec<DifferingSetting> {
    differing_settings(variants, |value| {
        let on_each = results.instances().iter().map(|instance| value.at_size(instance.subject.n));
        match (value, on_each.dedup().exactly_one()) {
            (Value::Formula(_), Ok(number)) => number.to_string(),
            _ => value.to_string(),
        }
    })
}

/// The solutions and the seconds of the average run, over all instances.
pub fn work(results: &Results, budget: Budget, variant: Method) -> (f64, f64) {
    let own: Vec<_> =
        results.all_series().filter(|series| (series.budget, series.variant) == (budget, variant)).collect();
    let average = |of: fn(&Series) -> f64| mean(&own.iter().copied().map(of).collect::<Vec<_>>());
    (average(Series::mean_solutions), average(Series::mean_seconds))
}

fn table(results: &Results, budget: Budget, variants: &[Method]) -> Table {
    let differing = settings(results, variants);
    let settings = differing.iter().map(|setting| (setting.parameter.name, Right));
    let mut table = Table::new(
        [("algorithm", Left)].into_iter().chain(settings).chain([("solutions", Right), ("seconds", Right)]),
    );
    for (index, &variant) in variants.iter().enumerate() {
        let (solutions, seconds) = work(results, budget, variant);
        let mut cells = vec![variant.full_algorithm()];
        cells.extend(differing.iter().map(|setting| setting.values[index].clone().unwrap_or("-".into())));
        table.row(cells.into_iter().chain([fixed(solutions, 0), real(seconds)]));
    }
    table
}
