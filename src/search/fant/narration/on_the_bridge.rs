//! FANT's decisions in the words of the double bridge.

use crate::problem::Instance;
use crate::search::bridge::{self, length, name};
use crate::search::fant::{Decision, Draw};
use crate::search::{Evidence, Lottery, Moment, Tone};
use crate::text::{grouped, percent};

/// The moment after the last of `decisions`, or between iterations if there is none. `before` is the τ
/// that they found. On any other instance, the moment stays as it is.
pub fn retold(mut moment: Moment, instance: &Instance, decisions: &[Decision], before: &[f64]) -> Moment {
    match decisions {
        _ if !instance.is_bridge() => {}
        [] => retell_end(instance, &mut moment),
        _ => retell(instance, decisions, before, &mut moment),
    }
    moment
}

fn retell(instance: &Instance, decisions: &[Decision], before: &[f64], moment: &mut Moment) {
    let ant_way = moment.scene.ant().way().unwrap_or_default();
    let way = name(instance, ant_way);
    let mut evidence = bridge::table(instance, moment, Some(before));
    let sentence = match *decisions {
        // The ant makes two draws. The first is its choice, and the second has only one outcome.
        [.., decision @ (Decision::Placed(draw) | Decision::Screened(draw, _))]
            if draw.weight < draw.total =>
        {
            evidence = Evidence::Draw(choice(draw));
            drew(instance, draw, decision)
        }
        [.., Decision::Placed(draw), Decision::Placed(_)] => {
            evidence = Evidence::Draw(choice(draw));
            format!("the ant reaches the food by {way}, of length {}.", length(instance, ant_way))
        }
        [.., Decision::Screened(draw, _), Decision::Screened(..)] => {
            evidence = Evidence::Draw(choice(draw));
            format!("screening is over, and leaves the ant on {way}.")
        }
        [.., Decision::Escaped] => "screening changed nothing, so the ant chooses afresh, as in FANT.".into(),
        [.., Decision::StagnationTest { reset_to: Some(r), .. }] => format!(
            "stagnation reset: the ant chose {way}, which is the best so far. So r rises to {r}, and both τ become {r}.",
            r = grouped(r)
        ),
        [.., Decision::StagnationTest { .. }] if moment.scene.best.is_none() => {
            "there is no best so far yet for the ant to repeat.".into()
        }
        [.., Decision::StagnationTest { .. }] => {
            format!("the ant chose {way}, which is not the best so far. So no reset.")
        }
        [.., Decision::ImprovementTest { reset_to: Some(r) }] => {
            format!(
                "improvement reset: {way} is the shortest that the ant has seen. r and both τ become {r}."
            )
        }
        [.., last] => match last.search_step() {
            Some(step) => bridge::local_search(instance, step, ant_way),
            None => format!("{way} is no shorter than the best so far: no improvement."),
        },
        [] => return,
    };
    if let [only] = &mut moment.commentary.steps[..] {
        *only =
            Tone::Plain.of(moment.scene.ant().way().map(|way| instance.column_name(way)).unwrap_or_default());
    }
    moment.commentary.retell(sentence, evidence);
}

/// The lots count from 1.
fn choice(Draw { facility, location, ticket, total, .. }: Draw) -> Lottery {
    bridge::choice(facility, location, (ticket + 1) as f64, (total - ticket) as f64)
}

fn drew(instance: &Instance, draw: Draw, decision: Decision) -> String {
    let (way, chance) =
        (name(instance, choice(draw).chosen), percent(draw.weight as f64 / draw.total as f64));
    let outcome = match decision {
        Decision::Screened(_, None) => ", which it has already: no change to try".into(),
        Decision::Screened(_, Some(trial)) if trial.is_kept() => {
            ". That is shorter than its last one: kept".into()
        }
        Decision::Screened(..) => ". That is no shorter than its last one: rejected".into(),
        _ => format!(": it holds {} of the {} pheromone", grouped(draw.weight), grouped(draw.total)),
    };
    format!("the ant drew {way} (chance {chance}){outcome}.")
}

fn retell_end(instance: &Instance, moment: &mut Moment) {
    let [(own, r), (best, big_r)] = &moment.scene.deposits[..] else {
        moment.commentary.sentence =
            "the ant has not set out yet: both ways have τ = 1, and so the same chance.".into();
        return;
    };
    moment.commentary.sentence = format!(
        "the ant ended on {}, which gains r = {}. The best so far, {}, gains R = {}.",
        name(instance, own[0]),
        grouped(r),
        name(instance, best[0]),
        grouped(big_r)
    );
    moment.commentary.evidence = bridge::table(instance, moment, None);
}
