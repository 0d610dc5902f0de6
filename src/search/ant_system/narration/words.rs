//! A colony's decisions in plain sentences, with this run's numbers.

use itertools::Itertools;

use crate::problem::{Cell, Instance, Vocabulary};
use crate::search::ant_system::{Depositor, Limits, Pheromone, Pick, State, acs, mmas};
use crate::search::{
    AntSystemSettings, Evidence, EvidenceTable, Explained, Lottery, PheromoneView, Scene, Solution, Tone,
    TonedText, Variant,
};
use crate::text::{counted, grouped, percent, real};

/// Puts one iteration into words. `state` is as that iteration left it.
pub struct Narrator<'a> {
    pub instance: &'a Instance,
    pub state: &'a State,
}

impl Narrator<'_> {
    pub fn variant(&self) -> Variant {
        self.state.settings.variant
    }

    pub fn limits(&self) -> Limits {
        mmas::limits(self.state.settings, self.instance.size())
    }

    /// `0.125 – 5`.
    pub fn range(&self) -> String {
        format!("{} – {}", real(self.limits().least), real(self.limits().most))
    }

    /// What to call the best solution since MMAS last restarted.
    pub fn round_best_name(&self) -> &'static str {
        let has_restarted = self.state.last_round().iterations != self.state.iterations;
        if has_restarted { "the best since the last restart" } else { "the best so far" }
    }

    pub fn choice(&self, scene: &Scene, pheromone: &PheromoneView, lottery: &Lottery, pick: Pick) -> String {
        let (instance, ant, mood) = (self.instance, format!("ant {}", scene.spotlight + 1), self.mood(pick));
        let (row, column) = (instance.row_name(lottery.row), instance.column_name(lottery.chosen));
        let [weight, total] =
            [pheromone.weight(lottery.row, lottery.chosen), lottery.total(pheromone)].map(real);
        let chance = format!("a chance of {}", percent(lottery.chance(pheromone)));
        let costs = scene.ant().cost.map(|cost| instance.cost_in_words(cost));
        if !instance.is_tour() {
            return match (costs, pick) {
                (Some(costs), _) => {
                    format!("{ant}: {row} takes {column}, the only one still free. Its {costs}.")
                }
                (_, Pick::Greedy) => format!(
                    "{ant}{mood}: {row} takes the heaviest free location, {column}, which weighs {weight}."
                ),
                _ => format!(
                    "{ant}{mood}: {row} drew {column}, which weighs {weight} of the free locations' {total}: {chance}."
                ),
            };
        }
        match (costs, pick) {
            (Some(costs), _) => {
                format!("{ant} has been everywhere, and goes home from {row} to {column}. Its {costs}.")
            }
            _ if scene.ant().placed() + 1 == instance.size() => {
                format!("{ant} goes from {row} to {column}, the only city left.")
            }
            (_, Pick::HeaviestOfTheRest) => format!(
                "{ant} has visited all the candidates of {row}, so it takes the heaviest of the other edges, to {column}."
            ),
            (_, Pick::Greedy) => format!(
                "{ant}{mood}: at {row} it takes the heaviest edge on offer, to {column}, which weighs {weight}."
            ),
            _ => format!(
                "{ant}{mood}: at {row} it drew {column}. That edge weighs {weight} of the {total} on offer: {chance}."
            ),
        }
    }

    /// Under ACS, whether an ant was greedy in a choice, and how likely that was.
    pub fn mood(&self, pick: Pick) -> String {
        let q0 = self.state.settings.q0;
        match (self.variant(), pick) {
            (Variant::Acs, Pick::Greedy) => format!(" is greedy (chance q0 = {})", real(q0)),
            (Variant::Acs, _) => format!(" is not greedy (chance 1 − q0 = {})", real(1.0 - q0)),
            _ => String::new(),
        }
    }

    pub fn wear(&self, ant: usize, cell @ (row, column): Cell, taus: [&Pheromone; 2]) -> Explained {
        let (instance, [before, after]) = (self.instance, taus);
        let (xi, first_tau) = (self.state.settings.xi, acs::first_tau(instance.size()));
        let [kept, old, xi, first_tau, new] = [1.0 - xi, before[cell], xi, first_tau, after[cell]].map(real);
        let sentence = format!(
            "ant {} wears the τ of {}: (1 − ξ)·τ + ξ·τ0 = {kept} × {old} + {xi} × {first_tau} = {new}.",
            ant + 1,
            instance.cell_name(cell)
        );
        let focus = after.shape.columns(row).position(|other| other == column);
        (sentence, Evidence::Table(EvidenceTable { focus, ..self.row_of_tau("Wear", row, taus) }))
    }

    pub fn comparison(&self, old_best: Option<&Solution>) -> String {
        let iteration = self.state.last.iteration;
        let cost = self.instance.show(iteration.best_ant_cost);
        let found = format!("the best ant is ant {}, at {cost}.", iteration.best_ant + 1);
        match old_best.map(|best| self.instance.show(best.cost)) {
            None => format!("{found} Its {} is the first best so far.", self.instance.words().solution),
            Some(old) if iteration.improved => {
                format!("{found} That beats {old}, so it is the new best so far.")
            }
            Some(old) => format!("{found} The best so far stays at {old}."),
        }
    }

    pub fn evaporation(&self, taus: [&Pheromone; 2]) -> Explained {
        let [old, new] = taus.map(|pheromone| real(pheromone.in_play().fold(0.0, f64::max)));
        let multiplied =
            format!("τ is multiplied by 1 − ρ = {}", real(1.0 - self.state.settings.evaporation));
        let cells = self.cells(self.instance.size());
        let sentence = match self.variant() {
            Variant::Acs => format!("evaporation: only on the {cells} of the best so far, {multiplied}."),
            _ => format!("evaporation: every {multiplied}. The strongest goes from {old} to {new}."),
        };
        (sentence, Evidence::Table(self.row_of_tau("Evaporation", 0, taus)))
    }

    /// `20 cells`, or `20 edges`.
    fn cells(&self, count: usize) -> String {
        counted(count as u64, self.instance.words().cell)
    }

    pub fn deposit(&self, by: Depositor, amount: f64) -> String {
        let (best, own) = (self.state.last.iteration.best_cost, self.state.solution_of(by).cost);
        let (cells, amount, cost) =
            (self.cells(self.instance.size()), real(amount), self.instance.words().cost);
        let (who, times) = self.depositor(by);
        let ratio = if best > 0 {
            format!("{times}{} ÷ {} = ", self.instance.show(best), self.instance.show(own))
        } else {
            format!("(both {cost}s lifted until the best is 1) ")
        };
        format!("{who} adds {times}best {cost} ÷ own {cost} = {ratio}{amount} to each of its {cells}.")
    }

    /// How a sentence about a deposit begins, and under RAS the factor for the rank: `5 × `.
    pub fn depositor(&self, by: Depositor) -> (String, String) {
        let who = match (by, self.variant()) {
            (Depositor::Ant(ant), Variant::Ras) => {
                let rank =
                    1 + self.state.last.deposits.iter().take_while(|(other, _)| *other != by).count() as u32;
                let times = self.state.settings.ranks - rank;
                return (format!("ant {} has rank {rank}, so it", ant + 1), format!("{times} × "));
            }
            (Depositor::Ant(ant), Variant::Mmas) => {
                format!("only the best ant deposits this time: ant {}", ant + 1)
            }
            (Depositor::Ant(ant), _) => format!("ant {}", ant + 1),
            // The best so far deposits last, and by then `all_deposits` tells the story.
            _ => format!("only {} deposits this time: it", self.round_best_name()),
        };
        (who, String::new())
    }

    pub fn all_deposits(&self) -> String {
        let Vocabulary { cell, cost, solution, .. } = self.instance.words();
        let cells = self.cells(self.instance.size());
        let of_ants = self.state.last.deposits.iter().filter(|(by, _)| matches!(by, Depositor::Ant(_)));
        let (least, most) = of_ants.map(|&(_, amount)| amount).minmax().into_option().unwrap_or_default();
        let [least, most] = [least, most].map(real);
        let amounts = if least == most { most } else { format!("from {least} to {most}") };
        let AntSystemSettings { evaporation, ranks, elite, .. } = self.state.settings;
        let best_has_added =
            |amount: &str| format!("The best so far has added {amount} to each of its {cells}.");
        let every_ant =
            format!("each ant has added best {cost} ÷ own {cost} to the {cell}s of its {solution}");
        match self.variant() {
            Variant::Acs => {
                format!("no ant deposits. {}", best_has_added(&format!("ρ = {}", real(evaporation))))
            }
            Variant::Ras if ranks == 1 => format!("with one rank, no ant deposits. {}", best_has_added("1")),
            Variant::Ras => {
                let ants = counted(self.state.last.deposits.len() as u64 - 1, "ant");
                format!("{ants} deposited by rank: {amounts}. {}", best_has_added(&format!("w = {ranks}")))
            }
            _ if elite > 0 => {
                format!("{every_ant}: {amounts}. The best so far added {elite} more to its own.")
            }
            _ => format!("{every_ant}: {amounts}."),
        }
    }

    pub fn limiting(&self, taus @ [before, _]: [&Pheromone; 2]) -> Explained {
        let Limits { least, most } = self.limits();
        let count = |is_outside: &dyn Fn(f64) -> bool| {
            self.cells(before.in_play().filter(|&tau| is_outside(tau)).count() / before.shape.cells_per_row())
        };
        let raised = format!("{} to τmin = {}", count(&|tau| tau < least), real(least));
        // A cell that stays at τmax may pass it by a rounding error.
        let lowered = format!("{} to τmax = 1/ρ = {}", count(&|tau| tau > most * (1.0 + 1e-12)), real(most));
        let sentence = format!("the limits raise {raised}, and lower {lowered}.");
        (sentence, Evidence::Table(self.row_of_tau("The limits", 0, taus)))
    }

    pub fn restart_test(&self) -> String {
        let patience = self.state.settings.patience;
        let age = counted(self.state.last_round().age, "iteration");
        let stale = format!("{} is {age} old", self.round_best_name());
        let Vocabulary { row_of_cells: row, cell, .. } = self.instance.words();
        // The branching factor is halved where a city has two edges.
        let in_full = |factor: f64| real(factor * self.instance.shape().cells_per_row() as f64);
        let converged = in_full(mmas::CONVERGED);
        match self.state.last.branching_factor.map(in_full) {
            _ if patience == 0 => "no restart: with patience 0 there never is one.".into(),
            None => format!("no restart: {stale}, and the patience is {}.", grouped(patience)),
            Some(strong) if self.state.last.iteration.restarted => format!(
                "restart: {stale}, and a {row} has only {strong} strong {cell}s on average (under {converged}). Every τ is τmax = {} again.",
                real(self.state.pheromone.cells[0])
            ),
            Some(strong) => format!(
                "no restart: {stale}, but a {row} still has {strong} strong {cell}s on average (not under {converged})."
            ),
        }
    }

    /// What each step came to.
    pub fn step_results(&self) -> Vec<TonedText> {
        let (settings, iteration) = (self.state.settings, self.state.last.iteration);
        let best_ant = self.instance.show(iteration.best_ant_cost);
        let mut results = vec![
            Tone::Plain.of(counted(self.state.ants.len() as u64, "ant")),
            if iteration.improved {
                Tone::Improvement.of(format!("▲ {best_ant}"))
            } else {
                Tone::Plain.of(best_ant)
            },
            Tone::Plain.of(format!("× {}", real(1.0 - settings.evaporation))),
            Tone::Plain.of(match self.state.last.deposits[..] {
                [(_, amount)] => format!("+{}", real(amount)),
                ref several => counted(several.len() as u64, "deposit"),
            }),
        ];
        if self.variant() == Variant::Mmas {
            results.push(if iteration.restarted {
                Tone::Stagnation.of("▼ restart")
            } else {
                Tone::Plain.of(self.range())
            });
        }
        results
    }
}
