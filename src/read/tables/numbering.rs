//! Tells numbers that name rows and columns from numbers that are entries.
//!
//! Where the table alone cannot tell, they stay entries here, and `roles::sizes` asks the other table.

use std::ops::Range;

use super::regions::Region;
use crate::read::cells::{CellKind, SheetRow, column_texts, has_void_diagonal, span_of};
use crate::read::{Notices, labels, names};

pub const ARE_ENTRIES: &str =
    "the first row and column are read as entries; if they are names, put a word in the corner";

/// Whether the first of the region's filled `rows` is a header although it holds numbers.
pub fn is_first_row(region: &Region, rows: &[SheetRow], notices: &mut Notices) -> bool {
    match rows {
        [] | [_] => false,
        [first, rest @ ..] if first.cell(region.columns.start).is_entry() => {
            first.span().len() > 1
                && (heads_named_rows(*first, rest, region.columns.start)
                    || heads_bare_rows(region, *first, rest))
        }
        _ => has_names_by_corner(rows, region.columns.clone(), notices),
    }
}

/// `1 2 3` above `1 0 4 18`: the rows have names, and the header has no corner above them.
fn heads_named_rows(first: SheetRow, rest: &[SheetRow], left: usize) -> bool {
    let has_row_names = names::rise(&column_texts(rest, left)) || rest[0].label().is_some();
    let last_width = rest[rest.len() - 1].width();
    let is_even_or_triangle = last_width == rest[0].width() || last_width <= 2;
    lacks_corner(first, rest) && has_row_names && is_even_or_triangle && names::rise(&first.text_list())
}

/// Whether a header is one cell shorter than its rows. A spreadsheet pads it, and then the same names
/// down the side give it away, if the entries or their diagonal lie one column further right.
fn lacks_corner(header: SheetRow, rows: &[SheetRow]) -> bool {
    let Range { start, end } = header.span();
    let is_padded = header.width() > end && rows.len() > 2 && header.text_list() == column_texts(rows, start);
    let is_shifted =
        || span_of(rows).end > end || has_void_diagonal(rows, start + 1) && !has_void_diagonal(rows, start);
    header.width() + 1 == rows[0].width() || is_padded && is_shifted()
}

/// `1 2 3` above `0 4 18`: there is a row for each number, and no row has a name.
fn heads_bare_rows(region: &Region, first: SheetRow, rest: &[SheetRow]) -> bool {
    let (across, columns) = (first.text_list(), &region.columns);
    let may_be_rooms = has_void_diagonal(rest, columns.start) || region.height <= columns.len();
    let are_names = names::count_up(&across) || names::are_rooms(&across) && may_be_rooms;
    first.span() == *columns && are_names && has_row_for_each_column(region)
}

/// Whether as many rows lie under the first as it has cells, counting blank ones if they fit.
fn has_row_for_each_column(region: &Region) -> bool {
    let (left, size) = (region.columns.start, region.columns.len());
    if region.height > size {
        return region.height == size + 1;
    }
    let below: Vec<_> = region.body[1..].iter().copied().filter(|row| row.width() > 0).collect();
    let has_own_diagonal =
        region.height == size && region.filled().zip(left..).all(|(row, own)| row.is_written_void(own));
    // A blank last row may have been left out, but then the 0 of `0, 1, 2` could be the diagonal.
    let has_enough_rows = below.len() >= size || below.len() + 1 == size && !region.body[0].is_void(left);
    // With entries on the diagonal either way, blank cells show that a blank row may be its own.
    let filled: Vec<_> = region.filled().collect();
    let is_sparse = filled.iter().any(|row| row.filled_count() < size);
    let has_blank_row = below.len() >= size && is_sparse && !has_void_diagonal(&filled, left);
    size > 2 && !has_own_diagonal && has_enough_rows && (has_void_diagonal(&below, left) || has_blank_row)
}

