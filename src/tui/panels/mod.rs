//! The parts that views are made of: a file for each. Every one draws a `Screen` into a `Rect`.

pub mod bridge;
pub mod charts;
pub mod choice;
pub mod events;
pub mod evidence;
pub mod floor_map;
pub mod footer;
pub mod header;
pub mod heatmap;
mod help;
pub mod lesson;
pub mod many_runs;
pub mod overlay;
pub mod scoreboard;
mod settings;
pub mod steps;
pub mod table;
pub mod trails;
