//! `fant solve`

use std::num::NonZeroU64;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use anyhow::Result;
use serde::Serialize;
use serde_json::value::RawValue;

use super::instance_args::{InstanceArgs, cost_from_flag};
use super::progress::Progress;
use super::solver_args::{AlgorithmArg, ParameterArgs, seconds};
use super::trace::Trace;
use super::{console, summary};
use crate::output::{OutputFile, ensure_distinct};
use crate::problem::{Data, Decimal, Instance, qap, tsp};
use crate::search::{Iteration, Method};
use crate::stop;
use crate::study::{Limits, Outcome, Stop, drive};
use crate::terminal::fresh_seed;
use crate::text::grouped;

const EXAMPLES: &str = "\
The run stops at the first limit that it meets. With no limit it builds 50n solutions (RTS: 1000n). \
Ctrl-C or a dropped connection stops it too, and the best so far is printed and saved.

Examples:
  fant solve tai35a --algorithm pfant --seed 1
  fant solve tai100a --time 10 --json --output best.sln
  fant solve cities.csv --algorithm acs --local-search 3-opt --output best.tour
  fant solve --flow flow.csv --distance distance.csv --trace run.csv";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("instance", |arg| arg.required_unless_present_any(["flow", "distance"])))]
pub struct Args {
    #[command(flatten)]
    instance: InstanceArgs,

    /// The algorithm
    #[arg(long, value_enum, default_value = "fant")]
    algorithm: AlgorithmArg,

    /// The same seed gives the same run [default: random]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    /// Stop after this many iterations
    #[arg(long, value_name = "N")]
    iterations: Option<NonZeroU64>,

    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<Duration>,

    /// Stop at a solution that costs this much or less
    #[arg(long, value_name = "COST", allow_negative_numbers = true)]
    target: Option<Decimal>,

    /// Print the result as one JSON object
    #[arg(long)]
    json: bool,

    /// Write a CSV row for each iteration
    #[arg(long, value_name = "FILE.csv")]
    trace: Option<PathBuf>,

    /// Write the best solution in QAPLIB's format, or the best tour in TSPLIB's
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    parameters: ParameterArgs,
}

pub fn run(args: Args) -> Result<()> {
    args.parameters.check(&[args.algorithm])?;
    let instance = args.instance.load()?;
    let method = args.parameters.method(args.algorithm, instance.problem())?;
    let limits = args.limits(&instance, method)?;
    let seed = args.seed.unwrap_or_else(fresh_seed);
    let interrupted = stop::catch_requests()?;
    ensure_distinct(args.instance.files(), args.trace.iter().chain(&args.output).map(PathBuf::as_path))?;
    let mut trace = args
        .trace
        .as_deref()
        .map(|path| Trace::create(path, &instance, method.family().as_slice()))
        .transpose()?;
    let output = args.output.as_deref().map(OutputFile::create).transpose()?;

    let (latest, batch) = (Arc::<Mutex<Iteration>>::default(), method.batch_length(instance.shape()));
    let progress = show_progress(instance.clone(), limits, latest.clone(), interrupted.clone());
    let outcome = drive(&instance, method, seed, limits, &interrupted, |solver, tally| {
        if (tally.last.number - 1).is_multiple_of(batch) {
            *latest.lock().expect("nothing panics with the lock") = tally.last;
        }
        if let Some(trace) = &mut trace {
            trace.add(&tally.last, solver.gauges());
        }
    });
    drop(progress);

    // Files come first: printing may wait for ever on a frozen terminal.
    let saved = output.map_or(Ok(()), |output| output.finish_with(solution_file(&instance, &outcome.best)));
    let traced = trace.map_or(Ok(()), Trace::commit);
    stop::only_printing_is_left(1);
    let printed = args.report(&instance, method, seed, &outcome).and_then(console::print);
    if outcome.stop == Stop::Interrupted {
        console::tell("interrupted: this is the best so far");
    }
    console::all_of([saved, traced, printed])
}

