//! The recording format. Version 2 is version 1 with more algorithms and parameters to name. Version 3
//! has more of them again, and `cities` in place of `instance` for a tour.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::{Recording, RecordingError};
use crate::hash::fnv1a;
use crate::live::schedule::{Change, Schedule};
use crate::live::side::Frontier;
use crate::problem::qap::Assignment;
use crate::problem::tsp::{Cities, Measure};
use crate::problem::{Instance, Problem, Recipe};
use crate::search::{Config, Description};

pub const FORMAT: &str = "fant-recording";
pub const VERSION: u64 = 3;

/// All that any version is sure to have.
#[derive(Deserialize)]
struct Heading {
    format: String,
    version: u64,
}

#[derive(Serialize, Deserialize)]
struct File {
    format: String,
    version: u64,
    checksum: u64,
    run: Box<RawValue>,
}

#[derive(Serialize, Deserialize)]
struct StoredRun<'a> {
    seed: u64,
    position: u64,
    sides: Vec<StoredSide>,
    #[serde(skip_serializing_if = "Option::is_none")]
    instance: Option<Cow<'a, Assignment>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cities: Option<Cow<'a, Cities>>,
    /// Only where the cities' distances do not show it. The run does not depend on it.
    #[serde(skip_serializing_if = "Option::is_none")]
    measure: Option<Measure>,
}

#[derive(Serialize, Deserialize)]
struct StoredSide {
    plan: StoredSchedule,
    end: Frontier,
}

#[derive(Serialize, Deserialize)]
struct StoredSchedule {
    settings: StoredConfig,
    changes: Vec<StoredChange>,
}

#[derive(Serialize, Deserialize)]
struct StoredChange {
    after: u64,
    settings: StoredConfig,
}

#[derive(Serialize, Deserialize)]
struct StoredConfig {
    algorithm: String,
    #[serde(rename = "R")]
    reinforcement: Option<String>,
    local_search: String,
    screening: String,
    /// Version 2: the algorithm's other parameters, where the user has set them.
    #[serde(flatten)]
    others: BTreeMap<String, String>,
}

impl StoredConfig {
    fn of(config: &Config) -> Self {
        let chosen = |name| config.choices.get(name).map(|value| value.to_string());
        let in_force = |name| config.parameter(name).map(|parameter| config.value(&parameter).to_string());
        let others = config.parameters().map(|parameter| parameter.name);
        let others = others.filter(|name| {
            !["R", "local-search", "screening"].contains(name) && config.choices.contains_key(name)
        });
        Self {
            algorithm: config.algorithm.name.into(),
            reinforcement: chosen("R"),
            local_search: in_force("local-search").unwrap_or("none".into()),
            screening: chosen("screening").unwrap_or("escape".into()),
            others: others.filter_map(|name| Some((name.into(), in_force(name)?))).collect(),
        }
    }

    /// The oldest that can hold it.
    fn version(&self) -> u64 {
        match self.algorithm.as_str() {
            "fant" | "pfant" if self.local_search != "taboo" && self.others.is_empty() => 1,
            "fant" | "pfant" | "as" | "mmas" => 2,
            _ => 3,
        }
    }

    fn read(&self, problem: Problem) -> Result<Config, RecordingError> {
        let unknown = || RecordingError::Damaged(format!("there is no algorithm `{}`", self.algorithm));
        let mut config = Config::new(Description::named(&self.algorithm).ok_or_else(unknown)?, problem);
        // These two are always stored, so a default value among them was not chosen by anyone.
        let usual = Self::of(&config);
        let named = [
            ("R", self.reinforcement.as_ref()),
            ("local-search", Some(&self.local_search).filter(|&text| *text != usual.local_search)),
            ("screening", Some(&self.screening).filter(|&text| *text != usual.screening)),
        ];
        let others = self.others.iter().map(|(name, text)| (name.as_str(), text));
        for (name, text) in named.into_iter().filter_map(|(name, text)| Some((name, text?))).chain(others) {
            config.set(name, text).map_err(RecordingError::Damaged)?;
        }
        Ok(config)
    }
}

