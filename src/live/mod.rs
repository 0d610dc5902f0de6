//! A run that can be watched, paced, stepped through and rewound, on a thread of its own.
//!
//! [`Command`]s go in and [`Snapshot`]s come out. A run is a function of its instance, its seed and
//! its [`Schedule`], so going back means restoring a checkpoint and running forward again.

mod checkpoints;
mod command;
mod history;
mod journal;
mod narration;
mod pace;
mod recording;
mod schedule;
mod session;
mod snapshot;
#[cfg(test)]
mod tests;
mod thread;
mod track;

pub use command::{Adjustment, Command, Move};
pub use history::{Bucket, Series};
pub use journal::{EventKind, WINDOW};
pub use narration::{Inside, Scene, Step};
pub use pace::Pace;
pub use recording::Recording;
pub use schedule::Schedule;
pub use session::{Goal, Session};
pub use snapshot::{Playback, Side, Snapshot};
pub use thread::SolverThread;
pub use track::Ghost;
