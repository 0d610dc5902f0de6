//! `fant replay`

use std::path::PathBuf;
use std::sync::atomic::Ordering;

use anyhow::{Context, Result};

use super::look_args::LookArgs;
use super::progress::Progress;
use super::trace::Trace;
use super::{console, watch};
use crate::live::{Playback, Recording};
use crate::output::ensure_distinct;
use crate::read;
use crate::search::Interrupt;
use crate::stop;
use crate::terminal::Recorder;
use crate::text::counted;
use crate::tui::Opening;

const PROGRESS_EVERY: u64 = 32;

const EXAMPLES: &str = "\
The run is computed again and checked before it is shown. It opens paused where it was saved.

Examples:
  fant replay lecture.fant
  fant replay lecture.fant --trace lecture.csv";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A file made by --record or the s key
    file: PathBuf,

    /// Only check the recording, without a screen
    #[arg(long)]
    check: bool,

    /// Write a CSV row for each iteration (of side A, if there are two), without a screen
    #[arg(long, value_name = "FILE.csv")]
    trace: Option<PathBuf>,

    #[command(flatten)]
    look: LookArgs,
}

pub fn run(args: Args) -> Result<()> {
    let in_file = || args.file.display().to_string();
    // The checksum tells of a wrongly guessed encoding, so the notices add nothing.
    let (text, _) = read::text(&args.file)?;
    let recording = Recording::from_text(&text).with_context(in_file)?;
    let instance = recording.instance();
    ensure_distinct([args.file.as_path()], args.trace.as_deref())?;
    let interrupted = stop::catch_requests()?;
    let mut trace = args
        .trace
        .as_deref()
        .map(|path| Trace::create(path, &instance, &recording.families()))
        .transpose()?;

    let progress = Progress::bar(recording.iterations(), "iterations checked");
    let interrupt = Interrupt::when(move || interrupted.load(Ordering::Relaxed));
    let replayed = recording.replay(&interrupt, |side, iteration, gauges| {
        if iteration.number.is_multiple_of(PROGRESS_EVERY) {
            progress.add(PROGRESS_EVERY);
        }
        if let (0, Some(trace)) = (side, &mut trace) {
            trace.add(iteration, Some(gauges));
        }
    });
    drop(progress);
    let session = replayed.with_context(in_file)?;

    let end = session.latest();
    if args.check || trace.is_some() {
        trace.map(Trace::commit).transpose()?;
        stop::only_printing_is_left(0);
        let iterations = counted(end, "iteration");
        return console::print(format_args!("{} replays exactly: {iterations}\n", instance.name()));
    }
    let playback = Playback { pause_at: Some(end), ..Playback::PAUSED };
    let notice = Some("The recording, where it was saved. Home goes to the start, and space plays.".into());
    watch::show(Opening::Run { session: session.into(), playback, notice }, &args.look, Recorder::new(None)?)
}
