//! Excel's three formats, as `calamine` reads them.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use anyhow::{Context, Result};
use calamine::{CellType, Data, Range, Reader, SheetType, SheetVisible, Sheets};

use super::collector::{Collector, UNREADABLE, text_of_number};
use crate::read::cells::{DATE_OR_TIME, UNSAVED};

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

/// `calamine` panics on some damaged files. This makes an error of that, and keeps it off the screen.
pub fn without_panics(read: impl FnOnce() -> Result<()>) -> Result<()> {
    thread_local!(static IS_READING: std::cell::Cell<bool> = const { std::cell::Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_READING.get() {
                report(info);
            }
        }));
    });
    IS_READING.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(read));
    IS_READING.set(false);
    result.ok().context(UNREADABLE)?
}

pub fn read(mut workbook: Workbook, book: &mut Collector) -> Result<()> {
    for about in workbook.sheets_metadata().to_vec() {
        if about.visible != SheetVisible::Visible {
            book.hidden.push(about.name);
        } else if about.typ == SheetType::WorkSheet {
            book.add_sheet(&about.name, |book| read_sheet(&mut workbook, &about.name, book));
        }
    }
    Ok(())
}

/// Where it can, this reads cell by cell: two cells far apart would make a range of gigabytes.
fn read_sheet(workbook: &mut Workbook, name: &str, book: &mut Collector) -> Result<()> {
    match workbook {
        Sheets::Xlsx(workbook) => {
            let mut reader = workbook.worksheet_cells_reader(name)?;
            while let Some(cell) = reader.next_cell_with_formula_metadata()? {
                let value = Data::from(cell.value);
                let is_unsaved = value == Data::Empty && cell.formula.is_some();
                book.put(cell.pos, &if is_unsaved { UNSAVED.into() } else { text_of(&value) })?;
            }
        }
        Sheets::Xlsb(workbook) => {
            let mut reader = workbook.worksheet_cells_reader(name)?;
            while let Some(cell) = reader.next_cell()? {
                book.put(cell.get_position(), &text_of(&cell.get_value().clone().into()))?;
            }
        }
        _ => {
            let mut texts: BTreeMap<_, _> =
                used(&workbook.worksheet_range(name)?).map(|(at, value)| (at, text_of(value))).collect();
            let formulas: Vec<_> = used(&workbook.worksheet_formula(name)?).map(|(at, _)| at).collect();
            // A program that cannot calculate saves empty text for each formula. Excel does so for a few.
            let is_calculated = formulas.iter().any(|at| texts.get(at).is_some_and(|text| !text.is_empty()));
            for at in formulas {
                if !is_calculated || !texts.contains_key(&at) {
                    texts.insert(at, UNSAVED.into());
                }
            }
            texts.iter().try_for_each(|(&at, text)| book.put(at, text))?;
        }
    }
    Ok(())
}

/// The cells that are not empty, each with its row and column on the sheet.
fn used<T: CellType>(range: &Range<T>) -> impl Iterator<Item = ((u32, u32), &T)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, value)| ((top + row as u32, left + column as u32), value))
}

fn text_of(value: &Data) -> String {
    match value {
        Data::Float(number) => text_of_number(*number),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => DATE_OR_TIME.into(),
        other => other.to_string(),
    }
}
