//! The one loop. It sleeps until a key, a snapshot or a result arrives, and draws only then, or while ants walk.

use std::time::Instant;

use anyhow::{Context, Result};
use crossbeam_channel::{at, never, select_biased};

use super::Preferences;
use super::input::{self, Event};
use super::recorder::Recorder;
use super::screen::Terminal;
use super::solver_thread::SolverThread;
use super::survey_threads::SurveyThreads;
use crate::live::Snapshot;
use crate::output::write_new;
use crate::stop;
use crate::tui::{App, Effect, Export, Opening};

/// A flood of keys gets a frame after this many.
const INPUTS_PER_FRAME: usize = 64;

/// Runs until the user quits. Returns the last state of the run, also if it ended badly.
pub fn run(
    opening: Opening,
    preferences: Preferences,
    recorder: &mut Recorder,
) -> Result<(Snapshot, Result<()>)> {
    let (mut app, player) = App::open(opening, preferences.resolve(), super::fresh_seed());
    app.is_recorded = recorder.has_file();
    let events = input::listen()?;
    let terminal =
        Terminal::take().context("cannot use this terminal; to run without one, use `fant solve`")?;
    let (solver, start) = (SolverThread::spawn(player)?, Instant::now());
    let mut host = Host { app, terminal, solver, survey: None, recorder, start, has_quit: false };
    let ended = host.serve(&events);

    // The recording is saved whatever went wrong, and before the terminal is touched: it may be frozen.
    let Host { mut app, terminal, solver, .. } = host;
    let written = app.close(solver.stop()).into_iter().try_for_each(|effect| match effect {
        Effect::Write(export) => write(&export?).map(drop),
        _ => Ok(()),
    });
    let ended = recorder.finish(app.snapshot()).and(written).and(ended);
    stop::only_printing_is_left(ended.is_err().into());
    drop(terminal);
    Ok((app.snapshot().clone(), ended))
}

/// Writes the files in the current folder, and returns the names that they got.
fn write(export: &Export) -> Result<Vec<String>> {
    export
        .files
        .iter()
        .map(|(name, bytes)| Ok(write_new(name.as_ref(), bytes)?.display().to_string()))
        .collect()
}

struct Host<'a> {
    app: App,
    terminal: Terminal,
    solver: SolverThread,
    /// The runs in the background, while there are any.
    survey: Option<SurveyThreads>,
    recorder: &'a mut Recorder,
    start: Instant,
    has_quit: bool,
}

impl Host<'_> {
    fn serve(&mut self, events: &crossbeam_channel::Receiver<Event>) -> Result<()> {
        let mut needs_drawing = true;
        while !self.has_quit {
            let kept_up = self.recorder.keep_up(self.app.snapshot());
            if let Some(news) = kept_up.map(|()| self.recorder.news()).transpose() {
                self.app.report(news);
            }
            let now = self.start.elapsed();
            if needs_drawing && !self.terminal.is_busy() {
                self.terminal.draw(|buffer| self.app.draw(buffer, now))?;
                needs_drawing = false;
            }
            let answers = self.survey.as_ref().map_or_else(never, |survey| survey.answers.clone());
            let next_frame = self.app.next_wake(now).map(|wake| self.start + wake);
            let wake = next_frame.into_iter().chain(self.recorder.deadline(self.app.snapshot())).min();
            select_biased! {
                recv(self.terminal.done) -> outcome => {
                    self.terminal.job_done(outcome?)?;
                    needs_drawing |= wake.is_some_and(|wake| wake <= Instant::now());
                    continue;
                }
                recv(events) -> first => {
                    for event in [first?].into_iter().chain(events.try_iter().take(INPUTS_PER_FRAME)) {
                        self.handle(event)?;
                    }
                    // Keys go first, but a held key must not keep the run off the screen.
                    if let Ok(snapshot) = self.solver.snapshots.try_recv() {
                        self.take_in(snapshot)?;
                    }
                }
                recv(self.solver.snapshots) -> snapshot => self.take_in(snapshot.context("the solver stopped unexpectedly")?)?,
                recv(answers) -> answer => match answer {
                    Ok(answer) => self.app.take_answer(answer),
                    Err(_) => self.survey = None,
                },
                recv(wake.map_or_else(never, at)) -> _ => {}
            }
            needs_drawing = true;
        }
        Ok(())
    }

    fn handle(&mut self, event: Event) -> Result<()> {
        crate::fault::inject("screen");
        match event {
            _ if self.has_quit => {}
            Event::Input(input) => {
                let effects = self.app.handle(input, self.start.elapsed());
                self.carry_out(effects)?;
            }
            Event::Resize => {}
            Event::Continued => self.terminal.reclaim(),
            Event::End => self.has_quit = true,
        }
        Ok(())
    }

    fn take_in(&mut self, snapshot: Snapshot) -> Result<()> {
        let effects = self.app.take_in(snapshot, self.start.elapsed());
        self.carry_out(effects)
    }

    fn carry_out(&mut self, effects: Vec<Effect>) -> Result<()> {
        if effects.is_empty() {
            return Ok(());
        }
        for effect in effects {
            match effect {
                Effect::Tell(command) => self.solver.send(command),
                Effect::Survey(survey) => self.survey = survey.map(SurveyThreads::spawn).transpose()?,
                Effect::Write(export) => match export.and_then(|export| Ok((write(&export)?, export))) {
                    Ok((names, export)) => self.app.report_written(export, &names),
                    Err(error) => self.app.report(Err(error)),
                },
                Effect::Record => {
                    let outcome = self.recorder.save(self.app.snapshot());
                    self.app.report(outcome);
                }
                Effect::Suspend => self.terminal.suspend(),
                Effect::Quit => self.has_quit = true,
            }
        }
        let more = self.app.follow_up(self.start.elapsed());
        self.carry_out(more)
    }
}
