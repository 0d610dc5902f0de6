//! One run that can go back: a solver, its schedule, and what it takes to rewind it.

use std::sync::Arc;

use super::checkpoints::{Checkpoints, Savepoint, stride};
use super::history::History;
use super::journal::Journal;
use super::side::{Frontier, Resets};
use super::{Ghost, RunResult, Schedule, Side};
use crate::problem::{Instance, Recipe};
use crate::search::{Config, Gauges, Handover, Interrupt, Iteration, Moment, Narration, Watchable};

#[derive(Clone)]
pub struct Track {
    instance: Instance,
    seed: u64,
    schedule: Schedule,
    /// It keeps the settings of its last iteration until the next one starts.
    solver: Box<dyn Watchable>,
    /// A slow coming iteration that [`Self::prepare`] has run, with the solver as it left it.
    prepared: Option<(Iteration, Box<dyn Watchable>)>,
    /// The iterations between checkpoints, under those settings.
    stride: u64,
    journal: Journal,
    /// Reaches to the frontier, wherever the solver is now.
    history: History,
    /// The journal at the frontier, while the solver is behind it.
    ahead: Option<Journal>,
    checkpoints: Checkpoints,
    ghost: Option<Arc<Ghost>>,
}

/// A track without its solver.
pub struct TrackAtRest {
    schedule: Schedule,
    history: History,
    furthest: Journal,
    ghost: Option<Arc<Ghost>>,
    /// They only save time: without them, the run is made again from its start.
    pub savepoints: Vec<Arc<Savepoint>>,
}

impl Track {
    pub fn new(instance: &Instance, seed: u64, schedule: Schedule) -> Self {
        let (history, furthest) = (History::new(), Journal::default());
        let rest = TrackAtRest { schedule, history, furthest, ghost: None, savepoints: Vec::new() };
        Self::woken(rest, instance, seed, 0)
    }

    /// The run as near to `target` as its checkpoints allow, with the rest ahead of it, as after a rewind.
    pub fn woken(rest: TrackAtRest, instance: &Instance, seed: u64, target: u64) -> Self {
        let TrackAtRest { schedule, history, furthest, ghost, savepoints } = rest;
        let mut checkpoints = Checkpoints::new();
        savepoints.into_iter().for_each(|savepoint| checkpoints.keep(savepoint));
        let (solver, journal) = restored(checkpoints.latest_up_to(target), instance, seed, &schedule);
        Self {
            instance: instance.clone(),
            seed,
            stride: stride(schedule.config_of(journal.iteration()), instance.shape()),
            ahead: (furthest.iteration() > journal.iteration()).then_some(furthest),
            prepared: None,
            schedule,
            solver,
            journal,
            history,
            checkpoints,
            ghost,
        }
    }

    pub fn iteration(&self) -> u64 {
        self.journal.iteration()
    }

    pub fn journal(&self) -> &Journal {
        &self.journal
    }

    fn furthest_journal(&self) -> &Journal {
        self.ahead.as_ref().unwrap_or(&self.journal)
    }

    pub fn frontier(&self) -> Frontier {
        Frontier { iterations: self.furthest_journal().iteration(), digest: self.furthest_journal().digest }
    }

    pub fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    /// What the coming iteration will run with.
    pub fn config(&self) -> &Config {
        self.schedule.config_of(self.iteration() + 1)
    }

    /// Runs a slow coming iteration on a copy of the solver, so that it can be cut short without harm.
    pub fn prepare(&mut self, interrupt: &Interrupt) {
        if self.prepared.is_none() && self.is_slow() && !interrupt.has_fired() {
            let mut solver = self.coming_solver();
            solver.set_interrupt(interrupt.clone());
            let iteration = solver.step();
            solver.set_interrupt(Interrupt::default());
            self.prepared = (!interrupt.has_fired()).then_some((iteration, solver));
        }
    }

    fn is_slow(&self) -> bool {
        self.config().method().is_slow(self.instance.shape())
    }

