//! The row under the cost chart that says which algorithm and which R held when.

use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::{Charts, draw_label, plot_area};
use crate::live::Side;
use crate::tui::look::Role;
use crate::tui::paint::put_at;
use crate::tui::state::{Axis, Screen};
use crate::tui::words::{CHANGE, SIDES, stretch_names};

/// The iterations from one change to the next, on a scale of so many steps.
pub struct Stretch {
    /// Where its ◆ goes, unless it began with the run or before the axis.
    pub change_at: Option<usize>,
    pub end: usize,
    /// Longest first.
    pub names: Vec<String>,
}

pub fn stretches(side: &Side, axis: Axis, steps: usize) -> Vec<Stretch> {
    let all: Vec<_> = side.settings_so_far().collect();
    let first_shown = all.partition_point(|&(first, _)| first <= axis.start + 1) - 1;
    let start = |index: usize| axis.middle(all[index].0, all[index].0, steps);
    let end = |index: usize| if index + 1 < all.len() { start(index + 1) } else { steps };
    let stretch = |index: usize| Stretch {
        change_at: (index > 0 && all[index].0 > axis.start).then(|| start(index)),
        end: end(index),
        names: stretch_names(
            all[index].1,
            index.checked_sub(1).map(|before| all[before].1),
            side.pheromone.shape.size,
        ),
    };
    // Of the changes on one step, the last stands for all.
    (first_shown..all.len()).filter(|&index| start(index) < end(index)).map(stretch).collect()
}

pub fn draw(charts: &Charts, side: usize, row: Rect, buffer: &mut Buffer) {
    let (Screen { snapshot, theme, .. }, area) = (charts.screen, plot_area(row));
    let label = if snapshot.is_comparing() { format!("{} ran", SIDES[side].0) } else { "ran".into() };
    draw_label(theme, &label, row, 0, buffer);
    for Stretch { change_at, end, names } in stretches(&snapshot.sides[side], charts.axis, area.width.into())
    {
        if let Some(column) = change_at {
            put_at(theme.span(CHANGE.1, CHANGE.0), area, (column as u16, 0), buffer);
        }
        let start = change_at.map_or(0, |column| column + 1);
        let room = end.saturating_sub(start);
        let name = names.into_iter().find(|name| name.width() <= room).unwrap_or_default();
        let rest = theme.span(Role::Frame, "─".repeat(room - name.width()));
        put_at(vec![theme.span(CHANGE.1, name), rest], area, (start as u16, 0), buffer);
    }
}
