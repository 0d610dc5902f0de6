//! One or two runs in lockstep, and the user's place in them. There are no threads or clocks here.

use std::sync::Arc;

use super::narration::Stop;
use super::track::Track;
use super::{Adjustment, Inside, Move, Playback, Schedule, Snapshot};
use crate::qap::Instance;
use crate::search::{Settings, Tally};

/// Where a move is heading. It may take many iterations, so [`Session::work`] does it in parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Iteration { from: u64, target: u64 },
    NextReset,
}

#[derive(Clone)]
pub struct Session {
    instance: Instance,
    seed: u64,
    tracks: Vec<Track>,
    focus: usize,
    /// A place in the iteration after the last complete one.
    inside: Option<Inside>,
    goal: Option<Goal>,
    /// On reaching the goal, enter the next iteration from its end.
    then_enter: Option<Stop>,
}

impl Session {
    pub fn new(instance: Instance, seed: u64, settings: Settings) -> Self {
        let track = Track::new(&instance, seed, Schedule::new(settings));
        Self::of_tracks(instance, seed, vec![track])
    }

    pub(super) fn of_tracks(instance: Instance, seed: u64, tracks: Vec<Track>) -> Self {
        Self { instance, seed, tracks, focus: 0, inside: None, goal: None, then_enter: None }
    }

    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// How many iterations are complete, on every side.
    pub fn completed(&self) -> u64 {
        self.tracks.iter().map(Track::iteration).min().unwrap_or(0)
    }

    /// The totals of the side in focus.
    pub fn tally(&self) -> &Tally {
        &self.tracks[self.focus].journal().tally
    }

    pub fn goal(&self) -> Option<Goal> {
        self.goal
    }

    /// Runs one iteration on each side, and says whether any of them reset.
    pub fn advance(&mut self) -> bool {
        self.inside = None;
        let iterations = self.tracks.iter_mut().map(Track::step);
        iterations.fold(false, |reset, iteration| reset | iteration.stagnated | iteration.improved)
    }

    /// Sets out on a move. If [`Self::goal`] then has a value, [`Self::work`] finishes it.
    pub fn begin(&mut self, movement: Move) {
        let shown = self.completed() + u64::from(self.inside.is_some());
        match movement {
            Move::NextIteration => _ = self.advance(),
            Move::PreviousIteration => self.seek(shown.saturating_sub(1)),
            Move::NextDecision => self.forward_inside(Stop::EachDecision),
            Move::NextPhase => self.forward_inside(Stop::EachPhase),
            Move::PreviousDecision => self.back_inside(Stop::EachDecision),
            Move::PreviousPhase => self.back_inside(Stop::EachPhase),
            Move::NextReset => self.goal = Some(Goal::NextReset),
            Move::PreviousReset => {
                self.seek(
                    self.tracks.iter().map(|track| track.journal().reset_before(shown)).max().unwrap_or(0),
                );
            }
            Move::To(iteration) => self.seek(iteration),
            Move::Latest => {
                self.seek(self.tracks.iter().map(|track| track.frontier().iterations).min().unwrap_or(0))
            }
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
            match self.goal {
                None => return,
                Some(Goal::NextReset) => self.goal = (!self.advance()).then_some(Goal::NextReset),
                Some(Goal::Iteration { target, .. }) => {
                    let last = self.completed();
                    let behind = self.tracks.iter_mut().filter(|track| track.iteration() == last);
                    behind.for_each(|track| _ = track.step());
                    self.arrive_if_at(target);
                }
            }
        }
    }

    /// Gives up the goal. Sides that are not level get a new one: to meet.
    pub fn cancel(&mut self) {
        if self.goal.is_some() {
            self.then_enter = None;
            self.seek(self.completed());
        }
    }

    fn seek(&mut self, target: u64) {
        self.inside = None;
        self.tracks.iter_mut().for_each(|track| track.approach(target));
        self.goal = Some(Goal::Iteration { from: self.completed(), target });
        self.arrive_if_at(target);
    }

    fn arrive_if_at(&mut self, target: u64) {
        if self.completed() == target {
            self.goal = None;
            let narrate = || Arc::new(self.tracks[self.focus].narrate());
            self.inside = self.then_enter.take().and_then(|stop| Inside::last(narrate(), None, stop));
        }
    }

    fn forward_inside(&mut self, stop: Stop) {
        let enter = || (Arc::new(self.tracks[self.focus].narrate()), None);
        let (narration, index) = self.inside.take().map_or_else(enter, Inside::into_parts);
        self.inside = Inside::first(narration, index, stop);
        if self.inside.is_none() {
            self.advance();
        }
    }

    fn back_inside(&mut self, stop: Stop) {
        if let Some((narration, index)) = self.inside.take().map(Inside::into_parts) {
            self.inside = Inside::last(narration, index, stop);
        } else if let Some(previous) = self.completed().checked_sub(1) {
            self.then_enter = Some(stop);
            self.seek(previous);
        }
    }

    /// A change cannot apply to an iteration under way, so that one is finished first.
    pub fn adjust(&mut self, adjustment: Adjustment) {
        if self.inside.is_some() {
            self.advance();
        }
        let track = &mut self.tracks[self.focus];
        track.change(adjustment.applied_to(track.settings(), self.instance.size()));
    }

    /// Adds a rival that runs the other algorithm from the same seed, or keeps only the side in focus.
    pub fn toggle_compare(&mut self) {
        let now = self.completed();
        if self.tracks.len() == 1 {
            // The user's changes of R belong to the run that they were made in.
            let algorithm = self.tracks[0].settings().algorithm.next();
            let rival = Settings { algorithm, ..self.tracks[0].first_settings() };
            self.tracks.push(Track::new(&self.instance, self.seed, Schedule::new(rival)));
            self.seek(now);
        } else {
            self.tracks.remove(1 - self.focus);
            self.focus = 0;
        }
    }

    pub fn focus_other_side(&mut self) {
        if self.tracks.len() > 1 {
            self.focus = 1 - self.focus;
            if self.inside.take().is_some() {
                self.forward_inside(Stop::EachDecision);
            }
        }
    }

    /// Starts again. Each side keeps the settings that it has now.
    pub fn restart(&mut self, instance: Instance, seed: u64) {
        let tracks = self
            .tracks
            .iter()
            .map(|track| Track::new(&instance, seed, Schedule::new(track.settings())))
            .collect();
        *self = Self { focus: self.focus, ..Self::of_tracks(instance, seed, tracks) };
    }

    pub fn snapshot(&self, playback: Playback) -> Snapshot {
        let mut sides: Vec<_> = self.tracks.iter().map(Track::side).collect();
        if let Some(inside) = &self.inside {
            sides[self.focus].scene = inside.scene();
        }
        let Self { seed, focus, goal, .. } = *self;
        let (instance, inside) = (self.instance.clone(), self.inside.clone());
        Snapshot { instance, seed, sides, focus, inside, goal, playback, rate: None }
    }
}
