//! Standard output for results, standard error for the rest. Unlike `println!`, neither panics.

use std::fmt::Display;
use std::io::{self, Write};

use anyhow::{Context, Result};

use crate::text;

/// Prints a result, as it is. If the reader went away, as `head` does, that is no failure.
pub fn print(result: impl Display) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match write!(stdout, "{result}").and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(error).context("cannot print the result")
        }
        _ => Ok(()),
    }
}

/// For outputs that were all tried, so that none costs the user another. Every failure is told.
pub fn all_of(outcomes: impl IntoIterator<Item = Result<()>>) -> Result<()> {
    let mut failures: Vec<_> = outcomes.into_iter().filter_map(Result::err).collect();
    let last = failures.pop();
    failures.iter().for_each(tell_error);
    last.map_or(Ok(()), Err)
}

pub fn tell_error(error: &anyhow::Error) {
    tell(format_args!("error: {error:#}"));
}

/// Prints a notice or an error. It may quote a user's file, so escape codes are disarmed.
pub fn tell(message: impl Display) {
    for line in message.to_string().lines() {
        // With standard error gone there is nobody left to tell.
        _ = writeln!(io::stderr(), "{}", text::plain(line));
    }
}
