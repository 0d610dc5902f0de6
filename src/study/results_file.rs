//! The file that a study appends its runs to: a header, then one JSON object for each run.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use serde::{Deserialize, Serialize};

use super::Budget;
use super::run::Record;
use crate::search::{LocalSearch, Method, Variant};
use crate::text;

const FORMAT: &str = "fant-results";
const NEWEST_VERSION: u64 = 3;

/// A file with no header this early is something else, and need not be read further.
const LONGEST_HEADER: u64 = 4096;

/// The oldest version of the format that can hold this variant, so that older programs read all they can.
fn version_for(variant: Method) -> u64 {
    match variant {
        _ if variant.is_for_tours() => 3,
        Method::AntSystem(settings) => match settings.variant {
            Variant::As | Variant::Mmas => 2,
            Variant::Ras | Variant::Acs => 3,
        },
        Method::Rts => 1,
        Method::Fant(rules) if rules.local_search != LocalSearch::Taboo => 1,
        Method::Fant(_) | Method::Ils { .. } | Method::Hils { .. } => 2,
    }
}

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u64,
}

#[derive(Default)]
pub struct Contents {
    pub records: Vec<Record>,
    /// The numbers of the lines that hold no whole run, as a crash or a full disk leaves them.
    pub damaged_lines: Vec<usize>,
    /// The newest version that a header names, or 0 in an empty file.
    version: u64,
}

pub fn read(path: &Path) -> Result<Contents> {
    let read = || parse(&decode(&read_bytes(File::open(path)?)?));
    read().with_context(|| format!("cannot read {}", path.display()))
}

/// Refuses any other kind of file by its start.
fn read_bytes(mut source: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.by_ref().take(LONGEST_HEADER).read_to_end(&mut bytes)?;
    if let Some(first_line) = decode(&bytes).lines().next() {
        ensure!(header_version(first_line)?.is_some(), "it is not a results file of fant bench");
    }
    source.read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// We write plain UTF-8, but PowerShell saves a copy as UTF-16, or with a byte-order mark.
fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    Encoding::for_bom(bytes).map_or(UTF_8, |(encoding, _)| encoding)
}

fn decode(bytes: &[u8]) -> String {
    // Files that were joined end to end have byte-order marks inside too.
    encoding_of(bytes).decode(bytes).0.replace('\u{feff}', "")
}

fn parse(text: &str) -> Result<Contents> {
    let mut contents = Contents::default();
    for (number, line) in (1..).zip(text.lines()) {
        if let Ok(mut record) = serde_json::from_str::<Record>(line) {
            record.instance.name = text::plain(&record.instance.name);
            contents.records.push(record);
        } else if let Some(version) = header_version(line)? {
            // A later header comes from joining files, or from raising the version.
            contents.version = contents.version.max(version);
        } else if !line.trim().is_empty() {
            contents.damaged_lines.push(number);
        }
    }
    Ok(contents)
}

/// `None` if the line is no header. A version that we cannot read is an error.
fn header_version(line: &str) -> Result<Option<u64>> {
    match serde_json::from_str(line) {
        Ok(Header { format, version }) if format == FORMAT && version > NEWEST_VERSION => {
            bail!(
                "it has version {version} of the format, and this fant knows {NEWEST_VERSION}; use a newer fant"
            )
        }
        Ok(Header { format, version }) if format == FORMAT && version > 0 => Ok(Some(version)),
        _ => Ok(None),
    }
}

/// A results file that is open for more runs. Nothing in it is ever rewritten.
pub struct Appender {
    path: PathBuf,
    file: File,
    encoding: &'static Encoding,
    version: u64,
}

impl Appender {
    /// Creates a file for these variants, or reads the runs that it has. A refused file stays as it was.
    pub fn open(path: &Path, variants: &[Method]) -> Result<(Self, Contents)> {
        Self::try_open(path, variants).with_context(|| format!("cannot keep results in {}", path.display()))
    }

