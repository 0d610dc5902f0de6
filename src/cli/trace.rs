//! `--trace`: a CSV row for each iteration.

use std::path::Path;

use anyhow::{Context, Result};

use crate::output::OutputFile;
use crate::problem::{Instance, Units};
use crate::search::{FANT, Family, Gauge, Gauges, Iteration};

/// Every trace has these. The gauges of other algorithms than FANT follow them.
const COLUMNS: &str =
    "iteration,current_cost,best_cost,r,stagnation_reset,improvement,share_on_best,swaps_evaluated";

pub struct Trace {
    /// A trace that fails is given up, and the run goes on without it.
    file: Result<csv::Writer<OutputFile>>,
    units: Units,
    more_gauges: Vec<Gauge>,
}

impl Trace {
    /// For a run by the algorithms of these families.
    pub fn create(path: &Path, instance: &Instance, families: &[&Family]) -> Result<Self> {
        let others =
            Family::all().into_iter().filter(|&family| family != FANT.family && families.contains(&family));
        let more_gauges: Vec<_> = others.flat_map(|family| family.gauges).collect();
        let mut file = csv::Writer::from_writer(OutputFile::create(path)?);
        file.write_record(
            COLUMNS.split(',').map(String::from).chain(more_gauges.iter().map(Gauge::to_string)),
        )?;
        Ok(Self { file: Ok(file), units: instance.units(), more_gauges })
    }

    /// A gauge that this iteration's algorithm lacks stays empty.
    pub fn add(&mut self, iteration: &Iteration, gauges: Option<Gauges>) {
        let Ok(file) = &mut self.file else { return };
        let cell = |&gauge: &Gauge| gauges?.get(gauge).map(|value| format!("{value:.6}"));
        let row = (
            iteration.number,
            self.units.amount(iteration.current_cost).to_string(),
            self.units.amount(iteration.best_cost).to_string(),
            gauges.and_then(Gauges::r),
            u8::from(iteration.stagnated),
            u8::from(iteration.improved),
            cell(&Gauge::ShareOnBest),
            iteration.swaps_evaluated,
            self.more_gauges.iter().map(cell).collect::<Vec<_>>(),
        );
        if let Err(error) = file.serialize(row).context("cannot write the trace") {
            self.file = Err(error);
        }
    }

    pub fn commit(self) -> Result<()> {
        self.file?
            .into_inner()
            .map_err(|failed| failed.into_error())
            .context("cannot write the trace")?
            .commit()
    }
}
