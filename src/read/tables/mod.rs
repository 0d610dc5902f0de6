//! Finds the tables on a sheet, each with the labels that stand by it.
//!
//! A sheet is cut into a region for each table (`stacked`, `beside`). Once it is known what a table is
//! for, it is read as a chart (`frame`), a list of pairs (`list`) or coordinates (`points`).

mod beside;
mod chart;
mod entries;
mod frame;
mod list;
mod margins;
mod numbering;
mod points;
mod ragged;
mod regions;
mod row_kind;
mod shape;
mod stacked;
mod table;
mod window;

use anyhow::{Error, Result, anyhow, bail, ensure};

use self::regions::Region;
use super::Notices;
use super::cells::notation::NotationClues;
use super::cells::{Cut, MAX_SIDE, MAX_TABLES, Sheet, SheetRow, is_time};
use super::labels::{self, Named, Role};
use super::syntax::{Contents, ignored_number};

pub use chart::Chart;
pub use entries::ChartEntry;
pub use frame::read_chart;
pub use list::PairList;
pub use numbering::ARE_ENTRIES;
pub use points::Points;
pub use table::FoundTable;

/// A list that holds only names, as code and JSON keep them beside a matrix.
pub struct NameList {
    pub of: Named,
    pub names: Vec<String>,
}

pub fn find<'a>(
    sheets: &'a [Sheet],
    contents: Contents,
    notices: &mut Notices,
) -> Result<Vec<FoundTable<'a>>> {
    let (mut tables, mut faults) = (Vec::new(), Vec::new());
    for sheet in sheets {
        let has_no_role = sheet.titles.iter().all(|title| labels::role_in(title).is_none());
        match on_sheet(sheet, contents, sheets.len() == 1, notices) {
            Ok(found) => tables.extend(found),
            Err(fault) if has_no_role => faults.push(fault),
            Err(fault) => return Err(fault),
        }
        ensure!(tables.len() <= MAX_TABLES, "{}: there are more than {MAX_TABLES} tables", sheet.origin);
    }
    let has = |role| tables.iter().any(|table| table.role() == Some(role));
    let named = usize::from(has(Role::Flows)) + usize::from(has(Role::Distances) || has(Role::Coordinates));
    let needed = if contents == Contents::Instance { 2 } else { 1 };
    for fault in faults {
        ensure!(named >= needed, fault);
        notices.push(format!("{fault}; this sheet is not needed, and is ignored"));
    }
    let mut evidence = NotationClues::default();
    if sheets.iter().any(Sheet::may_have_decimal_comma) {
        tables.iter().for_each(|table| table.weigh_sure_entries(&mut evidence));
    }
    tables.iter_mut().for_each(|table| table.evidence = evidence);
    Ok(tables)
}

fn on_sheet<'a>(
    sheet: &'a Sheet,
    contents: Contents,
    is_only_sheet: bool,
    notices: &mut Notices,
) -> Result<Vec<FoundTable<'a>>> {
    if let Some(fault) = &sheet.fault {
        bail!("{}: {fault}", sheet.origin);
    }
    let mut rows: Vec<_> = sheet.rows().collect();
    list::refuse_ratings(&rows)?;
    let mut stated_size = None;
    let regions = if sheet.cut == Cut::BySize {
        vec![Region::whole(rows)]
    } else {
        margins::drop_legend(&mut rows, notices);
        stated_size = margins::take_counts(&mut rows, notices).or_else(|| margins::take_size(&mut rows));
        if let Some(last) = margins::take_last_number(&mut rows) {
            notices.push(format!("{}: {}", last.place(), ignored_number(last.text(0))));
        }
        beside::split(&mut rows, contents == Contents::Instance && is_only_sheet)
    };
    ensure!(regions.len() <= MAX_TABLES, "{}: there are more than {MAX_TABLES} tables", sheet.origin);
    // The sheet's name is that of its table, if there is only one beside any remarks.
    let is_alone = regions.len() == 1;
    let has_one_table = regions.iter().filter(|region| !region.is_remarks()).count() == 1;
    let table = |region: Region<'a>| {
        let titles = if is_alone || has_one_table && !region.is_remarks() { &sheet.titles[..] } else { &[] };
        let (label, title) = (label_of(&region, titles), titles.first().map(String::as_str));
        let (evidence, stated_size) = (NotationClues::default(), stated_size.take());
        FoundTable { region, label, title, evidence, stated_size, is_for_tour: contents == Contents::Tour }
    };
    Ok(regions.into_iter().map(table).collect())
}

/// Times are no numbers, so a table of them fails in many ways. If there is one, this names the true cause.
pub fn blame_times(sheets: &[Sheet], error: Error) -> Error {
    let has_no_amount = |row: &SheetRow| row.span().all(|at| row.is_void(at) || row.cell(at).is_text());
    let rows = sheets.iter().flat_map(|sheet| sheet.rows().take(MAX_SIDE)).filter(has_no_amount);
    let firsts = rows.filter_map(|row| Some((row, row.span().skip(1).find(|&at| is_time(row.text(at)))?)));
    // A single row of them may be the names of columns, or the date of the file.
    let firsts: Vec<_> = firsts.take(2).collect();
    if let [(row, column), _] = firsts[..] { anyhow!(entries::not_a_number(row, column)) } else { error }
}

pub fn name_lists(sheets: &[Sheet], wanted: &[Named]) -> Vec<NameList> {
    let list = |sheet: &Sheet| {
        let of = labels::names_in(sheet.titles.first()?).filter(|of| wanted.contains(of))?;
        let row =
            sheet.rows().next().filter(|row| row.width() == sheet.cell_count() && row.entry_count() == 0)?;
        Some(NameList { of, names: row.texts().map(str::to_owned).collect() })
    };
    sheets.iter().filter_map(list).collect()
}

/// The first label that tells a role: the title, then the captions from the nearest, then the header.
fn label_of(region: &Region, titles: &[String]) -> Option<(Role, String)> {
    let heading = match region.header {
        Some(header) if region.is_list() => Some(header.joined()),
        _ => region.corner().map(str::to_owned),
    };
    let mut labels = titles.iter().take(5).cloned().chain(region.captions()).chain(heading);
    let told = labels.find_map(|label| Some((labels::role_in(&label)?, label)));
    told.or_else(|| Some((Role::Coordinates, points::axes_by_header(region).and(region.header)?.joined())))
}
