//! Finds, within a region, which cells are names and which make the square of entries.

use std::ops::Range;

use anyhow::{Result, bail, ensure};

use super::grid::{Cell, Row, span_of};
use super::regions::Region;
use super::{names, numbering};
use crate::qap::Decimal;
use crate::read::notation::Notation;
use crate::read::{Notices, quoted};
use crate::text::counted;

pub struct Frame<'a> {
    /// Where the table starts.
    pub line: usize,
    /// The caption above it and the text in its corner, in lower case.
    pub caption: String,
    /// As many as `columns`. `None` is the blank row of a triangle, which files leave out.
    pub rows: Vec<Option<Row<'a>>>,
    pub columns: Range<usize>,
    pub row_names: Option<Vec<&'a str>>,
    pub column_names: Option<Vec<&'a str>>,
}

impl<'a> Frame<'a> {
    pub fn find(region: &Region<'a>, notices: &mut Notices) -> Result<Self> {
        let mut rows: Vec<_> = region.body.iter().copied().filter(|row| !row.is_blank()).collect();
        let header =
            region.header.or_else(|| numbering::is_first_row(&rows, notices).then(|| rows.remove(0)));
        let span = span_of(header.iter().chain(&rows));
        let is_text = |row: &&Row| row.cell(span.start) == Cell::Text;
        let has_row_names = 2 * rows.iter().filter(is_text).count() > rows.len()
            || header.is_some()
                && span.len() == rows.len() + 1
                && numbering::is_column(&rows, span.start, header);
        refuse_ragged(&rows)?;

        let caption = region.above.iter().rev().find_map(|row| row.label()).unwrap_or_default();
        let corner = header.filter(|_| has_row_names).map_or("", |header| header.text(span.start));
        let mut frame = Self {
            line: header.unwrap_or(region.body[0]).line,
            caption: format!("{caption} {corner}").to_lowercase(),
            columns: span.start + usize::from(has_row_names)..span.end,
            row_names: has_row_names.then(|| rows.iter().map(|row| row.text(span.start)).collect()),
            column_names: None,
            rows: rows.iter().copied().map(Some).collect(),
        };
        if let Some(header) = header {
            // R leaves out the corner, so its names stand one place to the left.
            let shift = usize::from(
                has_row_names && header.cells.len() + 1 == rows[0].cells.len() && !corner.is_empty(),
            );
            frame.column_names =
                Some(frame.columns.clone().map(|column| header.text(column - shift)).collect());
        }
        frame.drop_totals_and_remarks(notices);
        if !has_row_names {
            frame.restore_blank_edges(region);
        }
        ensure!(
            frame.size() == frame.columns.len() && frame.size() > 0,
            "line {}: the table has {} and {}; it must be square, so look for a missing row, or put 0 in its blank cells",
            frame.line,
            counted(frame.size() as u64, "row"),
            counted(frame.columns.len() as u64, "column")
        );
        Ok(frame)
    }

    pub fn size(&self) -> usize {
        self.rows.len()
    }

    pub fn cell(&self, i: usize, j: usize) -> Cell {
        self.rows[i].map_or(Cell::Blank, |row| row.cell(self.columns.start + j))
    }

    /// Whether every cell above the diagonal is of this kind, and whether every cell below it is.
    pub fn triangles_of(&self, kind: Cell) -> (bool, bool) {
        let pairs = || (0..self.size()).flat_map(|i| (0..i).map(move |j| (i, j)));
        (pairs().all(|(i, j)| self.cell(j, i) == kind), pairs().all(|(i, j)| self.cell(i, j) == kind))
    }

