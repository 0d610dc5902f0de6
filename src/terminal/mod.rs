//! The visualizer's host in a terminal. It has all that `tui` lacks: keys, a clock, threads and files.

mod appearance;
mod event_loop;
mod input;
mod late_answer;
mod painter;
mod recorder;
mod screen;
mod solver_thread;
mod survey_threads;
mod uneven_rows;

pub use appearance::Preferences;
pub use event_loop::run;
use rand::TryRng;
use rand::rngs::SysRng;
pub use recorder::Recorder;
pub use screen::ensure_present;

/// A seed from the operating system.
pub fn fresh_seed() -> u64 {
    SysRng.try_next_u64().unwrap_or(std::process::id().into()) % crate::search::SHORT_SEEDS
}
