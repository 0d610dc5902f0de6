//! Standard output for results, standard error for the rest. Unlike `println!`, neither panics.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
#[cfg(unix)]
use signal_hook::consts::SIGHUP;
use signal_hook::consts::TERM_SIGNALS;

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

/// From now on Ctrl-C, SIGTERM and a dropped connection set this flag instead of ending the process.
pub fn catch_interrupts() -> Result<Arc<AtomicBool>> {
    let interrupted = Arc::new(AtomicBool::new(false));
    for &signal in TERM_SIGNALS {
        signal_hook::flag::register(signal, interrupted.clone())?;
    }
    #[cfg(unix)]
    signal_hook::flag::register(
        SIGHUP,
        if outlives_hangup() { Arc::default() } else { interrupted.clone() },
    )?;
    #[cfg(windows)]
    {
        let interrupted = interrupted.clone();
        crate::closing::listen(move || interrupted.store(true, std::sync::atomic::Ordering::Relaxed))?;
    }
    Ok(interrupted)
}

/// Under `nohup` a run must go on. Linux tells; elsewhere, `nohup` has left us no terminal to write to.
#[cfg(unix)]
fn outlives_hangup() -> bool {
    use std::io::IsTerminal;

    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored =
        status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    ignored.map_or(!io::stderr().is_terminal(), |signals| signals >> (SIGHUP - 1) & 1 == 1)
}

/// A bar on standard error, if that is a terminal.
pub fn progress_bar(length: u64, things: &str) -> ProgressBar {
    let template =
        format!("{{elapsed:>4}} [{{wide_bar}}] {{human_pos}}/{{human_len}} {things}, {{eta}} left");
    let style = ProgressStyle::with_template(&template).expect("the template is valid").progress_chars("=> ");
    let bar = ProgressBar::new(length).with_style(style).with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(Duration::from_millis(250));
    bar
}
