//! What each command does. There are no threads or clocks here, so tests can drive the real thing.

use std::collections::VecDeque;
use std::sync::Arc;

use super::results::BestResults;
use super::undo::UndoStack;
use super::{Adjustment, Command, Goal, Playback, Recording, Session, Snapshot, UndoOutcome, Undoable};
use crate::problem::Recipe;
use crate::problem::tsp::CityEdit;
use crate::search::Interrupt;

pub const COMMANDS_WAITING: usize = 256;
/// Each command displaces one run at most, and the screen sees a snapshot long before so many.
const DISPLACED_KEPT: usize = COMMANDS_WAITING;

pub struct Player {
    session: Session,
    playback: Playback,
    /// Whether it is paused only because of [`Command::Hold`].
    is_held: bool,
    /// Commands that came during a long move, and apply where it ends.
    postponed: VecDeque<Command>,
    /// The run before the changes that were made at this iteration. It goes to `undo` when the run moves on.
    before_changes: Option<Session>,
    undo: UndoStack,
    redo: UndoStack,
    undo_outcome: Option<UndoOutcome>,
    best_results: BestResults,
    displaced: VecDeque<(u64, Arc<Recording>)>,
    owner: Owner,
    commands_handled: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Owner {
    User,
    /// Opening the page again brings its run back up to `reaches`, so undo need not keep that much.
    Lesson {
        reaches: u64,
    },
}

impl Player {
    pub fn new(session: Session, playback: Playback) -> Self {
        Self {
            session,
            playback,
            is_held: false,
            postponed: VecDeque::new(),
            before_changes: None,
            undo: UndoStack::default(),
            redo: UndoStack::default(),
            undo_outcome: None,
            best_results: BestResults::default(),
            displaced: VecDeque::new(),
            owner: Owner::User,
            commands_handled: 0,
        }
    }

    /// Starts on the page of a lesson.
    pub fn in_lesson(session: Session, playback: Playback) -> Self {
        Self { owner: Owner::Lesson { reaches: session.latest() }, ..Self::new(session, playback) }
    }

    /// Lets `interrupt` cut slow iterations short. The next urgent command resets it.
    pub fn set_interrupt(&mut self, interrupt: Interrupt) {
        self.session.interrupt = interrupt;
    }

    pub fn playback(&self) -> Playback {
        self.playback
    }

    /// Whether a long move is under way, which [`Self::work`] carries on.
    pub fn is_busy(&self) -> bool {
        self.session.goal().is_some()
    }

    /// How many iterations make about a millisecond, or else one.
    pub fn batch_length(&self) -> u64 {
        self.session.batch_length()
    }

    pub fn handle(&mut self, command: Command) {
        self.commands_handled += 1;
        self.undo_outcome = None;
        self.carry_out(command);
    }

    fn carry_out(&mut self, command: Command) {
        let (goal, was_cut_short) = (self.session.goal(), self.session.interrupt.has_fired());
        if command.is_urgent() {
            self.session.interrupt.reset();
        }
        match command {
            Command::Faster => self.playback.pace = self.playback.pace.faster(),
            Command::Slower => self.playback.pace = self.playback.pace.slower(),
            Command::Cancel | Command::TogglePause if goal.is_some() || was_cut_short => {
                self.postponed.clear();
                self.session.cancel();
                self.playback.paused = true;
            }

            Command::TogglePause => self.playback.paused = !self.playback.paused,
            Command::Hold => {
                self.is_held = !self.playback.paused;
                self.playback.paused = true;
            }
            Command::Release if self.is_held => {
                self.is_held = false;
                self.playback.paused = false;
            }
            Command::Cancel | Command::Release => {}
            Command::Restart { seed } => self.restart(self.session.recipe().clone(), seed, Undoable::Restart),
            // A double click can come before the screen has caught up, and by then the number is another city's.
            Command::Edit { edit: CityEdit::Remove(_), seen } if seen != *self.session.instance() => {}
            Command::Edit { edit, .. } => {
                // The screen has said why not, if it cannot be done.
                if let Ok(recipe) = self.session.recipe().edited(edit) {
                    self.restart(recipe, None, Undoable::Edit);
                }
            }
            Command::Open(instance) => {
                self.restart(Recipe::of(instance), None, Undoable::Restart);
                self.owner = Owner::User;
            }
            Command::Present(mut session, playback) => {
                self.set_aside_for(session.recipe(), Undoable::Lesson);
                session.interrupt = self.session.interrupt.clone();
                self.owner = Owner::Lesson { reaches: session.latest() };
                (self.session, self.playback) = (*session, playback);
            }
            Command::LeaveLesson => self.owner = Owner::User,
            Command::Undo => {
                self.prepare_to_set_aside();
                let action = self.undo.bring_back(&mut self.session, &mut self.redo);
                self.finish_undo(action.map_or(UndoOutcome::NothingToUndo, UndoOutcome::Undid));
            }
            Command::Redo => {
                self.prepare_to_set_aside();
                let action = self.redo.bring_back(&mut self.session, &mut self.undo);
                self.finish_undo(action.map_or(UndoOutcome::NothingToRedo, UndoOutcome::Redid));
            }
            Command::Adjust(adjustment) if goal == Some(Goal::NextReset) => self.adjust(adjustment),
            _ if goal.is_some() => {
                if self.postponed.len() < COMMANDS_WAITING {
                    self.postponed.push_back(command);
                }
            }
            Command::Adjust(adjustment) => self.adjust(adjustment),
            Command::Move(movement) => {
                self.commit_changes();
                self.playback.paused = true;
                self.session.begin(movement);
            }
            Command::ToggleCompare => {
                self.prepare_to_set_aside();
                if self.session.is_comparing() {
                    let session = &self.session;
                    self.undo.push(session, session.recipe(), Undoable::EndOfComparison, session.latest());
                }
                self.session.toggle_compare();
            }
            Command::FocusOtherSide => {
                self.commit_changes();
                self.session.focus_other_side();
            }
        }
    }

