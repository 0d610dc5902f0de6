//! Settles the sizes of the flows and the distances by each other, where one chart alone cannot tell.

use anyhow::{Result, bail, ensure};

use super::choice::Chosen;
use super::gaps::{self, Triangle};
use super::matching::padded;
use crate::problem::{InstanceError, MAX_SIZE};
use crate::read::tables::{ARE_ENTRIES, Chart, ChartEntry};
use crate::read::{Notices, names};

const NUMBERED_TRIANGLE: &str =
    "the first column of this triangle could be names or entries; put 0 on its diagonal";
const ARE_NUMBERING: &str = "the first row and column are read as numbering, and not as entries";

/// `are_charts` says, for the flows and the distances, whether they were written as charts.
pub fn settle(
    flow: &mut Chart,
    distance: &mut Chart,
    are_charts: [bool; 2],
    notices: &mut Notices,
) -> Result<()> {
    drop_numbering(flow, distance, are_charts, notices);
    ensure!(
        distance.height != flow.height + 1 || !may_have_room_numbers(distance),
        "{}: the first row and column could be room numbers, or a location that stays empty; \
         put a word in the corner if they are names, and else a 0",
        distance.place
    );
    restore_diagonals(flow, distance, are_charts, notices);
    refuse_numbered_triangles(flow, distance)?;
    for chart in [flow, distance] {
        if chart.row_names.as_deref().is_some_and(names::count_up) {
            chart.set_names(None);
        }
    }
    Ok(())
}

/// The same for a tour's distances, with only the size that the file states, if any, to go by.
pub fn settle_alone(chart: &mut Chart, stated_size: Option<usize>, notices: &mut Notices) -> Result<()> {
    if let Some(edges) = NumberedEdges::of(chart) {
        let by_looks = !edges.is_corridor && chart.height > 4;
        take_edges(chart, edges, stated_size.map_or(by_looks, |size| size < chart.height), notices);
    }
    ensure!(!may_be_numbered_triangle(chart), "{}: {NUMBERED_TRIANGLE}", chart.place);
    if let Some(triangle) = lacks_diagonal(chart)
        && stated_size.map_or(!has_filler_on_diagonal(chart), |size| size > chart.height)
    {
        add_diagonal(chart, triangle, notices);
    }
    Ok(())
}

/// Whether the diagonal is all one number that can be no distance, such as −1 or 9999.
fn has_filler_on_diagonal(chart: &Chart) -> bool {
    let number = |(i, j)| chart.at(i, j).value().approximate();
    let (filler, mut others) = (number((0, 0)), gaps::both_ways(chart).map(number));
    (0..chart.height).all(|i| number((i, i)) == filler)
        && (filler < 0.0 || others.all(|other| other < filler))
}

fn drop_numbering(flow: &mut Chart, distance: &mut Chart, are_charts: [bool; 2], notices: &mut Notices) {
    let flow_edges = NumberedEdges::of(flow).filter(|_| are_charts[0]);
    let distance_edges = NumberedEdges::of(distance).filter(|_| are_charts[1]);
    let (facilities, locations) = (flow.height, distance.height);

    // Small charts begin 0, 1, 2 by chance, and the distances along a corridor always do.
    let in_flows = match (flow_edges, distance_edges) {
        (None, _) => false,
        (Some(_), _) if facilities == locations + 1 => true,
        (Some(own), _) if own.is_corridor => false,
        (Some(own), Some(other)) => !own.has_zero_corner || facilities > 3 + usize::from(other.is_corridor),
        (Some(own), None) => facilities > 3 && (facilities < locations || !own.has_zero_corner),
    };
    let facilities = facilities - usize::from(in_flows);
    let fits_exactly = locations == facilities + 1;
    let in_distances = match distance_edges {
        None => false,
        Some(own) if own.is_corridor => in_flows || fits_exactly && !own.has_zero_corner,
        Some(_) => fits_exactly || locations > facilities.max(3),
    };
    for (chart, edges, are_names) in [(flow, flow_edges, in_flows), (distance, distance_edges, in_distances)]
    {
        if let Some(edges) = edges {
            take_edges(chart, edges, are_names, notices);
        }
    }
}

fn take_edges(chart: &mut Chart, edges: NumberedEdges, as_names: bool, notices: &mut Notices) {
    if as_names {
        notices.push(format!("{}: {ARE_NUMBERING}", chart.place));
        let rest: Vec<_> = (1..chart.height).map(Some).collect();
        chart.rearrange(&rest, &rest);
    } else if !edges.is_corridor {
        notices.push(format!("{}: {ARE_ENTRIES}", chart.place));
    }
}

/// Whether the corner is blank, and both edges are the same room numbers.
fn may_have_room_numbers(chart: &Chart) -> bool {
    let top: Vec<_> = (1..chart.height).map(|at| chart.at(0, at).value().to_string()).collect();
    let edges_agree = (1..chart.height).all(|at| chart.at(0, at) == chart.at(at, 0));
    chart.row_names.is_none() && chart.at(0, 0) == ChartEntry::Blank && edges_agree && names::are_rooms(&top)
}

/// Numbers that name the rows of a lower triangle make it look like a larger one, or like one with
/// entries on its diagonal. They pass for entries only if the other chart confirms the size.
fn refuse_numbered_triangles(flow: &Chart, distance: &Chart) -> Result<()> {
    for (chart, other) in [(distance, flow), (flow, distance)] {
        ensure!(
            !may_be_numbered_triangle(chart)
                || chart.has_zero_diagonal()
                    && chart.height <= other.height
                    && !may_be_numbered_triangle(other),
            "{}: {NUMBERED_TRIANGLE}",
            chart.place
        );
    }
    Ok(())
}

