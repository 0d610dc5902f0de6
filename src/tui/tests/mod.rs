//! Tests on rendered frames.

mod drawn_maps;
mod frames;
mod interaction;
mod lessons;
mod no_contradictions;
mod nothing_lost;
mod terminals;
mod trails;
mod true_numbers;

use std::ops::{Deref, DerefMut};
use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use strum::VariantArray;
use unicode_width::UnicodeWidthStr;

use super::look::Theme;
use super::state::Geometry;
use super::*;
use crate::lesson::View;
use crate::live::{Move, Playback, Player, Session, Snapshot};
use crate::problem::Instance;
use crate::search::tests::config_on;
use crate::study::many_runs::Survey;

/// A move that has not ended after so many iterations is left under way.
const PATIENCE: u64 = 20_000;

const FULL: Appearance =
    Appearance { colors: ColorDepth::TrueColor, background: Background::Dark, glyphs: Glyphs::Braille };

/// A host without a terminal or threads, whose clock stands still unless a test moves it.
struct Bench {
    app: App,
    player: Player,
    /// How many iterations of a long move are made after each key.
    patience: u64,
    now: Duration,
    survey: Option<Survey>,
    /// Each file's name and text.
    written: Vec<(String, String)>,
    is_disk_full: bool,
    has_quit: bool,
}

impl Deref for Bench {
    type Target = App;

    fn deref(&self) -> &App {
        &self.app
    }
}

impl DerefMut for Bench {
    fn deref_mut(&mut self) -> &mut App {
        &mut self.app
    }
}

impl Bench {
    fn with(settings: &str, instance: Instance, iteration: u64) -> Self {
        let mut session =
            Box::new(Session::new(instance.clone(), 1, config_on(instance.problem(), settings)));
        session.go(Move::To(iteration));
        let (app, player) =
            App::open(Opening::Run { session, playback: Playback::PAUSED, notice: None }, FULL, 1);
        let (survey, written, is_disk_full) = (None, Vec::new(), false);
        Self {
            app,
            player,
            patience: PATIENCE,
            now: Duration::ZERO,
            survey,
            written,
            is_disk_full,
            has_quit: false,
        }
    }

    fn new(instance: Instance, iteration: u64) -> Self {
        Self::with("fant", instance, iteration)
    }

    /// `tai20a`, or `tai20a mmas ants=2`.
    fn named(run: &str, iteration: u64) -> Self {
        let (name, settings) = run.split_once(' ').unwrap_or((run, "fant"));
        Self::with(settings, Instance::built_in(name).unwrap(), iteration)
    }

    fn snapshot(&self) -> Snapshot {
        self.player.snapshot()
    }

    /// Does the runs in the background, if the view has any.
    fn survey(&mut self) -> &mut Self {
        if let Some(survey) = self.catch_up().survey.take() {
            self.app.take_answer(survey.finish());
        }
        self
    }

    fn draw(&mut self, width: u16, height: u16) -> (Buffer, Geometry) {
        let (mut buffer, now) = (Buffer::empty(Rect::new(0, 0, width, height)), self.now);
        self.catch_up().app.draw(&mut buffer, now);
        (buffer, self.geometry.clone())
    }

    /// What `x` would export of this view.
    fn slide(&mut self) -> anyhow::Result<String> {
        self.draw(80, 24);
        export::picture(self.app.snapshot(), &self.ui)
    }

    /// The frame, followed by its slide. View 6 has no slide until a seed has finished.
    fn text_and_slide(&mut self, width: u16, height: u16) -> String {
        let text = self.text(width, height);
        let has_runs = self.ui.many_runs.as_ref().is_some_and(|runs| runs.seeds_finished() > 0);
        if self.ui.view == View::Runs && !has_runs { text } else { text + &self.slide().unwrap() }
    }

    fn text(&mut self, width: u16, height: u16) -> String {
        let (buffer, _) = self.draw(width, height);
        let mut text = String::new();
        for row in buffer.content.chunks(width.max(1).into()) {
            let mut column = 0;
            while let Some(cell) = row.get(column) {
                text += cell.symbol();
                column += cell.symbol().width().max(1);
            }
            text = text.trim_end_matches(' ').to_string() + "\n";
        }
        text
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        for character in keys.chars() {
            self.give(&[key(character)]);
        }
        self
    }

    fn click(&mut self, position: ratatui::layout::Position) -> &mut Self {
        self.give(&[Input::Click(position)])
    }

    /// The inputs come so fast that the solver answers none before the last.
    fn give(&mut self, inputs: &[Input]) -> &mut Self {
        self.draw(80, 24);
        for &input in inputs {
            let effects = self.app.handle(input, self.now);
            self.carry_out(effects);
        }
        if self.player.is_busy() {
            self.player.work(self.patience);
        }
        // A lesson's page plays to its moment.
        while let Playback { paused: false, pause_at: Some(end), .. } = self.player.playback()
            && self.snapshot().completed() < end
            && !self.player.is_busy()
        {
            (self.snapshot().completed()..end).for_each(|_| self.player.play());
        }
        self.catch_up()
    }

    /// Gives the screen the solver's snapshots, until there is no more for either to do.
    fn catch_up(&mut self) -> &mut Self {
        let effects = self.app.take_in(self.player.snapshot(), self.now);
        if effects.is_empty() { self } else { self.carry_out(effects).catch_up() }
    }

    fn carry_out(&mut self, effects: Vec<Effect>) -> &mut Self {
        for effect in effects {
            match effect {
                Effect::Tell(command) => self.player.handle(command),
                Effect::Survey(survey) => self.survey = survey,
                Effect::Write(_) if self.is_disk_full => self.app.report(Err(anyhow::anyhow!("no space"))),
                Effect::Write(export) => {
                    let export = export.unwrap();
                    let as_text = |(name, bytes)| (name, String::from_utf8(bytes).unwrap());
                    self.written.extend(export.files.iter().cloned().map(as_text));
                    self.app.report_written(export, &[]);
                }
                Effect::Quit => self.has_quit = true,
                Effect::Record | Effect::Suspend => {}
            }
        }
        self
    }

    fn in_each_view(&mut self, mut check: impl FnMut(&mut Self)) {
        for &view in View::VARIANTS {
            self.ui.view = view;
            self.ui.pointed_at.clear();
            check(self);
        }
    }
}

/// Characters stand for themselves, a line end for Enter, and arrows and ⎋ for their keys.
fn key(character: char) -> Input {
    let code = match character {
        '\n' => KeyCode::Enter,
        '↑' => KeyCode::Up,
        '↓' => KeyCode::Down,
        '←' => KeyCode::Left,
        '→' => KeyCode::Right,
        '⇥' => KeyCode::End,
        '⎋' => KeyCode::Esc,
        _ => KeyCode::Char(character),
    };
    Input::Key(Key::Plain(code))
}
