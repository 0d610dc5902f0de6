//! One moment of a run as its algorithm tells it: the pheromone, the ants, and a commentary.

use super::{Gauges, Iteration, PheromoneView, Scene};

#[derive(Clone, Debug, PartialEq)]
pub struct Moment {
    pub pheromone: PheromoneView,
    pub scene: Scene,
    pub gauges: Gauges,
    pub commentary: Commentary,
    /// Inside an iteration that has already changed the pheromone or the best so far: its event up to here.
    pub so_far: Option<Iteration>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Commentary {
    /// What each step of this iteration came to, up to the one that is under way or just done.
    pub steps: Vec<TonedText>,
    /// What has just happened, with this run's numbers.
    pub sentence: String,
    pub evidence: Evidence,
    /// A table of all the ants, where there are several and the evidence is something else.
    pub ants: Option<EvidenceTable>,
    /// On the bridge, the evidence of a draw is the ant's choice of way. This is the placement behind it.
    pub placement: Option<Lottery>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Evidence {
    /// Nothing has happened yet.
    #[default]
    None,
    Draw(Lottery),
    Table(EvidenceTable),
}

/// A column chosen for a row. The pheromone gives the weights.
#[derive(Clone, Debug, PartialEq)]
pub struct Lottery {
    pub row: usize,
    /// The columns on offer, in the order in which their weights are laid end to end.
    pub offer: Vec<usize>,
    pub chosen: usize,
    /// Where the random number fell. FANT's lots count from 1. `None` if the ant simply took the heaviest.
    pub ticket: Option<f64>,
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

impl EvidenceTable {
    pub fn new(title: &str, columns: &[(Content, &str)], rows: Vec<Vec<TonedText>>) -> Self {
        let columns = columns.iter().map(|&(content, heading)| Column { heading: heading.into(), content });
        Self { title: title.into(), columns: columns.collect(), rows, ..Self::default() }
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

impl Commentary {
    /// The step that is under way or just done, from 0.
    pub fn step(&self) -> Option<usize> {
        self.steps.len().checked_sub(1)
    }

    pub fn retell(&mut self, sentence: String, evidence: Evidence) {
        self.placement = self.lottery().cloned();
        (self.sentence, self.evidence) = (sentence, evidence);
    }

    pub fn lottery(&self) -> Option<&Lottery> {
        match &self.evidence {
            Evidence::Draw(lottery) => Some(lottery),
            _ => None,
        }
    }
}

impl Lottery {
    /// The weight of all that is on offer.
    pub fn total(&self, pheromone: &PheromoneView) -> f64 {
        self.offer.iter().map(|&column| pheromone.weight(self.row, column)).sum()
    }

    /// The chance that the chosen column had in a draw.
    pub fn chance(&self, pheromone: &PheromoneView) -> f64 {
        pheromone.weight(self.row, self.chosen) / self.total(pheromone)
    }
}

/// A sentence, and what backs it.
pub type Explained = (String, Evidence);
