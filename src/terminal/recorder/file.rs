//! The file that `--record` names. No run in it is ever replaced by another.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use crate::hash::fnv1a;
use crate::live::{Recording, RecordingError};
use crate::output::{Claim, Diverted, OutputFile, write_new, write_numbered};
use crate::read;

pub struct RecordFile {
    pub path: PathBuf,
    /// `None` if another visualizer records to `path`.
    claim: Option<Claim>,
    /// What was last written there.
    saved: Option<Recording>,
    /// The hash of its text, to notice if another program has written the file since.
    saved_hash: u64,
}

/// What is found under the name.
enum Contents {
    Missing,
    /// An empty file, a link that leads nowhere yet, or a stream.
    Empty,
    /// Our last save, or a recording that was there before it. `None` if that cannot be read.
    Run(Option<Recording>),
    Anothers,
}

impl RecordFile {
    /// Fails now if `path` cannot be written, or holds something else than a recording.
    pub fn new(path: PathBuf) -> Result<Self> {
        OutputFile::create(&path)?;
        occupant(&path)?;
        Ok(Self { claim: Claim::take(&path), path, saved: None, saved_hash: 0 })
    }

    /// What was last written, unless the file has gone since.
    pub fn saved(&self) -> Option<&Recording> {
        self.saved.as_ref().filter(|_| self.path.exists())
    }

    /// Whether writing would move no run out of the way, and take no new name.
    pub fn is_unused(&self) -> bool {
        self.claim.is_some() && self.saved.is_none() && !self.path.is_file()
    }

    /// Returns what to tell the user, if a run has got another name.
    pub fn write(&mut self, recording: Recording) -> Result<Option<String>> {
        let text = recording.to_text()?;
        let news = match self.contents() {
            Contents::Missing => self.move_to(write_new(&self.path, text.as_bytes())?),
            Contents::Anothers => self.move_to(write_numbered(&self.path, text.as_bytes())?),
            Contents::Empty => self.replace(&text, true)?,
            Contents::Run(earlier) => {
                self.replace(&text, earlier.is_some_and(|earlier| recording.goes_on_from(&earlier)))?
            }
        };
        (self.saved, self.saved_hash) = (Some(recording), fnv1a(text.bytes()));
        Ok(news)
    }

    /// The file is read each time, since a program on another machine cannot see the claim.
    fn contents(&self) -> Contents {
        let is_as_saved = || fs::read(&self.path).is_ok_and(|bytes| fnv1a(bytes) == self.saved_hash);
        match &self.saved {
            _ if self.claim.is_none() => Contents::Anothers,
            _ if self.path.symlink_metadata().is_err() => Contents::Missing,
            Some(_) if self.path.is_file() && is_as_saved() => Contents::Run(self.saved.clone()),
            _ => match occupant(&self.path) {
                Ok(None) => Contents::Empty,
                Ok(Some(earlier)) if self.saved.is_none() => Contents::Run(earlier.ok()),
                _ => Contents::Anothers,
            },
        }
    }

    /// From now on, `written` is this visualizer's file.
    fn move_to(&mut self, written: PathBuf) -> Option<String> {
        if written == self.path {
            return None;
        }
        let news = format!(
            "another program uses {}, so this run is kept as {}",
            self.path.display(),
            written.display()
        );
        (self.claim, self.path) = (Claim::take(&written), written);
        Some(news)
    }

    /// Unless the new run `goes_on` from the one in the file, that one first gets a numbered name.
    fn replace(&mut self, text: &str, goes_on: bool) -> Result<Option<String>> {
        // On Windows, this or the commit fails while another program holds the file.
        let Ok(mut file) = OutputFile::create(&self.path) else {
            return Ok(self.move_to(write_numbered(&self.path, text.as_bytes())?));
        };
        // The new text is written first, or each try on a full disk would leave one more copy.
        let written = file.write_all(text.as_bytes()).and_then(|()| file.flush());
        written.with_context(|| format!("cannot write {}", self.path.display()))?;
        let copy = if goes_on { None } else { Some(write_numbered(&self.path, &fs::read(&self.path)?)?) };
        let Err(error) = file.commit() else {
            return Ok(copy.map(|copy| format!("an earlier run is kept as {}", copy.display())));
        };
        // The earlier run is still where it was.
        copy.into_iter().for_each(|copy| _ = fs::remove_file(copy));
        Ok(self.move_to(error.downcast::<Diverted>()?.kept))
    }
}

/// The recording at `path`, if there is one, be it damaged or of a later version.
fn occupant(path: &Path) -> Result<Option<Result<Recording, RecordingError>>> {
    if !fs::metadata(path).is_ok_and(|found| found.is_file() && found.len() > 0) {
        return Ok(None);
    }
    let refusal =
        || format!("cannot record to {}: it is not a fant recording; choose another name", path.display());
    match Recording::from_text(&read::text(path).with_context(refusal)?.0) {
        Err(RecordingError::NotARecording) => bail!(refusal()),
        found => Ok(Some(found)),
    }
}
