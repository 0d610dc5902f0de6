//! The command line: a file for each subcommand, and the arguments they share.

mod bench;
mod check;
mod console;
mod generate;
mod instance_args;
mod list;
mod solve;
mod solver_args;
mod summary;
mod theory;
mod trace;

use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

/// Watch an ant colony algorithm think
#[derive(Parser)]
#[command(name = "fant", version, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve an instance without a screen
    Solve(solve::Args),

    /// Give the true cost of a solution file
    Check(check::Args),

    /// Compare algorithms over many instances and seeds, or check the paper's claims
    Bench(bench::Args),

    /// Show how long FANT takes to notice stagnation: the paper's Table 1
    Theory(theory::Args),

    /// Write a random instance
    Generate(generate::Args),

    /// Show the built-in instances
    List,
}

/// The whole program: what the `fant` binary runs.
pub fn main() -> ExitCode {
    match run(Cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if console::is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            console::tell(format_args!("error: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn run(cli: Cli) -> Result<()> {
    match cli.command {
        Command::Solve(args) => solve::run(args),
        Command::Check(args) => check::run(args),

        Command::Bench(args) => bench::run(args),
        Command::Theory(args) => theory::run(args),
        Command::Generate(args) => generate::run(args),

        Command::List => list::run(),
    }
}