impl StoredSchedule {
    fn of(schedule: &Schedule) -> Self {
        let stored = |change: &Change| StoredChange {
            after: change.after,
            settings: StoredConfig::of(&change.config),
        };
        Self {
            settings: StoredConfig::of(&schedule.first),
            changes: schedule.changes.iter().map(stored).collect(),
        }
    }

    fn version(&self) -> u64 {
        self.changes.iter().map(|change| change.settings.version()).fold(self.settings.version(), u64::max)
    }

    fn read(&self, problem: Problem) -> Result<Schedule, RecordingError> {
        let change = |stored: &StoredChange| {
            Ok(Change { after: stored.after, config: stored.settings.read(problem)? })
        };
        Ok(Schedule {
            first: self.settings.read(problem)?,
            changes: self.changes.iter().map(change).collect::<Result<_, RecordingError>>()?,
        })
    }
}

/// White space is left out, so that other line ends or indentation do no harm.
fn checksum(run: &RawValue) -> u64 {
    fnv1a(run.get().bytes().filter(|byte| !byte.is_ascii_whitespace()))
}

pub(super) fn wrap(run: Box<RawValue>, version: u64) -> serde_json::Result<String> {
    Ok(serde_json::to_string(&File { format: FORMAT.into(), version, checksum: checksum(&run), run })? + "\n")
}

impl Recording {
    /// In the oldest version that can hold it, so that as many programs as possible open it.
    pub fn to_text(&self) -> serde_json::Result<String> {
        let stored = |(schedule, end): &(Schedule, Frontier)| StoredSide {
            plan: StoredSchedule::of(schedule),
            end: *end,
        };
        let sides: Vec<_> = self.sides.iter().map(stored).collect();
        let instance = self.instance();
        let version = sides
            .iter()
            .map(|side| side.plan.version())
            .fold(if instance.is_tour() { 3 } else { 1 }, u64::max);
        let run = StoredRun {
            seed: self.seed,
            position: self.position,
            sides,
            instance: instance.assignment().map(Cow::Borrowed),
            cities: instance.cities().map(Cow::Borrowed),
            measure: instance
                .cities()
                .and_then(|map| map.measure.filter(|_| map.measure != map.apparent_measure())),
        };
        wrap(serde_json::value::to_raw_value(&run)?, version)
    }

    pub fn from_text(text: &str) -> Result<Self, RecordingError> {
        if !(text.trim_start().starts_with('{') && text.contains(FORMAT)) {
            return Err(RecordingError::NotARecording);
        }
        match serde_json::from_str(text)? {
            Heading { format, .. } if format != FORMAT => return Err(RecordingError::NotARecording),
            Heading { version: 1..=VERSION, .. } => {}
            Heading { version, .. } => return Err(RecordingError::Version(version)),
        }
        let file: File = serde_json::from_str(text)?;
        if checksum(&file.run) != file.checksum {
            return Err(RecordingError::Damaged("its checksum does not match its contents".into()));
        }
        let StoredRun { seed, position, sides, instance, cities, measure } =
            serde_json::from_str(file.run.get())?;
        let instance = match (instance, cities) {
            (Some(assignment), None) => Instance::from_assignment(assignment.into_owned())?,
            (None, Some(cities)) => Instance::from_cities(Cities { measure, ..cities.into_owned() })?,
            _ => return Err(RecordingError::Damaged("it must have one instance".into())),
        };
        let sides = sides
            .iter()
            .map(|side| Ok((side.plan.read(instance.problem())?, side.end)))
            .collect::<Result<Vec<_>, RecordingError>>()?;
        let is_sound = |(schedule, end): &(Schedule, Frontier)| {
            schedule.fits(end.iterations) && position <= end.iterations
        };
        if !matches!(sides.len(), 1 | 2) || !sides.iter().all(is_sound) {
            return Err(RecordingError::Damaged("its changes and iterations contradict each other".into()));
        }
        Ok(Self { recipe: Recipe::of(instance), seed, position, sides })
    }
}
