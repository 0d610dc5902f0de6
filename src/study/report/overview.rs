//! The ordinary report: a row for each instance and variant.

use super::document::Align::{Left, Right};
use super::document::{Document, Table, fixed};
use crate::study::results::Series;
use crate::study::subject::Subject;
use crate::study::summary::Summary;
use crate::study::{Budget, Results};
use crate::text::grouped;

/// What a table measures solutions by. Gaps and costs never share a column.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ScoreKind {
    Gap,
    Cost,
}

impl ScoreKind {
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
        let decimals = subject.mean_cost_decimals();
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
        for kind in [ScoreKind::Gap, ScoreKind::Cost] {
            let mut rows = Vec::new();
            for instance in
                results.instances().iter().filter(|instance| ScoreKind::of(&instance.subject) == kind)
            {
                let series = instance.series.iter().filter(|series| series.budget == budget);
                rows.extend(series.map(|series| (&instance.subject, series)));
            }
            if !rows.is_empty() {
                describe_rows(budget, kind, &rows, document);
            }
        }
    }
    document.paragraph(
        "sd: standard deviation over the runs. hits: runs that reached the best known cost. \
         resets: stagnation resets in the average run.",
    );
}

fn describe_rows(budget: Budget, kind: ScoreKind, rows: &[(&Subject, &Series)], document: &mut Document) {
    let has_colony = rows.iter().any(|(_, series)| series.variant.solutions_per_iteration() > 1);

    let mut columns = vec![("instance", Left), ("n", Right), ("algorithm", Left)];
    columns.extend(["runs", "mean", "best", "sd", "hits", "resets"].map(|title| (title, Right)));
    if has_colony {
        columns.push(("solutions", Right));
    }
    let mut table = Table::new(columns);
    for &(subject, series) in rows {
        let summary = Summary::new(subject, series, grouped);
        let mut cells = vec![
            summary.instance.clone(),
            summary.n.to_string(),
            summary.variant.clone(),
            grouped(summary.runs),
        ];
        cells.extend(kind.figures(subject, &summary));
        cells.extend([summary.hits.map_or("-".into(), grouped), fixed(summary.mean_stagnation_resets, 1)]);
        if has_colony {
            cells.push(fixed(summary.mean_solutions, 0));
        }
        table.row(cells);
    }
    document.heading(format!("{} after {budget}", kind.title()));
    document.table(table);
}
