//! The rows of one table, and whether the words above them are its header.

use std::ops::Range;

use itertools::Itertools;

use super::ragged::width_without_remarks;
use super::row_kind::{RowKind, are_joined_pairs, is_list_header, is_pair, is_units};
use crate::read::cells::{CellKind, Cut, MAX_SIDE, SheetRow};
use crate::read::labels::{self, Role};
use crate::read::names;

/// One table, and what stands above it.
#[derive(Default)]
pub struct Region<'a> {
    /// Titles, captions and blank rows.
    pub above: Vec<SheetRow<'a>>,
    /// Column names, if they are words. Numbers that serve as names are still in `body`.
    pub header: Option<SheetRow<'a>>,
    /// From the first row of the table on, with any blank rows. Never empty.
    pub body: Vec<SheetRow<'a>>,
    /// Whether only blank rows part it from the table above, so that its top edge is not marked.
    pub follows_table: bool,
    pub precedes_table: bool,
    /// How many rows of `body` are not blank, and the columns that they fill.
    pub height: usize,
    pub columns: Range<usize>,
    /// How many rows of `body` are nothing but commas.
    pub blank_rows: usize,
}

impl<'a> Region<'a> {
    /// Rows that are known to be all of one table, perhaps under a row of names.
    pub fn whole(mut rows: Vec<SheetRow<'a>>) -> Self {
        let has_header = rows.len() > 1 && rows[0].entry_count() == 0 && !rows[0].has_hole();
        let mut region =
            Self { header: has_header.then(|| rows.remove(0)), precedes_table: true, ..Self::default() };
        rows.into_iter().for_each(|row| region.push(row, RowKind::Entries));
        region
    }

