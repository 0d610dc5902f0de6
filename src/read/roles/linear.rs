//! A third table: the cost of putting each facility on each location, if it really is that.

use std::collections::HashSet;

use anyhow::{Result, ensure};

use super::choice::Chosen;
use super::{matching, sums};
use crate::read::labels::Role;
use crate::read::tables::{Chart, ChartEntry, FoundTable, PairList, read_chart};
use crate::read::{Notices, names};

const ASSIGNMENT: &str = "this table of 0s and 1s is an assignment, and is ignored";
const OTHER: &str = "this table is ignored; if it is costs by facility and location, call it `Linear costs`";

/// Finds the linear costs among the other tables, if there are any.
pub fn find(chosen: &Chosen, flow: &Chart, distance: &Chart, notices: &mut Notices) -> Result<Option<Chart>> {
    let mut linear = None;
    for table in &chosen.others {
        let (place, mut own) = (table.place(), Notices::new());
        match read(table, flow, distance, &mut own) {
            Ok(None) => notices.push(format!("{place}: {ASSIGNMENT}")),
            Ok(found) => {
                ensure!(
                    linear.is_none(),
                    "{place}: these are linear costs again; keep only one table of them"
                );
                linear = found;
                notices.append(&mut own);
            }
            Err(_) if chosen.are_named && table.role().is_none() => notices.push(format!("{place}: {OTHER}")),
            Err(error) => return Err(error),
        }
    }
    Ok(linear)
}

/// A row for each location's facility or stand-in, and a column for each location. `None` for an assignment.
fn read(table: &FoundTable, flow: &Chart, distance: &Chart, notices: &mut Notices) -> Result<Option<Chart>> {
    let (place, facilities, locations) = (table.place(), flow.height, distance.height);
    let refuse_if = |is_between_facilities: bool| {
        ensure!(
            !is_between_facilities,
            "{place}: this third table is between pairs of facilities or locations, like a cost per load; \
             multiply it into the flows or the distances, entry by entry, and remove it. \
             If it is the cost of putting each facility on each location, call it `Linear costs`"
        );
        Ok(())
    };
    refuse_if(table.role() == Some(Role::UnitCosts) || PairList::find(table).is_some())?;
    let mut chart = read_chart(table, Some(locations), notices)?;
    if chart.height * chart.width > facilities * locations {
        sums::drop_from(&mut chart, Some(locations), notices);
    }
    if table.role() != Some(Role::LinearCosts) && is_assignment(&chart) {
        return Ok(None);
    }
    let are_same = |a: &Option<Vec<String>>, b: &Option<Vec<String>>| {
        a.as_ref().zip(b.as_ref()).is_some_and(|(a, b)| names::are_same_set(a, b))
    };
    let names_differ = !are_same(&flow.row_names, &distance.row_names);
    let has_columns_of_facilities = names_differ && are_same(&chart.column_names, &flow.row_names);
    let has_rows_of_locations = names_differ && are_same(&chart.row_names, &distance.row_names);
    if has_columns_of_facilities && has_rows_of_locations {
        chart = transposed(chart);
    } else if table.role() != Some(Role::LinearCosts) {
        let names_both = are_same(&chart.column_names, &distance.row_names)
            && !are_same(&chart.row_names, &chart.column_names);
        // Nothing moves from a place to itself, whereas any facility costs something anywhere.
        let has_empty_diagonal = chart.has_zero_diagonal()
            && chart.height == chart.width
            && !chart.entries.iter().all(|entry| entry.is_zero());
        refuse_if(has_columns_of_facilities || has_rows_of_locations)?;
        refuse_if(has_empty_diagonal && !names_both && (!table.is_literal() || chart.is_symmetric()))?;
    }
    ensure!(
        (chart.height, chart.width) == (facilities, locations),
        "{place}: this third table is {} by {}, but linear costs have a row for each of the {facilities} facilities \
         and a column for each of the {locations} locations",
        chart.height,
        chart.width
    );
    ensure!(
        !chart.entries.contains(&ChartEntry::Mark),
        "{place}: the linear costs have a mark like X, M or inf, which is not a number; to forbid a place, give it a large cost"
    );
    let mut align = |wanted: &Chart, found: &Option<Vec<String>>| {
        matching::align(wanted.row_names.as_deref(), found.as_deref(), wanted.height, &place, notices)
    };
    let (mut rows, columns) = (align(flow, &chart.row_names)?, align(distance, &chart.column_names)?);
    rows.resize(locations, None);
    chart.rearrange(&rows, &columns);
    notices.push(format!("{place}: the third table is read as linear costs, facility by location"));
    Ok(Some(chart))
}

/// Whether it has a 1 for each facility, no two in a row or a column, and nothing else.
fn is_assignment(chart: &Chart) -> bool {
    let mut filled = (0..chart.entries.len()).filter(|&at| !chart.entries[at].is_zero());
    let (mut rows, mut columns) = (HashSet::new(), HashSet::new());
    let is_placing = |at: usize| {
        chart.entries[at].value().count() == Some(1)
            && rows.insert(at / chart.width)
            && columns.insert(at % chart.width)
    };
    !chart.entries.contains(&ChartEntry::Mark)
        && filled.all(is_placing)
        && rows.len() == chart.height.min(chart.width).max(2)
}

fn transposed(chart: Chart) -> Chart {
    let (height, width) = (chart.width, chart.height);
    let entries = (0..height * width).map(|at| chart.at(at % width, at / width)).collect();
    Chart { height, width, entries, row_names: chart.column_names, column_names: chart.row_names, ..chart }
}
