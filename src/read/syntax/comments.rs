//! Lines that start like a comment and go on like the named rows around them: `% shop,3,0`.

use std::borrow::Cow;

use super::delimited::{Separator, is_comment};
use crate::read::cells::{CellKind, MAX_COLUMNS};
use crate::read::{Notices, quoted};

/// People put `#` or `//` before a row to leave it out. After `%` or `!`, it is kept.
pub fn with_names_quoted<'a>(text: &'a str, separator: Separator, notices: &mut Notices) -> Cow<'a, str> {
    let is_marked =
        |line: &str| is_comment(line) || separator == Separator::Spaces && line.starts_with(['#', '!']);
    let entries = |line: &str| -> Vec<_> {
        let kinds = separator.fields(line).into_iter().map(CellKind::of);
        kinds.skip(1).skip_while(|kind| !kind.is_entry()).collect()
    };
    let is_named =
        |line: &&str| separator.fields(line).first().is_some_and(|name| CellKind::of(name).is_text());
    let lines: Vec<_> = text.split_inclusive('\n').take(MAX_COLUMNS).collect();
    let mut text = Cow::Borrowed(text);
    // From the end, so that new quotes move nothing that is still to come.
    let mut start: usize = lines.iter().map(|line| line.len()).sum();
    for (at, &line) in lines.iter().enumerate().rev() {
        start -= line.len();
        if !is_marked(line) {
            continue;
        }
        let own = entries(line.trim_start_matches(['#', '%', '!', '/', ' ']));
        let around = lines[at.saturating_sub(2)..].iter().copied().take(5).filter(|line| !is_marked(line));
        if own.is_empty() || !around.filter(is_named).any(|row| entries(row) == own) {
            continue;
        }
        let name = match separator {
            Separator::Mark(mark) => line.split(char::from(mark)).next().unwrap_or(line),
            Separator::Spaces => own.iter().fold(line.trim_end(), |rest, _| {
                rest.trim_end_matches(|c: char| !c.is_whitespace()).trim_end()
            }),
        };
        // A remark may end with one number, but in a list a name comes again.
        let is_row = || own.len() > 1 || lines.iter().filter(|line| line.contains(name)).nth(1).is_some();
        let guess = if line.starts_with(['%', '!']) && name.contains(char::is_alphabetic) && is_row() {
            text.to_mut().replace_range(start..start + name.len(), &format!("\"{name}\""));
            "a name; to leave the row out, start it with `# `"
        } else {
            "a comment, and its row is left out; if it is a name, put it in double quotes"
        };
        notices.push(format!("line {}: {} is read as {guess}", at + 1, quoted(name)));
    }
    text
}
