//! The map that the `S` key saves: a CSV file of the distances, and of any positions below them.
//!
//! Its layout is ours, so it is read back exactly, and nothing is guessed.

use anyhow::{Result, ensure};
use csv::StringRecord;

use super::{Cities, Measure, Positions, Surface};
use crate::problem::{Decimal, MAX_SIZE, Point, Units};
use crate::text::inert_cell;

const DISTANCES: &str = "Distances";
const COORDINATES: &str = "Coordinates";
/// The last line: this, the version, and any measure after a colon. Version 1 had no such line.
const SIGNATURE: &str = "# fant map version ";
const VERSION: u64 = 2;

fn axes(surface: Surface) -> [&'static str; 2] {
    if surface == Surface::Globe { ["longitude", "latitude"] } else { ["x", "y"] }
}

pub fn write(cities: &Cities) -> Result<Vec<u8>> {
    let name =
        |city: usize| cities.names.as_ref().map_or((city + 1).to_string(), |names| to_cell(&names[city]));
    let mut file = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    let mut write = |first: String, rest: Vec<String>| file.write_record([first].into_iter().chain(rest));
    write(DISTANCES.into(), (0..cities.size()).map(name).collect())?;
    for city in 0..cities.size() {
        let distances = cities.distance.row(city).iter().map(|&distance| cities.units.amount(distance));
        write(name(city), distances.map(|distance| distance.to_string()).collect())?;
    }
    if let Some(Positions { surface, points }) = &cities.positions {
        write(String::new(), vec![String::new()])?;
        write(COORDINATES.into(), axes(*surface).map(String::from).into())?;
        for (city, point) in points.iter().enumerate() {
            write(name(city), vec![point.x.to_string(), point.y.to_string()])?;
        }
    }
    let measure = cities.measure.map(|measure| format!(": {measure}")).unwrap_or_default();
    write(format!("{SIGNATURE}{VERSION}{measure}"), Vec::new())?;
    Ok(file.into_inner()?)
}

/// A name that a spreadsheet would run gets an apostrophe. So does one that looks as if it had got one.
fn to_cell(name: &str) -> String {
    if looks_like_formula(name) { format!("'{name}") } else { name.into() }
}

fn from_cell(cell: &str) -> String {
    cell.strip_prefix('\'').filter(|name| looks_like_formula(name)).unwrap_or(cell).into()
}

fn looks_like_formula(name: &str) -> bool {
    let bare = name.trim_start_matches('\'');
    inert_cell(bare) != bare
}

/// What follows the signature. A spreadsheet may have put quotes round it, and empty cells after it.
fn signed(text: &str) -> Option<&str> {
    let last = text.trim_end().lines().next_back()?;
    last.trim_matches(['"', ',', ';', '\t']).strip_prefix(SIGNATURE)
}

/// Whether it was saved as a map, whatever has been done to it since.
pub fn is_signed(text: &str) -> bool {
    signed(text).is_some()
}

/// `None` if the text is not as it was saved. It is then read as any other table is.
pub fn read(text: &str, name: &str) -> Result<Option<Cities>> {
    let signed = signed(text).map(|rest| rest.split_once(": ").unwrap_or((rest, "")));
    if let Some(version) = signed.and_then(|(version, _)| version.parse::<u64>().ok()) {
        ensure!(
            version <= VERSION,
            "this map has format version {version}, and this fant reads up to version {VERSION}; install a newer fant"
        );
    }
    // Without a signature or positions, it may as well be half of an assignment.
    let cities = parse(text).filter(|cities| signed.is_some() || cities.positions.is_some());
    Ok(cities.map(|cities| {
        let surface = cities.positions.as_ref().map(|positions| positions.surface);
        let measure = signed.and_then(|(_, measure)| measure.parse::<Measure>().ok());
        Cities {
            name: name.into(),
            measure: measure.filter(|measure| Some(measure.surface()) == surface),
            ..cities
        }
    }))
}

fn parse(text: &str) -> Option<Cities> {
    let file = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut rows = file.into_records().map_while(Result::ok);
    let header = rows.next().filter(|row| &row[0] == DISTANCES && (2..=MAX_SIZE + 1).contains(&row.len()))?;
    let labels: Vec<_> = header.iter().skip(1).collect();

    let mut distances: Vec<Decimal> = Vec::new();
    for label in &labels {
        distances.extend(numbers::<Decimal>(&rows.next()?, label, labels.len())?);
    }
    let units =
        Units { decimals: distances.iter().map(|distance| distance.decimals()).max()?.try_into().ok()? };
    let exactly = |distance: Decimal| {
        distance.floor_in(units).filter(|&whole| whole >= 0 && distance.is_exact_in(units))
    };
    let distance = distances.into_iter().map(exactly).collect::<Option<Vec<_>>>()?.try_into().ok()?;

    let is_numbered = (1..).zip(&labels).all(|(number, label): (usize, _)| number.to_string() == *label);
    let names = (!is_numbered).then(|| labels.iter().map(|label| from_cell(label)).collect());
    let mut rest: Vec<_> = rows.take(labels.len() + 4).collect();
    rest.pop_if(|row| row[0].starts_with(SIGNATURE));
    let positions = if rest.is_empty() { None } else { Some(positions(&rest, &labels)?) };
    let cities = Cities { distance, units, names, positions, ..Cities::default() };
    cities.check().is_ok().then_some(cities)
}

fn positions(rows: &[StringRecord], labels: &[&str]) -> Option<Positions> {
    let [gap, header, rows @ ..] = rows else { return None };
    let is_headed = |&surface: &Surface| header.iter().eq([COORDINATES].into_iter().chain(axes(surface)));
    let surface = [Surface::Plane, Surface::Globe].into_iter().find(is_headed)?;
    let point = |(row, label): (_, &&str)| match numbers::<f64>(row, label, 2)?[..] {
        [x, y] if x.abs() < 1e100 && y.abs() < 1e100 => Some(Point { x, y }),
        _ => None,
    };
    let points = rows.iter().zip(labels).map(point).collect::<Option<_>>()?;
    (gap.as_slice().is_empty() && rows.len() == labels.len()).then_some(Positions { surface, points })
}

/// Those of a row that has this label, and so many after it.
fn numbers<T: std::str::FromStr>(row: &StringRecord, label: &str, count: usize) -> Option<Vec<T>> {
    let numbers = row.iter().skip(1).map(|cell| cell.parse().ok()).collect::<Option<Vec<_>>>()?;
    (&row[0] == label && numbers.len() == count).then_some(numbers)
}
