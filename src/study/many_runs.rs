//! One or two algorithms over many seeds, in the background, summed up as the seeds finish.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, bounded, unbounded};
use rayon::iter::{ParallelBridge, ParallelIterator};

use super::significance::{Difference, Finding, Samples};
use super::{Limits, Stop, drive};
use crate::problem::{Cost, Instance};
use crate::search::Method;

/// The seeds are 1 to this.
pub const SEEDS: u64 = 100;
/// How many evenly spaced points a curve has, at most.
const POINTS: u64 = 240;
/// While no seed finishes, the time left is reported this often.
const REPORT_EVERY: Duration = Duration::from_millis(500);

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub instance: Instance,
    /// One, or two to compare.
    pub methods: Vec<Method>,
    /// How many solutions each run builds.
    pub solutions: u64,
}

/// What the finished seeds come to.
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub question: Question,
    pub sides: Vec<Runs>,
    /// Of two sides, once every seed has finished. Looking earlier and often would find false differences.
    pub verdict: Option<Verdict>,
    /// Judged by the work so far, once there has been some.
    pub time_left: Option<Duration>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Runs {
    /// After so many solutions: the lower quartile, median and upper quartile of the best costs.
    pub quartiles: Vec<(u64, [Cost; 3])>,
    /// Each seed's best cost in the end.
    pub costs: Vec<Cost>,
    /// How many swaps the average run has tried.
    pub swaps: u64,
}

/// One method's run from one seed.
struct SeedRun {
    /// The best cost at each of the question's points.
    curve: Vec<Cost>,
    swaps: u64,
}

/// What the workers share with the survey.
#[derive(Default)]
struct Progress {
    stop: Arc<AtomicBool>,
    /// The [`Method::effort`] of all iterations so far.
    effort: AtomicU64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Verdict {
    /// The side whose costs are lower by more than luck explains.
    pub better: Option<usize>,
    /// How often chance alone gives so large a difference.
    pub p: f64,
}

impl Question {
    /// About so many `solutions`: the nearest number below that every method builds in whole iterations.
    pub fn new(instance: &Instance, methods: Vec<Method>, solutions: u64) -> Self {
        let divides =
            |count: &u64| methods.iter().all(|method| count.is_multiple_of(method.solutions_per_iteration()));
        let whole = (1..).find(divides).expect("the product of the numbers of ants will do");
        Self { instance: instance.clone(), solutions: (solutions / whole).max(1) * whole, methods }
    }

    /// The numbers of solutions at which a curve is sampled.
    fn points(&self, method: Method) -> impl Iterator<Item = u64> {
        let ants = method.solutions_per_iteration();
        let (iterations, points) = (self.iterations(method), POINTS.min(self.iterations(method)));
        (1..=points).map(move |point| (point * iterations).div_ceil(points) * ants)
    }

    fn iterations(&self, method: Method) -> u64 {
        self.solutions / method.solutions_per_iteration()
    }

    /// `None` if it was stopped.
    fn run(&self, method: Method, seed: u64, progress: &Progress) -> Option<SeedRun> {
        let limits = Limits { iterations: Some(self.iterations(method)), ..Limits::default() };
        let (mut points, mut curve) = (self.points(method).peekable(), Vec::new());
        let batch = method.batch_length(self.instance.shape()).min(self.iterations(method));
        let outcome = drive(&self.instance, method, seed, limits, &progress.stop, |_, tally| {
            if points.next_if_eq(&tally.solutions).is_some() {
                curve.push(tally.last.best_cost);
            }
            if tally.last.number.is_multiple_of(batch) {
                progress.effort.fetch_add(batch * method.effort(), Ordering::Relaxed);
            }
        });
        (outcome.stop != Stop::Interrupted).then_some(SeedRun { curve, swaps: outcome.tally.swaps_evaluated })
    }

    /// If so much effort has taken so long.
    fn time_left(&self, effort: u64, elapsed: Duration) -> Option<Duration> {
        let per_seed =
            self.methods.iter().map(|&method| self.iterations(method) as f64 * method.effort() as f64);
        let share_done = effort as f64 / (SEEDS as f64 * per_seed.sum::<f64>());
        Duration::try_from_secs_f64(elapsed.as_secs_f64() * (1.0 / share_done - 1.0)).ok()
    }

    /// `finished` has the runs of each seed.
    fn answer(&self, finished: &[Vec<SeedRun>], time_left: Option<Duration>) -> Answer {
        let runs = |(side, &method): (usize, &Method)| {
            let at = |point: usize| finished.iter().map(|runs| runs[side].curve[point]).collect::<Vec<_>>();
            let points = self.points(method).enumerate().filter(|_| !finished.is_empty());
            let quartiles: Vec<_> =
                points.map(|(point, solutions)| (solutions, quartiles(at(point)))).collect();
            let swaps =
                finished.iter().map(|runs| runs[side].swaps).sum::<u64>() / finished.len().max(1) as u64;
            Runs { costs: at(quartiles.len().saturating_sub(1)), quartiles, swaps }
        };
        let sides: Vec<_> = self.methods.iter().enumerate().map(runs).collect();
        let verdict = match &sides[..] {
            [a, b] if finished.len() as u64 == SEEDS => Some(weigh(&a.costs, &b.costs)),
            _ => None,
        };
        Answer { question: self.clone(), sides, verdict, time_left }
    }
}

/// Costs that some run really had, so the median of an even number is the lower of the middle two.
fn quartiles(mut costs: Vec<Cost>) -> [Cost; 3] {
    costs.sort_unstable();
    [1, 2, 3].map(|quarters| costs[(costs.len() * quarters).div_ceil(4) - 1])
}

fn weigh(a: &[Cost], b: &[Cost]) -> Verdict {
    // Measured from one of them, huge costs keep their last digits as floats.
    let sample = |costs: &[Cost]| costs.iter().map(|&cost| (cost - a[0]) as f64).collect();
    let difference = Difference::test(&[Samples { ours: sample(a), theirs: sample(b) }]);
    let better = match difference.finding() {
        Finding::Lower => Some(0),
        Finding::Higher => Some(1),
        Finding::Unclear => None,
    };
    Verdict { better, p: difference.p }
}

impl Answer {
    pub fn seeds_finished(&self) -> u64 {
        self.sides[0].costs.len() as u64
    }