    /// Carries a long move on by so many iterations, and then does what was waiting for it.
    pub fn work(&mut self, iterations: u64) {
        self.commit_changes();
        self.session.work(iterations);
        while !self.is_busy()
            && let Some(command) = self.postponed.pop_front()
        {
            self.carry_out(command);
        }
    }

    /// Runs one iteration of a run that is playing.
    pub fn play(&mut self) {
        self.commit_changes();
        self.session.advance();
        self.playback.paused =
            !self.session.interrupt.has_fired() && self.playback.pause_at == Some(self.session.completed());
    }

    /// Completes the iteration that is being stepped through, so that its result is reported on leaving.
    pub fn finish(&mut self) {
        if !self.is_busy() {
            self.session.finish_iteration();
        }
    }

    /// Changes that cancel out, such as ↑ and then ↓, leave the run as it was, with its future.
    fn adjust(&mut self, adjustment: Adjustment) {
        self.session.finish_iteration();
        let is_first = self.before_changes.is_none();
        if self.session.latest() > self.session.completed() {
            self.note_displaced();
        }
        let before = self.before_changes.take().unwrap_or_else(|| self.session.clone());
        self.session.adjust(adjustment);
        let cancels_out = self.session.config().runs_like(before.config(), self.session.instance().size());
        // Setting a parameter to its present value, or back to its default, is kept if no future is
        // lost by it: the value is the same now, but may differ after a switch of algorithm.
        let is_kept =
            is_first && before.latest() == before.completed() && self.session.config() != before.config();
        if cancels_out && !is_kept {
            self.session = before;
        } else {
            self.before_changes = Some(before);
        }
    }

    /// Makes the changes at this iteration final. One undo takes them all back.
    fn commit_changes(&mut self) {
        if let Some(before) = self.before_changes.take() {
            let future = before.latest() - before.completed();
            self.undo.push(&before, before.recipe(), Undoable::Change, future);
            self.diverge_from_lesson();
        }
    }

    /// The run is no longer the page's own, so turning the page must keep it for undo.
    fn diverge_from_lesson(&mut self) {
        if self.owner != Owner::User {
            self.owner = Owner::Lesson { reaches: 0 };
        }
    }

    /// Keeps the recording of a run that is about to be replaced. The screen may have skipped its last snapshot.
    fn note_displaced(&mut self) {
        if self.owner == Owner::User || self.session.recipe().is_drawn() {
            self.best_results.note(self.session.results());
            let number = self.displaced.back().map_or(0, |&(number, _)| number) + 1;
            if self.displaced.len() == DISPLACED_KEPT {
                self.displaced.pop_front();
            }
            self.displaced.push_back((number, self.session.recording().into()));
        }
    }

    fn prepare_to_set_aside(&mut self) {
        self.commit_changes();
        self.note_displaced();
    }

    fn restart(&mut self, recipe: Recipe, seed: Option<u64>, action: Undoable) {
        self.set_aside_for(&recipe, action);
        self.session.restart(recipe, seed.unwrap_or(self.session.seed()));
        self.playback.pause_at = None;
        self.diverge_from_lesson();
    }

    fn set_aside_for(&mut self, next: &Recipe, action: Undoable) {
        self.prepare_to_set_aside();
        self.postponed.clear();
        // Turning a page loses nothing, unless the student has taken its run further, or drawn on its map.
        let (latest, is_drawn) = (self.session.latest(), self.session.recipe().is_drawn());
        let is_pages_own = matches!(self.owner, Owner::Lesson { reaches } if latest <= reaches) && !is_drawn;
        if !(action == Undoable::Lesson && is_pages_own) {
            self.undo.push(&self.session, next, action, latest);
        }
    }

    fn finish_undo(&mut self, undo_outcome: UndoOutcome) {
        self.undo_outcome = Some(undo_outcome);
        if let UndoOutcome::Undid(action) | UndoOutcome::Redid(action) = undo_outcome {
            self.postponed.clear();
            self.playback = Playback { paused: true, pause_at: None, ..self.playback };
            self.diverge_from_lesson();
            if action == Undoable::Lesson {
                self.owner = Owner::User;
            }
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            in_lesson: self.owner != Owner::User,
            undo_outcome: self.undo_outcome,
            best_results: self.best_results.0.clone(),
            displaced: self.displaced.iter().cloned().collect(),
            earlier_maps: self.undo.drawn_maps(),
            commands_handled: self.commands_handled,
            ..self.session.snapshot(self.playback)
        }
    }
}
