//! Points in parentheses, as mathematics writes them, with no list around them.

use anyhow::{Result, bail};
use itertools::Itertools;

use super::delimited::is_comment;
use crate::read::cells::notation;
use crate::read::decode::sample;
use crate::read::quoted;

/// The text in a syntax that is read: as cells between tabs if it has a point to a line, else as a list in code.
pub fn rewritten(text: &str) -> Result<Option<String>> {
    if text != sample(text) || text.contains(['[', '{']) {
        return Ok(None);
    }
    let has_digits = |line: &&str| line.contains(|c: char| c.is_ascii_digit()) && !is_comment(line);
    let with_digits = || text.lines().filter(has_digits);
    if 2 * with_digits().filter_map(as_cells).count() > with_digits().count().max(2) {
        // A mistyped point would pass for a caption.
        let is_mistyped =
            |line: &str| has_digits(&line) && line.contains(['(', ')', ',']) && as_cells(line).is_none();
        if let Some((line, number)) = text.lines().zip(1..).find(|(line, _)| is_mistyped(line)) {
            bail!(
                "line {number}: {} is no point like (2, 4); correct it, or start it with `# `",
                quoted(line)
            );
        }
        return Ok(Some(text.lines().map(|line| as_cells(line).unwrap_or(line.into())).join("\n")));
    }
    let are_tuples =
        text.trim_start().starts_with('(') && text.trim_end().ends_with(')') && text.matches(')').count() > 1;
    Ok((are_tuples && !text.contains(char::is_alphabetic)).then(|| format!("[{text}]")))
}

/// `(2, 4)` or `Ash: (2, 4)`
fn as_cells(line: &str) -> Option<String> {
    let (name, inside) = line.trim_end_matches([' ', ',', ';']).strip_suffix(')')?.split_once('(')?;
    let marks = [if inside.contains(';') { ';' } else { ',' }, ' '];
    let numbers: Vec<_> = inside.split(marks).filter(|number| !number.is_empty()).collect();
    let name = Some(name.trim_matches([' ', '\t', ':', ','])).filter(|name| !name.is_empty());
    let is_tuple = numbers.len() > 1 && numbers.iter().all(|number| notation::is_number(number));
    is_tuple.then(|| name.into_iter().chain(numbers).join("\t"))
}
