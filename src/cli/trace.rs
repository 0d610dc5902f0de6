//! `--trace`: a CSV row for each iteration.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};

use crate::output::OutputFile;
use crate::qap::{Instance, Units};
use crate::search::{Family, Gauge, Iteration, Unit};

/// Every trace has these. An algorithm's other gauges follow them.
const COLUMNS: [&str; 8] = [
    "iteration",
    "current_cost",
    "best_cost",
    "r",
    "stagnation_reset",
    "improvement",
    "share_on_best",
    "swaps_evaluated",
];

pub struct Trace {
    /// A trace that fails is given up, and the run goes on without it.
    file: Result<OutputFile>,
    units: Units,
    more_columns: Vec<&'static str>,
}

impl Trace {
    /// For a run by the algorithms of these families.
    pub fn create(path: &Path, instance: &Instance, families: &[&Family]) -> Result<Self> {
        let present = Family::all().into_iter().filter(|family| families.contains(family));
        let names = present.flat_map(|family| family.gauges).map(|gauge| gauge.name);
        let more_columns: Vec<_> = names.filter(|name| !COLUMNS.contains(name)).collect();
        let heading = [&COLUMNS[..], &more_columns].concat().join(",");
        let mut trace =
            Self { file: Ok(OutputFile::create(path)?), units: instance.parts().units, more_columns };
        trace.write(&heading);
        Ok(trace)
    }

    /// A gauge that this iteration's algorithm lacks stays empty.
    pub fn add(&mut self, iteration: &Iteration, gauges: Option<(&Family, [f64; 2])>) {
        let readings = gauges.into_iter().flat_map(|(family, values)| family.gauges.into_iter().zip(values));
        let cell = |name: &str| match readings.clone().find(|(gauge, _)| gauge.name == name) {
            Some((Gauge { unit: Unit::Level, .. }, value)) => value.to_string(),
            Some((_, value)) => format!("{value:.6}"),
            None => String::new(),
        };
        let Iteration { number, swaps_evaluated, .. } = *iteration;
        let (current, best) =
            (self.units.amount(iteration.current_cost), self.units.amount(iteration.best_cost));
        let (stagnated, improved) = (u8::from(iteration.stagnated), u8::from(iteration.improved));
        let (r, share) = (cell("r"), cell("share_on_best"));
        let more: String = self.more_columns.iter().map(|name| format!(",{}", cell(name))).collect();
        self.write(&format!(
            "{number},{current},{best},{r},{stagnated},{improved},{share},{swaps_evaluated}{more}"
        ));
    }

    fn write(&mut self, row: &str) {
        if let Ok(file) = &mut self.file
            && let Err(error) = writeln!(file, "{row}").context("cannot write the trace")
        {
            self.file = Err(error);
        }
    }

    pub fn commit(self) -> Result<()> {
        self.file?.commit()
    }
}
