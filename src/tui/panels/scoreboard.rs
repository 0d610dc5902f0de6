//! The figures of two runs, side by side.

use itertools::Itertools;
use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use crate::live::{Side, Snapshot};
use crate::search::DifferingSetting;
use crate::text::{fitted, grouped};
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{caption, frame, pad, put_lines};
use crate::tui::state::Screen;
use crate::tui::words::{SIDES, differences};

const LABEL_WIDTH: u16 = 12;

struct Score {
    label: String,
    /// The colour of the label.
    role: Role,
    values: [Option<String>; 2],
}

impl Score {
    fn new(label: &str, values: [Option<String>; 2]) -> Self {
        Self { label: label.into(), role: Role::Muted, values }
    }
}

pub fn draw(Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    let [a, b] = &snapshot.sides[..] else { return };
    let inner = frame(theme, "Scoreboard", area, buffer);
    let inner = inner.inner(Margin::new(u16::from(inner.width >= 38), 0));
    let widest_cost =
        [a, b].map(|side| side.iteration_best_cost.map_or(0, |cost| snapshot.instance.show(cost).len() + 1));
    let column = usize::from(inner.width.saturating_sub(LABEL_WIDTH) / 2)
        .min(16)
        .max(widest_cost[0].max(widest_cost[1]));
    let column = column.min(usize::from(inner.width / 2));
    let label_width = usize::from(inner.width) - 2 * column;

    let mut heading = Line::from(" ".repeat(label_width));
    for (index, (side, (letter, role))) in [a, b].into_iter().zip(SIDES).enumerate() {
        let name = format!("{letter}: {}", side.config.algorithm.label);
        heading += Span::raw(" ".repeat(column.saturating_sub(name.len())));
        heading +=
            if index == snapshot.focus { theme.badge(role, name) } else { theme.span(role, name).bold() };
    }
    let mut lines = vec![heading];
    for Score { label, role, values } in scores(snapshot, [a, b], column.saturating_sub(1)) {
        let whole = values.map(|value| value.filter(|value| value.width() < column).unwrap_or("–".into()));
        let values = whole.map(|value| Span::raw(format!("{value:>column$}")));
        lines.push([theme.span(role, pad(&label, label_width))].into_iter().chain(values).collect());
    }
    put_lines(lines, inner, buffer);
    caption(verdict(snapshot, theme).bold().into(), area, area.height.saturating_sub(1), buffer);
}

/// The most telling first.
fn scores(snapshot: &Snapshot, sides: [&Side; 2], digits: usize) -> Vec<Score> {
    let (instance, size, words) = (&snapshot.instance, snapshot.instance.size(), snapshot.instance.words());
    let count = |label: &str, of: fn(&Side) -> u64| {
        Score::new(label, sides.map(|side| Some(fitted(of(side) as f64, digits))))
    };
    let cost = |cost| {
        let whole = instance.show(cost);
        if whole.len() <= digits { whole } else { fitted(instance.amount(cost).approximate(), digits) }
    };
    let gap = |side: &Side| instance.gap_percent(side.iteration_best_cost?).map(|gap| format!("{gap:.2}%"));
    let mut scores = vec![
        Score::new(&format!("best {}", words.cost), sides.map(|side| side.iteration_best_cost.map(cost))),
        Score::new("gap", sides.map(gap)),
        count(&format!("{}s", words.solution), |side| side.journal.tally.solutions),
        count(&format!("{}s tried", words.change), |side| side.journal.tally.swaps_evaluated),
    ];
    let differing = differences(snapshot);
    for DifferingSetting { parameter, values } in &differing {
        let values = [values[0].clone(), values[1].clone()];
        scores.push(Score { label: format!("≠ {}", parameter.label), role: Role::Change, values });
    }
    if sides.iter().any(|side| side.has_changed()) {
        let changes = count("◆ changes", |side| side.settings_so_far().count() as u64 - 1);
        scores.push(Score { role: Role::Change, ..changes });
    }
    scores.push(count("▼ stagnated", |side| side.resets.stagnation));
    scores.push(count("▲ improved", |side| side.resets.improvement));
    let by_arrows =
        sides.iter().map(|side| side.config.algorithm.by_arrows).unique_by(|parameter| parameter.name);
    for parameter in by_arrows.filter(|own| differing.iter().all(|other| other.parameter.name != own.name)) {
        let value = |side: &Side| Some(side.config.method().setting(parameter)?.show(size));
        scores.push(Score::new(parameter.label, sides.map(value)));
    }
    for gauge in sides.iter().map(|side| side.family()).dedup().flat_map(|family| family.gauges) {
        let value = |side: &Side| side.gauge(gauge).map(|value| gauge.show(value));
        scores.push(Score::new(gauge.label(), sides.map(value)));
    }
    scores.push(count("best at iter", |side| side.journal.tally.improved_at));
    scores
}

fn verdict(snapshot: &Snapshot, theme: Theme) -> Span<'static> {
    if snapshot.inside.is_some() {
        return format!("{} is inside iteration {}", SIDES[snapshot.focus].0, grouped(snapshot.iteration()))
            .into();
    }
    match [0, 1].map(|side| snapshot.sides[side].iteration_best_cost) {
        [Some(a), Some(b)] if a != b => {
            let (letter, role) = SIDES[usize::from(b < a)];
            theme.span(role, format!("{letter} leads by {}", snapshot.instance.show((a - b).abs())))
        }
        [None, _] => "not started".into(),
        _ => "a tie".into(),
    }
}
