//! Makes text from users' files harmless wherever it is shown.

use std::borrow::Cow;

/// Replaces what a terminal would obey rather than show: escape codes, line ends, direction overrides.
pub fn plain(text: &str) -> String {
    let reorders =
        |c| matches!(c, '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let not_xml = |c| matches!(c, '\u{fffe}' | '\u{ffff}');
    text.chars()
        .map(|c| match c {
            '\t' | '\n' | '\r' => ' ',
            c if c.is_control() || reorders(c) || not_xml(c) => '?',
            c => c,
        })
        .collect()
}

/// A CSV cell that a spreadsheet will not run as a formula.
pub fn inert_cell(text: &str) -> Cow<'_, str> {
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}").into() } else { text.into() }
}

/// Puts commas into the whole part of a number: `-1234.5` becomes `-1,234.5`.
pub fn grouped(number: impl ToString) -> String {
    let mut text = number.to_string();
    let first_digit = usize::from(text.starts_with('-'));
    let mut at = text.find('.').unwrap_or(text.len());
    while at > first_digit + 3 {
        at -= 3;
        text.insert(at, ',');
    }
    text
}

/// `1 swap`, `1,200 swaps`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escape_codes_and_overrides_are_shown_not_obeyed() {
        assert_eq!(plain("a\x1b[2J\u{9b}b\u{202e}\nRöntgen"), "a?[2J?b? Röntgen");
    }

    #[test]
    fn formulas_are_quoted() {
        assert_eq!(inert_cell("=1+1"), "'=1+1");
        assert_eq!(inert_cell("Ward"), "Ward");
    }

    #[test]
    fn digits_are_grouped_in_threes() {
        assert_eq!(grouped(-123), "-123");
        assert_eq!(grouped("-1234567.8901"), "-1,234,567.8901");
        assert_eq!(counted(1200, "swap"), "1,200 swaps");
    }
}
