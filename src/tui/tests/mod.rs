//! Tests on rendered frames.

mod frames;
mod interaction;
mod lessons;
mod no_contradictions;
mod nothing_lost;
mod terminals;
mod trails;
mod true_numbers;

use crossterm::event::KeyCode;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use strum::VariantArray;
use unicode_width::UnicodeWidthStr;

use super::keys::Key;
use super::look::{Appearance, Background, ColorDepth, Glyphs, Theme};
use super::state::{Geometry, Screen, Ui};
use super::update::Effect;
use super::views;
use crate::lesson::View;
use crate::live::{Move, Playback, Player, Session, Snapshot};
use crate::problem::Instance;
use crate::search::tests::config_on;
use crate::study::many_runs::Survey;

/// A move that has not ended after so many iterations is left under way.
const PATIENCE: u64 = 20_000;

const FULL: Appearance =
    Appearance { colors: ColorDepth::TrueColor, background: Background::Dark, glyphs: Glyphs::Braille };

/// The visualizer without its threads and its terminal.
struct Bench {
    player: Player,
    ui: Ui,
    look: Appearance,
    /// How many iterations of a long move are made after each key.
    patience: u64,
}

impl Bench {
    fn with(settings: &str, instance: Instance, iteration: u64) -> Self {
        let mut session = Session::new(instance.clone(), 1, config_on(instance.problem(), settings));
        session.go(Move::To(iteration));
        Self {
            player: Player::new(session, Playback::PAUSED),
            ui: Ui::default(),
            look: FULL,
            patience: PATIENCE,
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

    /// Waits for the runs in the background, if the view has any.
    fn survey(&mut self) -> &mut Self {
        let question = self.ui.question(&self.snapshot());
        self.ui.many_runs =
            question.and_then(|question| Survey::start(question).unwrap().0.answers.iter().last());
        self
    }

    fn draw(&mut self, width: u16, height: u16) -> (Buffer, Geometry) {
        let snapshot = self.snapshot();
        self.ui.prepare_for(&snapshot.instance);
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        let geometry = views::draw_frame(
            Screen { snapshot: &snapshot, ui: &self.ui, theme: Theme(self.look) },
            &mut buffer,
        );
        (buffer, geometry)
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

    /// Characters stand for themselves, a line end for Enter, and arrows and ⎋ for their keys.
    fn press(&mut self, keys: &str) -> &mut Self {
        for character in keys.chars() {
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
            let (_, geometry) = self.draw(80, 24);
            let effects = self.ui.press(Key::Plain(code), &self.snapshot(), &geometry);
            self.carry_out(effects);
        }
        self
    }

    fn click(&mut self, position: ratatui::layout::Position) -> &mut Self {
        let (_, geometry) = self.draw(80, 24);
        let effects = self.ui.click(position, &self.snapshot(), &geometry);
        self.carry_out(effects)
    }

    fn carry_out(&mut self, effects: Vec<Effect>) -> &mut Self {
        for effect in effects {
            if let Effect::Tell(command) = effect {
                self.player.handle(command);
            }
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
        self.ui.catch_up_with(&self.snapshot());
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