    fn try_open(path: &Path, variants: &[Method]) -> Result<(Self, Contents)> {
        ensure!(fs::metadata(path).map_or(true, |found| found.is_file()), "it is not an ordinary file");
        let file = File::options().read(true).append(true).create(true).open(path)?;
        let bytes = read_bytes(&file)?;
        let text = decode(&bytes);
        let contents = parse(&text)?;
        let mut appender =
            Self { path: path.into(), file, encoding: encoding_of(&bytes), version: contents.version };
        if text.is_empty() {
            appender.raise_version(variants.iter().copied().map(version_for).max().unwrap_or(1))?;
        } else if !text.ends_with('\n') {
            // Close the torn line, or it would swallow the next run. UTF-16 may be torn within a character.
            if appender.encoding != UTF_8 && bytes.len() % 2 == 1 {
                appender.file.write_all(&[0])?;
            }
            appender.write_line("")?;
        }
        Ok((appender, contents))
    }

    pub fn append(&mut self, record: &Record) -> Result<()> {
        let needs_version_3 =
            record.instance.problem.is_tour() || matches!(record.budget, Budget::Solutions(_));
        self.raise_version(if needs_version_3 { 3 } else { version_for(record.variant) })
            .and_then(|()| self.write_line(&serde_json::to_string(record)?))
            .with_context(|| format!("cannot write {}", self.path.display()))
    }

    /// An older program refuses a file for a newer header on any line, so the first one can stay.
    fn raise_version(&mut self, version: u64) -> io::Result<()> {
        if version > self.version {
            self.write_line(&serde_json::to_string(&Header { format: FORMAT.into(), version })?)?;
            self.version = version;
        }
        Ok(())
    }

    /// In one write, so that two studies which share a file do not mix their lines.
    fn write_line(&mut self, text: &str) -> io::Result<()> {
        let line = format!("{text}\n");
        let bytes = if self.encoding == UTF_16LE {
            line.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else if self.encoding == UTF_16BE {
            line.encode_utf16().flat_map(u16::to_be_bytes).collect()
        } else {
            line.into_bytes()
        };
        self.file.write_all(&bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::testing::{fant, record};

    fn append(path: &Path, record: &Record) {
        Appender::open(path, &[record.variant]).unwrap().0.append(record).unwrap();
    }

    #[test]
    fn a_file_in_any_encoding_torn_at_any_byte_keeps_its_whole_runs_and_takes_more() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("runs.jsonl");
        let mut runs = [1, 2, 3].map(|seed| record("tai20a", fant(), seed, 1.0));
        runs[1].instance.name = "Röntgen".into();
        runs[2].instance.name = "病院".into();
        for (mark, width) in [(&b""[..], 1), (b"\xef\xbb\xbf", 1), (b"\xff\xfe", 2), (b"\xfe\xff", 2)] {
            fs::write(&path, mark).unwrap();
            append(&path, &runs[0]);
            let after_one = fs::read(&path).unwrap().len();
            append(&path, &runs[1]);
            let whole = fs::read(&path).unwrap();
            assert_eq!(read(&path).unwrap().records, runs[..2]);

            // Up to the closing brace.
            for cut in after_one + 1..=whole.len() - 2 * width {
                fs::write(&path, &whole[..cut]).unwrap();
                append(&path, &runs[2]);
                let contents = read(&path).unwrap();
                assert_eq!(contents.records, [runs[0].clone(), runs[2].clone()]);
                assert_eq!(contents.damaged_lines, [3]);
                assert!(fs::read(&path).unwrap().starts_with(&whole[..cut]));
            }
        }
    }

    #[test]
    fn joined_files_are_read_unless_one_is_newer() {
        let joined = |version| {
            let header =
                |version| format!("\u{feff}{{\"format\":\"fant-results\",\"version\":{version}}}\r\n");
            parse(&decode((header(1) + &header(version)).as_bytes()))
        };
        assert!(joined(NEWEST_VERSION).unwrap().damaged_lines.is_empty());
        assert!(joined(NEWEST_VERSION + 1).is_err());
    }
}
