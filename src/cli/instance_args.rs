//! The arguments that name an instance.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::console;
use crate::qap::{Cost, Decimal, Instance, read};

#[derive(clap::Args)]
pub struct InstanceArgs {
    /// A file, - for standard input, a built-in name, or a name in the folder QAPLIB_DIR
    pub instance: Option<PathBuf>,

    /// The best known cost, to measure gaps against
    #[arg(long, value_name = "COST", allow_negative_numbers = true)]
    best_known: Option<Decimal>,
}

impl InstanceArgs {
    /// Reads the instance, or tai20a if none is named. Notices go to standard error.
    pub fn load(&self) -> Result<Instance> {
        let instance = load_named(self.instance.as_deref().unwrap_or(Path::new("tai20a")))?;
        Ok(match self.best_known {
            Some(known) => {
                instance.clone().with_best_known(cost_from_flag("--best-known", known, &instance)?)
            }
            None => instance,
        })
    }

    /// The files that are read, which no output may replace.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.instance.as_deref().into_iter()
    }
}

/// Reads one instance, and tells the user its notices.
pub fn load_named(spec: &Path) -> Result<Instance> {
    let loaded = read::instance(spec)?;
    loaded.notices.iter().for_each(|notice| console::tell(format_args!("note: {notice}")));
    Ok(loaded.instance)
}

/// A cost that the user typed in the file's own units.
pub fn cost_from_flag(flag: &str, typed: Decimal, instance: &Instance) -> Result<Cost> {
    typed.floor_in(instance.parts().units).with_context(|| format!("{flag} is too large to be a cost"))
}
