//! QAPLIB's format and its relatives: a size, then matrices whose rows may wrap anywhere.
//!
//! Here the count of the numbers makes the rows, where in every other syntax the lines do.

mod diagnosis;
mod division;
mod line;
mod scan;
mod signs;

use anyhow::Result;

use self::division::Division;
use super::delimited::Separator;
use crate::read::cells::{Cut, Sheet, shortened};
use crate::read::{Notices, names};

pub use scan::Stream;

/// A sheet for each matrix, or `None` if the text is no stream and its lines are rows.
pub fn sheets(text: &str, separator: Separator, notices: &mut Notices) -> Result<Option<Vec<Sheet>>> {
    match Stream::scan_until(text, Division::find) {
        Ok((stream, division)) if signs::confirm_stream(text, separator, &stream, division) => {
            for at in (1..division.header).chain(division.body().end..stream.len()) {
                notices.push(format!("line {}: {}", stream.line_of(at), ignored_number(stream.numbers[at])));
            }
            cut(&stream, division).map(Some)
        }
        Err(error) if signs::suggest_broken_stream(text, separator) => Err(error),
        _ => Ok(None),
    }
}

pub fn ignored_number(number: &str) -> String {
    format!("{} is ignored; if it is the best known cost, give it with --best-known", shortened(number))
}

fn cut(stream: &Stream, division: Division) -> Result<Vec<Sheet>> {
    let mut sheets = Vec::new();
    for matrix in division.each_matrix() {
        let captions: Vec<_> = stream.captions_before(matrix.start).collect();
        let mut sheet = Sheet::titled(captions.iter().map(|caption| shortened(caption).into()).collect());
        sheet.cut = if division.header > 0 { Cut::BySize } else { Cut::AtMarks };
        sheet.customary = stream.notation;
        if let Some(names) = captions.first().and_then(|caption| column_names(caption, division.size)) {
            sheet.titles.remove(0);
            sheet.push_row(stream.line_of(matrix.start) - 1, names)?;
        }
        for start in matrix.step_by(division.size) {
            sheet.push_row(stream.line_of(start), &stream.numbers[start..][..division.size])?;
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// The line above a matrix, if it has a name for each column.
fn column_names(line: &str, size: usize) -> Option<Vec<&str>> {
    let marked = line.contains([',', ';', '\t']);
    let separates = |c: char| matches!(c, ',' | ';' | '\t') || c == ' ' && !marked;
    let fields = line.split(separates).map(|field| field.trim().trim_matches('"'));
    let fields: Vec<_> = fields.filter(|field| !field.is_empty()).take(size + 1).collect();
    let are_names = size > 1
        && fields.len() == size
        && line.trim_start().starts_with(|c: char| c.is_alphanumeric() || c == '"');
    (are_names && !names::read_as_a_sentence(&fields)).then_some(fields)
}
