//! CSV and its relatives: cells between tabs, semicolons or commas.

use anyhow::Result;
use csv::StringRecord;

use crate::read::cells::notation::{self, Notation};
use crate::read::cells::{CellKind, MAX_COLUMNS, Sheet, within_limit};

/// How many lines, and how many cells of each, are enough to tell the separator.
const SAMPLE: usize = 100;

/// A spreadsheet can pad a row to this many cells.
const MAX_PADDED_COLUMNS: usize = 1 << 14;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// Two in a row leave a blank cell.
    Mark(u8),
    /// Any run of white space.
    Spaces,
}

impl Separator {
    /// The first of tab, semicolon and comma that most lines with digits have. The comma comes last
    /// because it also stands inside numbers.
    pub fn detect(text: &str) -> Self {
        let lines = || text.lines().filter(|line| !is_comment(line));
        let has_digits = |line: &&str| line.contains(|c: char| c.is_ascii_digit());
        let mut sample: Vec<_> = lines().filter(has_digits).take(SAMPLE).collect();
        // The rows of a sparse table or a chart of letters may have no digit.
        let is_row = |line: &&str| !has_digits(line) && line.matches([',', ';', '\t']).count() > 1;
        sample.extend(lines().filter(is_row).take(SAMPLE));
        let is_usual = |&mark: &u8| {
            let count = sample.iter().filter(|line| separates(mark, line)).count();
            count > 0 && 2 * count >= sample.len()
        };
        b"\t;,".iter().copied().find(is_usual).map_or(Self::Spaces, Self::Mark)
    }

    /// A rough cut of a line, for a look at it before it is read.
    pub fn fields(self, line: &str) -> Vec<&str> {
        let line = before_comment(line);
        match self {
            _ if line.is_empty() => Vec::new(),
            Self::Mark(mark) => line.split(char::from(mark)).take(SAMPLE).map(tidy).collect(),
            Self::Spaces => line.split_whitespace().take(SAMPLE).map(tidy).collect(),
        }
    }

    /// Whether this character ends a cell, be that blank or not.
    pub fn is_mark(self, c: char) -> bool {
        matches!(self, Self::Mark(mark) if c == char::from(mark))
    }
}

fn separates(mark: u8, line: &str) -> bool {
    let mut spaced = line.split(' ').filter(|field| !field.is_empty()).take(SAMPLE);
    let is_number = |field: &str| {
        !field.starts_with([',', ';', '\t'])
            && !field.ends_with(',')
            && notation::is_number(field.trim_end_matches(['\t', ';']))
    };
    let spaces_suffice = spaced.clone().count() > 1 && spaced.all(is_number);
    !spaces_suffice && line.split('"').step_by(2).any(|unquoted| unquoted.contains(char::from(mark)))
}

pub fn sheet(text: &str, mark: u8) -> Result<Sheet> {
    // Checked ahead, since the CSV reader would take in a whole line of any length.
    for (text, line) in text.lines().zip(1..).take(MAX_COLUMNS) {
        within_limit(text.bytes().filter(|&byte| byte == mark).nth(MAX_PADDED_COLUMNS).is_none(), line)?;
    }
    let mut sheet = Sheet::default();
    // Spreadsheets write semicolons where the comma is the decimal mark.
    sheet.customary = if mark == b';' { Notation::Comma } else { Notation::Point };
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(mark)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut record = StringRecord::new();
    while reader.read_record(&mut record)? {
        // The CSV reader passes over empty lines, but they part tables.
        let (byte, line) = record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        let empty_lines = text.bytes().skip(byte).take_while(|&byte| byte == b'\n').count();
        if empty_lines > 0 {
            sheet.push_gap(line);
        }
        let is_quoted = text.as_bytes().get(byte + empty_lines) == Some(&b'"');
        push_record(&mut sheet, line + empty_lines, &record, is_quoted)?;
    }
    Ok(sheet)
}

fn push_record(sheet: &mut Sheet, line: usize, record: &StringRecord, is_quoted: bool) -> Result<()> {
    let first = record.get(0).unwrap_or_default();
    let is_name = is_quoted && record.iter().skip(1).any(|cell| notation::is_number(cell.trim()));
    if is_comment(first) && !is_name || first.starts_with("sep=") {
        return sheet.push_row(line, [record.iter().take(SAMPLE).collect::<Vec<_>>().join(" ")]);
    }
    if record.len() == 1 && first.split_whitespace().all(notation::is_number) {
        // An empty line with spaces on it, or a table that was pasted in with spaces.
        return sheet.push_row(line, first.split_whitespace());
    }
    sheet.push_row(line, without_comment(record.iter()).map(tidy))
}

/// The cells up to a comment that follows an entry. In a header, `# trips` is a name.
pub fn without_comment<'a>(cells: impl Iterator<Item = &'a str>) -> impl Iterator<Item = &'a str> {
    let (mut previous, mut has_ended) = ("", false);
    cells.enumerate().map_while(move |(at, cell)| {
        if has_ended {
            return None;
        }
        let kept = before_comment(cell);
        let is_entry = |text| CellKind::of(tidy(text)) != CellKind::Word;
        has_ended = kept.len() < cell.len()
            && if kept.is_empty() { at > 1 && is_entry(previous) } else { is_entry(kept) };
        previous = cell;
        Some(if has_ended { kept } else { cell })
    })
}

/// A comment, as opposed to a header with `#` in its corner or a row named `#1`.
pub fn is_comment(line: &str) -> bool {
    ["# ", "##", "% ", "%%", "! ", "//"].iter().any(|mark| line.trim_start().starts_with(mark))
}

/// `18` of `18 # estimated`.
fn before_comment(text: &str) -> &str {
    if notation::is_plain(text) {
        return text;
    }
    let mut marks = text.match_indices(['#', '%', '!', '/']).map(|(at, _)| text.split_at(at));
    let opens_comment = |(before, rest): &(&str, &str)| {
        (before.is_empty() || before.ends_with([' ', '\t', ',', ';'])) && is_comment(rest)
    };
    marks.find(opens_comment).map_or(text, |(before, _)| before.trim_end_matches(' '))
}

/// After `, ` the CSV reader leaves the quotes on. A row of entries may stand in brackets.
pub fn tidy(text: &str) -> &str {
    let text = text.trim();
    if !text.starts_with(['"', '[']) && !text.ends_with([']', ';']) {
        return text;
    }
    let bare = text.trim_matches(['[', ']', ';', ' ']);
    if CellKind::of(bare) != CellKind::Word {
        return bare;
    }
    text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(text)
}
