//! The file that a study appends its runs to: a header, then one JSON object for each run.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use serde::{Deserialize, Serialize};

use super::run::Record;
use crate::text;

const FORMAT: &str = "fant-results";
const VERSION: u64 = 1;

/// A file with no line end this early is something else, and need not be read further.
const LONGEST_HEADER: u64 = 4096;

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
}

pub fn read(path: &Path) -> Result<Contents> {
    let read = || parse(BufReader::new(File::open(path)?));
    read().with_context(|| format!("cannot read {}", path.display()))
}

fn parse(mut source: impl BufRead) -> Result<Contents> {
    let mut first_line = Vec::new();
    source.by_ref().take(LONGEST_HEADER).read_until(b'\n', &mut first_line)?;
    ensure!(first_line.is_empty() || is_header(&first_line)?, "it is not a results file of fant bench");

    let mut contents = Contents::default();
    for (number, line) in (2..).zip(source.split(b'\n')) {
        let line = line?;
        match serde_json::from_slice::<Record>(&line) {
            Ok(mut record) => {
                record.instance.name = text::plain(&record.instance.name);
                contents.records.push(record);
            }
            // Files that were joined end to end have a header each.
            Err(_) if line.trim_ascii().is_empty() || is_header(&line)? => {}
            Err(_) => contents.damaged_lines.push(number),
        }
    }
    Ok(contents)
}

/// The header of a version that we cannot read is an error.
fn is_header(line: &[u8]) -> Result<bool> {
    match serde_json::from_slice(line) {
        Ok(Header { format, version }) if format == FORMAT && version > VERSION => {
            bail!("it has version {version} of the format, and this fant knows {VERSION}; use a newer fant")
        }
        Ok(Header { format, version }) => Ok(format == FORMAT && version == VERSION),
        Err(_) => Ok(false),
    }
}

/// A results file that is open for more runs. Nothing in it is ever rewritten.
pub struct Appender {
    path: PathBuf,
    file: File,
}

impl Appender {
    /// Creates the file, or reads the runs that it has. A file that is refused stays as it was.
    pub fn open(path: &Path) -> Result<(Self, Contents)> {
        let open = || -> Result<_> {
            ensure!(fs::metadata(path).map_or(true, |found| found.is_file()), "it is not an ordinary file");
            let mut file = File::options().read(true).append(true).create(true).open(path)?;
            let contents = parse(BufReader::new(&file))?;
            match last_byte(&mut file)? {
                None => write_line(&mut file, &Header { format: FORMAT.into(), version: VERSION })?,
                Some(b'\n') => {}
                // Close the torn line, or it would swallow the next run.
                Some(_) => file.write_all(b"\n")?,
            }
            Ok((Self { path: path.into(), file }, contents))
        };
        open().with_context(|| format!("cannot keep results in {}", path.display()))
    }

    pub fn append(&mut self, record: &Record) -> Result<()> {
        write_line(&mut self.file, record).with_context(|| format!("cannot write {}", self.path.display()))
    }
}

fn last_byte(file: &mut File) -> io::Result<Option<u8>> {
    if file.metadata()?.len() == 0 {
        return Ok(None);
    }
    let mut byte = [0];
    file.seek(SeekFrom::End(-1))?;
    file.read_exact(&mut byte)?;
    Ok(Some(byte[0]))
}

/// In one write, so that two studies which share a file do not mix their lines.
fn write_line(file: &mut File, value: &impl Serialize) -> io::Result<()> {
    file.write_all((serde_json::to_string(value)? + "\n").as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::testing::{fant, record};

    #[test]
    fn a_file_torn_at_any_byte_keeps_its_whole_runs_and_takes_more() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("runs.jsonl");
        let mut runs = [1, 2, 3].map(|seed| record("tai20a", fant(), seed, 1.0));
        runs[1].instance.name = "Röntgen".into();
        Appender::open(&path).unwrap().0.append(&runs[0]).unwrap();
        let after_one = fs::read(&path).unwrap().len();
        Appender::open(&path).unwrap().0.append(&runs[1]).unwrap();
        let whole = fs::read(&path).unwrap();

        for cut in after_one + 1..whole.len() - 1 {
            fs::write(&path, &whole[..cut]).unwrap();
            Appender::open(&path).unwrap().0.append(&runs[2]).unwrap();
            let contents = read(&path).unwrap();
            assert_eq!(contents.records, [runs[0].clone(), runs[2].clone()]);
            assert_eq!(contents.damaged_lines, [3]);
            assert!(fs::read(&path).unwrap().starts_with(&whole[..cut]));
        }
    }

    #[test]
    fn joined_files_are_read_unless_one_is_newer() {
        let joined = |version| {
            let header = |version| format!("{{\"format\":\"fant-results\",\"version\":{version}}}\r\n");
            parse((header(1) + &header(version)).as_bytes())
        };
        assert!(joined(1).unwrap().damaged_lines.is_empty());
        assert!(joined(2).is_err());
    }
}
