//! A third table: the cost of putting each facility on each location, if it really is that.

use anyhow::{Result, ensure};

use super::matching;
use crate::read::labels::Role;
use crate::read::tables::{Chart, ChartEntry, FoundTable, PairList};
use crate::read::{Notices, names};

/// A row for each location's facility or stand-in, and a column for each location.
pub fn read(table: &FoundTable, flow: &Chart, distance: &Chart, notices: &mut Notices) -> Result<Chart> {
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
    let mut chart = Chart::read(table, Some(locations), notices)?;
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
        refuse_if(has_empty_diagonal && !names_both && !table.is_literal())?;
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
    Ok(chart)
}

fn transposed(chart: Chart) -> Chart {
    let (height, width) = (chart.width, chart.height);
    let entries = (0..height * width).map(|at| chart.at(at % width, at / width)).collect();
    Chart { height, width, entries, row_names: chart.column_names, column_names: chart.row_names, ..chart }
}
