//! The page of a lesson, under the live view.

use ratatui::prelude::*;

use crate::lesson::{Prediction, Reading};
use crate::tui::keys::Action;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{caption, caption_right, hint, joined, put_at, put_lines, text_frame, wrapped};
use crate::tui::state::Screen;

/// Lines longer than this are hard to read.
const MEASURE: u16 = 120;

/// The rows that the page needs, and never so few that the view jumps from page to page.
pub fn height(reading: &Reading, screen: Rect) -> u16 {
    let width = screen.width - 4;
    let rows_of_choices = choices(Theme::PAPER, reading, width).last().map_or(0, |choice| choice.place.1 + 1);
    let needed = lines(Theme::PAPER, reading, width).len().min(100) as u16 + rows_of_choices + 2;
    needed.max(7).min(screen.height - 2)
}

fn lines(theme: Theme, reading: &Reading, width: u16) -> Vec<Line<'static>> {
    let (page, width) = (reading.page(), width.min(MEASURE));
    let verdict = reading.prediction().map(|verdict| match verdict {
        Prediction::Right(choice) => (Role::Improvement, format!("Right: {choice}.")),
        Prediction::Wrong(choice) => (Role::Stagnation, format!("Not quite. The answer: {choice}.")),
        Prediction::Skipped(choice) => (Role::Accent, format!("The answer: {choice}.")),
    });
    let styled = |(role, text): (Role, String)| {
        wrapped(&text, width).into_iter().map(move |line| line.style(theme.style(role)).bold())
    };
    let mut lines: Vec<_> = verdict.into_iter().flat_map(styled).collect();
    lines.extend(wrapped(&page.text, width));
    if let Some(next) = reading.next_lesson() {
        lines.extend(styled((Role::Accent, format!("Next lesson: {}.", next.title()))));
    }
    lines
}

/// A line of one of a question's choices.
struct ChoiceLine {
    choice: usize,
    line: Line<'static>,
    /// Its column and row under the text.
    place: (u16, u16),
}

/// Short choices share a row.
fn choices(theme: Theme, reading: &Reading, width: u16) -> Vec<ChoiceLine> {
    let (mut laid_out, width) = (Vec::<ChoiceLine>::new(), width.min(MEASURE));
    for (choice, text) in reading.page().question.iter().flat_map(|question| &question.choices).enumerate() {
        let mut parts = wrapped(text, width.saturating_sub(4));
        parts[0].spans.splice(0..0, [theme.badge(Role::Accent, format!(" {} ", choice + 1)), " ".into()]);
        for line in parts.into_iter().take(100) {
            let place =
                laid_out.last().map_or((0, 0), |ChoiceLine { line: last, place: (column, row), .. }| {
                    let beside = column + last.width() as u16 + 3;
                    if beside + line.width() as u16 <= width { (beside, *row) } else { (0, row + 1) }
                });
            laid_out.push(ChoiceLine { choice, line, place });
        }
    }
    laid_out
}

/// Returns where each choice came out.
pub fn draw(screen: Screen, reading: &Reading, area: Rect, buffer: &mut Buffer) -> Vec<(Rect, usize)> {
    let Screen { theme, .. } = screen;
    let (number, pages) = reading.progress();
    let inner = text_frame(theme, &format!("{} ({number}/{pages})", reading.title()), area, buffer);
    let text = lines(theme, reading, inner.width);
    let below_text = text.len().min(100) as u16;
    put_lines(text, inner, buffer);
    let mut places = Vec::new();
    for ChoiceLine { choice, line, place: (column, row) } in choices(theme, reading, inner.width) {
        let place = Rect::new(inner.x + column, inner.y + below_text + row, line.width() as u16, 1);
        places.push((place.intersection(inner), choice));
        put_at(line, inner, (column, below_text + row), buffer);
    }

    let forward = match &reading.page().question {
        Some(question) => theme
            .badge(Role::Accent, format!(" predict: press 1–{} or click ", question.choices.len()))
            .into(),
        None if reading.next_lesson().is_some() => hint(theme, &[Action::NextPage], "next lesson"),
        None => hint(theme, &[Action::NextPage], if number == pages { "finish" } else { "next" }),
    };
    let back = (number > 1).then(|| hint(theme, &[Action::PreviousPage], "back"));
    let hints =
        joined([forward].into_iter().chain(back).chain([hint(theme, &[Action::Dismiss], "leave")]), 2);
    let write = if hints.width() + 4 <= area.width.into() { caption_right } else { caption };
    write(hints, area, area.height.saturating_sub(1), buffer);
    places
}
