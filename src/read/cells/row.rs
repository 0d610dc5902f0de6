//! A view of one row of a sheet.

use std::ops::Range;

use super::{CellKind, Sheet, StoredRow};

/// A row, or the part of it that lies in some columns. Past its end it is blank.
#[derive(Clone, Copy)]
pub struct SheetRow<'a> {
    pub sheet: &'a Sheet,
    stored: &'a StoredRow,
    // These are small, since a list can have millions of rows.
    first: u16,
    width: u16,
    /// From the first cell that is not blank to just past the last. Empty if there is none.
    filled: (u16, u16),
}

impl Sheet {
    pub fn rows(&self) -> impl Iterator<Item = SheetRow<'_>> {
        let width = |row: &StoredRow| if self.is_in_workbook { self.widest } else { row.width };
        self.rows.iter().map(move |row| SheetRow::new(self, row, 0..width(row)))
    }
}

impl<'a> SheetRow<'a> {
    fn new(sheet: &'a Sheet, stored: &'a StoredRow, columns: Range<usize>) -> Self {
        let (first, width) = (columns.start as u16, columns.len() as u16);
        Self { sheet, stored, first, width, filled: (0, 0) }.filled_from(0)
    }

    /// The same row, read as blank before this column.
    pub fn filled_from(self, column: usize) -> Self {
        let cells = self.cells();
        let mut filled = (column..cells.len()).filter(|&column| cells[column] != CellKind::Blank);
        let (first, last) = (filled.clone().next(), filled.next_back());
        Self {
            filled: first.zip(last).map_or((0, 0), |(first, last)| (first as u16, last as u16 + 1)),
            ..self
        }
    }

    fn cells(self) -> &'a [CellKind] {
        let all = &self.sheet.kinds[self.stored.start..][..self.stored.width];
        all.get(self.first.into()..all.len().min((self.first + self.width).into())).unwrap_or_default()
    }

    /// How many cells it has, blank or not. An empty line has none.
    pub fn width(self) -> usize {
        self.width.into()
    }

    pub fn line(self) -> usize {
        self.stored.line
    }

    /// `flows.csv: line 3`
    pub fn place(self) -> String {
        let noun = if self.sheet.is_in_workbook { "row" } else { "line" };
        format!("{}: {noun} {}", self.sheet.origin, self.line())
    }

    /// `flows.csv: line 3, column 2`
    pub fn place_of(self, column: usize) -> String {
        format!("{}, column {}", self.place(), usize::from(self.first) + column + 1)
    }

    /// Where the sheet keeps this cell, unless it lies outside those that are filled.
    fn index(self, column: usize) -> Option<usize> {
        self.span().contains(&column).then(|| self.stored.start + usize::from(self.first) + column)
    }

    pub fn cell(self, column: usize) -> CellKind {
        self.index(column).map_or(CellKind::Blank, |index| self.sheet.kinds[index])
    }

    pub fn text(self, column: usize) -> &'a str {
        self.index(column).map_or("", |index| self.sheet.text_at(index))
    }

    /// The texts from the first cell that is not blank to the last.
    pub fn texts(self) -> impl Iterator<Item = &'a str> + Clone {
        self.span().map(move |column| self.text(column))
    }

    pub fn text_list(self) -> Vec<&'a str> {
        self.texts().collect()
    }

    /// Its first texts as one line.
    pub fn joined(self) -> String {
        self.texts().filter(|text| !text.is_empty()).take(30).collect::<Vec<_>>().join(" ")
    }

    pub fn part(self, columns: Range<usize>) -> Self {
        let (first, end) = (usize::from(self.first), columns.end.min(self.width()));
        Self::new(self.sheet, self.stored, first + columns.start.min(end)..first + end)
    }

    /// From the first cell that is not blank to the last.
    pub fn span(self) -> Range<usize> {
        self.filled.0.into()..self.filled.1.into()
    }

    pub fn is_blank(self) -> bool {
        self.span().is_empty()
    }

    /// Whether a blank cell lies between two that are not.
    pub fn has_hole(self) -> bool {
        self.cells()[self.span()].contains(&CellKind::Blank)
    }

    /// The first cell that is not blank, if it is text.
    pub fn label(self) -> Option<&'a str> {
        let column = self.span().start;
        self.cell(column).is_text().then(|| self.text(column))
    }

    pub fn count(self, kind: CellKind) -> usize {
        self.cells()[self.span()].iter().filter(|&&cell| cell == kind).count()
    }

    pub fn entry_count(self) -> usize {
        self.count(CellKind::Number) + self.count(CellKind::Dash)
    }

    pub fn filled_count(self) -> usize {
        self.span().len() - self.count(CellKind::Blank)
    }

    /// Whether the cell says that nothing goes here, as the cells of a diagonal do.
    pub fn is_void(self, column: usize) -> bool {
        match self.cell(column) {
            CellKind::Number => super::units::is_zero(self.text(column)),
            CellKind::Word => false,
            CellKind::Blank | CellKind::Dash | CellKind::Mark => true,
        }
    }

    /// Whether it says so with a 0, a dash or a mark.
    pub fn is_written_void(self, column: usize) -> bool {
        self.cell(column) != CellKind::Blank && self.is_void(column)
    }

    /// Whether, after its name, it holds only the letters of a closeness chart.
    pub fn has_ratings(self) -> bool {
        let mut rest = self.span().skip(1);
        self.span().len() > 2
            && rest.clone().any(|column| is_rating(self.text(column)))
            && rest.all(|column| is_rating(self.text(column)) || self.is_void(column))
    }
}

/// The letters of a closeness chart, but for X, which is also a mark.
pub fn is_rating(text: &str) -> bool {
    matches!(text, "A" | "E" | "I" | "O" | "U")
}

/// The columns that any of these rows fills.
pub fn span_of<'a>(rows: impl IntoIterator<Item = &'a SheetRow<'a>>) -> Range<usize> {
    let spans = rows.into_iter().map(|row| row.span()).filter(|span| !span.is_empty());
    spans.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0)
}

/// Whether nothing goes on the diagonal that starts in this column of the first row.
pub fn has_void_diagonal(rows: &[SheetRow], column: usize) -> bool {
    rows.iter().zip(column..).all(|(row, own)| row.is_void(own))
}

pub fn column_texts<'a>(rows: &[SheetRow<'a>], column: usize) -> Vec<&'a str> {
    rows.iter().map(|row| row.text(column)).collect()
}
