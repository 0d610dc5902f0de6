//! A student's place in a lesson, and their answers.

use super::BuiltIn;
use super::rehearsal::{Lesson, Page};

pub struct Reading {
    lesson: Lesson,
    index: usize,
    /// What was predicted on each page.
    answers: Vec<Option<usize>>,
}

/// How the question on the page before went, with the text of the right choice.
pub enum Prediction<'a> {
    Right(&'a str),
    Wrong(&'a str),
    Skipped(&'a str),
}

impl Reading {
    pub fn new(lesson: Lesson) -> Self {
        Self { answers: vec![None; lesson.pages.len()], lesson, index: 0 }
    }

    pub fn title(&self) -> &str {
        &self.lesson.title
    }

    pub fn page(&self) -> &Page {
        &self.lesson.pages[self.index]
    }

    /// The page's number, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        (self.index + 1, self.lesson.pages.len())
    }

    /// On the last page, the lesson that follows in the course.
    pub fn next_lesson(&self) -> Option<BuiltIn> {
        BuiltIn::named(self.lesson.next.filter(|_| self.index + 1 == self.lesson.pages.len())?)
    }

    /// Says whether there was such a page.
    pub fn turn(&mut self, by: isize) -> bool {
        let index = self.index.checked_add_signed(by).filter(|&index| index < self.lesson.pages.len());
        self.index = index.unwrap_or(self.index);
        index.is_some()
    }

    /// If this page offers such a choice, counted from 0, notes it and turns to the page that reveals.
    pub fn answer(&mut self, choice: usize) -> bool {
        if self.page().question.as_ref().is_none_or(|question| choice >= question.choices.len()) {
            return false;
        }
        self.answers[self.index] = Some(choice);
        self.turn(1)
    }

    pub fn prediction(&self) -> Option<Prediction<'_>> {
        let asked = self.index.checked_sub(1)?;
        let question = self.lesson.pages[asked].question.as_ref()?;
        let right = &question.choices[question.answer];
        Some(match self.answers[asked] {
            Some(choice) if choice == question.answer => Prediction::Right(right),
            Some(_) => Prediction::Wrong(right),
            None => Prediction::Skipped(right),
        })
    }
}
