//! `fant generate`

use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;
use clap::builder::RangedU64ValueParser;

use super::console;
use crate::output::OutputFile;
use crate::problem::{MAX_SIZE, qap, tsp};
use crate::search::Random;
use crate::study::generate::{self, Matrices};

const EXAMPLES: &str = "\
An assignment is in QAPLIB's format, and cities in TSPLIB's. The same class, size and seed always give \
the same file.

Examples:
  fant generate grid 30 --output grid30.dat
  fant generate cities 100 --output hundred.tsp
  fant generate real-life-like 200 --seed 7 | fant solve -";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The kind of instance
    class: ClassArg,

    /// The number of facilities or cities
    #[arg(value_name = "N", value_parser = RangedU64ValueParser::<usize>::from(1..=MAX_SIZE as u64))]
    size: usize,

    /// Another seed gives another instance
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,

    /// Write to this file instead of standard output
    #[arg(long, value_name = "FILE")]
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
    /// A tour of points that are spread evenly over a square
    Cities,
}

pub fn run(args: Args) -> Result<()> {
    let output = args.output.as_deref().map(OutputFile::create).transpose()?;
    let (size, random) = (args.size, &mut Random::new(args.seed));
    let in_qaplib = |Matrices { flow, distance }| qap::write::instance(&flow, &distance);
    let text = match args.class {
        ClassArg::Uniform => in_qaplib(generate::uniform(size, random)),
        ClassArg::Grid => in_qaplib(generate::grid(size, random)),
        ClassArg::RealLifeLike => in_qaplib(generate::real_life_like(size, random)),
        ClassArg::Cities => {
            let comment = format!("invented, by fant generate cities {size} --seed {}", args.seed);
            tsp::write::instance(&format!("cities{size}"), &comment, &generate::cities(size, random))
        }
    };
    match output {
        Some(output) => output.finish_with(text),
        None => console::print(text),
    }
}
