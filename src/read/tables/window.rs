//! Finds the edges of a table without row names, whose blank rows and columns look like margins.
//!
//! The table is a square that holds every filled cell, and whose diagonal says nothing.

use std::ops::Range;

use anyhow::{Result, bail, ensure};

use super::regions::Region;
use crate::read::cells::{CellKind, SheetRow, has_void_diagonal};
use crate::read::{Notices, names};

/// How many columns of margin are tried.
const MAX_MARGIN: usize = 4;

const UNCLEAR: &str = "with so many blank cells it is not clear where this table begins and ends; \
                       put 0 on its diagonal, or name its rows";
const FEWER_ROWS: &str = "this table has fewer rows than columns; the last are read as blank";

/// The rows and columns of the table. `None` is a blank row that the file leaves out.
type Window<'a> = (Vec<Option<SheetRow<'a>>>, Range<usize>);

/// `filled` and `columns` are the rows and columns that have something in them.
pub fn place<'a>(
    region: &Region<'a>,
    header: Option<SheetRow>,
    filled: &[SheetRow<'a>],
    columns: Range<usize>,
    likely_size: Option<usize>,
    notices: &mut Notices,
) -> Result<Window<'a>> {
    let as_it_stands = (filled.iter().copied().map(Some).collect(), columns.clone());
    let room = Room::around(region, header, columns.clone());
    let is_square = filled.len() == columns.len();
    // Blank rows among the filled ones are stray only if the table is sound without them.
    let is_sound =
        |(row, column): (&SheetRow, usize)| row.is_void(column) || row.filled_count() == columns.len();
    let may_be_whole =
        room.filled_rows.len() == filled.len() || filled.iter().zip(columns.clone()).all(is_sound);
    if may_be_whole && (is_square && header.is_some() || has_plain_edges(filled, &columns, likely_size)) {
        return Ok(as_it_stands);
    }
    let place = region.first_row().place();
    let sizes = if header.is_some() { vec![columns.len()] } else { room.sizes(likely_size) };
    for size in sizes {
        let fills_room =
            room.rows.len() == size && room.width == size && (!is_square || likely_size == Some(size));
        let leftmost = columns.end.saturating_sub(size);
        let (top, left) = match room.corners(size)[..] {
            [] if fills_room => (0, 0),
            [] => continue,
            [only] => only,
            [(0, left), ..] if room.has_no_spare_row(size) && left == leftmost => (0, left),
            _ => bail!("{place}: {UNCLEAR}"),
        };
        if room.lacks_rows(top, left, size) && !filled[0].sheet.is_in_workbook {
            notices.push(format!("{place}: {FEWER_ROWS}"));
        }
        return Ok(((top..top + size).map(|at| room.rows.get(at).copied()).collect(), left..left + size));
    }
    ensure!(may_be_whole || !is_square, "{place}: {UNCLEAR}");
    Ok(as_it_stands)
}

/// Whether the filled cells are the whole table, or so full that a lacking row was lost and is not blank.
fn has_plain_edges(filled: &[SheetRow], columns: &Range<usize>, likely_size: Option<usize>) -> bool {
    let size = filled.len();
    let diagonal = || filled.iter().zip(columns.clone());
    let has_written_diagonal = diagonal().all(|(row, own)| row.is_written_void(own));
    let is_full = diagonal()
        .all(|(row, own)| columns.clone().all(|column| column == own || row.cell(column) != CellKind::Blank));
    if size != columns.len() {
        return has_written_diagonal && is_full;
    }
    let top: Vec<_> = columns.clone().skip(1).map(|column| filled[0].text(column)).collect();
    let may_be_numbered =
        size > 2 && names::count_up(&top) && filled[1..].iter().all(|row| row.span().start == columns.start);
    let is_large_enough =
        likely_size.map_or(is_full, |likely| likely <= size) && (size > 1 || filled[0].width() == 1);
    has_written_diagonal || may_be_numbered || is_large_enough
}

/// The cells that a table may take up.
struct Room<'r, 'a> {
    /// An empty line is no row, but a line of commas is.
    rows: Vec<SheetRow<'a>>,
    width: usize,
    filled_rows: Range<usize>,
    filled_columns: Range<usize>,
    region: &'r Region<'a>,
}

impl<'r, 'a> Room<'r, 'a> {
    fn around(region: &'r Region<'a>, header: Option<SheetRow>, filled_columns: Range<usize>) -> Self {
        let captions = region.above.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
        let rows = region.above[captions..].iter().chain(&region.body).copied();
        let is_below_header = |row: &SheetRow| header.is_none_or(|header| row.line() > header.line());
        let rows: Vec<_> = rows.filter(|row| row.width() > 0).filter(is_below_header).collect();
        let first = rows.iter().position(|row| !row.is_blank()).unwrap_or(0);
        let end = rows.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
        let width = region.body[0].width().max(filled_columns.end);
        Self { rows, width, filled_rows: first..end, filled_columns, region }
    }

    /// The sizes that the table may have, the likeliest first.
    fn sizes(&self, likely_size: Option<usize>) -> Vec<usize> {
        // A workbook saves no blank columns at its right.
        let is_open_right = self.rows.first().is_some_and(|row| row.sheet.is_in_workbook);
        let whole = if is_open_right { self.width.max(self.filled_rows.end) } else { self.width };
        let least = self.filled_columns.len().max(self.filled_rows.len());
        let others = [whole, self.rows.len().saturating_sub(1), self.rows.len(), least, least + 1];
        let mut sizes: Vec<_> = likely_size.into_iter().chain(others).collect();
        sizes.retain(|&size| size >= least && (size <= self.width || is_open_right));
        if likely_size.is_none() {
            // These are distances, and no location is without them.
            sizes.sort_unstable();
        }
        sizes
    }

    /// The top row and left column of each square of this size that could be the table.
    fn corners(&self, size: usize) -> Vec<(usize, usize)> {
        let around = |filled: &Range<usize>| filled.end.saturating_sub(size)..=filled.start;
        let lefts =
            around(&self.filled_columns).take(MAX_MARGIN).filter(|left| left + size <= self.width.max(size));
        // A spreadsheet saves no blank rows at its end.
        let fits = |top: &usize| top + size <= self.rows.len() || !self.region.precedes_table;
        let tops = around(&self.filled_rows).filter(fits);
        let corners = lefts.flat_map(|left| tops.clone().map(move |top| (top, left)));
        let rows_from = |top: usize| &self.rows[top..self.rows.len().min(top + size)];
        corners.filter(|&(top, left)| has_void_diagonal(rows_from(top), left)).collect()
    }

    /// Whether the table must start at once, right under its caption or at the top of the file.
    fn has_no_spare_row(&self, size: usize) -> bool {
        !self.region.follows_table && self.rows.len() <= size + usize::from(self.region.precedes_table)
    }

    /// Whether the square runs past the last row. That of an upper triangle has nothing to say anyway.
    fn lacks_rows(&self, top: usize, left: usize, size: usize) -> bool {
        let is_upper = |(row, own): (&SheetRow, usize)| row.is_blank() || row.span().start >= own;
        top + size > self.rows.len() && !self.rows[top..].iter().zip(left..).all(is_upper)
    }
}
