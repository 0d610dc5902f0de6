//! A file or standard input, read up to the size limit.

use std::fmt;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};

use super::{Notices, decode};

const MAX_MEGABYTES: u64 = 256;
const MAX_BYTES: u64 = MAX_MEGABYTES << 20;

pub enum Source {
    StandardInput,
    File(PathBuf),
}

impl Source {
    pub fn at(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        if path.as_os_str() == "-" { Self::StandardInput } else { Self::File(path) }
    }

    /// What to call an instance that came from here.
    pub fn stem(&self) -> String {
        match self {
            Self::StandardInput => "stdin".into(),
            Self::File(path) => path.file_stem().unwrap_or_default().to_string_lossy().into(),
        }
    }

    /// Gives the text to `parser`, and puts the file's name on its error and its notices.
    pub fn parse<T>(
        &self,
        notices: &mut Notices,
        parser: impl FnOnce(&str, &mut Notices) -> Result<T>,
    ) -> Result<T> {
        let mut own = Vec::new();
        let parsed = self.text(&mut own).and_then(|text| parser(&text, &mut own));
        notices.extend(own.iter().map(|notice| format!("{self}: {notice}")));
        parsed.with_context(|| self.to_string())
    }

    fn text(&self, notices: &mut Notices) -> Result<String> {
        let bytes = match self {
            Self::StandardInput => read_limited(io::stdin().lock(), 0)?,
            Self::File(path) if path.is_dir() => bail!("this is a folder; name a file in it"),
            Self::File(path) => match File::open(path) {
                Err(error) if error.kind() == ErrorKind::NotFound => bail!("there is no such file"),
                opened => {
                    let file = opened?;
                    read_limited(&file, file.metadata()?.len())?
                }
            },
        };
        decode::text(bytes, notices)
    }
}

/// A pipe does not know its length, so the limit is checked both before and after.
fn read_limited(reader: impl Read, known_length: u64) -> Result<Vec<u8>> {
    let check = |length| {
        ensure!(length <= MAX_BYTES, "the file is larger than the limit of {MAX_MEGABYTES} MB");
        Ok(())
    };
    check(known_length)?;
    let mut bytes = Vec::with_capacity(known_length as usize);
    reader.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    check(bytes.len() as u64)?;
    Ok(bytes)
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::StandardInput => f.write_str("standard input"),
            Self::File(path) => path.display().fmt(f),
        }
    }
}
