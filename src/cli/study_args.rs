//! The arguments that `bench` and `theory` share.

use std::num::NonZeroU32;
use std::ops::RangeInclusive;

use anyhow::{Context, Result};
use clap::ValueEnum;

use crate::study::report::Format;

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
    #[arg(long, value_enum, default_value_t)]
    format: FormatArg,

    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum FormatArg {
    #[default]
    Table,
    Markdown,
    Csv,
    Json,
}

impl FormatArgs {
    pub fn chosen(&self) -> Format {
        match if self.json { FormatArg::Json } else { self.format } {
            FormatArg::Table => Format::Table,
            FormatArg::Markdown => Format::Markdown,
            FormatArg::Csv => Format::Csv,
            FormatArg::Json => Format::Json,
        }
    }
}
