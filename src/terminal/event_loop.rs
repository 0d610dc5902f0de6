//! The one loop. It sleeps until a key, a snapshot or a result arrives, and draws only then, or while ants walk.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use crossbeam_channel::{after, at, never, select_biased};

use super::Preferences;
use super::input::{Input, Inputs};
use super::recorder::Recorder;
use super::screen::Terminal;
use super::solver_thread::SolverThread;
use crate::lesson::Lesson;
use crate::live::{Pace, Playback, Player, Session, Snapshot};
use crate::stop;
use crate::study::many_runs::Survey;
use crate::tui::keys::Key;
use crate::tui::look::Theme;
use crate::tui::state::{Geometry, Notice, Screen, Ui};
use crate::tui::update::{Effect, SavedFile};
use crate::tui::{export, views};

/// A flood of keys gets a frame after this many.
const INPUTS_PER_FRAME: usize = 64;

/// A key that the solver has not answered within this time is acknowledged by the screen.
const ANSWER_WITHIN: Duration = Duration::from_millis(150);

/// At this pace or a slower one, the ants walk their tours on the map, in so many frames a second.
const WALKING_PACE: Pace = Pace::per_second(1);
const WALKING_FRAMES: u32 = 30;

pub enum Opening {
    Run { session: Box<Session>, playback: Playback, notice: Option<String> },
    Lesson(Lesson),
}

/// Runs until the user quits. Returns the last state of the run, also if it ended badly.
pub fn run(
    opening: Opening,
    preferences: Preferences,
    recorder: &mut Recorder,
) -> Result<(Snapshot, Result<()>)> {
    let (ui, player) = match opening {
        Opening::Run { session, playback, notice } => {
            (Ui { notice: notice.map(Notice::Done), ..Ui::default() }, Player::new(*session, playback))
        }
        Opening::Lesson(lesson) => {
            let (session, playback) = lesson.pages[0].staged();
            (Ui::reading(lesson), Player::in_lesson(session, playback))
        }
    };
    let theme = Theme(preferences.resolve());
    let inputs = Inputs::listen()?;
    let terminal =
        Terminal::take().context("cannot use this terminal; to run without one, use `fant solve`")?;
    let snapshot = player.snapshot();
    let solver = SolverThread::spawn(player)?;

    let geometry = Geometry::default();
    let mut visualizer = Visualizer {
        terminal,
        solver,
        survey: None,
        recorder,
        theme,
        ui,
        snapshot,
        geometry,
        to_write: Vec::new(),
        answer_due: None,
        iteration_shown: Instant::now(),
    };
    let ended = visualizer.serve(&inputs);
    let Visualizer { terminal, solver, recorder, snapshot, mut ui, to_write, .. } = visualizer;

    let snapshot = solver.stop().unwrap_or(snapshot);
    // The recording is saved whatever went wrong, and before the terminal is touched: it may be frozen.
    let written =
        to_write.into_iter().try_for_each(|output| write(output, &snapshot, &mut ui, recorder).map(drop));
    let ended = recorder.finish(&snapshot).and(written).and(ended);
    stop::only_printing_is_left(ended.is_err().into());
    drop(terminal);
    Ok((snapshot, ended))
}

/// Returns what to tell the user.
fn write(output: SavedFile, snapshot: &Snapshot, ui: &mut Ui, recorder: &mut Recorder) -> Result<String> {
    match output {
        SavedFile::Recording => {
            let path = recorder.save(snapshot)?;
            let news = recorder.news().map(|news| format!("{news}. ")).unwrap_or_default();
            Ok(format!("{news}Saved. Open it with: fant replay {}", path.display()))
        }
        SavedFile::Slide => {
            ui.prepare_for(&snapshot.instance);
            export::picture_and_history(snapshot, ui)
        }
        SavedFile::Map => export::map(&snapshot.instance),
    }
}

struct Visualizer<'a> {
    terminal: Terminal,
    solver: SolverThread,
    /// The runs in the background, while there are any.
    survey: Option<Survey>,
    recorder: &'a mut Recorder,
    theme: Theme,
    ui: Ui,
    snapshot: Snapshot,
    geometry: Geometry,
    to_write: Vec<SavedFile>,
    /// While the solver has commands to handle: when the screen should say so.
    answer_due: Option<Instant>,
    /// When the present iteration came on screen.
    iteration_shown: Instant,
}

