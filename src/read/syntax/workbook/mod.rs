//! Excel and OpenDocument workbooks. A small one can stand for gigabytes, so each is measured first.

mod archive;
mod collector;
mod excel;
mod ods;
mod xls;

use std::io::Cursor;

use anyhow::{Context, Result};
use calamine::{Reader, Sheets, Xlsb, Xlsx};

use self::archive::Packed;
use self::collector::{Collector, UNREADABLE};
use crate::read::Notices;
use crate::read::cells::Sheet;

const ZIP: &[u8] = b"PK\x03\x04";
const OLD_EXCEL: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(OLD_EXCEL)
}

pub fn sheets(bytes: &[u8], notices: &mut Notices) -> Result<Vec<Sheet>> {
    let (file, mut book) = (Cursor::new(bytes), Collector::default());
    excel::without_panics(|| {
        let workbook = if bytes.starts_with(OLD_EXCEL) {
            Sheets::Xls(xls::open(bytes)?)
        } else {
            match archive::inspect(bytes)? {
                Packed::Xlsx => Sheets::Xlsx(Xlsx::new(file).ok().context(UNREADABLE)?),
                Packed::Xlsb => Sheets::Xlsb(Xlsb::new(file).ok().context(UNREADABLE)?),
                Packed::Ods => return ods::read(bytes, &mut book),
            }
        };
        excel::read(workbook, &mut book);
        Ok(())
    })?;
    notices.extend(book.hidden.iter().map(|name| format!("the hidden sheet {name} is ignored")));
    Ok(book.sheets)
}
