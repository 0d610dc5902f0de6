//! The one loop. It sleeps until a key or a snapshot arrives, and draws only then.

use std::ops::ControlFlow;

use anyhow::{Context, Result};
use crossbeam_channel::select_biased;

use super::keys::Key;
use super::lesson::{Lesson, Reading};
use super::look::{Preferences, Theme};
use super::screen::{Geometry, Screen};
use super::state::{Notice, Ui};
use super::terminal::{Input, Inputs, Terminal};
use super::update::Effect;
use super::{Recorder, export};
use crate::live::{Playback, Session, Snapshot, SolverThread};

/// A flood of keys gets a frame after this many.
const INPUTS_PER_FRAME: usize = 64;

pub enum Opening {
    Run { session: Box<Session>, playback: Playback, notice: Option<String> },
    Lesson(Lesson),
}

/// Runs until the user quits, and returns the last state of the run.
pub fn run(opening: Opening, preferences: Preferences, recorder: Recorder) -> Result<Snapshot> {
    let (ui, (session, playback)) = match opening {
        Opening::Run { session, playback, notice } => {
            (Ui { notice: notice.map(Notice::Done), ..Ui::default() }, (*session, playback))
        }
        Opening::Lesson(lesson) => {
            let reading = Reading::new(lesson);
            let (view, staged) = (reading.page().view, reading.page().staged());
            (Ui { view, lesson: Some(reading), ..Ui::default() }, staged)
        }
    };
    let theme = Theme(preferences.resolve());
    let inputs = Inputs::listen()?;
    let terminal =
        Terminal::take().context("cannot use this terminal; to run without one, use `fant solve`")?;
    let snapshot = session.snapshot(playback);
    let solver = SolverThread::spawn(session, playback)?;

    let mut visualizer =
        Visualizer { terminal, solver, recorder, theme, ui, snapshot, geometry: Geometry::default() };
    let ended = visualizer.serve(&inputs);
    let Visualizer { terminal, solver, mut recorder, snapshot, .. } = visualizer;
    drop(terminal);
    let snapshot = solver.stop().unwrap_or(snapshot);
    // The recording is saved whatever went wrong.
    recorder.finish(&snapshot).and(ended).map(|()| snapshot)
}

struct Visualizer {
    terminal: Terminal,
    solver: SolverThread,
    recorder: Recorder,
    theme: Theme,
    ui: Ui,
    snapshot: Snapshot,
    geometry: Geometry,
}

impl Visualizer {
    fn serve(&mut self, Inputs(inputs): &Inputs) -> Result<()> {
        loop {
            self.draw()?;
            select_biased! {
                recv(inputs) -> first => {
                    for input in [first?].into_iter().chain(inputs.try_iter().take(INPUTS_PER_FRAME)) {
                        if self.handle(input)?.is_break() {
                            return Ok(());
                        }
                    }
                    // Keys go first, but a held key must not keep the run off the screen.
                    if let Ok(snapshot) = self.solver.snapshots().try_recv() {
                        self.snapshot = snapshot;
                    }
                }
                recv(self.solver.snapshots()) -> snapshot => {
                    self.snapshot = snapshot.context("the solver stopped unexpectedly")?;
                    if let Err(error) = self.recorder.keep_up(&self.snapshot) {
                        self.report(Err(error));
                    }
                }
            }
        }
    }

    fn draw(&mut self) -> Result<()> {
        self.ui.prepare_for(&self.snapshot.instance);
        let screen = Screen { snapshot: &self.snapshot, ui: &self.ui, theme: self.theme };
        Ok(self.terminal.draw(|buffer| self.geometry = screen.draw(buffer))?)
    }

    fn handle(&mut self, input: Input) -> Result<ControlFlow<()>> {
        crate::fault::inject("screen");
        let effect = match input {
            Input::Key(key) => self.ui.press(Key::of(key), &self.snapshot, &self.geometry),
            Input::Click(position) => self.ui.click(position, &self.geometry),
            Input::Resize => None,
            Input::Continued => self.terminal.reclaim().map(|()| None)?,
            Input::End => Some(Effect::Quit),
        };
        match effect {
            None => {}
            Some(Effect::Tell(command)) => self.solver.send(command),
            Some(Effect::Save) => {
                let saved = self.recorder.save(&self.snapshot);
                self.report(saved.map(|path| format!("Saved. Open it with: fant replay {}", path.display())));
            }
            Some(Effect::Export) => self.report(export::picture_and_history(&self.snapshot, &self.ui)),
            Some(Effect::Suspend) => self.terminal.suspend()?,
            Some(Effect::Quit) => return Ok(ControlFlow::Break(())),
        }
        Ok(ControlFlow::Continue(()))
    }

    fn report(&mut self, outcome: Result<String>) {
        self.ui.notice =
            Some(outcome.map_or_else(|error| Notice::Failed(format!("{error:#}")), Notice::Done));
    }
}
