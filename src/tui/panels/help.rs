//! The help: what is on the screen, for someone new to ant colonies, and every key.

use ratatui::prelude::*;

use crate::problem::Text::{self, Built, Fixed};
use crate::problem::Topic;
use crate::tui::keys::{Action, GROUPS};
use crate::tui::look::Role;
use crate::tui::paint::{pad, wrapped};
use crate::tui::state::Screen;

/// What every algorithm and every problem has. Each adds its own.
#[rustfmt::skip]
const TERMS: [(&str, Role, Text); 9] = [
    ("iteration", Role::Accent, Built(|words| format!("each ant builds a {}, local search improves it, and pheromone is laid", words.solution))),
    ("best so far", Role::Best, Built(|words| format!("the best {} of the whole run", words.solution))),
    ("iteration-best", Role::Best, Fixed("beware: FANT and PFANT mean the best so far, and textbooks the best ant of one iteration")),
    ("gap", Role::Accent, Built(|words| format!("how far the best so far lies above the best {} that anyone knows", words.cost))),
    ("▲ ▼", Role::Improvement, Fixed("an improvement of the best so far; a reset against stagnation")),
    ("◆", Role::Change, Fixed("you changed the algorithm or a parameter")),
    ("≠", Role::Change, Fixed("a setting in which two runs differ")),
    ("ghost", Role::Ghost, Built(|words| format!("after a change in the past, the best {} as it went without it", words.cost))),
    ("seed", Role::Accent, Fixed("starts the random numbers: the same seed gives the same run")),
];

pub fn idea(Screen { snapshot, theme, .. }: Screen, width: u16) -> Vec<Line<'static>> {
    let (words, mut lines) = (snapshot.instance.words(), vec![Line::from("The idea".bold())]);
    lines
        .extend(wrapped(&format!("{} {}", words.task, snapshot.side().family().idea.in_words(words)), width));
    let lessons = format!("New to this? Press {} for a five-minute lesson.", Action::ChooseLesson.key_name());
    lines.extend([theme.span(Role::Accent, lessons).into(), Line::default()]);
    lines
}

pub fn terms(screen @ Screen { snapshot, .. }: Screen, width: u16) -> Vec<Line<'static>> {
    let own = snapshot.instance.words().terms.iter();
    let terms = own.map(|&(term, topic, meaning)| (term, role(topic), Fixed(meaning))).chain(TERMS);
    let family = snapshot.side().family();
    let mut lines = vec![Line::from("On the screen".bold())];
    lines.extend(terms.flat_map(|(term, role, meaning)| entry(screen, term, role, meaning, width)));
    lines.extend([Line::default(), format!("Under {}", family.name).bold().into()]);
    lines.extend(
        family.terms.iter().flat_map(|&(term, meaning)| entry(screen, term, Role::Accent, meaning, width)),
    );
    lines
}

fn role(topic: Topic) -> Role {
    match topic {
        Topic::Idea => Role::Accent,
        Topic::Pheromone => Role::Share,
        Topic::BestSoFar => Role::Best,
        Topic::Ant => Role::Ant,
        Topic::Map => Role::Stagnation,
    }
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

fn entry(screen: Screen, term: &str, role: Role, meaning: Text, width: u16) -> Vec<Line<'static>> {
    const TERM_WIDTH: u16 = 16;
    let Screen { snapshot, theme, .. } = screen;
    let mut lines = wrapped(&meaning.in_words(snapshot.instance.words()), width.saturating_sub(TERM_WIDTH));
    for (index, line) in lines.iter_mut().enumerate() {
        line.spans.insert(0, theme.span(role, pad(if index == 0 { term } else { "" }, TERM_WIDTH.into())));
    }
    lines
}
