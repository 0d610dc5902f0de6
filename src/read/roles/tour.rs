//! Makes a tour of one table: of points, or of the distances between cities.

use anyhow::{Context, Error, Result, anyhow, bail, ensure};
use itertools::Itertools;

use super::distances::{self, Form};
use super::{NEEDLESS_METRIC, choice, gaps, matching, scale, sizes};
use crate::problem::Instance;
use crate::problem::tsp::Cities;
use crate::read::labels::Role;
use crate::read::tables::{Chart, ChartEntry, FoundTable, NameList, PairList, Points};
use crate::read::{EVERY_DISTANCE, Metric, NO_NUMBERS, Notices, Options, names};

const HEAD_THEM: &str = "put `from,to,distance` above a list of roads, or `city,x,y` above points";

/// The file may well be a tour, but does not say enough to be read as one.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unclear(pub String);

/// The table that gives the distances, and any coordinates beside it, which are only drawn.
pub fn choose<'a>(
    tables: &'a [FoundTable<'a>],
    file: &str,
    notices: &mut Notices,
) -> Result<(&'a FoundTable<'a>, Option<&'a FoundTable<'a>>)> {
    let (remarks, rest): (Vec<_>, Vec<_>) =
        tables.iter().partition(|table| tables.len() > 1 && table.is_remarks());
    notices.extend(
        remarks
            .iter()
            .map(|table| format!("{}: these rows have one value each, and are ignored", table.place())),
    );
    let [_, second, ..] = rest[..] else {
        return rest.first().map(|&only| (only, None)).with_context(|| format!("{file}: {NO_NUMBERS}"));
    };
    let is_distances = |table: &FoundTable| table.role() == Some(Role::Distances);
    let best = |is_fit: fn(&FoundTable) -> bool| {
        rest.iter().copied().filter(|table| is_fit(table)).max_set_by_key(|table| choice::rank(table))
    };
    let (table, drawn) = match (&best(is_distances)[..], &best(Points::are_named_in)[..]) {
        (&[table], &[points]) => (Some(table), Some(points)),
        (&[table], _) | (&[], &[table]) => (Some(table), None),
        _ => (None, None),
    };
    let is_used = |other: &FoundTable| table.iter().chain(&drawn).any(|&used| std::ptr::eq(used, other));
    let others = rest.iter().filter(|other| !is_used(other));
    // The rest are workings, unless they could be flows, or else more points or the distances between them.
    let may_matter = |other: &FoundTable, table: &FoundTable| match is_distances(table) {
        true => other.role() == Some(Role::Flows) && other.may_pair(table.height()),
        false => other.title.is_none() || other.may_pair(table.height()),
    };
    let is_clear = |table: &&FoundTable| !others.clone().any(|other| may_matter(other, table));
    let Some(table) = table.filter(is_clear) else {
        let naming =
            if table.is_some_and(is_distances) { "" } else { ", or call just one of them `Distances`" };
        bail!(
            "{}: a second table starts here, and a tour has only one; remove it, or any blank line above it{naming}",
            second.place()
        )
    };
    let used = if is_distances(table) { "distances" } else { "points" };
    notices.extend(others.map(|other| {
        format!("{}: this table is ignored, since another is named as the {used}", other.place())
    }));
    Ok((table, drawn))
}

/// Whether the file is just three columns of numbers that are roads, and can be no numbered points.
pub fn are_only_roads(tables: &[FoundTable], metric: Option<Metric>) -> bool {
    let [only] = tables else { return false };
    only.role() != Some(Role::Flows) && !Points::are_in(only, metric) && roads_in(only).is_some()
}

/// Adds the flag to an assignment's error, if the file names distances or has points, and names no flows.
pub fn suggest_flag(tables: &[FoundTable], error: Error) -> Error {
    let has = |role| tables.iter().any(|table| table.role() == Some(role));
    let may_be_tour = has(Role::Distances) || tables.iter().any(|table| Points::are_in(table, None));
    if !may_be_tour || has(Role::Flows) || error.to_string().contains("--tour") {
        return error;
    }
    anyhow!("{error:#}. If this is a tour, say so with --tour")
}

fn roads_in<'a>(table: &'a FoundTable<'a>) -> Option<PairList<'a>> {
    PairList::find(table).filter(|list| list.is_like_roads() && !Points::are_named_in(table))
}

pub fn are_only_points(tables: &[FoundTable], metric: Option<Metric>) -> bool {
    let are_points = |table: &FoundTable| {
        // Under a size of 2 or 3, rows of so many numbers are more likely what is left of matrices.
        let may_be_matrices = table.stated_size.is_some_and(|size| size <= 3 && size != table.height());
        !may_be_matrices && table.role() != Some(Role::Flows) && Points::are_in(table, metric)
    };
    tables.iter().any(are_points) && tables.iter().all(|table| are_points(table) || table.is_remarks())
}

