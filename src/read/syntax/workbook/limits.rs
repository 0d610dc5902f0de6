//! Looks into a packed workbook before it is opened: a small file can unpack to any size.

use std::io::{self, BufReader, Cursor, Read};

use anyhow::{Context, Result, bail, ensure};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::read::cells::MAX_CELLS;
use crate::read::source::{MAX_BYTES, MAX_MEGABYTES};

pub const UNREADABLE: &str = "the workbook cannot be opened; save it again, without a password, or as CSV";
pub const TOO_MANY_CELLS: &str = "the workbook has more cells than the largest instance";

pub enum Packed {
    Xlsx,
    Xlsb,
    Ods,
}

pub fn inspect(bytes: &[u8]) -> Result<Packed> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok().context(UNREADABLE)?;
    let has = |name| archive.index_for_name(name).is_some();
    let packed = if has("content.xml") {
        Packed::Ods
    } else if has("xl/workbook.bin") {
        Packed::Xlsb
    } else if has("[Content_Types].xml") && !has("word/document.xml") {
        Packed::Xlsx
    } else {
        bail!("this is a zip archive or a document, and no workbook; unpack it, or save its tables as CSV");
    };
    // The sizes that an archive declares can be false, so its files are unpacked and counted.
    let mut room = MAX_BYTES;
    for index in 0..archive.len() {
        let file = archive.by_index(index).ok().context(UNREADABLE)?;
        let size = match file.size() {
            declared if declared > room => declared,
            _ => io::copy(&mut file.take(room + 1), &mut io::sink()).ok().context(UNREADABLE)?,
        };
        ensure!(size <= room, "unpacked, the workbook is larger than the limit of {MAX_MEGABYTES} MB");
        room -= size;
    }
    if let Packed::Ods = packed {
        refuse_repeats(archive.by_name("content.xml")?)?;
    }
    Ok(packed)
}

/// OpenDocument can say that a cell or a row comes a million times, and each would be held in memory.
fn refuse_repeats(content: impl Read) -> Result<()> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let (mut row, mut column, mut row_repeats, mut column_repeats) = (0, 0, 1, 1);
    let (mut height, mut width, mut earlier_cells, mut text_bytes) = (0_u64, 0_u64, 0, 0_u64);
    loop {
        buffer.clear();
        let mut bytes = 0;
        match reader.read_event_into(&mut buffer).ok().context(UNREADABLE)? {
            Event::Start(tag) => match tag.name().0 {
                "table:table" => {
                    (earlier_cells, row, height, width) = (earlier_cells + height * width, 0, 0, 0)
                }
                "table:table-row" => {
                    row_repeats = repeats(&tag, "table:number-rows-repeated");
                    (row, column, column_repeats) = (row + row_repeats, 0, 1);
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    column_repeats = repeats(&tag, "table:number-columns-repeated");
                    column += column_repeats;
                    if tag.contains("office:") || tag.contains("table:formula") {
                        (height, width) = (row, width.max(column));
                        bytes = tag.len() as u64 / 16;
                    }
                }
                "text:s" => bytes = repeats(&tag, "text:c"),
                _ => {}
            },
            Event::Text(text) => bytes = text.trim().len() as u64,
            Event::Eof => return Ok(()),
            _ => {}
        }
        text_bytes = text_bytes.saturating_add(bytes.saturating_mul(row_repeats * column_repeats));
        let cells = height.saturating_mul(width).saturating_add(earlier_cells);
        ensure!(cells <= MAX_CELLS as u64 && text_bytes <= MAX_BYTES, TOO_MANY_CELLS);
    }
}

fn repeats(tag: &BytesStart, attribute: &str) -> u64 {
    let stated = tag.try_get_attribute(attribute).ok().flatten();
    stated.map_or(1, |count| count.value.parse().unwrap_or(u32::MAX).into())
}
