//! `fant generate`

use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;
use clap::builder::RangedU64ValueParser;

use super::console;
use crate::output::OutputFile;
use crate::problem::MAX_SIZE;
use crate::problem::qap::write;
use crate::search::Random;
use crate::study::generate::{self, Matrices};

const EXAMPLES: &str = "\
The instance is in QAPLIB's format. The same class, size and seed always give the same file.

Examples:
  fant generate grid 30 --output grid30.dat
  fant generate real-life-like 200 --seed 7 | fant solve -";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The kind of instance
    class: ClassArg,

    /// The number of facilities
    #[arg(value_name = "N", value_parser = RangedU64ValueParser::<usize>::from(1..=MAX_SIZE as u64))]
    size: usize,

    /// Another seed gives another instance
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,

    /// Write to this file instead of standard output
    #[arg(long, value_name = "FILE.dat")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum ClassArg {
    /// Flows and distances from 0 to 99, with no structure
    Uniform,
    /// Manhattan distances on a grid; small flows, half of them 0
    Grid,
    /// Locations in clusters; most flows 0 or small, a few huge
    RealLifeLike,
}

pub fn run(args: Args) -> Result<()> {
    let output = args.output.as_deref().map(OutputFile::create).transpose()?;
    let generate = match args.class {
        ClassArg::Uniform => generate::uniform,
        ClassArg::Grid => generate::grid,
        ClassArg::RealLifeLike => generate::real_life_like,
    };
    let Matrices { flow, distance } = generate(args.size, &mut Random::new(args.seed));
    let text = write::instance(&flow, &distance);
    match output {
        Some(output) => output.finish_with(text),
        None => console::print(text),
    }
}
