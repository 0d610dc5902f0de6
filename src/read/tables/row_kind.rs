//! What a row looks like, before it is known which table it belongs to.

use crate::read::cells::{CellKind, Cut, MAX_SIDE, SheetRow};
use crate::read::{labels, names};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    Blank,
    /// A sentence, or words that name a table.
    Caption,
    /// An unbroken run of words, which could name columns.
    Header,
    /// A word, and one number at most: a title like `Plan 2025`, or a row with next to nothing in it.
    Label,
    Entries,
}

impl RowKind {
    /// The kind of the row at this index. Its neighbours decide the close cases.
    pub fn of(rows: &[SheetRow], at: usize) -> Self {
        let (row, previous, next) =
            (rows[at], at.checked_sub(1).map(|at| rows[at]), rows.get(at + 1).copied());
        let (words, entries) = (row.count(CellKind::Word), row.entry_count());
        if row.is_blank() {
            Self::Blank
        } else if row.has_ratings() || is_in_list(row, previous, next) {
            Self::Entries
        } else if is_header(row, next) {
            Self::Header
        } else if is_prose(row) {
            Self::Caption
        } else if row.label().is_none() || entries > 1 || holds_diagonal(row, previous, next) {
            Self::Entries
        } else if words > 0 && row.label().is_some_and(names_a_table) {
            Self::Caption
        } else {
            Self::Label
        }
    }
}

/// Whether a name has a 0, a dash or a mark after it, or a lone mark is in line with those of other rows.
fn holds_diagonal(row: SheetRow, previous: Option<SheetRow>, next: Option<SheetRow>) -> bool {
    let column = row.span().start;
    if row.filled_count() > 1 {
        return row.span().any(|column| row.is_written_void(column));
    }
    let has_mark = |row: Option<SheetRow>, column| row.is_some_and(|row| row.cell(column) == CellKind::Mark);
    row.cell(column) == CellKind::Mark
        && (has_mark(next, column + 1) || column > 0 && has_mark(previous, column - 1))
}

fn is_in_list(row: SheetRow, previous: Option<SheetRow>, next: Option<SheetRow>) -> bool {
    let follows_list = previous.is_some_and(|previous| {
        (is_pair(previous) || is_list_header(previous)) && previous.width() == row.width()
    });
    let list_goes_on = next.is_some_and(is_pair);
    if is_pair(row) {
        // Cut at its spaces, a caption can look so too: `Flow matrix 1`.
        return row.sheet.cut != Cut::AtSpaces || follows_list || list_goes_on;
    }
    // A pair whose amount is lacking or mistyped is still no header.
    let is_last = next.is_none_or(SheetRow::is_blank);
    follows_list && row.span().len() > 1 && (list_goes_on || is_last && previous.is_some_and(is_pair))
}

/// `Saw, Drill, 12`
pub fn is_pair(row: SheetRow) -> bool {
    let start = row.span().start;
    row.span().len() == 3
        && row.cell(start).is_text()
        && row.cell(start + 1).is_text()
        && row.cell(start + 2).is_entry()
}

/// The two ends of `1-3, 12`. `From-To, Trips` is a header.
pub fn joined_pair(row: SheetRow<'_>) -> Option<(&str, &str)> {
    names::split_pair(row.label().filter(|label| row.span().len() == 2 && !labels::says_direction(label))?)
}

/// Whether these rows open with such pairs. Unlike in `Bay-1` and `Bay-2`, some name is at both ends.
pub fn are_joined_pairs<'a>(rows: impl Iterator<Item = SheetRow<'a>>) -> bool {
    let rows = rows.filter(|row| row.span().len() > 1).take(MAX_SIDE);
    let (from, to): (Vec<_>, Vec<_>) = rows.map_while(joined_pair).unzip();
    names::places(&from, &to).iter().any(Option::is_some)
}

/// `from, to, trips`
pub fn is_list_header(row: SheetRow) -> bool {
    row.span().len() <= 8 && row.entry_count() == 0 && labels::list_columns(&row.text_list()).is_some()
}

fn is_header(row: SheetRow, next: Option<SheetRow>) -> bool {
    let (span, words, entries) = (row.span(), row.count(CellKind::Word), row.entry_count());
    let is_wide = span.len() > 1 || span == (1..2) && row.width() == 2;
    if !is_wide || words == 0 || row.has_hole() {
        false
    } else if entries > 0 {
        // Some names may be numbers, but then the rows have more.
        words > entries
            && row.sheet.cut != Cut::AtSpaces
            && next.is_some_and(|next| next.entry_count() > entries + 1)
    } else {
        // `Saw, X` is a row of a triangle, and `x, y` a header.
        words > 1 || row.cell(0) != CellKind::Word || labels::axis_of(row.text(0)).is_some()
    }
}

/// A sentence that was cut at its spaces: `Matrix 2 (6 x 6)`, `2025 plan`.
fn is_prose(row: SheetRow) -> bool {
    let words = row.count(CellKind::Word);
    let has_run_of_entries =
        row.span().any(|column| row.cell(column).is_entry() && row.cell(column + 1).is_entry());
    let is_wordy = words >= row.entry_count() && (words > 1 || words > 0 && row.label().is_none());
    row.sheet.cut == Cut::AtSpaces && is_wordy && !has_run_of_entries
}

/// A single letter is as likely the name of a row.
fn names_a_table(label: &str) -> bool {
    label.contains(':') || label.len() > 1 && labels::role_in(label).is_some()
}

/// A row like `m, m, m` under the names.
pub fn is_units(row: SheetRow) -> bool {
    let span = row.span();
    span.len() > 2 && row.text(span.end - 1) == row.text(span.end - 2)
}
