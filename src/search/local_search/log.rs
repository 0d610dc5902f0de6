//! One ant's local search, step by step, as sentences and a table.

use super::SearchStep;
use crate::problem::tsp::Ring;
use crate::problem::{Cell, Cost, Instance};
use crate::search::Content::{Extra, Number, Text};
use crate::search::{AntScene, Change, EvidenceTable, Solution, Tone};
use crate::text::{counted, listed};

#[derive(Clone)]
pub struct SearchLog {
    built_cost: Cost,
    steps: Vec<(SearchStep, Cost)>,
}

impl SearchLog {
    pub fn new(built_cost: Cost) -> Self {
        Self { built_cost, steps: Vec::new() }
    }

    /// Notes a step, shows it on the ant, and returns the change that it was.
    pub fn show(&mut self, step: SearchStep, ant: &mut AntScene) -> Option<Change> {
        let mut change = None;
        match step {
            SearchStep::Swapped { facilities, delta, .. }
            | SearchStep::TabooMove { facilities, delta, .. } => change = Some(ant.swap(facilities, delta)),
            SearchStep::BackToBest { number: best } => {
                for &(earlier, _) in self.steps.iter().rev() {
                    if let SearchStep::TabooMove { facilities, delta, number } = earlier
                        && number > best
                    {
                        ant.swap(facilities, -delta);
                    }
                }
            }
            SearchStep::Reconnected { edges, delta } => {
                let Solution { columns, cost } = ant.solution().expect("the tour is complete");
                let mut ring = Ring::new(&columns);
                ring.make(edges);
                *ant = AntScene::holding(&ring.successors(), cost + delta);
                change = Some(Change::Reconnected(edges));
            }
            SearchStep::Finished { .. } => {}
        }
        self.steps.push((step, ant.cost.unwrap_or(self.built_cost)));
        change
    }

    /// The last step in words.
    pub fn sentence(&self, instance: &Instance) -> String {
        let Some(&(step, cost)) = self.steps.last() else { return String::new() };
        let (size, cost, built) = (instance.size(), instance.show(cost), instance.show(self.built_cost));
        let both = |(i, j)| format!("{} and {}", instance.row_name(i), instance.row_name(j));
        match step {
            SearchStep::Swapped { facilities, delta, .. } => {
                let saved = instance.show(-delta);
                format!("swapping {} lowers the cost by {saved}, to {cost}.", both(facilities))
            }
            SearchStep::TabooMove { facilities, delta, number } => format!(
                "taboo move {number} of {}: the best allowed swap is {}, {}, to {cost}. Swapping back is now banned for a while.",
                4 * size,
                both(facilities),
                instance.show_change(delta)
            ),
            SearchStep::BackToBest { number: 0 } => {
                format!("no taboo move beat the start, so the ant goes back to {cost}.")
            }
            SearchStep::BackToBest { number } => {
                format!(
                    "the ant goes back to the best solution on the way: {cost}, after taboo move {number}."
                )
            }
            SearchStep::Reconnected { edges, delta } => format!(
                "the edges {} go, and {} come. That shortens the tour by {}, to {cost}.",
                listed(&edge_labels(instance, edges.removed())),
                listed(&edge_labels(instance, edges.added())),
                instance.show(-delta)
            ),
            SearchStep::Finished { scans: 0 } => {
                format!("local search is off, so the {} stays at {cost}.", instance.words().cost)
            }
            SearchStep::Finished { .. } if instance.is_tour() => format!(
                "local search is done after {}: the length went from {built} to {cost}.",
                counted(self.steps.len() as u64 - 1, "move")
            ),
            SearchStep::Finished { scans } => format!(
                "local search is done after {} of the {}{}: the cost went from {built} to {cost}.",
                counted(scans.into(), "scan"),
                counted((size * (size - 1) / 2) as u64, "swap"),
                if self.has_taboo() { " and a taboo search" } else { "" }
            ),
        }
    }

    pub fn has_finished(&self) -> bool {
        matches!(self.steps.last(), Some((SearchStep::Finished { .. }, _)))
    }

    fn has_taboo(&self) -> bool {
        self.steps.iter().any(|(step, _)| matches!(step, SearchStep::TabooMove { .. }))
    }

    /// The swaps or moves so far, oldest first.
    pub fn table(&self, instance: &Instance) -> EvidenceTable {
        let row = |what: String, delta: Option<Cost>, cost, when: String| {
            let tone = if delta.unwrap_or(0) < 0 { Tone::Improvement } else { Tone::Stagnation };
            let change = tone.of(delta.map(|delta| instance.show_change(delta)).unwrap_or_default());
            vec![Tone::Plain.of(what), change, Tone::Plain.of(instance.show(cost)), Tone::Quiet.of(when)]
        };
        let pair = |(i, j)| format!("{} ↔ {}", instance.row_label(i), instance.row_label(j));
        let mut rows = vec![row("as built".into(), None, self.built_cost, String::new())];
        for &(step, cost) in &self.steps {
            rows.push(match step {
                SearchStep::Swapped { facilities, delta, scan } => {
                    row(pair(facilities), Some(delta), cost, format!("scan {scan}"))
                }
                SearchStep::TabooMove { facilities, delta, number } => {
                    row(pair(facilities), Some(delta), cost, format!("move {number}"))
                }
                SearchStep::Reconnected { edges, delta } => {
                    let kind = format!("{}-opt", edges.added().count());
                    row(edge_labels(instance, edges.added()).join(", "), Some(delta), cost, kind)
                }
                SearchStep::BackToBest { .. } => row("best seen".into(), None, cost, String::new()),
                SearchStep::Finished { .. } => continue,
            });
        }
        let words = instance.words();
        let title = if self.has_taboo() { "Swaps made" } else { words.changes_title };
        let columns = [(Text, words.change_heading), (Number, "change"), (Number, words.cost), (Extra, "")];
        EvidenceTable { focus: Some(rows.len() - 1), ..EvidenceTable::new(title, &columns, rows) }
    }
}

fn edge_labels(instance: &Instance, edges: impl Iterator<Item = Cell>) -> Vec<String> {
    edges.map(|edge| instance.edge_label(edge)).collect()
}