    pub fn step(&mut self) -> (Iteration, Gauges) {
        if let Some(change) = self.schedule.describe_change(self.iteration(), self.instance.size()) {
            self.journal.note_change(change);
            self.stride = stride(self.config(), self.instance.shape());
            self.solver = self.coming_solver();
        }
        let iteration = match self.prepared.take() {
            Some((iteration, solver)) => {
                self.solver = solver;
                iteration
            }
            None => self.solver.step(),
        };
        let gauges = self.solver.gauges().expect("ants have pheromone");
        if iteration.improved {
            self.journal.best_solution = self.solver.best().into();
        }
        let finished_bucket = self.journal.note(iteration, gauges);
        // The history already has the iterations that are run again after a rewind.
        if self.ahead.is_some() {
            self.ahead.take_if(|ahead| ahead.iteration() == iteration.number);
        } else if let Some(bucket) = finished_bucket {
            self.history.push(bucket);
        }
        if iteration.number.is_multiple_of(self.stride) && self.checkpoints.wants(iteration.number) {
            self.checkpoints.keep(self.savepoint());
        }
        (iteration, gauges)
    }

    fn savepoint(&self) -> Arc<Savepoint> {
        Savepoint { solver: self.solver.checkpoint(), journal: self.journal.clone() }.into()
    }

    /// Whether the coming iteration begins with fresh pheromone, because of a change.
    fn starts_afresh(&self) -> bool {
        let (now, last) = (self.iteration(), self.schedule.config_of(self.iteration()).algorithm);
        self.schedule
            .change_after(now)
            .is_some_and(|next| now == 0 || !last.shares_pheromone_with(next.algorithm))
    }

    /// A copy of the solver, with the settings of the coming iteration.
    fn coming_solver(&self) -> Box<dyn Watchable> {
        if self.starts_afresh() {
            let handover =
                if self.iteration() == 0 { Handover::fresh(self.seed) } else { self.solver.hand_over() };
            return self.config().start(&self.instance, handover);
        }
        let mut solver = self.solver.clone();
        solver.configure(self.config().method());
        solver
    }

    /// Jumps as near to `target` as a checkpoint allows, without passing it. Steps do the rest.
    pub fn approach(&mut self, target: u64) {
        let savepoint = self.checkpoints.latest_up_to(target);
        let saved_at = savepoint.as_ref().map_or(0, |savepoint| savepoint.journal.iteration());
        // The solver may be nearer than that already.
        if (saved_at..=target).contains(&self.iteration()) {
            return;
        }
        let furthest = self.furthest_journal().clone();
        self.prepared = None;
        (self.solver, self.journal) = restored(savepoint, &self.instance, self.seed, &self.schedule);
        self.ahead = (furthest.iteration() > self.iteration()).then_some(furthest);
        self.stride = stride(self.schedule.config_of(self.iteration()), self.instance.shape());
    }

    /// Changes the settings from the next iteration on. In the past, that starts a new future.
    pub fn change(&mut self, config: Config) {
        if config == *self.config() {
            return;
        }
        let now = self.iteration();
        if let Some(ahead) = self.ahead.take() {
            self.ghost = Some(self.best_costs_until(&ahead).into());
            self.history.truncate(now);
            self.checkpoints.forget_after(now);
        }
        self.schedule.change(now, config);
        self.prepared = None;
    }

    /// The best costs from now to the end of the future that `ahead` tells of.
    fn best_costs_until(&self, ahead: &Journal) -> Ghost {
        let (now, end) = (self.iteration(), ahead.iteration());
        let series = self.history.as_of(end, ahead.unfinished);
        let later = series
            .spans()
            .filter(|&(_, last, _)| last > now)
            .map(|(_, last, bucket)| (last, bucket.best_cost));
        let fork = self.journal.tally.best_cost().map(|cost| (now, cost));
        let mut steps: Vec<_> = fork.into_iter().chain(later).collect();
        steps.dedup_by_key(|&mut (_, cost)| cost);
        steps.push((end, ahead.tally.last.best_cost));
        Ghost { steps }
    }

