//! Turns a key or a click into a change of [`Ui`], and perhaps a [`Wish`].

mod lessons;
mod map;
mod overlays;
mod settings;

use overlays::KeyOutcome;
use ratatui::layout::Position;
use strum::VariantArray;

use super::export::SavedFile;
use super::keys::{Action, Key, KeyCode};
use super::state::{CellGrid, Geometry, Notice, Overlay, Period, SettingsBox, Ui};
use crate::lesson::View;
use crate::live::{Command, Move, Snapshot, UndoOutcome, Undoable};
use crate::problem::builtin;
use crate::search::Way;

/// What a key or a click asks for beyond the screen.
pub enum Wish {
    Tell(Command),
    NewSeed,
    Write(SavedFile),
    Suspend,
    Quit,
}

impl Wish {
    pub fn replaces_the_run(&self) -> bool {
        matches!(self, Self::NewSeed) || matches!(self, Self::Tell(command) if command.replaces_the_run())
    }
}

fn tell(command: Command) -> Option<Wish> {
    Some(Wish::Tell(command))
}

impl Ui {
    pub fn press(&mut self, key: Key, snapshot: &Snapshot, geometry: &Geometry) -> Option<Wish> {
        self.notice = None;
        let outcome = match (self.overlay.take(), key) {
            (Some(Overlay::Settings(settings)), Key::Plain(code)) => {
                self.press_in_settings(settings, code, snapshot)
            }
            (Some(overlay), Key::Plain(code)) => self.press_in(overlay, code, geometry),
            (Some(overlay), _) => {
                self.overlay = Some(overlay);
                KeyOutcome::Passed
            }
            (None, Key::Plain(KeyCode::Char(digit @ '1'..='9'))) => {
                let wish = self.answer(digit as usize - '1' as usize);
                if wish.is_some() { KeyOutcome::Used(wish) } else { KeyOutcome::Passed }
            }
            (None, _) => KeyOutcome::Passed,
        };
        match outcome {
            KeyOutcome::Used(wish) => wish,
            KeyOutcome::Passed => key.action().and_then(|action| self.act(action, snapshot, geometry)),
        }
    }

    fn act(&mut self, action: Action, snapshot: &Snapshot, geometry: &Geometry) -> Option<Wish> {
        match action {
            Action::TogglePause => return tell(Command::TogglePause),
            Action::Faster => return tell(Command::Faster),
            Action::Slower => return tell(Command::Slower),
            Action::Adjust(adjustment) => return tell(Command::Adjust(adjustment)),
            Action::Undo => return tell(Command::Undo),
            Action::Redo => return tell(Command::Redo),
            Action::Restart => return tell(Command::Restart { seed: None }),
            Action::NewSeed => return Some(Wish::NewSeed),
            Action::OtherSide => {
                if !snapshot.is_comparing() && snapshot.goal.is_none() {
                    self.hint("There is only one run. To compare two, press", Action::ToggleCompare);
                }
                return tell(Command::FocusOtherSide);
            }
            Action::Move(movement) => {
                // Charts have nothing to show of a single decision, so stepping leaves them.
                let is_inside = matches!(movement, Move::Next(_) | Move::Previous(_));
                if is_inside && matches!(self.view, View::Overview | View::Charts | View::Runs) {
                    self.show(View::Steps);
                }
                return tell(Command::Move(movement));
            }
            Action::ToggleCompare => {
                self.show(if matches!(self.view, View::Charts | View::Runs) {
                    self.view
                } else {
                    View::Overview
                });
                return tell(Command::ToggleCompare);
            }
            Action::Settings => {
                self.overlay = Some(Overlay::Settings(SettingsBox::default()));
                // The run pauses, so that it never goes on with half of the new settings.
                return tell(Command::Hold);
            }
            Action::NextPage => return self.turn_page(1),
            Action::PreviousPage => return self.turn_page(-1),
            Action::Save => return Some(Wish::Write(SavedFile::Recording)),
            Action::Export => return Some(Wish::Write(SavedFile::Slide)),
            Action::SaveMap => return Some(Wish::Write(SavedFile::Map)),
            Action::EditCity => return self.edit_at_cursor(snapshot, geometry),
            Action::Suspend => return Some(Wish::Suspend),
            Action::Quit => return Some(Wish::Quit),
            Action::Dismiss if snapshot.goal.is_some() || self.lesson.is_none() => {
                return tell(Command::Cancel);
            }
            Action::Dismiss => return self.leave_lesson(),

            Action::Help => self.overlay = Some(Overlay::Help { scroll: 0 }),
            Action::AskIteration => self.overlay = Some(Overlay::GoTo { digits: String::new() }),
            Action::ChooseLesson => self.overlay = Some(Overlay::Lessons { selected: 0 }),
            Action::ChooseInstance => {
                let choices = builtin::all();
                let selected =
                    choices.iter().position(|choice| choice.instance == snapshot.instance).unwrap_or(0);
                self.overlay = Some(Overlay::Instances { choices, selected });
            }
            Action::NextView => self.show(Way::Up.next_in(View::VARIANTS, self.view)),
            Action::PreviousView => self.show(Way::Down.next_in(View::VARIANTS, self.view)),
            Action::Show(view) => self.show(view),
            Action::ToggleWindow => {
                self.period = if self.period == Period::Recent { Period::WholeRun } else { Period::Recent }
            }
            Action::ToggleZoom => self.zoom_on_best = !self.zoom_on_best,
            Action::ToggleMarks => self.hide_marks = !self.hide_marks,
            Action::ToggleLayer(layer) => self.toggle_layer(layer, snapshot, geometry),
            Action::Cursor(down, right) if self.view == View::Map && !geometry.maps.is_empty() => {
                self.move_map_cursor((down, right), geometry.maps[0]);
            }
            Action::Cursor(down, right) => {
                // It moves along the columns as they are shown, which may not be in the order of their numbers.
                let shown =
                    CellGrid::locations(geometry.heatmap.map_or(1, |grid| grid.pool), &snapshot.side().scene);
                let column = shown.iter().position(|&location| location == self.cursor.1).unwrap_or(0);
                let column = column.saturating_add_signed(right).min(shown.len() - 1);
                self.cursor = (self.cursor.0.saturating_add_signed(down), shown[column]);
                self.show(View::Pheromone);
            }
        }
        None
    }

