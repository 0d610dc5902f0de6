//! Lessons: text files that drive the real solver from one moment to the next.
//!
//! A lesson is rehearsed when it is opened. That fills its text with the run's own numbers, checks
//! what it expects, and leaves a session at each page for the student to take over.

mod allowance;
mod course;
mod direction;
mod facts;
mod format;
mod reading;
mod rehearsal;
mod stage;
#[cfg(test)]
mod tests;

pub use course::{BuiltIn, COURSE};
pub use reading::{Prediction, Reading};
pub use rehearsal::Lesson;
pub use stage::{Layer, Panel, View};