pub fn instance(
    table: &FoundTable,
    drawn: Option<&FoundTable>,
    lists: &[NameList],
    name: &str,
    options: Options,
    notices: &mut Notices,
) -> Result<Instance> {
    let (mut chart, points) = read(table, options.metric, notices)?;
    lists.iter().for_each(|list| matching::give_names(&mut chart, list, notices));
    let measure = points.as_ref().and_then(|points| points.metric).map(Metric::measure);
    let mut positions = points.map(|points| points.positions());
    if let Some(drawn) = drawn {
        positions = matching::positions(Points::read(drawn, None, notices)?, &chart, notices);
    }

    let mut names = chart.row_names.clone();
    if ends_with_its_start(&chart) {
        notices.push(format!(
            "{}: the last city is the first again, and is dropped; a tour returns by itself",
            chart.place
        ));
        let rest = matching::padded(chart.height - 1, chart.height - 1);
        chart.rearrange(&rest, &rest);
        names.iter_mut().for_each(|names| names.truncate(rest.len()));
        positions.iter_mut().for_each(|positions| positions.points.truncate(rest.len()));
    }
    // A stated size may count that last city or not.
    sizes::check_one(&chart, table.stated_size.filter(|&stated| stated != table.height()))?;
    if let Some((i, j)) =
        gaps::both_ways(&chart).find(|&(i, j)| positions.is_none() && chart.at(i, j).is_zero())
    {
        let pair = gaps::between(&chart, i, j);
        notices.push(format!(
            "{}: the distance {pair} is 0; if that means no road: {EVERY_DISTANCE}",
            chart.place
        ));
    }

    let (place, entries) = (chart.place, chart.entries.into_iter().map(ChartEntry::value).collect());
    let (distance, units) = scale::tour_to_whole(entries, notices).context(place.clone())?;
    let names = names.filter(|names| !names::count_up(names));
    let cities = Cities { name: name.into(), distance, units, names, positions, measure, best_known: None };
    Instance::from_cities(cities).context(place)
}

/// The distances without a gap, and any points that they were measured between.
fn read(
    table: &FoundTable,
    metric: Option<Metric>,
    notices: &mut Notices,
) -> Result<(Chart, Option<Points>)> {
    if let Some(mut points) = Points::read(table, metric, notices)? {
        if let Some(roads) = roads_in(table).filter(|_| metric.is_none()) {
            let doubt =
                format!("{}: these rows could be numbered points, or roads; {HEAD_THEM}", points.place);
            ensure!(
                !roads.is_ring(),
                Unclear(format!("{doubt}. A list needs --tour, and every pair of cities"))
            );
            notices.push(doubt);
        }
        notices.push(format!(
            "{}: these points are read as the cities of a tour{}",
            points.place,
            how_measured(&points)
        ));
        points.metric.get_or_insert(Metric::Euclidean);
        return Ok((points.distances(notices)?, Some(points)));
    }
    notices.extend(metric.map(|_| NEEDLESS_METRIC.into()));
    let (mut chart, form) = distances::read(table, None, notices)?;
    if matches!(form, Form::List) {
        gaps::fill_listed_distances(&mut chart, notices)?;
    } else {
        sizes::settle_alone(&mut chart, table.stated_size, notices)?;
        gaps::fill_distances(&mut chart, None, notices)?;
        if chart.height <= 3 && !(0..chart.height).map(|i| chart.at(i, i).value()).all_equal() {
            notices.push(format!(
                "{}: this is read as a chart, without its diagonal; if it is none, {HEAD_THEM}",
                chart.place
            ));
        }
    }
    Ok((chart, None))
}

fn how_measured(points: &Points) -> &'static str {
    match points.metric {
        None if points.may_be_degrees() => {
            ", on a plane; if they are latitude and longitude, say so with --metric globe"
        }
        None | Some(Metric::Euclidean) => ", on a plane",
        Some(Metric::Manhattan) => ", with distances measured along the axes",
        Some(Metric::Globe) => ", on the globe",
    }
}

/// Whether the last city has all the distances of the first, and no name of its own.
fn ends_with_its_start(chart: &Chart) -> bool {
    let last = chart.height - 1;
    let value = |i, j| chart.at(i, j).value();
    let is_same_name = |names: &Vec<String>| names::same(&names[0], &names[last]) || names::count_up(names);
    let is_same_place = [(0, last), (last, 0)]
        .into_iter()
        .all(|(i, j)| value(i, j) == value(0, 0) || chart.at(i, j).is_zero());
    // Where the second city is there too, they are simply all in one place.
    last > 1
        && is_same_place
        && value(0, 1) != value(0, last)
        && (1..last).all(|city| value(0, city) == value(last, city) && value(city, 0) == value(city, last))
        && chart.row_names.as_ref().is_none_or(is_same_name)
}
