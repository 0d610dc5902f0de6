//! The evidence behind one decision: the odds of a draw, the swaps so far, or the rule that applied.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Stylize;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::choice::{Choice, draw_of};
use super::paint::{frame, pad, put_lines, wrapped};
use crate::live::{Inside, Step};
use crate::search::Decision;
use crate::tui::keys::Action;
use crate::tui::look::Role;
use crate::tui::screen::Screen;
use crate::tui::words::signed;

const ESCAPE: &str = "Screening keeps a swap only if it lowers the cost, and after local search hardly any does. As \
    the paper prints it, the ant would now hand in the same solution again. Here it starts afresh instead.";
const STAGNATION: &str = "If the ant builds exactly the iteration-best, the pheromone has stopped teaching it anything. \
    Then r rises by 1 and every τ becomes r. A larger r gives the ant's own finds more weight against R, so it explores longer.";
const IMPROVEMENT: &str = "If the ant's solution is cheaper than the iteration-best, it takes that place. The old \
    pheromone leads to a solution that has been beaten, so r starts again and every τ becomes r.";

pub fn draw(screen @ Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    let mut framed = |title: &str| frame(theme, title, area, buffer).inner(Margin::new(1, 0));
    let Some(inside) = &snapshot.inside else {
        let inner =
            framed(if snapshot.completed() == 0 { "Before the start" } else { "Where the pheromone went" });
        return put_lines(deposits(screen, inner), inner, buffer);
    };
    if let Some(draw) = draw_of(inside.decision()) {
        let inner = framed(&format!("Chances for {}", snapshot.instance.facility(draw.facility)));
        return Choice::faced(&snapshot.side().scene, draw).draw(screen, inner, buffer);
    }
    let (title, rule) = match Step::of(inside.decision()) {
        Step::Construct => ("Why the ant escapes", ESCAPE),
        Step::StagnationTest => ("The stagnation rule", STAGNATION),
        Step::ImprovementTest | Step::Reinforce => ("The improvement rule", IMPROVEMENT),
        Step::LocalSearch => {
            let inner = framed("Swaps that lowered the cost");
            return put_lines(swaps(screen, inside, inner), inner, buffer);
        }
    };
    let inner = framed(title);
    put_lines(wrapped(rule, inner.width), inner, buffer);
}

/// The latest swaps that fit, oldest first.
fn swaps(Screen { snapshot, theme, .. }: Screen, inside: &Inside, area: Rect) -> Vec<Line<'static>> {
    let instance = &snapshot.instance;
    let mut cost = inside.outcome().built_cost;
    let mut rows = vec![["as built".into(), String::new(), instance.show(cost), String::new()]];
    for &decision in inside.so_far() {
        if let Decision::Swapped { facilities: (i, j), delta, scan } = decision {
            cost += delta;
            let pair = format!("{} ↔ {}", instance.facility_label(i), instance.facility_label(j));
            rows.push([pair, signed(instance, delta), instance.show(cost), format!("scan {scan}")]);
        }
    }
    let rows = &rows[rows.len().saturating_sub(area.height.into())..];
    let [pair, delta, cost] =
        [0, 1, 2].map(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0) + 2);
    let pair = pair.min(usize::from(area.width).saturating_sub(delta + cost));
    let has_room_for_scan = pair + delta + cost + 8 <= area.width.into();
    let mut lines: Vec<_> = rows
        .iter()
        .map(|row| {
            let scan = theme
                .span(Role::Muted, if has_room_for_scan { format!("  {}", row[3]) } else { String::new() });
            let change = theme.span(Role::Improvement, format!("{:>delta$}", row[1]));
            Line::from(vec![pad(&row[0], pair).into(), change, format!("{:>cost$}", row[2]).into(), scan])
        })
        .collect();
    if let Some(latest) = lines.pop() {
        lines.push(latest.bold());
    }
    lines
}

/// Each facility's two deposits, which fall on one cell where the solutions agree.
fn deposits(Screen { snapshot, theme, .. }: Screen, area: Rect) -> Vec<Line<'static>> {
    let (instance, side) = (&snapshot.instance, snapshot.side());
    if side.scene.best.is_empty() {
        let [decision, phase] = [crate::live::Move::NextDecision, crate::live::Move::NextPhase]
            .map(|movement| Action::Move(movement).key_name());
        return wrapped(
            &format!("Press {decision} for the ant's first decision, or {phase} for a whole phase."),
            area.width,
        );
    }
    let width = usize::from(area.width / 3).min(18);
    let row = |cells: [String; 3]| cells.map(|cell| pad(&cell, width.saturating_sub(1)) + " ");
    let heading = row([
        "facility".into(),
        format!("ant: +{}", side.scene.r),
        format!("best: +{}", side.last_best_deposit()),
    ]);
    let mut lines = vec![Line::from(theme.span(Role::Muted, heading.concat()))];
    for (facility, (ant, &best)) in
        side.scene.ant.iter().flatten().zip(&side.scene.best).enumerate().take(area.height.into())
    {
        let [name, ant_place, best_place] =
            row([instance.facility_label(facility), instance.location(*ant), instance.location(best)]);
        let ant_role = if *ant == best { Role::Best } else { Role::Ant };
        lines.push(Line::from(vec![
            name.into(),
            theme.span(ant_role, ant_place),
            theme.span(Role::Best, best_place),
        ]));
    }
    if instance.size() >= area.height.into() && area.height >= 3 {
        lines.truncate(usize::from(area.height) - 1);
        lines.push(theme.span(Role::Muted, format!("and {} more", instance.size() + 1 - lines.len())).into());
    }
    lines
}
