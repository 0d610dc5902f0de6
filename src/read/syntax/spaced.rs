//! Tables pasted as text, with only spaces between the cells, and sometimes within them.

use std::collections::HashSet;
use std::ops::Range;

use anyhow::Result;
use itertools::Itertools;

use super::delimited::{is_comment, tidy};
use crate::read::cells::{CellKind, Cut, MAX_COLUMNS, Sheet, notation, shortened, units};

/// No name has more words than this.
const LONGEST_NAME: usize = 5;

pub fn sheet(text: &str) -> Result<Sheet> {
    let long_names = names_with_spaces(text);
    let mut sheet = Sheet::default();
    sheet.cut = Cut::AtSpaces;
    for (text, line) in text.lines().zip(1..) {
        if text.trim().is_empty() {
            sheet.push_gap(line);
        } else if is_comment(text) || text.starts_with('#') {
            sheet.push_row(line, [text])?;
        } else if let Some(mark) = mark_between_names(text) {
            sheet.push_row(line, text.trim_end().split_terminator(mark).map(tidy))?;
        } else {
            sheet.push_row(line, cells(text, &long_names))?;
        }
    }
    Ok(sheet)
}

/// `Ash; Birch Hill; Cedar` or `Ash, Birch, Cedar`, above rows that spaces alone would part.
fn mark_between_names(line: &str) -> Option<char> {
    if !line.trim_start().starts_with(char::is_alphabetic) {
        return None;
    }
    let has_commas =
        line.contains(", ") && line.split_whitespace().rev().skip(1).all(|name| name.ends_with(','));
    let mark = if has_commas { ',' } else { ';' };
    let is_name = |name: &str| name.contains(char::is_alphabetic);
    (line.trim_end().trim_end_matches(mark).contains(mark)
        && line.trim_end().split_terminator(mark).all(is_name))
    .then_some(mark)
}

/// Where each word of a line lies, up to any comment. Words in quotes are one.
fn words(line: &str) -> Vec<Range<usize>> {
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    let is_over = |rest: &str| rest.is_empty() || rest.starts_with(['#', '!']) || is_comment(rest);
    while !is_over(rest) && words.len() <= 2 * MAX_COLUMNS {
        let quoted = rest.strip_prefix('"').and_then(|inside| inside.find('"')).map(|close| close + 2);
        let length = quoted.or_else(|| rest.find(char::is_whitespace)).unwrap_or(rest.len());
        let start = line.len() - rest.len();
        if !matches!(&rest[..length], "|" | "[" | "]" | ";") {
            words.push(start..start + length);
        }
        rest = rest[length..].trim_start();
    }
    words
}

fn cells<'a>(line: &'a str, long_names: &HashSet<&str>) -> Vec<&'a str> {
    let words = words(line);
    let mut cells = Vec::new();
    let mut rest = &words[..];
    while let [first, others @ ..] = rest {
        let joined = |count: usize| &line[first.start..rest[count - 1].end];
        let is_number = notation::is_number(joined(1));
        let count = if is_number {
            1 + usize::from(others.first().is_some_and(|next| units::is_known(&line[next.clone()])))
        } else {
            (2..=LONGEST_NAME.min(rest.len())).rfind(|&count| long_names.contains(joined(count))).unwrap_or(1)
        };
        // A table with commas may have been pasted under one with spaces.
        let cell = tidy(joined(count));
        let is_list = || cell.split_terminator(',').all(|part| notation::is_number(tidy(part)));
        if !is_number && CellKind::of(cell) == CellKind::Word && is_list() {
            cells.extend(cell.split_terminator(',').map(tidy).take(MAX_COLUMNS + 1));
        } else {
            cells.push(cell);
        }
        rest = &rest[count..];
    }
    cells
}

/// `Goods In` and `Room 1`, as the starts of the rows reveal them.
fn names_with_spaces(text: &str) -> HashSet<&str> {
    let mut names = HashSet::new();
    let mut above: Option<(&str, &str)> = None;
    for line in text.lines().take(MAX_COLUMNS) {
        let words = words(shortened(line));
        let kind = |at: usize| words.get(at).map(|word| CellKind::of(tidy(&line[word.clone()])));
        let count = (0..LONGEST_NAME).take_while(|&at| kind(at) == Some(CellKind::Word)).count();
        let is_row = match (kind(count), kind(count + 1)) {
            // With one number after them, two words may be the ends of a flow.
            (Some(CellKind::Number | CellKind::Mark), Some(second)) => second != CellKind::Word,
            (first, _) => first == Some(CellKind::Dash),
        };
        if count == 0 || !is_row {
            above = None;
            continue;
        }
        let (name, numbered) =
            (&line[words[0].start..words[count - 1].end], &line[words[0].start..words[count].end]);
        match above {
            Some((same, numbered_above)) if same == name => names.extend([numbered_above, numbered]),
            _ if count > 1 => names.extend([name]),
            _ => {}
        }
        above = Some((name, numbered));
    }
    // In `Ash Birch 5 50` they are the ends of a pair, if there are names enough for every two words.
    let pairs: Option<Vec<(_, _)>> =
        names.iter().map(|name| name.split_whitespace().collect_tuple()).collect();
    let (firsts, seconds): (HashSet<_>, HashSet<_>) = pairs.into_iter().flatten().unzip();
    let ends = firsts.union(&seconds).count();
    if ends > 2 && ends * (ends - 1) / 2 <= names.len() {
        names.clear();
    }
    names
}
