//! A session in the small form in which undo keeps it: without its solvers, and without a drawn map's matrix.

use super::inside::{Entrance, Inside};
use super::track::{Track, TrackAtRest};
use super::{DecisionNumber, Session};
use crate::problem::Recipe;

pub struct SetAside {
    pub recipe: Recipe,
    seed: u64,
    tracks: Vec<TrackAtRest>,
    focus: usize,
    pub completed: u64,
    pub latest: u64,
    inside: Option<DecisionNumber>,
}

impl SetAside {
    pub fn of(session: &Session) -> Self {
        Self {
            recipe: session.recipe().clone(),
            seed: session.seed(),
            tracks: session.tracks.iter().map(Track::at_rest).collect(),
            focus: session.focus,
            completed: session.completed(),
            latest: session.latest(),
            inside: session.inside.as_ref().map(Inside::place),
        }
    }

    /// Without its checkpoints, the way back to where it was is a long move.
    pub fn put_in_place_of(self, session: &mut Session) {
        let Self { recipe, seed, tracks, focus, completed, inside, .. } = self;
        session.replace_tracks(recipe, seed, tracks, |track, instance| {
            Track::woken(track, instance, seed, completed)
        });
        session.focus = focus;
        session.seek(completed, inside.map(Entrance::At));
    }

    pub fn checkpoint_bytes(&self) -> usize {
        self.tracks.iter().flat_map(|track| &track.savepoints).map(|savepoint| savepoint.bytes()).sum()
    }

    pub fn drop_checkpoints(&mut self) {
        self.tracks.iter_mut().for_each(|track| track.savepoints.clear());
    }
}
