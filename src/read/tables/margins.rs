//! What stands around the tables and belongs to none: `From`, a legend, the size, an optimum.

use itertools::Itertools;

use super::row_kind::RowKind;
use crate::read::cells::{CellKind, MAX_SIDE, SheetRow, span_of};
use crate::read::{Notices, labels, names};

/// Blanks a `From` or `To` that stands before a row, in a column which the rows around it leave blank.
/// Beside the numbering of the rows, it may be in any language.
pub fn drop_side_titles(rows: &mut [SheetRow]) {
    let filled: Vec<_> = (0..rows.len().min(3 * MAX_SIDE)).filter(|&at| !rows[at].is_blank()).collect();
    for (nth, &at) in filled.iter().enumerate() {
        let (row, column) = (rows[at], rows[at].span().start);
        let around = [nth.wrapping_sub(1), nth + 1].map(|nth| filled.get(nth).map(|&at| rows[at]));
        let is_indented = |other: &SheetRow| {
            other.span().start > column || other.entry_count() == 0 && other.filled_count() == 1
        };
        let beside: Vec<_> = filled[nth..].iter().take(3).map(|&at| rows[at].text(column + 1)).collect();
        if (row.entry_count() > 0 || row.has_hole())
            && around.iter().flatten().all(is_indented)
            && around.iter().flatten().any(|other| other.cell(column + 1) != CellKind::Blank)
            && row.label().is_some_and(|word| labels::says_direction(word) || beside == ["1", "2", "3"])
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

/// Removes the size from above the first table, and with it the file's title, which is no caption.
pub fn take_size(rows: &mut Vec<SheetRow>) -> Option<usize> {
    let first_entries = (0..rows.len())
        .find(|&at| RowKind::of(rows, at) == RowKind::Entries && labelled_size(rows[at]).is_none())?;
    let labelled = (0..first_entries).find_map(|at| Some((at, labelled_size(rows[at])?)));
    let (at, size) = labelled.or_else(|| Some((first_entries, bare_size(rows, first_entries)?)))?;
    rows.drain(..=at);
    Some(size)
}

/// Removes two counts from above the first table, such as of its cities and its rows. Gives the first.
pub fn take_counts(rows: &mut Vec<SheetRow>, notices: &mut Notices) -> Option<usize> {
    let mut filled = (0..rows.len()).filter(|&at| rows[at].entry_count() > 0);
    let first = filled.next()?;
    let last = if rows[first].span() == (0..1) { filled.next()? } else { first };
    let texts = rows[first..=last].iter().flat_map(|row| row.texts());
    let (size, other) = texts.map(|text| names::number(text).filter(|&count| count > 1)).collect_tuple()?;
    let (size, other, top) = (size?, other?, filled.next()?);
    let height = rows[top..].iter().take_while(|row| row.entry_count() > 0).count();
    let place = rows[first].place();
    let opens_triangle = first == last && rows[top].filled_count() == 1 && height > 2;
    if rows[top].filled_count() < 3 && !opens_triangle || rows[last].span().start > 0 {
        if first == last && size == height && [2, size].contains(&other) {
            notices.push(format!("{place}: this is read as a row; if it counts the rows below, remove it"));
        }
        return None;
    }
    (size == other || height > 2 && [size, other].contains(&height)).then(|| {
        notices.push(format!("{place}: {size} and {other} are read as counts of what follows"));
        rows.drain(..=last);
        size
    })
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
