//! `fant bench`

use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use clap::ArgGroup;
use crossbeam_channel::{RecvTimeoutError, bounded};

use super::instance_args::{cost_from_flag, load_named, note};
use super::progress::Progress;
use super::solver_args::{AlgorithmArg, ParameterArgs, seconds, usage};
use super::study_args::{FormatArgs, SeedArgs};
use super::{console, wildcards};
use crate::output::{OutputFile, ensure_distinct};
use crate::problem::{Decimal, Instance, catalog};
use crate::read;
use crate::search::{FANT, MMAS, Method};
use crate::stop;
use crate::study::paper::FantAndPfant;
use crate::study::report::{self, Format, Questions};
use crate::study::results_file::{self, Appender, Contents};
use crate::study::rivals::Rivals;
use crate::study::{Budget, Results, StudyPlan, ablation, paper};
use crate::text::{counted, grouped};

const EXAMPLES: &str = "\
With neither --iterations nor --time, each run has the paper's budget: the time that RTS takes for
1000n iterations. Ctrl-C stops the study and reports the runs that have finished.

A parameter takes a list, such as -R 1,6,100. Every combination runs, and is tested against the others.

Examples:
  fant bench tai20a tai35a --svg curves.svg
  fant bench plant.dat --algorithm fant,pfant --iterations 50n --format csv
  fant bench tai35a --algorithm as,mmas --evaporation 0.02,0.2,0.8
  fant bench tai50a --time 2 --seed 11 --seeds 10 --results laptop.jsonl
  fant bench --combine desk.jsonl laptop.jsonl
  QAPLIB_DIR=qaplib fant bench --paper --ablation --format markdown";

/// How long an interrupted study may still spend on its tests of significance.
const TIME_FOR_TESTS: Duration = Duration::from_millis(400);

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(group(ArgGroup::new("source").args(["instances", "paper", "combine"]).multiple(true).required(true)))]
pub struct Args {
    /// Files, built-in names, or names in the folder QAPLIB_DIR
    #[arg(value_name = "INSTANCE")]
    instances: Vec<PathBuf>,

    /// Judge the paper's six claims, on 32 instances of QAPLIB unless others are named
    #[arg(long, conflicts_with_all = ["algorithms", "iterations", "time"])]
    paper: bool,

    /// Run every mix of PFANT's three changes, to see which of them helps
    #[arg(long, conflicts_with_all = ["algorithms", "R"])]
    ablation: bool,

    /// The algorithms to compare
    #[arg(long = "algorithm", value_enum, value_name = "NAME,...", value_delimiter = ',')]
    #[arg(default_value = "fant,pfant,rts")]
    algorithms: Vec<AlgorithmArg>,

    #[command(flatten)]
    seeds: SeedArgs,

    /// Give each run this many iterations; 50n is 50 for each facility
    #[arg(long, value_name = "N", value_parser = iterations, conflicts_with = "time")]
    iterations: Option<Budget>,

    /// Give each run this much processor time
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<Duration>,

    /// The best known cost of the one instance, to measure gaps against
    #[arg(long, value_name = "COST", allow_negative_numbers = true)]
    best_known: Option<Decimal>,

    /// How many runs to make at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,

    /// Add each finished run to this file, and skip the runs that it has already
    #[arg(long, value_name = "FILE.jsonl")]
    results: Option<PathBuf>,

    /// Run nothing, and report on all the runs in these results files
    #[arg(long, value_name = "FILE.jsonl", num_args = 1..)]
    #[arg(conflicts_with_all = [
        "instances", "algorithms", "seed", "seeds", "iterations", "time", "best_known", "jobs", "results",
    ])]
    combine: Vec<PathBuf>,

    #[command(flatten)]
    format: FormatArgs,

    /// Draw the convergence curves
    #[arg(long, value_name = "FILE.svg")]
    svg: Option<PathBuf>,

    #[command(flatten)]
    parameters: ParameterArgs,
}

