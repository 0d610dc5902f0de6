//! The problem itself: the solution on a map, and what its heaviest flows cost.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Margin, Rect};
use ratatui::text::Line;

use crate::qap::Fidelity;
use crate::tui::look::Role;
use crate::tui::panels::map::Picture;
use crate::tui::panels::paint::{caption, frame};
use crate::tui::screen::{Geometry, Screen};
use crate::tui::state::Subject;
use crate::tui::words::percent;

pub fn draw(Screen { snapshot, ui, theme }: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    let Some((instance, map)) = &ui.map else { return Geometry::default() };
    let scene = &snapshot.side().scene;
    let best: Vec<_> = (0..instance.size()).map(|facility| scene.best.get(facility).copied()).collect();
    let (title, solution, cost) = match ui.map_subject {
        Subject::Ant => ("The ant's solution", &scene.ant, scene.cost),
        Subject::Best => {
            ("The iteration-best", &best, (!scene.best.is_empty()).then(|| instance.cost(&scene.best)))
        }
    };
    let plan =
        Picture { instance, map, theme, places: map.places_of(solution), best_places: map.places_of(&best) };

    let list_width = if area.width >= 76 { (area.width / 3).min(42) } else { 0 };
    let [left, right] =
        area.layout(&Layout::horizontal([Constraint::Fill(1), Constraint::Length(list_width)]));
    let title = cost.map_or(title.into(), |cost| format!("{title}: cost {}", instance.show(cost)));
    plan.draw(frame(theme, &title, left, buffer), buffer);
    caption(plan.legend(), left, left.height.saturating_sub(1), buffer);
    if map.distances_first && left.width >= 84 {
        let note = theme.span(Role::Muted, "the file lists distances first");
        caption(Line::from(note).right_aligned(), left, 0, buffer);
    }
    plan.draw_costs(frame(theme, "Heaviest flows", right, buffer).inner(Margin::new(1, 0)), buffer);
    Geometry::default()
}

/// How far the picture can be trusted.
pub fn story(Screen { ui, .. }: Screen) -> String {
    let Some((_, map)) = &ui.map else { return String::new() };
    let source = if map.distances_first { "the first matrix" } else { "the distances" };
    match map.fidelity {
        Fidelity::FloorPlan => {
            "The floor plan, to scale. A good solution keeps the heavy lines short.".into()
        }
        Fidelity::Derived { error } => {
            let verdict = match error {
                ..0.02 => "a true picture",
                ..0.15 => "a fair picture",
                _ => "only a sketch",
            };
            format!("Drawn from {source}; lengths are off by {}: {verdict}.", percent(error))
        }
    }
}
