//! One or two runs in lockstep, and the user's place in them. There are no threads or clocks here.

use std::sync::Arc;

use super::inside::{Entrance, Inside};
use super::track::Track;
use super::{Adjustment, Move, RunResult, Schedule, Side};
use crate::problem::{Instance, Recipe};
use crate::search::{Config, Interrupt, Milestone, Narration, Tally};

/// Where a move is heading. It may take many iterations, so [`Session::work`] does it in parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Iteration {
        from: u64,
        reached: u64,
        target: u64,
    },
    NextReset,
    /// A second run is catching up. It is shown only once it has.
    Rival {
        reached: u64,
        target: u64,
    },
}

#[derive(Clone)]
pub struct Session {
    recipe: Recipe,
    instance: Instance,
    seed: u64,
    pub(super) tracks: Vec<Track>,
    pub(super) focus: usize,
    /// A place in the iteration after the last complete one.
    pub(super) inside: Option<Inside>,
    pending_move: Option<PendingMove>,
    /// While it has fired, no iteration is made.
    pub(super) interrupt: Interrupt,
}

/// A move under way.
#[derive(Clone)]
enum PendingMove {
    Seek {
        from: u64,
        target: u64,
        /// On arriving, enter the next iteration.
        then_enter: Option<Entrance>,
        /// The sides when they were last at one iteration. That is shown until they are again.
        last_together: Option<Vec<Side>>,
    },
    NextReset,
    Rival(Box<Track>),
}

impl Session {
    pub fn new(instance: Instance, seed: u64, config: Config) -> Self {
        let track = Track::new(&instance, seed, Schedule::new(config));
        Self::of_tracks(instance, seed, vec![track])
    }

    pub(super) fn of_tracks(instance: Instance, seed: u64, tracks: Vec<Track>) -> Self {
        Self {
            recipe: Recipe::of(instance.clone()),
            instance,
            seed,
            tracks,
            focus: 0,
            inside: None,
            pending_move: None,
            interrupt: Interrupt::default(),
        }
    }

    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    pub fn recipe(&self) -> &Recipe {
        &self.recipe
    }

    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// How many iterations are complete, on every side.
    pub fn completed(&self) -> u64 {
        self.tracks.iter().map(Track::iteration).min().unwrap_or(0)
    }

    /// The furthest that any side has got.
    pub fn latest(&self) -> u64 {
        self.tracks.iter().map(|track| track.frontier().iterations).max().unwrap_or(0)
    }

    /// The totals of the side in focus.
    pub fn tally(&self) -> &Tally {
        &self.tracks[self.focus].journal().tally
    }

    /// The settings of the side in focus, for the coming iteration.
    pub fn config(&self) -> &Config {
        self.tracks[self.focus].config()
    }

    pub fn is_comparing(&self) -> bool {
        self.tracks.len() > 1
    }

    /// How many iterations to run between two looks at the commands.
    pub(super) fn batch_length(&self) -> u64 {
        let rival = match &self.pending_move {
            Some(PendingMove::Rival(rival)) => Some(&**rival),
            _ => None,
        };
        let methods = self.tracks.iter().chain(rival).map(|track| track.config().method());
        methods.map(|method| method.batch_length(self.instance.shape())).min().unwrap_or(1)
    }

    pub fn goal(&self) -> Option<Goal> {
        Some(match self.pending_move.as_ref()? {
            &PendingMove::Seek { from, target, .. } => {
                Goal::Iteration { from, reached: self.completed(), target }
            }
            PendingMove::NextReset => Goal::NextReset,
            PendingMove::Rival(rival) => Goal::Rival { reached: rival.iteration(), target: self.completed() },
        })
    }

    /// Runs one iteration on each side, and says whether any of them reset.
    pub fn advance(&mut self) -> bool {
        self.inside = None;
        if !prepare_all(self.tracks.iter_mut(), &self.interrupt) {
            return false;
        }
        let mut has_reset = false;
        for track in &mut self.tracks {
            let (iteration, _) = track.step();
            has_reset |= iteration.stagnated || iteration.improved;
        }
        has_reset
    }

