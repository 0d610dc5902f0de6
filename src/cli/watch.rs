//! `fant` with no subcommand: the visualizer.

use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;

use super::instance_args::InstanceArgs;
use super::look_args::LookArgs;
use super::solver_args::{AlgorithmArg, AntArgs};
use super::{console, summary};
use crate::live::{Pace, Playback, Session, Side, Snapshot};
use crate::output::ensure_distinct;
use crate::search::{Algorithm, Method, fresh_seed};
use crate::tui::{self, Opening, Recorder};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    instance: InstanceArgs,

    /// The algorithm to start with: fant or pfant
    #[arg(long, default_value = "fant", value_parser = ant_algorithm)]
    algorithm: Algorithm,

    #[command(flatten)]
    ants: AntArgs,

    /// The same seed gives the same run [default: random]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    /// Start paused, before the first iteration
    #[arg(long)]
    paused: bool,

    /// Iterations a second [default: 20]
    #[arg(long, value_name = "N|max")]
    speed: Option<Pace>,

    /// Run FANT and PFANT side by side from one seed
    #[arg(long)]
    compare: bool,

    /// Keep the run in this file, for `fant replay`
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,

    #[command(flatten)]
    look: LookArgs,
}

fn ant_algorithm(text: &str) -> Result<Algorithm, &'static str> {
    let chosen = AlgorithmArg::from_str(text, false).or(Err("choose fant or pfant"))?;
    chosen.ants().ok_or("taboo search has no pheromone to watch; run it with `fant solve` or `fant bench`")
}

pub fn run(args: Args) -> Result<()> {
    let instance = args.instance.load()?;
    ensure_distinct(args.instance.files(), args.record.as_deref())?;
    let recorder = Recorder::new(args.record)?;
    let mut session =
        Session::new(instance, args.seed.unwrap_or_else(fresh_seed), args.ants.settings(args.algorithm));
    if args.compare {
        session.toggle_compare();
    }
    let playback =
        Playback { paused: args.paused, pace: args.speed.unwrap_or(Pace::DEFAULT), pause_at: None };
    show(Opening::Run { session: session.into(), playback, notice: None }, &args.look, recorder)
}

/// Opens the visualizer, and afterwards prints each side's best solution.
pub fn show(opening: Opening, look: &LookArgs, recorder: Recorder) -> Result<()> {
    tui::ensure_terminal()?;
    let Snapshot { instance, seed, sides, .. } = tui::run(opening, look.preferences(), recorder)?;
    let describe = |side: &Side| {
        summary::describe(
            &instance,
            Method::Ants(side.settings.rules()),
            seed,
            &side.journal.tally,
            &side.scene.best,
        )
    };
    // The window may have been closed, and that is no failure.
    _ = console::print(sides.iter().map(describe).collect::<Vec<_>>().join("\n"));
    Ok(())
}
