//! Standard output for results, standard error for the rest. Unlike `println!`, neither panics.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use anyhow::Result;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use signal_hook::consts::TERM_SIGNALS;

use crate::text;

/// Prints a result, as it is.
pub fn print(result: impl Display) -> Result<()> {
    let mut stdout = io::stdout().lock();
    write!(stdout, "{result}")?;
    Ok(stdout.flush()?)
}

/// Prints a notice or an error. It may quote a user's file, so escape codes are disarmed.
pub fn tell(message: impl Display) {
    for line in message.to_string().lines() {
        // With standard error gone there is nobody left to tell.
        _ = writeln!(io::stderr(), "{}", text::plain(line));
    }
}

/// Whether the reader went away, as `head` does. That is no failure.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}

/// From now on Ctrl-C and SIGTERM set this flag instead of ending the process.
pub fn catch_interrupts() -> Result<Arc<AtomicBool>> {
    let interrupted = Arc::new(AtomicBool::new(false));
    for &signal in TERM_SIGNALS {
        signal_hook::flag::register(signal, interrupted.clone())?;
    }
    Ok(interrupted)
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
