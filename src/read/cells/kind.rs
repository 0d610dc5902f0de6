//! What kind of thing a cell holds.

use super::{notation, units};

// What a workbook's cells are read as, if they have neither a number nor text.
pub const UNSAVED: &str = "=(formula without a value)";
pub const DATE_OR_TIME: &str = "(a date or a time)";

/// What stands on a diagonal to say that nothing goes there.
const MARKS: [&str; 15] =
    ["x", "m", "na", "n/a", "#n/a", "n.a.", "nan", "inf", "infinity", "none", "null", "∞", "×", "*", "\\"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellKind {
    Blank,
    Dash,
    /// Also a formula that failed to give one: as a word, it could pass for a remark and be ignored.
    Number,
    /// `X`, `NA` or `M`, which may also be somebody's name.
    Mark,
    Word,
}

impl CellKind {
    pub fn of(text: &str) -> Self {
        let is_dash = |c| matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{ff0d}');
        if text.is_empty() {
            Self::Blank
        } else if notation::is_number(text)
            || units::has_known_unit(text)
            || is_error(text)
            || text == UNSAVED
        {
            Self::Number
        } else if text.chars().all(is_dash) {
            Self::Dash
        } else if MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(text)) {
            Self::Mark
        } else {
            Self::Word
        }
    }

    pub fn is_entry(self) -> bool {
        matches!(self, Self::Number | Self::Dash)
    }

    pub fn is_text(self) -> bool {
        matches!(self, Self::Mark | Self::Word)
    }
}

/// `#DIV/0!`, `#NAME?`, `Err:502`
pub fn is_error(text: &str) -> bool {
    text.starts_with('#') && text.ends_with(['!', '?']) && !text.contains(' ') || text.starts_with("Err:")
}

/// A workbook's date or time, or text like `0:05` and `1:02:30`.
pub fn is_time(text: &str) -> bool {
    text == DATE_OR_TIME || text.contains(':') && text.split(':').all(notation::is_number)
}
