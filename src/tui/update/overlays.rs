//! Keys in the boxes on top of the view.

use super::{Wish, tell};
use crate::lesson::{BuiltIn, COURSE};
use crate::live::{Command, Move};
use crate::tui::keys::KeyCode;
use crate::tui::state::{Geometry, Overlay, Ui};

/// What became of a key.
pub enum KeyOutcome {
    Used(Option<Wish>),
    /// It goes on to act as usual.
    Passed,
}

impl Ui {
    /// An overlay that has no use for a key closes.
    pub(super) fn press_in(
        &mut self,
        mut overlay: Overlay,
        code: KeyCode,
        geometry: &Geometry,
    ) -> KeyOutcome {
        let scrolled = match code {
            KeyCode::Up | KeyCode::Char('k') => Some(-1),
            KeyCode::Down | KeyCode::Char('j') => Some(1),
            KeyCode::PageUp => Some(-10),
            KeyCode::PageDown | KeyCode::Char(' ') => Some(10),
            _ => None,
        };
        let moved = |from: usize, by: isize, last: usize| from.saturating_add_signed(by).min(last);
        match (&mut overlay, code, scrolled) {
            (_, KeyCode::Char('q'), _) => return KeyOutcome::Passed,
            (_, KeyCode::Esc, _) | (Overlay::Help { .. }, KeyCode::Char('?') | KeyCode::Enter, _) => {
                return KeyOutcome::Used(None);
            }
            (Overlay::Help { scroll }, _, Some(by)) => *scroll = moved(*scroll, by, geometry.help_overflow),
            (Overlay::Instances { choices, selected }, _, Some(by)) => {
                *selected = moved(*selected, by, choices.len() - 1)
            }
            (Overlay::Lessons { selected }, _, Some(by)) => {
                *selected = moved(*selected, by, COURSE.len() - 1)
            }
            (Overlay::Instances { choices, selected }, KeyCode::Enter, _) => {
                self.leave_lesson();
                return KeyOutcome::Used(tell(Command::Open(choices.swap_remove(*selected).instance)));
            }
            (Overlay::Lessons { selected }, KeyCode::Enter, _) => {
                return KeyOutcome::Used(self.open_built_in(COURSE[*selected]));
            }
            (Overlay::Lessons { .. }, KeyCode::Char(digit @ '1'..='9'), _) => {
                let lesson = BuiltIn::numbered(digit as usize - '0' as usize);
                return KeyOutcome::Used(lesson.and_then(|lesson| self.open_built_in(lesson)));
            }
            (Overlay::GoTo { digits }, KeyCode::Enter, _) => {
                return KeyOutcome::Used(
                    digits.parse().ok().and_then(|iteration| tell(Command::Move(Move::To(iteration)))),
                );
            }
            (Overlay::GoTo { digits }, KeyCode::Char(digit @ '0'..='9'), _) if digits.len() < 15 => {
                digits.push(digit)
            }
            (Overlay::GoTo { digits }, KeyCode::Backspace, _) => _ = digits.pop(),
            // A thousands separator must not close the box and step.
            (Overlay::GoTo { .. }, ..) => {}
            _ => return KeyOutcome::Passed,
        }
        self.overlay = Some(overlay);
        KeyOutcome::Used(None)
    }
}
