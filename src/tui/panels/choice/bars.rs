//! A choice as a row of bars. With more locations than columns, neighbours share one.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::Choice;
use crate::text::percent;
use crate::tui::look::Role;
use crate::tui::paint::{bar, put, put_at};
use crate::tui::state::Screen;

pub fn draw(choice: &Choice, Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    let Choice { weights, total, chosen, .. } = choice;
    let [gutter, plot] = area.layout(&Layout::horizontal([Length(5), Fill(1)]));
    let [bars, labels] = plot.layout(&Layout::vertical([Fill(1), Length(1)]));
    let pool = weights.len().div_ceil(plot.width.max(1).into());
    let chance = |group: &[Option<f64>]| {
        group.iter().flatten().copied().reduce(|sum, weight| sum + weight).map(|sum| sum / total)
    };
    let chances: Vec<_> = weights.chunks(pool).map(chance).collect();
    let pitch = (plot.width / chances.len() as u16).clamp(1, 5);
    let top = [0.1, 0.25, 0.5]
        .into_iter()
        .find(|&top| chances.iter().all(|&chance| chance <= Some(top)))
        .unwrap_or(1.0);

    for (index, &chance) in chances.iter().enumerate() {
        let left = index as u16 * pitch;
        let Some(chance) = chance else {
            put_at(theme.muted("×"), bars, (left, bars.height.saturating_sub(1)), buffer);
            continue;
        };
        let style = theme.style(choice.role(index == chosen / pool));
        (left..left + (pitch - 1).max(1)).for_each(|column| bar(chance / top, style, bars, column, buffer));
    }

    let column = |location: usize, width: usize| {
        ((location / pool) as u16 * pitch).min(labels.width.saturating_sub(width as u16))
    };
    let name = snapshot.instance.column_label(*chosen);
    let name_at = column(*chosen, name.width());
    // Numbers would mean nothing where the locations have names.
    if snapshot.instance.column_names().is_none() {
        let digits = weights.len().to_string().len();
        let label_every = [1, 5, 10, 25, 50, 100]
            .into_iter()
            .find(|&step| step * usize::from(pitch) >= (digits + 1) * pool)
            .unwrap_or(500);
        let numbered =
            (0..weights.len()).filter(|location| (location + 1) % label_every == 0 || *location == 0);
        for location in
            numbered.filter(|&location| column(location, digits).abs_diff(name_at) > digits as u16)
        {
            put_at(theme.muted((location + 1).to_string()), labels, (column(location, digits), 0), buffer);
        }
    }
    put_at(theme.badge(Role::Best, name), labels, (name_at, 0), buffer);
    put(theme.muted(format!("{:>4}", percent(top))), gutter, 0, buffer);
    put(theme.muted("  at"), gutter, bars.height, buffer);
}
