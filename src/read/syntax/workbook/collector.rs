//! Gathers a workbook's cells, which come row by row and without the blank ones.

use std::mem;

use anyhow::{Result, ensure};

use crate::read::cells::{MAX_COLUMNS, MAX_SIDE, Sheet, shortened};
use crate::read::quoted;
use crate::read::source::MAX_BYTES;

pub const UNREADABLE: &str = "the workbook cannot be opened; save it again, without a password, or as CSV";
pub const TOO_MANY_CELLS: &str =
    "the workbook has more cells than the largest instance; delete any stray cell far from the tables";

/// What a cell costs besides its text, be it blank or not.
const BYTES_PER_CELL: usize = 16;

#[derive(Default)]
pub struct Collector {
    pub sheets: Vec<Sheet>,
    /// The names of the hidden sheets.
    pub hidden: Vec<String>,
    /// The sheet that is being filled, its last row counted from 0, and the cells of that row.
    sheet: Sheet,
    row: usize,
    cells: Vec<String>,
    bytes_so_far: usize,
}

impl Collector {
    /// Adds a sheet with the cells that `fill` puts. A fault is only kept, as the sheet may not be needed.
    pub fn add_sheet(&mut self, name: &str, fill: impl FnOnce(&mut Self) -> Result<()>) {
        (self.row, self.cells) = (0, Vec::new());
        self.sheet.is_in_workbook = true;
        if let Err(fault) = fill(self).and_then(|()| self.end_row()) {
            self.sheet = Sheet::default();
            self.sheet.fault = Some(fault.to_string());
        }
        (self.sheet.titles, self.sheet.origin) = (vec![name.into()], format!("sheet {}", quoted(name)));
        self.sheets.push(mem::take(&mut self.sheet));
    }

    pub fn put(&mut self, (row, column): (u32, u32), text: &str) -> Result<()> {
        let (row, column, text) = (row as usize, column as usize, shortened(text));
        if text.is_empty() {
            return Ok(());
        }
        ensure!((row, column) >= (self.row, self.cells.len()), UNREADABLE);
        // A sheet keeps no longer run of blank rows than this.
        for _ in 0..(row - self.row).min(MAX_SIDE) {
            self.end_row()?;
        }
        let fits = column < MAX_COLUMNS && self.bytes_so_far as u64 <= MAX_BYTES;
        ensure!(fits, "row {}, column {}: {TOO_MANY_CELLS}", row + 1, column + 1);
        self.row = row;
        self.cells.resize(column, String::new());
        self.cells.push(text.into());
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        self.row += 1;
        // A blank row gets a cell, so that it counts towards the limit.
        self.cells.resize(self.cells.len().max(1), String::new());
        self.bytes_so_far += self.cells.iter().map(|text| BYTES_PER_CELL + text.len()).sum::<usize>();
        self.sheet.push_row(self.row, self.cells.drain(..))
    }
}

pub fn text_of_number(number: f64) -> String {
    if number.fract() == 0.0 {
        return number.to_string();
    }
    // A spreadsheet shows 15 digits, and what lies beyond is noise from its arithmetic.
    let text = format!("{number:.14e}").parse().unwrap_or(number).to_string();
    // With a fourth place, 1.234 cannot be taken for thousands.
    if text.split_once('.').is_some_and(|(_, places)| places.len() == 3) { text + "0" } else { text }
}
