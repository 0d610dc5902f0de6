//! Words beside a chart that are no part of it: `From` down its side, or a legend.

use crate::read::cells::{CellKind, MAX_SIDE, SheetRow, span_of};
use crate::read::{Notices, labels};

/// Blanks a `From` or `To` that stands before a row, in a column which the rows around it leave blank.
pub fn drop_side_titles(rows: &mut [SheetRow]) {
    let filled: Vec<_> = (0..rows.len().min(3 * MAX_SIDE)).filter(|&at| !rows[at].is_blank()).collect();
    for (nth, &at) in filled.iter().enumerate() {
        let (row, column) = (rows[at], rows[at].span().start);
        let around = [nth.wrapping_sub(1), nth + 1].map(|nth| filled.get(nth).map(|&at| rows[at]));
        let is_indented = |other: &SheetRow| {
            other.span().start > column || other.entry_count() == 0 && other.filled_count() == 1
        };
        if (row.entry_count() > 0 || row.has_hole())
            && around.iter().flatten().all(is_indented)
            && around.iter().flatten().any(|other| other.cell(column + 1) != CellKind::Blank)
            && row.label().is_some_and(labels::says_direction)
        {
            rows[at] = row.filled_from(column + 1);
        }
    }
}

/// Cuts off the last one or two columns, if a blank one comes before them and each of their rows has a word.
pub fn drop_legend(rows: &mut [SheetRow], notices: &mut Notices) {
    let end = span_of(rows.iter()).end;
    let is_blank = |&column: &usize| rows.iter().all(|row| row.cell(column) == CellKind::Blank);
    let Some(gap) = (end.saturating_sub(3)..end).find(is_blank).filter(|_| end > 2) else { return };
    let is_in_legend = |row: &&SheetRow| row.span().end > gap;
    let has_word = |row: SheetRow| row.entry_count() < row.filled_count();
    // A sparse table with its names on the right looks so too, but would be left with too few columns.
    let is_legend = rows.iter().filter(is_in_legend).all(|row| has_word(row.part(gap..end)))
        && rows.split(|row| !is_in_legend(&row)).all(|run| run.len() <= gap + 1)
        && rows.iter().any(|row| row.part(0..gap).entry_count() > 0);
    if let Some(first) = rows.iter().find(is_in_legend).filter(|_| is_legend) {
        notices.push(format!("{}: the legend is ignored", first.place_of(gap + 1)));
        rows.iter_mut().for_each(|row| *row = row.part(0..gap));
    }
}
