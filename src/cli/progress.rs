//! A line of progress on standard error, if that is a terminal.
//!
//! A thread of its own draws it, so the work never waits for a terminal that has stopped reading.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;
use std::time::Duration;

use crossbeam_channel::{RecvTimeoutError, Sender, bounded};
use indicatif::{ProgressBar, ProgressStyle};

const REDRAW_EVERY: Duration = Duration::from_millis(100);

/// Dropping it clears the line.
pub struct Progress {
    /// It holds nothing, so a message is sent only when the thread takes it.
    orders: Sender<()>,
    count: Arc<AtomicU64>,
}

impl Progress {
    /// Counts up to `length` things.
    pub fn bar(length: u64, things: &str) -> Self {
        let template =
            format!("{{elapsed:>4}} [{{wide_bar}}] {{human_pos}}/{{human_len}} {things}, {{eta}} left");
        let count = Arc::new(AtomicU64::new(0));
        let shown = count.clone();
        let mut progress = Self::line(&template, move |bar| {
            bar.set_length(length);
            bar.set_position(shown.load(Ordering::Relaxed));
        });
        progress.count = count;
        progress
    }

    /// `redraw` is called ten times a second.
    pub fn line(template: &str, mut redraw: impl FnMut(&ProgressBar) + Send + 'static) -> Self {
        let style = ProgressStyle::with_template(template).expect("the template is valid");
        let bar = ProgressBar::no_length().with_style(style.progress_chars("=> "));
        let (orders, inbox) = bounded(0);
        // If no thread can be had, the work goes on without the line.
        _ = thread::Builder::new().name("progress".into()).spawn(move || {
            while inbox.recv_timeout(REDRAW_EVERY) == Err(RecvTimeoutError::Timeout) {
                redraw(&bar);
            }
            bar.finish_and_clear();
            _ = inbox.recv();
        });
        Self { orders, count: Arc::default() }
    }

    pub fn add(&self, things: u64) {
        self.count.fetch_add(things, Ordering::Relaxed);
    }
}

impl Drop for Progress {
    /// The first message ends the drawing, and the second is taken once the line is clear.
    fn drop(&mut self) {
        let send = || self.orders.send_timeout((), 2 * REDRAW_EVERY);
        _ = send().and_then(|()| send());
    }
}