fn may_be_numbered_triangle(chart: &Chart) -> bool {
    let down = (0..chart.height).map(|i| chart.at(i, 0)).skip_while(|&entry| entry == ChartEntry::Blank);
    let down: Vec<_> = down.map(|entry| entry.value().to_string()).collect();
    let shows_diagonal = chart.has_zero_diagonal() && chart.at(0, 0) != ChartEntry::Blank;
    chart.row_names.is_none()
        && down.len() > 2
        && (names::count_up(&down) || names::are_rooms(&down))
        && !shows_diagonal
        && gaps::filled_triangle(chart, |entry| entry == ChartEntry::Blank) == Some(Triangle::Lower)
}

/// A triangle with entries on its diagonal may have left the diagonal out. It has, if it was pasted
/// in ragged rows, or is too small for the other table.
fn restore_diagonals(flow: &mut Chart, distance: &mut Chart, are_charts: [bool; 2], notices: &mut Notices) {
    let in_flows = lacks_diagonal(flow).filter(|_| are_charts[0]);
    if let Some(triangle) = lacks_diagonal(distance).filter(|_| are_charts[1]) {
        if flow.height > distance.height || distance.was_ragged && in_flows.is_some() {
            add_diagonal(distance, triangle, notices);
        } else {
            notices.push(format!(
                "{}: this triangle is read with its diagonal; if it has none, add one of zeros",
                distance.place
            ));
        }
    }
    if let Some(triangle) = in_flows.filter(|_| flow.height < distance.height) {
        add_diagonal(flow, triangle, notices);
    }
}

/// A first row and column that count up, under a corner that does not say whether they are names.
#[derive(Clone, Copy)]
struct NumberedEdges {
    has_zero_corner: bool,
    /// Whether every entry is the difference of its row and column, so that the edges are no surprise.
    is_corridor: bool,
}

impl NumberedEdges {
    fn of(chart: &Chart) -> Option<Self> {
        let count = |i, j| chart.at(i, j).value().count().filter(|_| chart.at(i, j).is_number());
        let runs_from = |first: usize| {
            (1..chart.height).all(|at| [count(0, at), count(at, 0)] == [Some(first + at - 1); 2])
        };
        let is_numbered = chart.row_names.is_none()
            && chart.height > 2
            && chart.at(0, 0).is_zero()
            && (runs_from(1) || runs_from(0) && chart.height > 3);
        is_numbered.then(|| Self {
            has_zero_corner: chart.at(0, 0) != ChartEntry::Blank,
            is_corridor: chart.pairs().all(|(i, j)| [count(i, j), count(j, i)] == [Some(j - i); 2]),
        })
    }
}

/// The filled triangle, if the chart is one and has no names to show where its diagonal is.
fn lacks_diagonal(chart: &Chart) -> Option<Triangle> {
    let is_written_out = (0..chart.height).all(|i| chart.at(i, i).is_number());
    gaps::filled_triangle(chart, |entry| entry == ChartEntry::Blank)
        .filter(|_| chart.row_names.is_none() && is_written_out && !chart.has_zero_diagonal())
}

fn add_diagonal(chart: &mut Chart, filled: Triangle, notices: &mut Notices) {
    let blank_last = padded(chart.height, chart.height + 1);
    let mut blank_first = blank_last.clone();
    blank_first.rotate_right(1);
    match filled {
        Triangle::Upper => chart.rearrange(&blank_last, &blank_first),
        Triangle::Lower => chart.rearrange(&blank_first, &blank_last),
    }
    let Chart { place, height: n, .. } = chart;
    notices.push(format!("{place}: this triangle is read as leaving out its diagonal, so it is {n} by {n}"));
}

pub fn check_one(Chart { place, height: size, .. }: &Chart, stated_size: Option<usize>) -> Result<()> {
    ensure!(*size <= MAX_SIZE, "{place}: {}", InstanceError::Size(*size));
    match stated_size {
        Some(stated) if stated != *size => {
            bail!("{place}: the size is given as {stated}, but the table has {size} rows; correct it")
        }
        _ => Ok(()),
    }
}

pub fn check(chosen: &Chosen, flow: &Chart, distance: &Chart) -> Result<()> {
    let (facilities, locations) = (flow.height, distance.height);
    for (table, chart) in [(chosen.flows, flow), (chosen.distances, distance)] {
        check_one(chart, table.stated_size.filter(|stated| ![facilities, locations].contains(stated)))?;
    }
    let sizes = format!(
        "the flows are {facilities} by {facilities} but the distances ({}) are {locations} by {locations}",
        distance.place
    );
    ensure!(facilities <= locations, "{}: {sizes}; every facility needs a location", flow.place);
    // Equal sizes confirm a reading. Without that, a diagonal with entries is a sign of a wrong one.
    ensure!(
        facilities == locations || facilities > 1 && flow.has_zero_diagonal() && distance.has_zero_diagonal(),
        "{}: {sizes}, and a diagonal is not zero; if this is a list, put `from,to,amount` above it; \
         if some locations stay empty, add a row and a column of zeros to the flows for each",
        flow.place
    );
    Ok(())
}
