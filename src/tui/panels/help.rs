//! The help: what is on the screen, for someone new to ant colonies, and every key.

use ratatui::style::Stylize;
use ratatui::text::Line;

use super::paint::{pad, wrapped};
use crate::tui::keys::{Action, GROUPS};
use crate::tui::look::{Role, Theme};

const IDEA: &str = "The task is to put n facilities on n locations so that those with much traffic between them are \
    close. An artificial ant builds one solution after another, drawing each placement by lot. Placements that did \
    well earn pheromone, which improves their odds. When the ant has nothing left to learn, the pheromone is reset.";

const TERMS: [(&str, Role, &str); 17] = [
    ("cost", Role::Accent, "flow × distance, summed over all pairs of facilities"),
    (
        "iteration",
        Role::Accent,
        "the ant builds a solution, swaps improve it (local search), and pheromone is laid",
    ),
    ("current", Role::Ant, "the cost of this iteration's solution"),
    ("iteration-best", Role::Best, "the best solution of the whole run so far"),
    ("gap", Role::Accent, "how far it lies above the best cost that anyone knows"),
    (
        "τ (tau)",
        Role::Share,
        "the pheromone on one placement. The heatmap has a row for each facility and a column for each location",
    ),
    (
        "[] ><",
        Role::Accent,
        "in the heatmap, the iteration-best's cells, and the ant's where it differs. Its legend shows the marks in use",
    ),
    ("R", Role::Accent, "what the iteration-best's cells gain in each iteration. More R, faster convergence"),
    ("r", Role::Accent, "what the ant's own cells gain, and the level that a reset leaves"),
    ("▲ improvement", Role::Improvement, "a new iteration-best: r starts again and τ is reset"),
    ("▼ stagnation", Role::Stagnation, "the ant rebuilt the iteration-best: r rises and τ is reset"),
    ("◆ change", Role::Change, "you changed the algorithm or R"),
    ("the sawtooth", Role::Share, "the share of all τ on the iteration-best. It climbs until a reset"),
    ("ghost", Role::Ghost, "after a change in the past, the best cost as it went without it"),
    ("FANT", Role::Accent, "Taillard's Fast Ant System"),
    ("PFANT", Role::Accent, "a variant that first tries its draws as swaps in the last solution (screening)"),
    ("seed", Role::Accent, "starts the random numbers: the same seed gives the same run"),
];

pub fn idea(theme: Theme, width: u16) -> Vec<Line<'static>> {
    let mut lines = vec![Line::from("The idea".bold())];
    lines.extend(wrapped(IDEA, width));
    let lessons = format!("New to this? Press {} for a five-minute lesson.", Action::ChooseLesson.key_name());
    lines.extend([theme.span(Role::Accent, lessons).into(), Line::default()]);
    lines
}

pub fn terms(theme: Theme, width: u16) -> Vec<Line<'static>> {
    let mut lines = vec![Line::from("On the screen".bold())];
    lines.extend(TERMS.iter().flat_map(|&(term, role, meaning)| entry(theme, term, role, meaning, width)));
    lines
}

pub fn keys(theme: Theme, width: u16) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for (title, bindings) in GROUPS {
        lines.push(title.bold().into());
        lines.extend(
            bindings
                .iter()
                .flat_map(|binding| entry(theme, &binding.key_names(), Role::Accent, binding.help, width)),
        );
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
