//! Which table is which: by its labels if it has any, and else by its place in the file.

use anyhow::{Result, bail, ensure};

use crate::read::labels::{self, Role};
use crate::read::tables::{Chart, FoundTable, PairList, read_chart};
use crate::read::{NO_NUMBERS, Notices, ONE_INSTANCE, ONE_TABLE, TWO_TRIANGLES, quoted};

const DISTANCES_FIRST: &str = "this table is read as the distances, although the flows usually come first";
const EXCHANGED: &str = "--flow and --distance look exchanged";
const RENAME: &str = "call one table `Flows` and the other `Distances`";

pub struct Chosen<'a> {
    pub flows: &'a FoundTable<'a>,
    /// Distances, or the coordinates that they are measured between.
    pub distances: &'a FoundTable<'a>,
    /// Coordinates beside given distances, which are only drawn.
    pub coordinates: Option<&'a FoundTable<'a>>,
    /// What may be linear costs.
    pub others: Vec<&'a FoundTable<'a>>,
    /// Whether labels name both the flows and the distances, so that the file may hold other things too.
    pub are_named: bool,
    /// Whether only --flow and --distance speak for the choice.
    pub may_be_exchanged: bool,
}

/// Chooses among the tables of one file.
pub fn within<'a>(tables: &'a [FoundTable<'a>], file: &str, notices: &mut Notices) -> Result<Chosen<'a>> {
    ensure!(!tables.is_empty(), "{file}: {NO_NUMBERS}");
    if let [only] = tables {
        // A table that cannot be read may well be two, so that is the fault to tell.
        if PairList::find(only).is_none_or(|list| list.is_bare) && only.role() != Some(Role::Coordinates) {
            let mut chart = read_chart(only, None, notices)?;
            super::matching::make_square(&mut chart, Role::Flows, None, notices)?;
            ensure!(chart.is_symmetric(), "{file}: {ONE_TABLE}. {TWO_TRIANGLES}");
        }
        bail!("{file}: {ONE_TABLE}");
    }
    let (remarks, mut rest): (Vec<_>, Vec<_>) =
        tables.iter().partition(|table| tables.len() > 2 && table.is_remarks());
    for table in remarks {
        notices.push(format!("{}: these rows have one value each, and are ignored", table.place()));
    }
    // QAPLIB's names for the two.
    if matches!(rest[..], [first, second] if (first.title, second.title) == (Some("B"), Some("A"))) {
        rest.reverse();
    }
    let [flows, distances, coordinates] = take_named(&mut rest, notices)?;
    let (mut flows, coordinates, distances) = (flows, distances.and(coordinates), distances.or(coordinates));
    let are_named = flows.and(distances).is_some();
    // Workbooks and programs hold other things too.
    let is_other =
        |table: &mut &FoundTable| table.role().is_none() && table.title.is_some() && !table.is_literal();
    notices.extend(rest.extract_if(.., |table| are_named && is_other(table)).map(ignored));
    // Flows come as lists far more often than distances do.
    let lists: Vec<_> = (0..rest.len())
        .filter(|&at| PairList::find(rest[at]).is_some_and(|list| !list.may_be_numbered_points()))
        .collect();
    if let ([only], None) = (&lists[..], flows) {
        flows = Some(rest.remove(*only));
    }
    // Costs may stand in for what is missing, but any other table comes first.
    rest.sort_by_key(|table| {
        (table.role() == Some(Role::LinearCosts), table.role().is_some() && tables.len() > 2)
    });
    let mut rest = rest.into_iter();
    let (Some(flows), Some(distances)) = (flows.or_else(|| rest.next()), distances.or_else(|| rest.next()))
    else {
        bail!("{file}: {ONE_TABLE}");
    };
    let others: Vec<_> = rest.collect();
    if let Some(fourth) = others.get(1).filter(|_| !are_named).map(|table| table.place()) {
        bail!("{fourth}: a fourth table starts here; {ONE_INSTANCE}, or {RENAME}");
    }
    let position = |table| tables.iter().position(|other| std::ptr::eq(other, table));
    for (table, role) in [(flows, Role::Flows), (distances, Role::Distances)] {
        let place = table.place();
        ensure!(
            table.role() != Some(Role::LinearCosts),
            "{place}: these are linear costs, and the file lacks the flows or the distances to go with them"
        );
        // Words above the first table are as likely the title of the file.
        let may_be_title = position(table) == Some(0) && table.role().or(distances.role()).is_none();
        let is_named = table.role() == Some(role) || table.role() == Some(Role::Coordinates);
        if let Some(caption) = table.caption().filter(|_| !is_named && !may_be_title) {
            let (caption, noun) = (quoted(&caption), noun(role));
            notices.push(format!("{place}: {caption} is read as {noun}, as no other table is named so"));
        } else if role == Role::Distances && !are_named && position(distances) < position(flows) {
            notices.push(format!("{place}: {DISTANCES_FIRST}"));
        }
    }
    Ok(Chosen { flows, distances, coordinates, others, are_named, may_be_exchanged: false })
}

/// Takes out the tables that are named as the flows, the distances and the coordinates.
fn take_named<'a>(
    tables: &mut Vec<&'a FoundTable<'a>>,
    notices: &mut Notices,
) -> Result<[Option<&'a FoundTable<'a>>; 3]> {
    let roles = [Role::Flows, Role::Distances, Role::Coordinates];
    let mut named =
        roles.map(|role| Vec::from_iter(tables.extract_if(.., |table| table.role() == Some(role))));
    // `Flow route length` has words for both. Beside a table that is plainly one, it is the other.
    for (own, other) in [(0, 1), (1, 0)] {
        let has_both = |table: &FoundTable| labels::has_both_roles(table.label_text());
        if matches!(named[own][..], [a, b] if has_both(a) != has_both(b)) && named[other].is_empty() {
            named[other] = named[own].extract_if(.., |table| has_both(table)).collect();
        }
    }
    let counts = named.each_ref().map(Vec::len);
    let (flows, distances) = (counts[0], counts[1].max(counts[2]));
    for (rivals, role) in named.iter_mut().zip(roles) {
        let best = rivals.iter().map(|table| rank(table)).max().filter(|_| flows.min(distances) == 1);
        notices.extend(rivals.extract_if(.., |table| Some(rank(table)) < best).map(ignored));
        if let [first, second, ..] = rivals[..] {
            let fix = if flows.min(distances) > 1 { ONE_INSTANCE } else { RENAME };
            let [label, earlier] = [second, first].map(|table| quoted(table.label_text()));
            bail!("{}: {label} and, before it, {earlier} both name {}; {fix}", second.place(), noun(role));
        }
    }
    Ok(named.map(|rivals| rivals.first().copied()))
}

