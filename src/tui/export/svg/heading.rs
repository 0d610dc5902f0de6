//! A slide's title, and under it what a stranger needs to know of the run: its changes, and how two sides differ.

use anyhow::Result;
use itertools::Itertools;

use super::page::{Area, TOP_LEFT, color, font, ink};
use crate::lesson::{Panel, View};
use crate::live::{Side, Snapshot};
use crate::search::Config;
use crate::text::{counted, grouped};
use crate::tui::look::Role;
use crate::tui::state::Screen;
use crate::tui::words::{self, change_at_length, differences_in_words, side_prefix, work_in_words};

/// Of all sides together.
const CHANGES_LISTED: usize = 6;
/// The characters that fit across a slide, under the title.
const LINE_LENGTH: usize = 125;

/// Returns the height that it took.
pub fn draw(Screen { snapshot, ui, .. }: Screen, page: &Area) -> Result<i32> {
    // Many runs are made with the present settings alone, and their legend has their own work.
    let shows_past = ui.view != View::Runs || ui.pointed_at.contains(&Panel::Map);
    let title = title(snapshot, shows_past);
    page.draw_text(&title, &font((2700 / title.chars().count() as u32).min(40)), (40, 24))?;

    let mut notes = Vec::new();
    if let [a, b] = &snapshot.sides[..] {
        let [differences, _] = differences_in_words(snapshot, shows_past);
        notes.push(differences);
        let tallies = [a, b].map(|side| side.journal.tally);
        notes.extend(shows_past.then(|| work_in_words(snapshot.instance.words(), tallies)));
    }
    for side in snapshot.changed_sides() {
        let changes = history(&snapshot.sides[side], snapshot.seed, CHANGES_LISTED / snapshot.sides.len());
        notes.push(side_prefix(snapshot, side) + &changes);
    }
    let mut y = 72;
    for line in notes.iter().flat_map(|note| textwrap::wrap(note, LINE_LENGTH)) {
        page.draw_text(&line, &ink(26, color(Role::Change), TOP_LEFT), (40, y))?;
        y += 30;
    }
    Ok(y + 12)
}

fn title(snapshot: &Snapshot, shows_past: bool) -> String {
    let name = |side: &Side| {
        if !(shows_past && side.has_changed()) {
            return with_settings(&side.config, snapshot.instance.size());
        }
        let algorithms: Vec<_> =
            side.settings_so_far().map(|(_, config)| config.algorithm.label).dedup().collect();
        match algorithms[..] {
            [only] => format!("{only} with changes"),
            [_, _] | [_, _, _] => algorithms.join(", then "),
            _ => format!("{} in turn", algorithms.iter().unique().join(" and ")),
        }
    };
    let sides = snapshot.sides.iter().enumerate();
    let names = sides.map(|(index, side)| side_prefix(snapshot, index) + &name(side)).join(" against ");
    let inside = if snapshot.inside.is_some() { "inside " } else { "" };
    let (instance, seed, iteration) =
        (snapshot.instance.name(), snapshot.seed, grouped(snapshot.iteration()));
    format!("{instance}  ·  {names}  ·  seed {seed}, {inside}iteration {iteration}")
}

/// `PFANT, R = 9`.
fn with_settings(config: &Config, size: usize) -> String {
    let settings =
        words::settings(config, size).into_iter().map(|(label, value)| format!(", {label} = {value}"));
    config.algorithm.label.to_string() + &settings.collect::<String>()
}

/// The first settings, and at most so many changes to them.
fn history(side: &Side, seed: u64, most: usize) -> String {
    let (_, first) = side.settings_so_far().next().expect("a run has settings");
    let mut parts =
        vec![format!("Seed {seed} started as {}", with_settings(first, side.pheromone.shape.size))];
    let changes = side.changes_so_far();
    for (from, change) in changes.iter().take(most) {
        parts.push(format!("◆ At {}: {}", grouped(from), change_at_length(change)));
    }
    if changes.len() > most {
        let more = counted((changes.len() - most) as u64, "more change");
        parts.push(format!("After {more}: {}", with_settings(&side.config, side.pheromone.shape.size)));
    }
    parts.join(". ") + "."
}
