//! What every syntax yields: sheets of cells.

mod kind;
pub mod notation;
mod row;
pub mod units;

use std::collections::HashSet;

use anyhow::{Result, ensure};

use self::notation::Notation;
use self::units::unit_of;
use crate::problem::MAX_SIZE;

pub use kind::{CellKind, DATE_OR_TIME, UNSAVED, is_error, is_time};
pub use row::{SheetRow, column_texts, has_void_diagonal, is_rating, span_of};

/// The largest table, with room for its names, totals and captions.
pub const MAX_SIDE: usize = MAX_SIZE + 20;

/// Three tables side by side.
pub const MAX_COLUMNS: usize = 3 * MAX_SIDE;

/// The largest list of flows, and the largest table of distances.
pub const MAX_CELLS: usize = 4 * MAX_SIDE * MAX_SIDE;

/// No file needs more, and each costs time.
pub const MAX_TABLES: usize = 100;

/// Only captions, headers and the empty rows of a table have no number.
pub const MAX_WORDY_ROWS: usize = 10_000;

/// Only a list has more rows than this, and each of those has three cells together.
const MAX_SHORT_ROWS: usize = 2 * MAX_WORDY_ROWS;

/// Longer text is prose, and its start is enough.
const MAX_CELL_BYTES: usize = 400;

/// How a sheet was cut into cells, which says how far their places can be trusted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Cut {
    /// At commas, tabs, brackets and the like: every cell is in its column.
    #[default]
    AtMarks,
    /// At spaces: a sentence looks like a row of names.
    AtSpaces,
    /// By the size that the file states: the sheet is one matrix, to be taken literally.
    BySize,
}

#[derive(Default)]
pub struct Sheet {
    /// The sheet's name, or the variable, key or caption that goes with it. The nearest comes first.
    pub titles: Vec<String>,
    /// The file, and any sheet in it, as messages begin.
    pub origin: String,
    pub cut: Cut,
    /// The decimal mark that files of this kind usually have.
    pub customary: Notation,
    /// A workbook has rows and no lines, and each is as wide as the widest.
    pub is_in_workbook: bool,
    /// Why a workbook's sheet could not be read, and so has no cells.
    pub fault: Option<String>,
    /// The text of all cells, joined, since there can be millions.
    text: String,
    ends: Vec<usize>,
    kinds: Vec<CellKind>,
    rows: Vec<StoredRow>,
    widest: usize,
    wordy_rows: usize,
    short_rows: usize,
    blank_rows_in_a_run: usize,
}

struct StoredRow {
    line: usize,
    /// How many cells the rows before it have.
    start: usize,
    width: usize,
}

impl Sheet {
    pub fn titled(titles: Vec<String>) -> Self {
        Self { titles, ..Self::default() }
    }

    pub fn push_row(&mut self, line: usize, texts: impl IntoIterator<Item = impl AsRef<str>>) -> Result<()> {
        let start = self.kinds.len();
        for (column, text) in texts.into_iter().enumerate() {
            let text = shortened(text.as_ref().trim());
            if column >= MAX_COLUMNS && text.is_empty() {
                continue;
            }
            within_limit(column < MAX_COLUMNS && self.kinds.len() < MAX_CELLS, line)?;
            self.text.push_str(text);
            self.ends.push(self.text.len());
            self.kinds.push(CellKind::of(text));
        }
        let cells = &self.kinds[start..];
        let longest_run = cells.split(|&cell| cell == CellKind::Blank).map(<[_]>::len).max().unwrap_or(0);
        within_limit(longest_run <= MAX_SIDE, line)?;
        self.blank_rows_in_a_run = if longest_run == 0 { self.blank_rows_in_a_run + 1 } else { 0 };
        self.wordy_rows += usize::from(longest_run > 0 && !cells.contains(&CellKind::Number));
        not_just_words(self.wordy_rows, line)?;
        self.short_rows += usize::from((1..3).contains(&longest_run));
        within_limit(self.short_rows <= MAX_SHORT_ROWS, line)?;
        if self.blank_rows_in_a_run > MAX_SIDE {
            self.kinds.truncate(start);
            self.ends.truncate(start);
        } else {
            self.widest = self.widest.max(cells.len());
            self.rows.push(StoredRow { line, start, width: cells.len() });
        }
        Ok(())
    }

    /// An empty line, which parts tables and is never a row of one.
    pub fn push_gap(&mut self, line: usize) {
        if self.rows.last().is_some_and(|last| last.width > 0) {
            self.rows.push(StoredRow { line, start: self.kinds.len(), width: 0 });
        }
    }

    /// Makes numbers of words like `12 pallets`, if two rows in turn have several with that unit.
    /// Names like `1 West` fill only one row.
    pub fn learn_units(&mut self) {
        let mut units = HashSet::new();
        let mut above = None;
        for row in self.rows.iter().take(3 * MAX_SIDE) {
            let words = (row.start..row.start + row.width).filter(|&cell| self.kinds[cell] == CellKind::Word);
            let last_two: Vec<_> = words.rev().take(2).map(|cell| unit_of(self.text_at(cell))).collect();
            let repeated = if let [Some(a), Some(b)] = last_two[..] { (a == b).then_some(a) } else { None };
            if repeated == above {
                units.extend(repeated.map(str::to_owned));
            }
            above = repeated;
        }
        if units.is_empty() {
            return;
        }
        for cell in 0..self.kinds.len() {
            let has_unit = || unit_of(self.text_at(cell)).is_some_and(|unit| units.contains(unit));
            if self.kinds[cell] == CellKind::Word && has_unit() {
                self.kinds[cell] = CellKind::Number;
            }
        }
    }

    pub fn may_have_decimal_comma(&self) -> bool {
        self.customary == Notation::Comma || self.text.contains(',')
    }

    pub fn cell_count(&self) -> usize {
        self.kinds.len()
    }

    fn text_at(&self, cell: usize) -> &str {
        let start = cell.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        &self.text[start..self.ends[cell]]
    }
}

#[derive(Debug, thiserror::Error)]
#[error("line {line}: the table is larger than {MAX_SIZE} by {MAX_SIZE}, which is the limit")]
pub struct TooLarge {
    line: usize,
}

pub fn within_limit(holds: bool, line: usize) -> Result<()> {
    ensure!(holds, TooLarge { line });
    Ok(())
}

pub fn not_just_words(wordy_rows: usize, line: usize) -> Result<()> {
    ensure!(wordy_rows <= MAX_WORDY_ROWS, "line {line}: this is text, and no table of numbers");
    Ok(())
}

/// The start of a text that may be very long.
pub fn shortened(text: &str) -> &str {
    start_of(text, MAX_CELL_BYTES)
}

/// At most so many bytes, without cutting a character.
pub fn start_of(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}
