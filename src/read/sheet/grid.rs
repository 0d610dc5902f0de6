//! The cells of a sheet, and what kind of thing each holds.

use std::ops::Range;

use anyhow::{Result, ensure};
use csv::StringRecord;

use super::Separator;
use super::frame::Frame;
use crate::qap::MAX_SIZE;
use crate::read::notation::{self, Evidence, Notation};

/// The largest table, with room for its names, totals and captions.
const MAX_SIDE: usize = MAX_SIZE + 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Blank,
    Dash,
    Number,
    Text,
}

impl Cell {
    pub fn of(text: &str) -> Self {
        match text {
            "" => Self::Blank,
            _ if text
                .chars()
                .all(|c| matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{ff0d}')) =>
            {
                Self::Dash
            }
            _ if notation::is_number(text) => Self::Number,
            _ => Self::Text,
        }
    }

    pub fn is_entry(self) -> bool {
        matches!(self, Self::Number | Self::Dash)
    }
}

pub struct Grid {
    separator: Separator,
    records: Vec<Record>,
}

struct Record {
    line: usize,
    texts: StringRecord,
    cells: Vec<Cell>,
}

impl Grid {
    pub fn read(text: &str, separator: Separator) -> Result<Self> {
        let mut grid = Self { separator, records: Vec::new() };
        let Separator::Mark(mark) = separator else {
            for (text, line) in text.lines().zip(1..) {
                let fields = text.split_whitespace().take_while(|field| !field.starts_with('#'));
                grid.push(line, fields.take(MAX_SIDE + 1).map(|field| field.trim_matches('"')).collect())?;
            }
            return Ok(grid);
        };
        // Checked ahead, since the CSV reader would take in a whole line of any length.
        for (text, line) in text.lines().zip(1..).take(3 * MAX_SIDE) {
            let cells = text.trim_end_matches(char::from(mark)).bytes().filter(|&byte| byte == mark).count();
            within_limit(cells <= 3 * MAX_SIDE, line)?;
        }
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(mark)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        let mut record = StringRecord::new();
        while reader.read_record(&mut record)? {
            // The CSV reader passes over empty lines, but they part tables.
            let (byte, line) =
                record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
            let empty_lines = text.bytes().skip(byte).take_while(|&byte| byte == b'\n').count();
            if empty_lines > 0 {
                grid.push(line, StringRecord::new())?;
            }
            grid.push(line + empty_lines, record.clone())?;
        }
        Ok(grid)
    }

    fn push(&mut self, line: usize, texts: StringRecord) -> Result<()> {
        let mut cells: Vec<_> = texts.iter().map(|text| Cell::of(tidy(text))).collect();
        let is_blank = cells.iter().all(|&cell| cell == Cell::Blank);
        if is_blank && self.records.len() > 3 * MAX_SIDE {
            return Ok(());
        }
        // A comment, as opposed to a header with `#` in its corner or a row named `#1`.
        if texts.get(0).is_some_and(|first| first.starts_with("# ") || first.starts_with("sep=")) {
            cells.iter_mut().skip(1).for_each(|cell| *cell = Cell::Blank);
        }
        let longest_run = cells.split(|&cell| cell == Cell::Blank).map(<[_]>::len).max().unwrap_or(0);
        within_limit(longest_run <= MAX_SIDE && self.records.len() <= 6 * MAX_SIDE, line)?;
        self.records.push(Record { line, texts, cells });
        Ok(())
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.records.iter().map(|Record { line, texts, cells }| Row::new(*line, texts, cells, 0))
    }

    /// Judged by the entries alone: a room called `1.10` says nothing about the numbers.
    pub fn notation(&self, frames: &[Frame]) -> Result<Notation> {
        let mut evidence = Evidence::default();
        for frame in frames {
            for row in frame.rows.iter().flatten() {
                frame.columns.clone().for_each(|column| evidence.weigh(row.line, row.text(column)));
            }
        }
        // Spreadsheets write semicolons where the comma is the decimal mark.
        evidence.verdict(if self.separator == Separator::Mark(b';') {
            Notation::Comma
        } else {
            Notation::Point
        })
    }
}

fn within_limit(holds: bool, line: usize) -> Result<()> {
    ensure!(holds, "line {line}: the table is larger than {MAX_SIZE} by {MAX_SIZE}, which is the limit");
    Ok(())
}

/// After `, ` the CSV reader leaves the quotes on.
fn tidy(text: &str) -> &str {
    let text = text.trim();
    text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(text)
}

/// A row of a sheet, or the part of it that lies in one region. Past its end it is blank.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub line: usize,
    pub cells: &'a [Cell],
    texts: &'a StringRecord,
    /// The column of the sheet at which `cells` starts.
    pub first: usize,
    /// The first and the last cell that are not blank.
    filled: Option<(usize, usize)>,
}

impl<'a> Row<'a> {
    fn new(line: usize, texts: &'a StringRecord, cells: &'a [Cell], first: usize) -> Self {
        let is_filled = |cell: &Cell| *cell != Cell::Blank;
        let filled = cells.iter().position(is_filled).zip(cells.iter().rposition(is_filled));
        Self { line, cells, texts, first, filled }
    }

    pub fn cell(self, column: usize) -> Cell {
        self.cells.get(column).copied().unwrap_or(Cell::Blank)
    }

    pub fn text(self, column: usize) -> &'a str {
        if self.cell(column) == Cell::Blank { "" } else { tidy(&self.texts[self.first + column]) }
    }

    pub fn part(self, columns: Range<usize>) -> Self {
        let cells = self.cells.get(columns.start..columns.end.min(self.cells.len())).unwrap_or_default();
        Self::new(self.line, self.texts, cells, self.first + columns.start)
    }

    /// From the first cell that is not blank to the last.
    pub fn span(self) -> Option<Range<usize>> {
        self.filled.map(|(first, last)| first..last + 1)
    }

    pub fn is_blank(self) -> bool {
        self.span().is_none()
    }

    /// The first cell that is not blank, if it is text.
    pub fn label(self) -> Option<&'a str> {
        let column = self.span()?.start;
        (self.cell(column) == Cell::Text).then(|| self.text(column))
    }

    pub fn entry_count(self) -> usize {
        self.cells.iter().filter(|cell| cell.is_entry()).count()
    }

    /// Whether it could name columns: an unbroken run of mostly text, longer than a caption.
    pub fn is_header(self) -> bool {
        self.span().is_some_and(|span| {
            (span.len() > 1 || span.start == 1 && self.cells.len() == 2)
                && !self.cells[span.clone()].contains(&Cell::Blank)
                && 2 * self.entry_count() < span.len()
        })
    }

    /// Whether, as a header, it has a column of this name.
    pub fn names(self, name: &str) -> bool {
        (0..self.cells.len()).any(|column| super::names::same(self.text(column), name))
    }
}

/// The columns that any of these rows fills.
pub fn span_of<'a>(rows: impl IntoIterator<Item = &'a Row<'a>>) -> Range<usize> {
    let spans = rows.into_iter().filter_map(|row| row.span());
    spans.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0)
}
