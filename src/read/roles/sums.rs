//! A last row or column of sums, known by its arithmetic, under any heading or none.

use anyhow::Result;

use super::matching::padded;
use crate::read::Notices;
use crate::read::tables::{Chart, ChartEntry, FoundTable, read_chart};

/// Sums may be rounded for show, as their entries are.
const TOLERANCE: f64 = 0.005;

/// `likely_size` is that of the other table, if it has been read.
pub fn drop_from(chart: &mut Chart, likely_size: Option<usize>, notices: &mut Notices) {
    let (height, width) = (chart.height, chart.width);
    if height < 2 || width < 2 {
        return;
    }
    // A sparse chart without names was made square with a blank row or column.
    let is_blank = |i, j| chart.at(i, j) == ChartEntry::Blank;
    let added_row = chart.row_names.is_none() && (0..width).all(|j| is_blank(height - 1, j));
    let added_column = chart.column_names.is_none() && (0..height).all(|i| is_blank(i, width - 1));
    // One edge alone is sums only if the chart has no need of it. A single sum may be right by chance.
    let is_sure = |sums: Option<usize>, size: usize, names: &Option<Vec<String>>| {
        sums.is_some_and(|sums| sums > 1 || ends_nameless(names) || sums == 1 && likely_size == Some(size))
    };
    let (has_row, has_column, edges) = if has_both(chart, likely_size) {
        (true, true, "row and column are")
    } else if (height > width || added_column)
        && is_sure(sums_down(chart, width), height - 1, &chart.row_names)
    {
        (true, added_column, "row is")
    } else if (width > height || added_row)
        && is_sure(sums_across(chart, height), width - 1, &chart.column_names)
    {
        (added_row, true, "column is")
    } else {
        return warn_of_edge_that_adds_up(chart, notices);
    };
    notices.push(format!("{}: the last {edges} ignored, as sums of the others", chart.place));
    let (rows, columns) = (height - usize::from(has_row), width - usize::from(has_column));
    chart.rearrange(&padded(rows, rows), &padded(columns, columns));
    chart.row_names = chart.row_names.take().map(|names| names[..rows].to_vec());
    chart.column_names = chart.column_names.take().map(|names| names[..columns].to_vec());
}

/// Without names, a facility's blank row or column looks like a margin, and sums can take its place.
fn warn_of_edge_that_adds_up(chart: &Chart, notices: &mut Notices) {
    let (size, last) = (chart.height, chart.height - 1);
    if chart.width != size || chart.row_names.is_some() || chart.column_names.is_some() {
        return;
    }
    let edge = if sums_down(chart, size).is_some() && (0..size).any(|j| !chart.at(last, j).is_zero()) {
        "row"
    } else if sums_across(chart, size).is_some() && (0..size).any(|i| !chart.at(i, last).is_zero()) {
        "column"
    } else {
        return;
    };
    notices.push(format!(
        "{}: the last {edge} is the sum of the others, but is kept, as the table is square with it; \
         if it holds sums, remove it and put 0 in the blank cells",
        chart.place
    ));
}

fn ends_nameless(names: &Option<Vec<String>>) -> bool {
    names.as_ref().is_some_and(|names| names.last().is_some_and(String::is_empty))
}

fn has_both(chart: &Chart, likely_size: Option<usize>) -> bool {
    let (rows, columns) = (chart.height - 1, chart.width - 1);
    let Some((across, down)) = sums_across(chart, rows).zip(sums_down(chart, columns)) else { return false };
    let has_diagonal = (0..rows.min(columns)).all(|i| chart.at(i, i).is_zero());
    match chart.at(rows, columns) {
        // A facility would have its own 0 in the corner, where sums have their grand total.
        total @ ChartEntry::Number(_) => !total.is_zero() && (has_diagonal || across.min(down) > 2),
        _ if ends_nameless(&chart.row_names) && ends_nameless(&chart.column_names) => true,
        // A blank corner may be the end of a blank diagonal, so then it takes more sums to be sure.
        _ if chart.at(0, 0).is_number() => across.max(down) > 0,
        _ => across.max(down) > if likely_size == Some(rows) { 1 } else { 2 },
    }
}

fn sums_across(chart: &Chart, rows: usize) -> Option<usize> {
    telling_sums(rows, chart.width, |row, column| chart.at(row, column))
}

fn sums_down(chart: &Chart, columns: usize) -> Option<usize> {
    telling_sums(columns, chart.height, |column, row| chart.at(row, column))
}

/// If each of these lines ends with its sum: how many different sums there are of two entries or more.
fn telling_sums(lines: usize, length: usize, at: impl Fn(usize, usize) -> ChartEntry) -> Option<usize> {
    let mut sums = Vec::new();
    for line in 0..lines {
        let terms =
            (0..length - 1).map(|term| at(line, term).value().approximate()).filter(|&term| term != 0.0);
        let (sum, stated) = (terms.clone().sum::<f64>(), at(line, length - 1).value());
        if (sum - stated.approximate()).abs() > TOLERANCE * sum.abs() {
            return None;
        }
        sums.extend((terms.count() > 1 && !sums.contains(&stated)).then_some(stated));
    }
    Some(sums.len())
}

/// Reads a table as a chart, and leaves out any sums at its edges.
pub fn chart_without(table: &FoundTable, likely_size: Option<usize>, notices: &mut Notices) -> Result<Chart> {
    let mut chart = read_chart(table, likely_size, notices)?;
    if !table.is_literal() {
        drop_from(&mut chart, likely_size, notices);
    }
    Ok(chart)
}
