//! One or two algorithms over many seeds, summed up as the seeds finish.
//!
//! Each run goes on a slice at a time. A host spreads the runs over its threads, if it has any.

use std::collections::BTreeMap;
use std::time::Duration;

use super::significance::{Difference, Finding, Samples};
use crate::problem::{Cost, Instance};
use crate::search::{Interrupt, Method, Solver, Tally};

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

    /// If so much effort has taken so long.
    fn time_left(&self, effort: u64, elapsed: Duration) -> Option<Duration> {
        let per_seed =
            self.methods.iter().map(|&method| self.iterations(method) as f64 * method.effort() as f64);
        let share_done = effort as f64 / (SEEDS as f64 * per_seed.sum::<f64>());
        Duration::try_from_secs_f64(elapsed.as_secs_f64() * (1.0 / share_done - 1.0)).ok()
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

/// The work on one question: it hands out the runs, and collects what they come to.
pub struct Survey {
    question: Question,
    runs_started: usize,
    /// For each seed, the sides that have finished it.
    finished: BTreeMap<u64, BTreeMap<usize, Progress>>,
    /// The [`Method::effort`] of all iterations so far.
    effort: u64,
    /// How long the work had taken at the last answer.
    answered_at: Duration,
}

/// One method's run from one seed.
pub struct SeedRun {
    seed: u64,
    side: usize,
    method: Method,
    solver: Box<dyn Solver>,
    interrupt: Interrupt,
    batch_length: u64,
    points: Vec<u64>,
    progress: Progress,
}

#[derive(Clone, Default)]
struct Progress {
    tally: Tally,
    /// The best cost at each of the question's points that the run has passed.
    curve: Vec<Cost>,
}

impl SeedRun {
    pub fn is_finished(&self) -> bool {
        self.progress.curve.len() == self.points.len()
    }

    /// Runs for about a millisecond, or one iteration. Returns the effort, unless it was interrupted.
    pub fn advance(&mut self) -> Option<u64> {
        let (Progress { tally, curve }, mut iterations) = (&mut self.progress, 0);
        while iterations < self.batch_length && curve.len() < self.points.len() {
            tally.add(self.solver.step());
            if tally.solutions == self.points[curve.len()] {
                curve.push(tally.last.best_cost);
            }
            iterations += 1;
        }
        (!self.interrupt.fires()).then_some(iterations * self.method.effort())
    }
}

impl Survey {
    pub fn new(question: Question) -> Self {
        Self { question, runs_started: 0, finished: BTreeMap::new(), effort: 0, answered_at: Duration::ZERO }
    }

    /// `None` when all have been handed out.
    pub fn next_run(&mut self, interrupt: &Interrupt) -> Option<SeedRun> {
        let Question { instance, methods, .. } = &self.question;
        let (seed, side) =
            (1 + (self.runs_started / methods.len()) as u64, self.runs_started % methods.len());
        if seed > SEEDS {
            return None;
        }
        self.runs_started += 1;
        let (method, mut solver) = (methods[side], methods[side].solver(instance, seed));
        if method.is_slow(instance.shape()) {
            solver.set_interrupt(interrupt.clone());
        }
        Some(SeedRun {
            seed,
            side,
            method,
            solver,
            interrupt: interrupt.clone(),
            batch_length: method.batch_length(instance.shape()),
            points: self.question.points(method).collect(),
            progress: Progress::default(),
        })
    }

    /// Takes note of a slice of `run`. Returns an answer if there is a new one worth showing.
    pub fn note(&mut self, run: &SeedRun, effort: u64, elapsed: Duration) -> Option<Answer> {
        self.effort += effort;
        let sides = self.finished.entry(run.seed).or_default();
        if run.is_finished() {
            sides.insert(run.side, run.progress.clone());
        }
        if sides.len() < self.question.methods.len() && elapsed < self.answered_at + REPORT_EVERY {
            return None;
        }
        self.answered_at = elapsed;
        Some(self.answer())
    }

    /// What the seeds come to that every side has finished.
    pub fn answer(&self) -> Answer {
        let question = &self.question;
        let seeds: Vec<_> =
            self.finished.values().filter(|sides| sides.len() == question.methods.len()).collect();
        let runs = |(side, &method): (usize, &Method)| {
            let own: Vec<_> = seeds.iter().map(|sides| &sides[&side]).collect();
            let at = |point: usize| own.iter().map(|run| run.curve[point]).collect::<Vec<_>>();
            let points = question.points(method).enumerate().filter(|_| !own.is_empty());
            let quartiles: Vec<_> =
                points.map(|(point, solutions)| (solutions, quartiles(at(point)))).collect();
            let swaps =
                own.iter().map(|run| run.tally.swaps_evaluated).sum::<u64>() / own.len().max(1) as u64;
            Runs { costs: at(quartiles.len().saturating_sub(1)), quartiles, swaps }
        };
        let sides: Vec<_> = question.methods.iter().enumerate().map(runs).collect();
        let verdict = match &sides[..] {
            [a, b] if seeds.len() as u64 == SEEDS => Some(weigh(&a.costs, &b.costs)),
            _ => None,
        };
        let time_left = question.time_left(self.effort, self.answered_at);
        Answer { question: question.clone(), sides, verdict, time_left }
    }

    /// Does all the work on this thread.
    #[cfg(test)]
    pub fn finish(mut self) -> Answer {
        while let Some(mut run) = self.next_run(&Interrupt::default()) {
            while !run.is_finished() {
                let effort = run.advance().unwrap();
                self.note(&run, effort, Duration::ZERO);
            }
        }
        self.answer()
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
        Survey::new(question).finish()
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
    fn the_time_left_follows_from_the_effort_so_far() {
        // A seed is 50 iterations of FANT, and 10 of MMAS with five ants and twice the local search.
        let question = question(["fant", "mmas"], 50);
        let after_a_second =
            |effort| question.time_left(effort, Duration::from_secs(1)).map(|left| left.as_secs());
        assert_eq!([0, 7500, 15_000].map(after_a_second), [None, Some(1), Some(0)]);
    }
}
