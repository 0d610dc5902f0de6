//! The help: what is on the screen, for someone new to ant colonies, and every key.

use ratatui::style::Stylize;
use ratatui::text::Line;

use crate::search::Family;
use crate::tui::keys::{Action, GROUPS};
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{pad, wrapped};

const TASK: &str =
    "The task is to put n facilities on n locations so that those with much traffic between them are close.";

/// What every algorithm has. Each family adds its own.
const TERMS: [(&str, Role, &str); 10] = [
    ("cost", Role::Accent, "flow × distance, summed over all pairs of facilities"),
    (
        "iteration",
        Role::Accent,
        "each ant builds a solution, swaps improve it (local search), and pheromone is laid",
    ),
    ("best so far", Role::Best, "the best solution of the whole run, [] in the heatmap. An ant's is ●"),
    (
        "iteration-best",
        Role::Best,
        "beware: FANT and PFANT mean the best so far, and textbooks the best ant of one iteration",
    ),
    ("gap", Role::Accent, "how far the best so far lies above the best cost that anyone knows"),
    (
        "τ (tau)",
        Role::Share,
        "the pheromone on one placement. The heatmap has a row for each facility and a column for each location",
    ),
    ("▲ ▼", Role::Improvement, "an improvement of the best so far; a reset against stagnation"),
    ("◆", Role::Change, "you changed the algorithm or a parameter"),
    ("ghost", Role::Ghost, "after a change in the past, the best cost as it went without it"),
    ("seed", Role::Accent, "starts the random numbers: the same seed gives the same run"),
];

pub fn idea(theme: Theme, family: &Family, width: u16) -> Vec<Line<'static>> {
    let mut lines = vec![Line::from("The idea".bold())];
    lines.extend(wrapped(&format!("{TASK} {}", family.idea), width));
    let lessons = format!("New to this? Press {} for a five-minute lesson.", Action::ChooseLesson.key_name());
    lines.extend([theme.span(Role::Accent, lessons).into(), Line::default()]);
    lines
}

pub fn terms(theme: Theme, family: &Family, width: u16) -> Vec<Line<'static>> {
    let mut lines = vec![Line::from("On the screen".bold())];
    lines.extend(TERMS.iter().flat_map(|&(term, role, meaning)| entry(theme, term, role, meaning, width)));
    lines.extend([Line::default(), format!("Under {}", family.name).bold().into()]);
    lines.extend(
        family.terms.iter().flat_map(|(term, meaning)| entry(theme, term, Role::Accent, meaning, width)),
    );
    lines
}

pub fn keys(theme: Theme, width: u16) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for (title, bindings) in GROUPS {
        lines.push(title.bold().into());
        for binding in bindings {
            lines.extend(entry(theme, &binding.key_names(), Role::Accent, binding.help, width));
        }
        lines.push(Line::default());
    }
    lines
}

fn entry(theme: Theme, term: &str, role: Role, meaning: &str, width: u16) -> Vec<Line<'static>> {
    const TERM_WIDTH: u16 = 16;
    let mut lines = wrapped(meaning, width.saturating_sub(TERM_WIDTH));
    for (index, line) in lines.iter_mut().enumerate() {
        line.spans.insert(0, theme.span(role, pad(if index == 0 { term } else { "" }, TERM_WIDTH.into())));
    }
    lines
}
