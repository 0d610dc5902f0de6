//! A colony's decisions in the words of the double bridge.

use super::state::{LastIteration, State};
use super::{AntSystemDecision as Decision, Depositor, UpdateRule};
use crate::problem::Instance;
use crate::search::bridge::{self, length, name};
use crate::search::{Evidence, Moment};
use crate::text::{counted, percent, real};

/// Rewords the moment after the last of `decisions`. The iteration took the colony from `before` to `after`.
pub fn retell(
    instance: &Instance,
    decisions: &[Decision],
    [before, after]: [&State; 2],
    moment: &mut Moment,
) {
    let mut evidence = bridge::table(instance, moment, Some(&before.pheromone.cells));
    let ant_way = moment.scene.ant().way().unwrap_or_default();
    let (way, ant) = (name(instance, ant_way), moment.scene.spotlight + 1);
    // An ant makes two placements: the first is its choice, and the second its arrival.
    let first_of_pair = decisions[(decisions.len() - 1) / 2 * 2];
    let sentence = match (decisions[decisions.len() - 1], first_of_pair) {
        (Decision::Placed { .. }, Decision::Placed { facility, location, ticket, .. }) => {
            let total = moment.pheromone.weight(0, 0) + moment.pheromone.weight(0, 1);
            let choice = bridge::choice(facility, location, ticket, total - ticket);
            let (weight, chance) = (moment.pheromone.weight(0, ant_way), choice.chance(&moment.pheromone));
            evidence = Evidence::Draw(choice);
            match moment.scene.ant().cost {
                None => format!(
                    "ant {ant} drew {way}, which weighs {} of {}: a chance of {}.",
                    real(weight),
                    real(total),
                    percent(chance)
                ),
                Some(_) => {
                    format!("ant {ant} reaches the food by {way}, of length {}.", length(instance, ant_way))
                }
            }
        }
        (Decision::Searched { step, .. }, _) => {
            format!("ant {ant}: {}", bridge::local_search(instance, step, ant_way))
        }
        (Decision::Compared, _) => {
            let best = name(instance, after.solution_of(Depositor::BestSoFar).0[0]);
            match after.ants.iter().filter(|ant| ant.cost < ant.built_cost).count() {
                0 => format!("every ant has arrived. The best so far is {best}."),
                moved => format!(
                    "local search has moved {} over to {best}, the best so far.",
                    counted(moved as u64, "ant")
                ),
            }
        }
        (Decision::Deposited { by, amount }, _) => deposit(instance, after, by, amount),
        (Decision::Limited, _) => match after.update_rule() {
            UpdateRule::MaxMin { limits, .. } => {
                format!(
                    "the limits keep each τ between τmin = {} and τmax = 1/ρ = {}.",
                    real(limits.least),
                    real(limits.most)
                )
            }
            UpdateRule::EveryAnt { .. } => unreachable!("only MMAS has limits"),
        },
        _ => moment.commentary.sentence.clone(),
    };
    moment.commentary.reword(sentence, evidence);
    moment.commentary.ants = None;
}

fn deposit(instance: &Instance, state: &State, by: Depositor, amount: f64) -> String {
    let ((solution, own), (_, shortest)) = (state.solution_of(by), state.solution_of(Depositor::BestSoFar));
    let (way, amount) = (name(instance, solution[0]), real(amount));
    let (shortest, own) = (instance.show(shortest), instance.show(own));
    let who = match by {
        Depositor::BestSoFar => {
            return format!("the elitist ants add {amount} more to the best so far, {way}.");
        }
        Depositor::Ant(ant) => format!("ant {}", ant + 1),
        Depositor::BestSinceRestart => state.round_best_name().into(),
    };
    format!("{who} adds shortest length ÷ own length = {shortest} ÷ {own} = {amount} to {way}.")
}

/// Rewords the moment between two iterations.
pub fn retell_end(instance: &Instance, state: &State, last: &LastIteration, moment: &mut Moment) {
    moment.commentary.evidence = bridge::table(instance, moment, None);
    let gain = |way: usize| {
        let own = moment.scene.deposits.iter().filter(|(solution, _)| solution[0] == way);
        format!("{} gained {}", name(instance, way), real(own.fold(0.0, |sum, (_, amount)| sum + amount)))
    };
    let age = counted(state.last_round().age, "iteration");
    moment.commentary.sentence = match (state.update_rule(), last.branching_factor) {
        (UpdateRule::EveryAnt { .. }, _) => {
            format!(
                "each ant has added shortest length ÷ own length to its way. In all, {}, and {}.",
                gain(0),
                gain(1)
            )
        }
        (_, Some(_)) if last.iteration.restarted => {
            format!(
                "restart: one way leads, and nothing shorter has turned up for {age}. Both τ are τmax again."
            )
        }
        (_, Some(_)) => {
            format!("no restart: nothing shorter has turned up for {age}, but neither way leads.")
        }
        (_, None) => return,
    };
}
