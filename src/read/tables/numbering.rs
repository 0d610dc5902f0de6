//! Tells numbers that name rows and columns from numbers that are entries.
//!
//! Where the table alone cannot tell, they stay entries here, and `roles::sizes` asks the other table.

use std::ops::Range;

use super::regions::Region;
use crate::read::cells::{Cell, SheetRow, column_texts};
use crate::read::{Notices, labels, names};

/// Whether the first of the region's filled `rows` is a header although it holds numbers.
pub fn is_first_row(region: &Region, rows: &[SheetRow], notices: &mut Notices) -> bool {
    let [first, rest @ ..] = rows else { return false };
    let columns = region.columns.clone();
    let mut down = column_texts(rest, columns.start);
    if rest.is_empty() {
        return false;
    }
    if first.cell(columns.start).is_entry() {
        let across: Vec<_> = first.texts().collect();
        let has_row_names = rises(&down) || rest[0].label().is_some();
        let last_width = rest[rest.len() - 1].width();
        let is_even_or_triangle = last_width == rest[0].width() || last_width <= 2;
        let lacks_corner =
            first.width() + 1 == rest[0].width() && has_row_names && rises(&across) && is_even_or_triangle;
        let has_diagonal = rest.iter().zip(columns.clone()).all(|(row, column)| row.is_void(column));
        let are_numbers = names::count_up(&across)
            || are_room_numbers(&across) && (has_diagonal || region.height <= columns.len());
        let has_no_row_names = first.span() == columns && are_numbers && has_row_for_each_column(region);
        return across.len() > 1 && (lacks_corner || has_no_row_names);
    }
    let mut across: Vec<_> = columns.clone().skip(1).map(|column| first.text(column)).collect();
    across.pop_if(|name| labels::is_total(name));
    down.pop_if(|name| labels::is_total(name));
    if down.is_empty() || down.contains(&"") || across.is_empty() {
        return false;
    }
    if across.contains(&"") {
        // pandas can add an index column to a table that has one.
        return across.len() == rest.len() + 1
            && across.len() > 3
            && names::count_up(&down)
            && names::count_up(&across[1..]);
    }
    let corner = first.cell(columns.start);
    if rest.iter().all(|row| row.cell(columns.start).is_text()) {
        return corner == Cell::Blank || across.len() == down.len() && first.entry_count() == across.len();
    }
    let runs = names::run_from(&across).zip(names::run_from(&down));
    let is_staircase = matches!(runs, Some((1, 0) | (2, 1) | (0, 1) | (1, 2)));
    let are_same = names::are_same_set(&across, &down);
    // A table with a blank or marked diagonal has such a corner too, and if symmetric, equal edges.
    let has_diagonal =
        rows.iter().zip(columns).all(|(row, column)| matches!(row.cell(column), Cell::Blank | Cell::Mark));
    if has_diagonal {
        if are_same && are_room_numbers(&across) {
            notices.push(format!("{}: {ARE_ENTRIES}", first.place()));
        }
        return is_staircase && across.len() > 3;
    }
    let share_a_name = names::places(&across, &down).iter().any(Option::is_some);
    is_staircase || are_same || across.len() > 1 && rises(&across) && rises(&down) && share_a_name
}

pub const ARE_ENTRIES: &str =
    "the first row and column are read as entries; if they are names, put a word in the corner";

/// Whether as many rows lie under the first as it has cells, counting blank ones if they fit.
fn has_row_for_each_column(region: &Region) -> bool {
    let (columns, size) = (region.columns.clone(), region.columns.len());
    if region.height > size {
        return region.height == size + 1;
    }
    let below: Vec<_> = region.body[1..].iter().filter(|row| row.width() > 0).collect();
    let is_written =
        |(row, column): (SheetRow, usize)| row.cell(column) != Cell::Blank && row.is_void(column);
    let has_own_diagonal = region.height == size && region.filled().zip(columns.clone()).all(is_written);
    let has_diagonal_below = below.iter().zip(columns.clone()).all(|(row, column)| row.is_void(column));
    // A blank last row may have been left out, but then the 0 of `0, 1, 2` could be the diagonal.
    let has_enough_rows =
        below.len() >= size || below.len() + 1 == size && !region.body[0].is_void(columns.start);
    size > 2 && !has_own_diagonal && has_diagonal_below && has_enough_rows
}

/// Whether the first of these columns names the rows, and is not the entries of a table that lost a row.
pub fn is_first_column(rows: &[SheetRow], columns: Range<usize>, header: Option<SheetRow>) -> bool {
    let down = column_texts(rows, columns.start);
    if down.contains(&"") {
        return false;
    }
    let Some(header) = header else {
        let has_diagonal = rows.iter().zip(columns.start + 1..).all(|(row, column)| row.is_void(column));
        let are_numbers = names::count_up(&down) || are_room_numbers(&down);
        return columns.len() == rows.len() + 1 && rows.len() > 2 && are_numbers && has_diagonal;
    };
    let lacks_corner = header.width() + 1 == rows[0].width() && rises(&down);
    let are_headings = down.iter().all(|name| header.texts().any(|heading| heading == *name));
    match header.cell(columns.start) {
        Cell::Blank => true,
        Cell::Number | Cell::Dash => lacks_corner,
        Cell::Word | Cell::Mark if header.entry_count() > 0 => {
            header.entry_count() + 2 >= header.span().len()
        }
        Cell::Word | Cell::Mark => {
            lacks_corner || columns.len() > rows.len() && (names::count_up(&down) || are_headings)
        }
    }
}

/// `101, 102, 205`
fn are_room_numbers(names: &[&str]) -> bool {
    names.len() > 1 && rises(names) && names[0].len() > 2
}

fn rises(names: &[&str]) -> bool {
    let numbers: Option<Vec<_>> = names.iter().map(|name| names::number(name)).collect();
    numbers.is_some_and(|numbers| numbers.is_sorted_by(|a, b| a < b))
}
