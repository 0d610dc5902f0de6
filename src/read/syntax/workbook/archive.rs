//! Looks into a packed workbook before it is opened: a small file can unpack to any size.

use std::io::{self, Cursor, Read};

use anyhow::{Context, Result, bail, ensure};
use zip::ZipArchive;

use super::collector::UNREADABLE;
use crate::read::source::{MAX_BYTES, MAX_MEGABYTES};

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
    Ok(packed)
}
