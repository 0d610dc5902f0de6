//! Solution files: the size and the cost, if they are given, then a location for each facility, or
//! the cities in the order of a tour.

use anyhow::{Context, Result, bail, ensure};
use itertools::Itertools;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::syntax::Stream;
use super::{Notices, foreign, named_tour, names, tsplib};
use crate::problem::tsp::{Cities, Measure, successors};
use crate::problem::{Decimal, Instance, Units, Vocabulary};
use crate::text::counted;

/// Far more than the longest solution takes, with every comment.
const MAX_BYTES: usize = 1 << 20;

#[derive(Debug)]
pub struct Solution {
    /// As listed, but counted from 0.
    listed: Vec<usize>,
    /// The same, if the numbers could be the cities' own ids too.
    by_ids: Option<Vec<usize>>,
    /// 0 or 1.
    pub counts_from: usize,
    pub stated_cost: Option<Decimal>,
    /// How many decimal places the cost is written with. `Decimal` drops the zeros at its end.
    stated_places: usize,
}

/// How a solution's stated cost compares with its true one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StatedCost {
    Unstated,
    Right,
    /// Right only if the file lists each location's facility, and not each facility's location.
    RightInverted,
    Wrong,
}

/// What `solve --json` and `check --json` print.
#[derive(Deserialize)]
struct JsonSolution {
    permutation: Vec<usize>,
    cost: Option<Box<RawValue>>,
}

impl Solution {
    pub(super) fn parse(text: &str, instance: &Instance, notices: &mut Notices) -> Result<Self> {
        ensure!(text.len() <= MAX_BYTES, "the file is too long to be a solution; is it the instance?");
        let is_tsplib = instance.is_tour() && foreign::is_tsplib(text);
        let mut solution = if is_tsplib {
            Self::of_tsplib(text, instance)?
        } else {
            Self::of_list(text, instance, notices).or_else(|error| {
                let has_words = city_names(instance).iter().any(|name| names::number(name).is_none());
                let by_names =
                    if has_words { named_tour::numbered(text, city_names(instance))? } else { None };
                Self::of_list(&by_names.ok_or(error)?, instance, notices)
            })?
        };
        // What `solve` saves, and what it calls the permutation, counts rows.
        solution.choose_ids_or_rows(is_tsplib || text.contains("permutation"), instance, notices);
        if solution.counts_from == 0 {
            notices.push("the solution counts from 0".into());
        }
        Ok(solution)
    }

    fn of_tsplib(text: &str, instance: &Instance) -> Result<Self> {
        let (tsplib::ListedTour { mut cities, length }, size) = (tsplib::tour(text)?, instance.size());
        if cities.len() == size + 1 && cities[0].1 == cities[size].1 {
            cities.pop();
        }
        ensure!(
            cities.len() == size,
            "this is a tour for n = {}, but the instance has n = {size}",
            cities.len()
        );
        Self::of_numbers(&cities, length.and_then(|text| Some((text.parse().ok()?, text))), instance)
    }

    fn of_list(text: &str, instance: &Instance, notices: &mut Notices) -> Result<Self> {
        foreign::refuse_text(text)?;
        let text = if text.trim_start().starts_with('{') && text.contains(':') {
            from_json(text)?
        } else {
            without_labels(text)
        };
        let (mut stream, size) = (Stream::scan_list(&text)?, instance.size());
        // A tour may end with its first city again.
        if instance.is_tour()
            && stream
                .numbers
                .len()
                .checked_sub(size + 1)
                .is_some_and(|first| stream.numbers[first] == stream.numbers[first + size])
        {
            stream.numbers.pop();
        }
        // Where locations stay empty, a solution need not place the stand-ins.
        let facilities = (0..size).filter(|&facility| !instance.is_stand_in(facility)).count();
        let is_short = stream.stated_size() == Some(facilities) && stream.lines[0].width() <= 2;
        let mut solution = match Self::of_length(&stream, size, instance, notices) {
            Ok(solution) if facilities == size || !is_short => solution,
            whole => Self::of_length(&stream, facilities, instance, notices)
                .or_else(|error| if is_short { whole.or(Err(error)) } else { whole })?,
        };
        let empty: Vec<_> = (0..size).filter(|location| !solution.listed.contains(location)).collect();
        solution.listed.extend(empty);
        Ok(solution)
    }

