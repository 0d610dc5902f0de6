//! One frame: the header, the view, the bottom lines, and any overlay. Drawing only reads.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::widgets::{Paragraph, Widget, Wrap};

use super::look::{Glyphs, Theme, ascii};
use super::panels::charts::Timeline;
use super::panels::heatmap::CellGrid;
use super::panels::{footer, header, lesson, overlay};
use super::state::{Ui, View};
use super::views;
use crate::live::Snapshot;

const SMALLEST: (u16, u16) = (48, 14);

/// All that a panel may look at.
#[derive(Clone, Copy)]
pub struct Screen<'a> {
    pub snapshot: &'a Snapshot,
    pub ui: &'a Ui,
    pub theme: Theme,
}

/// Where things came out in the last frame, for clicks and scrolling.
#[derive(Default)]
pub struct Geometry {
    pub timeline: Option<Timeline>,
    pub heatmap: Option<CellGrid>,
    pub tabs: Vec<(Rect, View)>,
    /// How many lines of the help did not fit.
    pub help_overflow: usize,
}

impl Screen<'_> {
    pub fn draw(self, buffer: &mut Buffer) -> Geometry {
        let area = buffer.area;
        let geometry = if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
            let (now, needed) = ((area.width, area.height), SMALLEST);
            let message =
                format!("Window too small: {}×{}, need {}×{}. q quits.", now.0, now.1, needed.0, needed.1);
            Paragraph::new(message).wrap(Wrap { trim: true }).render(area, buffer);
            Geometry::default()
        } else {
            self.draw_in_full(area, buffer)
        };
        if self.theme.0.glyphs == Glyphs::Ascii {
            ascii::transliterate(buffer);
        }
        geometry
    }

    fn draw_in_full(self, area: Rect, buffer: &mut Buffer) -> Geometry {
        let lesson_rows = self.ui.lesson.as_ref().map(|reading| lesson::height(reading, area));
        let [top, tabs, body, bottom, hints] = area.layout(&Layout::vertical([
            Constraint::Length(1),
            Constraint::Length((area.height >= 30).into()),
            Constraint::Fill(1),
            Constraint::Length(lesson_rows.unwrap_or(1)),
            Constraint::Length(1),
        ]));
        header::draw(self, top, buffer);
        let mut geometry = views::draw(self, body, buffer);
        geometry.tabs = header::draw_tabs(self, tabs, buffer);
        match &self.ui.lesson {
            Some(reading) => lesson::draw(self, reading, bottom, buffer),
            None => footer::draw_story(self, bottom, buffer),
        }
        footer::draw_hints(self, hints, buffer);
        if let Some(open) = &self.ui.overlay {
            geometry.help_overflow = overlay::draw(self, open, tabs.union(bottom), buffer);
        }
        geometry
    }
}
