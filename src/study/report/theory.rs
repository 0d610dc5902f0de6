//! The paper's Table 1, alone or beside measurements.

use anyhow::Result;
use itertools::iproduct;
use serde::Serialize;

use super::document::Align::Right;
use super::document::{Document, Table};
use super::{Format, csv, json};
use crate::search::Reinforcement;
use crate::study::theory::{Bound, Waits};
use crate::text::grouped;

const MEANING: &str = "The least number of iterations after a reset to r at which the ant's chance of \
    rebuilding the iteration-best, in that one iteration, can reach P.";

/// The cells that are asked for. None of the lists is empty.
pub struct Table1Axes {
    pub sizes: Vec<usize>,
    pub reinforcement: Reinforcement,
    pub probabilities: Vec<f64>,
    pub largest_r: u32,
}

/// A row of the CSV and JSON reports. People's scripts rely on these names.
#[derive(Serialize)]
struct Figure {
    n: usize,
    #[serde(rename = "R")]
    best_deposit: u32,
    probability: f64,
    r: u32,
    iterations: u64,
    accumulated_iterations: Option<u64>,
    measured_iterations: Option<u64>,
    measured_resets: Option<usize>,
}

#[derive(Serialize)]
struct JsonReport {
    cells: Vec<Figure>,
}

pub struct Table1 {
    axes: Table1Axes,
    cells: Vec<Figure>,
    /// The instance whose runs stand beside the bound. The axes then have its size alone.
    measured_on: Option<String>,
}

impl Table1 {
    /// With an instance to measure on, the chances are accumulated too, which takes seconds at n = 2000.
    pub fn calculate(axes: Table1Axes, measured_on: Option<&str>) -> Self {
        let cells = iproduct!(&axes.sizes, &axes.probabilities, 1..=axes.largest_r).map(
            |(&size, &probability, r)| {
                let bound = Bound { size, best_deposit: axes.reinforcement.at_size(size), r };
                Figure {
                    n: size,
                    best_deposit: bound.best_deposit,
                    probability,
                    r,
                    iterations: bound.iterations_to_reach(probability),
                    accumulated_iterations: measured_on.map(|_| bound.iterations_to_accumulate(probability)),
                    measured_iterations: None,
                    measured_resets: None,
                }
            },
        );
        Self { cells: cells.collect(), axes, measured_on: measured_on.map(String::from) }
    }

    pub fn add_measurements(&mut self, waits: &Waits) {
        for cell in &mut self.cells {
            cell.measured_iterations = waits.quantile(cell.r, cell.probability);
            cell.measured_resets = Some(waits.count(cell.r));
        }
    }

    pub fn report(self, format: Format) -> Result<String> {
        match format {
            Format::Table => Ok(self.document().for_terminal()),
            Format::Markdown => Ok(self.document().as_markdown()),
            Format::Csv => csv(self.cells),
            Format::Json => json(&JsonReport { cells: self.cells }),
        }
    }

    fn document(&self) -> Document {
        let mut document = Document::default();
        document.heading("Table 1: how long FANT takes to notice stagnation");
        match &self.measured_on {
            Some(name) => describe_measurement(name, &self.cells, &mut document),
            None => describe_bound(&self.axes, &self.cells, &mut document),
        }
        document
    }
}

fn describe_bound(axes: &Table1Axes, cells: &[Figure], document: &mut Document) {
    let titles =
        ["n", "R", "P"].map(String::from).into_iter().chain((1..=axes.largest_r).map(|r| format!("r = {r}")));
    let mut table = Table::new(titles.map(|title| (title, Right)));
    for row in cells.chunks(axes.largest_r as usize) {
        let labels = [grouped(row[0].n), grouped(row[0].best_deposit), row[0].probability.to_string()];
        table.row(labels.into_iter().chain(row.iter().map(|cell| grouped(cell.iterations))));
    }
    document.paragraph(MEANING);
    document.table(table);
    document.paragraph(
        "The chances of all those iterations add up, so real resets can come sooner: see --measure.",
    );
}

fn describe_measurement(name: &str, cells: &[Figure], document: &mut Document) {
    let mut table =
        Table::new(["P", "r", "Table 1", "accumulated", "measured", "resets"].map(|title| (title, Right)));
    for cell in cells {
        let resets = cell.measured_resets.map(|count| count as u64);
        let counts = [Some(cell.iterations), cell.accumulated_iterations, cell.measured_iterations, resets];
        let counts = counts.map(|count| count.map_or("-".into(), grouped));
        table.row([cell.probability.to_string(), cell.r.to_string()].into_iter().chain(counts));
    }
    document.paragraph(format!("FANT on {name}, with n = {} and R = {}.", cells[0].n, cells[0].best_deposit));
    document.table(table);
    document.paragraph(format!("Table 1: {MEANING}"));
    document.paragraph("accumulated: The least number at which those chances, taken together, can reach P.");
    document.paragraph(
        "measured: The number within which the share P of the stagnation resets came. A wait that was cut \
         short by an improvement, or by the end of the run, is left out.",
    );
}
