//! Resets and changes, as the list of events words them.

use itertools::Itertools;

use super::{CHANGE, IMPROVEMENT, Mark, STAGNATION};
use crate::live::EventKind;
use crate::problem::Instance;
use crate::search::{Config, ConfigChange, Stagnation};
use crate::text::grouped;

/// An event's mark, and its text in several lengths, longest first.
pub fn event(instance: &Instance, kind: &EventKind) -> (Mark, Vec<String>) {
    match kind {
        &EventKind::Improvement { cost } => {
            (IMPROVEMENT, vec![format!("improved: {}", instance.show(cost)), instance.show(cost)])
        }
        &EventKind::Stagnation(Stagnation::Rebuilt { new_r }) => {
            let (old, new) = (grouped(new_r - 1), grouped(new_r));
            (STAGNATION, vec![format!("stagnation: r {old} → {new}"), format!("r is now {new}")])
        }
        &EventKind::Stagnation(Stagnation::Converged { cost, since }) => {
            let stuck = format!("stuck at {}", instance.show(cost));
            let restart = format!("restart: {stuck}");
            (STAGNATION, vec![format!("{restart} since {since}"), restart, stuck, "restart".into()])
        }
        EventKind::Change(change) => (CHANGE, vec![change_at_length(change), change_in_short(change)]),
    }
}

/// `switched to PFANT, R 6 → 9`.
pub fn change_at_length(change: &ConfigChange) -> String {
    let switch = change.new_algorithm.map(|algorithm| format!("switched to {}", algorithm.label));
    let values = change.values.iter().map(|(label, old, new)| format!("{label} {old} → {new}"));
    let text = switch.into_iter().chain(values).join(", ");
    match change.steps {
        _ if text.is_empty() => "the same values, set anew".into(),
        1 => text,
        steps => format!("{text} in {steps} steps"),
    }
}

fn change_in_short(change: &ConfigChange) -> String {
    match (change.new_algorithm, &change.values[..]) {
        (Some(algorithm), _) => format!("to {}", algorithm.label),
        (None, []) => "the same values".into(),
        (None, [(label, _, new)]) => format!("{label} now {new}"),
        (None, several) => format!("{} new settings", several.len()),
    }
}

/// What held from one change to the next, in several lengths, longest first: `PFANT R 9`.
pub fn stretch_names(config: &Config, before: Option<&Config>, size: usize) -> Vec<String> {
    let (algorithm, change) = (config.algorithm, before.map(|before| before.change_to(config, size)));
    let mut values = vec![(algorithm.by_arrows.label, config.show(algorithm.by_arrows, size))];
    let is_switch = change.as_ref().is_none_or(|change| change.new_algorithm.is_some());
    let changed: Vec<_> =
        change.into_iter().flat_map(|change| change.values).map(|(label, _, new)| (label, new)).collect();
    values.extend(changed.clone());
    let listed = |values: &[(&str, String)]| {
        values.iter().unique().map(|(label, value)| format!("{label} {value}")).join(" ")
    };
    let briefly = if is_switch { algorithm.label.into() } else { listed(&changed) };
    let mut names = vec![format!("{} {}", algorithm.label, listed(&values)), briefly];
    names.extend((changed.len() > 1).then(|| format!("{} new settings", changed.len())));
    names
}
