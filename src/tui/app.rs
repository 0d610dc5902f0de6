//! The visualizer as a state machine: inputs and snapshots go in, and effects and frames come out.
//!
//! It has no clock. Its host tells it `now`, the time since the start.

use std::time::Duration;

use anyhow::Result;
use ratatui::buffer::Buffer;
use ratatui::layout::Position;

use super::export::{Export, SavedFile};
use super::keys::Key;
use super::look::{Appearance, Theme};
use super::state::{Geometry, Notice, Screen, Ui};
use super::update::Wish;
use super::views;
use crate::lesson::Lesson;
use crate::live::{COMMANDS_WAITING, Command, Pace, Playback, Player, Session, Snapshot};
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
    /// Write these files, and say how it went with [`App::report`].
    Write(Result<Export>),
    /// Bring the file that records the run up to date, and report likewise.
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
        let mut effects = Vec::from_iter(wish.and_then(|wish| self.grant(wish, now)));
        effects.extend(self.follow_up());
        effects
    }

    pub fn take_in(&mut self, snapshot: Snapshot, now: Duration) -> Vec<Effect> {
        if snapshot.iteration() != self.snapshot.iteration() {
            self.iteration_shown = now;
        }
        self.snapshot = snapshot;
        if self.unanswered() == 0 {
            self.ui.catch_up_with(&self.snapshot);
            self.answer_due = None;
        }
        self.follow_up()
    }

    pub fn take_answer(&mut self, answer: Answer) {
        self.ui.many_runs = Some(answer);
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
        self.write_all()
    }

    fn grant(&mut self, wish: Wish, now: Duration) -> Option<Effect> {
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
            Wish::Quit => Some(Effect::Quit),
        }
    }

    /// If hundreds of commands are waiting already, this one is dropped.
    pub(super) fn tell(&mut self, command: Command, now: Duration) -> Option<Effect> {
        if self.unanswered() >= COMMANDS_WAITING as u64 {
            return None;
        }
        self.commands_sent += 1;
        self.answer_due.get_or_insert(now + ANSWER_WITHIN);
        Some(Effect::Tell(command))
    }

    /// How many commands had not reached the solver when it took the snapshot.
    fn unanswered(&self) -> u64 {
        self.commands_sent - self.snapshot.commands_handled
    }

    /// What has become due, now that the screen or the run has changed.
    fn follow_up(&mut self) -> Vec<Effect> {
        let is_settled = self.unanswered() == 0 && self.snapshot.goal.is_none();
        let mut effects = if is_settled { self.write_all() } else { Vec::new() };
        let question = self.ui.question(&self.snapshot);
        if question.as_ref() != self.ui.many_runs.as_ref().map(|answer| &answer.question) {
            let survey = question.map(Survey::new);
            self.ui.many_runs = survey.as_ref().map(Survey::answer);
            effects.push(Effect::Survey(survey));
        }
        effects
    }

    fn write_all(&mut self) -> Vec<Effect> {
        let write = |file| match file {
            SavedFile::Recording if self.is_recorded && !self.snapshot.in_lesson => Effect::Record,
            _ => Effect::Write(Export::of(file, &self.snapshot, &mut self.ui)),
        };
        self.to_write.drain(..).map(write).collect()
    }

    /// How far the ants have walked, if they do. It is only drawing: the solver knows nothing of it.
    fn walk(&self, now: Duration) -> Option<f64> {
        let Playback { paused, pace, .. } = self.snapshot.playback;
        let is_walking = !paused && pace <= WALKING_PACE && !self.geometry.maps.is_empty();
        is_walking.then(|| (now - self.iteration_shown).div_duration_f64(pace.period()).min(1.0))
    }
}