    /// Reads the stream as so many locations or cities, after any size and cost.
    fn of_length(stream: &Stream, length: usize, instance: &Instance, notices: &mut Notices) -> Result<Self> {
        let size = instance.size();
        let first_line = stream.lines.first().map_or(0, |line| line.end());
        let opens_with_size = stream.stated_size() == Some(length);
        let is_location = stream.number(0).count().is_some_and(|first| first <= size);
        let (header, cost_at) = match stream.len().checked_sub(length) {
            Some(0) => (0, None),
            Some(1) if opens_with_size && (first_line != 2 || length == 1) => (1, None),
            Some(1) if first_line == 1 || !is_location => (1, Some(0)),
            Some(2) if opens_with_size => (2, Some(1)),
            // Courses ask for the length, and a 1 if it is proven to be the least.
            Some(2)
                if first_line == 2 && length == size && matches!(stream.number(1).count(), Some(0 | 1)) =>
            {
                notices.push(format!(
                    "line {}: the {} after the cost is ignored",
                    stream.line_of(1),
                    stream.number(1)
                ));
                (2, Some(0))
            }
            _ => bail!(why_not_of_size(stream, instance)),
        };
        let numbers: Vec<_> =
            (header..stream.len()).map(|at| (stream.line_of(at), stream.number(at))).collect();
        Self::of_numbers(&numbers, cost_at.map(|at| (stream.number(at), stream.numbers[at])), instance)
    }

    /// Each of the `numbers` comes with its line, and the cost with its text.
    fn of_numbers(
        numbers: &[(usize, Decimal)],
        cost: Option<(Decimal, &str)>,
        instance: &Instance,
    ) -> Result<Self> {
        let fraction =
            cost.and_then(|(_, text)| text.rsplit_once(['.', ',']).filter(|_| !text.contains(['e', 'E'])));
        let stated_places = fraction.map_or(0, |(_, digits)| digits.len());
        let stated_cost = cost.map(|(cost, _)| cost);
        let ids: Vec<_> = city_names(instance).iter().map(|name| names::number(name)).collect();
        let city =
            |(_, number): &(usize, Decimal)| ids.iter().position(|&id| id.is_some() && id == number.count());
        let by_ids =
            numbers.iter().map(city).collect::<Option<Vec<_>>>().filter(|cities| cities.iter().all_unique());
        let (listed, counts_from) = Self::by_rows(numbers, instance)
            .or_else(|error| by_ids.clone().map(|listed| (listed, 1)).ok_or(error))?;
        Ok(Self { listed, by_ids, counts_from, stated_cost, stated_places })
    }

    /// The numbers counted from 0, and what the file counts from.
    fn by_rows(numbers: &[(usize, Decimal)], instance: &Instance) -> Result<(Vec<usize>, usize)> {
        let counts_from = usize::from(numbers.iter().all(|&(_, number)| number != Decimal::default()));
        let (range, Vocabulary { column, solution, .. }) =
            (counts_from..=instance.size() - 1 + counts_from, instance.words());
        let mut listed = Vec::new();
        for (line, number) in numbers {
            let Some(index) = number.count().filter(|index| range.contains(index)) else {
                bail!(
                    "line {line}: {number} is not a {column}; they run from {counts_from} to {}",
                    range.end()
                );
            };
            ensure!(
                !listed.contains(&(index - counts_from)),
                "line {line}: {index} comes twice; a {solution} uses each {column} once"
            );
            listed.push(index - counts_from);
        }
        Ok((listed, counts_from))
    }

    /// Where the cities' ids are their row numbers in another order, the stated length decides, or else `are_rows`.
    fn choose_ids_or_rows(&mut self, are_rows: bool, instance: &Instance, notices: &mut Notices) {
        let Some(by_ids) = self.by_ids.take().filter(|by_ids| *by_ids != self.listed) else { return };
        let [rows_fit, ids_fit] =
            [&self.listed, &by_ids].map(|order| self.states(&successors(order), instance));
        if rows_fit && !ids_fit || rows_fit == ids_fit && are_rows {
            notices.push("the numbers are read as rows of the instance, and not as its ids".into());
        } else {
            let advice = "if they are its rows, put `permutation:` before them";
            notices.push(format!("the numbers are read as the instance's ids; {advice}"));
            (self.listed, self.counts_from) = (by_ids, 1);
        }
    }

