//! Reads the cells of one table as numbers, all with one decimal mark and one unit.

use anyhow::{Context, Result, ensure};

use super::FoundTable;
use crate::problem::Decimal;
use crate::read::cells::notation::{Notation, NotationClues};
use crate::read::cells::{CellKind, SheetRow, UNSAVED, is_time, units};
use crate::read::{Notices, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChartEntry {
    Number(Decimal),
    Blank,
    Dash,
    /// `X`, `NA` or `M`.
    Mark,
}

impl ChartEntry {
    pub fn value(self) -> Decimal {
        if let Self::Number(number) = self { number } else { Decimal::default() }
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Number(_))
    }

    pub fn is_zero(self) -> bool {
        self.value() == Decimal::default()
    }
}

/// A cell of a sheet, or `None` for a blank that the file leaves out.
pub type CellAt<'a> = Option<(SheetRow<'a>, usize)>;

pub fn read<'a>(
    table: &FoundTable<'a>,
    cells: impl Iterator<Item = CellAt<'a>> + Clone,
    notices: &mut Notices,
) -> Result<Vec<ChartEntry>> {
    let numbers = cells.clone().flatten().filter(|&(row, column)| row.cell(column) == CellKind::Number);
    let (mut evidence, mut first_unit) = (NotationClues::default(), None);
    for (row, column) in numbers.clone() {
        let (number, unit) = units::split(row.text(column));
        evidence.weigh(row.line(), number);
        let (usual, example) = *first_unit.get_or_insert((unit, row.text(column)));
        // Comparing even empty texts takes a call, and there may be millions.
        if unit.is_empty() && usual.is_empty() || unit == usual {
            continue;
        }
        // A zero needs no unit.
        if units::is_zero(example) {
            first_unit = Some((unit, row.text(column)));
        } else {
            ensure!(
                units::same(unit, usual) || units::is_zero(number),
                "{}: {} is not in the unit of {}; give every entry the same unit, or none",
                row.place_of(column),
                quoted(row.text(column)),
                quoted(example)
            );
        }
    }
    if let Some((unit, _)) = first_unit.filter(|(unit, _)| !unit.is_empty()) {
        notices.push(format!("{}: the entries are read without their unit, {}", table.place(), quoted(unit)));
    }
    let sheet = table.region.first_row().sheet;
    let notation =
        evidence.or(table.evidence).notation(sheet.customary).with_context(|| sheet.origin.clone())?;
    // In a workbook only text has a comma. Where `18,375` was typed beside it, 18375 may have been stored.
    let is_large = |text: &str| {
        notation.parse(units::split(text).0).is_some_and(|number| number.approximate().abs() >= 1e3)
    };
    let mut texts = numbers.map(|(row, column)| row.text(column));
    if sheet.is_in_workbook
        && notation == Notation::Comma
        && let Some(small) = texts.clone().find(|text| text.contains(',') && !is_large(text)).map(quoted)
        && let Some(large) = texts.find(|text| !text.contains(',') && is_large(text)).map(quoted)
    {
        let place = table.place();
        notices.push(format!(
            "{place}: {small} is stored as text, so {large} may have lost a decimal comma; check it"
        ));
    }
    cells
        .map(|cell| cell.map_or(Ok(ChartEntry::Blank), |(row, column)| entry(row, column, notation)))
        .collect()
}

fn entry(row: SheetRow, column: usize, notation: Notation) -> Result<ChartEntry> {
    let text = row.text(column);
    let number = match row.cell(column) {
        CellKind::Blank => return Ok(ChartEntry::Blank),
        CellKind::Dash => return Ok(ChartEntry::Dash),
        CellKind::Mark => return Ok(ChartEntry::Mark),
        CellKind::Number => notation.parse(units::split(text).0),
        CellKind::Word => None,
    };
    number.map(ChartEntry::Number).with_context(|| not_a_number(row, column))
}

pub fn not_a_number(row: SheetRow, column: usize) -> String {
    let fix = match row.text(column) {
        UNSAVED => "open the workbook in a spreadsheet program, and save it again",
        text if is_time(text) => "give a time as a plain number of minutes or seconds",
        _ => "write a number there",
    };
    format!("{}: {} is not a number; {fix}", row.place_of(column), quoted(row.text(column)))
}
