//! Solution files: the size and the cost, if they are given, then a location for each facility.

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::syntax::Stream;
use super::{Notices, foreign};
use crate::problem::{Cost, Decimal, Instance};
use crate::text::counted;

/// Far more than the longest solution takes, with every comment.
const MAX_BYTES: usize = 1 << 20;

#[derive(Debug)]
pub struct Solution {
    /// As listed, but counted from 0.
    listed: Vec<usize>,
    /// 0 or 1.
    pub counts_from: usize,
    pub stated_cost: Option<Decimal>,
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
        foreign::refuse_text(text)?;
        let text = if text.trim_start().starts_with('{') && text.contains(':') {
            from_json(text)?
        } else {
            without_labels(text)
        };
        let stream = Stream::scan_list(&text)?;
        let size = instance.size();
        // Where locations stay empty, a solution need not place the stand-ins.
        let facilities = (0..size).filter(|&facility| !instance.is_stand_in(facility)).count();
        let is_short = stream.stated_size() == Some(facilities) && stream.lines[0].width() <= 2;
        let mut solution = match Self::of_length(&stream, size, size) {
            Ok(solution) if facilities == size || !is_short => solution,
            whole => Self::of_length(&stream, facilities, size)
                .or_else(|error| if is_short { whole.or(Err(error)) } else { whole })?,
        };
        let empty: Vec<_> = (0..size).filter(|location| !solution.listed.contains(location)).collect();
        solution.listed.extend(empty);
        if solution.counts_from == 0 {
            notices.push("the solution counts from 0".into());
        }
        Ok(solution)
    }

    /// Reads the stream as the places of `length` facilities among `size` locations.
    fn of_length(stream: &Stream, length: usize, size: usize) -> Result<Self> {
        let first_line = stream.lines.first().map_or(0, |line| line.end());
        let opens_with_size = stream.stated_size() == Some(length);
        let is_location = stream.number(0).count().is_some_and(|first| first <= size);
        let (header, stated_cost) = match stream.len().checked_sub(length) {
            Some(0) => (0, None),
            Some(1) if opens_with_size && (first_line != 2 || length == 1) => (1, None),
            Some(1) if first_line == 1 || !is_location => (1, Some(stream.number(0))),
            Some(2) if opens_with_size => (2, Some(stream.number(1))),
            _ => bail!(why_not_of_size(stream, size)),
        };
        let counts_from =
            usize::from((header..stream.len()).all(|at| stream.number(at) != Decimal::default()));
        let range = counts_from..size + counts_from;
        let mut listed = Vec::new();
        for at in header..stream.len() {
            let (number, line, last) = (stream.number(at), stream.line_of(at), range.end - 1);
            let Some(location) = number.count().filter(|location| range.contains(location)) else {
                bail!("line {line}: {number} is not a location; they run from {counts_from} to {last}");
            };
            ensure!(
                !listed.contains(&(location - counts_from)),
                "line {line}: {location} comes twice; a solution uses each location once"
            );
            listed.push(location - counts_from);
        }
        Ok(Self { listed, counts_from, stated_cost })
    }

    /// Each facility's location, inverted if only that gives the stated cost.
    pub fn judge(&self, instance: &Instance) -> (Vec<usize>, StatedCost) {
        let mut inverse: Vec<_> = (0..self.listed.len()).collect();
        inverse.sort_by_key(|&position| self.listed[position]);
        let fits = |stated, solution| states(stated, instance.cost(solution), instance);
        match self.stated_cost {
            None => (self.listed.clone(), StatedCost::Unstated),
            Some(stated) if fits(stated, &self.listed) => (self.listed.clone(), StatedCost::Right),
            Some(stated) if fits(stated, &inverse) => (inverse.clone(), StatedCost::RightInverted),
            Some(_) => (self.listed.clone(), StatedCost::Wrong),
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

/// Drops brackets, the words of `Cost: 6028` and `p = (1, 2, 3)`, and NumPy's `array(` and `np.int64(`.
fn without_labels(text: &str) -> String {
    let is_label = |label: &str| {
        let last = label.split([' ', '_']).rfind(|word| !word.is_empty()).unwrap_or_default();
        let known = "cost objective fun p perm permutation solution assignment layout ind";
        label.trim_start().starts_with(char::is_alphabetic)
            && known.split(' ').any(|known| known.eq_ignore_ascii_case(last))
    };
    let lines = text.lines().map(|line| match line.split_once([':', '=']) {
        Some((label, rest)) if is_label(label) => rest,
        _ => line,
    });
    let text = lines.collect::<Vec<_>>().join("\n");
    let is_numpy = |word: &&str| ["np.", "array(", "dtype="].iter().any(|start| word.starts_with(start));
    let words = text.split_inclusive([' ', '\n', ',', '(', ')', '[']).filter(|word| !is_numpy(word));
    words.collect::<String>().replace(['(', ')', '{', '}'], " ")
}

/// Equal, but for the noise that a program working in floats leaves past the last place.
fn states(stated: Decimal, cost: Cost, instance: &Instance) -> bool {
    let exact = instance.amount(cost).approximate();
    stated.round_in(instance.parts().units) == Some(cost)
        && (stated.approximate() - exact).abs() <= 1e-12 * exact.abs()
}

fn why_not_of_size(stream: &Stream, size: usize) -> String {
    let (found, line) = (stream.len(), stream.line_of(0));
    match (stream.suspect.as_ref(), stream.stated_size()) {
        (Some(typo), _) => typo.clone(),
        (_, Some(other)) if other != size && stream.is_like_a_solution() => {
            format!("line {line}: this is a solution for n = {other}, but the instance has n = {size}")
        }
        _ => format!(
            "the file has {}, but a solution for this instance has {}: the size, the cost and {}",
            counted(found as u64, "number"),
            size + 2,
            counted(size as u64, "location")
        ),
    }
}
