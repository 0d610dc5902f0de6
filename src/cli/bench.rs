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

use super::instance_args::{ReadingArgs, cost_from_flag, load_named, note};
use super::progress::Progress;
use super::solver_args::{AlgorithmArg, ParameterArgs, seconds, usage};
use super::study_args::{FormatArgs, SeedArgs};
use super::{console, wildcards};
use crate::output::{OutputFile, ensure_distinct};
use crate::problem::{Decimal, Instance, Problem};
use crate::read;
use crate::search::{ACS, AS, FANT, MMAS, Method, PFANT};
use crate::stop;
use crate::study::paper::FantAndPfant;
use crate::study::report::{self, Format, Questions};
use crate::study::results_file::{self, Appender, Contents};
use crate::study::rivals::Rivals;
use crate::study::{Budget, Results, StudyPlan, ablation, paper};
use crate::text::{counted, grouped};

const EXAMPLES: &str = "\
Without --iterations, --solutions or --time, each run has the paper's budget: the time that RTS takes \
for 1000n iterations. On tours it builds 12,500 tours. Ctrl-C stops the study and reports the runs \
that have finished.

A parameter takes a list, such as -R 1,6,100. Every combination runs, and is tested against the others.

Examples:
  fant bench tai20a tai35a --svg curves.svg
  fant bench plant.dat --algorithm fant,pfant --iterations 50n --format csv
  fant bench tai35a --algorithm as,mmas --evaporation 0.02,0.2,0.8
  fant bench europe islands --local-search none,2-opt --solutions 2000
  fant bench tai50a --time 2 --seed 11 --seeds 10 --results laptop.jsonl
  fant bench --combine desk.jsonl laptop.jsonl
  QAPLIB_DIR=qaplib fant bench --paper --ablation --format markdown";

/// How long an interrupted study may still spend on its tests of significance.
const TIME_FOR_TESTS: Duration = Duration::from_millis(400);

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(group(ArgGroup::new("source").args(["instances", "paper", "combine"]).multiple(true).required(true)))]
pub struct Args {
    /// Files, built-in names, or names in QAPLIB_DIR or TSPLIB_DIR
    #[arg(value_name = "INSTANCE")]
    instances: Vec<PathBuf>,

    #[command(flatten)]
    reading: ReadingArgs,

    /// Judge the paper's six claims, on 32 instances of QAPLIB unless others are named
    #[arg(long, conflicts_with_all = ["algorithms", "iterations", "solutions", "time"])]
    paper: bool,

    /// Run every mix of PFANT's three changes, to see which of them helps
    #[arg(long, conflicts_with_all = ["algorithms", "R"])]
    ablation: bool,

    /// The algorithms to compare [default: fant,pfant,rts] [on tours: as,mmas,acs]
    #[arg(long = "algorithm", value_enum, value_name = "NAME,...", value_delimiter = ',')]
    algorithms: Vec<AlgorithmArg>,

    #[command(flatten)]
    seeds: SeedArgs,

    /// Give each run this many iterations; 50n is 50 for each facility or city
    #[arg(long, value_name = "N", value_parser = iterations, conflicts_with = "time")]
    iterations: Option<Budget>,

    /// Let each run build this many solutions, however many ants it has
    #[arg(long, value_name = "N", conflicts_with_all = ["iterations", "time"])]
    solutions: Option<NonZeroU64>,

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
        "instances", "algorithms", "seed", "seeds", "iterations", "solutions", "time", "best_known", "jobs",
        "results", "tour", "metric",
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
    args.instances = wildcards::expand(&args.instances)?;
    args.combine = wildcards::expand(&args.combine)?;
    let instances = if args.combine.is_empty() { args.load()? } else { Vec::new() };
    let usual = Usual::on(common_problem(&instances)?);
    let questions = args.questions(&usual)?;
    let plan = if args.combine.is_empty() { Some(args.plan(instances, &usual, questions)?) } else { None };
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

/// One set of variants runs on all instances. Those for asymmetric distances suit symmetric ones too.
fn common_problem(instances: &[Instance]) -> Result<Problem> {
    let first = |is_tour| instances.iter().find(|instance| instance.is_tour() == is_tour).map(Instance::name);
    if let (Some(assignment), Some(tour)) = (first(false), first(true)) {
        bail!(usage(format!(
            "{assignment} is an assignment and {tour} a tour; give each kind a study of its own"
        )));
    }
    Ok(instances.iter().map(Instance::problem).max().unwrap_or_default())
}

/// What a study of one problem does, unless the flags say otherwise.
struct Usual {
    problem: Problem,
    algorithms: [AlgorithmArg; 3],
    budget: Budget,
    /// Whether the paper makes claims about it.
    is_in_paper: bool,
}

impl Usual {
    fn on(problem: Problem) -> Self {
        if problem.is_tour() {
            // 500 iterations of 25 ants.
            let (algorithms, budget) = ([&AS, &MMAS, &ACS].map(AlgorithmArg::of), Budget::Solutions(12_500));
            return Self { problem, algorithms, budget, is_in_paper: false };
        }
        let algorithms = [AlgorithmArg::of(&FANT), AlgorithmArg::of(&PFANT), AlgorithmArg::RTS];
        Self { problem, algorithms, budget: Budget::Paper, is_in_paper: true }
    }
}

/// `12 of 30 runs`.
fn share(results: &Results, plan: &StudyPlan) -> String {
    format!("{} of {}", grouped(results.run_count()), counted(plan.run_count(), "run"))
}

impl Args {
    fn algorithms(&self, usual: &Usual) -> Vec<AlgorithmArg> {
        if self.algorithms.is_empty() { usual.algorithms.into() } else { self.algorithms.clone() }
    }

