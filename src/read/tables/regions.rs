//! Cuts rows into a region for each table that lies under another.

use std::ops::Range;

use super::MAX_TABLES;
use super::ragged::width_without_remarks;
use super::row_kind::{RowKind, is_list_header, is_pair, is_units};
use crate::read::cells::{Cell, Cut, MAX_SIDE, SheetRow, has_void_diagonal};
use crate::read::labels::{self, Role};
use crate::read::names;

/// How many rows above a table are tried as its first.
const MAX_TITLES: usize = 50;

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
    blank_rows: usize,
}

pub fn stacked<'a>(rows: &[SheetRow<'a>]) -> Vec<Region<'a>> {
    let mut regions = Vec::new();
    let mut region = Region::default();
    for (at, &row) in rows.iter().enumerate() {
        let kind = match RowKind::of(rows, at) {
            RowKind::Caption | RowKind::Label if region.lacks_row(row) => RowKind::Entries,
            RowKind::Caption if region.ends_with_caption_like_name(rows, at) => RowKind::Entries,
            RowKind::Label if region.takes_label(rows, at) => RowKind::Entries,
            kind => kind,
        };
        if region.ends_before(row, kind) {
            let blank_rows = region.body.iter().rev().take_while(|row| row.is_blank()).count();
            let above = region.body[region.body.len() - blank_rows..].to_vec();
            regions.push(Region { precedes_table: true, ..region });
            region = Region { above, follows_table: true, ..Region::default() };
            if regions.len() > MAX_TABLES {
                break;
            }
        }
        // A label that ended one table may be the first row of the next.
        let starts_table = kind == RowKind::Label && region.takes_label(rows, at);
        region.push(row, if starts_table { RowKind::Entries } else { kind });
    }
    if !region.body.is_empty() {
        regions.push(region);
    }
    regions.iter_mut().for_each(Region::settle_header);
    regions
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
        self.filled().take(MAX_SIDE).any(|row| self.has_column_for(row))
    }

    /// Whether the header says `from` and `to`, or the rows are two names and an amount.
    pub fn is_list(&self) -> bool {
        let is_charted = self.body.first().is_some_and(|&row| self.has_column_for(row));
        let are_pairs = self.filled().take(2).all(|row| is_pair(row) && row.count(Cell::Word) > 0);
        !is_charted && (self.header.is_some_and(is_list_header) || are_pairs)
    }

    fn push(&mut self, row: SheetRow<'a>, kind: RowKind) {
        match kind {
            RowKind::Entries => {
                let (span, so_far) =
                    (row.span(), if self.body.is_empty() { row.span() } else { self.columns.clone() });
                self.columns = span.start.min(so_far.start)..span.end.max(so_far.end);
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

    fn ends_before(&self, row: SheetRow, kind: RowKind) -> bool {
        let Some(last) = self.body.last() else { return false };
        match kind {
            RowKind::Blank => false,
            RowKind::Caption | RowKind::Header | RowKind::Label => true,
            RowKind::Entries if self.has_rows_for_numbering(row) => true,
            RowKind::Entries if !last.is_blank() => self.is_double_spaced() && self.is_complete(),
            RowKind::Entries if self.is_list() => {
                row.span() != self.columns || row.label().is_some() != self.has_row_names()
            }
            RowKind::Entries => self.is_complete(),
        }
    }

    fn has_column_for(&self, row: SheetRow) -> bool {
        let (Some(header), Some(label)) = (self.header, row.label()) else { return false };
        header.texts().any(|name| names::same(name, label))
    }

    /// Whether this is an empty row that the header calls for.
    fn lacks_row(&self, row: SheetRow) -> bool {
        self.has_column_for(row) && !self.is_square() && (self.body.is_empty() || self.has_row_names())
    }

    /// Whether named rows without a header are one short of a square.
    fn lacks_last_row(&self) -> bool {
        self.header.is_none() && self.height + 2 == self.columns.len() && self.has_row_names()
    }

    /// Whether words like `Loading Bay` name the empty row that completes a table, and caption no other.
    fn ends_with_caption_like_name(&self, rows: &[SheetRow], at: usize) -> bool {
        let is_name = |label: &str| !label.contains(':') && labels::role_in(label) == Some(Role::Flows);
        self.lacks_last_row()
            && self.body.last().is_some_and(|last| !last.is_blank() && last.width() == rows[at].width())
            && rows[at].label().is_some_and(is_name)
            && rows.get(at + 1).is_none_or(|next| next.entry_count() == 0 && next.filled_count() < 2)
    }

    /// Whether a word with next to nothing after it is the name of a row, and no caption.
    fn takes_label(&self, rows: &[SheetRow], at: usize) -> bool {
        let row = rows[at];
        let gap = self.is_double_spaced()
            && self.body.len() == 2 * self.height
            && !self.is_square()
            && (self.height > 1 || row.entry_count() == 1);
        let Some(last) = self.body.iter().nth_back(gap.into()) else {
            return match self.header {
                Some(header) => row.entry_count() == 1 && row.width() >= header.width(),
                None => self.above.len() < MAX_TITLES && opens_named_rows(&rows[at..]),
            };
        };
        let is_under_numbers = self.height == 1 && last.span().start > row.span().start;
        let has_name_above = last.cell(row.span().start).is_text() || is_under_numbers;
        let heads_next_table =
            at + 1 < rows.len() && RowKind::of(rows, at + 1) == RowKind::Header && !self.lacks_last_row();
        let has_entry_in_place = row.entry_count() == 1 && row.width() == last.width();
        has_name_above && (has_entry_in_place || !self.is_square() && !heads_next_table)
    }

    /// Whether it has a row for each column. Without a header, blank cells may be columns too.
    fn is_square(&self) -> bool {
        let Some(first) = self.body.first() else { return false };
        let columns = match self.header {
            Some(header) => {
                self.columns.start.min(header.span().start)..self.columns.end.max(header.span().end)
            }
            None if self.is_dense() => self.columns.clone(),
            // A workbook saves no blank cells, so there may be any number of them.
            None if first.sheet.is_in_workbook => return false,
            None => self.columns.start..self.columns.end.max(first.width()),
        };
        self.height + usize::from(self.has_row_names()) >= columns.len()
    }

    /// Whether its first rows fill every column, but for a diagonal.
    fn is_dense(&self) -> bool {
        let is_full = |row: SheetRow| row.filled_count() + 1 >= self.columns.len();
        self.height > 2 && self.columns.len() > 3 && self.filled().take(4).all(is_full)
    }

    /// Whether an empty line stands under each of its rows so far.
    fn is_double_spaced(&self) -> bool {
        self.blank_rows == 0
            && self.body.len() + 1 >= 2 * self.height
            && self.body.get(1).is_some_and(|row| row.width() == 0)
    }

    /// Whether every other row is blank, and counting those would put entries on its diagonal.
    fn is_spaced_with_commas(&self) -> bool {
        let top = &self.body[..self.body.len().min(10)];
        self.height > 2
            && self.body.len() == 2 * self.height
            && top[1].is_blank()
            && !(0..2).any(|left| has_void_diagonal(top, left))
    }

    /// With a name or a diagonal in every row, no row of the table is blank.
    fn marks_every_row(&self) -> bool {
        self.body[0].label().is_some() || self.body[0].is_void(self.body[0].span().start)
    }

    /// Whether its first row is `1, 2, 3`, and so more likely a header than entries.
    fn is_under_numbers(&self) -> bool {
        let first = self.body[0];
        !self.marks_every_row()
            && self.columns.len() > 2
            && first.span() == self.columns
            && names::count_up(&first.text_list())
    }

    /// Its height if lines of commas are rows, but for one that parts it from the table above.
    fn height_with_blank_rows(&self) -> usize {
        let above = self.blank_rows_above().saturating_sub(self.follows_table.into());
        above + self.height + self.blank_rows - usize::from(self.is_under_numbers())
    }

    /// Whether this row numbers the columns of the next table, as a sparse one has no room left for it.
    fn has_rows_for_numbering(&self, row: SheetRow) -> bool {
        let (top, size) = (self.first_row(), row.span().len());
        let is_numbering =
            |row: SheetRow| names::count_up(&row.text_list()) || names::are_rooms(&row.text_list());
        size > 2
            && row.span() == top.span()
            && self.height <= size + 1
            && self.filled().take(2).any(|own| own.filled_count() + 1 < size)
            && self.height_with_blank_rows() >= size
            && (self.header.is_some() || is_numbering(top))
            && is_numbering(row)
    }

    /// Whether the blank row at its end is neither a stray one nor one of its own.
    fn is_complete(&self) -> bool {
        let (first, last) = (self.body[0], self.body[self.body.len() - 1]);
        let has_gap = self.body.iter().rev().take_while(|row| row.is_blank()).any(|row| row.width() == 0);
        let height = self.height + usize::from(self.has_row_names()) - usize::from(self.is_under_numbers());
        // Until one of these holds, later rows may fill more columns.
        let has_all_columns = self.marks_every_row()
            || height > 2 && first.filled_count() + 1 >= self.columns.len()
            || has_gap && !self.is_double_spaced()
            || height + 1 >= first.width();
        let is_high_enough = match self.header.filter(|&header| self.fits_under(header)) {
            Some(_) => self.is_square(),
            None => has_all_columns && height >= self.columns.len().max(2),
        };
        // In a sparse table blank rows count. One more than it needs parts it from the next.
        is_high_enough
            || self.is_sparse()
                && self.height_with_blank_rows() + usize::from(last.width() == 0) > first.width()
    }

    /// Whether it leaves out its zeros, so that a whole row may be blank.
    fn is_sparse(&self) -> bool {
        !self.marks_every_row()
            && !self.is_spaced_with_commas()
            && self.filled().take(4).any(|row| row.filled_count() + 1 < row.width())
    }

    /// The lines of nothing but commas that stand right above the body.
    pub fn blank_rows_above(&self) -> usize {
        self.above.iter().rev().take_while(|row| row.is_blank()).filter(|row| row.width() > 0).count()
    }

    /// Words above a table are its header only if they fit it. A title may have commas or spaces too.
    fn settle_header(&mut self) {
        if let Some(title) = self.header.filter(|&header| !self.fits_under(header)) {
            self.header = None;
            self.above.insert(self.above.partition_point(|row| row.line() < title.line()), title);
        }
    }

    fn fits_under(&self, header: SheetRow) -> bool {
        let texts: Vec<_> = header.texts().collect();
        let widest = self.body.iter().map(|row| row.width()).max().unwrap_or(0);
        let end = header.span().end;
        if end > widest + 2 {
            return false;
        }
        if self.shares_names() || self.is_list() || labels::coordinate_columns(&texts).is_some() {
            return true;
        }
        // A header may lack the corner, and a spreadsheet gives it as many cells as the rows.
        let is_spaced = header.sheet.cut == Cut::AtSpaces;
        let lacks_corner = self.has_row_names() || header.width() + 1 == widest && self.has_numbered_rows();
        let ends_with_words = self.filled().any(|row| row.cell(self.columns.end - 1) == Cell::Word);
        let is_wide_enough = end + usize::from(lacks_corner || ends_with_words) >= self.columns.end;
        let may_be_sentence = is_spaced || header.width() < widest || end < widest.min(3);
        is_wide_enough
            && end <= widest + usize::from(!is_spaced)
            && !(may_be_sentence && names::read_as_a_sentence(&texts))
    }
}

/// Whether these rows begin with a lower triangle of this size, and a lone name right under it.
fn opens_padded_triangle(rows: &[SheetRow], size: usize) -> bool {
    size > 2
        && rows[..size].iter().zip(rows[0].span().end..).all(|(row, end)| row.span().end <= end)
        && rows[size - 1].entry_count() > 0
        && rows[size].filled_count() == 1
}

/// Whether the first of these rows is one of a table that names its rows, as its diagonal shows.
fn opens_named_rows(rows: &[SheetRow]) -> bool {
    let (first, column) = (rows[0], rows[0].span().start);
    let is_named = |&at: &usize| {
        rows[at].cell(column).is_text() && matches!(RowKind::of(rows, at), RowKind::Label | RowKind::Entries)
    };
    let count = (1..rows.len().min(MAX_SIDE)).take_while(is_named).count();
    let size = first.width().saturating_sub(column + 1);
    if count + 1 >= 2 * size && opens_padded_triangle(rows, size) {
        return true;
    }
    let others = &rows[1..=count];
    let Some(second) = others.first() else { return false };
    if second.width() == first.width() + 1 && count > 1 {
        // The top of a lower triangle.
        return others.iter().zip(1..).all(|(row, step)| row.width() == first.width() + step)
            && (first.entry_count() == 1 || !second.is_void(column + 1));
    }
    let has_diagonal = rows[..=count].iter().zip(column + 1..).all(|(row, own)| row.is_void(own));
    let has_room = column + count + 2 <= first.width() || first.sheet.is_in_workbook;
    let has_entries = others.iter().any(|row| row.entry_count() > 0);
    // Titles have the table's own rows right under them.
    let are_titles = rows.get(count + 1).is_some_and(|next| next.entry_count() > 1);
    second.width() == first.width() && has_diagonal && has_room && has_entries && !are_titles
}
