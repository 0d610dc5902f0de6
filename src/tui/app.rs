//! The visualizer as a state machine: inputs and snapshots go in, and effects and frames come out.
//!
//! It has no clock. Its host tells it `now`, the time since the start.

use std::time::Duration;

use anyhow::Result;
use ratatui::buffer::Buffer;
use ratatui::layout::Position;

use super::export::{Export, SavedFile};
use super::keys::{Action, Key};
use super::look::{Appearance, Theme};
use super::state::{Geometry, Notice, Screen, Ui};
use super::update::Wish;
use super::views;
use crate::lesson::Lesson;
use crate::live::{COMMANDS_WAITING, Command, Pace, Playback, Player, Session, Snapshot};
use crate::problem::Recipe;
use crate::search::{Random, SHORT_SEEDS};
use crate::study::many_runs::{Answer, Survey};

/// A key that the solver has not answered within this time is acknowledged by the screen.
const ANSWER_WITHIN: Duration = Duration::from_millis(150);

/// At this pace or a slower one, the ants walk their tours on the map, in so many frames a second.
const WALKING_PACE: Pace = Pace::per_second(1);
const WALKING_FRAMES: u32 = 30;

pub enum Opening {
    Run { session: Box<Session>, playback: Playback, notice: Option<String> },
    Lesson(Lesson),
}

#[derive(Clone, Copy)]
pub enum Input {
    Key(Key),
    Click(Position),
}

/// What the host must do.
pub enum Effect {
    /// Pass this on to the [`Player`].
    Tell(Command),
    /// Give up any runs in the background, and start these. Their answers go to [`App::take_answer`].
    Survey(Option<Survey>),
    /// Write these files, and answer with [`App::report_written`], or else [`App::report`] the error.
    Write(Result<Export>),
    /// Bring the file that records the run up to date, and report how it went.
    Record,
    Suspend,
    Quit,
}

pub struct App {
    pub(super) ui: Ui,
    pub(super) theme: Theme,
    pub(super) geometry: Geometry,
    snapshot: Snapshot,
    /// Whether the host keeps the user's runs in a file all along.
    pub is_recorded: bool,
    new_seeds: Random,
    commands_sent: u64,
    /// These wait for the keys that were typed ahead of them.
    to_write: Vec<SavedFile>,
    /// A wish that must not overtake those files, and all that came after it.
    held_back: Vec<Wish>,
    /// The number of the last command that edits the map.
    last_edit: u64,
    saved_maps: Vec<Recipe>,
    /// Whether the last key was to quit, and got a warning.
    is_warned: bool,
    /// While the solver has commands to handle: when the screen should say so.
    answer_due: Option<Duration>,
    /// When the present iteration came on screen.
    iteration_shown: Duration,
}

impl App {
    /// The screen, and the solver for the host to run. The user's new seeds follow from `chance`.
    pub fn open(opening: Opening, appearance: Appearance, chance: u64) -> (Self, Player) {
        let (ui, player) = match opening {
            Opening::Run { session, playback, notice } => {
                (Ui { notice: notice.map(Notice::Done), ..Ui::default() }, Player::new(*session, playback))
            }
            Opening::Lesson(lesson) => {
                let (session, playback) = lesson.pages[0].staged();
                (Ui::reading(lesson), Player::in_lesson(session, playback))
            }
        };
        let app = Self {
            ui,
            theme: Theme(appearance),
            geometry: Geometry::default(),
            snapshot: player.snapshot(),
            is_recorded: false,
            new_seeds: Random::new(chance),
            commands_sent: 0,
            to_write: Vec::new(),
            held_back: Vec::new(),
            last_edit: 0,
            saved_maps: Vec::new(),
            is_warned: false,
            answer_due: None,
            iteration_shown: Duration::ZERO,
        };
        (app, player)
    }

    pub fn snapshot(&self) -> &Snapshot {
        &self.snapshot
    }

    pub fn handle(&mut self, input: Input, now: Duration) -> Vec<Effect> {
        let wish = match input {
            Input::Key(key) => self.ui.press(key, &self.snapshot, &self.geometry),
            Input::Click(position) => self.ui.click(position, &self.snapshot, &self.geometry),
        };
        self.is_warned &= wish.is_some();
        let mut effects = Vec::from_iter(wish.and_then(|wish| self.grant(wish, now)));
        effects.extend(self.follow_up(now));
        effects
    }

    pub fn take_in(&mut self, snapshot: Snapshot, now: Duration) -> Vec<Effect> {
        if snapshot.iteration() != self.snapshot.iteration() {
            self.iteration_shown = now;
        }
        self.snapshot = snapshot;
        if self.unanswered() == 0 && self.held_back.is_empty() {
            self.ui.catch_up_with(&self.snapshot);
            self.answer_due = None;
        }
        self.follow_up(now)
    }

    pub fn take_answer(&mut self, answer: Answer) {
        self.ui.many_runs = Some(answer);
    }

    /// The files of `export` are written, and have got these names.
    pub fn report_written(&mut self, export: Export, names: &[String]) {
        self.report(Ok(export.kind.announcement(names)));
        self.saved_maps.extend(export.drawn_map);
    }

    /// Tells the user what the host has done, or why it could not.
    pub fn report(&mut self, outcome: Result<String>) {
        self.ui.notice =
            Some(outcome.map_or_else(|error| Notice::Failed(format!("{error:#}")), Notice::Done));
    }

