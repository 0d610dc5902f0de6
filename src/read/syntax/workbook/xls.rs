//! Opens Excel's old format, which `calamine` holds in memory whole, after a check of what that will take.

use std::io::{Cursor, Read};
use std::iter;

use anyhow::{Context, Result, bail, ensure};
use calamine::{Xls, XlsError, XlsOptions};

use super::collector::{TOO_MANY_CELLS, UNREADABLE};
use crate::read::cells::MAX_CELLS;
use crate::read::source::MAX_BYTES;

// The kinds of record that matter here. A cell of text holds only an index among the shared texts.
const SHARED_TEXTS: usize = 0xfc;
const CONTINUATION: usize = 0x3c;
const TEXT_CELL: usize = 0xfd;

pub fn open(bytes: &[u8]) -> Result<Xls<Cursor<&[u8]>>> {
    // Each cell gets its own copy of its text, and one whose text is missing would be dropped in silence.
    let text_length = length_of_all_text(bytes).context(UNREADABLE)?;
    ensure!(text_length <= MAX_BYTES / 4, "the workbook has more text than the largest instance");
    // A sheet takes 32 bytes for every cell between its corners, and is copied once.
    let mut options = XlsOptions::default();
    options.max_cells = MAX_CELLS / 2;
    match Xls::new_with_options(Cursor::new(bytes), options) {
        Err(XlsError::CellLimitExceeded { .. }) => bail!(TOO_MANY_CELLS),
        opened => opened.ok().context(UNREADABLE),
    }
}

/// How many characters the cells of text have together. `None` if the file is damaged.
fn length_of_all_text(bytes: &[u8]) -> Option<u64> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    let mut stream = Vec::new();
    file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).ok()?.read_to_end(&mut stream).ok()?;
    let shared = records(&stream).skip_while(|record| record.0 != SHARED_TEXTS);
    let shared = shared.take_while(|record| [SHARED_TEXTS, CONTINUATION].contains(&record.0));
    let lengths = shared_lengths(shared.map(|record| record.1));
    let cells = records(&stream).filter(|record| record.0 == TEXT_CELL);
    cells.map(|(_, data)| lengths.get(number(data.get(6..10)?)).map(|&length| length as u64)).sum()
}

/// The kind and the data of each record.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    iter::from_fn(move || {
        let (head, data);
        (head, stream) = stream.split_at_checked(4)?;
        (data, stream) = stream.split_at_checked(number(&head[2..]))?;
        Some((number(&head[..2]), data))
    })
}

/// A text is its length, flags, the sizes of any extras, its characters, and then those extras.
fn shared_lengths<'a>(records: impl Iterator<Item = &'a [u8]>) -> Vec<usize> {
    let mut bytes = records.flat_map(|data| data.iter().enumerate()).skip(8).peekable();
    let next = |bytes: &mut dyn Iterator<Item = _>, width| number(bytes.take(width).map(|(_, byte)| byte));
    let mut lengths = Vec::new();
    while bytes.peek().is_some() {
        let (length, mut flags) = (next(&mut bytes, 2), next(&mut bytes, 1));
        let formats = if flags & 8 == 0 { 0 } else { next(&mut bytes, 2) };
        let phonetics = if flags & 4 == 0 { 0 } else { next(&mut bytes, 4) };
        for _ in 0..length {
            // Where the characters go on in the next record, that says anew whether each takes two bytes.
            flags = bytes.next_if(|&(at, _)| at == 0).map_or(flags, |(_, &byte)| byte.into());
            bytes.nth(flags & 1);
        }
        bytes.by_ref().take(4 * formats + phonetics).for_each(drop);
        lengths.push(length);
    }
    lengths
}

/// The lowest byte comes first.
fn number<'a>(bytes: impl IntoIterator<Item = &'a u8>) -> usize {
    bytes.into_iter().enumerate().map(|(at, &byte)| usize::from(byte) << (8 * at)).sum()
}