    pub fn finish_iteration(&mut self) {
        if self.inside.is_some() {
            self.advance();
        }
    }

    /// Starts a move. A short one ends at once; a long one gets a [`Self::goal`], and [`Self::work`] finishes it.
    pub fn begin(&mut self, movement: Move) {
        let shown = self.completed() + u64::from(self.inside.is_some());
        match movement {
            Move::NextIteration => _ = self.advance(),
            Move::PreviousIteration => self.seek(shown.saturating_sub(1), None),
            Move::Next(stop) => self.forward_inside(stop),
            Move::Previous(stop) => self.back_inside(stop),
            Move::NextReset => self.pending_move = Some(PendingMove::NextReset),
            Move::PreviousReset => {
                let resets = self.tracks.iter().map(|track| track.journal().reset_before(shown));
                self.seek(resets.max().unwrap_or(0), None);
            }
            Move::To(iteration) => self.seek(iteration, None),
            Move::Latest => self.seek(self.latest(), None),
        }
    }

    /// Makes a whole move, however long it takes.
    pub fn go(&mut self, movement: Move) {
        self.begin(movement);
        self.work(u64::MAX);
    }

    /// Runs up to so many iterations towards the goal.
    pub fn work(&mut self, iterations: u64) {
        for _ in 0..iterations {
            let last = self.completed();
            match &mut self.pending_move {
                _ if self.interrupt.has_fired() => return,
                None => return,
                Some(PendingMove::NextReset) => {
                    if self.advance() {
                        self.pending_move = None;
                    }
                }
                Some(PendingMove::Seek { .. }) => {
                    let is_behind = |track: &&mut Track| track.iteration() == last;
                    if prepare_all(self.tracks.iter_mut().filter(is_behind), &self.interrupt) {
                        for track in self.tracks.iter_mut().filter(is_behind) {
                            track.step();
                        }
                    }
                }
                Some(PendingMove::Rival(rival)) => {
                    if prepare_all([&mut **rival], &self.interrupt) {
                        rival.step();
                    }
                }
            }
            self.arrive_if_there();
        }
    }

    /// Gives up the goal. If two sides are at different iterations, the new goal is that they meet.
    pub fn cancel(&mut self) {
        match self.pending_move {
            Some(PendingMove::Seek { .. }) => self.seek(self.completed(), None),
            _ => self.pending_move = None,
        }
    }

    pub(super) fn seek(&mut self, target: u64, then_enter: Option<Entrance>) {
        self.inside = None;
        let last_together = self.is_comparing().then(|| self.sides());
        self.tracks.iter_mut().for_each(|track| track.approach(target));
        self.pending_move =
            Some(PendingMove::Seek { from: self.completed(), target, then_enter, last_together });
        self.arrive_if_there();
    }

    fn arrive_if_there(&mut self) {
        let now = self.completed();
        let arrived = self.pending_move.take_if(|pending_move| match pending_move {
            PendingMove::Seek { target, .. } => *target == now,
            PendingMove::NextReset => false,
            PendingMove::Rival(rival) => rival.iteration() == now,
        });
        match arrived {
            Some(PendingMove::Seek { then_enter: Some(entrance), .. }) => {
                self.inside = self.narrate().and_then(|narration| Inside::entered(narration, entrance));
            }
            Some(PendingMove::Rival(rival)) => {
                self.inside = None;
                self.tracks.push(*rival);
            }
            _ => {}
        }
    }

    fn narrate(&self) -> Option<Arc<dyn Narration>> {
        self.tracks[self.focus].narrate(&self.interrupt)
    }

    fn forward_inside(&mut self, stop: Milestone) {
        self.inside = match self.inside.take() {
            Some(inside) => inside.next(stop),
            None => self.narrate().and_then(|narration| Inside::first(narration, stop)),
        };
        if self.inside.is_none() {
            self.advance();
        }
    }