    fn drop_totals_and_remarks(&mut self, notices: &mut Notices) {
        let mut ignore = |kind, name: &str| notices.push(format!("the {kind} {} is ignored", quoted(name)));
        if let Some(name) = self.row_names.as_mut().and_then(|all| all.pop_if(|name| names::is_total(name))) {
            ignore("row", name);
            self.rows.pop();
        }
        while let Some(names) = &mut self.column_names {
            let is_remarks = self.columns.len() > self.rows.len()
                && !self.rows.iter().flatten().any(|row| row.cell(self.columns.end - 1).is_entry());
            let is_extra = |name: &mut &str| names::is_total(name) || is_remarks && self.row_names.is_some();
            let Some(name) = names.pop_if(is_extra) else { break };
            ignore("column", name);
            self.columns.end -= 1;
        }
    }

    /// Without names to mark them, a table's blank rows and columns look like margins.
    fn restore_blank_edges(&mut self, region: &Region<'a>) {
        let is_square = self.size() == self.columns.len();
        let mut diagonal = self.rows.iter().flatten().zip(self.columns.clone());
        if is_square && (self.column_names.is_some() || diagonal.all(|(row, column)| is_zero(*row, column))) {
            return;
        }
        let width = region.body[0].cells.len();
        let has_blank_row =
            region.body[..self.size()].iter().any(|row| row.is_blank() && row.cells.len() == width);
        if is_square && !has_blank_row && (self.is_full() || self.restore_diagonal(width)) {
            return;
        }
        // Blank rows count, if with them the sheet is square.
        let is_below = |row: &&Row| region.header.is_none_or(|header| row.line > header.line);
        let leading = region.above.iter().rev().take_while(|row| row.is_blank()).filter(is_below);
        let mut rows: Vec<_> = leading.chain(&region.body).filter(|row| row.cells.len() == width).collect();
        rows.sort_by_key(|row| row.line);
        if rows.len() == width && self.column_names.as_ref().is_none_or(|names| names.len() == width) {
            (self.rows, self.columns) = (rows.into_iter().copied().map(Some).collect(), 0..width);
        }
    }

    /// Whether no cell off the diagonal is blank. A single cell is taken for a triangle instead.
    fn is_full(&self) -> bool {
        let size = self.size();
        size > 1 && (0..size).all(|i| (0..size).all(|j| i == j || self.cell(i, j) != Cell::Blank))
    }

    /// A triangle without its diagonal fills one row and one column less than it has.
    fn restore_diagonal(&mut self, width: usize) -> bool {
        match self.triangles_of(Cell::Blank) {
            (_, true) if self.columns.start > 0 => {
                self.columns.start -= 1;
                self.rows.push(None);
            }
            (true, _) if self.columns.end < width => {
                self.columns.end += 1;
                self.rows.insert(0, None);
            }
            _ => return false,
        }
        true
    }
}

fn is_zero(row: Row, column: usize) -> bool {
    row.cell(column) == Cell::Dash
        || [Notation::Point, Notation::Comma]
            .iter()
            .any(|notation| notation.parse(row.text(column)) == Some(Decimal::default()))
}

/// A row with a cell too few has every later cell in the wrong column. Only a triangle may be ragged.
fn refuse_ragged(rows: &[Row]) -> Result<()> {
    let mut widths: Vec<_> = rows.iter().map(|row| row.cells.len()).collect();
    let ends_on_diagonal =
        |row: &Row| row.cells.last() == Some(&Cell::Blank) || is_zero(*row, row.cells.len() - 1);
    if widths.len() > 2 && widths.windows(2).all(|pair| pair[1] == pair[0] + 1) {
        ensure!(
            rows.iter().all(ends_on_diagonal),
            "line {}: it is not clear whether this triangle has its diagonal; fill it out to a square",
            rows[0].line
        );
        return Ok(());
    }
    widths.sort_unstable();
    let usual = widths.get(widths.len() / 2).copied().unwrap_or(0);
    let is_odd = |row: &&Row| row.cells.len() < usual || row.span().is_some_and(|span| span.end > usual);
    if let Some(odd) = rows.iter().find(is_odd) {
        let found = counted(odd.cells.len() as u64, "cell");
        bail!(
            "line {}: this row has {found}, and the others have {usual}; give every row the same number",
            odd.line
        );
    }
    Ok(())
}
