//! TSPLIB's formats for instances and tours. They say exactly what they hold, so nothing is guessed.

mod document;
mod measures;
pub mod xml;

use anyhow::{Context, Result, bail, ensure};
use itertools::Itertools;

use self::document::{Document, Entry};
use self::measures::MEASURES;
use super::roles::scale;
use super::{Notices, names, quoted};
use crate::problem::tsp::measure::Node;
use crate::problem::tsp::{Cities, Measure, Positions, Surface};
use crate::problem::{Decimal, Instance, Matrix, Point};
use crate::text::{counted, grouped};

const KEYS: [&str; 11] = [
    "NAME",
    "TYPE",
    "COMMENT",
    "DIMENSION",
    "EDGE_WEIGHT_TYPE",
    "EDGE_WEIGHT_FORMAT",
    "NODE_COORD_TYPE",
    "DISPLAY_DATA_TYPE",
    "NODE_COORD_SECTION",
    "EDGE_WEIGHT_SECTION",
    "DISPLAY_DATA_SECTION",
];

pub fn instance(text: &str, name: &str, notices: &mut Notices) -> Result<Instance> {
    let document = Document::parse(text)?;
    check_contents(&document, notices)?;
    let size = document.dimension()?.context("this TSPLIB file has no DIMENSION")?;
    let (mut cities, kind) =
        (Cities { name: name.into(), ..Cities::default() }, document.require("EDGE_WEIGHT_TYPE")?);
    if kind.word() == "EXPLICIT" {
        (cities.distance, cities.units) = scale::tour_to_whole(listed_distances(&document, size)?, notices)?;
        // The distances do not need these coordinates, so a fault in them costs only the map.
        let is_drawn = document.get("DISPLAY_DATA_TYPE").is_none_or(|kind| kind.word() != "NO_DISPLAY");
        if let Some(section) = document.get("NODE_COORD_SECTION").filter(|_| is_drawn) {
            match nodes(&document, section, size, 2, notices) {
                Ok(nodes) => cities.positions = Some(positions(Surface::Plane, nodes)),
                Err(fault) => notices.push(format!("{fault}; these coordinates are not drawn")),
            }
        }
    } else {
        let Some(&(_, measure, axes)) = MEASURES.iter().find(|(name, ..)| *name == kind.word()) else {
            let known = MEASURES.iter().map(|(name, ..)| name).join(", ");
            bail!(
                "line {}: EDGE_WEIGHT_TYPE is {}, and fant knows {known} and EXPLICIT",
                kind.line,
                quoted(kind.value)
            );
        };
        if let Some(Entry { line, .. }) = document.get("EDGE_WEIGHT_SECTION") {
            bail!("line {line}: listed distances need EDGE_WEIGHT_TYPE : EXPLICIT");
        }
        let mut nodes = nodes(&document, document.require("NODE_COORD_SECTION")?, size, axes, notices)?;
        if measure == Measure::Geo {
            nodes = nodes.into_iter().map(measures::on_globe).collect();
        }
        cities.distance = Matrix::symmetric(size, |i, j| measure.in_space(nodes[i], nodes[j]) as i64);
        notices.extend(lost_to_rounding(&nodes, &cities.distance, &kind.word()));
        if axes == 2 {
            (cities.positions, cities.measure) = (Some(positions(measure.surface(), nodes)), Some(measure));
        }
    }
    if let Some(section) = document.get("DISPLAY_DATA_SECTION") {
        let shown = Some(positions(Surface::Plane, nodes(&document, section, size, 2, notices)?));
        cities.measure.take_if(|_| shown != cities.positions);
        cities.positions = shown;
    }
    if document.get("TYPE").is_some_and(|kind| kind.word() == "TSP") && !cities.distance.is_symmetric() {
        notices.push(
            "TYPE is TSP, but the distances differ between the two directions; they are read as given".into(),
        );
    }
    Ok(Instance::from_cities(cities)?)
}

/// Refuses other problems, whose files would otherwise pass for a plain tour.
fn check_contents(document: &Document, notices: &mut Notices) -> Result<()> {
    ensure!(
        document.get("TOUR_SECTION").is_none(),
        "this is a solution, not an instance; the usage is `fant check INSTANCE SOLUTION`"
    );
    if let Some(kind) = document.get("TYPE").filter(|kind| !["TSP", "ATSP"].contains(&kind.word().as_str())) {
        bail!("line {}: TYPE is {}, and fant solves only TSP and ATSP", kind.line, quoted(kind.value));
    }
    for entry in document.entries.iter().filter(|entry| !KEYS.contains(&entry.key.as_str())) {
        let (line, key) = (entry.line, quoted(&entry.key));
        ensure!(
            !entry.is_section(),
            "line {line}: {key} asks for more than a plain tour; remove it to solve that"
        );
        notices.push(format!("line {line}: {key} is ignored"));
    }
    Ok(())
}

/// What to say if the cities lie so close that whole numbers cannot tell their distances.
fn lost_to_rounding(nodes: &[Node], distance: &Matrix, measure: &str) -> Option<String> {
    let are_all_close = distance.largest_magnitude() <= 1;
    let is_lost = |&(i, j): &(usize, usize)| (distance[(i, j)] == 0 || are_all_close) && nodes[i] != nodes[j];
    let (i, j) = (0..nodes.len()).tuple_combinations().find(is_lost)?;
    Some(format!(
        "{measure} rounds distances to whole numbers, and makes that from city {} to city {} just {}; \
         multiply the coordinates by 1000, or give them as CSV under `x,y`",
        i + 1,
        j + 1,
        distance[(i, j)]
    ))
}

