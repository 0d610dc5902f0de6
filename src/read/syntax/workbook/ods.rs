//! OpenDocument workbooks. `calamine` would store every blank of a styled row, and read an error as 0.

use std::collections::HashSet;
use std::io::{BufRead, BufReader, Read};

use anyhow::{Context, Result, bail};
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::collector::{Collector, UNREADABLE, text_of_number};
use crate::read::cells::{DATE_OR_TIME, MAX_COLUMNS, UNSAVED, is_error};

const SPACES: [&str; 4] = ["text:p", "text:s", "text:tab", "text:line-break"];

pub fn read(content: impl Read, book: &mut Collector) -> Result<()> {
    let mut xml = Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    let (mut style, mut hidden_styles) = (None, HashSet::new());
    // The content ends with its spreadsheet, which a text document and a damaged file do not have.
    while let Some(tag) = next_tag(&mut xml, "office:spreadsheet")? {
        let is_hiding = attribute(&tag, "table:display").is_some_and(|display| display == "false");
        match (tag.name().0, attribute(&tag, "table:name")) {
            ("style:style", _) => style = attribute(&tag, "style:name"),
            ("style:table-properties", _) if is_hiding => hidden_styles.extend(style.take()),
            ("table:table", Some(name)) => match attribute(&tag, "table:style-name") {
                Some(style) if hidden_styles.contains(&style) => book.hidden.push(name),
                _ => book.add_sheet(&name, |book| read_sheet(&mut xml, book)),
            },
            _ => {}
        }
    }
    Ok(())
}

/// A row or a cell may say that it comes many times. Only those that hold something are repeated here.
fn read_sheet(xml: &mut Reader<impl BufRead>, book: &mut Collector) -> Result<()> {
    let mut row = 0_u32;
    while let Some(row_tag) = next_tag(xml, "table:table")? {
        if row_tag.name().0 != "table:table-row" {
            continue;
        }
        let (mut cells, mut column) = (Vec::new(), 0_u32);
        while let Some(tag) = next_tag(xml, "table:table-row")? {
            let text = text_of(&tag, shown_text(xml, &tag)?);
            let end = column.saturating_add(count(&tag, "table:number-columns-repeated")?);
            cells.extend((!text.is_empty() && cells.len() <= MAX_COLUMNS).then_some((column..end, text)));
            column = end;
        }
        let end = row.saturating_add(count(&row_tag, "table:number-rows-repeated")?);
        for row in (row..end).take_while(|_| !cells.is_empty()) {
            for (columns, text) in &cells {
                columns.clone().try_for_each(|column| book.put((row, column), text))?;
            }
        }
        row = end;
    }
    Ok(())
}

fn text_of(cell: &BytesStart, shown: Option<String>) -> String {
    let kind = attribute(cell, "calcext:value-type").or_else(|| attribute(cell, "office:value-type"));
    let (has_formula, stored) = (cell.contains("table:formula="), attribute(cell, "office:string-value"));
    match (kind.as_deref(), attribute(cell, "office:value"), shown) {
        // An error is saved with a value of 0.
        (_, _, Some(shown)) if is_error(&shown) || shown == "#N/A" => shown,
        (Some("error"), ..) => "#ERROR!".into(),
        (Some("date" | "time"), ..) => DATE_OR_TIME.into(),
        (Some("boolean"), ..) => attribute(cell, "office:boolean-value").unwrap_or(UNSAVED.into()),
        (_, Some(value), _) => value.parse().map_or(UNSAVED.into(), text_of_number),
        (None | Some("string"), None, shown) if !has_formula => stored.or(shown).unwrap_or_default(),
        (_, None, shown) => stored.or(shown).unwrap_or(UNSAVED.into()),
    }
}

/// The paragraphs of the cell that has just opened, if it has any. Comments and drawings are passed over.
fn shown_text(xml: &mut Reader<impl BufRead>, cell: &BytesStart) -> Result<Option<String>> {
    let (mut text, mut buffer) = (None::<String>, Vec::new());
    loop {
        let piece = match xml.read_event_into(&mut buffer).ok().context(UNREADABLE)? {
            Event::Start(tag) if !tag.name().0.starts_with("text:") => {
                xml.read_to_end_into(tag.name(), &mut Vec::new()).ok().context(UNREADABLE)?;
                continue;
            }
            Event::Start(tag) if SPACES.contains(&tag.name().0) => " ".into(),
            Event::Text(piece) if text.is_some() => piece.to_string(),
            Event::GeneralRef(name) => unescape(&format!("&{};", &*name))?.into_owned(),
            Event::End(tag) if tag.name() == cell.name() => return Ok(text.map(|text| text.trim().into())),
            Event::Eof => bail!(UNREADABLE),
            _ => continue,
        };
        text.get_or_insert_default().push_str(&piece);
    }
}

/// The next tag that opens, unless the element `parent` closes first.
fn next_tag(xml: &mut Reader<impl BufRead>, parent: &str) -> Result<Option<BytesStart<'static>>> {
    loop {
        match xml.read_event_into(&mut Vec::new()) {
            Ok(Event::Start(tag)) => return Ok(Some(tag.into_owned())),
            Ok(Event::End(tag)) if tag.name().0 == parent => return Ok(None),
            Ok(Event::Eof) | Err(_) => bail!(UNREADABLE),
            Ok(_) => {}
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(unescape(&tag.try_get_attribute(name).ok()??.value).ok()?.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> Result<u32> {
    attribute(tag, name).map_or(Ok(1), |count| count.parse().ok().context(UNREADABLE))
}
