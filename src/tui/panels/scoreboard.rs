//! The figures of two runs, side by side.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};

use super::paint::{frame, pad, put_lines};
use crate::live::Side;
use crate::text::grouped;
use crate::tui::look::Role;
use crate::tui::screen::Screen;
use crate::tui::words::percent;

/// The letter and colour of each side.
pub const SIDES: [(&str, Role); 2] = [("A", Role::Best), ("B", Role::Rival)];

/// A label, and how to get its value.
type Score<'a> = (&'a str, &'a dyn Fn(&Side) -> String);

pub fn draw(Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    let instance = &snapshot.instance;
    let inner = frame(theme, "Scoreboard", area, buffer);
    let inner = inner.inner(Margin::new(u16::from(inner.width >= 38), 0));
    let best =
        |side: &Side| Some(side.journal.tally.last).filter(|last| last.number > 0).map(|last| last.best_cost);
    let gap = |side: &Side| instance.gap_percent(best(side)?).map(|gap| format!("{gap:.2}%"));
    let rows: [Score; 9] = [
        ("best cost", &|side| best(side).map(|cost| instance.show(cost)).unwrap_or_default()),
        ("▼ stagnated", &|side| grouped(side.journal.tally.stagnation_resets)),
        ("▲ improved", &|side| grouped(side.journal.tally.improvements)),
        ("swaps tried", &|side| grouped(side.journal.tally.swaps_evaluated)),
        ("R", &|side| side.best_deposit().to_string()),
        ("r", &|side| side.scene.r.to_string()),
        ("gap", &|side| gap(side).unwrap_or_else(|| "–".into())),
        ("found in", &|side| grouped(side.journal.tally.improved_at)),
        ("τ on best", &|side| percent(side.share_on_best())),
    ];
    let values = rows.map(|(_, value)| snapshot.sides.iter().map(value).collect::<Vec<_>>());
    let widest = values.iter().flatten().map(|value| value.len() + 1).max().unwrap_or(0);
    let column = widest.max(usize::from(inner.width.saturating_sub(12) / 2).min(16));
    let label_width = usize::from(inner.width).saturating_sub(2 * column);

    let mut heading = Line::from(" ".repeat(label_width));
    for (index, (side, (letter, role))) in snapshot.sides.iter().zip(SIDES).enumerate() {
        let name = format!("{letter}: {}", side.settings.algorithm);
        heading += Span::raw(" ".repeat(column.saturating_sub(name.len())));
        heading +=
            if index == snapshot.focus { theme.badge(role, name) } else { theme.span(role, name).bold() };
    }
    let lines = rows.iter().zip(values).map(|((label, _), values)| {
        let values = values.into_iter().map(|value| Span::raw(format!("{value:>column$}")));
        [theme.span(Role::Muted, pad(label, label_width))].into_iter().chain(values).collect()
    });
    let [a, b] = [0, 1].map(|side| best(&snapshot.sides[side]).unwrap_or(0));
    let (letter, role) = SIDES[usize::from(b < a)];
    let verdict = if a == b {
        "level".into()
    } else {
        theme.span(role, format!("{letter} leads by {}", instance.show((a - b).abs())))
    };
    let verdict = [Line::default(), Line::from(verdict.bold()).centered()];
    put_lines([heading].into_iter().chain(lines).chain(verdict), inner, buffer);
}