impl Visualizer<'_> {
    fn serve(&mut self, Inputs(inputs): &Inputs) -> Result<()> {
        let mut needs_drawing = true;
        loop {
            self.keep_recording();
            self.keep_surveying()?;
            self.ui.is_waiting = self.answer_due.is_some_and(|due| due <= Instant::now());
            if needs_drawing && !self.terminal.is_busy() {
                self.draw()?;
                needs_drawing = false;
            }
            let overdue = self.answer_due.filter(|_| !self.ui.is_waiting).map_or_else(never, at);
            let answers = self.survey.as_ref().map_or_else(never, |survey| survey.answers.clone());
            let autosave = self.recorder.deadline(&self.snapshot).map_or_else(never, at);
            let next_step =
                if self.walk().is_some() { after(Duration::from_secs(1) / WALKING_FRAMES) } else { never() };
            select_biased! {
                recv(self.terminal.done) -> outcome => {
                    self.terminal.job_done(outcome?)?;
                    continue;
                }
                recv(inputs) -> first => {
                    for input in [first?].into_iter().chain(inputs.try_iter().take(INPUTS_PER_FRAME)) {
                        if self.handle(input).is_break() {
                            return Ok(());
                        }
                    }
                    // Keys go first, but a held key must not keep the run off the screen.
                    if let Ok(snapshot) = self.solver.snapshots().try_recv() {
                        self.take_in(snapshot);
                    }
                }
                recv(self.solver.snapshots()) -> snapshot => self.take_in(snapshot.context("the solver stopped unexpectedly")?),
                recv(answers) -> answer => match answer {
                    Ok(answer) => self.ui.many_runs = Some(answer),
                    Err(_) => self.survey = None,
                },
                recv(autosave) -> _ => {}
                recv(overdue) -> _ => {}
                recv(next_step) -> _ => {}
            }
            needs_drawing = true;
        }
    }

    fn take_in(&mut self, snapshot: Snapshot) {
        if self.solver.is_up_to_date(&snapshot) {
            self.ui.catch_up_with(&snapshot);
            self.answer_due = None;
        }
        if snapshot.iteration() != self.snapshot.iteration() {
            self.iteration_shown = Instant::now();
        }
        self.snapshot = snapshot;
        self.write_when_settled();
    }

    fn keep_recording(&mut self) {
        if let Some(news) = self.recorder.keep_up(&self.snapshot).map(|()| self.recorder.news()).transpose() {
            self.report(news);
        }
    }

    /// Starts, restarts or stops the runs in the background, as the view and the run require.
    fn keep_surveying(&mut self) -> Result<()> {
        let question = self.ui.question(&self.snapshot);
        if question.as_ref() != self.ui.many_runs.as_ref().map(|answer| &answer.question) {
            (self.survey, self.ui.many_runs) = question.map(Survey::start).transpose()?.unzip();
        }
        Ok(())
    }

    /// How far the ants have walked, if they do. It is only drawing: the solver knows nothing of it.
    fn walk(&self) -> Option<f64> {
        let Playback { paused, pace, .. } = self.snapshot.playback;
        let is_walking = !paused && pace <= WALKING_PACE && !self.geometry.maps.is_empty();
        is_walking.then(|| self.iteration_shown.elapsed().div_duration_f64(pace.period()).min(1.0))
    }

    fn draw(&mut self) -> Result<()> {
        self.ui.walk = self.walk();
        self.ui.prepare_for(&self.snapshot.instance);
        let screen = Screen { snapshot: &self.snapshot, ui: &self.ui, theme: self.theme };
        Ok(self.terminal.draw(|buffer| self.geometry = views::draw_frame(screen, buffer))?)
    }

    fn handle(&mut self, input: Input) -> ControlFlow<()> {
        crate::fault::inject("screen");
        let effects = match input {
            Input::Key(key) => self.ui.press(Key::of(key), &self.snapshot, &self.geometry),
            Input::Click(position) => self.ui.click(position, &self.snapshot, &self.geometry),
            Input::Resize => Vec::new(),
            Input::Continued => {
                self.terminal.reclaim();
                Vec::new()
            }
            Input::End => vec![Effect::Quit],
        };
        for effect in effects {
            match effect {
                Effect::Tell(command) => {
                    self.solver.send(command);
                    self.answer_due.get_or_insert(Instant::now() + ANSWER_WITHIN);
                }
                Effect::Write(output) => self.to_write.push(output),
                Effect::Suspend => self.terminal.suspend(),
                Effect::Quit => return ControlFlow::Break(()),
            }
        }
        self.write_when_settled();
        ControlFlow::Continue(())
    }

    /// Keys that were typed ahead of `s` or `x` take effect first.
    fn write_when_settled(&mut self) {
        if self.solver.is_up_to_date(&self.snapshot) && self.snapshot.goal.is_none() {
            for output in std::mem::take(&mut self.to_write) {
                let outcome = write(output, &self.snapshot, &mut self.ui, self.recorder);
                self.report(outcome);
            }
        }
    }

    fn report(&mut self, outcome: Result<String>) {
        self.ui.notice =
            Some(outcome.map_or_else(|error| Notice::Failed(format!("{error:#}")), Notice::Done));
    }
}
