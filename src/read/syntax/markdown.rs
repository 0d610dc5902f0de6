//! Markdown tables, and others that are drawn with bars.

use anyhow::Result;

use super::delimited::{tidy, without_comment};
use crate::read::cells::Sheet;

const BARS: [char; 2] = ['|', '│'];

/// Whether there is a rule under a header, or most lines with digits have bars.
pub fn is_used_in(text: &str) -> bool {
    let lines = || text.lines().filter(|line| line.contains(|c: char| c.is_ascii_digit()));
    has_header(text) || 2 * lines().filter(|line| line.contains(BARS)).count() > lines().count()
}

pub fn has_header(text: &str) -> bool {
    let mut pairs = text.lines().zip(text.lines().skip(1));
    pairs.any(|(header, rule)| header.contains(BARS) && rule.contains(BARS) && is_rule(rule))
}

pub fn sheet(text: &str) -> Result<Sheet> {
    let mut sheet = Sheet::default();
    let mut rows_so_far = 0;
    for (text, line) in text.lines().map(str::trim).zip(1..) {
        // Further down, short dashes are a row with nothing in it.
        if is_rule(text) && (rows_so_far == 1 || !text.starts_with(BARS) && text.len() > 9) {
            rows_so_far += usize::from(rows_so_far == 1);
        } else if text.contains(BARS) {
            let inside = text.strip_prefix(BARS).map_or(text, |rest| rest.strip_suffix(BARS).unwrap_or(rest));
            sheet.push_row(line, without_comment(inside.split(BARS)).map(without_emphasis).map(tidy))?;
            rows_so_far += 1;
        } else {
            rows_so_far = 0;
            match text {
                "" => sheet.push_gap(line),
                caption => sheet.push_row(line, [caption])?,
            }
        }
    }
    Ok(sheet)
}

/// `|:---|---:|` or `+---+---+`
fn is_rule(line: &str) -> bool {
    let is_stroke = |c: char| matches!(c, '-' | '=' | '\u{2500}'..='\u{2501}' | '\u{2503}'..='\u{257f}');
    line.chars().all(|c| is_stroke(c) || BARS.contains(&c) || ":+ ".contains(c)) && line.contains(is_stroke)
}

fn without_emphasis(cell: &str) -> &str {
    let mut cell = cell.trim();
    for mark in ["**", "__", "*", "_", "`", "$"] {
        cell = cell.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark)).unwrap_or(cell);
    }
    cell
}
