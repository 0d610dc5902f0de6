//! A colony's decisions in the words of the double bridge.

use super::words::Narrator;
use crate::search::ant_system::{AntSystemDecision as Decision, Depositor, Limits, Pick, State, acs};
use crate::search::bridge::{self, length, name};
use crate::search::{Evidence, Lottery, Moment, Variant};
use crate::text::{counted, percent, real};

/// The moment after the last of `decisions`, or between iterations if there is none. `before` is the
/// colony as they found it. On any other instance, the moment stays as it is.
pub fn retold(mut moment: Moment, narrator: &Narrator, decisions: &[Decision], before: &State) -> Moment {
    match decisions {
        _ if !narrator.instance.is_bridge() => {}
        [] => retell_end(narrator, &mut moment),
        _ => retell(narrator, decisions, before, &mut moment),
    }
    moment
}

fn retell(narrator: &Narrator, decisions: &[Decision], before: &State, moment: &mut Moment) {
    let Narrator { instance, state: after } = *narrator;
    let mut evidence = bridge::table(instance, moment, Some(&before.pheromone.cells));
    let ant_way = moment.scene.ant().way().unwrap_or_default();
    let (way, ant) = (name(instance, ant_way), moment.scene.spotlight + 1);
    let (has_arrived, settings) = (moment.scene.ant().cost.is_some(), after.settings);
    let sentence = match decisions[decisions.len() - 1] {
        // An ant makes two placements: the first is its choice, and the second its arrival.
        Decision::Placed { .. } if has_arrived => {
            // Under ACS the wear lies between them, and has changed the weights of the choice.
            if let [.., choice @ Decision::Placed { .. }, _] = decisions {
                evidence = Evidence::Draw(lottery(*choice, moment));
            }
            format!("ant {ant} reaches the food by {way}, of length {}.", length(instance, ant_way))
        }
        choice @ Decision::Placed { pick, .. } => {
            let (lottery, pheromone) = (lottery(choice, moment), &moment.pheromone);
            let [weight, total] = [pheromone.weight(0, ant_way), lottery.total(pheromone)].map(real);
            let (chance, mood) = (percent(lottery.chance(pheromone)), narrator.mood(pick));
            evidence = Evidence::Draw(lottery);
            let who = if mood.is_empty() { format!("ant {ant}") } else { format!("ant {ant}{mood}, and") };
            match pick {
                Pick::Greedy => format!("{who} takes {way}, which weighs {weight} of {total}."),
                _ => format!("{who} drew {way}, which weighs {weight} of {total}: a chance of {chance}."),
            }
        }
        Decision::Worn { .. } if has_arrived => {
            format!("behind ant {ant}, the τ of {way} is now {}.", real(moment.pheromone.row(0)[ant_way]))
        }
        Decision::Worn { .. } => format!(
            "on its walk, ant {ant} wears {way}: a share ξ = {} of its τ gives way to τ0 = {}.",
            real(settings.xi),
            real(acs::first_tau(instance.size()))
        ),
        Decision::Searched { step, .. } => {
            format!("ant {ant}: {}", bridge::local_search(instance, step, ant_way))
        }
        Decision::Compared => {
            let best = name(instance, after.solution_of(Depositor::BestSoFar).way());
            match after.ants.iter().filter(|ant| ant.solution.cost < ant.built_cost).count() {
                0 => format!("every ant has arrived. The best so far is {best}."),
                moved => format!(
                    "local search has moved {} over to {best}, the best so far.",
                    counted(moved as u64, "ant")
                ),
            }
        }
        Decision::Evaporated if settings.variant == Variant::Acs => {
            let factor = real(1.0 - settings.evaporation);
            format!("evaporation: only the τ of the best so far is multiplied by 1 − ρ = {factor}.")
        }
        Decision::Deposited { by, amount } => deposit(narrator, by, amount),
        Decision::Limited => {
            let Limits { least, most } = narrator.limits();
            format!("the limits keep each τ between τmin = {} and τmax = 1/ρ = {}.", real(least), real(most))
        }
        _ => moment.commentary.sentence.clone(),
    };
    moment.commentary.retell(sentence, evidence);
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

fn deposit(narrator @ Narrator { instance, state }: &Narrator, by: Depositor, amount: f64) -> String {
    let (way, amount) = (name(instance, state.solution_of(by).way()), real(amount));
    let [shortest, own] =
        [Depositor::BestSoFar, by].map(|whose| instance.show(state.solution_of(whose).cost));
    let (who, times) = match (by, narrator.variant()) {
        (Depositor::Ant(ant), Variant::Mmas) => (format!("ant {}", ant + 1), String::new()),
        (Depositor::Ant(_), _) => narrator.depositor(by),
        _ => (narrator.round_best_name().into(), String::new()),
    };
    format!("{who} adds {times}shortest length ÷ own length = {times}{shortest} ÷ {own} = {amount} to {way}.")
}

fn retell_end(Narrator { instance, state }: &Narrator, moment: &mut Moment) {
    moment.commentary.evidence = bridge::table(instance, moment, None);
    let gain = |way: usize| {
        let own = moment.scene.deposits.iter().filter(|(solution, _)| solution[0] == way);
        format!("{} gained {}", name(instance, way), real(own.fold(0.0, |sum, (_, amount)| sum + amount)))
    };
    let gains = format!("{}, and {}", gain(0), gain(1));
    let stale = format!("nothing shorter has turned up for {}", counted(state.last_round().age, "iteration"));
    moment.commentary.sentence = match state.settings.variant {
        Variant::As => {
            format!("each ant has added shortest length ÷ own length to its way. In all, {gains}.")
        }
        Variant::Ras => {
            format!("the best ants have deposited by rank, and the best so far most. In all, {gains}.")
        }
        Variant::Acs => format!("only the best so far deposits: {gains}."),
        Variant::Mmas if state.last.branching_factor.is_none() => return,
        Variant::Mmas if state.last.iteration.restarted => {
            format!("restart: one way leads, and {stale}. Both τ are τmax again.")
        }
        Variant::Mmas => format!("no restart: {stale}, but neither way leads."),
    };
}