    fn back_inside(&mut self, stop: Milestone) {
        if let Some(inside) = self.inside.take() {
            self.inside = inside.previous(stop);
        } else if let Some(previous) = self.completed().checked_sub(1) {
            self.seek(previous, Some(Entrance::Last(stop)));
        }
    }

    /// A change cannot apply to an iteration under way, so that one is finished first.
    pub fn adjust(&mut self, adjustment: Adjustment) {
        self.finish_iteration();
        let config = adjustment.applied_to(self.config(), self.instance.size());
        self.tracks[self.focus].change(config);
    }

    /// Adds a rival that runs the algorithm's partner, or keeps only the side in focus.
    pub fn toggle_compare(&mut self) {
        if self.is_comparing() {
            self.tracks.remove(1 - self.focus);
            self.focus = 0;
            return;
        }
        let mut rival = self.config().switched_to(self.config().algorithm.partner);
        // The rival takes over what the run started with, but not what the arrow keys did since.
        for by_arrows in [self.config().algorithm, rival.algorithm].map(|algorithm| algorithm.by_arrows.name)
        {
            rival.choices.remove(by_arrows);
            rival.choices.extend(self.tracks[0].schedule().first.choices.get_key_value(by_arrows));
        }
        self.compare_with(rival);
    }

    /// Starts a second run from the same seed, in place of any other.
    pub fn compare_with(&mut self, rival: Config) {
        if self.is_comparing() {
            self.toggle_compare();
        }
        self.pending_move =
            Some(PendingMove::Rival(Track::new(&self.instance, self.seed, Schedule::new(rival)).into()));
        self.arrive_if_there();
    }

    pub fn focus_other_side(&mut self) {
        if self.is_comparing() {
            self.focus = 1 - self.focus;
            if self.inside.take().is_some() {
                self.forward_inside(Milestone::Decision);
            }
        }
    }

    /// A new start, in which each side keeps the settings that it has now, as far as they fit the problem.
    pub(super) fn restart(&mut self, recipe: Recipe, seed: u64) {
        let configs = self.tracks.iter().map(|track| track.config().clone()).collect();
        self.replace_tracks(recipe, seed, configs, |config: Config, instance| {
            Track::new(instance, seed, Schedule::new(config.moved_to(instance.problem())))
        });
    }

    /// Makes a track of each of `sides`. The old ones go first, since a solver can take over 100 MB.
    pub(super) fn replace_tracks<T>(
        &mut self,
        recipe: Recipe,
        seed: u64,
        sides: Vec<T>,
        track_of: impl Fn(T, &Instance) -> Track,
    ) {
        (self.tracks, self.inside, self.pending_move) = (Vec::new(), None, None);
        if recipe != self.recipe {
            self.instance = recipe.instance();
        }
        (self.recipe, self.seed) = (recipe, seed);
        self.tracks = sides.into_iter().map(|side| track_of(side, &self.instance)).collect();
    }

    pub(super) fn results(&self) -> impl Iterator<Item = RunResult> {
        self.tracks.iter().map(|track| track.result(&self.recipe))
    }

    pub(super) fn sides(&self) -> Vec<Side> {
        let are_together = self.tracks.iter().all(|track| track.iteration() == self.completed());
        if let Some(PendingMove::Seek { last_together: Some(sides), .. }) = &self.pending_move
            && !are_together
        {
            return sides.clone();
        }
        let inside = |index| self.inside.as_ref().filter(|_| index == self.focus).map(Inside::moment);
        self.tracks.iter().enumerate().map(|(index, track)| track.side(&self.recipe, inside(index))).collect()
    }
}

/// Whether all of them are ready to step. If one was cut short none may, so that they stay together.
fn prepare_all<'a>(tracks: impl IntoIterator<Item = &'a mut Track>, interrupt: &Interrupt) -> bool {
    for track in tracks {
        track.prepare(interrupt);
    }
    !interrupt.has_fired()
}
