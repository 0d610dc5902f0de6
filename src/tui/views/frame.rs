//! One frame: the header, the view, the bottom lines, and any overlay. Drawing only reads.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;
use ratatui::widgets::{Paragraph, Wrap};

use super::scenery::Scenery;
use super::{compare, overview, spotlight, steps};
use crate::lesson::View;
use crate::live::Move;
use crate::problem::Vocabulary;
use crate::search::Milestone;
use crate::text::capitalised;
use crate::tui::keys::Action;
use crate::tui::look::{Glyphs, ascii};
use crate::tui::paint::first_fitting;
use crate::tui::panels::{charts, footer, header, lesson, many_runs, overlay};
use crate::tui::state::{Geometry, Screen};
use crate::tui::words;

const SMALLEST: (u16, u16) = (48, 14);

pub fn draw(screen: Screen, buffer: &mut Buffer) -> Geometry {
    let area = buffer.area;
    let geometry = if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
        let (now, needed) = ((area.width, area.height), SMALLEST);
        let message =
            format!("Window too small: {}×{}, need {}×{}. q quits.", now.0, now.1, needed.0, needed.1);
        Paragraph::new(message).wrap(Wrap { trim: true }).render(area, buffer);
        Geometry::default()
    } else {
        draw_in_full(screen, area, buffer)
    };
    if screen.theme.0.glyphs == Glyphs::Ascii {
        ascii::transliterate(buffer);
    }
    geometry
}

fn draw_in_full(screen @ Screen { ui, .. }: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let lesson_rows = ui.lesson.as_ref().map(|reading| lesson::height(reading, area));
    let [top, tabs, body, bottom, hints] = area.layout(&Layout::vertical([
        Length(1),
        Length((area.height >= 30).into()),
        Fill(1),
        Length(lesson_rows.unwrap_or(1)),
        Length(1),
    ]));
    // The panels that a lesson points at are none of the views.
    let view = Some(ui.view).filter(|_| !spotlight::is_needed(screen, body));
    header::draw(screen, view.filter(|_| tabs.is_empty()), top, buffer);
    let mut geometry =
        if view.is_some() { draw_view(screen, body, buffer) } else { spotlight::draw(screen, body, buffer) };
    geometry.tabs = header::draw_tabs(screen.theme, view, tabs, buffer);
    if let Some(reading) = &ui.lesson {
        geometry.choices = lesson::draw(screen, reading, bottom, buffer);
    }
    let own = (Scenery::of(&screen.snapshot.instance).hints)(ui);
    if ui.lesson.is_some() || ui.overlay.is_some() {
        footer::draw_hints(screen, &own, hints, buffer);
    } else {
        footer::draw_story_and_hints(screen, &story(screen, bottom.width - 2), &own, [bottom, hints], buffer);
    }
    if let Some(open) = &ui.overlay {
        geometry.help_overflow = overlay::draw(screen, open, tabs.union(bottom), buffer);
    }
    geometry
}

fn draw_view(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let scenery = Scenery::of(&screen.snapshot.instance);
    match screen.ui.view {
        View::Overview if screen.snapshot.is_comparing() => (scenery.comparison)(screen, area, buffer),
        View::Overview => overview::draw(screen, area, buffer),
        View::Pheromone => (scenery.pheromone)(screen, area, buffer),
        View::Steps => steps::draw(screen, area, buffer),
        View::Map => (scenery.map)(screen, area, buffer),
        View::Charts => {
            Geometry { timeline: Some(charts::draw(screen, area, buffer)), ..Geometry::default() }
        }
        View::Runs => {
            many_runs::draw(screen, area, buffer);
            Geometry::default()
        }
    }
}

/// The line under the view.
fn story(screen @ Screen { snapshot, ui, .. }: Screen, width: u16) -> String {
    let scenery = Scenery::of(&snapshot.instance);
    let usual = || first_fitting(words::story(snapshot, scenery.uneventful_story), width);
    match ui.view {
        View::Runs if snapshot.is_comparing() => {
            let Vocabulary { solution, change, .. } = snapshot.instance.words();
            format!("Equal numbers of {solution}s need not be equal work: see the {change}s tried.")
        }
        View::Runs => format!(
            "One seed is luck; the band shows what to expect. {} adds a rival.",
            Action::ToggleCompare.key_name()
        ),
        View::Steps if !snapshot.playback.paused => {
            let key = Action::Move(Move::Next(Milestone::Decision)).key_name();
            format!("Press {key} to pause and follow the decisions one by one.")
        }
        View::Overview | View::Charts if snapshot.is_comparing() => compare::story(screen, width),
        View::Steps if snapshot.inside.is_some() => String::new(),
        _ if snapshot.inside.is_some() => capitalised(&snapshot.side().commentary.sentence),
        View::Map => (scenery.map_story)(screen).unwrap_or_else(usual),
        _ => usual(),
    }
}
