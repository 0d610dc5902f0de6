//! The line under the view, on where the run stands.

use super::events::change_at_length;
use crate::live::{EventKind, Snapshot};
use crate::search::{Gauges, Stagnation};
use crate::text::{counted, grouped, percent};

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
