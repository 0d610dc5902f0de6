//! The visualizer's host in a terminal. It has all that `tui` lacks: keys, a clock, threads and files.

mod appearance;
mod event_loop;
mod input;
mod late_answer;
mod painter;
mod recorder;
mod screen;
mod solver_thread;
mod uneven_rows;

pub use appearance::Preferences;
pub use event_loop::{Opening, run};
pub use recorder::Recorder;
pub use screen::ensure_present;
