//! Matches names: a chart's columns to its rows, and one table's names to another's.

use anyhow::{Result, bail, ensure};

use crate::problem::tsp::Positions;
use crate::problem::{Decimal, InstanceError, MAX_SIZE};
use crate::read::labels::Role;
use crate::read::tables::{Chart, ChartEntry, NameList, Points};
use crate::read::{Notices, names, quoted};
use crate::text::counted;

/// Of the names that differ, this many are searched for a typing error.
const SAMPLE: usize = 50;

/// Gives the chart a row and a column for each name, in one order. `locations` is their count, if known.
pub fn make_square(
    chart: &mut Chart,
    role: Role,
    locations: Option<usize>,
    notices: &mut Notices,
) -> Result<()> {
    let names = match (chart.row_names.take(), chart.column_names.take()) {
        (Some(rows), Some(columns)) if pair_by_position(chart, &rows, &columns, locations) => {
            note_differing(&rows, &columns, &chart.place, notices);
            Some(if names::count_up(&rows) && !names::count_up(&columns) { columns } else { rows })
        }
        (Some(rows), Some(columns)) => Some(pair_by_name(chart, &rows, &columns, role, locations, notices)?),
        (rows, columns) => {
            ensure_square(chart, role)?;
            rows.or(columns)
        }
    };
    let or_number = |(name, number): (String, usize)| if name.is_empty() { number.to_string() } else { name };
    chart.set_names(names.map(|names| names.into_iter().zip(1..).map(or_number).collect()));
    Ok(())
}

fn ensure_square(chart: &Chart, role: Role) -> Result<()> {
    let blanks = if role == Role::Flows { "in its blank cells" } else { "on its diagonal" };
    let Chart { place, height, width, .. } = chart;
    ensure!(*width <= MAX_SIZE || height == width, "{place}: {}", InstanceError::Size(*width));
    ensure!(
        height == width && *height > 0,
        "{place}: the table has {} and {}; it must be square, so look for a missing row, or put 0 {blanks}",
        counted(*height as u64, "row"),
        counted(*width as u64, "column")
    );
    Ok(())
}

/// Whether the rows and the columns are the same things in one order, even if called in two ways.
fn pair_by_position(chart: &Chart, rows: &[String], columns: &[String], locations: Option<usize>) -> bool {
    if rows.len() != columns.len() {
        return false;
    }
    let differing: Vec<_> = (0..rows.len()).filter(|&at| !names::same(&rows[at], &columns[at])).collect();
    let has_diagonal = differing.iter().all(|&at| chart.at(at, at).is_zero());
    if differing.is_empty() || has_diagonal && names::count_up(rows) && names::count_up(columns) {
        return true;
    }
    let in_columns = names::places(rows, columns);
    let is_shifted = differing.iter().any(|&at| in_columns[at].is_some());
    let is_staircase = names::run_from(rows).is_some() && names::run_from(columns).is_some();
    // Some only send and others only receive, if that accounts for every location.
    let fills_locations = !has_diagonal && locations == Some(rows.len() + differing.len());
    !(is_shifted || fills_locations || is_staircase && rows.len() == 1)
}

fn note_differing(wanted: &[String], found: &[String], place: &str, notices: &mut Notices) {
    let differing = wanted.iter().zip(found).find(|(a, b)| !names::same(a, b));
    if let Some((a, b)) = differing.filter(|_| !names::count_up(wanted) && !names::count_up(found)) {
        let (a, b) = (quoted(a), quoted(b));
        notices.push(format!("{place}: names differ, and were paired by position: {b} with {a}"));
    }
}

/// Adds a blank row for what only receives, and a blank column for what only sends. Gives all the names.
fn pair_by_name(
    chart: &mut Chart,
    rows: &[String],
    columns: &[String],
    role: Role,
    locations: Option<usize>,
    notices: &mut Notices,
) -> Result<Vec<String>> {
    let (place, all) = (chart.place.clone(), union(rows, columns));
    let share_no_name = all.len() == rows.len() + columns.len();
    if share_no_name && locations != Some(all.len()) {
        ensure_square(chart, role)?;
    }
    let (row_order, column_order) = (names::places(&all, rows), names::places(&all, columns));
    let lacking = |order: &[Option<usize>]| {
        Vec::from_iter(all.iter().zip(order).filter(|(_, at)| at.is_none()).map(|(name, _)| name))
    };
    let (receivers, senders) = (lacking(&row_order), lacking(&column_order));

    let is_too_many = !receivers.is_empty() && locations.is_some_and(|locations| all.len() > locations);
    let is_mistyped = |sender: &&String| {
        is_too_many || receivers.iter().take(SAMPLE).any(|other| names::look_alike(sender, other))
    };
    let mistyped = senders.iter().copied().take(SAMPLE).find(is_mistyped);
    if let Some(name) = names::repeated(rows).or(names::repeated(columns)).or(mistyped) {
        bail!("{place}: {}", no_single_match(name));
    }
    ensure!(all.len() <= MAX_SIZE, "{place}: {}", InstanceError::Size(all.len()));
    chart.rearrange(&row_order, &column_order);

    if senders.is_empty() && receivers.is_empty() {
        notices.push(format!("{place}: {REORDERED}"));
    } else if role == Role::Flows {
        let is_staircase = names::count_up(&all) && senders.len() == 1 && receivers.len() == 1;
        for (names, edge) in [(senders, "column"), (receivers, "row")] {
            let Some(name) = names.first().filter(|_| !is_staircase) else { continue };
            let (name, more) = (quoted(name), names.len() - 1);
            let others = if more > 0 { format!(" (nor have {more} more)") } else { String::new() };
            notices.push(format!("{place}: {name} has no {edge}{others}, which is read as blank"));
        }
        // Along a production line everything flows forward, which looks like half of a symmetric chart.
        if chart.says_from {
            let blanks = chart.entries.iter_mut().filter(|entry| **entry == ChartEntry::Blank);
            blanks.for_each(|entry| *entry = ChartEntry::Number(Decimal::default()));
        }
    }
    Ok(all)
}

