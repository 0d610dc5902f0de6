//! The visualizer: key → action → update → draw.
//!
//! `keys` names the action, and `update` applies it to the `state`. That and the solver's latest
//! snapshot are drawn by `panels`, which `views` put together. `event_loop` runs it all.

pub mod export;
pub mod keys;
pub mod look;
mod paint;
mod panels;
pub mod state;
#[cfg(test)]
mod tests;
pub mod update;
pub mod views;
mod words;

pub use look::{Appearance, Background, ColorDepth, Glyphs};
