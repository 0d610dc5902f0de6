//! What the terminal can show, and the colours and characters that follow from it.

mod appearance;
pub mod ascii;
mod theme;

pub use appearance::{Appearance, Background, ColorDepth, Glyphs};
pub use theme::{Role, Theme, step};
