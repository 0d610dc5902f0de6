//! The command line: a file for each subcommand, and the arguments they share.

mod bench;
mod check;
mod console;
mod generate;
mod instance_args;
mod lesson;
mod list;
mod look_args;
mod manual;
mod progress;
mod replay;
mod show;
mod solve;
mod solver_args;
mod study_args;
mod summary;
mod theory;
mod trace;
mod watch;
mod wildcards;
mod word_args;

use std::process::ExitCode;

use anyhow::Result;
use clap::error::ContextKind;
use clap::{CommandFactory, Parser, Subcommand};

use crate::{read, stop, text};

const EXAMPLES: &str = "\
Examples:
  fant                                  watch FANT on tai20a; ? explains the screen
  fant lesson                           a course of five-minute lessons
  fant hospital --paused                step through a small named instance
  fant --algorithm mmas                 a colony, with evaporation
  fant europe --algorithm as            the travelling salesman
  fant tai35a --compare --against mmas  a race
  fant --flow f.csv --distance d.csv    your own problem
  fant solve tai50a --time 5 --json     no screen

QAPLIB_DIR and TSPLIB_DIR name folders of those libraries' files, which then open by name.
Exit status: 0; 1 for bad input or a failed check; 2 for bad usage.";

/// Watch an ant colony algorithm think
///
/// fant runs Taillard's Fast Ant System (FANT), its preprocessing variant (PFANT), and Ant System with
/// its variants MMAS, RAS and ACS, on the quadratic assignment problem and the travelling salesman
/// problem, with live charts and pictures of the pheromone. Without a command it opens the visualizer.
#[derive(Parser)]
#[command(name = "fant", version, max_term_width = 100, args_conflicts_with_subcommands = true, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,

    #[command(flatten)]
    watch: watch::Args,
}

#[derive(Subcommand)]
enum Command {
    /// List the lessons, or take one
    Lesson(lesson::Args),

    /// Open a recorded run
    Replay(replay::Args),

    /// Solve an instance without a screen
    Solve(solve::Args),

    /// Give the true cost of a solution file
    Check(check::Args),

    /// Print the tables of an instance as they were understood
    Show(show::Args),

    /// Compare algorithms over many instances and seeds, or check the paper's claims
    Bench(bench::Args),

    /// Show how long FANT takes to notice stagnation: the paper's Table 1
    Theory(theory::Args),

    /// Write a random instance
    Generate(generate::Args),

    /// Show the built-in instances
    List,

    /// Print a script that completes fant's arguments in a shell
    Completions { shell: clap_complete::Shell },

    /// Print the manual page
    Man,
}

/// The whole program: what the `fant` binary runs.
pub fn main() -> ExitCode {
    stop::survive_file_size_limit();
    let cli = Cli::try_parse().unwrap_or_else(|error| explain_stray_word(disarmed(error)).exit());
    let Err(error) = run(cli) else { return ExitCode::SUCCESS };
    if let Some(usage) = error.downcast_ref::<clap::Error>() {
        usage.exit();
    }
    if let Some(read::Misfit(cause)) = error.downcast_ref() {
        solver_args::usage(cause.clone()).exit();
    }
    stop::only_printing_is_left(1);
    console::tell_error(&error);
    ExitCode::FAILURE
}

/// Clap quotes arguments as they are, so the error is made again from ones without escape codes.
fn disarmed(error: clap::Error) -> clap::Error {
    let arguments = std::env::args_os().map(|argument| text::plain(&argument.to_string_lossy()));
    Cli::try_parse_from(arguments).err().unwrap_or(error)
}

/// Clap takes any word after the instance for a command, though it is more often a second file.
fn explain_stray_word(error: clap::Error) -> clap::Error {
    let Some(word) = error.get(ContextKind::InvalidSubcommand) else { return error };
    solver_args::usage(format!(
        "unexpected argument '{word}': fant takes one instance, and a command must come first; \
         `fant --help` lists them. Two tables are given as --flow FILE --distance FILE"
    ))
}

fn run(cli: Cli) -> Result<()> {
    match cli.command {
        None => watch::run(cli.watch),
        Some(Command::Lesson(args)) => lesson::run(args),
        Some(Command::Replay(args)) => replay::run(args),
        Some(Command::Solve(args)) => solve::run(args),
        Some(Command::Check(args)) => check::run(args),
        Some(Command::Show(args)) => show::run(args),
        Some(Command::Bench(args)) => bench::run(args),
        Some(Command::Theory(args)) => theory::run(args),
        Some(Command::Generate(args)) => generate::run(args),
        Some(Command::List) => list::run(),
        Some(Command::Completions { shell }) => manual::completions(shell, Cli::command()),
        Some(Command::Man) => manual::man_page(Cli::command()),
    }
}
