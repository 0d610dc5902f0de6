//! A file or standard input, read up to the size limit.

use std::io::{self, ErrorKind, Read};
use std::path::PathBuf;
use std::{fmt, fs};

use anyhow::{Context, Result, bail, ensure};

use super::Notices;

pub const MAX_MEGABYTES: u64 = 256;
pub const MAX_BYTES: u64 = MAX_MEGABYTES << 20;

pub enum Source {
    StandardInput,
    File(PathBuf),
}

impl Source {
    pub fn at(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        if path.as_os_str() == "-" { Self::StandardInput } else { Self::File(path) }
    }

    pub fn read(&self) -> Result<File> {
        let stem = match self {
            Self::StandardInput => "stdin".into(),
            Self::File(path) => path.file_stem().unwrap_or_default().to_string_lossy().into(),
        };
        Ok(File { title: self.to_string(), stem, bytes: self.bytes().with_context(|| self.to_string())? })
    }

    fn bytes(&self) -> Result<Vec<u8>> {
        match self {
            Self::StandardInput => read_limited(io::stdin().lock(), 0),
            Self::File(path) if path.is_dir() => bail!("this is a folder; name a file in it"),
            Self::File(path) => match fs::File::open(path) {
                Err(error) if error.kind() == ErrorKind::NotFound => bail!("there is no such file"),
                opened => {
                    let file = opened?;
                    read_limited(&file, file.metadata()?.len())
                }
            },
        }
    }
}

/// What a source held.
pub struct File {
    /// What to call it in a message.
    pub title: String,
    /// What to call an instance that came from it.
    pub stem: String,
    pub bytes: Vec<u8>,
}

impl File {
    /// Gives the bytes to `parser`, and puts the file's name on its error and its notices.
    pub fn parse<T>(
        self,
        notices: &mut Notices,
        parser: impl FnOnce(Vec<u8>, &mut Notices) -> Result<T>,
    ) -> Result<T> {
        let mut own = Vec::new();
        let parsed = parser(self.bytes, &mut own);
        notices.extend(own.iter().map(|notice| format!("{}: {notice}", self.title)));
        parsed.context(self.title)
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