const REORDERED: &str = "the names come in another order, and were matched";

fn no_single_match(name: &str) -> String {
    format!(
        "the names come in another order, but {} has no single match; spell each name the same way in both places",
        quoted(name)
    )
}

/// The names of both edges, in an order that keeps that of each where it can.
fn union(rows: &[String], columns: &[String]) -> Vec<String> {
    let in_rows = names::places(columns, rows);
    // A name that only the columns have goes before the next that both have, or else last.
    let mut before = rows.len();
    let mut placed: Vec<_> = rows.iter().zip(0..).map(|(name, at)| ((at, usize::MAX), name)).collect();
    for (at, name) in columns.iter().enumerate().rev() {
        match in_rows[at] {
            Some(row) => before = row,
            None => placed.push(((before, at), name)),
        }
    }
    placed.sort();
    let mut all: Vec<_> = placed.into_iter().map(|(_, name)| name.clone()).collect();
    if all.len() > rows.len() && all.iter().all(|name| names::number(name).is_some()) {
        all.sort_by_key(|name| names::number(name));
    }
    all
}

/// Which of `found` goes with each of `wanted`: by name if they are the same names, else by position.
pub fn align(
    wanted: Option<&[String]>,
    found: Option<&[String]>,
    count: usize,
    place: &str,
    notices: &mut Notices,
) -> Result<Vec<Option<usize>>> {
    let by_position: Vec<_> = (0..count).map(Some).collect();
    let Some((wanted, found)) = wanted.zip(found) else { return Ok(by_position) };
    let order = names::places(wanted, found);
    let keeps_order = order.iter().zip(&by_position).all(|(found, own)| found.is_none() || found == own);
    if keeps_order || names::count_up(wanted) || names::count_up(found) {
        note_differing(wanted, found, place, notices);
        return Ok(by_position);
    }
    if let Some(unmatched) = order.iter().position(Option::is_none) {
        bail!("{place}: {}", no_single_match(&wanted[unmatched]));
    }
    notices.push(format!("{place}: {REORDERED}"));
    Ok(order)
}

/// Names a chart from a list beside it. A list of pairs takes its order, and the names that it lacks.
pub fn give_names(chart: &mut Chart, list: &NameList, notices: &mut Notices) {
    let order = match &chart.row_names {
        Some(own) => names::places(&list.names, own),
        None => padded(chart.height, list.names.len()),
    };
    let is_longer_than_chart = chart.row_names.is_none()
        && list.names.len() > chart.height
        && !chart.entries.contains(&ChartEntry::Blank);
    if order.iter().flatten().count() == chart.height && list.names.len() <= MAX_SIZE && !is_longer_than_chart
    {
        chart.rearrange(&order, &order);
        chart.set_names(Some(list.names.clone()));
    } else {
        let list = counted(list.names.len() as u64, "name");
        notices.push(format!("{}: a list of {list} does not fit this table, and is ignored", chart.place));
    }
}

/// Coordinates in the order of the distances' locations, if they are for the same ones.
pub fn positions(points: Option<Points>, distance: &Chart, notices: &mut Notices) -> Option<Positions> {
    let points = points?;
    let Positions { surface, points: plan } = points.positions();
    let Points { place, names, .. } = &points;
    let order = align(distance.row_names.as_deref(), names.as_deref(), plan.len(), place, notices);
    let Some(order) = order.ok().filter(|_| plan.len() == distance.height) else {
        notices.push(format!(
            "{place}: these coordinates are not for the locations of the distances, and are ignored"
        ));
        return None;
    };
    Some(Positions { surface, points: order.into_iter().flatten().map(|at| plan[at]).collect() })
}

/// The first `count` in their order, and then blanks, `total` in all.
pub fn padded(count: usize, total: usize) -> Vec<Option<usize>> {
    (0..total).map(|at| (at < count).then_some(at)).collect()
}