pub fn run(mut args: Args) -> Result<()> {
    let questions = args.questions()?;
    args.instances = wildcards::expand(&args.instances)?;
    args.combine = wildcards::expand(&args.combine)?;
    let plan = if args.combine.is_empty() { Some(args.plan(questions)?) } else { None };
    let outputs = args.results.iter().chain(&args.svg).map(PathBuf::as_path);
    ensure_distinct(args.files(), outputs)?;
    let svg = args.svg.as_deref().map(OutputFile::create).transpose()?;

    let (mut results, recorded) = match &plan {
        Some(plan) => args.carry_out(plan)?,
        None => (args.combine()?, Ok(())),
    };
    let interrupted = stop::catch_requests()?;
    if results.run_count() == 0 {
        recorded?;
        let cause = if interrupted.load(Ordering::Relaxed) { "interrupted: " } else { "" };
        bail!("{cause}there is no finished run to report");
    }
    results.tidy();
    let unfinished =
        plan.filter(|plan| results.run_count() < plan.run_count()).map(|plan| share(&results, &plan));

    let drawn = svg.map_or(Ok(()), |svg| svg.finish_with(report::convergence_svg(&results)?));
    let (report, has_tests) =
        report_unless_interrupted(results, questions, args.format.chosen(), &interrupted);
    stop::only_printing_is_left(1);
    let printed = report.and_then(console::print);
    let has_file = args.results.is_some() || !args.combine.is_empty();
    if let Some(share) = unfinished {
        let advice = if has_file { "; the same command makes the rest" } else { "" };
        console::tell(format_args!("interrupted: {share} finished{advice}"));
    }
    if !has_tests {
        let advice = if has_file { "; --combine makes them from the results file" } else { "" };
        console::tell(format_args!(
            "interrupted: the tests of significance take long, and are left out{advice}"
        ));
    }
    console::all_of([recorded, drawn, printed])
}

/// Testing a great many runs takes minutes, so after an interruption the report may be of the figures
/// alone. Also says whether it has the tests.
fn report_unless_interrupted(
    results: Results,
    questions: Questions,
    format: Format,
    interrupted: &AtomicBool,
) -> (Result<String>, bool) {
    let (results, (sender, finished)) = (Arc::new(results), bounded(1));
    let tested = results.clone();
    // The thread ends with the program, if nobody waits for it.
    thread::spawn(move || sender.send(report::study(&tested, questions, format)));
    loop {
        match finished.recv_timeout(TIME_FOR_TESTS) {
            Ok(report) => return (report, true),
            Err(RecvTimeoutError::Timeout) if !interrupted.load(Ordering::Relaxed) => {}
            Err(_) => return (report::study(&results, Questions::None, format), false),
        }
    }
}

/// `12 of 30 runs`.
fn share(results: &Results, plan: &StudyPlan) -> String {
    format!("{} of {}", grouped(results.run_count()), counted(plan.run_count(), "run"))
}

impl Args {
    /// Also refuses the parameters that would have no effect.
    fn questions(&self) -> Result<Questions> {
        let rivals = [AlgorithmArg::of(&MMAS), AlgorithmArg::ILS, AlgorithmArg::HILS];
        let mut algorithms = self.algorithms.clone();
        if self.paper {
            algorithms.extend(rivals);
        }
        self.parameters.check(&algorithms)?;
        if !self.paper && !self.ablation && self.combine.is_empty() {
            return Ok(Questions::Ranking);
        }

        if let Some(flag) = self.parameters.listed_flag() {
            bail!(usage(format!("{flag} takes one value with --paper, --ablation or --combine")));
        }
        let settings = FantAndPfant::of(&self.parameters.config(&FANT)?);
        if !self.paper && !self.ablation {
            ensure!(
                settings == FantAndPfant::DEFAULT,
                "--combine reports every run; -R, --local-search and --screening choose only what --paper and \
                 --ablation judge"
            );
            return Ok(Questions::Ranking);
        }
        let [mmas, ils, hils] = rivals.map(|rival| self.parameters.methods(rival));
        let rivals: Option<Rivals> = if self.paper { Some([mmas?[0], ils?[0], hils?[0]]) } else { None };
        Ok(Questions::OnThePaper { settings, rivals, ablation: self.ablation })
    }

    /// The files that may be read, which no output may replace.
    fn files(&self) -> Vec<PathBuf> {
        let standard = paper::INSTANCES.iter().filter(|_| self.paper).map(Path::new);
        let names = self.instances.iter().map(PathBuf::as_path).chain(standard);
        let in_qaplib = names.filter_map(read::in_qaplib_folder);
        self.instances.iter().chain(&self.combine).cloned().chain(in_qaplib).collect()
    }

    fn plan(&self, questions: Questions) -> Result<StudyPlan> {
        let budget = self.iterations.or(self.time.map(Budget::Time)).unwrap_or(Budget::Paper);
        let variants = self.variants(questions)?;
        Ok(StudyPlan::new(self.load()?, variants, budget, self.seeds.range()?))
    }

