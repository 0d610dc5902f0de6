//! Which table is which: by its labels if it has any, and else by its place in the file.

use anyhow::{Result, bail, ensure};

use crate::read::labels::{self, Role};
use crate::read::tables::{Chart, FoundTable, PairList};
use crate::read::{NO_NUMBERS, Notices, ONE_TABLE, quoted};

pub struct Chosen<'a> {
    pub flows: &'a FoundTable<'a>,
    /// Distances, or the coordinates that they are measured between.
    pub distances: &'a FoundTable<'a>,
    /// Coordinates beside given distances, which are only drawn.
    pub coordinates: Option<&'a FoundTable<'a>>,
    /// What may be linear costs.
    pub third: Option<&'a FoundTable<'a>>,
    /// Whether only --flow and --distance speak for the choice.
    pub may_be_exchanged: bool,
}

/// Chooses among the tables of one file.
pub fn within<'a>(tables: &'a [FoundTable<'a>], file: &str, notices: &mut Notices) -> Result<Chosen<'a>> {
    ensure!(!tables.is_empty(), "{file}: {NO_NUMBERS}");
    if let [only] = tables {
        // A table that cannot be read may well be two, so that is the fault to tell.
        if PairList::find(only).is_none_or(|list| list.is_bare) && only.role() != Some(Role::Coordinates) {
            super::matching::make_square(&mut Chart::read(only, None, notices)?, Role::Flows, None, notices)?;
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
    let mut flows = take_labelled(&mut rest, Role::Flows)?;
    let mut distances = take_labelled(&mut rest, Role::Distances)?;
    let mut coordinates = take_labelled(&mut rest, Role::Coordinates)?;
    distances = distances.or_else(|| coordinates.take());
    if flows.is_some() && distances.is_some() {
        // Workbooks and programs hold other things too.
        rest.retain(|table| {
            let Some(title) = table.title.filter(|_| table.role().is_none() && !table.is_literal()) else {
                return true;
            };
            notices.push(format!(
                "{}: {} is ignored, since it is not named as flows, distances or costs",
                table.place(),
                quoted(title)
            ));
            false
        });
    }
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
    if let Some(costs) = [flows, distances].iter().find(|table| table.role() == Some(Role::LinearCosts)) {
        bail!(
            "{}: these are linear costs, and the file lacks the flows or the distances to go with them",
            costs.place()
        );
    }
    let third = rest.next();
    if let Some(fourth) = rest.next() {
        let place = fourth.place();
        bail!("{place}: a fourth table starts here; keep the flows, the distances and any linear costs");
    }
    let position = |table| tables.iter().position(|other| std::ptr::eq(other, table));
    if position(distances) < position(flows) && flows.role().and(distances.role()).is_none() {
        notices.push(format!(
            "{}: this table is read as the distances, although the flows usually come first",
            distances.place()
        ));
    }
    Ok(Chosen { flows, distances, coordinates, third, may_be_exchanged: false })
}

fn take_labelled<'a>(tables: &mut Vec<&'a FoundTable<'a>>, role: Role) -> Result<Option<&'a FoundTable<'a>>> {
    let labelled: Vec<_> = tables.extract_if(.., |table| table.role() == Some(role)).collect();
    let label = |table: &FoundTable| quoted(table.label.as_ref().map_or("", |label| &label.1));
    if let [first, second, ..] = labelled[..] {
        bail!(
            "{}: {} and, before it, {} both name {}; call one table `Flows` and the other `Distances`",
            second.place(),
            label(second),
            label(first),
            noun(role)
        );
    }
    Ok(labelled.first().copied())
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
    let is_like_distances = |chart: &Chart| {
        chart.height > 2 && chart.is_symmetric() && chart.pairs().all(|(i, j)| !chart.at(i, j).is_zero())
    };
    let has_both_triangles = distance.pairs().any(|(i, j)| !distance.at(i, j).is_zero())
        && distance.pairs().any(|(i, j)| !distance.at(j, i).is_zero());
    let is_labelled = chosen.flows.role().or(chosen.distances.role()).is_some();
    let has_zeros = distance.pairs().any(|(i, j)| distance.at(i, j).is_zero() || distance.at(j, i).is_zero());
    let is_like_flows = has_both_triangles && (has_zeros || !distance.is_symmetric());
    if !is_labelled && is_like_distances(flow) && is_like_flows {
        notices.push(exchanged("the flows are symmetric and never zero, and the distances are not"));
    }
}

/// What to say if a label or a file's name contradicts the flag that it was given with.
pub fn contradiction(table: &FoundTable, file_name: &str, role: Role) -> Option<String> {
    let by_name = || {
        labels::role_in(file_name)
            .filter(|_| file_name.matches(char::is_alphabetic).count() > 1)
            .map(|told| (told, file_name.to_owned()))
    };
    let (told, label) = table.label.clone().or_else(by_name)?;
    let contradicts = matches!(
        (role, told),
        (Role::Flows, Role::Distances | Role::Coordinates) | (Role::Distances, Role::Flows)
    );
    contradicts.then(|| exchanged(&format!("{} is read as {}", quoted(&label), noun(role))))
}

fn exchanged(reason: &str) -> String {
    format!("--flow and --distance look exchanged: {reason}")
}

fn noun(role: Role) -> &'static str {
    match role {
        Role::Flows => "the flows",
        Role::Distances => "the distances",
        Role::Coordinates => "the coordinates",
        Role::LinearCosts | Role::UnitCosts | Role::Costs => "costs",
    }
}
