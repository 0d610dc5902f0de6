//! The lesson file, version 1: TOML with a title and pages.

use std::ops::Range;
use std::str::FromStr;

use serde::Deserialize;
use toml::Spanned;

use crate::live::{Adjustment, Move};
use crate::search::{Algorithm, LocalSearch, Reinforcement, Screening, Settings};
use crate::tui::state::View;

const VERSION: u32 = 1;

#[derive(Debug, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct LessonError {
    pub line: usize,
    pub cause: String,
}

impl LessonError {
    pub fn at(source: &str, place: Range<usize>, cause: impl ToString) -> Self {
        let line = 1 + source.bytes().take(place.start).filter(|&byte| byte == b'\n').count();
        Self { line, cause: cause.to_string() }
    }
}

/// All that any version is sure to have.
#[derive(Deserialize)]
struct Heading {
    version: Spanned<u32>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "version")]
    _version: u32,
    pub title: String,
    #[serde(rename = "page")]
    pub pages: Vec<Spanned<PageSource>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PageSource {
    pub start: Option<Start>,
    pub view: Option<View>,
    #[serde(default, rename = "do")]
    pub directions: Vec<Spanned<String>>,
    /// Whether the student watches the run get here from the page before.
    #[serde(default)]
    pub play: bool,
    pub say: Spanned<String>,
    #[serde(default)]
    pub expect: Vec<Spanned<String>>,
    pub choices: Option<Spanned<Vec<String>>>,
    pub answer: Option<Spanned<usize>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Start {
    pub instance: Spanned<String>,
    pub seed: u64,
    #[serde(default)]
    algorithm: Algorithm,
    #[serde(default)]
    local_search: LocalSearch,
    #[serde(default)]
    screening: Screening,
}

impl Start {
    pub fn settings(&self) -> Settings {
        Settings {
            algorithm: self.algorithm,
            reinforcement: None,
            local_search: self.local_search,
            screening: self.screening,
        }
    }
}

pub fn parse(source: &str) -> Result<File, LessonError> {
    let located =
        |error: toml::de::Error| LessonError::at(source, error.span().unwrap_or(0..0), error.message());
    let Heading { version } = toml::from_str(source).map_err(located)?;
    if *version.get_ref() != VERSION {
        let cause =
            format!("this lesson has version {}, and this fant reads version {VERSION}", version.get_ref());
        return Err(LessonError::at(source, version.span(), cause));
    }
    toml::from_str(source).map_err(located)
}

/// One entry of a page's `do` list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Repeat(Move, u32),
    NextStagnation,
    NextImprovement,
    Adjust(Adjustment),
    Compare,
    OtherSide,
}

impl FromStr for Direction {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |word: &str| word.parse::<u32>().map_err(|_| format!("`{word}` is not a whole number"));
        let movement = |way: &str, unit: &str| match (way, unit.strip_suffix('s').unwrap_or(unit)) {
            ("next", "iteration") => Ok(Move::NextIteration),
            ("next", "decision") => Ok(Move::NextDecision),
            ("next", "phase") => Ok(Move::NextPhase),
            ("next", "reset") => Ok(Move::NextReset),
            (_, "iteration") => Ok(Move::PreviousIteration),
            (_, "decision") => Ok(Move::PreviousDecision),
            (_, "phase") => Ok(Move::PreviousPhase),
            (_, "reset") => Ok(Move::PreviousReset),
            _ => Err(format!("`{unit}` is not iteration, decision, phase or reset")),
        };
        Ok(match text.split_whitespace().collect::<Vec<_>>()[..] {
            ["go", "to", iteration] => Self::Repeat(Move::To(number(iteration)?.into()), 1),
            ["next", "stagnation"] => Self::NextStagnation,
            ["next", "improvement"] => Self::NextImprovement,
            [way @ ("next" | "back"), unit] => Self::Repeat(movement(way, unit)?, 1),
            [way @ ("next" | "back"), count, unit] => Self::Repeat(movement(way, unit)?, number(count)?),
            ["algorithm", "fant"] => Self::Adjust(Adjustment::SetAlgorithm(Algorithm::Fant)),
            ["algorithm", "pfant"] => Self::Adjust(Adjustment::SetAlgorithm(Algorithm::Pfant)),
            ["R", value] => Self::Adjust(Adjustment::SetR(Some(value.parse::<Reinforcement>()?))),
            ["compare"] => Self::Compare,
            ["other", "side"] => Self::OtherSide,
            _ => {
                return Err(format!(
                    "`{text}` is not a direction; use go to N, next or back [N] iteration|decision|phase|reset, \
                     next stagnation, next improvement, algorithm fant|pfant, R N, compare, or other side"
                ));
            }
        })
    }
}
