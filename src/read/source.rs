//! A file or standard input, read up to the size limit.

use std::fs;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use super::Notices;

pub const MAX_MEGABYTES: u64 = 256;
pub const MAX_BYTES: u64 = MAX_MEGABYTES << 20;

pub struct File {
    /// What to call it in a message.
    pub title: String,
    /// What to call an instance that came from it.
    pub stem: String,
    pub bytes: Vec<u8>,
}

impl File {
    /// `-` stands for standard input.
    pub fn read(path: &Path) -> Result<Self> {
        let (title, stem, bytes) = if path.as_os_str() == "-" {
            ("standard input".into(), "stdin".into(), read_limited(io::stdin().lock(), 0))
        } else {
            let stem = path.file_stem().unwrap_or_default().to_string_lossy().into();
            (path.display().to_string(), stem, bytes_at(path))
        };
        Ok(Self { bytes: bytes.context(title.clone())?, title, stem })
    }

    /// Gives up the bytes to `parser`.
    pub fn parse<T>(
        &mut self,
        notices: &mut Notices,
        parser: impl FnOnce(Vec<u8>, &mut Notices) -> Result<T>,
    ) -> Result<T> {
        let bytes = std::mem::take(&mut self.bytes);
        self.naming(notices, |notices| parser(bytes, notices))
    }

    /// Puts the file's name on the error and the notices of `work`.
    pub fn naming<T>(
        &self,
        notices: &mut Notices,
        work: impl FnOnce(&mut Notices) -> Result<T>,
    ) -> Result<T> {
        let mut own = Vec::new();
        let parsed = work(&mut own);
        notices.extend(own.iter().map(|notice| format!("{}: {notice}", self.title)));
        parsed.context(self.title.clone())
    }
}

fn bytes_at(path: &Path) -> Result<Vec<u8>> {
    ensure!(!path.is_dir(), "this is a folder; name a file in it");
    let file = match fs::File::open(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => bail!("there is no such file"),
        opened => opened?,
    };
    read_limited(&file, file.metadata()?.len())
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
