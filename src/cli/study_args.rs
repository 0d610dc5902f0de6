//! The arguments that `bench` and `theory` share.

use std::num::NonZeroU32;
use std::ops::RangeInclusive;

use anyhow::{Context, Result};

use super::word_args::{Words, one_of};
use crate::study::report::Format::{self, Csv, Json, Markdown, Table};

#[derive(clap::Args)]
pub struct SeedArgs {
    /// The first seed
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,

    /// How many seeds to run, counting up from the first
    #[arg(long, value_name = "COUNT", default_value = "10")]
    seeds: NonZeroU32,
}

impl SeedArgs {
    pub fn range(&self) -> Result<RangeInclusive<u64>> {
        let last = self.seed.checked_add(u64::from(self.seeds.get()) - 1);
        Ok(self.seed..=last.context("the last seed would pass 2^64; lower --seed or --seeds")?)
    }
}

#[derive(clap::Args)]
pub struct FormatArgs {
    /// How the report is written
    #[arg(long, default_value = "table", value_parser = one_of(FORMATS))]
    format: Format,

    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
}

const FORMATS: Words<Format> =
    &[(&["table"], Table), (&["markdown"], Markdown), (&["csv"], Csv), (&["json"], Json)];

impl FormatArgs {
    pub fn chosen(&self) -> Format {
        if self.json { Json } else { self.format }
    }
}
