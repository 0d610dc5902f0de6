//! The line under the view, on where the run stands.

use super::events::change_at_length;
use crate::live::{EventKind, Pace, Side, Snapshot};
use crate::problem::{Shape, Vocabulary};
use crate::search::{Gauges, Solution, Stagnation};
use crate::text::{counted, grouped, percent};

/// Up to this pace, a sentence about each iteration can be read.
const READING_PACE: Pace = Pace::per_second(2);
/// At a faster one, an event stays news for so many seconds.
const NEWS_LASTS: f64 = 2.5;

/// The line in several lengths, longest first. `uneventful` tells of an iteration without a reset.
pub fn story(snapshot: &Snapshot, uneventful: fn(&Snapshot) -> Vec<String>) -> Vec<String> {
    let (side, now, playback) = (snapshot.side(), snapshot.completed(), snapshot.playback);
    let is_readable = playback.paused || playback.pace <= READING_PACE;
    let rate = if is_readable { 0.0 } else { playback.pace.limit().or(snapshot.rate).unwrap_or_default() };
    let news = side.journal.events.back().filter(|event| event.iteration + (NEWS_LASTS * rate) as u64 >= now);
    // A ghost stays, also through later changes that replace no future.
    let has_forked = |from: u64| side.ghost.as_ref().is_some_and(|ghost| ghost.steps[0].0 + 1 >= from);
    match news.map(|event| (grouped(event.iteration), &event.kind)) {
        Some((from, EventKind::Change(_))) if news.is_some_and(|event| has_forked(event.iteration)) => {
            vec![format!("◆ A new future from iteration {from}. The old one stays as a ghost; u undoes.")]
        }
        Some((from, EventKind::Change(change))) => {
            let pheromone = if change.keeps_pheromone { "carries over" } else { "starts afresh" };
            let what = format!("◆ From iteration {from}: {}.", change_at_length(change));
            vec![format!("{what} The pheromone {pheromone}."), what]
        }
        _ if now == 0 && !playback.paused && side.config.method().is_slow(snapshot.instance.shape()) => {
            vec!["Waiting for the first iteration, which takes a while at this size.".into()]
        }
        Some((_, event)) if is_readable && now > 0 => vec![last_event(snapshot, event)],
        None if is_readable && now > 0 => uneventful(snapshot),
        // The first solutions improve all the time, and a newcomer is still reading.
        news => task_and_news(snapshot, news.map(|(_, kind)| kind).filter(|_| now >= 30)),
    }
}

/// While the run goes by, the line always begins with what it is all about.
fn task_and_news(snapshot: &Snapshot, news: Option<&EventKind>) -> Vec<String> {
    let (side, size) = (snapshot.side(), snapshot.instance.size());
    let who_seeks = (side.family().who_seeks)(side.config.ants());
    let task = format!("{who_seeks} {}", (snapshot.instance.words().goal)(size));
    let endings: &[&str] = match news {
        Some(EventKind::Stagnation(Stagnation::Rebuilt { .. })) => {
            &[". ▼ It rebuilt the best so far: the pheromone is reset.", ". ▼ Stuck: reset."]
        }
        Some(EventKind::Stagnation(Stagnation::Converged { .. })) => {
            &[". ▼ They were stuck, so the pheromone is reset.", ". ▼ Stuck: restart."]
        }
        Some(EventKind::Improvement { .. }) => &[". ▲ A new best!"],
        _ => &[", led by pheromone."],
    };
    endings.iter().chain(&["."]).map(|ending| format!("{task}{ending}")).collect()
}

fn last_event(snapshot: &Snapshot, event: &EventKind) -> String {
    match (event, snapshot.side().r) {
        (EventKind::Stagnation(Stagnation::Rebuilt { new_r }), _) => {
            format!(
                "▼ Stagnation: the ant rebuilt the best so far. Pheromone reset; r is {}.",
                grouped(new_r)
            )
        }
        (&EventKind::Stagnation(Stagnation::Converged { cost, since }), _) => {
            let (cost, since) = (snapshot.instance.show(cost), grouped(since));
            format!("▼ Restart: stuck at {cost} since iteration {since}. Every τ is τmax again.")
        }
        _ if snapshot.completed() == 1 => "▲ The first iteration has given the first best so far.".into(),
        (_, Some(r)) => format!("▲ Improvement: a new best so far. Pheromone reset; r starts again at {r}."),
        (_, None) => "▲ Improvement: the best ant of this iteration beat the best so far.".into(),
    }
}

pub fn uneventful(snapshot: &Snapshot) -> Vec<String> {
    let (side, Vocabulary { row, choice, .. }) = (snapshot.side(), snapshot.instance.words());
    let (choices_left, disagreement) = match side.gauges {
        Gauges::Fant { rebuilt, .. } => return why_no_reset(side, rebuilt, choice),
        Gauges::Colony { choices_left, disagreement } => (choices_left, disagreement),
    };
    if let Some(leader) = &side.scene.best_since_restart {
        let follow =
            format!("The ants follow the best since the restart, {}", snapshot.instance.show(leader.cost));
        return vec![
            format!("{follow}. The best so far is only kept."),
            format!("{follow}, not the best so far."),
        ];
    }
    let choices = if side.pheromone.is_proportional() {
        format!("A {row} has about {choices_left:.1} choices left")
    } else {
        format!("Going by τ alone, without α and β, a {row} has {choices_left:.1} choices left")
    };
    let when = if side.config.method().searches_locally() { "after local search, " } else { "" };
    let differ = format!("{choices}; {when}two ants differ in {} of theirs.", percent(disagreement));
    (side.scene.ants.len() > 1).then_some(differ).into_iter().chain([format!("{choices}.")]).collect()
}

fn why_no_reset(side: &Side, rebuilt: u32, choice: &str) -> Vec<String> {
    let shape @ Shape { size, .. } = side.pheromone.shape;
    let itself = format!("ant itself rebuilt {rebuilt} of the best's {size} {choice}s");
    if side.scene.agreement(shape) < size {
        return vec![format!("The {itself}. A reset takes all {size}.")];
    }
    vec![
        format!("No reset: the {itself}. Only local search led back to all of them."),
        format!("No reset: the ant rebuilt {rebuilt} of {size} {choice}s; only local search led back."),
    ]
}

pub fn uneventful_on_the_bridge(snapshot: &Snapshot) -> Vec<String> {
    let Side { scene, pheromone, r, config, .. } = snapshot.side();
    let best = scene.best.as_ref().map_or(0, Solution::way);
    let ants = scene.ants_on(best);
    let when = if config.method().searches_locally() { " after local search" } else { "" };
    let [best_way, other_way] = [best, 1 - best].map(|way| snapshot.instance.column_name(way));
    let share = percent(pheromone.share_on(scene.best.as_ref()));
    vec![match (r, ants) {
        (Some(_), 0) => "The ant chose the other way. Choosing the best so far would be a reset.".into(),
        (Some(_), _) => format!(
            "No reset: the ant chose the {}, and local search moved it over.",
            other_way.to_lowercase()
        ),
        (None, _) => format!(
            "{best_way}: {share} of the pheromone, and {ants} of {}{when}.",
            counted(scene.ants.len() as u64, "ant")
        ),
    }]
}
