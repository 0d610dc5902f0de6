//! Gives the tables their roles and makes one instance of them, whatever syntax they came in.
//!
//! `choice` says which table is which. This file reads them in turn, and has their names matched
//! (`matching`), their sizes settled (`sizes`), their gaps filled (`gaps`) and their entries made
//! whole (`scale`). `tour` does the same for distances alone.

pub mod choice;
mod distances;
mod gaps;
mod linear;
mod matching;
pub mod scale;
mod sizes;
mod sums;
pub mod tour;

use anyhow::{Context, Result, ensure};

use self::choice::Chosen;
use self::distances::Form;
use super::labels::{Named, Role};
use super::tables::{Chart, ChartEntry, NameList, PairList, Points};
use super::{Notices, Options};
use crate::problem::qap::{Assignment, EMPTY_NAME};
use crate::problem::tsp::Surface;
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
    let mut positions = points.as_ref().map(Points::positions);
    for list in lists {
        let chart = if list.of == Named::Facilities { &mut flow } else { &mut distance };
        matching::give_names(chart, list, &mut notices);
    }
    sizes::check(chosen, &flow, &distance)?;
    if let Some(table) = chosen.coordinates {
        positions = matching::positions(Points::read(table, None, &mut notices)?, &distance, &mut notices);
    }
    if options.metric.is_some() && (points.is_none() || chosen.coordinates.is_some()) {
        notices.push(NEEDLESS_METRIC.into());
    }
    if chosen.may_be_exchanged {
        choice::note_if_exchanged(chosen, &flow, &distance, &mut notices);
    }
    let linear = linear::find(chosen, &flow, &distance, &mut notices)?;
    let facility_names = pad(&mut flow, distance.height, &mut notices);

    let values = |chart: Chart| chart.entries.into_iter().map(ChartEntry::value).collect::<Vec<Decimal>>();
    let floor_plan =
        positions.filter(|positions| positions.surface == Surface::Plane).map(|plan| plan.points);
    let location_names = distance.row_names.take();
    let (scaled, distance_units) =
        scale::to_whole(values(flow), values(distance), linear.map(values), &mut notices)
            .context(files.to_owned())?;
    let parts = Assignment { name: name.into(), facility_names, location_names, floor_plan, ..scaled };
    Ok(Loaded {
        instance: Instance::from_assignment(parts).context(files.to_owned())?,
        distance_units,
        notices,
    })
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
    let (mut distance, form) = distances::read(distances, options.metric, &mut about_distances)?;

    let flow_list = PairList::find(flows);
    let mut flow = match &flow_list {
        Some(list) => list.chart(Role::Flows, Some(distance.height), notices)?,
        None => sums::chart_without(flows, Some(distance.height), notices)?,
    };
    matching::make_square(&mut flow, Role::Flows, Some(distance.height), notices)?;
    notices.append(&mut about_distances);

    if !flows.is_literal() {
        let are_charts = [flow_list.is_none(), matches!(form, Form::Chart)];
        sizes::settle(&mut flow, &mut distance, are_charts, notices)?;
        if flow_list.is_none() {
            gaps::fill_flows(&mut flow, options, notices)?;
        }
        match form {
            Form::List => gaps::fill_listed_distances(&mut distance, notices)?,
            _ => gaps::fill_distances(&mut distance, Some(&flow), notices)?,
        }
    }
    Ok((flow, distance, form.points()))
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
