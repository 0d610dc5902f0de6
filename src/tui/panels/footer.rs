//! The two bottom lines: what is happening, and the keys that matter now.

use itertools::Itertools;
use ratatui::prelude::*;

use crate::lesson::{Layer, View};
use crate::live::{Adjustment, Goal, Move, Which};
use crate::search::{ALGORITHMS, Family, Milestone, Way};
use crate::text::{grouped, percent, plain};
use crate::tui::keys::Action::{self, Adjust, Cursor, Move as Go};
use crate::tui::look::Role;
use crate::tui::paint::{fit, hint, progress_bar, put, put_lines, wrapped};
use crate::tui::state::{Notice, Screen, Ui};

const WAITING: &str = "Key noted. The solver is still busy; space stops a long iteration.";

/// A decision's sentence that is too long for its row takes that of the hints too, rather than lose its end.
pub fn draw_story_and_hints(
    screen: Screen,
    story: &str,
    own: &[Hint],
    [row, hints]: [Rect; 2],
    buffer: &mut Buffer,
) {
    let area = row.union(hints).inner(Margin::new(1, 0));
    match (interruption(screen), &wrapped(story, area.width)[..]) {
        (None, [first, rest @ ..]) if !rest.is_empty() && screen.snapshot.inside.is_some() => {
            put_lines([first.clone(), rest.iter().join(" ").into()], area, buffer);
        }
        (news, _) => {
            put(news.unwrap_or(Span::raw(story)), area, 0, buffer);
            draw_hints(screen, own, hints, buffer);
        }
    }
}

/// News that takes the place of the story.
fn interruption(Screen { snapshot, ui, theme }: Screen) -> Option<Span<'static>> {
    let notice = ui.notice.as_ref().map(|notice| match notice {
        Notice::Done(text) => theme.span(Role::Accent, plain(text)),
        Notice::Warning(text) => theme.span(Role::Stagnation, plain(text)),
        Notice::Failed(text) => theme.span(Role::Stagnation, format!("Failed: {}", plain(text))),
    });
    let waiting = ui.is_waiting.then(|| theme.span(Role::Change, WAITING));
    notice
        .or(waiting)
        .or(snapshot.goal.map(|goal| theme.span(Role::Change, progress(goal, snapshot.side().family()))))
}

fn progress(goal: Goal, family: &Family) -> String {
    let cancel = Action::Dismiss.key_name();
    let (what, done, all) = match goal {
        Goal::NextReset => {
            return format!("Running to the next {}, if one comes; {cancel} cancels.", family.either_event);
        }
        Goal::Iteration { from, reached, target } => {
            (format!("Going to iteration {}", grouped(target)), reached - from, target - from)
        }
        Goal::Rival { reached, target } => ("A second run is catching up".into(), reached, target),
    };
    let share = done as f64 / all.max(1) as f64;
    format!("{what} {} {}; {cancel} cancels.", progress_bar(share, 16), percent(share))
}

/// Some keys and a word for them, after their importance. At 0 they are left out, and in a narrow
/// window the lowest go first.
pub type Hint<'a> = (u8, &'a [Action], &'a str);

const CURSOR: &[Action] = &[Cursor(0, -1), Cursor(1, 0), Cursor(-1, 0), Cursor(0, 1)];

fn when(condition: bool, importance: u8) -> u8 {
    if condition { importance } else { 0 }
}

pub fn assignment_hints(ui: &Ui) -> Vec<Hint<'static>> {
    vec![
        (when(ui.view == View::Pheromone, 8), CURSOR, "cursor"),
        (when(ui.view == View::Map, 8), &[Action::ToggleLayer(Layer::Best)], "ant/best"),
    ]
}

pub fn tour_hints(ui: &Ui) -> Vec<Hint<'static>> {
    let in_view = |view, importance| when(ui.view == view, importance);
    vec![
        (in_view(View::Pheromone, 8).max(when(ui.map_cursor.is_some(), 9)), CURSOR, "cursor"),
        (in_view(View::Map, 8).max(in_view(View::Overview, 7)), &[Action::ToggleLayer(Layer::Best)], "best"),
        (in_view(View::Map, 8).max(in_view(View::Overview, 3)), &[Action::ToggleLayer(Layer::Ants)], "ants"),
        (in_view(View::Map, 7), &[Action::EditCity], "add/remove city"),
    ]
}

/// `own` are the hints of this problem.
pub fn draw_hints(screen: Screen, own: &[Hint], area: Rect, buffer: &mut Buffer) {
    let Screen { snapshot, ui, theme } = screen;
    let area = area.inner(Margin::new(1, 0));
    // A lesson has taken the story's line, or a box may cover it.
    if let Some(news) = interruption(screen).filter(|_| ui.lesson.is_some() || ui.overlay.is_some()) {
        return put(news, area, 0, buffer);
    }
    let in_view = |view, importance| when(ui.view == view, importance);
    let (config, is_comparing) = (&snapshot.side().config, snapshot.is_comparing());
    let pair =
        ALGORITHMS.iter().filter(|&&other| other == config.algorithm || other == config.algorithm.partner);
    let pair = pair.map(|algorithm| algorithm.label).join("/");
    let arrows = [Way::Up, Way::Down].map(|way| Adjust(Adjustment::Nudge(Which::ByArrows, way)));
    let decisions = [Go(Move::Previous(Milestone::Decision)), Go(Move::Next(Milestone::Decision))];
    let next_event = format!("next {}", snapshot.side().family().either_event);
    let compare = if is_comparing { "one run" } else { "compare" };
    let moving: &[Hint] = &[
        (9, &[Action::TogglePause], if snapshot.playback.paused { "run" } else { "pause" }),
        (5, &[Go(Move::PreviousIteration), Go(Move::NextIteration)], "step"),
        (in_view(View::Steps, 8).max(2), &decisions, "decision"),
        (when(config.ants() > 1, in_view(View::Steps, 8)), &[Go(Move::Next(Milestone::Ant))], "next ant"),
        (in_view(View::Steps, 8), &[Go(Move::Next(Milestone::Phase))], "phase"),
    ];
    let others: &[Hint] = &[
        (in_view(View::Charts, 8).max(in_view(View::Overview, 1)), &[Action::ToggleWindow], "window"),
        (in_view(View::Charts, 8), &[Action::ToggleZoom], "zoom"),
        (when(is_comparing, 7), &[Action::OtherSide], "other side"),
        (6, &[Adjust(Adjustment::SwitchAlgorithm)], &pair),
        (6, &arrows, config.algorithm.by_arrows.label),
        (6, &[Action::Settings], "settings"),
        (4, &[Action::Faster, Action::Slower], "speed"),
        (3, &[Go(Move::NextReset)], &next_event),
        (in_view(View::Runs, 8).max(2), &[Action::ToggleCompare], compare),
        (when(ui.lesson.is_none(), in_view(View::Overview, 7).max(3)), &[Action::ChooseLesson], "lessons"),
        (8, &[Action::NextView], "views"),
        (10, &[Action::Help], "help"),
        (4, &[Action::Quit], "quit"),
    ];
    let relevant = moving.iter().chain(own).chain(others).filter(|&&(importance, ..)| importance > 0);
    let items =
        relevant.map(|&(importance, actions, word)| (importance, hint(theme, actions, word))).collect();
    put(fit(items, 2, area.width), area, 0, buffer);
}