fn solution_file(instance: &Instance, solution: &[usize]) -> String {
    match instance.data() {
        Data::Assignment(assignment) => qap::write::solution(assignment, solution),
        Data::Tour(cities) => tsp::write::tour(cities, solution),
    }
}

impl Args {
    fn limits(&self, instance: &Instance, method: Method) -> Result<Limits> {
        let target = self.target.map(|target| cost_from_flag("--target", target, instance)).transpose()?;
        let solutions = instance.size() as u64 * if method == Method::Rts { 1000 } else { 50 };
        let default = (self.time.is_none() && target.is_none())
            .then_some(solutions.div_ceil(method.solutions_per_iteration()));
        let iterations = self.iterations.map(u64::from).or(default);
        Ok(Limits { iterations, time: self.time, target, needs_result: true, ..Limits::default() })
    }

    fn report(&self, instance: &Instance, method: Method, seed: u64, outcome: &Outcome) -> Result<String> {
        let Outcome { best, tally, elapsed, .. } = outcome;
        if !self.json {
            let summary = summary::describe(instance, method, seed, tally, best);
            return Ok(format!("{summary}seconds      {:.3}\n", elapsed.as_secs_f64()));
        }
        let report = JsonReport {
            instance: instance.name(),
            n: instance.size(),
            algorithm: self.algorithm.name,
            seed,
            iterations: tally.last.number,
            cost: instance.amount(tally.last.best_cost).json(),
            permutation: instance.permutation(best),
            best_known: instance.best_known().map(|known| instance.amount(known.cost).json()),
            gap_percent: instance.gap_percent(tally.last.best_cost),
            stagnation_resets: tally.stagnation_resets,
            improvements: tally.improvements,
            seconds: elapsed.as_secs_f64(),
            solutions: matches!(method, Method::AntSystem(_)).then_some(tally.solutions),
            problem: instance.problem().code(),
            interrupted: outcome.stop == Stop::Interrupted,
        };
        Ok(serde_json::to_string(&report)? + "\n")
    }
}

#[derive(Serialize)]
struct JsonReport<'a> {
    instance: &'a str,
    n: usize,
    algorithm: &'a str,
    seed: u64,
    iterations: u64,
    cost: Box<RawValue>,
    permutation: Vec<usize>,
    best_known: Option<Box<RawValue>>,
    gap_percent: Option<f64>,
    stagnation_resets: u64,
    improvements: u64,
    seconds: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    solutions: Option<u64>,
    problem: &'a str,
    interrupted: bool,
}

/// Shows the latest iteration, if the run is long enough to wonder about.
fn show_progress(
    instance: Instance,
    limits: Limits,
    latest: Arc<Mutex<Iteration>>,
    interrupted: Arc<AtomicBool>,
) -> Progress {
    let mut has_told_of_wait = false;
    Progress::line("{elapsed:>4} {wide_msg}", move |bar| {
        let Iteration { number, best_cost, .. } = *latest.lock().expect("nothing panics with the lock");
        let should_stop =
            interrupted.load(Ordering::Relaxed) || limits.time.is_some_and(|most| bar.elapsed() >= most);
        if number == 0 && should_stop && !has_told_of_wait {
            has_told_of_wait = true;
            let way_out = if interrupted.load(Ordering::Relaxed) { "another Ctrl-C" } else { "Ctrl-C twice" };
            bar.suspend(|| {
                console::tell(format_args!(
                    "waiting for the first iteration, to have a result; {way_out} ends at once"
                ))
            });
        }
        if bar.elapsed() < Duration::from_millis(500) {
            return;
        }
        let total = limits.iterations.map(|total| format!("/{}", grouped(total))).unwrap_or_default();
        let gap = instance.gap_in_words(best_cost).map(|gap| format!(" ({gap})")).unwrap_or_default();
        bar.set_message(match number {
            0 => "the first iteration is under way".into(),
            _ => format!("iteration {}{total}  best {}{gap}", grouped(number), instance.show(best_cost)),
        });
    })
}
