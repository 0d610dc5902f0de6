//! Inside an iteration: the five steps, a sentence, the evidence, and the heatmap.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Margin, Rect, Size, Spacing};
use ratatui::style::Stylize;
use ratatui::text::Line;

use crate::tui::look::Role;
use crate::tui::panels::choice::draw_of;
use crate::tui::panels::heatmap::{Heatmap, Marks};
use crate::tui::panels::paint::{caption, frame, put_lines, wrapped};
use crate::tui::panels::{decision, five_steps};
use crate::tui::screen::{Geometry, Screen};
use crate::tui::words;

pub fn draw(screen @ Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let sentence = wrapped(&words::decision(snapshot), area.width - 4);
    let gap = u16::from(area.height >= 26);
    let rows = [Constraint::Length(4 + gap + sentence.len().clamp(2, 5) as u16), Constraint::Fill(1)];
    let [top, bottom] = area.layout(&Layout::vertical(rows).spacing(Spacing::Overlap(1)));

    let inner = frame(theme, &format!("Inside iteration {}", snapshot.iteration().max(1)), top, buffer);
    if let Some(inside) = &snapshot.inside {
        let place = format!("decision {} of {}", inside.so_far().len(), inside.decisions_in_all());
        caption(Line::from(theme.span(Role::Muted, place)).right_aligned(), top, 0, buffer);
    }
    let [steps, text] = inner.layout(&Layout::vertical([Constraint::Length(2 + gap), Constraint::Fill(1)]));
    five_steps::draw(screen, steps, buffer);
    put_lines(sentence.into_iter().map(Stylize::bold), text.inner(Margin::new(1, 0)), buffer);

    let heatmap = heatmap(screen);
    let most = Size::new(area.width / 2, bottom.height);
    let width = heatmap.snug_panel(heatmap.fit_panel(most).0, most).width;
    let columns = [Constraint::Fill(1), Constraint::Length(width)];
    let [left, right] = bottom.layout(&Layout::horizontal(columns).spacing(Spacing::Overlap(1)));
    decision::draw(screen, left, buffer);
    Geometry { heatmap: Some(heatmap.draw_panel("Pheromone", right, buffer)), ..Geometry::default() }
}

fn heatmap(screen @ Screen { snapshot, .. }: Screen) -> Heatmap {
    let (side, plain) = (snapshot.side(), Heatmap::of(screen, snapshot.focus));
    match &snapshot.inside {
        Some(inside) => Heatmap {
            pointer: draw_of(inside.decision()).map(|draw| (draw.facility, draw.location)),
            ..plain
        },
        None if plain.marks == Marks::Solutions => {
            Heatmap { marks: Marks::Deposits { r: side.scene.r, best: side.last_best_deposit() }, ..plain }
        }
        None => plain,
    }
}
