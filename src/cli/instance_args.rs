//! The arguments that name an instance.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result};

use super::console;
use super::word_args::{Words, one_of};
use crate::problem::{Cost, Decimal, Instance};
use crate::read::{self, Metric};

#[derive(clap::Args)]
pub struct InstanceArgs {
    /// A file, - for standard input, a built-in name, or a name in QAPLIB_DIR or TSPLIB_DIR
    #[arg(index = 1, conflicts_with_all = ["flow", "distance"])]
    pub instance: Option<PathBuf>,

    /// The flows as a table of their own, in place of INSTANCE
    #[arg(long, value_name = "FILE", requires = "distance", conflicts_with = "tour")]
    flow: Option<PathBuf>,

    /// The distances that go with --flow
    #[arg(long, value_name = "FILE", requires = "flow")]
    distance: Option<PathBuf>,

    #[command(flatten)]
    reading: ReadingArgs,

    /// Count each pair of facilities once, as textbooks do, and not both ways
    #[arg(long)]
    pairs_once: bool,

    /// The best known cost, to measure gaps against
    #[arg(long, value_name = "COST", allow_negative_numbers = true)]
    best_known: Option<Decimal>,
}

/// What a file cannot say for itself.
#[derive(clap::Args)]
pub struct ReadingArgs {
    /// A lone table of distances is a tour
    #[arg(long)]
    tour: bool,

    /// How to measure between coordinates; globe is for latitude and longitude
    #[arg(long, value_parser = one_of(METRICS))]
    metric: Option<Metric>,
}

const METRICS: Words<Metric> = &[
    (&["manhattan", "rectilinear"], Metric::Manhattan),
    (&["euclidean"], Metric::Euclidean),
    (&["globe"], Metric::Globe),
];

impl ReadingArgs {
    pub fn options(&self) -> read::Options {
        read::Options { metric: self.metric, tour: self.tour, pairs_once: false }
    }
}

impl InstanceArgs {
    /// Reads the instance, or tai20a if none is named. Notices go to standard error.
    pub fn load(&self) -> Result<Instance> {
        self.read().map(announced)
    }

    /// Reads the instance, and leaves its notices to the caller.
    pub fn read(&self) -> Result<read::Loaded> {
        let options = read::Options { pairs_once: self.pairs_once, ..self.reading.options() };
        let mut loaded = match (&self.flow, &self.distance) {
            (Some(flow), Some(distance)) => read::pair(flow, distance, options)?,
            _ => read::instance_with(self.instance.as_deref().unwrap_or(Path::new("tai20a")), options)?,
        };
        if let Some(known) = self.best_known {
            let cost = cost_from_flag("--best-known", known, &loaded.instance)?;
            loaded.instance = loaded.instance.with_best_known(cost);
        }
        Ok(loaded)
    }

    /// The files that are read, which no output may replace.
    pub fn files(&self) -> Vec<PathBuf> {
        let in_library = self.instance.as_deref().and_then(read::in_library_folder);
        [&self.instance, &self.flow, &self.distance, &in_library].into_iter().flatten().cloned().collect()
    }
}

/// Reads one instance, and tells the user its notices.
pub fn load_named(spec: &Path, options: read::Options) -> Result<Instance> {
    read::instance_with(spec, options).map(announced)
}

fn announced(loaded: read::Loaded) -> Instance {
    loaded.notices.iter().for_each(note);
    loaded.instance
}

/// Tells the user something about how a file was read. A lesson or a study may read it many times.
pub fn note(notice: impl Display) {
    static TOLD: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if TOLD.lock().unwrap_or_else(PoisonError::into_inner).insert(notice.to_string()) {
        console::tell(format_args!("note: {notice}"));
    }
}

/// A cost that the user typed in the file's own units.
pub fn cost_from_flag(flag: &str, typed: Decimal, instance: &Instance) -> Result<Cost> {
    typed.floor_in(instance.units()).with_context(|| format!("{flag} is too large to be a cost"))
}
