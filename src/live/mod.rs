//! A run that can be watched, paced, stepped through and rewound.
//!
//! [`Command`]s go in and [`Snapshot`]s come out. A run is a function of its instance, its seed and
//! its [`Schedule`], so going back means restoring a checkpoint and running forward again.
//!
//! From the outside in: `pacer` keeps the pace, `player` handles commands, `session` holds the user's
//! place, and `track` is one run.

mod checkpoints;
mod command;
mod history;
mod inside;
mod journal;
mod pace;
mod pacer;
mod player;
mod recording;
mod results;
mod schedule;
mod session;
mod set_aside;
mod side;
mod snapshot;
mod steering;
#[cfg(test)]
mod tests;
mod track;
mod undo;

pub use command::Command;
pub use history::{Bucket, Series};
pub use inside::DecisionNumber;
pub use journal::{EventKind, WINDOW};
pub use pace::{Pace, Playback};
pub use pacer::{PATIENCE, Pacer};
pub use player::{COMMANDS_WAITING, Player};
pub use recording::{Recording, RecordingError};
pub use results::RunResult;
use schedule::Schedule;
pub use session::{Goal, Session};
pub use side::{Ghost, Side};
pub use snapshot::Snapshot;
pub use steering::{Adjustment, Move, Which};
pub use undo::{UndoOutcome, Undoable};