/// A sheet called `Flows` counts before one called `Shipments`, and that before a column of weights.
pub fn rank(table: &FoundTable) -> (bool, bool) {
    (table.title == Some(table.label_text()), labels::is_plain(table.label_text()))
}

fn ignored(table: &FoundTable) -> String {
    let (place, name) = (table.place(), quoted(table.title.unwrap_or(table.label_text())));
    format!("{place}: {name} is ignored, since other tables are named as the flows and the distances")
}

/// The table of a file that --flow or --distance names.
pub fn only<'a>(
    tables: &'a [FoundTable<'a>],
    role: Role,
    file: &str,
    notices: &mut Notices,
) -> Result<&'a FoundTable<'a>> {
    let with_role = |role| tables.iter().filter(|table| table.role() == Some(role)).collect::<Vec<_>>();
    let mut fitting = with_role(role);
    if fitting.is_empty() && role == Role::Distances {
        fitting = with_role(Role::Coordinates);
    }
    match (tables, &fitting[..]) {
        ([], _) => bail!("{file}: {NO_NUMBERS}"),
        ([only], _) => Ok(only),
        (_, [labelled])
            if tables.iter().all(|table| table.title.is_some() || table.role().is_some())
                && with_role(Role::UnitCosts).is_empty() =>
        {
            let (place, noun) = (labelled.place(), noun(role));
            notices.push(format!("{place}: of the tables in the file, only this is read as {noun}"));
            Ok(labelled)
        }
        ([_, second, ..], _) => bail!(
            "{}: a second table starts here; give a file with both tables as the instance, without --flow and --distance",
            second.place()
        ),
    }
}

/// The flags have the last word, but a slip of the hand should not pass in silence.
pub fn note_if_exchanged(chosen: &Chosen, flow: &Chart, distance: &Chart, notices: &mut Notices) {
    // Distances are the same both ways, and never zero between two places.
    let is_like_distances =
        flow.height > 2 && flow.is_symmetric() && flow.pairs().all(|(i, j)| !flow.at(i, j).is_zero());
    let has_both_triangles = distance.pairs().any(|(i, j)| !distance.at(i, j).is_zero())
        && distance.pairs().any(|(i, j)| !distance.at(j, i).is_zero());
    let is_labelled = chosen.flows.role().or(chosen.distances.role()).is_some();
    let has_zeros = distance.pairs().any(|(i, j)| distance.at(i, j).is_zero() || distance.at(j, i).is_zero());
    let is_like_flows = has_both_triangles && (has_zeros || !distance.is_symmetric());
    if !is_labelled && is_like_distances && is_like_flows {
        notices
            .push(format!("{EXCHANGED}: the flows are symmetric and never zero, and the distances are not"));
    }
}

/// What to say if a label or a file's name contradicts the flag that it was given with.
pub fn contradiction(table: &FoundTable, file_name: &str, role: Role) -> Option<String> {
    let by_name = labels::role_in(file_name).filter(|_| file_name.matches(char::is_alphabetic).count() > 1);
    let (told, label) = table.label.clone().or(by_name.map(|told| (told, file_name.into())))?;
    let contradicts = match told {
        Role::Distances | Role::Coordinates => role == Role::Flows,
        told => told == Role::Flows && role == Role::Distances && !labels::has_both_roles(&label),
    };
    contradicts.then(|| format!("{EXCHANGED}: {} is read as {}", quoted(&label), noun(role)))
}

fn noun(role: Role) -> &'static str {
    match role {
        Role::Flows => "the flows",
        Role::Distances => "the distances",
        Role::Coordinates => "the coordinates",
        Role::LinearCosts | Role::UnitCosts | Role::Costs => "costs",
    }
}
