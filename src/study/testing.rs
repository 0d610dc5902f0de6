//! Made-up runs, for testing what is computed from runs.

use super::Budget;
use super::run::{Record, Run};
use super::subject::Subject;
use crate::problem::{Cost, Problem, Units, catalog};
use crate::search::{Method, Rules};

pub fn fant() -> Method {
    Method::Fant(Rules::FANT)
}

/// A run on the QAPLIB instance `name` that ends `gap` percent above the best known.
pub fn record(name: &str, variant: Method, seed: u64, gap: f64) -> Record {
    const BEST_KNOWN: Cost = 1_000_000;
    let (index, entry) = catalog::QAPLIB.iter().enumerate().find(|(_, entry)| entry.name == name).unwrap();
    let instance = Subject {
        name: name.into(),
        fingerprint: format!("{index:03x}{:013}", 0).try_into().unwrap(),
        n: entry.size,
        class: entry.class,
        units: Units::default(),
        best_known: Some(BEST_KNOWN),
        problem: Problem::Assignment,
    };
    let cost = (BEST_KNOWN as f64 * (1.0 + gap / 100.0)).round() as Cost;
    Record { instance, variant, budget: Budget::Paper, seed, run: Run { cost, ..Run::default() } }
}
