//! Turns a key or a click into a change of [`Ui`], and perhaps an effect on the world.

use crossterm::event::KeyCode;
use ratatui::layout::Position;

use super::keys::{Action, Key};
use super::lesson::{self, Reading};
use super::screen::Geometry;
use super::state::{Notice, Overlay, Period, Subject, Ui, View};
use crate::live::{Command, Move, Snapshot};
use crate::qap::builtin;
use crate::search::fresh_seed;

pub enum Effect {
    Tell(Command),
    Save,
    Export,
    Suspend,
    Quit,
}

impl Ui {
    pub fn press(&mut self, key: Key, snapshot: &Snapshot, geometry: &Geometry) -> Option<Effect> {
        self.notice = None;
        if let (Some(overlay), Key::Plain(code)) = (self.overlay.take(), key) {
            if let Some(effect) = self.press_in(overlay, code, snapshot, geometry) {
                return effect;
            }
        } else if let (Some(reading), Key::Plain(KeyCode::Char(digit))) = (&mut self.lesson, key)
            && reading.answer(digit)
        {
            return self.present_page();
        }
        self.act(key.action()?, snapshot)
    }

    /// `None` if the overlay has no use for the key. It then closes, and the key acts as usual.
    fn press_in(
        &mut self,
        mut overlay: Overlay,
        code: KeyCode,
        snapshot: &Snapshot,
        geometry: &Geometry,
    ) -> Option<Option<Effect>> {
        let scrolled = match code {
            KeyCode::Up | KeyCode::Char('k') => Some(-1),
            KeyCode::Down | KeyCode::Char('j') => Some(1),
            KeyCode::PageUp => Some(-10),
            KeyCode::PageDown | KeyCode::Char(' ') => Some(10),
            _ => None,
        };
        let moved = |from: usize, by: isize, last: usize| from.saturating_add_signed(by).min(last);
        match (&mut overlay, code, scrolled) {
            (_, KeyCode::Esc, _) | (Overlay::Help { .. }, KeyCode::Char('?') | KeyCode::Enter, _) => {
                return Some(None);
            }
            (Overlay::Help { scroll }, _, Some(by)) => *scroll = moved(*scroll, by, geometry.help_overflow),
            (Overlay::Instances { choices, selected }, _, Some(by)) => {
                *selected = moved(*selected, by, choices.len() - 1)
            }
            (Overlay::Lessons { titles, selected }, _, Some(by)) => {
                *selected = moved(*selected, by, titles.len() - 1)
            }
            (Overlay::Instances { choices, selected }, KeyCode::Enter, _) => {
                self.lesson = None;
                let instance = choices.swap_remove(*selected).instance;
                return Some(Some(Effect::Tell(Command::Restart { instance, seed: snapshot.seed })));
            }
            (Overlay::Lessons { selected, .. }, KeyCode::Enter, _) => {
                return Some(self.open_built_in(*selected + 1));
            }
            (Overlay::Lessons { .. }, KeyCode::Char(digit @ '1'..='9'), _) => {
                return Some(self.open_built_in(digit as usize - '0' as usize));
            }
            (Overlay::GoTo { digits }, KeyCode::Enter, _) => {
                return Some(
                    digits.parse().ok().map(|iteration| Effect::Tell(Command::Move(Move::To(iteration)))),
                );
            }
            (Overlay::GoTo { digits }, KeyCode::Char(digit @ '0'..='9'), _) if digits.len() < 15 => {
                digits.push(digit)
            }
            (Overlay::GoTo { digits }, KeyCode::Backspace, _) => _ = digits.pop(),
            // A thousands separator must not close the box and step.
            (Overlay::GoTo { .. }, code, _) if code != KeyCode::Char('q') => {}
            _ => return None,
        }
        self.overlay = Some(overlay);
        Some(None)
    }

