//! Opening a lesson, turning its pages and leaving it.

use super::{Wish, tell};
use crate::lesson::{BuiltIn, Lesson, Reading};
use crate::live::Command;
use crate::tui::keys::Action;
use crate::tui::state::{Notice, Ui};

impl Ui {
    /// On the first page of a lesson.
    pub fn reading(lesson: Lesson) -> Self {
        Self::on_page(Reading::new(lesson))
    }

    fn on_page(reading: Reading) -> Self {
        let (view, pointed_at) = (reading.page().view, reading.page().panels.clone());
        Self {
            view,
            pointed_at,
            layers: reading.page().layers.clone(),
            lesson: Some(reading),
            ..Self::default()
        }
    }

    pub(super) fn open_built_in(&mut self, lesson: BuiltIn) -> Option<Wish> {
        match lesson.open() {
            Ok(lesson) => self.lesson = Some(Reading::new(lesson)),
            Err(error) => {
                self.notice = Some(Notice::Failed(format!("{error:#}")));
                return None;
            }
        }
        self.present_page()
    }

    /// `None` if no such choice is on offer.
    pub(super) fn answer(&mut self, choice: usize) -> Option<Wish> {
        self.lesson.as_mut()?.answer(choice).then(|| self.present_page())?
    }

    pub(super) fn turn_page(&mut self, by: isize) -> Option<Wish> {
        let Some(reading) = &mut self.lesson else {
            self.hint("No lesson is open. To choose one, press", Action::ChooseLesson);
            return None;
        };
        if reading.turn(by) {
            return self.present_page();
        }
        if by < 0 {
            return None;
        }
        if let Some(next) = reading.next_lesson() {
            return self.open_built_in(next);
        }
        self.hint(
            "That was the last page, and the run is yours. For more lessons, press",
            Action::ChooseLesson,
        );
        self.leave_lesson()
    }

    pub(super) fn leave_lesson(&mut self) -> Option<Wish> {
        self.lesson = None;
        self.pointed_at.clear();
        tell(Command::LeaveLesson)
    }

    /// Each page puts the solver where its text says, whatever the student has done meanwhile.
    fn present_page(&mut self) -> Option<Wish> {
        let reading = self.lesson.take()?;
        let (session, playback) = reading.page().staged();
        *self = Self {
            floor_map: self.floor_map.take(),
            many_runs: self.many_runs.take(),
            ..Self::on_page(reading)
        };
        tell(Command::Present(session.into(), playback))
    }
}