    /// Whether the stated cost is that of the solution. A length may be rounded to the places that it is written with.
    fn states(&self, solution: &[usize], instance: &Instance) -> bool {
        let (Some(stated), cost) = (self.stated_cost, instance.cost(solution)) else { return false };
        let exact = instance.amount(cost).approximate();
        let error = (stated.approximate() - exact).abs() - 1e-12 * exact.abs();
        let rounding = |cities| half_a_unit(self.stated_places) + rounding_of_edges(cities);
        // A program that works in floats leaves noise past the last place.
        stated.round_in(instance.units()) == Some(cost) && error <= 0.0
            || instance.cities().is_some_and(|cities| self.stated_places > 0 && error <= rounding(cities))
    }

    /// The solution as the solvers keep it. An assignment is inverted if only that gives the stated cost.
    pub fn judge(&self, instance: &Instance) -> (Vec<usize>, StatedCost) {
        let solution = instance.solution_from(&self.listed);
        let mut inverse: Vec<_> = (0..self.listed.len()).collect();
        inverse.sort_by_key(|&position| self.listed[position]);
        match self.stated_cost {
            None => (solution, StatedCost::Unstated),
            Some(_) if self.states(&solution, instance) => (solution, StatedCost::Right),
            Some(_) if !instance.is_tour() && self.states(&inverse, instance) => {
                (inverse, StatedCost::RightInverted)
            }
            Some(_) => (solution, StatedCost::Wrong),
        }
    }
}

/// The same solution in QAPLIB's format, on one line.
fn from_json(text: &str) -> Result<String> {
    let JsonSolution { permutation, cost } =
        serde_json::from_str(text).context("this JSON is not what `fant solve --json` prints")?;
    let locations: Vec<_> = permutation.iter().map(usize::to_string).collect();
    let header = cost.map(|cost| format!("{} {} ", locations.len(), cost.get()));
    Ok(header.unwrap_or_default() + &locations.join(" "))
}

/// Drops brackets, arrows, the words of `Cost: 6028` and `p = (1, 2, 3)`, and NumPy's `array(` and `np.int64(`.
fn without_labels(text: &str) -> String {
    let is_label = |label: &str| {
        let last = label.split([' ', '_']).rfind(|word| !word.is_empty()).unwrap_or_default();
        let known = "cost objective fun p perm permutation solution assignment layout ind tour route path length distance";
        label.trim_start().starts_with(char::is_alphabetic)
            && known.split(' ').any(|known| known.eq_ignore_ascii_case(last))
    };
    let lines = text.lines().map(|line| match line.split_once([':', '=']) {
        Some((label, rest)) if is_label(label) => rest,
        // As `solve` prints them.
        _ => ["tour  ", "permutation  "].iter().find_map(|label| line.strip_prefix(label)).unwrap_or(line),
    });
    let text = lines.collect::<Vec<_>>().join("\n");
    let is_numpy = |word: &&str| ["np.", "array(", "dtype="].iter().any(|start| word.starts_with(start));
    let words = text.split_inclusive([' ', '\n', ',', '(', ')', '[']).filter(|word| !is_numpy(word));
    words.collect::<String>().replace("->", " ").replace(['(', ')', '{', '}', '→'], " ")
}

/// Empty on an assignment, or if the cities have only their numbers.
fn city_names(instance: &Instance) -> &[String] {
    instance.cities().and_then(|cities| cities.names.as_deref()).unwrap_or_default()
}

fn half_a_unit(decimals: usize) -> f64 {
    0.5 * 0.1_f64.powf(decimals as f64)
}

/// How far a length may be off because each straight line or great circle was rounded.
fn rounding_of_edges(cities: &Cities) -> f64 {
    match cities.measure {
        Some(measure @ (Measure::Euclidean | Measure::Globe)) => {
            cities.size() as f64 * half_a_unit(measure.units(Units::default()).decimals.into())
        }
        _ => 0.0,
    }
}

fn why_not_of_size(stream: &Stream, instance: &Instance) -> String {
    let (found, line, size) = (stream.len(), stream.line_of(0), instance.size());
    match (stream.suspect.as_ref(), stream.stated_size()) {
        (Some(typo), _) => typo.clone(),
        (_, Some(other)) if other != size && stream.is_like_a_solution() => {
            format!("line {line}: this is a solution for n = {other}, but the instance has n = {size}")
        }
        _ => format!(
            "the file has {}, but a solution for this instance has {}: the size, the cost and {}",
            counted(found as u64, "number"),
            size + 2,
            if instance.is_tour() {
                "the cities in their order".into()
            } else {
                counted(size as u64, "location")
            }
        ),
    }
}
