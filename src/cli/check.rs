//! `fant check`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use clap::builder::Resettable;
use itertools::Itertools;
use serde::Serialize;
use serde_json::value::RawValue;

use super::console;
use super::instance_args::{InstanceArgs, note};
use crate::problem::Instance;
use crate::read::{self, Solution, StatedCost};

const EXAMPLES: &str = "\
A solution file has the size, the cost, and each facility's location or the cities in their order, by number or by name. The \
size and the cost may be left out. A TSPLIB tour will do too, and so will the output of `fant solve \
--json`. If the stated cost is wrong, the true one is printed and the exit status is 1.

Examples:
  fant check tai20a best.sln
  fant check kra32.dat kra32.sln --json
  fant check europe mine.tour
  fant check --flow flow.csv --distance distance.csv plan.txt";

#[derive(clap::Args)]
#[command(
    after_help = EXAMPLES,
    override_usage = "fant check [OPTIONS] <INSTANCE> <SOLUTION>\n       \
                      fant check [OPTIONS] --flow <FILE> --distance <FILE> <SOLUTION>",
    mut_arg("instance", |arg| arg.required(true).conflicts_with(Resettable::Reset))
)]
pub struct Args {
    #[command(flatten)]
    instance: InstanceArgs,

    /// A solution file, or - for standard input
    #[arg(index = 2, required_unless_present = "flow", conflicts_with = "flow")]
    solution: Option<PathBuf>,

    /// Print the result as one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(mut args: Args) -> Result<()> {
    // With --flow and --distance, the solution is the first and only positional argument.
    let path = args.solution.or_else(|| args.instance.instance.take()).context("name a solution file")?;
    let piped = args.instance.files().into_iter().chain([path.clone()]).filter(|file| file == Path::new("-"));
    ensure!(piped.count() < 2, "only one file can come from standard input");
    let instance = args.instance.load()?;
    let (file, notices) = read::solution(&path, &instance)?;
    notices.iter().for_each(note);
    let (solution, verdict) = file.judge(&instance);
    if verdict == StatedCost::RightInverted {
        note("the stated cost fits only the inverted solution: the file lists each location's facility");
    }
    let checked = Checked { instance: &instance, file: &file, solution: &solution, verdict };
    let printed = console::print(if args.json { checked.json()? } else { checked.in_words() });
    if let (StatedCost::Wrong, Some(stated)) = (verdict, file.stated_cost) {
        let cost = instance.amount(instance.cost(&solution));
        bail!("{}: the stated cost is {stated}, but the solution costs {cost}", path.display());
    }
    printed
}

struct Checked<'a> {
    instance: &'a Instance,
    file: &'a Solution,
    solution: &'a [usize],
    verdict: StatedCost,
}

impl Checked<'_> {
    fn is_rounded(&self) -> bool {
        let (units, cost) = (self.instance.units(), self.instance.cost(self.solution));
        self.file.stated_cost.is_some_and(|stated| stated.round_in(units) != Some(cost))
    }

    fn in_words(&self) -> String {
        let Self { instance, solution, .. } = self;
        let cost = instance.cost(solution);
        let gap = instance.gap_in_words(cost).map(|gap| format!(" ({gap})")).unwrap_or_default();
        let stated = self.file.stated_cost.map_or("none".into(), |stated| stated.to_string());
        let verdict = match self.verdict {
            StatedCost::Unstated => "",
            StatedCost::Right if self.is_rounded() => " (right, as rounded)",
            StatedCost::Right => " (right)",
            StatedCost::RightInverted => " (right, once inverted)",
            StatedCost::Wrong => " (wrong)",
        };
        let name = instance.words().cost;
        let width = "stated ".len() + name.len();
        format!(
            "{} (n {})\n{name:width$}  {}{gap}\nstated {name}  {stated}{verdict}\n{:width$}  {}\n",
            instance.name(),
            instance.size(),
            instance.amount(cost),
            "permutation",
            instance.permutation(solution).iter().join(" ")
        )
    }

    fn json(&self) -> Result<String> {
        let Self { instance, file, solution, verdict } = *self;
        let cost = instance.cost(solution);
        let report = JsonReport {
            instance: instance.name(),
            n: instance.size(),
            cost: instance.amount(cost).json(),
            stated_cost: file
                .stated_cost
                .map(|stated| RawValue::from_string(stated.to_string()))
                .transpose()?,
            ok: verdict != StatedCost::Wrong,
            inverted: verdict == StatedCost::RightInverted,
            counts_from: file.counts_from,
            permutation: instance.permutation(solution),
            best_known: instance.best_known().map(|known| instance.amount(known.cost).json()),
            gap_percent: instance.gap_percent(cost),
            problem: instance.problem().code(),
        };
        Ok(serde_json::to_string(&report)? + "\n")
    }
}

#[derive(Serialize)]
struct JsonReport<'a> {
    instance: &'a str,
    n: usize,
    cost: Box<RawValue>,
    stated_cost: Option<Box<RawValue>>,
    ok: bool,
    inverted: bool,
    counts_from: usize,
    permutation: Vec<usize>,
    best_known: Option<Box<RawValue>>,
    gap_percent: Option<f64>,
    problem: &'a str,
}
