//! What a comparison must say to be fair: all that the two sides differ in, and the work that each did.

use crate::live::{Side, Snapshot};
use crate::problem::Vocabulary;
use crate::search::{DifferingSetting, Tally, differing_settings};
use crate::text::{counted, grouped, listed};

/// Of the settings that the sides have now.
pub fn differences(snapshot: &Snapshot) -> Vec<DifferingSetting> {
    let methods: Vec<_> = snapshot.sides.iter().map(|side| side.config.method()).collect();
    differing_settings(&methods, |value| value.show(snapshot.instance.size()))
}

/// One sentence, with the values and without. `with_past` is for the runs on screen, which may have had other settings.
pub fn differences_in_words(snapshot: &Snapshot, with_past: bool) -> [String; 2] {
    let [a, b] = [0, 1].map(|side| snapshot.sides[side].config.algorithm);
    let mut differing = Vec::from_iter((a != b).then(|| ("algorithm".to_string(), String::new())));
    for DifferingSetting { parameter, values } in differences(snapshot) {
        let values: Vec<_> = values.iter().map(|value| value.as_deref().unwrap_or("–")).collect();
        differing.push((parameter.name.replace('-', " "), format!(" ({})", values.join(", "))));
    }
    let has_past = snapshot.sides.iter().any(Side::has_changed);
    let they = if has_past && !with_past { "As they are set now, they" } else { "They" };
    if has_past && with_past {
        differing.push(("earlier settings".into(), " (◆)".into()));
    }
    [true, false].map(|with_values| {
        let items: Vec<_> = differing
            .iter()
            .map(|(name, values)| format!("{name}{}", if with_values { values } else { "" }))
            .collect();
        match items.len() {
            0 => format!("{they} do not differ."),
            1 => format!("{they} differ in {} alone.", items[0]),
            _ => format!("{they} differ in {}.", listed(&items)),
        }
    })
}

/// The solutions that each side built, and the swaps or moves that it tried.
pub fn work_in_words(words: &Vocabulary, tallies: [Tally; 2]) -> String {
    let [(a, tried_by_a), (b, tried_by_b)] = tallies.map(|tally| (tally.solutions, tally.swaps_evaluated));
    let built = counted(a, words.solution);
    let built =
        if a == b { format!("Each built {built}") } else { format!("A built {built} and B {}", grouped(b)) };
    format!("{built}; A tried {} and B {}.", counted(tried_by_a, words.change), grouped(tried_by_b))
}
