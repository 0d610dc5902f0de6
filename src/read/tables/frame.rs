//! Reads a table as a chart, by finding which of its cells are names and which are entries.

use std::ops::Range;

use anyhow::{Result, ensure};

use super::regions::Region;
use super::{Chart, FoundTable, entries, numbering, ragged, window};
use crate::problem::InstanceError;
use crate::read::cells::{CellKind, MAX_SIDE, SheetRow, column_texts, span_of};
use crate::read::{Notices, labels, names, quoted};

/// `likely_size` is that of the other table, which settles where a sparse one ends.
pub fn read_chart(table: &FoundTable, likely_size: Option<usize>, notices: &mut Notices) -> Result<Chart> {
    let (region, place) = (&table.region, table.place());
    ensure!(region.height <= MAX_SIDE, "{place}: {}", InstanceError::Size(region.height));
    let mut rows: Vec<_> = region.filled().collect();
    refuse_ratings(&rows)?;
    let is_numbered =
        region.header.is_none() && !table.is_literal() && numbering::is_first_row(region, &rows, notices);
    let header = if is_numbered { Some(rows.remove(0)) } else { region.header };
    let mut frame =
        Frame { header, shift: 0, columns: span_of(header.iter().chain(&rows)), rows, names: None };
    let indents = if table.is_literal() { None } else { frame.narrow(region, notices)? };

    let owned = |names: Vec<&str>| names.into_iter().map(str::to_owned).collect();
    let headings: Vec<_> = frame.columns.clone().map(|column| frame.heading(column)).collect();
    let column_names = headings.iter().any(|heading| !heading.is_empty()).then(|| owned(headings));
    let row_names = frame.names.map(|column| owned(column_texts(&frame.rows, column)));

    let Frame { rows: filled, mut columns, .. } = frame;
    // `None` is a blank row that the file leaves out.
    let mut rows: Vec<_> = filled.iter().copied().map(Some).collect();
    if indents.is_none() && row_names.is_none() && !table.is_literal() {
        (rows, columns) = window::place(region, header, &filled, columns, likely_size, notices)?;
    } else if header.is_none() {
        // Only blank cells show that the last facilities receive nothing.
        let width = if filled[0].sheet.is_in_workbook { usize::MAX } else { filled[0].width() };
        columns.end = columns.end.max(width.min(columns.start + filled.len()));
    }
    let (height, width, was_ragged) = (rows.len(), columns.len(), indents.is_some());
    let indent = |i: usize| indents.as_ref().map_or(0, |indents| indents[i]);
    let locate = |i: usize, j: usize| Some((rows[i]?, columns.start + j.checked_sub(indent(i))?));
    let cells = (0..height).flat_map(|i| (0..width).map(move |j| locate(i, j)));
    let entries = entries::read(table, cells, notices)?;
    let says_from = region.corner().is_some_and(labels::says_from);
    Ok(Chart { place, height, width, entries, row_names, column_names, says_from, was_ragged })
}

/// The cells of a table, which are narrowed down to its entries.
struct Frame<'a> {
    header: Option<SheetRow<'a>>,
    /// How far the header stands to the left of its columns, for lack of a corner.
    shift: usize,
    rows: Vec<SheetRow<'a>>,
    columns: Range<usize>,
    /// The column of the rows' names.
    names: Option<usize>,
}

impl<'a> Frame<'a> {
    /// Takes off the names and what is ignored. For a pasted triangle, gives how far right each row belongs.
    fn narrow(&mut self, region: &Region, notices: &mut Notices) -> Result<Option<Vec<usize>>> {
        self.take_names_on_the_left(region);
        let mut ignored = Vec::from_iter(self.drop_total_row());
        // A row that was taken for a title would shift every other.
        let is_like_row =
            |title: &&SheetRow| title.entry_count() == 1 && title.width() == self.rows[0].width();
        let title = region.above.last().filter(is_like_row).and_then(|title| title.label());
        if let Some(label) = title.filter(|_| self.names.is_some() && self.header.is_none()) {
            ignored.push(format!("the row {} above it", quoted(label)));
        }
        let indents = ragged::straighten(&self.rows, &mut self.columns, self.header.is_some())?;
        if indents.is_none() {
            ignored.extend(self.trim_the_right());
        }
        notices
            .extend(ignored.iter().map(|part| format!("{}: {part} is ignored", region.first_row().place())));
        Ok(indents)
    }

