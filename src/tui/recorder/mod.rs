//! Keeps the run in a file: on request, and all along if `--record` named one.
//!
//! A recording is never replaced by another run: it first gets a numbered name beside that file.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};

use super::export::file_stem;
use crate::live::{Recording, RecordingError, Snapshot};
use crate::output::{OutputFile, write_new};
use crate::read;

/// At most this much of a run is lost if the machine dies.
const SAVE_EVERY: Duration = Duration::from_secs(5);

pub struct Recorder {
    path: Option<PathBuf>,
    /// What was last written there.
    saved: Option<Recording>,
    due: Instant,
    /// The number of the last displaced run that has been dealt with.
    displaced: u64,
    /// The names that earlier runs were given, and how many of them the screen has told.
    renamed: Vec<PathBuf>,
    told: usize,
}

impl Recorder {
    /// Fails now if `path` cannot be written, or holds something else than a recording.
    pub fn new(path: Option<PathBuf>) -> Result<Self> {
        if let Some(path) = &path {
            OutputFile::create(path)?;
            occupant(path)?;
        }
        Ok(Self {
            path,
            saved: None,
            due: Instant::now() + SAVE_EVERY,
            displaced: 0,
            renamed: Vec::new(),
            told: 0,
        })
    }

    pub(super) fn save(&mut self, snapshot: &Snapshot) -> Result<PathBuf> {
        let recording = Recording::of(snapshot);
        match self.path.clone().filter(|_| !snapshot.in_lesson) {
            Some(path) => self.write(recording).map(|()| path),
            None => write_new(
                &file_stem(&snapshot.instance, snapshot.completed()).with_extension("fant"),
                recording.to_text()?.as_bytes(),
            ),
        }
    }

    /// When [`Self::keep_up`] will next have something to save.
    pub(super) fn deadline(&self, snapshot: &Snapshot) -> Option<Instant> {
        self.unsaved(snapshot).map(|_| self.due)
    }

    /// The run, if it needs saving. A lesson's does not, and one with no iteration must not replace another.
    fn unsaved(&self, snapshot: &Snapshot) -> Option<Recording> {
        let path = self.path.as_ref().filter(|_| !snapshot.in_lesson)?;
        let recording = Recording::of(snapshot);
        let is_worth_it = recording.iterations() > 0 || (self.saved.is_none() && !path.is_file());
        (is_worth_it && self.saved.as_ref() != Some(&recording)).then_some(recording)
    }

    pub(super) fn keep_up(&mut self, snapshot: &Snapshot) -> Result<()> {
        self.keep_displaced(snapshot)?;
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
        let displaced = self.keep_displaced(snapshot);
        self.unsaved(snapshot).map_or(Ok(()), |recording| self.write(recording)).and(displaced)
    }

    /// Saves each run that has given way to another since the last look, as far as it got.
    fn keep_displaced(&mut self, snapshot: &Snapshot) -> Result<()> {
        for (number, run) in &snapshot.displaced {
            if *number <= self.displaced || self.path.is_none() {
                continue;
            }
            self.displaced = *number;
            let lives_on = !snapshot.in_lesson && Recording::of(snapshot).contains(run);
            if run.iterations() > 0
                && !lives_on
                && !self.saved.as_ref().is_some_and(|saved| saved.contains(run))
            {
                self.write(Recording::clone(run))?;
            }
        }
        Ok(())
    }

    fn write(&mut self, recording: Recording) -> Result<()> {
        let Some(path) = &self.path else { return Ok(()) };
        let file = OutputFile::create(path)?;
        // The file is read each time, since another program may have written it meanwhile.
        if let Some(earlier) = occupant(path)?
            && !earlier.is_ok_and(|earlier| recording.contains(&earlier))
        {
            self.renamed.push(write_new(path, &fs::read(path)?)?);
        }
        file.finish_with(recording.to_text()?)?;
        self.saved = Some(recording);
        Ok(())
    }

    /// Where earlier runs have gone.
    pub fn set_aside(&self) -> impl Iterator<Item = String> {
        self.renamed.iter().map(|name| format!("an earlier run is kept as {}", name.display()))
    }

    /// The latest of that, if it has not been told yet.
    pub(super) fn news(&mut self) -> Option<String> {
        let told = std::mem::replace(&mut self.told, self.renamed.len());
        self.set_aside().skip(told).last().map(|news| crate::text::capitalised(&news))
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
