//! The parts that views are made of: a file for each. Every one draws a `Screen` into a `Rect`.

pub mod charts;
pub mod choice;
pub mod decision;
pub mod events;
pub mod five_steps;
pub mod footer;
pub mod header;
pub mod heatmap;
mod help;
pub mod lesson;
pub mod map;
pub mod overlay;
pub mod paint;
mod plot;
pub mod scoreboard;
