//! Any table that an algorithm offers. Numbers are whole or left out; text is cut short.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use crate::search::{Column, Content, EvidenceTable, Tone, TonedText};
use crate::tui::look::Theme;
use crate::tui::paint::{caption_right, joined, pad, put, put_lines, text_frame, wrapped};
use crate::tui::words::role_of;

const GAP: usize = 2;
/// Between the blocks of a table that goes on to the right.
const BLOCK_GAP: u16 = 3;
/// Text is not cut shorter than this.
const LEAST_TEXT: usize = 6;
/// A title and a note need about this much.
const NOTE_WIDTH: u16 = 46;

pub fn draw(theme: Theme, table: &EvidenceTable, area: Rect, buffer: &mut Buffer) {
    let inner = text_frame(theme, &table.title, area, buffer);
    let note = if table.note.is_empty() { Vec::new() } else { wrapped(&table.note, inner.width.min(100)) };
    let note_rows = if note.is_empty() { 0 } else { note.len() as u16 + 1 };
    let [top, body] = inner.layout(&Layout::vertical([Length(note_rows), Fill(1)]));
    put_lines(note, top, buffer);
    if body.height < 2 || table.rows.is_empty() {
        return;
    }

    let widths = widths(table, body.width.into());
    let width = block_width(&widths);
    let rows_per_block = usize::from(body.height - 1);
    let blocks = usize::from((body.width + BLOCK_GAP) / (width + BLOCK_GAP)).max(1);
    let shown = table.rows.len().min(blocks * rows_per_block);
    let first = table.focus.map_or(0, |focus| (focus + 1).saturating_sub(shown));
    let pitch = if 2 * shown <= rows_per_block { 2 } else { 1 };

    let headings: Vec<_> = table.columns.iter().map(|column| Tone::Quiet.of(&column.heading)).collect();
    let rows: Vec<_> = table.rows.iter().enumerate().skip(first).take(shown).collect();
    for (block, rows) in (0..).zip(rows.chunks(shown.div_ceil(shown.div_ceil(rows_per_block)))) {
        let place = Rect { x: body.x + block * (width + BLOCK_GAP), width, ..body }.intersection(body);
        put(line(theme, table, &widths, &headings), place, 0, buffer);
        for (row, &(index, cells)) in (1..).zip(rows) {
            let line = line(theme, table, &widths, cells);
            put(if table.focus == Some(index) { line.bold() } else { line }, place, row * pitch, buffer);
        }
    }
    if shown < table.rows.len() {
        let text = format!("{shown} of {} rows", table.rows.len());
        caption_right(theme.muted(text), area, area.height - 1, buffer);
    }
}

/// The size of a panel that shows every row and column in one block.
pub fn natural_size(table: &EvidenceTable) -> Size {
    let width = (block_width(&widths(table, u8::MAX.into())) + 4).max(NOTE_WIDTH);
    let note = if table.note.is_empty() { 0 } else { wrapped(&table.note, width - 4).len() + 1 };
    Size::new(width, (table.rows.len() + note + 3).min(u8::MAX.into()) as u16)
}

fn block_width(widths: &[Option<usize>]) -> u16 {
    widths.iter().flatten().map(|width| width + GAP).sum::<usize>().saturating_sub(GAP) as u16
}

/// The width of each column, or `None` for one that is left out.
fn widths(table: &EvidenceTable, room: usize) -> Vec<Option<usize>> {
    let natural = |(index, column): (usize, &Column)| {
        let widest = table.rows.iter().map(|row| row[index].text.width()).max().unwrap_or(0);
        Some(widest.max(column.heading.width())).filter(|&width| width > 0)
    };
    let mut widths: Vec<_> = table.columns.iter().enumerate().map(natural).collect();
    while usize::from(block_width(&widths)) > room {
        let of = |content| (0..widths.len()).filter(move |&index| table.columns[index].content == content);
        let extra = of(Content::Extra).find(|&index| widths[index].is_some());
        let text = of(Content::Text)
            .max_by_key(|&index| widths[index])
            .filter(|&index| widths[index] > Some(LEAST_TEXT));
        match (extra, text, widths.iter().rposition(Option::is_some)) {
            (None, Some(index), _) => widths[index] = widths[index].map(|width| width - 1),
            (Some(index), ..) | (_, _, Some(index)) => widths[index] = None,
            (None, None, None) => break,
        }
    }
    widths
}

fn line(theme: Theme, table: &EvidenceTable, widths: &[Option<usize>], cells: &[TonedText]) -> Line<'static> {
    let cells = cells.iter().zip(&table.columns).zip(widths).filter_map(|((cell, column), &width)| {
        let text = if column.content == Content::Text {
            pad(&cell.text, width?)
        } else {
            format!("{:>1$}", cell.text, width?)
        };
        Some(Line::from(role_of(cell.tone).map_or(Span::raw(text.clone()), |role| theme.span(role, text))))
    });
    joined(cells, GAP)
}
