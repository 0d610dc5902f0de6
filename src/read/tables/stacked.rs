//! Cuts rows into a region for each table that lies under another.
//!
//! The hard case is a word with next to nothing after it: a caption, or the name of an empty row.

use super::regions::Region;
use super::row_kind::{RowKind, are_joined_pairs, joined_pair};
use crate::read::cells::{MAX_SIDE, MAX_TABLES, SheetRow, has_void_diagonal};
use crate::read::labels::{self, Role};
use crate::read::syntax::is_comment;

/// How many rows above a table are tried as its first.
const MAX_TITLES: usize = 50;

pub fn stacked<'a>(rows: &mut [SheetRow<'a>]) -> Vec<Region<'a>> {
    super::margins::drop_side_titles(rows);
    let mut regions = Vec::new();
    let mut region = Region::default();
    for (at, &row) in rows.iter().enumerate() {
        if region.passes_over_comment(&rows[at..]) {
            continue;
        }
        if region.takes_joined_pair(rows, at) {
            region.push(row, RowKind::Entries);
            continue;
        }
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

impl Region<'_> {
    fn ends_before(&self, row: SheetRow, kind: RowKind) -> bool {
        let Some(last) = self.body.last() else { return false };
        match kind {
            RowKind::Blank => false,
            RowKind::Caption | RowKind::Header | RowKind::Label => true,
            RowKind::Entries if self.ends_at_numbering(row) => true,
            RowKind::Entries if !last.is_blank() => self.is_double_spaced() && self.is_complete(),
            RowKind::Entries if self.is_list() => {
                row.span() != self.columns || row.label().is_some() != self.has_row_names()
            }
            RowKind::Entries => self.is_complete(),
        }
    }

    /// Whether these rows open with a comment among headed points, which is no caption of another table.
    fn passes_over_comment(&self, rows: &[SheetRow]) -> bool {
        let is_remark = |row: &SheetRow| row.filled_count() == 1 && is_comment(row.text(0));
        let goes_on = |next: &SheetRow| next.entry_count() > 1 && next.span() == self.columns;
        is_remark(&rows[0])
            && self.body.last().is_some_and(|last| !last.is_blank())
            && self.header.is_some_and(|header| labels::heads_axes(&header.text_list()))
            && labels::role_in(rows[0].text(0)).is_none()
            && rows.iter().take(MAX_TITLES).find(|row| !is_remark(row)).is_none_or(goes_on)
    }

    /// Whether a row like `1-3, 12` opens a list or goes on with one. Alone, it looks like a caption.
    fn takes_joined_pair(&self, rows: &[SheetRow], at: usize) -> bool {
        let opens = || self.above.len() < MAX_TITLES && are_joined_pairs(rows[at..].iter().copied());
        joined_pair(rows[at]).is_some()
            && self
                .body
                .first()
                .map_or_else(opens, |&first| joined_pair(first).is_some() && self.columns.len() == 2)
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
        let is_after_spacing = self.is_double_spaced() && self.body.len() == 2 * self.height;
        let goes_on = is_after_spacing && !self.is_square() && (self.height > 1 || row.entry_count() == 1);
        let Some(above) = self.body.iter().nth_back(goes_on.into()) else {
            return match self.header {
                Some(header) => row.entry_count() == 1 && row.width() >= header.width(),
                None => self.above.len() < MAX_TITLES && opens_named_rows(&rows[at..]),
            };
        };
        let is_under_numbers = self.height == 1 && above.span().start > row.span().start;
        let has_name_above = above.cell(row.span().start).is_text() || is_under_numbers;
        let has_entry_in_place = row.entry_count() == 1 && row.width() == above.width();
        let is_over_header = at + 1 < rows.len() && RowKind::of(rows, at + 1) == RowKind::Header;
        let is_needed = !self.is_square() && (!is_over_header || self.lacks_last_row());
        has_name_above && (has_entry_in_place || is_needed)
    }
}

/// Whether the first of these rows is one of a table that names its rows, as its diagonal shows.
fn opens_named_rows(rows: &[SheetRow]) -> bool {
    let (first, column) = (rows[0], rows[0].span().start);
    let is_named = |&at: &usize| {
        rows[at].cell(column).is_text() && matches!(RowKind::of(rows, at), RowKind::Label | RowKind::Entries)
    };
    let named = &rows[..=(1..rows.len().min(MAX_SIDE)).take_while(is_named).count()];
    let [_, second, ..] = named else { return false };
    let size = first.width().saturating_sub(column + 1);
    if opens_two_triangles(named, size) {
        return true;
    }
    if second.width() == first.width() + 1 && named.len() > 2 {
        let is_ragged_triangle = named.iter().zip(first.width()..).all(|(row, width)| row.width() == width);
        return is_ragged_triangle && (first.entry_count() == 1 || !second.is_void(column + 1));
    }
    let fits = second.width() == first.width() && (named.len() <= size || first.sheet.is_in_workbook);
    let has_entries = named[1..].iter().any(|row| row.entry_count() > 0);
    // Titles have the table's own rows right under them.
    let are_titles = rows.get(named.len()).is_some_and(|next| next.entry_count() > 1);
    fits && has_void_diagonal(named, column + 1) && has_entries && !are_titles
}

/// Whether these rows are a lower triangle of this size, and then another, which opens with a lone name.
fn opens_two_triangles(rows: &[SheetRow], size: usize) -> bool {
    (3..=rows.len() / 2).contains(&size)
        && rows[..size].iter().zip(rows[0].span().end..).all(|(row, end)| row.span().end <= end)
        && rows[size - 1].entry_count() > 0
        && rows[size].filled_count() == 1
}
