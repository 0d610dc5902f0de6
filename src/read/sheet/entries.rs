//! Reads the entries of a frame: in the order of the names, with a blank triangle mirrored.

use anyhow::{Context, Result};

use super::frame::Frame;
use super::grid::Cell;
use super::names;
use crate::qap::{Decimal, InstanceError, MAX_SIZE};
use crate::read::notation::Notation;
use crate::read::table::Table;
use crate::read::{Notices, quoted};

/// Flows or distances, whose rows and columns stand for the same things.
pub fn square(frame: &Frame, notation: Notation, notices: &mut Notices) -> Result<Table> {
    let (size, line) = (frame.size(), frame.line);
    if size > MAX_SIZE {
        return Err(InstanceError::Size(size)).context(format!("line {line}"));
    }
    let columns = aligned(frame.row_names.as_deref(), frame.column_names.as_deref(), frame, notices)?;
    let pairs = || (0..size).flat_map(|i| (0..i).map(move |j| (i, j)));
    let is_blank = |i: usize, j: usize| frame.cell(i, columns[j]) == Cell::Blank;
    let (blank_above, blank_below) =
        (pairs().all(|(i, j)| is_blank(j, i)), pairs().all(|(i, j)| is_blank(i, j)));
    let mirrored = blank_above != blank_below;
    if mirrored {
        notices.push(format!(
            "line {line}: one triangle of this table is blank, so it mirrors the other; put a 0 in it if it means zeros"
        ));
    } else if matches!(frame.triangles_of(Cell::Dash), (true, false) | (false, true)) {
        notices.push(format!(
            "line {line}: one triangle of this table is dashes, read as zeros; leave it blank to mirror the other"
        ));
    }
    let entries = read_all(frame, notation, |i, j| match mirrored && is_blank(i, j) {
        true => (j, columns[i]),
        false => (i, columns[j]),
    })?;
    let names =
        [&frame.row_names, &frame.column_names].into_iter().flatten().find(|names| !names::count_up(names));
    Ok(Table { entries, names: names.map(|names| names.iter().zip(1..).map(name_or_number).collect()) })
}

/// Linear costs, whose rows are the facilities of `flow` and whose columns the locations of `distance`.
pub fn linear(
    frame: &Frame,
    notation: Notation,
    flow: &Table,
    distance: &Table,
    notices: &mut Notices,
) -> Result<Table> {
    let mut order = |table: &Table, own: &Option<Vec<&str>>| {
        let names: Option<Vec<_>> =
            table.names.as_ref().map(|names| names.iter().map(String::as_str).collect());
        aligned(names.as_deref(), own.as_deref(), frame, notices)
    };
    let (rows, columns) = (order(flow, &frame.row_names)?, order(distance, &frame.column_names)?);
    Ok(Table { entries: read_all(frame, notation, |i, j| (rows[i], columns[j]))?, names: None })
}

fn aligned(
    wanted: Option<&[&str]>,
    found: Option<&[&str]>,
    frame: &Frame,
    notices: &mut Notices,
) -> Result<Vec<usize>> {
    match wanted.zip(found) {
        Some((wanted, found)) => names::align(wanted, found, frame.line, notices),
        None => Ok((0..frame.size()).collect()),
    }
}

/// `place` says which cell of the frame holds each entry.
fn read_all(
    frame: &Frame,
    notation: Notation,
    place: impl Fn(usize, usize) -> (usize, usize),
) -> Result<Vec<Decimal>> {
    let size = frame.size();
    let mut entries = Vec::with_capacity(size * size);
    for (i, j) in (0..size).flat_map(|i| (0..size).map(move |j| (i, j))).map(|(i, j)| place(i, j)) {
        let column = frame.columns.start + j;
        entries.push(match frame.rows[i] {
            Some(row) if matches!(row.cell(column), Cell::Number | Cell::Text) => {
                notation.parse(row.text(column)).with_context(|| {
                    format!(
                        "line {}, column {}: {} is not a number; correct it, or leave the cell blank for zero",
                        row.line,
                        row.first + column + 1,
                        quoted(row.text(column))
                    )
                })?
            }
            _ => Decimal::default(),
        });
    }
    Ok(entries)
}

fn name_or_number((name, number): (&&str, usize)) -> String {
    if name.is_empty() { number.to_string() } else { name.to_string() }
}
