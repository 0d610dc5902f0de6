//! `fant theory`

use std::num::NonZeroU64;
use std::path::PathBuf;
use std::sync::atomic::Ordering;

use anyhow::{Result, bail};
use clap::builder::RangedU64ValueParser;

use super::console;
use super::instance_args::load_named;
use super::progress::Progress;
use super::solver_args::usage;
use super::study_args::{FormatArgs, SeedArgs};
use crate::problem::Instance;
use crate::search::Reinforcement;
use crate::study::report::theory::{Table1, Table1Axes};
use crate::study::theory::Waits;
use crate::study::{Limits, Stop};
use crate::{read, stop};

const EXAMPLES: &str = "\
Examples:
  fant theory                       the paper's table
  fant theory -n 30,256 -R sqrt2n   other sizes, with PFANT's R
  fant theory --measure tai25a      the bound beside real runs";

#[derive(clap::Args)]
#[command(
    after_help = EXAMPLES,
    mut_arg("seed", |arg| arg.requires("measure")),
    mut_arg("seeds", |arg| arg.requires("measure"))
)]
pub struct Args {
    /// The numbers of facilities
    #[arg(short = 'n', long = "size", value_name = "N,...", value_delimiter = ',')]
    #[arg(default_value = "25,50,100", value_parser = RangedU64ValueParser::<usize>::from(1..=100_000))]
    sizes: Vec<usize>,

    /// Pheromone for the iteration-best: a number, sqrt2n, 2sqrtn or 2n
    #[arg(short = 'R', value_name = "R", default_value = "6")]
    reinforcement: Reinforcement,

    /// The chances of a reset to tabulate
    #[arg(short = 'P', long = "probability", value_name = "P,...", value_delimiter = ',')]
    #[arg(default_value = "0.1,0.5,0.9", value_parser = probability)]
    probabilities: Vec<f64>,

    /// Tabulate r from 1 to this
    #[arg(long, value_name = "N", default_value_t = 6, value_parser = clap::value_parser!(u32).range(1..=100))]
    max_r: u32,

    /// Also run FANT on this instance, and count the iterations before its stagnation resets
    #[arg(long, value_name = "INSTANCE", conflicts_with = "sizes")]
    measure: Option<PathBuf>,

    /// The length of each measured run [default: 500n]
    #[arg(long, value_name = "N", requires = "measure")]
    iterations: Option<NonZeroU64>,

    #[command(flatten)]
    seeds: SeedArgs,

    #[command(flatten)]
    format: FormatArgs,
}

pub fn run(args: Args) -> Result<()> {
    let instance =
        args.measure.as_deref().map(|spec| load_named(spec, read::Options::default())).transpose()?;
    if instance.as_ref().is_some_and(Instance::is_tour) {
        bail!(usage(
            "the paper's formula is for assignments; give --measure one of those, such as tai25a".into()
        ));
    }
    let axes = Table1Axes {
        sizes: instance.as_ref().map_or(args.sizes.clone(), |instance| vec![instance.size()]),
        reinforcement: args.reinforcement,
        probabilities: args.probabilities.clone(),
        largest_r: args.max_r,
    };
    // The slow arithmetic comes before the runs, so that stopping them leaves only the printing.
    let mut table = Table1::calculate(axes, instance.as_ref().map(Instance::name));
    if let Some(instance) = &instance {
        table.add_measurements(&args.measure(instance)?);
    }
    console::print(table.report(args.format.chosen())?)
}

impl Args {
    fn measure(&self, instance: &Instance) -> Result<Waits> {
        let iterations = self.iterations.map_or(500 * instance.size() as u64, u64::from);
        let limits = Limits { iterations: Some(iterations), ..Limits::default() };
        let seeds = self.seeds.range()?;
        let interrupted = stop::catch_requests()?;
        let progress = Progress::bar(seeds.end() - seeds.start() + 1, "runs");
        let mut waits = Waits::new(self.max_r);
        for seed in seeds {
            if waits.measure(instance, self.reinforcement, seed, limits, &interrupted) == Stop::Interrupted {
                break;
            }
            progress.add(1);
        }
        drop(progress);
        stop::only_printing_is_left(1);
        if interrupted.load(Ordering::Relaxed) {
            console::tell("interrupted: these are the resets so far");
        }
        Ok(waits)
    }
}

/// The chance never reaches 1, and nearer to it than this the table would show rounding errors.
fn probability(text: &str) -> Result<f64, &'static str> {
    let probability = text.parse().ok().filter(|probability| (0.0001..=0.9999).contains(probability));
    probability.ok_or("give a probability from 0.0001 to 0.9999")
}
