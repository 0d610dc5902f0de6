//! A TSPLIB file as `KEY : value` lines and sections of numbers.

use std::ops::Range;

use anyhow::{Context, Result, bail, ensure};

use crate::problem::{InstanceError, MAX_SIZE};
use crate::read::quoted;

/// The format has about 20 keywords. Only comments come again.
const MOST_ENTRIES: usize = 1000;

pub struct Document<'a> {
    text: &'a str,
    pub entries: Vec<Entry<'a>>,
}

pub struct Entry<'a> {
    /// In capitals.
    pub key: String,
    pub line: usize,
    pub value: &'a str,
    /// The lines of numbers under it, as bytes of the text.
    body: Range<usize>,
}

/// A line's keyword, and what follows it and any colon.
fn split(line: &str) -> (&str, &str) {
    let line = line.trim();
    let (key, rest) = line.split_at(line.find(|c: char| c == ':' || c.is_whitespace()).unwrap_or(line.len()));
    (key, rest.trim_start().trim_start_matches(':').trim_start())
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let (mut document, mut end) = (Self { text, entries: Vec::new() }, 0);
        for (content, line) in text.split_inclusive('\n').zip(1..) {
            end += content.len();
            let (key, value) = split(content);
            if key.eq_ignore_ascii_case("EOF") {
                let rest = text[end..].trim();
                ensure!(
                    rest.is_empty(),
                    "line {line}: EOF is followed by {}; remove one of them",
                    quoted(rest)
                );
                break;
            } else if key.starts_with(char::is_alphabetic) {
                document.add(Entry { key: key.to_uppercase(), line, value, body: end..end })?;
            } else if let Some(section) = document.entries.iter_mut().rfind(|entry| entry.is_section()) {
                section.body.end = end;
            } else if !content.trim().is_empty() {
                bail!(
                    "line {line}: {} stands in no section of this TSPLIB file, such as NODE_COORD_SECTION",
                    quoted(content.trim())
                );
            }
        }
        Ok(document)
    }

    fn add(&mut self, entry: Entry<'a>) -> Result<()> {
        let (line, key) = (entry.line, quoted(&entry.key));
        ensure!(
            entry.key == "COMMENT" || self.get(&entry.key).is_none(),
            "line {line}: {key} comes a second time"
        );
        ensure!(self.entries.len() < MOST_ENTRIES, "line {line}: this is text, and no TSPLIB file");
        ensure!(
            !entry.is_section() || entry.value.is_empty(),
            "line {line}: start the numbers on the line after {key}"
        );
        self.entries.push(entry);
        // An instance that is too large is refused before the rest is read.
        self.dimension().map(drop)
    }

    pub fn get(&self, key: &str) -> Option<&Entry<'a>> {
        self.entries.iter().find(|entry| entry.key == key)
    }

    pub fn require(&self, key: &str) -> Result<&Entry<'a>> {
        self.get(key).with_context(|| format!("this TSPLIB file has no {key}"))
    }

    pub fn dimension(&self) -> Result<Option<usize>> {
        let Some(Entry { line, value, .. }) = self.get("DIMENSION") else { return Ok(None) };
        let size = value.parse().ok().with_context(|| {
            format!("line {line}: DIMENSION is a whole number, and not {}", quoted(value))
        })?;
        ensure!((1..=MAX_SIZE).contains(&size), "line {line}: {}", InstanceError::Size(size));
        Ok(Some(size))
    }

    /// The lines of a section that hold numbers, each with its own. A keyword may stand among them.
    pub fn rows(&self, section: &Entry) -> impl Iterator<Item = (usize, &'a str)> + Clone + use<'a> {
        (section.line + 1..)
            .zip(self.text[section.body.clone()].lines())
            .filter(|(_, row)| row.trim_start().starts_with(|c: char| !c.is_alphabetic()))
    }

    /// The numbers of a section as they are written, each with its line.
    pub fn numbers(&self, section: &Entry) -> impl Iterator<Item = (usize, &'a str)> + Clone + use<'a> {
        self.rows(section).flat_map(|(line, row)| row.split_whitespace().map(move |number| (line, number)))
    }
}

impl Entry<'_> {
    pub fn is_section(&self) -> bool {
        self.key.ends_with("_SECTION")
    }

    /// The value's first word, in capitals. Some files have a remark after it.
    pub fn word(&self) -> String {
        split(self.value).0.to_uppercase()
    }
}
