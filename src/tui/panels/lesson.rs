//! The page of a lesson, under the live view.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Stylize;
use ratatui::text::Line;

use super::footer::hint;
use super::paint::{caption, flow, frame, joined, put_lines, wrapped};
use crate::tui::keys::Action;
use crate::tui::lesson::{Prediction, Reading};
use crate::tui::look::{Role, Theme};
use crate::tui::screen::Screen;

/// Lines longer than this are hard to read.
const MEASURE: u16 = 120;

/// The rows that the page needs, and never so few that the view jumps from page to page.
pub fn height(reading: &Reading, screen: Rect) -> u16 {
    let needed = lines(Theme::PAPER, reading, screen.width - 4).len().min(100) as u16 + 2;
    needed.max(7).min(screen.height - 2)
}

fn lines(theme: Theme, reading: &Reading, width: u16) -> Vec<Line<'static>> {
    let (page, width) = (reading.page(), width.min(MEASURE));
    let verdict = reading.verdict().map(|verdict| match verdict {
        Prediction::Right(choice) => (Role::Improvement, format!("Right: {choice}.")),
        Prediction::Wrong(choice) => (Role::Stagnation, format!("Not quite. The answer: {choice}.")),
        Prediction::Skipped(choice) => (Role::Accent, format!("The answer: {choice}.")),
    });
    let styled = |(role, text): (Role, String)| {
        wrapped(&text, width).into_iter().map(move |line| line.style(theme.style(role)).bold())
    };
    let mut lines: Vec<_> = verdict.into_iter().flat_map(styled).collect();
    lines.extend(wrapped(&page.text, width));

    let mut choices = Vec::new();
    for (number, choice) in (1..).zip(page.question.iter().flat_map(|question| &question.choices)) {
        let mut parts = wrapped(choice, width.saturating_sub(4));
        parts[0].spans.splice(0..0, [theme.badge(Role::Accent, format!(" {number} ")), " ".into()]);
        choices.extend(parts);
    }
    lines.extend(flow(choices, 3, width));
    lines
}

pub fn draw(Screen { theme, .. }: Screen, reading: &Reading, area: Rect, buffer: &mut Buffer) {
    let (number, pages) = reading.progress();
    let inner = frame(theme, &format!("{} ({number}/{pages})", reading.title()), area, buffer)
        .inner(Margin::new(1, 0));
    put_lines(lines(theme, reading, inner.width), inner, buffer);

    let forward = match &reading.page().question {
        Some(question) => {
            theme.badge(Role::Accent, format!(" predict: press 1–{} ", question.choices.len())).into()
        }
        None => hint(theme, &[Action::NextPage], if number == pages { "finish" } else { "next" }),
    };
    let back = (number > 1).then(|| hint(theme, &[Action::PreviousPage], "back"));
    let hints =
        joined([forward].into_iter().chain(back).chain([hint(theme, &[Action::Dismiss], "leave")]), 2);
    caption(hints.right_aligned(), area, area.height.saturating_sub(1), buffer);
}
