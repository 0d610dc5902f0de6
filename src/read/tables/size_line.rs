//! Numbers that stand alone above or below the tables, and belong to none.

use super::row_kind::RowKind;
use crate::read::cells::{CellKind, SheetRow};
use crate::read::names;

/// Removes the size from above the first table, and with it the file's title, which is no caption.
pub fn take_size(rows: &mut Vec<SheetRow>) -> Option<usize> {
    let first_entries = (0..rows.len())
        .find(|&at| RowKind::of(rows, at) == RowKind::Entries && labelled_size(rows[at]).is_none())?;
    let labelled = (0..first_entries).find_map(|at| Some((at, labelled_size(rows[at])?)));
    let (at, size) = labelled.or_else(|| Some((first_entries, bare_size(rows, first_entries)?)))?;
    rows.drain(..=at);
    Some(size)
}

/// `n = 6`, `Size: 6`. A row called `N` is no such thing.
fn labelled_size(row: SheetRow) -> Option<usize> {
    let text: String = row.texts().take(4).collect();
    let (label, number) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    let word = label.trim_end_matches([' ', '=', ':']);
    let is_label = ["n", "size", "dimension"].iter().any(|known| names::same(known, word)) && label != "N";
    names::number(number.trim_end_matches(';')).filter(|_| is_label && !row.has_hole())
}

fn bare_size(rows: &[SheetRow], at: usize) -> Option<usize> {
    let size = names::number(rows[at].text(0)).filter(|&size| size > 0 && rows[at].span() == (0..1))?;
    let mut below = rows[at + 1..].iter().filter(|row| !row.is_blank());
    let (next, after_next) = (below.next()?, below.next()?);
    // The first row of a lower triangle stands alone too, and so may the second row of a sparse table.
    let may_have_two_columns =
        after_next.span() == (0..2) && (size == 2 && next.is_void(0) || after_next.width() == 2);
    let opens_triangle = next.span() == (0..2) && next.label().is_none() && !may_have_two_columns;
    let follows_blank_cells = at > 0 && rows[at - 1].is_blank() && rows[at - 1].width() > 1;
    let heads_column = rows[at].width() > 1 && rows[at + 1].span() == (0..1);
    let opens_table = next.entry_count() == 0
        || next.cell(0) != CellKind::Blank && (next.label().is_some() || next.is_void(0));
    (!opens_triangle && (opens_table || !follows_blank_cells && !heads_column)).then_some(size)
}

/// Removes a number that stands alone under the last table, as an optimum does.
pub fn take_last_number<'a>(rows: &mut Vec<SheetRow<'a>>) -> Option<SheetRow<'a>> {
    let mut upwards = rows.iter().enumerate().rev().filter(|(_, row)| !row.is_blank());
    let (at, last) = upwards.find(|(_, row)| row.entry_count() > 0)?;
    let (_, above) = upwards.find(|(_, row)| row.entry_count() > 0)?;
    let (_, further_above) = upwards.next().filter(|(_, row)| row.entry_count() > 0)?;
    let is_alone = last.width() == 1 && last.cell(0) == CellKind::Number;
    (is_alone && above.width() > 1 && above.width() == further_above.width()).then(|| rows.remove(at))
}
