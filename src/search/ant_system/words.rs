//! A colony's decisions in plain sentences and small tables, with this run's numbers.

use itertools::Itertools;

use super::measures::CONVERGED;
use super::state::{LastIteration, State};
use super::{Depositor, Limits, Pheromone, UpdateRule};
use crate::problem::{Cost, Instance};
use crate::search::{
    Content, Evidence, EvidenceTable, Explained, Lottery, PheromoneView, Scene, Solution, Tone, TonedText,
};
use crate::text::{counted, grouped, percent, real};

/// No window has room for more of a solution than this.
const LOCATIONS_LISTED: usize = 60;

/// Puts one iteration into words. `state` is as that iteration left it.
pub struct Narrator<'a> {
    pub instance: &'a Instance,
    pub state: &'a State,
    pub last: &'a LastIteration,
}

/// `0.125 – 5`.
pub fn range(Limits { least, most }: Limits) -> String {
    format!("{} – {}", real(least), real(most))
}

impl Narrator<'_> {
    pub fn draw(&self, scene: &Scene, pheromone: &PheromoneView, lottery: &Lottery) -> String {
        let (facility, location) =
            (self.instance.row_name(lottery.row), self.instance.column_name(lottery.chosen));
        let ant = scene.spotlight + 1;
        if let Some(cost) = scene.ant().cost {
            let cost = self.instance.show(cost);
            return format!(
                "ant {ant}: {facility} takes {location}, the only one still free. Its solution costs {cost}."
            );
        }
        format!(
            "ant {ant}: {facility} drew {location}, which weighs {} of the free locations' {}: a chance of {}.",
            real(pheromone.weight(lottery.row, lottery.chosen)),
            real(lottery.total(pheromone)),
            percent(lottery.chance(pheromone))
        )
    }

    pub fn comparison(&self, old_best: Option<&Solution>) -> String {
        let iteration = self.last.iteration;
        let cost = self.instance.show(iteration.best_ant_cost);
        let found = format!("the best ant is ant {}, at {cost}.", iteration.best_ant + 1);
        match old_best.map(|best| self.instance.show(best.cost)) {
            None => format!("{found} Its solution is the first best so far."),
            Some(old) if iteration.improved => {
                format!("{found} That beats {old}, so it is the new best so far.")
            }
            Some(old) => format!("{found} The best so far stays at {old}."),
        }
    }

    pub fn evaporation(&self, before: &Pheromone, after: &Pheromone) -> Explained {
        let strongest = |pheromone: &Pheromone| real(pheromone.cells.iter().copied().fold(0.0, f64::max));
        let rho = self.state.settings.evaporation;
        let sentence = format!(
            "evaporation: every τ is multiplied by 1 − ρ = {}. The strongest goes from {} to {}.",
            real(1.0 - rho),
            strongest(before),
            strongest(after)
        );
        (sentence, Evidence::Table(self.first_row("Evaporation", before, after)))
    }

    pub fn deposit(&self, by: Depositor, amount: f64) -> String {
        let (best, cost) = (self.last.iteration.best_cost, self.state.solution_of(by).1);
        let cells = counted(self.instance.size() as u64, "cell");
        let who = match (by, self.state.update_rule()) {
            (Depositor::BestSoFar, _) => {
                return format!(
                    "the elitist ants add {} more to each of the {cells} of the best so far.",
                    real(amount)
                );
            }
            (Depositor::Ant(ant), UpdateRule::MaxMin { .. }) => {
                format!("only the best ant deposits this time: ant {}", ant + 1)
            }
            (Depositor::Ant(ant), UpdateRule::EveryAnt { .. }) => format!("ant {}", ant + 1),
            (Depositor::BestSinceRestart, _) => {
                format!("only {} deposits this time: it", self.state.round_best_name())
            }
        };
        let ratio = if best > 0 {
            format!("{} ÷ {} = ", self.instance.show(best), self.instance.show(cost))
        } else {
            "(both costs lifted until the best is 1) ".into()
        };
        format!("{who} adds best cost ÷ own cost = {ratio}{} to each of its {cells}.", real(amount))
    }

    pub fn all_deposits(&self, elite: u32) -> String {
        let of_ants = self.last.deposits.iter().filter(|(by, _)| matches!(by, Depositor::Ant(_)));
        let (least, most) = of_ants.map(|&(_, amount)| amount).minmax().into_option().unwrap_or_default();
        let amounts = if real(least) == real(most) {
            real(most)
        } else {
            format!("from {} to {}", real(least), real(most))
        };
        let elite = match elite {
            0 => String::new(),
            elite => format!(" The best so far added {elite} more to its own."),
        };
        format!("each ant has added best cost ÷ own cost to the cells of its solution: {amounts}.{elite}")
    }

    pub fn limits(&self, Limits { least, most }: Limits, before: &Pheromone, after: &Pheromone) -> Explained {
        let count = |is_outside: &dyn Fn(f64) -> bool| {
            counted(before.cells.iter().filter(|&&tau| is_outside(tau)).count() as u64, "cell")
        };
        let sentence = format!(
            "the limits raise {} to τmin = {}, and lower {} to τmax = 1/ρ = {}.",
            count(&|tau| tau < least),
            real(least),
            // A cell that stays at τmax may pass it by a rounding error.
            count(&|tau| tau > most * (1.0 + 1e-12)),
            real(most)
        );
        (sentence, Evidence::Table(self.first_row("The limits", before, after)))
    }

    pub fn restart_test(&self, patience: u32) -> String {
        let age = counted(self.state.last_round().age, "iteration");
        let stale = format!("{} is {age} old", self.state.round_best_name());
        match self.last.branching_factor {
            _ if patience == 0 => "no restart: with patience 0 there never is one.".into(),
            None => format!("no restart: {stale}, and the patience is {}.", grouped(patience)),
            Some(factor) if self.last.iteration.restarted => format!(
                "restart: {stale}, and a row has only {} strong cells on average (under {CONVERGED}). Every τ is τmax = {} again.",
                real(factor),
                real(self.state.pheromone.cells[0])
            ),
            Some(factor) => format!(
                "no restart: {stale}, but a row still has {} strong cells on average (not under {CONVERGED}).",
                real(factor)
            ),
        }
    }

    /// What each step came to.
    pub fn step_results(&self) -> Vec<TonedText> {
        let (settings, iteration) = (self.state.settings, self.last.iteration);
        let best_ant = self.instance.show(iteration.best_ant_cost);
        let mut results = vec![
            Tone::Plain.of(counted(self.state.ants.len() as u64, "ant")),
            if iteration.improved {
                Tone::Improvement.of(format!("▲ {best_ant}"))
            } else {
                Tone::Plain.of(best_ant)
            },
            Tone::Plain.of(format!("× {}", real(1.0 - settings.evaporation))),
            Tone::Plain.of(match self.last.deposits[..] {
                [(_, amount)] => format!("+{}", real(amount)),
                ref several => counted(several.len() as u64, "deposit"),
            }),
        ];
        if let UpdateRule::MaxMin { limits, .. } = self.state.update_rule() {
            results.push(if iteration.restarted {
                Tone::Stagnation.of("▼ restart")
            } else {
                Tone::Plain.of(range(limits))
            });
        }
        results
    }

    /// Each ant's solution, costs and deposit, as far as they are known at this moment.
    pub fn ants(&self, scene: &Scene, searched: usize, deposits: &[(Depositor, f64)]) -> EvidenceTable {
        let added = |who| {
            let own = deposits.iter().find(|(by, _)| *by == who);
            own.map_or(String::new(), |&(_, amount)| format!("+{}", real(amount)))
        };
        let show = |cost: Option<Cost>| cost.map(|cost| self.instance.show(cost)).unwrap_or_default();
        let names = self.instance.short_column_names();
        let separator = if names.iter().flatten().any(|name| name.contains(' ')) { ", " } else { " " };
        let label = |location: &Option<usize>| match (*location, &names) {
            (None, _) => "·".into(),
            (Some(location), Some(names)) => names[location].into(),
            (Some(location), None) => (location + 1).to_string(),
        };
        let row = |name: String, tone: Tone, built, cost, who, locations: &[Option<usize>]| {
            let mut listed: Vec<_> = locations.iter().take(LOCATIONS_LISTED).map(label).collect();
            if locations.len() > LOCATIONS_LISTED {
                listed.push("…".into());
            }
            vec![
                tone.of(name),
                Tone::Plain.of(show(built)),
                tone.of(show(cost)),
                Tone::Improvement.of(added(who)),
                Tone::Quiet.of(listed.join(separator)),
            ]
        };
        let mut rows = Vec::new();
        for (index, (ant, shown)) in self.state.ants.iter().zip(&scene.ants).enumerate() {
            let is_best = searched == scene.ants.len() && index == self.last.iteration.best_ant;
            let (built, cost) = (shown.cost.map(|_| ant.built_cost), (index < searched).then_some(ant.cost));
            let tone = if is_best { Tone::Best } else { Tone::Plain };
            let name = (index + 1).to_string();
            rows.push(row(name, tone, built, cost, Depositor::Ant(index), &shown.columns));
        }
        let mut focus = scene.spotlight;
        if let Some(&(by @ (Depositor::BestSoFar | Depositor::BestSinceRestart), _)) = deposits.last() {
            let (locations, cost) = self.state.solution_of(by);
            let locations: Vec<_> = locations.iter().copied().map(Some).collect();
            focus = rows.len();
            let is_best = scene.best.as_ref().is_some_and(|best| best.cost == cost);
            let name = if is_best { "best" } else { "since ▼" };
            rows.push(row(name.into(), Tone::Best, None, Some(cost), by, &locations));
        }
        let columns = vec![
            Content::Number.under("ant"),
            Content::Number.under("as built"),
            Content::Number.under("searched"),
            Content::Number.under("deposit"),
            Content::Text.under("solution"),
        ];
        EvidenceTable {
            title: "The ants".into(),
            columns,
            rows,
            focus: Some(focus),
            ..EvidenceTable::default()
        }
    }

    /// What a step did to the first facility's row.
    fn first_row(&self, step: &str, before: &Pheromone, after: &Pheromone) -> EvidenceTable {
        let row = |location: usize| {
            let (old, new) = (before.cells[location], after.cells[location]);
            let tone = if old == new { Tone::Quiet } else { Tone::Ant };
            vec![
                Tone::Plain.of(self.instance.column_label(location)),
                Tone::Plain.of(real(old)),
                tone.of(real(new)),
            ]
        };
        EvidenceTable {
            title: format!("{step}: the τ of {}", self.instance.row_name(0)),
            columns: vec![
                Content::Text.under("location"),
                Content::Number.under("before"),
                Content::Number.under("after"),
            ],
            rows: (0..after.size).map(row).collect(),
            ..EvidenceTable::default()
        }
    }
}
