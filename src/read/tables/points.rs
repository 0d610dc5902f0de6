//! Locations or cities as coordinates, and the distances between them.

use anyhow::{Context, Result, bail, ensure};

use super::regions::Region;
use super::{Chart, ChartEntry, FoundTable, entries};
use crate::problem::tsp::measure::MOST_DECIMALS;
use crate::problem::tsp::{Measure, Positions, Surface, great_circle};
use crate::problem::{Decimal, InstanceError, MAX_SIZE, Point, Units};
use crate::read::cells::{CellKind, SheetRow, column_texts};
use crate::read::labels::{self, Role};
use crate::read::{Metric, Notices, names};

pub struct Points {
    pub place: String,
    pub names: Option<Vec<String>>,
    /// The one that was given, or else `Globe` under a heading of latitude and longitude.
    pub metric: Option<Metric>,
    is_headed: bool,
    /// x and y, which on the globe are longitude and latitude.
    coordinates: Vec<[Decimal; 2]>,
}

/// The columns of x and y, and what tells them.
#[derive(Clone, Copy)]
enum Axes {
    HeadedXY([usize; 2]),
    HeadedDegrees([usize; 2]),
    Unheaded([usize; 2]),
}

impl Axes {
    fn of(table: &FoundTable, metric: Option<Metric>) -> Option<Self> {
        let region = &table.region;
        if table.is_literal() || region.is_list() {
            return None;
        }
        let degrees = region.header.filter(|_| !region.shares_names()).and_then(|header| {
            let (x, y) = labels::globe_columns(&header.text_list())?;
            Some([x, y].map(|column| header.span().start + region.header_shift() + column))
        });
        // `x (longitude)` is an angle.
        let flat = axes_by_header(region).filter(|&axes| Some(axes) != degrees);
        let headed = flat.map(Self::HeadedXY).or(degrees.map(Self::HeadedDegrees));
        headed.or_else(|| axes_by_shape(table, &Vec::from_iter(region.filled()), metric).map(Self::Unheaded))
    }
}

/// The columns that the header calls `x` and `y`, unless these are just two of the locations' names.
pub fn axes_by_header(region: &Region) -> Option<[usize; 2]> {
    let header = region.header.filter(|header| header.span().len() <= 8)?;
    let (x, y) = labels::coordinate_columns(&header.text_list())?;
    let has_diagonal = region.height == header.span().len()
        && region.filled().zip(header.span()).all(|(row, column)| row.is_void(column));
    let are_letters = header.span().len() > 3 && header.texts().all(|heading| heading.len() == 1);
    let has_z = header.texts().any(|heading| names::same(heading, "z"));
    let is_chart = has_diagonal || are_letters || has_z || region.shares_names();
    let start = header.span().start + region.header_shift();
    (!is_chart).then_some([start + x, start + y])
}

impl Points {
    /// Whether the table is one of coordinates. With a metric given, a square one can be.
    pub fn are_in(table: &FoundTable, metric: Option<Metric>) -> bool {
        Axes::of(table, metric).is_some()
    }

    /// Whether a label or a header says so, and not just its shape.
    pub fn are_named_in(table: &FoundTable) -> bool {
        table.role() == Some(Role::Coordinates)
            || matches!(Axes::of(table, None), Some(Axes::HeadedDegrees(_)))
    }

    /// `None` if it is not.
    pub fn read(table: &FoundTable, metric: Option<Metric>, notices: &mut Notices) -> Result<Option<Self>> {
        let (region, place) = (&table.region, table.place());
        let (axes, metric, is_headed) = match Axes::of(table, metric) {
            Some(Axes::HeadedXY(axes)) => (axes, metric, true),
            Some(Axes::HeadedDegrees(axes)) => (axes, metric.or(Some(Metric::Globe)), true),
            // People write the latitude first.
            Some(Axes::Unheaded([y, x])) if metric == Some(Metric::Globe) => {
                notices.push(format!(
                    "{place}: the latitude is taken to come first; if not, head the columns `lon` and `lat`"
                ));
                ([x, y], metric, false)
            }
            Some(Axes::Unheaded(axes)) => (axes, metric, false),
            None if table.role() == Some(Role::Coordinates) && !table.is_literal() && !region.is_list() => {
                bail!("{place}: coordinates need a row for each point, with an x and a y")
            }
            None => return Ok(None),
        };
        let mut rows: Vec<_> = region.filled().collect();
        if let Some(total) = rows.pop_if(|row| row.label().is_some_and(labels::is_total)) {
            notices.push(format!("{}: this row of totals is ignored", total.place()));
        }
        ensure!(!rows.is_empty(), "{place}: there are no points here");
        ensure!(rows.len() <= MAX_SIZE, "{place}: {}", InstanceError::Size(rows.len()));
        let cells = rows.iter().flat_map(|&row| axes.map(|column| (row, column)));
        let entries = entries::read(table, cells.clone().map(Some), notices)?;
        let missing = cells.zip(&entries).find(|(_, entry)| !entry.is_number());
        if let Some(((row, column), _)) = missing {
            bail!("{}: a coordinate is missing here", row.place_of(column));
        }
        // Words name the locations, and failing those, numbers in the first column.
        let mut others = region.columns.clone().filter(|column| !axes.contains(column));
        let first = others.clone().next().filter(|&first| first == region.columns.start);
        let name_column = others.find(|&column| rows.iter().all(|row| row.cell(column).is_text())).or(first);
        let names = name_column.map(|column| Vec::from_iter(rows.iter().map(|row| row.text(column).into())));
        let coordinates: Vec<_> = entries.chunks(2).map(|pair| [pair[0].value(), pair[1].value()]).collect();
        for (row, &[x, y]) in rows.iter().zip(&coordinates).filter(|_| metric == Some(Metric::Globe)) {
            for (angle, name, most) in [(y, "latitude", 90.0), (x, "longitude", 180.0)] {
                ensure!(
                    angle.approximate().abs() <= most,
                    "{}: {angle} is no {name}, which runs from -{most} to {most}; are the columns exchanged?",
                    row.place()
                );
            }
        }
        Ok(Some(Self {
            place,
            names: names.filter(|names| !names::count_up(names)),
            metric,
            is_headed,
            coordinates,
        }))
    }

