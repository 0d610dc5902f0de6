//! A colony's decisions in the words of the double bridge.

use super::words::Narrator;
use crate::problem::Instance;
use crate::search::ant_system::state::{LastIteration, State};
use crate::search::ant_system::{AntSystemDecision as Decision, Depositor, Pick, UpdateRule};
use crate::search::bridge::{self, length, name};
use crate::search::{Evidence, Lottery, Moment};
use crate::text::{counted, percent, real};

/// Rewords the moment after the last of `decisions`. `before` is the colony as the iteration found it.
pub fn retell(narrator: &Narrator, decisions: &[Decision], before: &State, moment: &mut Moment) {
    let Narrator { instance, state: after, .. } = *narrator;
    let mut evidence = bridge::table(instance, moment, Some(&before.pheromone.cells));
    let ant_way = moment.scene.ant().way().unwrap_or_default();
    let (way, ant) = (name(instance, ant_way), moment.scene.spotlight + 1);
    let (has_arrived, rule) = (moment.scene.ant().cost.is_some(), after.update_rule());
    let sentence = match (decisions[decisions.len() - 1], rule) {
        // An ant makes two placements: the first is its choice, and the second its arrival.
        (Decision::Placed { .. }, _) if has_arrived => {
            // Under ACS the wear lies between them, and has changed the weights of the choice.
            if let [.., choice @ Decision::Placed { .. }, _] = decisions {
                evidence = Evidence::Draw(lottery(*choice, moment));
            }
            format!("ant {ant} reaches the food by {way}, of length {}.", length(instance, ant_way))
        }
        (choice @ Decision::Placed { pick, .. }, _) => {
            let (lottery, pheromone) = (lottery(choice, moment), &moment.pheromone);
            let weighs = format!(
                "weighs {} of {}",
                real(pheromone.weight(0, ant_way)),
                real(lottery.total(pheromone))
            );
            let chance = percent(lottery.chance(pheromone));
            evidence = Evidence::Draw(lottery);
            match (pick, narrator.mood(pick)) {
                (Pick::Greedy, mood) => format!("ant {ant}{mood}, and takes {way}, which {weighs}."),
                (_, mood) if mood.is_empty() => {
                    format!("ant {ant} drew {way}, which {weighs}: a chance of {chance}.")
                }
                (_, mood) => {
                    format!("ant {ant}{mood}, and drew {way}, which {weighs}: a chance of {chance}.")
                }
            }
        }
        (Decision::Worn { .. }, _) if has_arrived => {
            format!("behind ant {ant}, the τ of {way} is now {}.", real(moment.pheromone.row(0)[ant_way]))
        }
        (Decision::Worn { .. }, UpdateRule::WearAndRenew { wear, .. }) => format!(
            "on its walk, ant {ant} wears {way}: a share ξ = {} of its τ gives way to τ0 = {}.",
            real(wear.xi),
            real(wear.first_tau)
        ),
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
        (Decision::Evaporated, UpdateRule::WearAndRenew { evaporation, .. }) => {
            format!(
                "evaporation: only the τ of the best so far is multiplied by 1 − ρ = {}.",
                real(1.0 - evaporation)
            )
        }
        (Decision::Deposited { by, amount }, _) => deposit(narrator, by, amount),
        (Decision::Limited, UpdateRule::MaxMin { limits, .. }) => {
            format!(
                "the limits keep each τ between τmin = {} and τmax = 1/ρ = {}.",
                real(limits.least),
                real(limits.most)
            )
        }
        _ => moment.commentary.sentence.clone(),
    };
    moment.commentary.reword(sentence, evidence);
    moment.commentary.ants = None;
}

/// An ant's first placement, as its choice of way.
fn lottery(placed: Decision, moment: &Moment) -> Lottery {
    let Decision::Placed { facility, location, ticket, pick, .. } = placed else {
        unreachable!("an ant has chosen")
    };
    let total = moment.pheromone.weight(0, 0) + moment.pheromone.weight(0, 1);
    let lottery = bridge::choice(facility, location, ticket, total - ticket);
    Lottery { ticket: lottery.ticket.filter(|_| pick == Pick::Draw), ..lottery }
}

fn deposit(narrator @ Narrator { instance, state, .. }: &Narrator, by: Depositor, amount: f64) -> String {
    let ((solution, own), (_, shortest)) = (state.solution_of(by), state.solution_of(Depositor::BestSoFar));
    let (way, amount) = (name(instance, solution[0]), real(amount));
    let (shortest, own) = (instance.show(shortest), instance.show(own));
    let (who, times) = match (by, state.update_rule()) {
        (Depositor::Ant(ant), UpdateRule::MaxMin { .. }) => (format!("ant {}", ant + 1), String::new()),
        (Depositor::Ant(_), _) => narrator.depositor(by),
        _ => (state.round_best_name().into(), String::new()),
    };
    format!("{who} adds {times}shortest length ÷ own length = {times}{shortest} ÷ {own} = {amount} to {way}.")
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
        (UpdateRule::ByRank { .. }, _) => {
            format!(
                "the best ants have deposited by rank, and the best so far most. In all, {}, and {}.",
                gain(0),
                gain(1)
            )
        }
        (UpdateRule::WearAndRenew { .. }, _) => {
            format!("only the best so far deposits: {}, and {}.", gain(0), gain(1))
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
