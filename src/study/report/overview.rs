//! The ordinary report: a row for each instance and variant.

use super::document::Align::{Left, Right};
use super::document::{Document, Table, fixed};
use crate::study::Results;
use crate::study::results::Series;
use crate::study::subject::Subject;
use crate::study::summary::Summary;
use crate::text::grouped;

/// What a table measures solutions by. Gaps and costs never share a column.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scale {
    Gap,
    Cost,
}

impl Scale {
    fn of(subject: &Subject) -> Self {
        if subject.has_gaps() { Self::Gap } else { Self::Cost }
    }

    fn title(self) -> &'static str {
        match self {
            Self::Gap => "Percent above the best known",
            Self::Cost => "Cost",
        }
    }

    /// The mean, the best and the standard deviation.
    fn figures(self, subject: &Subject, summary: &Summary<String>) -> [String; 3] {
        let decimals = usize::from(subject.units.decimals) + 1;
        match self {
            Self::Gap => [summary.mean_gap_percent, summary.best_gap_percent, summary.sd_gap_percent]
                .map(|gap| fixed(gap, 3)),
            Self::Cost => [
                fixed(summary.mean_cost, decimals),
                summary.best_cost.clone(),
                fixed(summary.sd_cost, decimals),
            ],
        }
    }
}

pub fn describe(results: &Results, document: &mut Document) {
    for budget in results.budgets() {
        for scale in [Scale::Gap, Scale::Cost] {
            let instances =
                results.instances().iter().filter(|instance| Scale::of(&instance.subject) == scale);
            let rows = instances.flat_map(|instance| {
                let series = instance.series.iter().filter(|series| series.budget == budget);
                series.map(|series| row(scale, &instance.subject, series))
            });
            let rows: Vec<_> = rows.collect();
            if rows.is_empty() {
                continue;
            }
            let names = [("instance", Left), ("n", Right), ("algorithm", Left)];
            let figures = ["runs", "mean", "best", "sd", "hits", "resets"].map(|title| (title, Right));
            let mut table = Table::new(names.into_iter().chain(figures));
            rows.into_iter().for_each(|row| table.row(row));
            document.heading(format!("{} after {budget}", scale.title()));
            document.table(table);
        }
    }
    document.paragraph(
        "sd: standard deviation over the runs. hits: runs that reached the best known cost. \
         resets: stagnation resets in the average run.",
    );
}

fn row(scale: Scale, subject: &Subject, series: &Series) -> [String; 9] {
    let summary = Summary::new(subject, series, grouped);
    let [mean, best, spread] = scale.figures(subject, &summary);
    let hits = summary.hits.map_or("-".into(), grouped);
    let resets = fixed(summary.mean_stagnation_resets, 1);
    [
        summary.instance,
        summary.n.to_string(),
        summary.variant,
        grouped(summary.runs),
        mean,
        best,
        spread,
        hits,
        resets,
    ]
}
