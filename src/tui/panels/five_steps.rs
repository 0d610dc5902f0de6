//! The algorithm's five steps in a row, the current one lit, each with what it came to.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::paint::{clip, put};
use crate::live::{Snapshot, Step};
use crate::search::Algorithm;
use crate::tui::look::Role;
use crate::tui::screen::Screen;

/// Between iterations, the last thing done was to reinforce.
pub fn current(snapshot: &Snapshot) -> Option<Step> {
    let between = (snapshot.completed() > 0).then_some(Step::Reinforce);
    snapshot.inside.as_ref().map(|inside| Step::of(inside.decision())).or(between)
}

pub fn draw(Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    let (side, instance) = (snapshot.side(), &snapshot.instance);
    let now = current(snapshot);
    let outcome = snapshot.inside.as_ref().map_or(side.journal.tally.last, |inside| inside.outcome());
    let columns: [Rect; 5] = area.layout(&Layout::horizontal([Constraint::Fill(1); 5]));
    let verdict = |reset, symbol, role| {
        if reset { (role, format!("{symbol} yes: reset")) } else { (Role::Muted, "no".into()) }
    };
    let cost = |step, when_done| match (Some(step) == now, side.scene.cost) {
        (false, _) => (Role::Muted, instance.show(when_done)),
        (true, Some(so_far)) => (Role::Accent, instance.show(so_far)),
        (true, None) => {
            (Role::Accent, format!("{} of {}", side.scene.ant.iter().flatten().count(), instance.size()))
        }
    };

    for ((number, step), column) in (1..).zip(Step::ALL).zip(columns) {
        let (name, (role, result)) = match step {
            Step::Construct if side.settings.algorithm == Algorithm::Pfant => {
                ("Screen/build", cost(step, outcome.built_cost))
            }
            Step::Construct => ("Construct", cost(step, outcome.built_cost)),
            Step::StagnationTest => ("Stagnated?", verdict(outcome.stagnated, '▼', Role::Stagnation)),
            Step::LocalSearch => ("Local search", cost(step, outcome.current_cost)),
            Step::ImprovementTest => ("Improved?", verdict(outcome.improved, '▲', Role::Improvement)),
            Step::Reinforce => {
                ("Reinforce", (Role::Accent, format!("+{} and +{}", outcome.r, side.last_best_deposit())))
            }
        };
        let width = usize::from(column.width);
        let name = clip(&format!("{number} {name}"), width.saturating_sub(1));
        let name = match Some(step).cmp(&now) {
            std::cmp::Ordering::Less => name.into(),
            std::cmp::Ordering::Equal => theme.badge(Role::Accent, format!("{name:^width$}")),
            std::cmp::Ordering::Greater => theme.span(Role::Muted, name),
        };
        put(Line::from(name).centered(), column, 0, buffer);
        if Some(step) <= now {
            put(Line::from(theme.span(role, clip(&result, width))).centered(), column, 1, buffer);
        }
    }
}