    pub fn draw(&mut self, buffer: &mut Buffer, now: Duration) {
        self.ui.is_waiting = self.answer_due.is_some_and(|due| due <= now);
        self.ui.walk = self.walk(now);
        self.ui.prepare_for(&self.snapshot.instance);
        let screen = Screen { snapshot: &self.snapshot, ui: &self.ui, theme: self.theme };
        self.geometry = views::draw_frame(screen, buffer);
    }

    /// When the frame will change by time alone.
    pub fn next_wake(&self, now: Duration) -> Option<Duration> {
        let next_step = self.walk(now).map(|_| now + Duration::from_secs(1) / WALKING_FRAMES);
        self.answer_due.filter(|&due| due > now).into_iter().chain(next_step).min()
    }

    /// Takes the solver's `last` snapshot, and returns the writing that was still waiting.
    pub fn close(&mut self, last: Option<Snapshot>) -> Vec<Effect> {
        if let Some(last) = last {
            self.snapshot = last;
        }
        self.write(|_| true)
    }

    fn grant(&mut self, wish: Wish, now: Duration) -> Option<Effect> {
        // Quitting waits too if a map is at stake, since the writing may fail.
        let risks_a_map = matches!(wish, Wish::Quit) && self.warning_of_unsaved_map().is_some();
        if !self.held_back.is_empty()
            || (!self.to_write.is_empty() && (wish.replaces_the_run() || risks_a_map))
        {
            self.held_back.push(wish);
            // Any long move ends here, so that the writing can be done.
            return if self.held_back.len() == 1 { self.tell(Command::Cancel, now) } else { None };
        }
        self.is_warned &= matches!(wish, Wish::Quit);
        match wish {
            Wish::Tell(command) => self.tell(command, now),
            Wish::NewSeed => {
                let seed = self.new_seeds.below(SHORT_SEEDS);
                self.tell(Command::Restart { seed: Some(seed) }, now)
            }
            Wish::Write(file) => {
                self.to_write.push(file);
                None
            }
            Wish::Suspend => Some(Effect::Suspend),
            Wish::Quit => match self.warning_of_unsaved_map().filter(|_| !self.is_warned) {
                Some(warning) => {
                    (self.ui.notice, self.is_warned) = (Some(Notice::Warning(warning)), true);
                    None
                }
                None => Some(Effect::Quit),
            },
        }
    }

    fn warning_of_unsaved_map(&self) -> Option<String> {
        let is_unsaved = |map: &Recipe| map.is_drawn() && !self.saved_maps.contains(map);
        let is_being_edited = self.last_edit > self.snapshot.commands_handled;
        let [save, undo, quit] = [Action::SaveMap, Action::Undo, Action::Quit].map(Action::key_name);
        if self.is_recorded {
            None
        } else if is_being_edited || is_unsaved(&self.snapshot.recipe) {
            Some(format!("The map that you drew is not saved. {save} saves it; {quit} again quits."))
        } else {
            let warning =
                format!("A map that you drew is not saved. {undo} leads back to it; {quit} again quits.");
            self.snapshot.earlier_maps.iter().any(is_unsaved).then_some(warning)
        }
    }

    /// If hundreds of commands are waiting already, this one is dropped.
    pub(super) fn tell(&mut self, command: Command, now: Duration) -> Option<Effect> {
        if self.unanswered() >= COMMANDS_WAITING as u64 {
            return None;
        }
        self.commands_sent += 1;
        if matches!(command, Command::Edit { .. }) {
            self.last_edit = self.commands_sent;
        }
        self.answer_due.get_or_insert(now + ANSWER_WITHIN);
        Some(Effect::Tell(command))
    }

    /// How many commands had not reached the solver when it took the snapshot.
    fn unanswered(&self) -> u64 {
        self.commands_sent - self.snapshot.commands_handled
    }

    /// What has become due, now that the screen or the run has changed. The host asks again after any effects.
    pub fn follow_up(&mut self, now: Duration) -> Vec<Effect> {
        let (is_answered, has_arrived) = (self.unanswered() == 0, self.snapshot.goal.is_none());
        // A map is the same wherever a long move ends.
        let mut effects = self.write(|file| is_answered && (has_arrived || file == SavedFile::Map));
        // What was held back waits until the host has said how the writing went.
        if self.to_write.is_empty() && effects.is_empty() {
            for wish in std::mem::take(&mut self.held_back) {
                effects.extend(self.grant(wish, now));
            }
        }
        let question = self.ui.question(&self.snapshot);
        if question.as_ref() != self.ui.many_runs.as_ref().map(|answer| &answer.question) {
            let survey = question.map(Survey::new);
            self.ui.many_runs = survey.as_ref().map(Survey::answer);
            effects.push(Effect::Survey(survey));
        }
        effects
    }

    fn write(&mut self, is_due: impl Fn(SavedFile) -> bool) -> Vec<Effect> {
        let write = |file| match file {
            SavedFile::Recording if self.is_recorded && self.snapshot.is_users_own() => Effect::Record,
            _ => Effect::Write(Export::of(file, &self.snapshot, &mut self.ui)),
        };
        self.to_write.extract_if(.., |file| is_due(*file)).map(write).collect()
    }

    /// How far the ants have walked, if they do. It is only drawing: the solver knows nothing of it.
    fn walk(&self, now: Duration) -> Option<f64> {
        let Playback { paused, pace, .. } = self.snapshot.playback;
        let is_walking = !paused && pace <= WALKING_PACE && !self.geometry.maps.is_empty();
        is_walking.then(|| (now - self.iteration_shown).div_duration_f64(pace.period()).min(1.0))
    }
}