    pub fn at_rest(&self) -> TrackAtRest {
        let mut savepoints = self.checkpoints.few();
        if self.iteration() > 0 {
            let latest = self.checkpoints.latest_up_to(self.iteration());
            let present = latest.filter(|latest| latest.journal.iteration() == self.iteration());
            savepoints.push(present.unwrap_or_else(|| self.savepoint()));
        }
        TrackAtRest {
            schedule: self.schedule.clone(),
            history: self.history.clone(),
            furthest: self.furthest_journal().clone(),
            ghost: self.ghost.clone(),
            savepoints,
        }
    }

    /// The coming iteration, decision by decision, from a copy of the real solver. `None` if it was cut short.
    pub fn narrate(&self, interrupt: &Interrupt) -> Option<Arc<dyn Narration>> {
        let mut solver = self.coming_solver();
        if self.is_slow() {
            solver.set_interrupt(interrupt.clone());
        }
        let narration = solver.narrate(&self.instance);
        (!interrupt.has_fired()).then(|| narration.into())
    }

    /// What the run has come to at its furthest.
    pub fn result(&self, recipe: &Recipe) -> RunResult {
        let Journal { tally, best_solution, .. } = self.furthest_journal();
        // A change that no iteration has run with is not part of the result.
        let config = self.schedule.config_of(tally.last.number.max(1)).clone();
        RunResult {
            recipe: recipe.clone(),
            seed: self.seed,
            config,
            had_changes: self.schedule.stretches(tally.last.number.saturating_sub(1)).nth(1).is_some(),
            tally: *tally,
            best_solution: best_solution.clone(),
        }
    }

    /// The run as it stands, or at a moment `inside` the coming iteration.
    pub fn side(&self, recipe: &Recipe, inside: Option<Moment>) -> Side {
        let (now, config) = (self.iteration(), self.config().clone());
        let mut journal = self.journal.clone();
        let mut whole_run = self.history.as_of(now, journal.unfinished);
        // A change shows at once, though no iteration has run with it yet.
        if let Some(change) = self.schedule.describe_change(now, self.instance.size()) {
            journal.note_change(change);
        }
        let Moment { pheromone, scene, gauges, commentary, so_far } = match inside {
            Some(moment) => moment,
            None if self.starts_afresh() => self.coming_solver().moment(&self.instance),
            None => self.solver.moment(&self.instance),
        };
        // A reset inside an iteration shows at once too, or the charts would contradict the heatmap.
        if let Some(iteration) = so_far {
            journal.note(iteration, gauges);
            whole_run.extend(journal.latest());
        }
        let tally = journal.tally;
        Side {
            current_cost: (tally.last.number > 0).then_some(tally.last.current_cost),
            iteration_best_cost: tally.best_cost(),
            r: gauges.r(),
            resets: Resets { stagnation: tally.stagnation_resets, improvement: tally.improvements },
            pheromone,
            scene,
            gauges,
            commentary,
            config,
            last_algorithm: self.schedule.config_of(now).algorithm,
            journal,
            completed: self.journal.tally,
            whole_run,
            ghost: self.ghost.clone(),
            result: self.result(recipe),
            schedule: self.schedule.clone(),
            frontier: self.frontier(),
        }
    }
}

/// The solver and the journal at a checkpoint, or without one at the start of the run.
fn restored(
    savepoint: Option<Arc<Savepoint>>,
    instance: &Instance,
    seed: u64,
    schedule: &Schedule,
) -> (Box<dyn Watchable>, Journal) {
    match savepoint {
        Some(savepoint) => (savepoint.solver.restore(instance), savepoint.journal.clone()),
        None => (schedule.first.start(instance, Handover::fresh(seed)), Journal::default()),
    }
}