    fn load(&self) -> Result<Vec<Instance>> {
        match (self.instances.as_slice(), self.best_known) {
            ([], None) => Ok(load_papers_instances()),
            (specs, None) => specs.iter().map(|spec| load_named(spec)).collect(),
            ([spec], Some(known)) => {
                let instance = load_named(spec)?;
                let cost = cost_from_flag("--best-known", known, &instance)?;
                Ok(vec![instance.with_best_known(cost)])
            }
            (_, Some(_)) => bail!("--best-known needs exactly one instance"),
        }
    }

    fn variants(&self, questions: Questions) -> Result<Vec<Method>> {
        let mut variants = Vec::new();
        match questions {
            Questions::None | Questions::Ranking => {
                for &algorithm in &self.algorithms {
                    variants.extend(self.parameters.methods(algorithm)?);
                }
            }
            Questions::OnThePaper { settings, rivals, ablation } => {
                if let Some(rivals) = rivals {
                    variants.extend(paper::variants(settings));
                    variants.extend(rivals);
                }
                if ablation {
                    variants.extend(ablation::variants(settings));
                }
            }
        }
        Ok(variants)
    }

    /// The runs that finished, and whether all went well: a full disk must not cost the report too.
    fn carry_out(&self, plan: &StudyPlan) -> Result<(Results, Result<()>)> {
        let (mut file, mut done) = (None, Results::default());
        if let Some(path) = &self.results {
            let (appender, contents) = Appender::open(path, plan.variants())?;
            tell_of_damage(path, &contents);
            (file, done) = (Some(appender), plan.select(contents.records));
        }
        if done.run_count() > 0 {
            console::tell(format_args!("resuming: the results file has {}", share(&done, plan)));
        }

        let interrupted = &stop::catch_requests()?;
        let progress = Progress::bar(plan.run_count() - done.run_count(), "runs");
        let threads = self.jobs.map_or(thread::available_parallelism().map_or(1, usize::from), usize::from);
        let kept = Mutex::new((done.clone(), file));
        let recorded = plan.carry_out(&done, threads, interrupted, |record| {
            let (results, file) = &mut *kept.lock().expect("no run panics");
            let appended = file.as_mut().map_or(Ok(()), |file| file.append(&record));
            results.add(record);
            progress.add(1);
            appended
        });
        drop(progress);

        let (results, _) = kept.into_inner().expect("no run panics");
        Ok((results, recorded))
    }

    fn combine(&self) -> Result<Results> {
        let mut results = Results::default();
        for path in &self.combine {
            let contents = results_file::read(path)?;
            tell_of_damage(path, &contents);
            contents.records.into_iter().for_each(|record| results.add(record));
        }
        Ok(results)
    }
}

/// Those of the standard instances that are at hand. The user is told of the others.
fn load_papers_instances() -> Vec<Instance> {
    let (mut found, mut missing) = (Vec::new(), Vec::new());
    for name in paper::INSTANCES {
        let is_genuine = |instance: &Instance| {
            catalog::recognise(instance.parts()).is_some_and(|entry| entry.name == name)
        };
        match load_named(Path::new(name)).ok().filter(is_genuine) {
            Some(instance) => found.push(instance),
            None => missing.push(name),
        }
    }
    if !missing.is_empty() {
        let notice = format!(
            "running {} of the {} instances. For the rest, set QAPLIB_DIR to a folder with QAPLIB's \
             unaltered .dat files. Missing: {}",
            found.len(),
            paper::INSTANCES.len(),
            missing.join(", ")
        );
        note(textwrap::fill(&notice, 72));
    }
    found
}

fn tell_of_damage(path: &Path, contents: &Contents) {
    if let Some(first) = contents.damaged_lines.first() {
        let lines = counted(contents.damaged_lines.len() as u64, "damaged line");
        note(format_args!("{}: skipped {lines}, starting at line {first}", path.display()));
    }
}

fn iterations(text: &str) -> Result<Budget, &'static str> {
    let count = |digits: &str| digits.parse::<NonZeroU64>().map(u64::from);
    let budget = match text.strip_suffix('n') {
        Some(digits) => count(digits).map(Budget::IterationsPerFacility),
        None => count(text).map(Budget::Iterations),
    };
    budget.map_err(|_| "give a whole number above 0, such as 2000, or a multiple of the size, such as 50n")
}
