//! The figures of two runs, side by side.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::live::{Side, Snapshot};
use crate::search::Description;
use crate::text::{fitted, grouped};
use crate::tui::look::Theme;
use crate::tui::paint::{caption, frame, pad, put_lines};
use crate::tui::state::Screen;
use crate::tui::words::SIDES;

const LABEL_WIDTH: u16 = 12;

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
    let lines = scores(snapshot, [a, b], column.saturating_sub(1)).into_iter().map(|(label, values)| {
        let whole =
            |value: Option<String>| value.filter(|value| value.width() < column).unwrap_or("–".into());
        let values = values.map(|value| Span::raw(format!("{:>column$}", whole(value))));
        [theme.muted(pad(&label, label_width))].into_iter().chain(values).collect()
    });
    put_lines([heading].into_iter().chain(lines), inner, buffer);
    caption(verdict(snapshot, theme).bold().into(), area, area.height.saturating_sub(1), buffer);
}

/// A label and each side's value, the most telling first.
fn scores(snapshot: &Snapshot, sides: [&Side; 2], digits: usize) -> Vec<(String, [Option<String>; 2])> {
    let (instance, size) = (&snapshot.instance, snapshot.instance.size());
    let count = |label: &str, of: fn(&Side) -> u64| {
        (label.into(), sides.map(|side| Some(fitted(of(side) as f64, digits))))
    };
    let cost = |cost| {
        let whole = instance.show(cost);
        if whole.len() <= digits { whole } else { fitted(instance.amount(cost).approximate(), digits) }
    };
    let mut scores = vec![
        ("best cost".into(), sides.map(|side| side.iteration_best_cost.map(cost))),
        (
            "gap".into(),
            sides.map(|side| instance.gap_percent(side.iteration_best_cost?).map(|gap| format!("{gap:.2}%"))),
        ),
        count("solutions", |side| side.journal.tally.solutions),
    ];
    if sides[0].config.ants() != sides[1].config.ants() {
        scores.push(count("ants", |side| side.config.ants()));
    }
    scores.push(count("▼ stagnated", |side| side.resets.stagnation));
    scores.push(count("▲ improved", |side| side.resets.improvement));
    for parameter in Description::all_parameters() {
        let value =
            |side: &Side| Some(side.config.show(side.config.algorithm.parameter(parameter.name)?, size));
        let is_telling = |side: &&Side| {
            side.config.algorithm.by_arrows.name == parameter.name
                || side.config.unusual(size).any(|other| other.name == parameter.name)
        };
        let differ = matches!(sides.map(value), [Some(own), Some(other)] if own != other);
        if (differ || sides.iter().any(is_telling))
            && scores.iter().all(|(label, _)| label != parameter.label)
        {
            scores.push((parameter.label.into(), sides.map(value)));
        }
    }
    for gauge in sides.iter().map(|side| side.family()).dedup().flat_map(|family| family.gauges) {
        let value = |side: &Side| side.gauges.get(gauge).map(|value| gauge.show(value));
        scores.push((gauge.label().into(), sides.map(value)));
    }
    scores.push(count("swaps tried", |side| side.journal.tally.swaps_evaluated));
    scores.push(count("found in", |side| side.journal.tally.improved_at));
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
        _ => "level".into(),
    }
}
