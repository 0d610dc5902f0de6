//! Lessons: text files that drive the real solver from one moment to the next.
//!
//! A lesson is rehearsed when it is opened. That fills its text with the run's own numbers, checks
//! what it expects, and leaves a session at each page for the student to take over.

mod allowance;
mod direction;
mod facts;
mod format;
mod reading;
mod rehearsal;
mod stage;
#[cfg(test)]
mod tests;

use std::path::Path;

use anyhow::{Context, Result};
pub use reading::{Prediction, Reading};
pub use rehearsal::Lesson;
pub use stage::{Panel, View};

use crate::read;

const BUILT_IN: [&str; 9] = [
    include_str!("../../assets/lessons/problem.toml"),
    include_str!("../../assets/lessons/one-ant.toml"),
    include_str!("../../assets/lessons/resets.toml"),
    include_str!("../../assets/lessons/reinforcement.toml"),
    include_str!("../../assets/lessons/pfant.toml"),
    include_str!("../../assets/lessons/bridge.toml"),
    include_str!("../../assets/lessons/colony.toml"),
    include_str!("../../assets/lessons/max-min.toml"),
    include_str!("../../assets/lessons/evidence.toml"),
];

/// The order in which to take them. A lesson never changes its number.
const COURSE: [usize; BUILT_IN.len()] = [6, 1, 7, 8, 2, 3, 4, 5, 9];

/// Each lesson's number and title, in the order of the course.
pub fn course() -> Vec<(usize, String)> {
    let title =
        |number: usize| format::parse(BUILT_IN[number - 1]).expect("a built-in lesson is well formed").title;
    COURSE.map(|number| (number, title(number))).into()
}

/// Lessons are numbered from 1.
pub fn built_in(number: usize) -> Result<Lesson> {
    let source = number.checked_sub(1).and_then(|index| BUILT_IN.get(index));
    let source = source
        .with_context(|| format!("there is no lesson {number}; they go from 1 to {}", BUILT_IN.len()))?;
    Ok(Lesson::rehearse(source, None)?)
}

/// A teacher's own lesson. It may name instance files that lie beside it.
pub fn from_file(path: &Path) -> Result<Lesson> {
    let (text, notices) = read::text(path)?;
    let mut lesson = Lesson::rehearse(&text, path.parent()).with_context(|| path.display().to_string())?;
    lesson.notices.splice(0..0, notices);
    Ok(lesson)
}