fn positions(surface: Surface, nodes: Vec<Node>) -> Positions {
    Positions { surface, points: nodes.into_iter().map(|[x, y, _]| Point { x, y }).collect() }
}

/// Each row is a city's number from 1 or from 0, in any order, and its coordinates.
fn nodes(
    document: &Document,
    section: &Entry,
    size: usize,
    axes: usize,
    notices: &mut Notices,
) -> Result<Vec<Node>> {
    let count = document.rows(section).count();
    ensure!(
        count == size,
        "line {}: DIMENSION is {size}, but {} has {}",
        section.line,
        section.key,
        counted(count as u64, "row")
    );
    let is_city_0 =
        |(_, row): (usize, &str)| row.split_whitespace().next().and_then(names::number) == Some(0);
    let first = usize::from(!document.rows(section).any(is_city_0));
    notices.extend((first == 0).then(|| "the cities are numbered from 0, and are shown from 1".into()));
    let (numbers, mut nodes) = (first..first + size, vec![None; size]);
    for (line, row) in document.rows(section) {
        let fields: Vec<_> = row.split_whitespace().take(axes + 2).collect();
        ensure!(
            fields.len() == 1 + axes,
            "line {line}: a row has the number of a city and {axes} coordinates"
        );
        let Some(city) = fields[0].parse().ok().filter(|city: &usize| numbers.contains(city)) else {
            bail!(
                "line {line}: {} is not the number of a city; they run from {first} to {}",
                quoted(fields[0]),
                numbers.end - 1
            );
        };
        let mut node = [0.0; 3];
        for (coordinate, field) in node.iter_mut().zip(&fields[1..]) {
            let number = field.parse().ok().filter(|number: &f64| number.abs() < 1e100);
            *coordinate =
                number.with_context(|| format!("line {line}: {} is not a coordinate", quoted(field)))?;
        }
        ensure!(nodes[city - first].replace(node).is_none(), "line {line}: city {city} comes twice");
    }
    Ok(nodes.into_iter().flatten().collect())
}

/// The whole matrix, row by row.
fn listed_distances(document: &Document, size: usize) -> Result<Vec<Decimal>> {
    let (format, section) =
        (document.require("EDGE_WEIGHT_FORMAT")?, document.require("EDGE_WEIGHT_SECTION")?);
    // One triangle by columns is the other by rows.
    let is_listed: fn(usize, usize) -> bool = match format.word().as_str() {
        "FULL_MATRIX" => |_, _| true,
        "UPPER_ROW" | "LOWER_COL" => |row, column| row < column,
        "LOWER_ROW" | "UPPER_COL" => |row, column| row > column,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |row, column| row <= column,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |row, column| row >= column,
        _ => bail!(
            "line {}: EDGE_WEIGHT_FORMAT is {}, and fant knows FULL_MATRIX, and UPPER or LOWER with _ROW, _COL, _DIAG_ROW or _DIAG_COL",
            format.line,
            quoted(format.value)
        ),
    };
    let cells = (0..size).cartesian_product(0..size).filter(|&(row, column)| is_listed(row, column));
    let (needed, found) = (cells.clone().count(), document.numbers(section).count());
    ensure!(
        found == needed,
        "line {}: DIMENSION {size} as {} needs {}, and the section has {}",
        section.line,
        format.word(),
        counted(needed as u64, "number"),
        grouped(found)
    );
    let mut distances = vec![Decimal::default(); size * size];
    for ((row, column), (line, text)) in cells.zip(document.numbers(section)) {
        let distance =
            text.parse().ok().with_context(|| format!("line {line}: {} is not a number", quoted(text)))?;
        distances[row * size + column] = distance;
        if !is_listed(column, row) {
            distances[column * size + row] = distance;
        }
    }
    Ok(distances)
}

/// What a `.tour` file lists.
pub struct ListedTour<'a> {
    /// Each city with its line.
    pub cities: Vec<(usize, Decimal)>,
    /// From a comment such as `Length = 7542`, as it is written.
    pub length: Option<&'a str>,
}

pub fn tour(text: &str) -> Result<ListedTour<'_>> {
    let document = Document::parse(text)?;
    let section =
        document.get("TOUR_SECTION").context("this TSPLIB file has no TOUR_SECTION; is it the instance?")?;
    let (mut cities, mut numbers) = (Vec::new(), document.numbers(section));
    for (line, text) in numbers.by_ref().take_while(|&(_, text)| text != "-1") {
        cities.push((
            line,
            text.parse().ok().with_context(|| format!("line {line}: {} is not a number", quoted(text)))?,
        ));
    }
    if let Some((line, _)) = numbers.find(|&(_, text)| text != "-1") {
        bail!("line {line}: a second tour starts here; keep one");
    }
    let mut comments = document.entries.iter().filter(|entry| entry.key == "COMMENT");
    Ok(ListedTour { cities, length: comments.find_map(|comment| comment.value.strip_prefix("Length = ")) })
}
