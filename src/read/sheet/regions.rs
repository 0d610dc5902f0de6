//! Cuts a sheet into a region for each table, whether they lie under or beside each other.

use super::grid::{Cell, Row, span_of};
use crate::qap::Decimal;

/// One table, and what stands above it.
#[derive(Default)]
pub struct Region<'a> {
    /// Titles, captions and blank rows.
    pub above: Vec<Row<'a>>,
    /// Column names, if they are words. Numbers that serve as names are still in `body`.
    pub header: Option<Row<'a>>,
    /// From the first row of the table on, with any blank rows.
    pub body: Vec<Row<'a>>,
}

/// Removes a number that stands alone above a full row. Gives its line and its value.
pub fn take_size_line(rows: &mut Vec<Row>) -> Option<(usize, usize)> {
    let at = rows.iter().position(|row| row.entry_count() > 0)?;
    let row = rows[at];
    let size = row.text(0).parse::<Decimal>().ok()?.count().filter(|&size| size > 0)?;
    let next = rows[at + 1..].iter().filter_map(|row| row.span()).find(|span| span.len() > 1)?;
    // The first row of a lower triangle stands alone too, but the next does not reach the far side.
    let rows_below = rows[at + 1..].iter().filter(|row| !row.is_blank()).count();
    let is_size = row.span() == Some(0..1) && next.end == span_of(&rows[at..]).end && rows_below > 1;
    is_size.then(|| (rows.remove(at).line, size))
}

pub fn split<'a>(rows: &[Row<'a>]) -> Vec<Region<'a>> {
    let stacked = stacked(rows);
    let [only] = &stacked[..] else { return stacked };
    let table: Vec<_> = only.header.iter().chain(&only.body).copied().filter(|row| !row.is_blank()).collect();
    let span = span_of(&table);
    // One table is about as wide as it is high.
    let (width, height) = (span.len(), table.len());
    let has_blanks = table.iter().any(|row| span.clone().any(|column| row.cell(column) == Cell::Blank));
    if only.header.is_none() && has_blanks && [2 * width, 3 * width].contains(&height) {
        return table.chunks(width).map(|body| Region { body: body.into(), ..Region::default() }).collect();
    }
    if width < 2 * height || height == 1 {
        return stacked;
    }
    let is_blank = |column| table.iter().all(|row| row.cell(column) == Cell::Blank);
    let gaps = span.filter(|&column| is_blank(column) && !is_blank(column - 1));
    let edges: Vec<_> = [0].into_iter().chain(gaps.map(|gap| gap + 1)).chain([usize::MAX]).collect();
    let strips =
        edges.windows(2).map(|edge| rows.iter().map(|row| row.part(edge[0]..edge[1])).collect::<Vec<_>>());
    strips.flat_map(|strip| self::stacked(&strip)).collect()
}

fn stacked<'a>(rows: &[Row<'a>]) -> Vec<Region<'a>> {
    let sheet_width = span_of(rows.iter().filter(|row| row.entry_count() > 0)).len();
    let mut regions = Vec::new();
    let mut region = Region::default();
    for &row in rows {
        if region.ends_before(row, sheet_width) {
            regions.push(std::mem::take(&mut region));
        }
        region.push(row);
    }
    regions.extend((!region.body.is_empty()).then_some(region));
    regions
}

impl<'a> Region<'a> {
    fn push(&mut self, row: Row<'a>) {
        if !self.body.is_empty() || self.starts_with(row) {
            // A title with a comma in it is no header: it is narrower than the table.
            let reach = row.span().map_or(0, |span| span.end);
            let is_title = |header: &mut Row| header.span().is_some_and(|span| span.end + 1 < reach);
            if self.body.is_empty() {
                self.above.extend(self.header.take_if(is_title));
            }
            self.body.push(row);
        } else if row.is_header() && !(self.header.is_some() && is_units(row)) {
            self.above.extend(self.header.replace(row));
        } else {
            self.above.push(row);
        }
    }

    fn starts_with(&self, row: Row) -> bool {
        match row.label() {
            _ if row.is_header() => false,
            Some(_) => row.entry_count() > 1 || self.names_row(row),
            None => !row.is_blank(),
        }
    }

    fn ends_before(&self, row: Row, sheet_width: usize) -> bool {
        let Some(last) = self.body.last().filter(|_| !row.is_blank()) else { return false };
        let is_caption = row.entry_count() == 0 && !self.names_row(row);
        row.is_header() || (is_caption || last.is_blank()) && self.is_complete(sheet_width)
    }

    /// Whether the row bears the name of a column, as even an empty row of a table does.
    fn names_row(&self, row: Row) -> bool {
        self.header.zip(row.label()).is_some_and(|(header, label)| header.names(label))
    }

    /// Whether it is as high as it is wide, so that a blank row is not just a stray one.
    fn is_complete(&self, sheet_width: usize) -> bool {
        let rows = || self.header.iter().chain(&self.body).filter(|row| !row.is_blank());
        let only_rows_are_named =
            self.header.is_none() && self.body.iter().take(2).all(|row| row.label().is_some());
        let height = rows().count() + usize::from(only_rows_are_named);
        // The first rows of a sparse table can be square by themselves.
        let fills_sheet = self.header.is_some() || height + 1 >= sheet_width && height >= sheet_width.min(2);
        height >= span_of(rows()).len() && fills_sheet
    }
}

/// A row like `m, m, m` under the names.
fn is_units(row: Row) -> bool {
    row.span().is_some_and(|span| span.len() > 2 && row.text(span.end - 1) == row.text(span.end - 2))
}
