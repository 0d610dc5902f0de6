//! Solution files: the size and the cost, if they are given, then a location for each facility.

use anyhow::{Result, bail, ensure};

use super::plain::Stream;
use super::{Notices, foreign};
use crate::qap::{Cost, Decimal, Instance};
use crate::text::counted;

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
pub enum Verdict {
    Unstated,
    Right,
    /// Right only if the file lists each location's facility, and not each facility's location.
    RightInverted,
    Wrong,
}

impl Solution {
    pub(super) fn parse(text: &str, size: usize, notices: &mut Notices) -> Result<Self> {
        foreign::refuse_text(text)?;
        let stream = Stream::scan_list(text)?;
        let numbers = &stream.numbers;
        let first_line = stream.lines.first().map_or(0, |line| line.end());
        let opens_with_size = numbers.first().is_some_and(|first| first.count() == Some(size));
        let (header, stated_cost) = match numbers.len().checked_sub(size) {
            Some(0) => (0, None),
            Some(1) if opens_with_size && (first_line != 2 || size == 1) => (1, None),
            Some(1) if first_line == 1 => (1, Some(numbers[0])),
            Some(2) if opens_with_size => (2, Some(numbers[1])),
            _ => bail!(why_not_of_size(&stream, size)),
        };
        let counts_from = usize::from(!numbers[header..].contains(&Decimal::default()));
        let range = counts_from..size + counts_from;
        let mut listed = Vec::new();
        for (at, number) in numbers.iter().enumerate().skip(header) {
            let (line, last) = (stream.line_of(at), range.end - 1);
            let Some(location) = number.count().filter(|location| range.contains(location)) else {
                bail!("line {line}: {number} is not a location; they run from {counts_from} to {last}");
            };
            ensure!(
                !listed.contains(&(location - counts_from)),
                "line {line}: {location} comes twice; a solution uses each location once"
            );
            listed.push(location - counts_from);
        }
        if counts_from == 0 {
            notices.push("the solution counts from 0".into());
        }
        Ok(Self { listed, counts_from, stated_cost })
    }

    /// Each facility's location, inverted if only that gives the stated cost.
    pub fn judge(&self, instance: &Instance) -> (Vec<usize>, Verdict) {
        let mut inverse = vec![0; self.listed.len()];
        for (position, &entry) in self.listed.iter().enumerate() {
            inverse[entry] = position;
        }
        let fits = |stated, solution| states(stated, instance.cost(solution), instance);
        match self.stated_cost {
            None => (self.listed.clone(), Verdict::Unstated),
            Some(stated) if fits(stated, &self.listed) => (self.listed.clone(), Verdict::Right),
            Some(stated) if fits(stated, &inverse) => (inverse.clone(), Verdict::RightInverted),
            Some(_) => (self.listed.clone(), Verdict::Wrong),
        }
    }
}

/// Equal, but for the noise that a program working in floats leaves past the last place.
fn states(stated: Decimal, cost: Cost, instance: &Instance) -> bool {
    let exact = instance.amount(cost).approximate();
    stated.round_in(instance.parts().units) == Some(cost)
        && (stated.approximate() - exact).abs() <= 1e-12 * exact.abs()
}

fn why_not_of_size(stream: &Stream, size: usize) -> String {
    let found = stream.numbers.len();
    match (stream.suspect.as_ref(), stream.stated_size()) {
        (Some(typo), _) => typo.clone(),
        (_, Some(other)) if other != size && stream.is_like_a_solution() => {
            format!(
                "line {}: this is a solution for n = {other}, but the instance has n = {size}",
                stream.line_of(0)
            )
        }
        _ => format!(
            "the file has {}, but a solution for this instance has {}: the size, the cost and {}",
            counted(found as u64, "number"),
            size + 2,
            counted(size as u64, "location")
        ),
    }
}