    /// Also refuses the parameters that would have no effect.
    fn questions(&self, usual: &Usual) -> Result<Questions> {
        if !usual.is_in_paper && (self.paper || self.ablation) {
            bail!(usage("--paper and --ablation are for assignments; on tours, choose what to compare with --algorithm".into()));
        }
        let rivals = [AlgorithmArg::of(&MMAS), AlgorithmArg::ILS, AlgorithmArg::HILS];
        let mut algorithms = self.algorithms(usual);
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
        let settings = FantAndPfant::of(&self.parameters.config(&FANT, usual.problem)?);
        if !self.paper && !self.ablation {
            ensure!(
                settings == FantAndPfant::DEFAULT,
                "--combine reports every run; -R, --local-search and --screening choose only what --paper and \
                 --ablation judge"
            );
            return Ok(Questions::Ranking);
        }
        let [mmas, ils, hils] = rivals.map(|rival| self.parameters.methods(rival, usual.problem));
        let rivals: Option<Rivals> = if self.paper { Some([mmas?[0], ils?[0], hils?[0]]) } else { None };
        Ok(Questions::OnThePaper { settings, rivals, ablation: self.ablation })
    }

    /// The files that may be read, which no output may replace.
    fn files(&self) -> Vec<PathBuf> {
        let standard = paper::INSTANCES.iter().filter(|_| self.paper).map(Path::new);
        let names = self.instances.iter().map(PathBuf::as_path).chain(standard);
        let in_library = names.filter_map(read::in_library_folder);
        self.instances.iter().chain(&self.combine).cloned().chain(in_library).collect()
    }

    fn plan(&self, instances: Vec<Instance>, usual: &Usual, questions: Questions) -> Result<StudyPlan> {
        let solutions = self.solutions.map(|count| Budget::Solutions(count.get()));
        let budget = self.iterations.or(solutions).or(self.time.map(Budget::Time)).unwrap_or(usual.budget);
        Ok(StudyPlan::new(instances, self.variants(usual, questions)?, budget, self.seeds.range()?))
    }

    fn load(&self) -> Result<Vec<Instance>> {
        let options = self.reading.options();
        match (self.instances.as_slice(), self.best_known) {
            ([], None) => Ok(load_papers_instances()),
            (specs, None) => specs.iter().map(|spec| load_named(spec, options)).collect(),
            ([spec], Some(known)) => {
                let instance = load_named(spec, options)?;
                let cost = cost_from_flag("--best-known", known, &instance)?;
                Ok(vec![instance.with_best_known(cost)])
            }
            (_, Some(_)) => bail!("--best-known needs exactly one instance"),
        }
    }

    fn variants(&self, usual: &Usual, questions: Questions) -> Result<Vec<Method>> {
        let mut variants = Vec::new();
        match questions {
            Questions::None | Questions::Ranking => {
                for algorithm in self.algorithms(usual) {
                    variants.extend(self.parameters.methods(algorithm, usual.problem)?);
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
        let is_genuine =
            |instance: &Instance| instance.catalog_entry().is_some_and(|entry| entry.name == name);
        match load_named(Path::new(name), read::Options::default()).ok().filter(is_genuine) {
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
