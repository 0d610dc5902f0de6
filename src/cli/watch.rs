//! `fant` with no subcommand: the visualizer.

use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;
use itertools::Itertools;

use super::instance_args::{InstanceArgs, note};
use super::look_args::LookArgs;
use super::solver_args::{AlgorithmArg, ParameterArgs};
use super::{console, summary};
use crate::live::{Pace, Playback, RunResult, Session};
use crate::output::ensure_distinct;
use crate::search::Description;
use crate::terminal::{self, Recorder, fresh_seed};
use crate::tui::Opening;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    instance: InstanceArgs,

    #[arg(long, default_value = "fant", value_parser = ant_algorithm)]
    #[arg(help = format!("The algorithm to start with: {}", Description::names()))]
    algorithm: &'static Description,

    /// The same seed gives the same run [default: random]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    /// Start paused, before the first iteration
    #[arg(long)]
    paused: bool,

    /// Iterations a second: 0.2, 0.5, or a whole number [default: 20]
    #[arg(long, value_name = "N|max")]
    speed: Option<Pace>,

    /// Race two runs side by side from one seed: FANT and PFANT, AS and MMAS, or RAS and ACS
    #[arg(long)]
    compare: bool,

    /// The algorithm to race against instead
    #[arg(long, value_name = "ALGORITHM", value_parser = ant_algorithm)]
    against: Option<&'static Description>,

    /// Keep the run in this file, for `fant replay`; an earlier run there gets a numbered name
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,

    #[command(flatten)]
    parameters: ParameterArgs,

    #[command(flatten)]
    look: LookArgs,
}

fn ant_algorithm(text: &str) -> Result<&'static Description, String> {
    Description::named(text).ok_or_else(|| match AlgorithmArg::from_str(text, false) {
        Ok(_) => format!("{text} has no pheromone to watch; run it with `fant solve` or `fant bench`"),
        Err(_) => format!("choose one of {}", Description::names()),
    })
}

pub fn run(args: Args) -> Result<()> {
    let rival = args.against.or(args.compare.then_some(args.algorithm.partner));
    let chosen: Vec<_> = [args.algorithm].into_iter().chain(rival).map(AlgorithmArg::of).collect();
    args.parameters.check(&chosen)?;
    let instance = args.instance.load()?;
    let config = args.parameters.config(args.algorithm, instance.problem())?;
    let rival = rival.map(|rival| args.parameters.config(rival, instance.problem())).transpose()?;

    ensure_distinct(args.instance.files(), args.record.as_deref())?;
    let recorder = Recorder::new(args.record)?;
    let mut session = Session::new(instance, args.seed.unwrap_or_else(fresh_seed), config);
    if let Some(rival) = rival {
        session.compare_with(rival);
    }
    let playback =
        Playback { paused: args.paused, pace: args.speed.unwrap_or(Pace::DEFAULT), pause_at: None };
    show(Opening::Run { session: session.into(), playback, notice: None }, &args.look, recorder)
}

/// Opens the visualizer, and afterwards prints the best solutions that were found.
pub fn show(opening: Opening, look: &LookArgs, mut recorder: Recorder) -> Result<()> {
    terminal::ensure_present()?;
    let (snapshot, ended) = terminal::run(opening, look.preferences(), &mut recorder)?;
    let describe = |RunResult { recipe, seed, config, had_changes, tally, best_solution }: &RunResult| {
        let changes = if *had_changes {
            "The settings changed during this run; the first line has the last ones.\n"
        } else {
            ""
        };
        summary::describe(&recipe.instance(), config.method(), *seed, tally, best_solution) + changes
    };
    let (earlier, own) = snapshot.results();
    let earlier = earlier.into_iter().map(|result| format!("Earlier: {}", describe(result)));
    // The window may have been closed, and that is no failure.
    _ = console::print(earlier.chain(own.into_iter().map(describe)).join("\n"));
    recorder.notes().iter().for_each(note);
    ended
}
