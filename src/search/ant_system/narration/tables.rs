//! The small tables that back a colony's sentences.

use super::words::Narrator;
use crate::problem::Cost;
use crate::search::Content::{Number, Text};
use crate::search::ant_system::{Depositor, Pheromone};
use crate::search::{AntScene, EvidenceTable, Scene, Solution, Tone};
use crate::text::real;

/// No window has room for more of a solution than this.
const MOST_LISTED: usize = 60;

impl Narrator<'_> {
    /// Each ant's solution, costs and deposit, as far as they are known at this moment.
    pub fn ants(&self, scene: &Scene, searched: usize, deposits: &[(Depositor, f64)]) -> EvidenceTable {
        let added = |who| {
            let own = deposits.iter().find(|(by, _)| *by == who);
            own.map_or(String::new(), |&(_, amount)| format!("+{}", real(amount)))
        };
        let show = |cost: Option<Cost>| cost.map(|cost| self.instance.show(cost)).unwrap_or_default();
        let names = self.instance.short_column_names();
        let row = |name: String, tone: Tone, built, cost, who, ant: &AntScene| {
            vec![
                tone.of(name),
                Tone::Plain.of(show(built)),
                tone.of(show(cost)),
                Tone::Improvement.of(added(who)),
                Tone::Quiet.of(self.listed(ant, names.as_deref())),
            ]
        };
        let mut rows = Vec::new();
        for (index, (ant, shown)) in self.state.ants.iter().zip(&scene.ants).enumerate() {
            let is_best = searched == scene.ants.len() && index == self.state.last.iteration.best_ant;
            let (built, cost) =
                (shown.cost.map(|_| ant.built_cost), (index < searched).then_some(ant.solution.cost));
            let tone = if is_best { Tone::Best } else { Tone::Plain };
            let name = (index + 1).to_string();
            rows.push(row(name, tone, built, cost, Depositor::Ant(index), shown));
        }
        let mut focus = scene.spotlight;
        if let Some(&(by @ (Depositor::BestSoFar | Depositor::BestSinceRestart), _)) = deposits.last() {
            let &Solution { ref columns, cost } = self.state.solution_of(by);
            focus = rows.len();
            let is_best = scene.best.as_ref().is_some_and(|best| best.cost == cost);
            let name = if is_best { "best" } else { "since ▼" };
            rows.push(row(name.into(), Tone::Best, None, Some(cost), by, &AntScene::holding(columns, cost)));
        }
        let solution = self.instance.words().solution;
        let columns = [
            (Number, "ant"),
            (Number, "as built"),
            (Number, "searched"),
            (Number, "deposit"),
            (Text, solution),
        ];
        EvidenceTable { focus: Some(focus), ..EvidenceTable::new("The ants", &columns, rows) }
    }

    /// Each facility's location, or the cities in their order.
    fn listed(&self, ant: &AntScene, names: Option<&[&str]>) -> String {
        let separator = if names.into_iter().flatten().any(|name| name.contains(' ')) { ", " } else { " " };
        let label = |column: &Option<usize>| match (*column, names) {
            (None, _) => "·".into(),
            (Some(column), Some(names)) => names[column].into(),
            (Some(column), None) => (column + 1).to_string(),
        };
        let columns = self.instance.as_written(&ant.columns);
        let mut listed: Vec<_> = columns.iter().take(MOST_LISTED).map(label).collect();
        if columns.len() > MOST_LISTED {
            listed.push("…".into());
        }
        listed.join(separator)
    }

    /// What a step did to one row of τ.
    pub fn row_of_tau(&self, step: &str, row: usize, [before, after]: [&Pheromone; 2]) -> EvidenceTable {
        let (instance, words) = (self.instance, self.instance.words());
        let line = |column: usize| {
            let (old, new) = (before[(row, column)], after[(row, column)]);
            let tone = if old == new { Tone::Quiet } else { Tone::Ant };
            vec![Tone::Plain.of(instance.column_label(column)), Tone::Plain.of(real(old)), tone.of(real(new))]
        };
        let title = format!("{step}: {}", (words.tau_of)(instance.row_name(row)));
        let columns = [(Text, words.column_heading), (Number, "before"), (Number, "after")];
        let focus = after.shape.columns(row).position(|column| before[(row, column)] != after[(row, column)]);
        let rows = after.shape.columns(row).map(line).collect();
        EvidenceTable { focus, ..EvidenceTable::new(&title, &columns, rows) }
    }
}
