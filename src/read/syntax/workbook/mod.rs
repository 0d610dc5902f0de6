//! Excel and OpenDocument workbooks. A small one can stand for gigabytes, so each is measured first.

mod collector;
mod excel;
mod ods;
mod xls;

use std::io::{self, Cursor, Read};

use anyhow::{Context, Result, bail, ensure};
use calamine::{Reader, Sheets, Xlsb, Xlsx};
use zip::ZipArchive;

use self::collector::{Collector, UNREADABLE};
use crate::read::cells::Sheet;
use crate::read::source::{MAX_BYTES, MAX_MEGABYTES};
use crate::read::{Notices, quoted};

const ZIP: &[u8] = b"PK\x03\x04";
const OLD_EXCEL: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(OLD_EXCEL)
}

pub fn sheets(bytes: &[u8], notices: &mut Notices) -> Result<Vec<Sheet>> {
    let mut book = Collector::default();
    excel::without_panics(|| read(bytes, &mut book))?;
    notices.extend(book.hidden.iter().map(|name| format!("the hidden sheet {} is ignored", quoted(name))));
    Ok(book.sheets)
}

fn read(bytes: &[u8], book: &mut Collector) -> Result<()> {
    if bytes.starts_with(OLD_EXCEL) {
        return excel::read(xls::open(bytes).map(Sheets::Xls)?, book);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok().context(UNREADABLE)?;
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
    let has = |name| archive.index_for_name(name).is_some();
    if has("content.xml") {
        ods::read(archive.by_name("content.xml")?, book)
    } else if has("xl/workbook.bin") {
        excel::read(Sheets::Xlsb(Xlsb::new(Cursor::new(bytes)).ok().context(UNREADABLE)?), book)
    } else if has("[Content_Types].xml") && !has("word/document.xml") {
        excel::read(Sheets::Xlsx(Xlsx::new(Cursor::new(bytes)).ok().context(UNREADABLE)?), book)
    } else {
        bail!("this is a zip archive or a document, and no workbook; unpack it, or save its tables as CSV")
    }
}
