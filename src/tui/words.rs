//! The screen's own words and symbols.

use itertools::Itertools;

use super::look::Role;
use crate::live::{DecisionNumber, EventKind, Side, Snapshot};
use crate::qap::Instance;
use crate::search::{ConfigChange, Family, Gauges, Stagnation, Tone};
use crate::text::{counted, fitted, grouped, percent};

/// The letter and colour of each side.
pub const SIDES: [(&str, Role); 2] = [("A", Role::Best), ("B", Role::Rival)];

/// The one mark for an ant, wherever it is drawn.
pub const ANT: &str = "●";

/// The symbol of a kind of event, and its colour.
pub type Mark = (char, Role);

pub const IMPROVEMENT: Mark = ('▲', Role::Improvement);
pub const STAGNATION: Mark = ('▼', Role::Stagnation);
pub const CHANGE: Mark = ('◆', Role::Change);

/// `None` is the terminal's own colour.
pub fn role_of(tone: Tone) -> Option<Role> {
    match tone {
        Tone::Plain => None,
        Tone::Quiet => Some(Role::Muted),
        Tone::Ant => Some(Role::Ant),
        Tone::Best => Some(Role::Best),
        Tone::Improvement => Some(Role::Improvement),
        Tone::Stagnation => Some(Role::Stagnation),
    }
}

/// `best so far`, with what else this family calls it.
pub fn best_name(family: &Family) -> String {
    family.best_alias.map_or("best so far".into(), |alias| format!("best so far ({alias})"))
}

/// A label for an axis, in at most six characters, with the decimals that `step` needs to show.
pub fn compact(value: f64, step: f64) -> String {
    let units = [(1e15_f64, "P"), (1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    let (unit, suffix) =
        units.into_iter().find(|&(unit, _)| value.abs() >= unit.max(1e5)).unwrap_or((1.0, ""));
    let whole_digits = (value.abs() / unit).max(1.0).log10().floor() + 1.0;
    let decimals = (-(step / unit).log10().floor()).min(4.0 - whole_digits).max(0.0) as usize;
    let label = format!("{:.decimals$}{suffix}", value / unit);
    if label.len() > 6 || (value.abs() < 0.01 && step < 0.001) { fitted(value, 6) } else { label }
}

/// An event's mark, and its text at length and in short.
pub fn event(instance: &Instance, kind: &EventKind) -> (Mark, [String; 2]) {
    match kind {
        &EventKind::Improvement { cost } => {
            (IMPROVEMENT, [format!("improved: {}", instance.show(cost)), instance.show(cost)])
        }
        &EventKind::Stagnation { cause: Stagnation::Rebuilt { new_r }, .. } => {
            let (old, new) = (grouped(new_r - 1), grouped(new_r));
            (STAGNATION, [format!("stagnation: r {old} → {new}"), format!("r is now {new}")])
        }
        &EventKind::Stagnation { cause: Stagnation::Converged { idle }, .. } => {
            (STAGNATION, [format!("restart: no gain for {}", grouped(idle)), "restart".into()])
        }
        EventKind::Change(change) => (CHANGE, [change_at_length(change), change_in_short(change)]),
    }
}

/// `switched to PFANT, R 6 → 9`.
fn change_at_length(change: &ConfigChange) -> String {
    let switch = change.new_algorithm.map(|algorithm| format!("switched to {}", algorithm.label));
    let values = change.values.iter().map(|(label, old, new)| format!("{label} {old} → {new}"));
    let text = switch.into_iter().chain(values).join(", ");
    if text.is_empty() { "the same values, set anew".into() } else { text }
}

fn change_in_short(change: &ConfigChange) -> String {
    match (change.new_algorithm, change.values.first()) {
        (Some(algorithm), _) => format!("to {}", algorithm.label),
        (None, Some((label, _, new))) => format!("{label} now {new}"),
        (None, None) => "the same values".into(),
    }
}

/// One line on where the run stands. While it runs, each lasts long enough to be read.
pub fn story(snapshot: &Snapshot) -> String {
    let (side, now, paused) = (snapshot.side(), snapshot.completed(), snapshot.playback.paused);
    let (ants, size) = (side.config.ants(), snapshot.instance.size());
    let lately = if paused { 0 } else { 50 };
    let latest = side.journal.events.back().filter(|event| event.iteration + lately >= now);
    match latest.map(|event| (grouped(event.iteration), &event.kind)) {
        Some((from, EventKind::Change(_))) if side.ghost.is_some() => {
            format!("◆ A new future from iteration {from}. The old one stays as a ghost; u undoes.")
        }
        Some((from, EventKind::Change(change))) => {
            let pheromone = if change.keeps_pheromone { "carries over" } else { "starts afresh" };
            format!("◆ From iteration {from}: {}. The pheromone {pheromone}.", change_at_length(change))
        }
        _ if now == 0 && !paused && side.config.method().is_slow(size) => {
            "Waiting for the first iteration, which takes a while at this size.".into()
        }
        _ if now == 0 || (now < 100 && !paused) => {
            let who_seeks = (side.family().who_seeks)(ants);
            format!("{who_seeks} the cheapest way to put {size} things in {size} places, led by pheromone.")
        }
        Some((_, &EventKind::Stagnation { family, cause })) if family == side.family() => {
            stagnation_story(cause)
        }
        Some((_, EventKind::Improvement { .. })) => side.family().improvement.into(),
        _ => quiet_story(side.gauges, ants),
    }
}

fn stagnation_story(cause: Stagnation) -> String {
    match cause {
        Stagnation::Rebuilt { new_r } => format!(
            "▼ Stagnation: the ant rebuilt the best so far. Pheromone reset; r is {}.",
            grouped(new_r)
        ),
        Stagnation::Converged { idle } => format!(
            "▼ Restart: converged, and no gain for {}. All τ are τmax again.",
            counted(idle, "iteration")
        ),
    }
}

fn quiet_story(gauges: Gauges, ants: u64) -> String {
    match gauges {
        Gauges::Fant { share_on_best, .. } => {
            let share = percent(share_on_best);
            format!("{share} of the pheromone is on the best so far. If the ant rebuilds it: reset.")
        }
        Gauges::Colony { choices_left, disagreement } => {
            let differ = format!("; two ants differ in {} of theirs", percent(disagreement));
            format!(
                "A facility has about {choices_left:.1} choices left{}.",
                if ants > 1 { &differ } else { "" }
            )
        }
    }
}

pub fn place_in_words(place: DecisionNumber) -> String {
    format!("decision {} of {}", grouped(place.decision), grouped(place.decisions))
}

/// If two sides have different numbers of ants, a warning that says so.
pub fn unequal_ants(sides: &[Side]) -> Option<String> {
    let [a, b] = [sides.first()?, sides.get(1)?].map(|side| side.config.ants());
    (a != b).then(|| {
        format!("A has {} and B has {b}: compare solutions built, not iterations.", counted(a, "ant"))
    })
}

/// Each parameter that the top line shows, as a label and a value: the one that the arrow keys
/// change, and then whichever differ from their defaults.
pub fn settings(side: &Side) -> Vec<(&'static str, String)> {
    let (config, size) = (&side.config, side.pheromone.size);
    let by_arrows = config.algorithm.by_arrows;
    let unusual = config.unusual(size).filter(|parameter| parameter.name != by_arrows.name);
    let shown = [by_arrows].into_iter().chain(unusual);
    shown.map(|parameter| (parameter.label, config.show(parameter, size))).collect()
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
        assert_eq!(compact(0.000_2, 0.000_01), "0.0002");
        assert_eq!(compact(-5_426_670.0, 8_000.0), "-5.43M");
    }
}
