//! Compares the names of rows and columns.

use std::collections::HashMap;

use anyhow::{Result, bail};

use crate::qap::Decimal;
use crate::read::notation::Notation;
use crate::read::{Notices, quoted};

/// What spreadsheets call the sums at the edge of a table.
const TOTALS: [&str; 14] = [
    "total",
    "totals",
    "grand total",
    "sum",
    "all",
    "summe",
    "gesamt",
    "totale",
    "totaal",
    "итого",
    "合计",
    "总计",
    "合計",
    "합계",
];

/// Case and spacing do not tell names apart.
fn key(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !c.is_whitespace()).flat_map(char::to_lowercase)
}

pub fn same(a: &str, b: &str) -> bool {
    key(a).eq(key(b))
}

pub fn is_total(name: &str) -> bool {
    TOTALS.iter().any(|total| same(total, name))
}

/// Whether these are just 0, 1, 2, … or 1, 2, 3, …
pub fn count_up(names: &[&str]) -> bool {
    (0..=1).any(|first| {
        names
            .iter()
            .zip(first..)
            .all(|(name, number)| Notation::Point.parse(name).and_then(Decimal::count) == Some(number))
    })
}

/// Where in `found` each of `wanted` is, if the two are the same distinct names.
pub fn order(wanted: &[&str], found: &[&str]) -> Option<Vec<usize>> {
    let mut places: HashMap<String, usize> = found.iter().map(|name| key(name).collect()).zip(0..).collect();
    let order = wanted.iter().map(|name| places.remove(&key(name).collect::<String>())).collect();
    if wanted.len() == found.len() { order } else { None }
}

/// Which of `found` goes with each of `wanted`: by name if they are the same names, else by position.
pub fn align(wanted: &[&str], found: &[&str], line: usize, notices: &mut Notices) -> Result<Vec<usize>> {
    let differing: Vec<_> = wanted.iter().zip(found).filter(|(a, b)| !same(a, b)).collect();
    let by_position = (0..found.len()).collect();
    let Some(&(first_wanted, first_found)) = differing.first() else { return Ok(by_position) };
    if let Some(order) = order(wanted, found) {
        notices.push(format!("line {line}: the names come in another order, and were matched"));
        return Ok(order);
    }
    let is_found = |name: &str| found.iter().any(|other| same(name, other));
    if differing.iter().any(|(name, _)| is_found(name)) {
        let unmatched = wanted.iter().find(|name| !is_found(name)).unwrap_or(first_wanted);
        bail!(
            "line {line}: the names come in another order, but {} has no single match; \
             spell each name the same way in both places",
            quoted(unmatched)
        );
    }
    if !count_up(wanted) && !count_up(found) {
        let (wanted, found) = (quoted(first_wanted), quoted(first_found));
        notices
            .push(format!("line {line}: names differ, and were paired by position: {found} with {wanted}"));
    }
    Ok(by_position)
}
