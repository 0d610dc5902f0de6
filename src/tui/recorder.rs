//! Keeps the run in a file: on request, and all along if `--record` named one.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::export::file_stem;
use crate::live::{Recording, Snapshot};
use crate::output::{OutputFile, write_new};

/// At most this much of a run is lost if the machine dies.
const SAVE_EVERY: Duration = Duration::from_secs(5);

pub struct Recorder {
    path: Option<PathBuf>,
    due: Instant,
}

impl Recorder {
    /// Fails now if `path` cannot be written.
    pub fn new(path: Option<PathBuf>) -> Result<Self> {
        path.as_deref().map(OutputFile::create).transpose()?;
        Ok(Self { path, due: Instant::now() + SAVE_EVERY })
    }

    pub(super) fn save(&mut self, snapshot: &Snapshot) -> Result<PathBuf> {
        let text = Recording::of(snapshot).to_text()?;
        match &self.path {
            Some(path) => OutputFile::create(path)?.finish_with(text).map(|()| path.clone()),
            None => write_new(&file_stem(snapshot), "fant", text.as_bytes()),
        }
    }

    pub(super) fn keep_up(&mut self, snapshot: &Snapshot) -> Result<()> {
        let started = Instant::now();
        if started < self.due {
            return Ok(());
        }
        let saved = self.finish(snapshot);
        // A huge instance is saved less often, so that saving stays a hundredth of the time.
        self.due = Instant::now() + SAVE_EVERY.max(100 * started.elapsed());
        saved
    }

    pub(super) fn finish(&mut self, snapshot: &Snapshot) -> Result<()> {
        if self.path.is_some() { self.save(snapshot).map(drop) } else { Ok(()) }
    }
}
