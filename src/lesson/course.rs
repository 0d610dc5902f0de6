//! The built-in lessons, in the order in which to take them.

use anyhow::Result;

use super::{Lesson, format};

#[derive(Clone, Copy)]
pub struct BuiltIn {
    pub name: &'static str,
    /// What it was called before it had a name. People's lecture notes have these, so they still work.
    number: usize,
    pub(super) source: &'static str,
}

macro_rules! lesson {
    ($name:literal, $number:literal) => {
        BuiltIn {
            name: $name,
            number: $number,
            source: include_str!(concat!("../../assets/lessons/", $name, ".toml")),
        }
    };
}

pub const COURSE: [BuiltIn; 9] = [
    lesson!("bridge", 6),
    lesson!("problem", 1),
    lesson!("colony", 7),
    lesson!("max-min", 8),
    lesson!("one-ant", 2),
    lesson!("resets", 3),
    lesson!("reinforcement", 4),
    lesson!("pfant", 5),
    lesson!("evidence", 9),
];

impl BuiltIn {
    pub fn named(name: &str) -> Option<Self> {
        COURSE.into_iter().find(|lesson| lesson.name.eq_ignore_ascii_case(name))
    }

    pub fn numbered(number: usize) -> Option<Self> {
        COURSE.into_iter().find(|lesson| lesson.number == number)
    }

    pub fn title(self) -> String {
        format::parse(self.source).expect("a built-in lesson is well formed").title
    }

    /// Its name and title, as a row of a list.
    pub fn listed(self) -> String {
        format!("{:<15}{}", self.name, self.title())
    }

    pub fn open(self) -> Result<Lesson> {
        let next = COURSE.into_iter().skip_while(|lesson| lesson.name != self.name).nth(1);
        Ok(Lesson { next: next.map(|lesson| lesson.name), ..Lesson::rehearse(self.source, None)? })
    }
}
