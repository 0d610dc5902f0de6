//! The double bridge in its own words: a nest, food, and two ways.
//!
//! The solvers see an assignment problem in which facility 0 is the ant, and facility 1 only fills
//! the way that the ant does not take. Its row of τ mirrors the ant's, so either draw is the ant's choice.

use super::Content::{Extra, Number, Text};
use super::{AntScene, Evidence, EvidenceTable, Lottery, Moment, Scene, SearchStep, Solution, Tone};
use crate::problem::Instance;
use crate::text::real;

/// The ant's way, if this facility is on this location.
fn way_of(facility: usize, location: usize) -> usize {
    if facility == 0 { location } else { 1 - location }
}

impl AntScene {
    /// The way that it has chosen, on the bridge.
    pub fn way(&self) -> Option<usize> {
        (0..2).find_map(|facility| Some(way_of(facility, self.columns[facility]?)))
    }
}

impl Scene {
    pub fn ants_on(&self, way: usize) -> usize {
        self.ants.iter().filter(|ant| ant.way() == Some(way)).count()
    }
}

impl Solution {
    pub fn way(&self) -> usize {
        self.columns[0]
    }
}

/// A draw of either facility, as the ant's choice between both ways. `mirrored` is the ticket if the
/// ways were laid end to end in the other order.
pub fn choice(facility: usize, location: usize, ticket: f64, mirrored: f64) -> Lottery {
    let ticket = if facility == 0 { ticket } else { mirrored };
    Lottery { row: 0, offer: vec![0, 1], chosen: way_of(facility, location), ticket: Some(ticket) }
}

/// `the short way`.
pub fn name(instance: &Instance, way: usize) -> String {
    format!("the {}", instance.column_name(way).to_lowercase())
}

pub fn length(instance: &Instance, way: usize) -> String {
    instance.show(instance.cost(&[way, 1 - way]))
}

/// `way` is where the step has left the ant.
pub fn local_search(instance: &Instance, step: SearchStep, way: usize) -> String {
    let way = name(instance, way);
    match step {
        SearchStep::Swapped { .. } | SearchStep::Reconnected { .. } => {
            format!("local search tries {way}, finds it shorter, and moves the ant there.")
        }
        SearchStep::TabooMove { number, .. } => {
            format!("taboo move {number} takes the ant to {way}, shorter or not.")
        }
        SearchStep::BackToBest { .. } => {
            format!("the ant goes back to the shortest that it has seen, {way}.")
        }
        SearchStep::Finished { scans: 0 } => format!("local search is off, so the ant stays on {way}."),
        SearchStep::Finished { .. } => format!("local search is done, and leaves the ant on {way}."),
    }
}

/// The two ways at this moment, with the τ that they had `before` the iteration.
pub fn table(instance: &Instance, moment: &Moment, before: Option<&[f64]>) -> Evidence {
    let Moment { pheromone, scene, .. } = moment;
    let row = |way: usize| {
        let is_best = scene.best.as_ref().is_some_and(|best| best.way() == way);
        vec![
            if is_best { Tone::Best } else { Tone::Plain }.of(instance.column_name(way)),
            Tone::Plain.of(length(instance, way)),
            Tone::Ant.of(scene.ants_on(way)),
            Tone::Quiet.of(before.map(|before| real(before[way])).unwrap_or_default()),
            Tone::Plain.of(real(pheromone.row(0)[way])),
            Tone::Best.of(if is_best { "best so far" } else { "" }),
        ]
    };
    let was = if before.is_some() { "τ was" } else { "" };
    let columns =
        [(Text, "way"), (Number, "length"), (Number, "ants"), (Number, was), (Number, "τ now"), (Extra, "")];
    Evidence::Table(EvidenceTable::new("The two ways", &columns, vec![row(0), row(1)]))
}
