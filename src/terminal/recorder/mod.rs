//! Keeps the run in a file all along, if `--record` named one.

mod file;

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
use file::RecordFile;

use crate::live::{Recording, Snapshot};
use crate::text::{capitalised, counted};
use crate::tui::SavedFile;

/// At most this much of a run is lost if the machine dies.
const SAVE_EVERY: Duration = Duration::from_secs(5);

pub struct Recorder {
    file: Option<RecordFile>,
    due: Instant,
    /// Runs that have given way to another and are not on disk yet, oldest first.
    waiting: VecDeque<Arc<Recording>>,
    /// The number of the last displaced run that has been seen.
    displaced: u64,
    /// Which runs have got another name, and how many of these notes the screen has shown.
    notes: Vec<String>,
    shown: usize,
}

impl Recorder {
    pub fn new(path: Option<PathBuf>) -> Result<Self> {
        let (file, due) = (path.map(RecordFile::new).transpose()?, Instant::now() + SAVE_EVERY);
        Ok(Self { file, due, waiting: VecDeque::new(), displaced: 0, notes: Vec::new(), shown: 0 })
    }

    pub fn has_file(&self) -> bool {
        self.file.is_some()
    }

    /// Saves at the user's request, and returns what to tell them.
    pub fn save(&mut self, snapshot: &Snapshot) -> Result<String> {
        self.take_displaced(snapshot);
        self.save_waiting()?;
        let file = self.file.as_mut().context("no file records this run")?;
        self.notes.extend(file.write(Recording::of(snapshot))?);
        let saved = SavedFile::Recording.announcement(&[file.path.display().to_string()]);
        Ok(self.news().map(|news| format!("{news}. {saved}")).unwrap_or(saved))
    }

    /// When [`Self::keep_up`] will next have something to save.
    pub fn deadline(&self, snapshot: &Snapshot) -> Option<Instant> {
        (!self.waiting.is_empty() || self.unsaved(snapshot).is_some()).then_some(self.due)
    }

    /// The run, if it needs saving. A lesson's does not. One with no iteration replaces another only for a new map.
    fn unsaved(&self, snapshot: &Snapshot) -> Option<Recording> {
        let file = self.file.as_ref().filter(|_| snapshot.is_users_own())?;
        let recording = Recording::of(snapshot);
        let has_new_map =
            || recording.has_work() && !file.saved().is_some_and(|saved| saved.contains(&recording));
        let is_worth_it = recording.iterations() > 0 || file.is_unused() || has_new_map();
        (is_worth_it && file.saved() != Some(&recording)).then_some(recording)
    }

    /// Saves a displaced run at once, and everything every few seconds. What fails is tried again then.
    pub fn keep_up(&mut self, snapshot: &Snapshot) -> Result<()> {
        let (has_new, started) = (self.take_displaced(snapshot), Instant::now());
        if started < self.due {
            return if has_new { self.save_waiting() } else { Ok(()) };
        }
        let saved = self.save_all(snapshot);
        // A huge instance is saved less often, so that saving stays a hundredth of the time.
        self.due = Instant::now() + SAVE_EVERY.max(100 * started.elapsed());
        saved
    }

    /// The last try. The error lists every run that is lost.
    pub fn finish(&mut self, snapshot: &Snapshot) -> Result<()> {
        self.take_displaced(snapshot);
        self.save_all(snapshot).map_err(|error| {
            let mut message = format!("{error:#}");
            for run in self.waiting.iter().map(Arc::as_ref).chain(&self.unsaved(snapshot)) {
                let length = counted(run.iterations(), "iteration");
                message += &format!("\nnot saved: {}, seed {}, {length}", run.instance().name(), run.seed());
            }
            anyhow!(message)
        })
    }

    /// Says whether any run has given way to another since the last look, and needs saving.
    fn take_displaced(&mut self, snapshot: &Snapshot) -> bool {
        let (before, seen) = (self.waiting.len(), self.displaced);
        for (number, run) in snapshot.displaced.iter().filter(|(number, _)| *number > seen) {
            self.displaced = *number;
            let lives_on = || snapshot.is_users_own() && Recording::of(snapshot).goes_on_from(run);
            let is_waiting = || self.waiting.iter().any(|waiting| waiting.contains(run));
            if self.file.is_some() && run.has_work() && !lives_on() && !is_waiting() {
                self.waiting.push_back(run.clone());
            }
        }
        self.waiting.len() > before
    }

    fn save_waiting(&mut self) -> Result<()> {
        while let (Some(file), Some(run)) = (&mut self.file, self.waiting.front()) {
            if !file.saved().is_some_and(|saved| saved.contains(run)) {
                self.notes.extend(file.write(Recording::clone(run))?);
            }
            self.waiting.pop_front();
        }
        Ok(())
    }

    fn save_all(&mut self, snapshot: &Snapshot) -> Result<()> {
        self.save_waiting()?;
        if let (Some(recording), Some(file)) = (self.unsaved(snapshot), &mut self.file) {
            self.notes.extend(file.write(recording)?);
        }
        Ok(())
    }

    /// Which runs have got another name than the one given.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The latest of those, if the screen has not shown it yet.
    pub fn news(&mut self) -> Option<String> {
        let news = self.notes[self.shown..].last().map(|note| capitalised(note));
        self.shown = self.notes.len();
        news
    }
}
