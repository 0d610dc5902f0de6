//! One moment of a run as its algorithm tells it: a scene, a sentence, and the evidence.

use super::{Gauges, Iteration, Scene};

#[derive(Clone, Debug, PartialEq)]
pub struct Moment {
    pub scene: Scene,
    pub gauges: Gauges,
    /// What each step of this iteration came to, up to the one that is under way or just done.
    pub steps: Vec<TonedText>,
    /// What has just happened, with this run's numbers.
    pub sentence: String,
    pub evidence: Evidence,
    /// Every ant's doings, where there are several and the evidence is something else.
    pub ants: Option<EvidenceTable>,
    /// Inside an iteration that has already changed the pheromone or the best so far: its report up to here.
    pub so_far: Option<Iteration>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Evidence {
    /// Nothing has happened yet.
    None,
    Draw(Lottery),
    Table(EvidenceTable),
}

/// A location drawn for a facility. The scene has the weights.
#[derive(Clone, Debug, PartialEq)]
pub struct Lottery {
    pub facility: usize,
    /// Whether each location was on offer.
    pub free: Vec<bool>,
    pub chosen: usize,
    /// Where the random number fell, with the weights laid end to end. FANT's lots count from 1.
    pub ticket: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct EvidenceTable {
    pub title: String,
    /// The rule at work, in words.
    pub note: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<TonedText>>,
    /// The row that matters most, which must be in sight.
    pub focus: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub heading: String,
    pub content: Content,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// May be cut short.
    Text,
    /// Shown whole.
    Number,
    /// Shown whole, and the first to go where there is no room.
    Extra,
}

impl Content {
    pub fn under(self, heading: impl Into<String>) -> Column {
        Column { heading: heading.into(), content: self }
    }
}

/// A piece of text, and what it is about.
#[derive(Clone, Debug, PartialEq)]
pub struct TonedText {
    pub text: String,
    pub tone: Tone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Quiet,
    Ant,
    Best,
    Improvement,
    Stagnation,
}

impl Tone {
    pub fn of(self, text: impl ToString) -> TonedText {
        TonedText { text: text.to_string(), tone: self }
    }
}

impl Moment {
    /// The step that is under way or just done, from 0.
    pub fn step(&self) -> Option<usize> {
        self.steps.len().checked_sub(1)
    }

    pub fn lottery(&self) -> Option<&Lottery> {
        match &self.evidence {
            Evidence::Draw(lottery) => Some(lottery),
            _ => None,
        }
    }
}

impl Lottery {
    /// The weight of all the locations on offer.
    pub fn total(&self, scene: &Scene) -> f64 {
        (0..scene.size).filter(|&at| self.free[at]).map(|at| scene.weight(self.facility, at)).sum()
    }

    /// The chance that the chosen location had.
    pub fn chance(&self, scene: &Scene) -> f64 {
        scene.weight(self.facility, self.chosen) / self.total(scene)
    }
}

/// A sentence, and the table that backs it.
pub struct Explained {
    pub sentence: String,
    pub table: EvidenceTable,
}

impl From<Explained> for (String, Evidence) {
    fn from(explained: Explained) -> Self {
        (explained.sentence, Evidence::Table(explained.table))
    }
}