    pub fn first_row(&self) -> SheetRow<'a> {
        self.header.unwrap_or(self.body[0])
    }

    pub fn filled(&self) -> impl Iterator<Item = SheetRow<'a>> + Clone {
        self.body.iter().copied().filter(|row| !row.is_blank())
    }

    pub fn has_row_names(&self) -> bool {
        let mut first_rows = self.filled().take(2);
        first_rows.all(|row| row.label().is_some() && row.span().start == self.columns.start)
    }

    /// The words above the rows' names. A single letter there is as likely a name.
    pub fn corner(&self) -> Option<&'a str> {
        let (first, column) = (self.first_row(), self.columns.start);
        let is_corner = match self.header {
            Some(header) => self.has_row_names() && header.width() >= self.body[0].width(),
            None => !self.has_row_names(),
        };
        Some(first.text(column))
            .filter(|text| is_corner && first.cell(column) == CellKind::Word && text.len() > 1)
    }

    /// The lines of words above it, from the nearest.
    pub fn captions(&self) -> impl Iterator<Item = String> {
        self.above.iter().rev().filter(|row| !row.is_blank()).take(3).map(|row| row.joined())
    }

    /// Whether it is just words with a value each, like `Version, 2` or `1, Saw`, or a stray number.
    pub fn is_remarks(&self) -> bool {
        let is_lone_cell = self.header.is_none() && self.height == 1 && self.columns.len() == 1;
        let has_words =
            self.filled().take(2).all(|row| row.label().is_some() || row.count(CellKind::Word) > 0);
        is_lone_cell && self.follows_table
            || self.columns.len() <= 2 && has_words && !self.shares_names() && !self.is_list()
    }

    fn has_numbered_rows(&self) -> bool {
        let top: Vec<_> = self.filled().take(3).map(|row| row.text(self.columns.start)).collect();
        // A square has no column to spare for numbering.
        names::count_up(&top)
            && self.filled().filter(|row| row.label().is_none()).count() != self.columns.len()
    }

    /// In plain text and in R's files, a first column of names or numbers has no heading. Then this is 1.
    pub fn header_shift(&self) -> usize {
        let width = width_without_remarks(self.body[0]);
        self.header.is_some_and(|header| header.width() < width).into()
    }

    /// Whether any row bears the name of a column, as only the rows of a chart do.
    pub fn shares_names(&self) -> bool {
        let Some(header) = self.header else { return false };
        let mut namesakes = self.filled().take(MAX_SIDE).filter_map(|row| Some((row, self.column_for(row)?)));
        if !labels::heads_axes(&header.text_list()) {
            return namesakes.next().is_some();
        }
        // Cities may be called X and Y. A chart has no more rows than columns, and an empty diagonal or corner.
        let namesakes: Vec<_> = namesakes.unique_by(|namesake| namesake.1).take(3).collect();
        let has_diagonal = namesakes.iter().all(|(row, column)| row.is_void(column + self.header_shift()));
        let is_chart =
            self.height < self.columns.len() && (has_diagonal || header.span().start > self.columns.start);
        namesakes.len() > 2 || !namesakes.is_empty() && is_chart
    }

    /// Whether the header says `from` and `to`, or the rows are two names and an amount.
    pub fn is_list(&self) -> bool {
        let is_charted = self.body.first().is_some_and(|&row| self.has_column_for(row));
        let are_pairs = self.filled().take(2).all(|row| is_pair(row) && row.count(CellKind::Word) > 0);
        !is_charted && (self.end_columns().is_some() || are_pairs || are_joined_pairs(self.filled()))
    }

    /// The columns that the header calls `from` and `to`. Or, before several amounts, two that name the same things.
    pub fn end_columns(&self) -> Option<[usize; 2]> {
        self.body.first()?;
        let start =
            self.header.map_or(self.columns.start, |header| header.span().start + self.header_shift());
        if let Some(header) = self.header.filter(|&header| is_list_header(header)) {
            return labels::list_columns(&header.text_list()).map(|(from, to)| [start + from, start + to]);
        }
        if !(start + 4..=start + 8).contains(&self.columns.end) {
            return None;
        }
        let headings = self.header.map(SheetRow::text_list).unwrap_or_default();
        let is_amount =
            |heading: &&str| heading.len() > 1 && labels::role_in(heading) == Some(Role::Distances);
        let rows = self.filled().take(MAX_SIDE);
        let are_names = rows.clone().all(|row| row.cell(start).is_text() && row.cell(start + 1).is_text())
            || self.height > self.columns.len() && headings.iter().skip(2).any(is_amount);
        if !are_names || labels::heads_axes(&headings) || self.shares_names() {
            return None;
        }
        let pairs = rows.map(|row| (row.text(start), row.text(start + 1)));
        let (from, to): (Vec<_>, Vec<_>) = pairs.filter(|(from, to)| from != to).unzip();
        names::places(&from, &to).iter().any(Option::is_some).then_some([start, start + 1])
    }

    pub fn push(&mut self, row: SheetRow<'a>, kind: RowKind) {
        match kind {
            RowKind::Entries => {
                let so_far = if self.body.is_empty() { row.span() } else { self.columns.clone() };
                self.columns = so_far.start.min(row.span().start)..so_far.end.max(row.span().end);
                self.height += 1;
                self.body.push(row);
            }
            RowKind::Blank if self.body.is_empty() => self.above.push(row),
            RowKind::Blank => {
                self.blank_rows += usize::from(row.width() > 0);
                self.body.push(row);
            }
            RowKind::Header if self.header.is_some() && is_units(row) => {}
            RowKind::Header => self.above.extend(self.header.replace(row)),
            RowKind::Caption | RowKind::Label => self.above.push(row),
        }
        self.follows_table &= matches!(kind, RowKind::Blank | RowKind::Entries);
    }

    pub fn has_column_for(&self, row: SheetRow) -> bool {
        self.column_for(row).is_some()
    }

    fn column_for(&self, row: SheetRow) -> Option<usize> {
        let (header, label) = (self.header?, row.label()?);
        header.span().find(|&column| names::same(header.text(column), label))
    }

    /// The lines of nothing but commas that stand right above the body.
    pub fn blank_rows_above(&self) -> usize {
        self.above.iter().rev().take_while(|row| row.is_blank()).filter(|row| row.width() > 0).count()
    }

    /// Words above a table are its header only if they fit it. A title may have commas or spaces too.
    pub fn settle_header(&mut self) {
        if let Some(title) = self.header.filter(|&header| !self.fits_under(header)) {
            self.header = None;
            self.above.insert(self.above.partition_point(|row| row.line() < title.line()), title);
        }
    }

    pub fn fits_under(&self, header: SheetRow) -> bool {
        let texts = header.text_list();
        let widest = self.body.iter().map(|row| row.width()).max().unwrap_or(0);
        let end = header.span().end;
        if end > widest + 2 {
            return false;
        }
        if self.shares_names() || self.is_list() || labels::heads_axes(&texts) {
            return true;
        }
        // A header may lack the corner, and a spreadsheet gives it as many cells as the rows.
        let is_spaced = header.sheet.cut == Cut::AtSpaces;
        let lacks_corner = self.has_row_names() || header.width() + 1 == widest && self.has_numbered_rows();
        let ends_with_words = self.filled().any(|row| row.cell(self.columns.end - 1) == CellKind::Word);
        let is_wide_enough = end + usize::from(lacks_corner || ends_with_words) >= self.columns.end;
        let may_be_sentence = is_spaced || header.width() < widest || end < widest.min(3);
        is_wide_enough
            && end <= widest + usize::from(!is_spaced)
            && !(may_be_sentence && names::read_as_a_sentence(&texts))
    }
}
