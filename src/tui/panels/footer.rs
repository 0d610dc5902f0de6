//! The two bottom lines: what is happening, and the keys that matter now.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use super::paint::{clip, fit, put};
use crate::live::{Adjustment, Goal, Move, Snapshot};
use crate::text::grouped;
use crate::tui::keys::Action;
use crate::tui::look::{Role, Theme};
use crate::tui::screen::Screen;
use crate::tui::state::{Notice, View};
use crate::tui::{views, words};

pub fn draw_story(screen: Screen, area: Rect, buffer: &mut Buffer) {
    let area = area.inner(Margin::new(1, 0));
    let story = || Span::raw(clip(&views::story(screen), area.width.into()));
    put(interruption(screen).unwrap_or_else(story), area, 0, buffer);
}

/// News that takes the place of the story.
fn interruption(Screen { snapshot, ui, theme }: Screen) -> Option<Span<'static>> {
    let notice = ui.notice.as_ref().map(|notice| match notice {
        Notice::Done(text) => theme.span(Role::Accent, crate::text::plain(text)),
        Notice::Failed(text) => theme.span(Role::Stagnation, format!("Failed: {}", crate::text::plain(text))),
    });
    notice.or(snapshot.goal.map(|goal| theme.span(Role::Change, progress(snapshot, goal))))
}

fn progress(snapshot: &Snapshot, goal: Goal) -> String {
    let cancel = Action::Dismiss.key_name();
    match goal {
        Goal::NextReset => format!("Running to the next reset; {cancel} cancels."),
        Goal::Iteration { from, target } => {
            let done = (snapshot.completed() - from) as f64 / (target - from).max(1) as f64;
            let bar: String =
                (0..16).map(|step| if f64::from(step) < 16.0 * done { '█' } else { '░' }).collect();
            format!(
                "Going to iteration {} {bar} {}; {cancel} cancels.",
                grouped(target),
                words::percent(done)
            )
        }
    }
}

/// `←→ step`: the keys of some actions, and a word for them.
pub fn hint(theme: Theme, actions: &[Action], word: &str) -> Line<'static> {
    let keys: String = actions.iter().map(|action| action.key_name()).collect();
    Line::from(vec![theme.span(Role::Accent, keys), theme.span(Role::Muted, format!(" {word}"))])
}

pub fn draw_hints(screen @ Screen { snapshot, ui, theme }: Screen, area: Rect, buffer: &mut Buffer) {
    use Action::{Adjust, Cursor, Move as Go};

    let area = area.inner(Margin::new(1, 0));
    // A lesson has taken the story's line.
    if let Some(news) = interruption(screen).filter(|_| ui.lesson.is_some()) {
        return put(news, area, 0, buffer);
    }
    let in_view = |view, importance| if ui.view == view { importance } else { 0 };
    let is_comparing = snapshot.sides.len() > 1;
    let hints: [(u8, &[Action], &str); 18] = [
        (9, &[Action::TogglePause], if snapshot.playback.paused { "run" } else { "pause" }),
        (7, &[Go(Move::PreviousIteration), Go(Move::NextIteration)], "step"),
        (in_view(View::Steps, 8).max(2), &[Go(Move::PreviousDecision), Go(Move::NextDecision)], "decision"),
        (in_view(View::Steps, 8), &[Go(Move::NextPhase)], "phase"),
        (in_view(View::Pheromone, 8), &[Cursor(0, -1), Cursor(1, 0), Cursor(-1, 0), Cursor(0, 1)], "cursor"),
        (in_view(View::Map, 8), &[Action::ToggleMapSubject], "ant/best"),
        (in_view(View::Charts, 8).max(in_view(View::Overview, 1)), &[Action::ToggleWindow], "window"),
        (in_view(View::Charts, 8), &[Action::ToggleZoom], "zoom"),
        (if is_comparing { 8 } else { 0 }, &[Action::OtherSide], "other side"),
        (6, &[Adjust(Adjustment::SwitchAlgorithm)], "FANT/PFANT"),
        (6, &[Adjust(Adjustment::RaiseR), Adjust(Adjustment::LowerR)], "R"),
        (5, &[Action::Faster, Action::Slower], "speed"),
        (4, &[Go(Move::NextReset)], "next reset"),
        (2, &[Action::ToggleCompare], if is_comparing { "one run" } else { "compare" }),
        (3, &[Action::ChooseLesson], "lessons"),
        (8, &[Action::NextView], "view"),
        (10, &[Action::Help], "help"),
        (5, &[Action::Quit], "quit"),
    ];
    let relevant = hints.into_iter().filter(|&(importance, ..)| importance > 0);
    let items =
        relevant.map(|(importance, actions, word)| (importance, hint(theme, actions, word))).collect();
    put(fit(items, 2, area.width), area, 0, buffer);
}
