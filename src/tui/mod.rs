//! The visualizer: key → action → update → draw.
//!
//! `keys` names the action, `update` applies it, and `screen` draws the state and the solver's
//! latest snapshot, through `views` (whole screens) and `panels` (their parts).

mod event_loop;
mod export;
mod keys;
pub mod lesson;
mod look;
mod panels;
mod recorder;
mod screen;
mod state;
mod terminal;
#[cfg(test)]
mod tests;
mod update;
mod views;
mod words;

pub use event_loop::{Opening, run};
pub use look::{Background, ColorDepth, Glyphs, Preferences};
pub use recorder::Recorder;
pub use terminal::ensure_present as ensure_terminal;