/// `,1,2,3` above `1,0,4,18`: the corner is no number, and the two edges that meet in it are names.
fn has_names_by_corner(rows: &[SheetRow], columns: Range<usize>, notices: &mut Notices) -> bool {
    let (first, rest, left) = (rows[0], &rows[1..], columns.start);
    let mut across: Vec<_> = columns.clone().skip(1).map(|column| first.text(column)).collect();
    let mut down = column_texts(rest, left);
    // After the numbering may come sums, under any heading or none.
    for edge in [&mut across, &mut down] {
        let is_numbered = edge.len() > 3 && names::count_up(&edge[..edge.len() - 1]);
        edge.pop_if(|name| labels::is_total(name) || is_numbered && names::number(name).is_none());
    }
    if down.is_empty() || down.contains(&"") || across.is_empty() {
        return false;
    }
    if across.contains(&"") {
        // pandas can add an index column to a table that has one.
        let has_spare_column = across.len() == rest.len() + 1 && across.len() > 3;
        return has_spare_column && names::count_up(&down) && names::count_up(&across[1..]);
    }
    if rest.iter().all(|row| row.cell(left).is_text()) {
        let has_number_for_each_row = across.len() == down.len() && first.entry_count() == across.len();
        // Named rows with a row of sums are one too many as well, but their diagonal starts in the first.
        let starts_diagonal = has_void_diagonal(rows, left + 1) && !has_void_diagonal(rest, left + 1);
        return first.cell(left) == CellKind::Blank || has_number_for_each_row && !starts_diagonal;
    }
    let runs = names::run_from(&across).zip(names::run_from(&down));
    let is_staircase = matches!(runs, Some((1, 0) | (2, 1) | (0, 1) | (1, 2)));
    let are_same = names::are_same_set(&across, &down);
    // A table with a blank or marked diagonal has such a corner too, and if symmetric, equal edges.
    // Its last cell may be a grand total.
    let has_sums = down.len() < rest.len() || across.len() + 1 < columns.len();
    let length =
        rows.len() - usize::from(rows.len() > 3 && !names::count_up(&across) && !names::are_rooms(&across));
    let mut diagonal = rows[..length].iter().zip(columns).map(|(row, own)| row.cell(own));
    if !has_sums && diagonal.all(|cell| matches!(cell, CellKind::Blank | CellKind::Mark)) {
        if are_same && names::are_rooms(&across) {
            notices.push(format!("{}: {ARE_ENTRIES}", first.place()));
        }
        return is_staircase && across.len() > 3;
    }
    let share_a_name = names::places(&across, &down).iter().any(Option::is_some);
    is_staircase || are_same || across.len() > 1 && names::rise(&across) && names::rise(&down) && share_a_name
}

/// Whether the first of these columns names the rows, and is not the entries of a table that lost a row.
pub fn is_first_column(
    region: &Region,
    rows: &[SheetRow],
    columns: Range<usize>,
    header: Option<SheetRow>,
) -> bool {
    let mut down = column_texts(rows, columns.start);
    down.pop_if(|name| name.is_empty() && header.is_some() && rows.len() > 3);
    if down.contains(&"") {
        return false;
    }
    let Some(header) = header else {
        let are_names = rows.len() > 2 && (names::count_up(&down) || names::are_rooms(&down));
        return are_names && columns.len() == rows.len() + 1 && has_void_diagonal(rows, columns.start + 1);
    };
    let has_no_heading = lacks_corner(header, rows) && names::rise(&down);
    let are_headings = down.iter().all(|name| header.texts().any(|heading| heading == *name));
    // The first row of a lower triangle is blank, and its first column may count up by chance.
    let opens_blank_triangle = region.blank_rows_above() > 0
        && rows.iter().zip(columns.start + 1..).all(|(row, own)| row.span().end <= own);
    match header.cell(columns.start) {
        CellKind::Blank => true,
        CellKind::Number | CellKind::Dash => has_no_heading,
        // A word in the corner of a row of numbers.
        _ if header.entry_count() > 0 => header.entry_count() + 2 >= header.span().len(),
        _ if opens_blank_triangle => has_no_heading,
        _ => has_no_heading || columns.len() > rows.len() && (names::count_up(&down) || are_headings),
    }
}
