//! The screen's own words and symbols.

mod comparison;
mod events;
mod story;

pub use comparison::{differences, differences_in_words, work_in_words};
pub use events::{change_at_length, event, stretch_names};
pub use story::{story, uneventful, uneventful_on_the_bridge};

use itertools::Itertools;

use super::look::Role;
use crate::live::{DecisionNumber, Side, Snapshot};
use crate::problem::Instance;
use crate::search::{Config, Family, Gauge, Tone};
use crate::text::{fitted, grouped, percent};

/// The letter and colour of each side.
pub const SIDES: [(&str, Role); 2] = [("A", Role::Best), ("B", Role::Rival)];

/// The one mark for an ant, wherever it is drawn.
pub const ANT: &str = "●";

pub const CITY: &str = "•";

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

/// `A: ` or `B: ` in a comparison, and else nothing.
pub fn side_prefix(snapshot: &Snapshot, side: usize) -> String {
    if snapshot.is_comparing() { format!("{}: ", SIDES[side].0) } else { String::new() }
}

/// `best so far`, with what else this family calls it.
pub fn best_name(family: &Family) -> String {
    family.best_alias.map_or("best so far".into(), |alias| format!("best so far ({alias})"))
}

/// What the ▼ of a run are called. If the families that it has run call them differently, `reset`.
pub fn stagnation_name(side: &Side) -> &'static str {
    let names = side.settings_so_far().map(|(_, config)| config.algorithm.family.stagnation);
    names.dedup().exactly_one().unwrap_or("reset")
}

/// The title of a gauge's chart.
pub fn gauge_title(gauge: Gauge, side: &Side, instance: &Instance) -> &'static str {
    match gauge {
        Gauge::R if side.settings_so_far().any(|(_, config)| config.method().alternates_r()) => {
            "r: +1 at ▼; at ▲ PFANT sets 2 or 1"
        }
        Gauge::R => "r: rises with each stagnation",
        Gauge::ShareOnBest | Gauge::Rebuilt => "Pheromone on the best so far",
        Gauge::ChoicesLeft if !side.pheromone.is_proportional() => "Choices left, going by τ alone",
        Gauge::ChoicesLeft => instance.words().choices_title,
        Gauge::Disagreement if side.config.method().searches_locally() => "Disagreement after local search",
        Gauge::Disagreement => "Disagreement between ants",
    }
}

/// A label for an axis, in at most six characters, with the decimals that `step` needs to show.
pub fn compact(value: f64, step: f64) -> String {
    let units = [(1e15_f64, "P"), (1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    // Six digits still fit, where thousands would hide the step.
    let least = if step < 1e3 && value > 0.0 { 999_999.5 } else { 1e5 };
    let (unit, suffix) =
        units.into_iter().find(|&(unit, _)| value.abs() >= unit.max(least)).unwrap_or((1.0, ""));
    let whole_digits = (value.abs() / unit).max(1.0).log10().floor() + 1.0;
    let decimals = (-(step / unit).log10().floor()).min(4.0 - whole_digits).max(0.0) as usize;
    let label = format!("{:.decimals$}{suffix}", value / unit);
    if label.len() > 6 || (value.abs() < 0.01 && step < 0.001) { fitted(value, 6) } else { label }
}

/// How far a map can be trusted whose places were fitted to the distances, and miss them by this fraction.
pub fn fitting_verdict(error: f64) -> String {
    let verdict = match error {
        ..0.02 => "A true picture",
        ..0.15 => "A fair picture",
        _ => "Only a sketch",
    };
    format!("{verdict}: its lengths are off by {}.", percent(error))
}

pub fn place_in_words(place: DecisionNumber) -> String {
    format!("decision {} of {}", grouped(place.decision), grouped(place.decisions))
}

/// Each parameter that the top line shows, as a label and a value: the one that the arrow keys
/// change, and then whichever differ from their defaults.
pub fn settings(config: &Config, size: usize) -> Vec<(&'static str, String)> {
    let by_arrows = config.algorithm.by_arrows;
    let unusual = config.unusual(size).filter(|parameter| parameter.name != by_arrows.name);
    let shown = [*by_arrows].into_iter().chain(unusual);
    shown.map(|parameter| (parameter.label, config.show(&parameter, size))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn compact_numbers_keep_the_digits_that_differ() {
        assert_eq!(compact(703_482.0, 20_000.0), "703k");
        assert_eq!(compact(703_482.0, 200.0), "703482");
        assert_eq!(compact(5_426_670.0, 8_000.0), "5.427M");
        assert_eq!(compact(1300.75, 0.5), "1301");
        assert_eq!(compact(-12.25, 0.5), "-12.2");
        assert_eq!(compact(0.0, 1.0), "0");
        assert_eq!(compact(0.000_2, 0.000_01), "0.0002");
        assert_eq!(compact(-5_426_670.0, 8_000.0), "-5.43M");
    }
}
