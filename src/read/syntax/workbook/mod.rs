//! Excel and OpenDocument workbooks.

mod limits;

use std::io::Cursor;

use anyhow::{Context, Result, ensure};
use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, Xlsb, Xlsx};

use self::limits::{Packed, UNREADABLE};
use crate::read::cells::{MAX_CELLS, MAX_COLUMNS, MAX_SIDE, Sheet, shortened, within_limit};
use crate::read::{Notices, quoted};

const ZIP: &[u8] = b"PK\x03\x04";
const OLD_EXCEL: &[u8] = b"\xd0\xcf\x11\xe0";

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(OLD_EXCEL)
}

pub fn sheets(bytes: &[u8], notices: &mut Notices) -> Result<Vec<Sheet>> {
    let mut workbook = open(bytes)?;
    let mut sheets = Vec::new();
    let mut room = MAX_CELLS;
    for about in workbook.sheets_metadata().to_vec() {
        let name = quoted(&about.name);
        if about.visible != SheetVisible::Visible {
            notices.push(format!("the hidden sheet {name} is ignored"));
        } else if about.typ == SheetType::WorkSheet {
            let mut sheet = read(&mut workbook, &about.name).with_context(|| format!("sheet {name}"))?;
            room = room.checked_sub(sheet.cell_count()).context(limits::TOO_MANY_CELLS)?;
            sheet.origin = format!("sheet {name}");
            sheets.push(sheet);
        }
    }
    Ok(sheets)
}

fn open(bytes: &[u8]) -> Result<Workbook<'_>> {
    let file = Cursor::new(bytes);
    let workbook = if bytes.starts_with(OLD_EXCEL) {
        Xls::new(file).map(Sheets::Xls).ok()
    } else {
        match limits::inspect(bytes)? {
            Packed::Xlsx => Xlsx::new(file).map(Sheets::Xlsx).ok(),
            Packed::Xlsb => Xlsb::new(file).map(Sheets::Xlsb).ok(),
            Packed::Ods => Ods::new(file).map(Sheets::Ods).ok(),
        }
    };
    workbook.context(UNREADABLE)
}

fn read(workbook: &mut Workbook, name: &str) -> Result<Sheet> {
    let mut rows = RowCollector { sheet: Sheet::titled(vec![name.into()]), row: 0, cells: Vec::new() };
    rows.sheet.is_in_workbook = true;
    // Where it can, this reads cell by cell: two cells far apart would make a range of gigabytes.
    match workbook {
        Sheets::Xlsx(workbook) => {
            let mut reader = workbook.worksheet_cells_reader(name)?;
            while let Some(cell) = reader.next_cell_with_formula_metadata()? {
                let value = Data::from(cell.value);
                let is_uncomputed = value == Data::Empty && cell.formula.is_some();
                rows.put(
                    cell.pos,
                    if is_uncomputed { "=(formula without a value)".into() } else { text_of(&value) },
                )?;
            }
        }
        Sheets::Xlsb(workbook) => {
            let mut reader = workbook.worksheet_cells_reader(name)?;
            while let Some(cell) = reader.next_cell()? {
                rows.put(cell.get_position(), text_of(&cell.get_value().clone().into()))?;
            }
        }
        Sheets::Xls(_) | Sheets::Ods(_) => {
            let range = workbook.worksheet_range(name)?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, value) in range.used_cells() {
                rows.put((top + row as u32, left + column as u32), text_of(value))?;
            }
        }
    }
    rows.end_row()?;
    Ok(rows.sheet)
}

/// Gathers cells, which come row by row and without the blank ones.
struct RowCollector {
    sheet: Sheet,
    /// Counted from 0.
    row: usize,
    cells: Vec<String>,
}

impl RowCollector {
    fn put(&mut self, (row, column): (u32, u32), text: String) -> Result<()> {
        let (row, column) = (row as usize, column as usize);
        if text.is_empty() {
            return Ok(());
        }
        within_limit(column < MAX_COLUMNS, row + 1)?;
        ensure!((row, column) >= (self.row, self.cells.len()), UNREADABLE);
        // A sheet keeps no longer run of blank rows than this.
        for _ in 0..(row - self.row).min(MAX_SIDE) {
            self.end_row()?;
        }
        self.row = row;
        self.cells.resize(column, String::new());
        self.cells.push(text);
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        self.row += 1;
        // A blank row gets a cell, so that it counts towards the limit.
        self.cells.resize(self.cells.len().max(1), String::new());
        self.sheet.push_row(self.row, self.cells.drain(..))
    }
}

fn text_of(value: &Data) -> String {
    match value {
        Data::Float(number) if number.fract() != 0.0 => {
            // A spreadsheet shows 15 digits, and what lies beyond is noise from its arithmetic.
            let shown: f64 = format!("{number:.14e}").parse().unwrap_or(*number);
            // With a fourth place, 1.234 cannot be taken for thousands.
            let text = shown.to_string();
            if text.split_once('.').is_some_and(|(_, places)| places.len() == 3) { text + "0" } else { text }
        }
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => "(a date or a time)".into(),
        Data::String(text) => shortened(text).into(),
        other => other.to_string(),
    }
}