    fn act(&mut self, action: Action, snapshot: &Snapshot) -> Option<Effect> {
        let tell = |command| Some(Effect::Tell(command));
        let restart = |seed| tell(Command::Restart { instance: snapshot.instance.clone(), seed });
        match action {
            Action::TogglePause => return tell(Command::TogglePause),
            Action::Faster => return tell(Command::Faster),
            Action::Slower => return tell(Command::Slower),
            Action::Adjust(adjustment) => return tell(Command::Adjust(adjustment)),
            Action::Restart => return restart(snapshot.seed),
            Action::NewSeed => return restart(fresh_seed()),
            Action::OtherSide if snapshot.sides.len() > 1 => return tell(Command::FocusOtherSide),
            Action::Move(movement) => {
                self.show_decisions_of(movement);
                return tell(Command::Move(movement));
            }
            Action::ToggleCompare => {
                if self.view != View::Charts {
                    self.view = View::Overview;
                }
                return tell(Command::ToggleCompare);
            }
            Action::NextPage => return self.turn_page(1),
            Action::PreviousPage => return self.turn_page(-1),
            Action::Save => return Some(Effect::Save),
            Action::Export => return Some(Effect::Export),
            Action::Suspend => return Some(Effect::Suspend),
            Action::Quit => return Some(Effect::Quit),
            Action::Dismiss if snapshot.goal.is_some() || self.lesson.is_none() => {
                return tell(Command::Cancel);
            }

            Action::Dismiss => self.lesson = None,
            Action::OtherSide => {
                self.hint("There is only one run. To compare two, press", Action::ToggleCompare)
            }
            Action::Help => self.overlay = Some(Overlay::Help { scroll: 0 }),
            Action::AskIteration => self.overlay = Some(Overlay::GoTo { digits: String::new() }),
            Action::ChooseLesson => {
                self.overlay = Some(Overlay::Lessons { titles: lesson::titles(), selected: 0 })
            }
            Action::ChooseInstance => {
                let choices = builtin::all();
                let selected =
                    choices.iter().position(|choice| choice.instance == snapshot.instance).unwrap_or(0);
                self.overlay = Some(Overlay::Instances { choices, selected });
            }
            Action::NextView => self.view = self.view.after(1),
            Action::PreviousView => self.view = self.view.after(View::ALL.len() - 1),
            Action::Show(view) => self.view = view,
            Action::ToggleWindow => {
                self.period = if self.period == Period::Recent { Period::WholeRun } else { Period::Recent }
            }
            Action::ToggleZoom => self.zoom_on_best ^= true,
            Action::ToggleMarks => self.hide_marks ^= true,
            Action::ToggleMapSubject => {
                self.map_subject =
                    if self.map_subject == Subject::Ant { Subject::Best } else { Subject::Ant };
                self.view = View::Map;
            }
            Action::Cursor(down, right) => {
                self.cursor =
                    (self.cursor.0.saturating_add_signed(down), self.cursor.1.saturating_add_signed(right));
                self.view = View::Pheromone;
            }
        }
        None
    }

    pub fn click(&mut self, position: Position, geometry: &Geometry) -> Option<Effect> {
        if self.overlay.take().is_some() {
            return None;
        }
        if let Some(&(_, view)) = geometry.tabs.iter().find(|(area, _)| area.contains(position)) {
            self.view = view;
        }
        if let Some(cell) = geometry.heatmap.and_then(|grid| grid.cell_at(position)) {
            (self.cursor, self.view) = (cell, View::Pheromone);
        }
        let iteration = geometry.timeline?.iteration_at(position)?;
        Some(Effect::Tell(Command::Move(Move::To(iteration))))
    }

    /// Charts have nothing to show of a single decision, so stepping leaves them.
    fn show_decisions_of(&mut self, movement: Move) {
        let is_inside = matches!(
            movement,
            Move::NextDecision | Move::PreviousDecision | Move::NextPhase | Move::PreviousPhase
        );
        if is_inside && matches!(self.view, View::Overview | View::Charts) {
            self.view = View::Steps;
        }
    }

    fn hint(&mut self, text: &str, action: Action) {
        self.notice = Some(Notice::Done(format!("{text} {}.", action.key_name())));
    }

    fn open_built_in(&mut self, number: usize) -> Option<Effect> {
        match lesson::built_in(number) {
            Ok(lesson) => {
                self.lesson = Some(Reading::new(lesson));
                self.present_page()
            }
            Err(error) => {
                self.notice = Some(Notice::Failed(format!("{error:#}")));
                None
            }
        }
    }

    fn turn_page(&mut self, by: isize) -> Option<Effect> {
        let Some(reading) = &mut self.lesson else {
            self.hint("No lesson is open. To choose one, press", Action::ChooseLesson);
            return None;
        };
        if reading.turn(by) {
            return self.present_page();
        }
        if by > 0 {
            self.lesson = None;
            self.hint(
                "That was the last page, and the run is yours. For more lessons, press",
                Action::ChooseLesson,
            );
        }
        None
    }

    /// Each page puts the solver where its text says, whatever the student has done meanwhile.
    fn present_page(&mut self) -> Option<Effect> {
        let page = self.lesson.as_ref()?.page();
        let (view, (session, playback)) = (page.view, page.staged());
        *self = Self { view, lesson: self.lesson.take(), map: self.map.take(), ..Self::default() };
        Some(Effect::Tell(Command::Present(session.into(), playback)))
    }
}
