//! The help: what is on the screen, for someone new to ant colonies, and every key.

use ratatui::style::Stylize;
use ratatui::text::Line;

use crate::tui::keys::{Action, GROUPS};
use crate::tui::look::Role;
use crate::tui::paint::{pad, wrapped};
use crate::tui::state::Screen;
use crate::tui::words::Vocabulary;

/// What every algorithm and every problem has. Each adds its own.
const TERMS: [(&str, Role, &str); 9] = [
    (
        "iteration",
        Role::Accent,
        "each ant builds a solution, local search improves it, and pheromone is laid",
    ),
    ("best so far", Role::Best, "the best solution of the whole run"),
    (
        "iteration-best",
        Role::Best,
        "beware: FANT and PFANT mean the best so far, and textbooks the best ant of one iteration",
    ),
    ("gap", Role::Accent, "how far the best so far lies above the best cost that anyone knows"),
    ("▲ ▼", Role::Improvement, "an improvement of the best so far; a reset against stagnation"),
    ("◆", Role::Change, "you changed the algorithm or a parameter"),
    ("≠", Role::Change, "a setting in which two runs differ"),
    ("ghost", Role::Ghost, "after a change in the past, the best cost as it went without it"),
    ("seed", Role::Accent, "starts the random numbers: the same seed gives the same run"),
];

pub fn idea(Screen { snapshot, theme, .. }: Screen, width: u16) -> Vec<Line<'static>> {
    let (task, family) = (Vocabulary::of(&snapshot.instance).task, snapshot.side().family());
    let mut lines = vec![Line::from("The idea".bold())];
    lines.extend(wrapped(&format!("{task} {}", snapshot.instance.nouns().reword(family.idea)), width));
    let lessons = format!("New to this? Press {} for a five-minute lesson.", Action::ChooseLesson.key_name());
    lines.extend([theme.span(Role::Accent, lessons).into(), Line::default()]);
    lines
}

pub fn terms(screen @ Screen { snapshot, .. }: Screen, width: u16) -> Vec<Line<'static>> {
    let (terms, family) =
        (Vocabulary::of(&snapshot.instance).terms.iter().chain(&TERMS), snapshot.side().family());
    let mut lines = vec![Line::from("On the screen".bold())];
    lines.extend(terms.flat_map(|&(term, role, meaning)| entry(screen, term, role, meaning, width)));
    lines.extend([Line::default(), format!("Under {}", family.name).bold().into()]);
    lines.extend(
        family.terms.iter().flat_map(|(term, meaning)| entry(screen, term, Role::Accent, meaning, width)),
    );
    lines
}

pub fn keys(screen: Screen, width: u16) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for (title, bindings) in GROUPS {
        lines.push(title.bold().into());
        for binding in bindings {
            lines.extend(entry(screen, &binding.key_names(), Role::Accent, binding.help, width));
        }
        lines.push(Line::default());
    }
    lines
}

fn entry(
    Screen { snapshot, theme, .. }: Screen,
    term: &str,
    role: Role,
    meaning: &str,
    width: u16,
) -> Vec<Line<'static>> {
    const TERM_WIDTH: u16 = 16;
    let mut lines = wrapped(&snapshot.instance.nouns().reword(meaning), width.saturating_sub(TERM_WIDTH));
    for (index, line) in lines.iter_mut().enumerate() {
        line.spans.insert(0, theme.span(role, pad(if index == 0 { term } else { "" }, TERM_WIDTH.into())));
    }
    lines
}
