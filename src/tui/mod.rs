//! The visualizer: key → action → update → draw. It knows no terminal, clock, thread or file.
//!
//! `keys` names the action, and `update` applies it to the `state`. That and the solver's latest
//! snapshot are drawn by `panels`, which `views` put together. A host drives it all through [`App`].

mod app;
mod export;
mod keys;
mod look;
mod paint;
mod panels;
mod state;
#[cfg(test)]
mod tests;
mod update;
mod views;
mod words;

pub use app::{App, Effect, Input, Opening};
pub use export::{Export, SavedFile};
pub use keys::{Key, KeyCode};
pub use look::{Appearance, Background, ColorDepth, Glyphs};
