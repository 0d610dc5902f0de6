//! Inside an iteration: the steps, a sentence, the evidence, the ants, and the heatmap or the map.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Spacing;
use ratatui::prelude::*;

use crate::search::Evidence;
use crate::text::{capitalised, grouped};
use crate::tui::paint::{caption_right, frame, put_lines, wrapped};
use crate::tui::panels::heatmap::Heatmap;
use crate::tui::panels::{charts, evidence, steps, table, trails};
use crate::tui::state::{Geometry, Screen};
use crate::tui::words::place_in_words;

/// With fewer rows than this under the sentence, the ants are shown only when they are the evidence.
const ROWS_FOR_ANTS: u16 = 26;
/// If a table leaves this much room, the charts show what led here.
const CHARTS: Size = Size::new(42, 16);

pub fn draw(screen @ Screen { snapshot, ui, theme }: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let commentary = &snapshot.side().commentary;
    let sentence = wrapped(&capitalised(&commentary.sentence), area.width - 4);
    let gap = u16::from(area.height >= 26);
    let rows = [Length(4 + gap + sentence.len().clamp(2, 5) as u16), Fill(1)];
    let [top, bottom] = area.layout(&Layout::vertical(rows).spacing(Spacing::Overlap(1)));

    let title = match commentary.step() {
        Some(_) => format!("Inside iteration {}", grouped(snapshot.iteration())),
        None => format!("Before iteration {}", grouped(snapshot.iteration() + 1)),
    };
    let inner = frame(theme, &title, top, buffer);
    if let Some(place) = snapshot.inside.map(place_in_words) {
        caption_right(theme.muted(place), top, 0, buffer);
    }
    let [strip, text] = inner.layout(&Layout::vertical([Length(2 + gap), Fill(1)]));
    steps::draw(screen, strip, buffer);
    put_lines(sentence.into_iter().map(Stylize::bold), text.inner(Margin::new(1, 0)), buffer);

    // The evidence keeps the width that a table of ants, or two blocks of chances, need.
    let heatmap = Heatmap::of_decision(screen);
    let widest = if snapshot.side().family().lists_ants {
        area.width.saturating_sub(52).max(area.width / 3)
    } else {
        area.width
    };
    let most = Size::new(widest.min(area.width / 2), bottom.height);
    let for_map = Size { width: (area.width / 2).max(area.width.saturating_sub(64)), ..most };
    let width = match ui.city_map(&snapshot.instance) {
        Some(map) => trails::snug_width(map, for_map),
        None => heatmap.snug_in(most).width,
    };
    let [left, right] =
        bottom.layout(&Layout::horizontal([Fill(1), Length(width)]).spacing(Spacing::Overlap(1)));
    let split = |layout: Layout| left.layout::<2>(&layout.spacing(Spacing::Overlap(1)));
    let mut timeline = None;
    match (&commentary.ants, &commentary.evidence) {
        (Some(ants), _) if left.height >= ROWS_FOR_ANTS => {
            let rows = table::natural_size(ants).height.min(left.height * 2 / 5);
            let [upper, lower] = split(Layout::vertical([Fill(1), Length(rows)]));
            evidence::draw(screen, upper, buffer);
            table::draw(theme, ants, lower, buffer);
        }
        // The list of swaps grows, and must not push the charts about.
        (_, Evidence::Table(table))
            if snapshot.side().scene.last_change.is_none() && left.height >= ROWS_FOR_ANTS =>
        {
            let size = table::natural_size(table);
            let [own, spare] = if size.height + CHARTS.height <= left.height {
                split(Layout::vertical([Length(size.height), Fill(1)]))
            } else if size.width + CHARTS.width <= left.width && size.height <= left.height {
                split(Layout::horizontal([Length(size.width), Fill(1)]))
            } else {
                [left, Rect::ZERO]
            };
            evidence::draw(screen, own, buffer);
            timeline = (!spare.is_empty()).then(|| charts::draw(screen, spare, buffer));
        }
        _ => evidence::draw(screen, left, buffer),
    }
    if let Some(map) = trails::draw(screen, snapshot.focus, right, buffer) {
        return Geometry { maps: vec![map], timeline, ..Geometry::default() };
    }
    Geometry { heatmap: heatmap.draw_panel("Pheromone", right, buffer), timeline, ..Geometry::default() }
}
