//! A study: instances × variants × seeds, run on several threads.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use anyhow::{Context, Result};
use rayon::iter::{ParallelBridge, ParallelIterator};

use super::run::{Record, Run};
use super::subject::Subject;
use super::{Budget, Results};
use crate::problem::Instance;
use crate::search::Method;

pub struct StudyPlan {
    instances: Vec<(Instance, Subject)>,
    variants: Vec<Method>,
    budget: Budget,
    seeds: RangeInclusive<u64>,
}

/// Runs that one thread makes in a row.
struct Job<'a> {
    instance: &'a Instance,
    subject: &'a Subject,
    seed: u64,
    variants: Vec<Method>,
}

impl StudyPlan {
    /// An instance or a variant that is given twice runs once.
    pub fn new(
        instances: Vec<Instance>,
        variants: Vec<Method>,
        budget: Budget,
        seeds: RangeInclusive<u64>,
    ) -> Self {
        let instances = instances.into_iter().map(|instance| (instance.clone(), Subject::of(&instance)));
        Self {
            instances: distinct(instances, |(_, subject)| subject.fingerprint),
            variants: distinct(variants, |&variant| variant),
            budget,
            seeds,
        }
    }

    pub fn variants(&self) -> &[Method] {
        &self.variants
    }

    pub fn run_count(&self) -> u64 {
        let seeds = self.seeds.end() - self.seeds.start() + 1;
        seeds.saturating_mul((self.instances.len() * self.variants.len()) as u64)
    }

    /// Those of `records` that this plan asks for, under today's names and best known costs.
    pub fn select(&self, records: Vec<Record>) -> Results {
        let mut results = Results::default();
        for record in records {
            let mut subjects = self.instances.iter().map(|(_, subject)| subject);
            if let Some(subject) = subjects.find(|subject| subject.fingerprint == record.instance.fingerprint)
                && self.variants.contains(&record.variant)
                && self.budget == record.budget
                && self.seeds.contains(&record.seed)
            {
                results.add(Record { instance: subject.clone(), ..record });
            }
        }
        results
    }

    /// Makes the runs that are not `done`, and hands each to `keep`. An error from it ends the study.
    pub fn carry_out(
        &self,
        done: &Results,
        threads: usize,
        interrupted: &Arc<AtomicBool>,
        keep: impl Fn(Record) -> Result<()> + Sync,
    ) -> Result<()> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        let jobs = self.jobs(done).take_while(|_| !interrupted.load(Ordering::Relaxed));
        pool.context("cannot start the threads; try fewer with --jobs")?
            .install(|| jobs.par_bridge().try_for_each(|job| self.work(job, interrupted, &keep)))
    }

    /// Seed by seed, so that a study which is stopped early has seen every instance.
    fn jobs<'a>(&'a self, done: &'a Results) -> impl Iterator<Item = Job<'a>> {
        self.seeds.clone().flat_map(move |seed| {
            self.instances.iter().flat_map(move |(instance, subject)| {
                let mut missing = self.variants.clone();
                missing.retain(|&variant| !done.has(subject, variant, self.budget, seed));
                // The paper's budget is measured once for all the variants, just before they use it.
                let per_job = if self.budget == Budget::Paper { self.variants.len() } else { 1 };
                let job = |variants: &[Method]| Job { instance, subject, seed, variants: variants.into() };
                missing.chunks(per_job).map(job).collect::<Vec<_>>()
            })
        })
    }

    fn work(
        &self,
        job: Job,
        interrupted: &Arc<AtomicBool>,
        keep: impl Fn(Record) -> Result<()>,
    ) -> Result<()> {
        let Job { instance, subject, seed, mut variants } = job;
        let budget = self.budget;
        let record = |variant, run| Record { instance: subject.clone(), variant, budget, seed, run };
        let mut papers_time = None;
        if budget == Budget::Paper {
            // RTS runs even if it is on file: that time may be another machine's.
            let Some(run) =
                Run::make(instance, Method::Rts, seed, budget.limits(subject.n, Method::Rts), interrupted)
            else {
                return Ok(());
            };
            papers_time = Some(Budget::Time(Duration::from_secs_f64(run.seconds)));
            if let Some(at) = variants.iter().position(|&variant| variant == Method::Rts) {
                keep(record(variants.remove(at), run))?;
            }
        }
        for variant in variants {
            let limits = papers_time.unwrap_or(budget).limits(subject.n, variant);
            let Some(run) = Run::make(instance, variant, seed, limits, interrupted) else { break };
            keep(record(variant, run))?;
        }
        Ok(())
    }
}

fn distinct<T, K: PartialEq>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.iter().any(|other| key(other) == key(&item)) {
            kept.push(item);
        }
    }
    kept
}
