//! Gives the tables their roles and makes one instance of them, whatever syntax they came in.
//!
//! `choice` says which table is which. This file reads them in turn, and has their names matched
//! (`matching`), their sizes settled (`sizes`), their gaps filled (`gaps`) and their entries made
//! whole (`scale`).

pub mod choice;
mod gaps;
mod linear;
mod matching;
mod scale;
mod sizes;
mod sums;

use anyhow::{Context, Result, ensure};

use self::choice::Chosen;
use super::labels::{Named, Role};
use super::tables::{Chart, ChartEntry, FoundTable, NameList, PairList, Points, read_chart};
use super::{Notices, Options};
use crate::problem::qap::{Assignment, EMPTY_NAME};
use crate::problem::{Decimal, Instance, Units};
use crate::text::counted;

pub const NEEDLESS_METRIC: &str = "--metric has no effect, since the distances are given";

/// An instance, and what the user should be told about how it was read.
pub struct Loaded {
    pub instance: Instance,
    /// The units of the distances. Those of the flows are the rest of the units of a cost.
    pub distance_units: Units,
    pub notices: Notices,
}

/// `files` is what messages about the whole instance begin with.
pub fn instance(
    chosen: &Chosen,
    lists: &[NameList],
    name: &str,
    files: &str,
    options: Options,
    mut notices: Notices,
) -> Result<Loaded> {
    let (mut flow, mut distance, points) = read(chosen, options, &mut notices)?;
    let mut floor_plan = points.map(|points| points.floor_plan());
    for list in lists {
        let chart = if list.of == Named::Facilities { &mut flow } else { &mut distance };
        matching::give_names(chart, list, &mut notices);
    }
    sizes::check(chosen, &flow, &distance)?;
    if let Some(table) = chosen.coordinates {
        floor_plan = matching::floor_plan(Points::read(table, None, &mut notices)?, &distance, &mut notices);
    }
    if options.metric.is_some() && (floor_plan.is_none() || chosen.coordinates.is_some()) {
        notices.push(NEEDLESS_METRIC.into());
    }
    if chosen.may_be_exchanged {
        choice::note_if_exchanged(chosen, &flow, &distance, &mut notices);
    }
    let linear = linear::find(chosen, &flow, &distance, &mut notices)?;
    let facility_names = pad(&mut flow, distance.height, &mut notices);

    let values = |chart: Chart| chart.entries.into_iter().map(ChartEntry::value).collect::<Vec<Decimal>>();
    let location_names = distance.row_names.take();
    let (scaled, distance_units) =
        scale::to_whole(values(flow), values(distance), linear.map(values), &mut notices)
            .context(files.to_owned())?;
    let parts = Assignment { name: name.into(), facility_names, location_names, floor_plan, ..scaled };
    Ok(Loaded { instance: Instance::from_parts(parts).context(files.to_owned())?, distance_units, notices })
}

/// The flows and the distances as square charts whose gaps mean zero, and any points that were measured.
/// The distances come first: they are seldom sparse, so their size helps to read the flows.
fn read(chosen: &Chosen, options: Options, notices: &mut Notices) -> Result<(Chart, Chart, Option<Points>)> {
    let (flows, distances) = (chosen.flows, chosen.distances);
    ensure!(
        flows.role() != Some(Role::Coordinates),
        "{}: these are coordinates, which stand for distances and not for flows; are --flow and --distance exchanged?",
        flows.place()
    );
    let mut about_distances = Notices::new();
    let distance_list = PairList::find(distances)
        .filter(|list| !list.may_be_numbered_points() && distances.role() != Some(Role::Coordinates));
    let points = match distance_list {
        Some(_) => None,
        None => Points::read(distances, options.metric, &mut about_distances)?,
    };
    let mut distance = match (&distance_list, &points) {
        (Some(list), _) => list.chart(Role::Distances, None, &mut about_distances)?,
        (_, Some(points)) => points.distances(options.metric, &mut about_distances)?,
        _ => without_sums(distances, None, &mut about_distances)?,
    };
    matching::make_square(&mut distance, Role::Distances, None, &mut about_distances)?;

    let flow_list = PairList::find(flows);
    let mut flow = match &flow_list {
        Some(list) => list.chart(Role::Flows, Some(distance.height), notices)?,
        None => without_sums(flows, Some(distance.height), notices)?,
    };
    matching::make_square(&mut flow, Role::Flows, Some(distance.height), notices)?;
    notices.append(&mut about_distances);

    if !flows.is_literal() {
        let are_charts = [flow_list.is_none(), distance_list.is_none() && points.is_none()];
        sizes::settle(&mut flow, &mut distance, are_charts, notices)?;
        if flow_list.is_none() {
            gaps::fill_flows(&mut flow, options, notices)?;
        }
        match distance_list {
            Some(_) => gaps::fill_listed_distances(&mut distance)?,
            None => gaps::fill_distances(&mut distance, &flow, notices)?,
        }
    }
    Ok((flow, distance, points))
}

fn without_sums(table: &FoundTable, likely_size: Option<usize>, notices: &mut Notices) -> Result<Chart> {
    let mut chart = read_chart(table, likely_size, notices)?;
    if !table.is_literal() {
        sums::drop_from(&mut chart, likely_size, notices);
    }
    Ok(chart)
}

/// Adds a stand-in without flows for each location that stays empty. Gives the facilities' names.
fn pad(flow: &mut Chart, locations: usize, notices: &mut Notices) -> Option<Vec<String>> {
    let facilities = flow.height;
    if facilities == locations {
        return flow.row_names.take();
    }
    let (place, spare) = (&flow.place, counted((locations - facilities) as u64, "location"));
    notices.push(format!("{place}: there are fewer facilities than locations, which leaves {spare} empty"));
    let names =
        (0..locations).map(|i| if i < facilities { flow.name(i) } else { EMPTY_NAME.into() }).collect();
    let order = matching::padded(facilities, locations);
    flow.rearrange(&order, &order);
    Some(names)
}
