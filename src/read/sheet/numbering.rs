//! Tells numbers that name rows and columns from numbers that are entries.

use std::ops::Range;

use super::grid::{Cell, Row, span_of};
use super::names;
use crate::read::Notices;

/// Whether the first row is a header although it holds numbers, as pandas writes it.
pub fn is_first_row(rows: &[Row], notices: &mut Notices) -> bool {
    let (span, [first, rest @ ..]) = (span_of(rows), rows) else { return false };
    let across = |columns: Range<usize>| columns.map(|column| first.text(column)).collect::<Vec<_>>();
    if first.cell(span.start).is_entry() {
        return rest.len() == span.len() && rest.len() > 1 && names::count_up(&across(span));
    }
    let (across, down) = (across(span.start + 1..span.end), column_texts(rest, span.start));
    if rest.is_empty() || across.contains(&"") || down.contains(&"") {
        return false;
    }
    if rest.iter().all(|row| row.cell(span.start) == Cell::Text) {
        return first.cell(span.start) == Cell::Blank || across.len() == rest.len();
    }
    // A symmetric table with a blank diagonal has a blank corner and equal edges too.
    let blank_diagonal = rows.iter().zip(span).all(|(row, column)| row.cell(column) == Cell::Blank);
    let (numbered, equal) =
        (names::count_up(&across) && names::count_up(&down), names::order(&down, &across).is_some());
    if blank_diagonal && equal {
        let (taken, fix) =
            if numbered { ("names", "entries, put 0") } else { ("entries", "names, put a word") };
        notices.push(format!(
            "line {}: the first row and column are read as {taken}; if they are {fix} in the corner",
            first.line
        ));
    }
    numbered || equal && !blank_diagonal
}

/// Whether a column of numbers names the rows, and is not the entries of a table that lost a row.
pub fn is_column(rows: &[Row], column: usize, header: Option<Row>) -> bool {
    let down = column_texts(rows, column);
    names::count_up(&down)
        || header.is_some_and(|header| {
            header.cell(column) == Cell::Blank || down.iter().all(|name| header.names(name))
        })
}

fn column_texts<'a>(rows: &[Row<'a>], column: usize) -> Vec<&'a str> {
    rows.iter().map(|row| row.text(column)).collect()
}
