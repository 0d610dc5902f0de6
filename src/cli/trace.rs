//! `--trace`: a CSV row for each iteration.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};

use crate::output::OutputFile;
use crate::qap::{Instance, Units};
use crate::search::Iteration;

pub struct Trace {
    file: OutputFile,
    units: Units,
}

impl Trace {
    pub fn create(path: &Path, instance: &Instance) -> Result<Self> {
        let mut file = OutputFile::create(path)?;
        writeln!(
            file,
            "iteration,current_cost,best_cost,r,stagnation_reset,improvement,share_on_best,swaps_evaluated"
        )?;
        Ok(Self { file, units: instance.parts().units })
    }

    /// Without pheromone there is no `share`, and no r either.
    pub fn add(&mut self, iteration: &Iteration, share: Option<f64>) -> Result<()> {
        let Iteration { number, r, swaps_evaluated, .. } = *iteration;
        let (current, best) =
            (self.units.amount(iteration.current_cost), self.units.amount(iteration.best_cost));
        let (stagnated, improved) = (u8::from(iteration.stagnated), u8::from(iteration.improved));
        let (r, share) = share.map(|share| (r.to_string(), format!("{share:.6}"))).unwrap_or_default();
        writeln!(self.file, "{number},{current},{best},{r},{stagnated},{improved},{share},{swaps_evaluated}")
            .context("cannot write the trace")
    }

    pub fn commit(self) -> Result<()> {
        self.file.commit()
    }
}
