//! What people leave out: one triangle of a symmetric chart, or a single distance.

use anyhow::{Result, bail, ensure};

use crate::read::tables::{Chart, ChartEntry};
use crate::read::{EVERY_DISTANCE, Notices, Options, quoted};

const MARKS: &str = "a mark like X, NA or M may stand only on the diagonal";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Triangle {
    Upper,
    Lower,
}

/// The triangle that has entries, if every cell of the other is left out.
pub fn filled_triangle(chart: &Chart, is_left_out: impl Fn(ChartEntry) -> bool) -> Option<Triangle> {
    let upper_is_left_out = chart.pairs().all(|(i, j)| is_left_out(chart.at(i, j)));
    let lower_is_left_out = chart.pairs().all(|(i, j)| is_left_out(chart.at(j, i)));
    match (upper_is_left_out, lower_is_left_out) {
        (false, true) => Some(Triangle::Upper),
        (true, false) => Some(Triangle::Lower),
        _ => None,
    }
}

pub fn fill_flows(flow: &mut Chart, options: Options, notices: &mut Notices) -> Result<()> {
    if let Some(filled) = filled_triangle(flow, is_blank_or_mark) {
        mirror(flow, filled);
        let counting = if options.pairs_once {
            ""
        } else {
            ", and each pair counts both ways; --pairs-once counts it once, as textbooks do"
        };
        notices.push(format!(
            "{}: one triangle of this table is blank, so it mirrors the other (put a 0 in it if it means zeros){counting}",
            flow.place
        ));
    } else if filled_triangle(flow, |entry| matches!(entry, ChartEntry::Dash | ChartEntry::Blank)).is_some() {
        notices.push(format!(
            "{}: one triangle of the flows is dashes, read as zeros; leave it blank to mirror the other",
            flow.place
        ));
    }
    refuse_stray_marks(flow, MARKS)
}

/// A tour has no `flow`.
pub fn fill_distances(distance: &mut Chart, flow: Option<&Chart>, notices: &mut Notices) -> Result<()> {
    let place = distance.place.clone();
    if let Some(filled) = filled_triangle(distance, is_blank_or_mark) {
        mirror(distance, filled);
        notices.push(format!("{place}: one triangle of this table is blank, so it mirrors the other"));
    } else if let Some(filled) = filled_triangle(distance, ChartEntry::is_zero) {
        // With the same flow both ways, one triangle is just a way of counting each pair once.
        if flow.is_some_and(Chart::is_symmetric) {
            notices.push(format!("{place}: the distances fill one triangle and the flows are symmetric, so each pair counts once"));
            return refuse_stray_marks(distance, MARKS);
        }
        mirror(distance, filled);
        notices.push(format!("{place}: the distances fill only one triangle, so it is mirrored"));
    }
    refuse_stray_marks(distance, if flow.is_some() { MARKS } else { EVERY_DISTANCE })?;

    let holes: Vec<_> = both_ways(distance).filter(|&(i, j)| !distance.at(i, j).is_number()).collect();
    let Some(&(i, j)) = holes.first() else { return Ok(()) };
    let is_whole = |&(i, j): &(usize, usize)| distance.at(i, j).is_number() && distance.at(j, i).is_number();
    let mut whole_pairs = distance.pairs().filter(is_whole).peekable();
    let is_symmetric =
        whole_pairs.peek().is_some() && whole_pairs.all(|(i, j)| distance.at(i, j) == distance.at(j, i));
    // On a tour, a blank is more likely a missing road than a distance of 0.
    let is_lost = |&&(i, j): &&(usize, usize)| !is_symmetric || !distance.at(j, i).is_number();
    if let (None, Some(&(i, j))) = (flow, holes.iter().find(is_lost)) {
        bail!("{place}: the distance {} is blank; {EVERY_DISTANCE}", between(distance, i, j));
    }
    let taken = if is_symmetric && distance.at(j, i).is_number() { "the distance back" } else { "0" };
    let others = if holes.len() > 1 { format!(" ({} blanks in all)", holes.len()) } else { String::new() };
    let pair = between(distance, i, j);
    notices.push(format!("{place}: the distance {pair} is blank, and is read as {taken}{others}"));
    if is_symmetric {
        holes.into_iter().for_each(|(i, j)| copy_from_opposite(distance, i, j));
    }
    Ok(())
}

/// A list need give each distance only one way, but must give every one.
pub fn fill_listed_distances(distance: &mut Chart, notices: &mut Notices) -> Result<()> {
    let is_given = |i, j| distance.at(i, j).is_number();
    let ways_differ = distance
        .pairs()
        .any(|(i, j)| is_given(i, j) && is_given(j, i) && distance.at(i, j) != distance.at(j, i));
    let (place, mut first_guess) = (distance.place.clone(), None);
    for (i, j) in both_ways(distance) {
        if distance.at(i, j).is_number() {
            continue;
        }
        let (is_blank, pair) = (distance.at(i, j) == ChartEntry::Dash, || between(distance, i, j));
        ensure!(
            distance.at(j, i).is_number(),
            "{place}: the list has no distance {}; it needs one for every pair, so give a missing road a large one",
            pair()
        );
        ensure!(
            !(is_blank && ways_differ),
            "{place}: the distance {} is blank, and others differ between the two ways; give it, or a large one for a missing road",
            pair()
        );
        if is_blank || ways_differ {
            first_guess.get_or_insert_with(pair);
        }
        copy_from_opposite(distance, i, j);
    }
    let told = |pair| {
        format!("{place}: a distance that is blank or missing, as {pair}, is read as the distance back")
    };
    notices.extend(first_guess.map(told));
    Ok(())
}

fn refuse_stray_marks(chart: &Chart, advice: &str) -> Result<()> {
    let Some((i, j)) = both_ways(chart).find(|&(i, j)| chart.at(i, j) == ChartEntry::Mark) else {
        return Ok(());
    };
    let (place, pair) = (&chart.place, between(chart, i, j));
    bail!("{place}: the entry {pair} is not a number; {advice}")
}

fn mirror(chart: &mut Chart, filled: Triangle) {
    for (i, j) in chart.pairs() {
        let (i, j) = if filled == Triangle::Upper { (j, i) } else { (i, j) };
        copy_from_opposite(chart, i, j);
    }
}

fn copy_from_opposite(chart: &mut Chart, i: usize, j: usize) {
    chart.entries[i * chart.width + j] = chart.at(j, i);
}

pub fn both_ways(chart: &Chart) -> impl Iterator<Item = (usize, usize)> + use<> {
    let size = chart.height;
    (0..size).flat_map(move |i| (0..size).filter(move |&j| j != i).map(move |j| (i, j)))
}

fn is_blank_or_mark(entry: ChartEntry) -> bool {
    matches!(entry, ChartEntry::Blank | ChartEntry::Mark)
}

pub fn between(chart: &Chart, i: usize, j: usize) -> String {
    format!("from {} to {}", quoted(&chart.name(i)), quoted(&chart.name(j)))
}