    pub fn click(&mut self, position: Position, snapshot: &Snapshot, geometry: &Geometry) -> Option<Wish> {
        match self.overlay.take() {
            Some(Overlay::Settings(_)) => return tell(Command::Release),
            Some(_) => return None,
            None => {}
        }
        if let Some(&(_, choice)) = geometry.choices.iter().find(|(area, _)| area.contains(position)) {
            return self.answer(choice);
        }
        if let Some(&(_, view)) = geometry.tabs.iter().find(|(area, _)| area.contains(position)) {
            self.show(view);
        }
        if let Some(entry) = geometry.heatmap.and_then(|grid| grid.entry_at(position, &snapshot.side().scene))
        {
            self.cursor = entry;
            self.show(View::Pheromone);
        }
        if let Some(&viewport) = geometry.maps.iter().find(|viewport| viewport.area.contains(position)) {
            return self.edit_at(position, viewport, snapshot);
        }
        let iteration = geometry.timeline.and_then(|timeline| timeline.iteration_at(position));
        iteration.and_then(|iteration| tell(Command::Move(Move::To(iteration))))
    }

    /// Follows a snapshot that was taken after the solver had handled every command sent so far.
    pub fn catch_up_with(&mut self, snapshot: &Snapshot) {
        if !snapshot.in_lesson {
            self.leave_lesson();
        }
        let name = |action| match action {
            Undoable::Change => "the change",
            Undoable::Restart => "the restart",
            Undoable::Edit => "the change of the map",
            Undoable::Lesson => "the jump to a lesson",
            Undoable::EndOfComparison => "the end of the comparison",
        };
        match snapshot.undo_outcome {
            Some(UndoOutcome::Undid(action)) => {
                self.hint(&format!("Undid {}. To redo it, press", name(action)), Action::Redo)
            }
            Some(UndoOutcome::Redid(action)) => {
                self.hint(&format!("Redid {}. To undo it, press", name(action)), Action::Undo)
            }
            Some(UndoOutcome::NothingToUndo) => {
                self.notice = Some(Notice::Done("There is nothing to undo.".into()))
            }
            Some(UndoOutcome::NothingToRedo) => {
                self.notice = Some(Notice::Done("There is nothing to redo.".into()))
            }
            None => {}
        }
    }

    fn show(&mut self, view: View) {
        self.view = view;
        self.pointed_at.clear();
        self.map_cursor = None;
    }

    fn hint(&mut self, text: &str, action: Action) {
        self.notice = Some(Notice::Done(format!("{text} {}.", action.key_name())));
    }
}
