//! Assignment tables that lie beside each other, or under each other with nothing between.

use super::regions::Region;
use super::stacked::stacked;
use crate::read::cells::{CellKind, MAX_TABLES, SheetRow};

/// A region for each table. If these rows are a whole instance, they must hold more than one.
pub fn split<'a>(rows: &mut [SheetRow<'a>], is_whole_instance: bool) -> Vec<Region<'a>> {
    let mut regions = Vec::new();
    for region in stacked(rows) {
        let borders = borders(&region);
        if borders.is_empty() || regions.len() + borders.len() > MAX_TABLES {
            regions.push(region);
            continue;
        }
        let rows = rows_without_title(&region, &borders);
        let starts = [0].into_iter().chain(borders.iter().map(|border| border + 1));
        for (start, &end) in starts.zip(borders.iter().chain(&[usize::MAX])) {
            regions.extend(stacked(&mut rows.iter().map(|row| row.part(start..end)).collect::<Vec<_>>()));
        }
    }
    match &regions[..] {
        [only] if is_whole_instance => run_together(only).unwrap_or(regions),
        _ => regions,
    }
}

/// The blank columns that part tables. A sparse table has blank columns of its own.
fn borders(region: &Region) -> Vec<usize> {
    let is_blank = |&column: &usize| {
        region.header.iter().chain(&region.body).all(|row| row.cell(column) == CellKind::Blank)
    };
    let gaps: Vec<_> = region.columns.clone().filter(is_blank).collect();
    let is_gap = |column: usize| gaps.binary_search(&column).is_ok();

    // Where a row of captions or headers starts anew after a gap, another table starts.
    for top in region.above.iter().rev().filter(|row| !row.is_blank()).take(3) {
        let starts_anew =
            |&column: &usize| top.cell(column).is_text() && top.cell(column - 1) == CellKind::Blank;
        let border_before = |start: usize| (start.saturating_sub(2)..start).rfind(|&column| is_gap(column));
        let borders: Vec<_> = top.span().skip(1).filter(starts_anew).filter_map(border_before).collect();
        if !borders.is_empty() {
            return borders;
        }
    }
    // One table is about as wide as it is high, with its blank rows.
    let least_height = region.height + usize::from(region.header.is_some());
    let most_height = least_height + region.blank_rows_above() + region.body.len() - region.height;
    let (width, middle) = (region.body[0].width(), region.body[0].width() / 2);
    if most_height >= region.columns.len() || least_height == 1 {
        Vec::new()
    } else if width % 2 == 1 && is_gap(middle) && (least_height..=most_height).contains(&middle) {
        vec![middle]
    } else if region.columns.len() > 2 * least_height {
        gaps.iter().copied().filter(|&gap| !is_gap(gap + 1)).collect()
    } else {
        Vec::new()
    }
}

/// A title over tables that have captions of their own would be taken for a caption of the first.
fn rows_without_title<'a>(region: &Region<'a>, borders: &[usize]) -> Vec<SheetRow<'a>> {
    let is_captions = |row: &SheetRow| row.span().end > borders[0] && row.filled_count() <= borders.len() + 1;
    let captions = region.above.iter().position(is_captions).unwrap_or(0);
    let mut rows: Vec<_> =
        region.above[captions..].iter().chain(&region.header).chain(&region.body).copied().collect();
    rows.sort_by_key(|row| row.line());
    rows
}

/// Two or three tables of one size, with not even a blank row between them.
fn run_together<'a>(region: &Region<'a>) -> Option<Vec<Region<'a>>> {
    let rows: Vec<_> = region.filled().collect();
    let has_blank_row = region.body[..rows.len()].iter().any(|row| row.is_blank() && row.width() > 0);
    let has_only_row_names = region.has_row_names() && !rows.len().is_multiple_of(region.columns.len());
    let height = region.columns.len() - usize::from(has_only_row_names);
    let is_whole = region.header.is_none() && !has_blank_row && height >= 2 && !region.is_list();
    (is_whole && [2 * height, 3 * height].contains(&rows.len()))
        .then(|| rows.chunks(height).map(|rows| Region::whole(rows.to_vec())).collect())
}
