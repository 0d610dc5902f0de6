//! Boxes on top of the view: the help, the settings, the two lists to choose from, and the go-to prompt.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;
use ratatui::widgets::Clear;

use super::{help, settings};
use crate::lesson::{BuiltIn, COURSE};
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{caption_right, frame, pad, put, put_lines};
use crate::tui::state::Overlay;
use crate::tui::state::Screen;
use crate::tui::words::SIDES;

/// Returns how many lines of the help did not fit.
pub fn draw(screen: Screen, overlay: &Overlay, area: Rect, buffer: &mut Buffer) -> usize {
    let Screen { snapshot, theme, .. } = screen;
    match overlay {
        Overlay::Help { scroll } => return draw_help(screen, *scroll, area, buffer),
        Overlay::Instances { choices, selected } => {
            let rows = choices.iter().map(|choice| {
                format!("{:<12} n {:<4} {}", choice.instance.name(), choice.instance.size(), choice.about)
            });
            draw_list(theme, "Built-in instances", rows.collect(), *selected, area, buffer);
        }
        Overlay::Lessons { selected } => {
            let rows = COURSE.map(BuiltIn::listed).into();
            draw_list(theme, "Lessons, in the order to take them", rows, *selected, area, buffer);
        }
        Overlay::Settings(state) => {
            let width = (area.width - 4).min(96);
            let (lines, selected_ends) = settings::lines(screen, state, width);
            let title = if snapshot.is_comparing() {
                format!("Settings of side {}", SIDES[snapshot.focus].0)
            } else {
                "Settings".into()
            };
            let hint = if width >= 68 {
                "↑↓ choose, ←→ change or type and enter, del default, esc closes"
            } else {
                "↑↓ choose, ←→ change, esc closes"
            };
            let inner = open_box(theme, &title, hint, (width, lines.len() as u16), area, buffer);
            let scrolled_away = selected_ends.saturating_sub(inner.height.into());
            put_lines(lines.into_iter().skip(scrolled_away), inner, buffer);
        }
        Overlay::GoTo { digits } => {
            let inner = open_box(theme, "Go to iteration", "enter goes, esc closes", (32, 1), area, buffer);
            put(Line::from(vec![digits.clone().bold(), theme.span(Role::Accent, "█")]), inner, 0, buffer);
        }
    }
    0
}

/// Clears a box for contents of this size in the middle of `area`, and returns the room in it.
fn open_box(
    theme: Theme,
    title: &str,
    hint: &str,
    (width, height): (u16, u16),
    area: Rect,
    buffer: &mut Buffer,
) -> Rect {
    let place = area.centered(Length(width + 4), Length(height + 2));
    // One more column each side, so that no wide character is cut in half.
    Clear.render(place.outer(Margin::new(1, 0)).intersection(area), buffer);
    let inner = frame(theme, title, place, buffer);
    caption_right(theme.span(Role::Accent, hint), place, place.height.saturating_sub(1), buffer);
    inner.inner(Margin::new(1, 0))
}

fn draw_list(theme: Theme, title: &str, rows: Vec<String>, selected: usize, area: Rect, buffer: &mut Buffer) {
    let width = rows.iter().map(|row| row.len() + 2).max().unwrap_or(0).max(40);
    let hint = "↑↓ choose, enter opens, esc closes";
    let inner = open_box(theme, title, hint, (width as u16, rows.len() as u16), area, buffer);
    let lines = rows.iter().enumerate().map(|(index, row)| {
        let padded = |pointer| pad(&format!("{pointer} {row}"), inner.width.into());
        if index == selected { theme.badge(Role::Accent, padded('►')).into() } else { padded(' ').into() }
    });
    put_lines(lines.skip((selected + 1).saturating_sub(inner.height.into())), inner, buffer);
}

fn draw_help(screen @ Screen { theme, .. }: Screen, scroll: usize, area: Rect, buffer: &mut Buffer) -> usize {
    const KEYS_WIDTH: u16 = 56;
    let width = area.width.min(144) - 4;
    let side_by_side = width >= 2 * KEYS_WIDTH;
    let columns = if side_by_side {
        let left = width - KEYS_WIDTH - 3;
        vec![[help::idea(screen, left), help::terms(screen, left)].concat(), help::keys(screen, KEYS_WIDTH)]
    } else {
        vec![[help::idea(screen, width), help::keys(screen, width), help::terms(screen, width)].concat()]
    };
    let height = columns.iter().map(Vec::len).max().unwrap_or(0);
    let overflow = (height + 2).saturating_sub(area.height.into());
    let hint = match (scroll < overflow, side_by_side) {
        (true, false) if width < 56 => "↓ for more, esc closes",
        (true, false) => "↓ or space for more keys and the symbols, esc closes",
        (true, true) => "↓ or space for more, esc closes",
        (false, _) => "esc closes",
    };
    let inner = open_box(theme, "Help", hint, (width, height as u16), area, buffer);
    let widths = [Fill(1), Length(KEYS_WIDTH)];
    for (lines, &place) in
        columns.iter().zip(Layout::horizontal(&widths[..columns.len()]).split(inner).iter())
    {
        put_lines(lines.iter().skip(scroll.min(overflow)).cloned(), place, buffer);
    }
    overflow
}
