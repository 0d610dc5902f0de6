//! Rows of different lengths. Only a triangle may have them: elsewhere, a cell too few puts every
//! later cell in the wrong column.

use std::ops::Range;

use anyhow::{Result, bail};

use crate::read::cells::{CellKind, SheetRow};
use crate::text::counted;

/// If the rows are a pasted triangle, widens `columns` to a square and gives how far to the right each row belongs.
pub fn straighten(
    rows: &[SheetRow],
    columns: &mut Range<usize>,
    has_header: bool,
) -> Result<Option<Vec<usize>>> {
    let start = columns.start;
    // Pasted into a spreadsheet, the rows are padded, and only their diagonal gives them away.
    let is_padded = rows.iter().all(|row| row.width() == rows[0].width());
    let starts_on_diagonal = rows.iter().all(|row| row.is_written_void(start) && !row.has_hole());
    let length = |row: &SheetRow| if is_padded { row.span().end } else { row.width() }.saturating_sub(start);
    let lengths: Vec<_> = rows.iter().map(length).collect();
    let falls = lengths.windows(2).all(|pair| pair[0] == pair[1] + 1) && lengths[rows.len() - 1] <= 1;
    let rises = lengths.windows(2).all(|pair| pair[0] + 1 == pair[1]) && lengths[0] <= 1;
    let is_triangle = if is_padded { falls && starts_on_diagonal && rows.len() > 2 } else { falls || rises };
    if !is_triangle {
        refuse_odd_row(rows)?;
        return Ok(None);
    }
    let size = if has_header { columns.len().max(rows.len()) } else { rows.len() };
    *columns = start..start + size;
    Ok(Some(lengths.iter().map(|length| if falls { size - length } else { 0 }).collect()))
}

fn refuse_odd_row(rows: &[SheetRow]) -> Result<()> {
    let mut widths: Vec<_> = rows.iter().map(|&row| width_without_remarks(row)).collect();
    widths.sort_unstable();
    let usual = widths[widths.len() / 2];
    let is_odd = |row: &&SheetRow| {
        row.width() < usual || (usual..row.width()).any(|column| row.cell(column).is_entry())
    };
    let Some(odd) = rows.iter().find(is_odd) else { return Ok(()) };
    let (place, found) = (odd.place(), counted(odd.width() as u64, "cell"));
    bail!("{place}: this row has {found}, and the others have {usual}; give every row the same number")
}

/// Only some rows may have a remark, and in plain text it takes a cell for each word.
pub fn width_without_remarks(row: SheetRow) -> usize {
    let is_remark = |&column: &usize| row.cell(column) == CellKind::Word;
    row.width() - (1..row.width()).rev().take_while(is_remark).count()
}
