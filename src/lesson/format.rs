//! The lesson file: TOML with a title and pages. Each version is the one before with more to name.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::Deserialize;
use toml::Spanned;

use super::{Layer, Panel, View, direction};
use crate::problem::Problem;
use crate::search::{ALGORITHMS, Config};

const VERSION: u32 = 3;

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
    /// What the text points at.
    #[serde(default)]
    pub panels: Vec<Panel>,
    #[serde(default)]
    pub layers: Vec<Layer>,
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
pub struct Start {
    pub instance: Spanned<String>,
    pub seed: u64,
    algorithm: Option<String>,
    #[serde(flatten)]
    parameters: BTreeMap<String, Setting>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a parameter's value is a number or a word")]
enum Setting {
    Number(f64),
    Word(String),
}

impl Start {
    pub fn config(&self, problem: Problem) -> Result<Config, String> {
        let algorithm = self.algorithm.as_deref().map(direction::algorithm).transpose()?;
        let mut config = Config::new(algorithm.unwrap_or(ALGORITHMS[0]), problem);
        for (name, setting) in &self.parameters {
            let parameter = config.any_parameter(&name.replace('_', "-"))?;
            let value = match setting {
                Setting::Number(number) => parameter.check(*number)?,
                Setting::Word(word) => parameter.parse(word)?,
            };
            config.choose(parameter.name, value)?;
        }
        Ok(config)
    }
}

pub fn parse(source: &str) -> Result<File, LessonError> {
    let located =
        |error: toml::de::Error| LessonError::at(source, error.span().unwrap_or(0..0), error.message());
    let Heading { version } = toml::from_str(source).map_err(located)?;
    if !(1..=VERSION).contains(version.get_ref()) {
        let cause = format!(
            "this lesson has version {}, and this fant reads up to version {VERSION}",
            version.get_ref()
        );
        return Err(LessonError::at(source, version.span(), cause));
    }
    toml::from_str(source).map_err(located)
}
