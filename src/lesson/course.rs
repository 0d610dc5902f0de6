//! The built-in lessons, in the order in which to take them.

use anyhow::Result;

use super::{Lesson, format};

#[derive(Clone, Copy)]
pub struct BuiltIn {
    pub name: &'static str,
    pub(super) source: &'static str,
}

macro_rules! lesson {
    ($name:literal) => {
        BuiltIn { name: $name, source: include_str!(concat!("../../assets/lessons/", $name, ".toml")) }
    };
}

pub const COURSE: [BuiltIn; 12] = [
    lesson!("bridge"),
    lesson!("trails"),
    lesson!("by-hand"),
    lesson!("max-min"),
    lesson!("acs"),
    lesson!("problem"),
    lesson!("colony"),
    lesson!("one-ant"),
    lesson!("resets"),
    lesson!("reinforcement"),
    lesson!("pfant"),
    lesson!("evidence"),
];

/// These answer to the numbers 1 to 9 too, which people's lecture notes have.
const NUMBERED: [&str; 9] =
    ["problem", "one-ant", "resets", "reinforcement", "pfant", "bridge", "colony", "max-min", "evidence"];

impl BuiltIn {
    pub fn named(name: &str) -> Option<Self> {
        COURSE.into_iter().find(|lesson| lesson.name.eq_ignore_ascii_case(name))
    }

    pub fn numbered(number: usize) -> Option<Self> {
        Self::named(NUMBERED.get(number.checked_sub(1)?)?)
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
        Ok(Lesson { next: next.map(|lesson| lesson.name), ..Lesson::rehearse(self.source)? })
    }
}
