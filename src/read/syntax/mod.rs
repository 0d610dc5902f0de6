//! Each syntax that people write tables in, and how it is told from the others. All yield sheets.

mod code;
mod comments;
mod delimited;
mod latex;
mod markdown;
mod spaced;
mod stream;
mod tuples;
mod workbook;

use anyhow::{Result, ensure};

use self::delimited::Separator;
use super::cells::{MAX_CELLS, Sheet};
use super::decode::{self, sample};
use super::{Notices, foreign};

pub use delimited::is_comment;
pub use stream::{Stream, ignored_number};

/// No caption, comment or header is so long, and no number.
const MAX_RUN_BYTES: usize = 1 << 20;

/// What a file is expected to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contents {
    Instance,
    /// The flows or the distances of an assignment.
    OneTable,
    Tour,
}

pub enum Decoded {
    Workbook(Vec<u8>),
    Text(String),
}

impl Decoded {
    pub fn of(bytes: Vec<u8>, notices: &mut Notices) -> Result<Self> {
        Ok(if workbook::is_one(&bytes) {
            Self::Workbook(bytes)
        } else {
            Self::Text(decode::text(bytes, notices)?)
        })
    }
}

pub fn sheets(file: &Decoded, contents: Contents, notices: &mut Notices) -> Result<Vec<Sheet>> {
    let mut sheets = match file {
        Decoded::Workbook(bytes) => workbook::sheets(bytes, notices)?,
        Decoded::Text(text) => sheets_of_text(text, contents, notices)?,
    };
    sheets.iter_mut().for_each(Sheet::learn_units);
    Ok(sheets)
}

fn sheets_of_text(text: &str, contents: Contents, notices: &mut Notices) -> Result<Vec<Sheet>> {
    ensure!(!text.trim().is_empty(), "the file is empty");
    foreign::refuse_text(sample(text))?;
    refuse_bulk(text)?;
    if latex::is_used_in(sample(text)) {
        return latex::sheets(text);
    }
    if code::is_used_in(sample(text)) {
        return code::sheets(text, notices);
    }
    if let Some(rewritten) = tuples::rewritten(text)? {
        return sheets_of_text(&rewritten, contents, notices);
    }
    let separator = Separator::detect(sample(text));
    let is_markdown = markdown::is_used_in(sample(text));
    if contents == Contents::Instance
        && !(is_markdown && markdown::has_header(sample(text)))
        && let Some(sheets) =
            stream::sheets(text, if is_markdown { Separator::Mark(b'|') } else { separator }, notices)?
    {
        return Ok(sheets);
    }
    if is_markdown {
        return Ok(vec![markdown::sheet(text)?]);
    }
    let text = &comments::with_names_quoted(text, separator, notices);
    Ok(vec![match separator {
        Separator::Mark(mark) => delimited::sheet(text, mark)?,
        Separator::Spaces => spaced::sheet(text)?,
    }])
}

/// Refuses in one quick pass what would keep a syntax busy for long, and cannot be an instance.
fn refuse_bulk(text: &str) -> Result<()> {
    let (mut lines, mut letters_in_a_run) = (0, 0);
    for chunk in text.as_bytes().chunks(1 << 12) {
        let count = |wanted: fn(&u8) -> bool| chunk.iter().filter(|byte| wanted(byte)).count();
        lines += count(|&byte| byte == b'\n');
        let (digits, letters) = (count(u8::is_ascii_digit), count(|&byte| byte >= b'A'));
        let has_breaks = count(|&byte| byte <= b',' || byte == b';' || byte == b'|') > 0;
        letters_in_a_run = match (has_breaks, digits) {
            (false, _) => letters_in_a_run + chunk.len(),
            (true, 0) => letters_in_a_run + letters,
            (true, _) => 0,
        };
        ensure!(letters_in_a_run <= MAX_RUN_BYTES, "this is text, and no table of numbers");
        ensure!(lines <= MAX_CELLS, "the file has more lines than the largest instance has numbers");
    }
    Ok(())
}