    /// On how many seeds each of two sides ended with the lower cost.
    pub fn wins(&self) -> Option<[u64; 2]> {
        let [a, b] = &self.sides[..] else { return None };
        let beats = |one: &Runs, other: &Runs| {
            one.costs.iter().zip(&other.costs).filter(|(own, theirs)| own < theirs).count() as u64
        };
        Some([beats(a, b), beats(b, a)])
    }
}

/// The work on one question. Dropping it stops the work.
pub struct Survey {
    /// Holds the latest answer only.
    pub answers: Receiver<Answer>,
    progress: Arc<Progress>,
}

impl Survey {
    /// Also returns the answer before any seed has finished.
    pub fn start(question: Question) -> anyhow::Result<(Self, Answer)> {
        let ((outbox, answers), (report, reports)) = (bounded(1), unbounded());
        let survey = Self { answers, progress: Arc::default() };
        let (first_answer, start) = (question.answer(&[], None), Instant::now());

        // One core is left for the screen.
        let threads = std::thread::available_parallelism().map_or(1, |cores| (cores.get() - 1).max(1));
        let (asked, progress) = (question.clone(), survey.progress.clone());
        rayon::ThreadPoolBuilder::new().num_threads(threads).build()?.spawn(move || {
            let runs =
                |seed| asked.methods.iter().map(|&method| asked.run(method, seed, &progress)).collect();
            (1..=SEEDS).par_bridge().map(runs).while_some().for_each(|runs: Vec<_>| _ = report.send(runs));
        });

        let (unread, progress) = (survey.answers.clone(), survey.progress.clone());
        std::thread::Builder::new().name("survey".into()).spawn(move || {
            let mut finished = Vec::new();
            loop {
                match reports.recv_timeout(REPORT_EVERY) {
                    Ok(runs) => finished.push(runs),
                    Err(RecvTimeoutError::Timeout) => {}
                    Err(RecvTimeoutError::Disconnected) => return,
                }
                let time_left = question.time_left(progress.effort.load(Ordering::Relaxed), start.elapsed());
                // An answer that is still unread is out of date.
                _ = unread.try_recv();
                _ = outbox.try_send(question.answer(&finished, time_left));
            }
        })?;
        Ok((survey, first_answer))
    }
}

impl Drop for Survey {
    fn drop(&mut self) {
        self.progress.stop.store(true, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::tests::config;

    fn question(settings: [&str; 2], solutions: u64) -> Question {
        Question::new(
            &Instance::built_in("tai12a").unwrap(),
            settings.map(|text| config(text).method()).into(),
            solutions,
        )
    }

    fn answer(question: Question) -> Answer {
        Survey::start(question).unwrap().0.answers.iter().last().unwrap()
    }

    #[test]
    fn each_seed_is_a_plain_run_of_the_same_number_of_solutions() {
        let answer = answer(question(["fant local-search=none", "mmas ants=7"], 45));
        assert_eq!((answer.question.solutions, answer.seeds_finished()), (42, SEEDS));
        for (side, iterations) in [(0, 42), (1, 6)] {
            let run = |seed| {
                let mut solver = answer.question.methods[side].solver(&answer.question.instance, seed);
                (0..iterations).map(|_| solver.step().best_cost).last().unwrap()
            };
            let mut costs: Vec<_> = (1..=SEEDS).map(run).collect();
            costs.sort_unstable();
            assert_eq!(answer.sides[side].quartiles.last(), Some(&(42, [costs[24], costs[49], costs[74]])));
        }
        assert_eq!((answer.wins(), answer.verdict.unwrap().better), (Some([0, 100]), Some(1)));
    }

    #[test]
    fn a_side_does_not_differ_from_itself() {
        let answer = answer(question(["fant", "fant"], 5));
        assert_eq!((answer.wins(), answer.verdict), (Some([0, 0]), Some(Verdict { better: None, p: 1.0 })));
    }

    #[test]
    fn dropping_a_survey_ends_its_threads() {
        let (survey, _) = Survey::start(question(["fant", "mmas"], 1 << 50)).unwrap();
        let answers = survey.answers.clone();
        drop(survey);
        assert!(answers.iter().all(|answer| answer.seeds_finished() == 0));
    }

    #[test]
    fn the_time_left_follows_from_the_effort_so_far() {
        // A seed is 50 iterations of FANT, and 10 of MMAS with five ants and twice the local search.
        let question = question(["fant", "mmas"], 50);
        let after_a_second =
            |effort| question.time_left(effort, Duration::from_secs(1)).map(|left| left.as_secs());
        assert_eq!([0, 7500, 15_000].map(after_a_second), [None, Some(1), Some(0)]);
    }
}
