//! Tests on rendered frames.

mod frames;
mod interaction;
mod terminals;

use crossterm::event::KeyCode;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::keys::Key;
use super::look::{Appearance, Background, ColorDepth, Glyphs, Theme};
use super::screen::{Geometry, Screen};
use super::state::{Ui, View};
use super::update::Effect;
use crate::live::{Command, Move, Playback, Session, Snapshot};
use crate::qap::Instance;
use crate::search::Settings;

const FULL: Appearance =
    Appearance { colors: ColorDepth::TrueColor, background: Background::Dark, glyphs: Glyphs::Braille };

/// The visualizer without its threads and its terminal.
struct Bench {
    session: Session,
    ui: Ui,
    look: Appearance,
}

impl Bench {
    fn new(instance: Instance, iteration: u64) -> Self {
        let mut session = Session::new(instance, 1, Settings::default());
        session.go(Move::To(iteration));
        Self { session, ui: Ui::default(), look: FULL }
    }

    fn named(name: &str, iteration: u64) -> Self {
        Self::new(Instance::built_in(name).unwrap(), iteration)
    }

    fn snapshot(&self) -> Snapshot {
        self.session.snapshot(Playback::PAUSED)
    }

    fn draw(&mut self, width: u16, height: u16) -> (Buffer, Geometry) {
        let snapshot = self.snapshot();
        self.ui.prepare_for(&snapshot.instance);
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        let geometry =
            Screen { snapshot: &snapshot, ui: &self.ui, theme: Theme(self.look) }.draw(&mut buffer);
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

    /// Characters stand for themselves, and a line end for Enter.
    fn press(&mut self, keys: &str) -> &mut Self {
        for character in keys.chars() {
            self.press_code(if character == '\n' { KeyCode::Enter } else { KeyCode::Char(character) });
        }
        self
    }

    fn press_code(&mut self, code: KeyCode) -> &mut Self {
        let (_, geometry) = self.draw(80, 24);
        let effect = self.ui.press(Key::Plain(code), &self.snapshot(), &geometry);
        self.handle(effect)
    }

    fn handle(&mut self, effect: Option<Effect>) -> &mut Self {
        if let Some(Effect::Tell(command)) = effect {
            match command {
                Command::Move(movement) => self.session.begin(movement),
                Command::Adjust(adjustment) => self.session.adjust(adjustment),
                Command::ToggleCompare => self.session.toggle_compare(),
                Command::FocusOtherSide => self.session.focus_other_side(),
                Command::Restart { instance, seed } => self.session.restart(instance, seed),
                Command::Present(session, playback) => {
                    self.session = *session;
                    playback.pause_at.into_iter().for_each(|end| self.session.go(Move::To(end)));
                }
                Command::TogglePause | Command::Faster | Command::Slower | Command::Cancel => {}
            }
        }
        self.session.work(u64::MAX);
        self
    }

    fn in_each_view(&mut self, mut check: impl FnMut(&mut Self)) {
        for view in View::ALL {
            self.ui.view = view;
            check(self);
        }
    }
}
