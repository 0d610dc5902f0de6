//! Whether the rows of a region so far make a whole table. A blank row may end it, or be one of its own.

use super::regions::Region;
use crate::read::cells::{SheetRow, has_void_diagonal};
use crate::read::names;

impl Region<'_> {
    /// Whether the blank row at its end is neither a stray one nor one of its own.
    pub fn is_complete(&self) -> bool {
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
        let has_spare_row = self.height_with_blank_rows() + usize::from(last.width() == 0) > first.width();
        is_high_enough || self.is_sparse() && has_spare_row
    }

    /// Whether this row numbers the columns of the next table, as a sparse one has no room left for it.
    pub fn ends_at_numbering(&self, row: SheetRow) -> bool {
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

    /// Whether it has a row for each column. Without a header, blank cells may be columns too.
    pub fn is_square(&self) -> bool {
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

    /// Whether an empty line stands under each of its rows so far.
    pub fn is_double_spaced(&self) -> bool {
        self.blank_rows == 0
            && self.body.len() + 1 >= 2 * self.height
            && self.body.get(1).is_some_and(|row| row.width() == 0)
    }

    /// Whether its first rows fill every column, but for a diagonal.
    fn is_dense(&self) -> bool {
        let is_full = |row: SheetRow| row.filled_count() + 1 >= self.columns.len();
        self.height > 2 && self.columns.len() > 3 && self.filled().take(4).all(is_full)
    }

    /// Whether it leaves out its zeros, so that a whole row may be blank.
    fn is_sparse(&self) -> bool {
        !self.marks_every_row()
            && !self.is_spaced_with_commas()
            && self.filled().take(4).any(|row| row.filled_count() + 1 < row.width())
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
}
