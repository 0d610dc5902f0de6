//! The algorithm's steps in a row, the current one lit, each with what it came to.

use std::cmp::Ordering;

use ratatui::prelude::*;

use crate::tui::look::Role;
use crate::tui::paint::{clip, put};
use crate::tui::state::Screen;
use crate::tui::words::role_of;

pub fn draw(Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    let side = snapshot.side();
    // Between iterations this is about the last one, whatever has been chosen for the next.
    let algorithm = if snapshot.inside.is_some() || side.commentary.steps.is_empty() {
        side.config.algorithm
    } else {
        side.last_algorithm
    };
    let columns = Layout::horizontal(vec![Constraint::Fill(1); algorithm.steps.len()]).split(area);
    for (step, (name, &column)) in algorithm.steps.iter().zip(columns.iter()).enumerate() {
        let width = usize::from(column.width);
        let name = clip(&format!("{} {name}", step + 1), width.saturating_sub(1));
        let (name, usual) = match Some(step).cmp(&side.commentary.step()) {
            Ordering::Less => (name.into(), Role::Muted),
            Ordering::Equal => (theme.badge(Role::Accent, format!("{name:^width$}")), Role::Accent),
            Ordering::Greater => (theme.muted(name), Role::Muted),
        };
        put(Line::from(name).centered(), column, 0, buffer);
        if let Some(result) = side.commentary.steps.get(step) {
            let result = theme.span(role_of(result.tone).unwrap_or(usual), &result.text);
            put(Line::from(result).centered(), column, 1, buffer);
        }
    }
}
