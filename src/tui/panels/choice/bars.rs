//! A choice as a row of bars. With more locations than columns, neighbours share one.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::{Choice, role};
use crate::text::percent;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{bar, put, put_at};

pub fn draw(choice: &Choice, theme: Theme, area: Rect, buffer: &mut Buffer) {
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
        let style = theme.style(role(index == chosen / pool));
        (left..left + (pitch - 1).max(1)).for_each(|column| bar(chance / top, style, bars, column, buffer));
    }

    let digits = weights.len().to_string().len();
    let label_every = [1, 5, 10, 25, 50, 100]
        .into_iter()
        .find(|&step| step * usize::from(pitch) >= (digits + 1) * pool)
        .unwrap_or(500);
    let column =
        |location: usize| ((location / pool) as u16 * pitch).min(labels.width.saturating_sub(digits as u16));
    let numbered = (0..weights.len()).filter(|location| (location + 1) % label_every == 0 || *location == 0);
    for location in numbered.filter(|&location| column(location).abs_diff(column(*chosen)) > digits as u16) {
        put_at(theme.muted((location + 1).to_string()), labels, (column(location), 0), buffer);
    }
    put_at(theme.badge(Role::Best, (chosen + 1).to_string()), labels, (column(*chosen), 0), buffer);
    put(theme.muted(format!("{:>4}", percent(top))), gutter, 0, buffer);
    put(theme.muted("loc."), gutter, bars.height, buffer);
}