    fn take_names_on_the_left(&mut self, region: &Region) {
        let Range { start, end } = self.columns;
        let leading =
            (start..end - 1).take(3).take_while(|&column| self.holds_text(column) || self.is_index(column));
        let texts: Vec<_> = leading.filter(|&column| self.holds_text(column)).collect();
        let has_names_last = self.columns.len() == self.rows.len() + 1 && self.holds_text(end - 1);
        if let Some(last) = texts.last() {
            // Of a code and a name, the one that the header has too.
            let fitness = |&column: &usize| (self.namesakes(column), self.count(column, CellKind::is_text));
            (self.names, self.columns.start) = (texts.iter().copied().rev().max_by_key(fitness), last + 1);
        } else if !has_names_last && numbering::is_first_column(region, &self.rows, start..end, self.header) {
            (self.names, self.columns.start) = (Some(start), start + 1);
        }
        let Some(names) = self.names else { return };

        // R and plain text leave out the corner, so the header stands too far left.
        if let Some(header) = self.header.filter(|header| header.cell(start) != CellKind::Blank) {
            let widest = self.rows.iter().map(|&row| ragged::width_without_remarks(row)).max();
            let lacking = widest.unwrap_or(0).saturating_sub(header.width());
            let starts_with_first_name = names::same(header.text(start), self.rows[0].text(names));
            self.shift = lacking.max(starts_with_first_name.into()).min(self.columns.start - start);
            self.columns.end = end.max(header.span().end + self.shift);
        }
        let next = self.columns.start;
        if self.rows.len() > 2 && self.is_spare(next) && self.is_index(next) {
            self.columns.start += 1;
        }
    }

    /// Gives what to call the row in a note.
    fn drop_total_row(&mut self) -> Option<String> {
        let names = self.names.filter(|_| self.rows.len() > 1)?;
        let total = self.rows.pop_if(|row| labels::is_total(row.text(names)))?;
        Some(format!("the row {}", quoted(total.text(names))))
    }

    /// Takes totals, remarks and names off the right edge. Gives what to call the ignored ones in notes.
    fn trim_the_right(&mut self) -> Vec<String> {
        let mut ignored = Vec::new();
        while self.columns.len() > 1 {
            let last = self.columns.end - 1;
            let (heading, texts) = (self.heading(last), self.count(last, CellKind::is_text));
            // Without row names, a blank column under a name may be a facility that receives nothing.
            let is_unused = self.count(last, CellKind::is_entry) == 0
                && (self.names.is_some() || texts > 0 || labels::says_direction(heading));
            if self.is_spare(last) && self.holds_names(last) {
                self.names = Some(last);
            } else if labels::is_total(heading) || self.is_spare(last) && (is_unused || self.holds_text(last))
            {
                let name = if heading.is_empty() { "of remarks".into() } else { quoted(heading) };
                ignored.push(format!("the column {name}"));
            } else {
                break;
            }
            self.columns.end -= 1;
        }
        ignored
    }

    fn heading(&self, column: usize) -> &'a str {
        self.header.zip(column.checked_sub(self.shift)).map_or("", |(header, column)| header.text(column))
    }

    fn count(&self, column: usize, wanted: impl Fn(CellKind) -> bool) -> usize {
        self.rows.iter().filter(|row| wanted(row.cell(column))).count()
    }

    /// How many cells of a column have a namesake in the header.
    fn namesakes(&self, column: usize) -> usize {
        let headings: Vec<_> = self.header.iter().flat_map(|header| header.texts()).collect();
        names::places(&column_texts(&self.rows, column), &headings).iter().flatten().count()
    }

    /// Whether the rows can do without this column: there are more than they need, and none is its namesake.
    fn is_spare(&self, column: usize) -> bool {
        let is_namesake = |row: &SheetRow| {
            self.names.is_some_and(|names| names::same(row.text(names), self.heading(column)))
        };
        self.columns.len() > self.rows.len() && !self.rows.iter().any(is_namesake)
    }

    fn is_index(&self, column: usize) -> bool {
        names::count_up(&column_texts(&self.rows, column))
    }

    fn holds_text(&self, column: usize) -> bool {
        let (words, height) = (self.count(column, |cell| cell == CellKind::Word), self.rows.len());
        // A merged cell that says `From` leaves the rest of its column blank.
        let is_side_title = self.count(column, |cell| cell != CellKind::Blank) == 1
            && self.count(column + 1, CellKind::is_text) == height;
        words > 0 && (2 * self.count(column, CellKind::is_text) > height || is_side_title)
    }

    /// Whether a last column names the rows, where remarks would repeat, or have a heading of their own.
    fn holds_names(&self, column: usize) -> bool {
        let (texts, heading) = (column_texts(&self.rows, column), self.heading(column));
        let are_distinct =
            self.count(column, CellKind::is_text) == texts.len() && names::are_same_set(&texts, &texts);
        let has_namesakes = self.namesakes(column) > 0;
        let may_head_names = heading.is_empty() || labels::names_in(heading).is_some() || has_namesakes;
        are_distinct && self.names.map_or(may_head_names, |names| self.is_index(names) && has_namesakes)
    }
}

pub const RATINGS: &str = "this chart has closeness letters (A, E, I, O, U, X), and they have no agreed values; \
                           replace each letter with a number, such as A 4, E 3, I 2, O 1, U 0 and X -1";

fn refuse_ratings(rows: &[SheetRow]) -> Result<()> {
    let rated: Vec<_> = rows.iter().filter(|row| row.has_ratings()).collect();
    let with_numbers =
        rows.iter().filter(|row| !row.has_ratings() && row.count(CellKind::Number) > 1).count();
    ensure!(rated.len() <= with_numbers, "{}: {RATINGS}", rated[0].place());
    Ok(())
}
