//! Inside an iteration: the steps, a sentence, the evidence, the ants and the heatmap.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Margin, Rect, Size, Spacing};
use ratatui::style::Stylize;
use ratatui::text::Line;

use crate::text::{capitalised, grouped};
use crate::tui::look::Role;
use crate::tui::paint::{caption, frame, put_lines, wrapped};
use crate::tui::panels::heatmap::Heatmap;
use crate::tui::panels::{evidence, steps, table};
use crate::tui::state::{Geometry, Screen};
use crate::tui::words::place_in_words;

/// With fewer rows than this under the sentence, the ants are shown only when they are the evidence.
const ROWS_FOR_ANTS: u16 = 26;

pub fn draw(screen @ Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let moment = &snapshot.side().moment;
    let sentence = wrapped(&capitalised(&moment.sentence), area.width - 4);
    let gap = u16::from(area.height >= 26);
    let rows = [Constraint::Length(4 + gap + sentence.len().clamp(2, 5) as u16), Constraint::Fill(1)];
    let [top, bottom] = area.layout(&Layout::vertical(rows).spacing(Spacing::Overlap(1)));

    let title = match moment.step() {
        Some(_) => format!("Inside iteration {}", grouped(snapshot.iteration())),
        None => format!("Before iteration {}", grouped(snapshot.iteration() + 1)),
    };
    let inner = frame(theme, &title, top, buffer);
    if let Some(place) = snapshot.inside.map(place_in_words) {
        caption(Line::from(theme.span(Role::Muted, place)).right_aligned(), top, 0, buffer);
    }
    let [strip, text] = inner.layout(&Layout::vertical([Constraint::Length(2 + gap), Constraint::Fill(1)]));
    steps::draw(screen, strip, buffer);
    put_lines(sentence.into_iter().map(Stylize::bold), text.inner(Margin::new(1, 0)), buffer);

    // The evidence keeps the width that a table of ants, or two blocks of chances, need.
    let heatmap = Heatmap::of_decision(screen);
    let widest = if heatmap.scene.weighting.is_some() {
        area.width.saturating_sub(52).max(area.width / 3)
    } else {
        area.width
    };
    let most = Size::new(widest.min(area.width / 2), bottom.height);
    let width = heatmap.snug_panel(heatmap.fit_panel(most).0, most).width;
    let [left, right] = bottom.layout(
        &Layout::horizontal([Constraint::Fill(1), Constraint::Length(width)]).spacing(Spacing::Overlap(1)),
    );
    match moment.ants.as_ref().filter(|_| left.height >= ROWS_FOR_ANTS) {
        Some(ants) => {
            let rows = [
                Constraint::Fill(1),
                Constraint::Length((ants.rows.len() as u16 + 3).min(left.height * 2 / 5)),
            ];
            let [upper, lower] = left.layout(&Layout::vertical(rows).spacing(Spacing::Overlap(1)));
            evidence::draw(screen, upper, buffer);
            table::draw(theme, ants, lower, buffer);
        }
        None => evidence::draw(screen, left, buffer),
    }
    Geometry { heatmap: Some(heatmap.draw_panel("Pheromone", right, buffer)), ..Geometry::default() }
}
