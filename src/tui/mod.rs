//! The visualizer: key → action → update → draw.
//!
//! `keys` names the action, and `update` applies it to the `state`. That and the solver's latest
//! snapshot are drawn by `panels`, which `views` put together. `event_loop` runs it all.

mod event_loop;
mod export;
mod keys;
mod look;
mod paint;
mod panels;
mod recorder;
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