    pub fn positions(&self) -> Positions {
        Positions {
            surface: if self.metric == Some(Metric::Globe) { Surface::Globe } else { Surface::Plane },
            points: self
                .coordinates
                .iter()
                .map(|[x, y]| Point { x: x.approximate(), y: y.approximate() })
                .collect(),
        }
    }

    /// Whether they have no heading, and would do as latitudes and longitudes in one order or the other.
    pub fn may_be_degrees(&self) -> bool {
        let stays_within =
            |axis: usize, most| self.coordinates.iter().all(|point| point[axis].approximate().abs() <= most);
        !self.is_headed
            && [0, 1].into_iter().any(|axis| stays_within(axis, 90.0) && stays_within(1 - axis, 180.0))
    }

    pub fn distances(&self, notices: &mut Notices) -> Result<Chart> {
        let place = &self.place;
        let metric = self.metric.with_context(|| {
            format!(
                "{place}: these are coordinates; say how to measure between them, with --metric manhattan \
                 (along the aisles) or --metric euclidean (in a straight line)"
            )
        })?;
        let finest = self.coordinates.iter().flatten().map(|number| number.decimals()).max().unwrap_or(0);
        let units = Units { decimals: finest.min(MOST_DECIMALS.into()) as u8 };
        let whole = |[x, y]: &[Decimal; 2]| x.round_in(units).zip(y.round_in(units));
        let points: Option<Vec<_>> = self.coordinates.iter().map(whole).collect();
        let too_large = || format!("{place}: {}", InstanceError::Overflow);
        let points = points.with_context(too_large)?;
        let mut entries = Vec::with_capacity(points.len() * points.len());
        for &a in &points {
            for &b in &points {
                entries.push(ChartEntry::Number(distance(a, b, units, metric).with_context(too_large)?));
            }
        }
        if finest > MOST_DECIMALS.into() {
            notices.push(format!("{place}: the coordinates are rounded to {MOST_DECIMALS} decimal places"));
        }
        let places = Measure::Euclidean.units(units).decimals;
        notices.extend(match metric {
            Metric::Manhattan => None,
            Metric::Euclidean => {
                Some(format!("{place}: straight-line distances are rounded to {places} decimal places"))
            }
            Metric::Globe => {
                Some(format!("{place}: distances are kilometres along a great circle, rounded to metres"))
            }
        });
        Ok(Chart::square(place.clone(), entries, self.names.clone()))
    }
}

/// It is the same on every machine. `None` if it is out of range.
fn distance(a: (i64, i64), b: (i64, i64), units: Units, metric: Metric) -> Option<Decimal> {
    let (across, along) = (u128::from(a.0.abs_diff(b.0)), u128::from(a.1.abs_diff(b.1)));
    let Units { decimals } = metric.measure().units(units);
    let length = match metric {
        Metric::Manhattan => across + along,
        Metric::Euclidean => {
            let finer = 100_u128.pow((decimals - units.decimals).into());
            // The root of four times the square is twice the length, which shows how to round it.
            let square = (across * across).checked_add(along * along)?.checked_mul(4 * finer)?;
            square.isqrt().div_ceil(2)
        }
        Metric::Globe => {
            let degrees = |whole: i64| units.amount(whole).approximate();
            let [a, b] = [a, b].map(|(x, y)| Point { x: degrees(x), y: degrees(y) });
            (Units { decimals }.steps_in_one() * great_circle(a, b)).round() as u128
        }
    };
    Some(Decimal::from_whole(length.try_into().ok()?, Units { decimals }))
}

/// The columns of x and y in a table that does not head them so: two of numbers, after any names.
fn axes_by_shape(table: &FoundTable, rows: &[SheetRow], metric: Option<Metric>) -> Option<[usize; 2]> {
    let columns = table.region.columns.clone();
    let has_names = rows.iter().all(|row| row.cell(columns.start).is_text());
    // A tour may end with its first city again.
    let mut numbers = column_texts(rows, columns.start);
    numbers.pop_if(|_| rows.len() > 3 && rows[rows.len() - 1].text_list() == rows[0].text_list());
    let is_numbered = names::count_up(&numbers);
    let axes = [columns.end.checked_sub(2)?, columns.end - 1];
    let has_shape = (columns.len() == 2 || columns.len() == 3 && (has_names || is_numbered))
        && rows.iter().all(|row| axes.iter().all(|&column| row.cell(column) == CellKind::Number));
    // A few rows may as well be a small chart, perhaps under numbers.
    let is_under_numbers = names::count_up(&rows[0].text_list());
    let may_be_chart = rows.len() + usize::from(has_names) <= columns.len() + usize::from(is_under_numbers);
    let has_diagonal = rows.iter().rev().zip(columns.rev()).all(|(row, column)| row.is_void(column));
    // Three cities are a likelier tour than two.
    let are_cities =
        table.is_for_tour && rows.len() > 2 && (axes[0] == table.region.columns.start || !has_diagonal);
    let is_expected =
        table.role() == Some(Role::Coordinates) || metric.is_some() && !has_diagonal || are_cities;
    (has_shape && !table.region.shares_names() && (is_expected || !may_be_chart)).then_some(axes)
}
