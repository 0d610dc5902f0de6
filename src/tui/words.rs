//! What is happening, in plain sentences with this run's numbers.

use super::look::Role;
use crate::live::{EventKind, Inside, Side, Snapshot};
use crate::qap::{Cost, Instance};
use crate::search::{Decision, Draw, Trial};
use crate::text::{counted, grouped};

pub fn percent(fraction: f64) -> String {
    let decimals = usize::from(!(0.095..0.995).contains(&fraction) && fraction > 0.0 && fraction < 1.0);
    format!("{:.decimals$}%", 100.0 * fraction)
}

/// A count in at most four characters.
pub fn short(count: u64) -> String {
    with_unit_from(1e4, count as f64, f64::MAX)
}

/// A label for an axis, in at most six characters, with the decimals that `step` needs to show.
pub fn compact(value: f64, step: f64) -> String {
    with_unit_from(1e5, value, step)
}

fn with_unit_from(threshold: f64, value: f64, step: f64) -> String {
    let units = [(1e15_f64, "P"), (1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    let (unit, suffix) =
        units.into_iter().find(|&(unit, _)| value.abs() >= unit.max(threshold)).unwrap_or((1.0, ""));
    let whole_digits = (value.abs() / unit).max(1.0).log10().floor() + 1.0;
    let decimals = (-(step / unit).log10().floor()).min(4.0 - whole_digits).max(0.0) as usize;
    format!("{:.decimals$}{suffix}", value / unit)
}

/// A change in cost, with its sign.
pub fn signed(instance: &Instance, delta: Cost) -> String {
    format!("{}{}", if delta < 0 { "−" } else { "+" }, instance.show(delta.abs()))
}

/// The symbol of each kind of event, its colour and its name.
pub const IMPROVEMENT: (char, Role, &str) = ('▲', Role::Improvement, "improvement");
pub const STAGNATION: (char, Role, &str) = ('▼', Role::Stagnation, "stagnation");
pub const CHANGE: (char, Role, &str) = ('◆', Role::Change, "change");

pub fn event(instance: &Instance, kind: EventKind) -> (char, Role, String) {
    let ((symbol, role, _), text) = match kind {
        EventKind::Improvement { cost } => (IMPROVEMENT, format!("improved: {}", instance.show(cost))),
        EventKind::Stagnation { r } => (STAGNATION, format!("stagnation: r {} → {r}", r - 1)),
        EventKind::Change { from, to } => {
            let [old, new] = [from, to].map(|settings| settings.best_deposit(instance.size()));
            let text = match (from.algorithm == to.algorithm, old == new) {
                (false, true) => format!("switched to {}", to.algorithm),
                (false, false) => format!("switched to {}, R {old} → {new}", to.algorithm),
                (true, false) => format!("R changed: {old} → {new}"),
                (true, true) if to.reinforcement.is_some() => format!("R fixed at {new}"),
                (true, true) => "R back to default".into(),
            };
            (CHANGE, text)
        }
    };
    (symbol, role, text)
}

/// One line on where the run stands. While it runs, each lasts long enough to be read.
pub fn story(snapshot: &Snapshot) -> String {
    let (side, size) = (snapshot.side(), snapshot.instance.size());
    let now = snapshot.completed();
    let lately = if snapshot.playback.paused { 0 } else { 50 };
    let latest = side.journal.events.back().filter(|event| event.iteration + lately >= now);
    match latest.map(|event| (event.iteration, event.kind)) {
        Some((from, EventKind::Change { .. })) if side.ghost.is_some() => {
            format!("◆ A new future starts at iteration {from}. The old best cost stays as a ghost.")
        }
        Some((from, kind @ EventKind::Change { .. })) => {
            format!(
                "◆ From iteration {from}: {}. The pheromone carries over.",
                event(&snapshot.instance, kind).2
            )
        }
        _ if now == 0 || (now < 100 && !snapshot.playback.paused) => {
            format!("One ant puts {size} facilities on {size} locations, over and over, led by pheromone.")
        }
        Some((_, EventKind::Stagnation { r })) => {
            format!("▼ Stagnation: the ant rebuilt the iteration-best. Pheromone reset; r is {r}.")
        }
        Some((_, EventKind::Improvement { .. })) => {
            "▲ Improvement: a new iteration-best (best so far), so the pheromone is reset.".into()
        }
        None => format!(
            "{} of the pheromone is on the best so far. If the ant rebuilds it: reset.",
            percent(side.share_on_best())
        ),
    }
}

/// The decision just made; between iterations, that is the reinforcement.
pub fn decision(snapshot: &Snapshot) -> String {
    let sentence = match &snapshot.inside {
        Some(inside) => inside_iteration(&snapshot.instance, snapshot.side(), inside),
        None if snapshot.completed() == 0 => {
            "nothing has happened yet: every τ is 1, so every placement is equally likely.".into()
        }
        None => reinforcement(snapshot.side()),
    };
    let mut characters = sentence.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

fn inside_iteration(instance: &Instance, side: &Side, inside: &Inside) -> String {
    let (size, scene) = (instance.size(), &side.scene);
    let cost = instance.show(scene.cost.unwrap_or_default());
    let old_best = instance.show(side.journal.tally.last.best_cost);
    let is_first = side.journal.iteration() == 0;
    match inside.decision() {
        Decision::Placed(draw) if draw.weight == draw.total => {
            format!(
                "{} takes {}, the only one still free.",
                instance.facility(draw.facility),
                instance.location(draw.location)
            )
        }
        Decision::Placed(draw) => format!(
            "{}: it holds {} of the {} pheromone on the free locations.",
            drew(instance, draw),
            grouped(draw.weight),
            grouped(draw.total)
        ),
        Decision::Screened(draw, None) => {
            format!("{}, where it already stands: no swap to try.", drew(instance, draw))
        }
        Decision::Screened(draw, Some(trial @ Trial { other, delta })) => format!(
            "{}. Swapping with {} changes the cost by {}: {}.",
            drew(instance, draw),
            instance.facility(other),
            signed(instance, delta),
            if trial.is_kept() { "kept" } else { "rejected" }
        ),
        Decision::Escaped => {
            "screening kept no swap, so the ant goes on to construct freely, as in FANT.".into()
        }
        Decision::StagnationTest { reset_to: Some(r), .. } => format!(
            "stagnation reset: the ant rebuilt the iteration-best, all {size} placements. So r rises from {} to {r}, and every τ becomes {r}.",
            r - 1
        ),
        Decision::StagnationTest { .. } if is_first => {
            format!("the ant's solution costs {cost}. There is no iteration-best yet for it to repeat.")
        }
        Decision::StagnationTest { .. } => format!(
            "the ant's solution costs {cost} and shares {} of its {size} placements with the iteration-best. That is not all, so no reset.",
            scene.agreement()
        ),
        Decision::Swapped { facilities: (i, j), delta, .. } => format!(
            "swapping {} and {} lowers the cost by {}, to {cost}.",
            instance.facility(i),
            instance.facility(j),
            instance.show(-delta)
        ),
        Decision::Searched { scans: 0 } => format!("local search is off, so the cost stays at {cost}."),
        Decision::Searched { scans } => format!(
            "local search is done after {} of the {}: the cost went from {} to {cost}.",
            counted(scans.into(), "scan"),
            counted((size * (size - 1) / 2) as u64, "swap"),
            instance.show(inside.outcome().built_cost)
        ),
        Decision::ImprovementTest { reset_to: Some(r) } if is_first => {
            format!(
                "improvement reset: the first solution, at {cost}, is the iteration-best. r and every τ are {r}."
            )
        }
        Decision::ImprovementTest { reset_to: Some(r) } => format!(
            "improvement reset: {cost} beats {old_best}, so this is the new iteration-best. r and every τ become {r}."
        ),
        Decision::ImprovementTest { reset_to: None } => {
            format!("{cost} is no cheaper than the iteration-best's {old_best}, so no reset.")
        }
        Decision::Reinforced => reinforcement(side),
    }
}

fn drew(instance: &Instance, draw: Draw) -> String {
    let chance = percent(draw.weight as f64 / draw.total as f64);
    format!(
        "{} drew {} (chance {chance})",
        instance.facility(draw.facility),
        instance.location(draw.location)
    )
}

fn reinforcement(side: &Side) -> String {
    format!(
        "each placement of the ant's solution gains r = {}, and each of the iteration-best gains R = {}. The iteration-best now holds {} of all pheromone.",
        side.scene.r,
        side.last_best_deposit(),
        percent(side.share_on_best())
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn compact_numbers_keep_the_digits_that_differ() {
        assert_eq!(compact(703_482.0, 20_000.0), "703k");
        assert_eq!(compact(5_426_670.0, 8_000.0), "5.427M");
        assert_eq!(compact(1300.75, 0.5), "1301");
        assert_eq!(compact(-12.25, 0.5), "-12.2");
        assert_eq!(compact(0.0, 1.0), "0");
        assert_eq!([short(9999), short(12_345)], ["9999", "12k"]);
    }
}
