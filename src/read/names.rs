//! Compares the names of rows and columns.

use std::collections::HashMap;

use super::cells::CellKind;
use super::cells::notation::{self, Notation};
use super::labels;
use crate::problem::Decimal;

/// Case and spacing do not tell names apart.
pub fn key(name: &str) -> String {
    letters(name).collect()
}

fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !c.is_whitespace()).flat_map(char::to_lowercase)
}

pub fn same(a: &str, b: &str) -> bool {
    letters(a).eq(letters(b))
}

/// A name that is a whole number.
pub fn number(name: &str) -> Option<usize> {
    Notation::Point.parse(name).and_then(Decimal::count)
}

/// The first number, if each of the names is one more than the last.
pub fn run_from(names: &[impl AsRef<str>]) -> Option<usize> {
    let first = number(names.first()?.as_ref())?;
    names.iter().zip(first..).all(|(name, expected)| number(name.as_ref()) == Some(expected)).then_some(first)
}

/// Whether these are just 0, 1, 2, … or 1, 2, 3, …
pub fn count_up(names: &[impl AsRef<str>]) -> bool {
    matches!(run_from(names), Some(0 | 1))
}

/// Whether these are whole numbers, each larger than the last.
pub fn rise(names: &[impl AsRef<str>]) -> bool {
    let numbers: Option<Vec<_>> = names.iter().map(|name| number(name.as_ref())).collect();
    numbers.is_some_and(|numbers| numbers.is_sorted_by(|a, b| a < b))
}

/// `101, 102, 205`
pub fn are_rooms(names: &[impl AsRef<str>]) -> bool {
    names.len() > 1 && rise(names) && names[0].as_ref().len() > 2
}

/// Where in `found` each of `wanted` is. A name that comes twice is found only once.
pub fn places(wanted: &[impl AsRef<str>], found: &[impl AsRef<str>]) -> Vec<Option<usize>> {
    let mut places: HashMap<_, _> = found.iter().map(|name| key(name.as_ref())).zip(0..).collect();
    wanted.iter().map(|name| places.remove(&key(name.as_ref()))).collect()
}

/// A name that comes twice.
pub fn repeated(names: &[String]) -> Option<&String> {
    places(names, names).iter().position(Option::is_none).map(|at| &names[at])
}

/// Whether the two are the same distinct names, in any order.
pub fn are_same_set(a: &[impl AsRef<str>], b: &[impl AsRef<str>]) -> bool {
    a.len() == b.len() && places(a, b).iter().all(Option::is_some)
}

/// Whether one is the other mistyped. `Bay A` and `Bay B` are two names, so the ends must agree.
pub fn look_alike(a: &str, b: &str) -> bool {
    let (a, b) = (key(a), key(b));
    let digits = |name: &str| name.chars().filter(char::is_ascii_digit).collect::<String>();
    let differ_at_end = a.chars().count() == b.chars().count() && a.chars().last() != b.chars().last();
    a.len().min(b.len()) > 3
        && digits(&a) == digits(&b)
        && !differ_at_end
        && strsim::osa_distance(&a, &b) <= 1
}

/// Whether words above a table are a caption that happens to have one for each column.
pub fn read_as_a_sentence(words: &[&str]) -> bool {
    let starts_small = |word: &&str| word.len() > 1 && word.starts_with(char::is_lowercase);
    let has_number = words.iter().any(|word| notation::is_number(word.trim_end_matches([':', '.', ')'])));
    let is_capitalised =
        words.first().is_some_and(|first| !starts_small(first)) && words.iter().any(starts_small);
    words.len() < 12 && (has_number || is_capitalised || labels::role_in(&words.join(" ")).is_some())
}

/// The two names of `1-3`, `Saw -> Drill` or `(A, B)`.
pub fn split_pair(text: &str) -> Option<(&str, &str)> {
    let link = ["->", "→", " - ", " to ", "–", ",", "-"].into_iter().find(|link| text.contains(link))?;
    let (from, to) = text.trim_matches(['(', ')']).split_once(link)?;
    (CellKind::of(text) == CellKind::Word && !to.contains(link)).then_some((from.trim(), to.trim()))
}
