//! The cost chart: each iteration's cost, the best so far, the best known, and the marks of events.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Offset, Rect};
use ratatui::text::Line;

use super::{Axis, curve, draw_label, plot_area};
use crate::live::{Bucket, Ghost, Series, Snapshot, WINDOW};
use crate::qap::Cost;
use crate::tui::look::Role;
use crate::tui::panels::paint::{caption, flow, frame, put_at, put_lines, reading};
use crate::tui::panels::plot::{Pen, Plot};
use crate::tui::panels::scoreboard::SIDES;
use crate::tui::screen::Screen;
use crate::tui::state::Period;
use crate::tui::words::{CHANGE, IMPROVEMENT, STAGNATION, compact};

const CURRENT: Pen = Pen::Dots(Role::Ant);
const BEST: [Pen; 2] = [Pen::Thick(SIDES[0].1, '#'), Pen::Thick(SIDES[1].1, 'o')];
const BEST_KNOWN: Pen = Pen::Thin(Role::Muted, '-');
const GHOST: Pen = Pen::Thin(Role::Ghost, '~');

/// The costs that the chart must reach. Two runs are compared by their best costs alone.
pub fn range(snapshot: &Snapshot, series: &[Series], zoom_on_best: bool) -> (Cost, Cost) {
    let best_only = zoom_on_best || series.len() > 1;
    let buckets = series.iter().flat_map(|series| &series.buckets);
    let run =
        buckets.flat_map(|bucket| [bucket.best, if best_only { bucket.best } else { bucket.current.1 }]);
    let ghosts = snapshot.sides.iter().filter_map(|side| side.ghost.as_ref()).flat_map(|ghost| &ghost.steps);
    let costs = run
        .chain(ghosts.map(|&(_, cost)| cost))
        .chain(snapshot.instance.best_known().map(|known| known.cost));
    let (low, high) = costs.fold((Cost::MAX, Cost::MIN), |(low, high), cost| (low.min(cost), high.max(cost)));
    if low > high { (0, 1) } else { (low, high.max(low.saturating_add(1))) }
}

pub fn draw(
    screen @ Screen { ui, theme, .. }: Screen,
    axis: Axis,
    series: &[Series],
    area: Rect,
    buffer: &mut Buffer,
) {
    let inner = frame(theme, "Cost: lower is better", area, buffer);
    let period = if ui.period == Period::Recent { format!("last {WINDOW}") } else { "whole run".into() };
    let zoom = if ui.zoom_on_best { ", zoomed" } else { "" };
    if area.width >= 45 {
        caption(Line::from(theme.span(Role::Muted, period + zoom)).right_aligned(), area, 0, buffer);
    }

    let legend = flow(legend(screen), 2, inner.width.saturating_sub(1));
    // With the height for it, the two kinds of reset get a row each and never hide one another.
    let rows_per_side = if inner.height >= 14 && series.len() == 1 { 2 } else { 1 };
    let [legend_area, chart, marks] = inner.layout(&Layout::vertical([
        Constraint::Length((legend.len() as u16).min(inner.height / 3)),
        Constraint::Fill(1),
        Constraint::Length(rows_per_side * series.len() as u16),
    ]));
    put_lines(legend, legend_area.offset(Offset::new(1, 0)).intersection(inner), buffer);
    draw_curves(screen, axis, series, chart, buffer);
    for (side, series) in series.iter().enumerate() {
        let rows = Rect { y: marks.y + side as u16, height: rows_per_side, ..marks }.intersection(marks);
        draw_marks(screen, side, axis, series, rows, buffer);
    }
}

fn legend(Screen { snapshot, theme, .. }: Screen) -> Vec<Line<'static>> {
    let instance = &snapshot.instance;
    let entry = |pen: Pen, name: &str, cost: Option<Cost>| {
        let mut line =
            reading(theme, &format!(" {name}"), cost.map(|cost| instance.show(cost)).unwrap_or_default());
        line.spans.insert(0, pen.sample(theme));
        line
    };
    let last = |side: usize| Some(snapshot.sides[side].journal.tally.last).filter(|last| last.number > 0);
    let best = |side| last(side).map(|last| last.best_cost);
    let mut entries = match snapshot.sides.len() {
        1 => vec![
            entry(CURRENT, "current", last(0).map(|last| last.current_cost)),
            entry(BEST[0], "iteration-best", best(0)),
        ],
        _ => [0, 1].map(|side| entry(BEST[side], &format!("{}'s best", SIDES[side].0), best(side))).into(),
    };
    entries.extend(instance.best_known().map(|known| entry(BEST_KNOWN, known.title(), Some(known.cost))));
    let gap = best(0).filter(|_| snapshot.sides.len() == 1).and_then(|best| instance.gap_percent(best));
    entries.extend(gap.map(|gap| reading(theme, "gap", format!("{gap:.2}%"))));
    if let Some(ghost) = &snapshot.side().ghost {
        let now = snapshot.completed();
        let has_ended = ghost.steps.last().is_some_and(|&(end, _)| end < now);
        let name = if has_ended { "ghost, where it ended" } else { "ghost: without the change" };
        entries.push(entry(GHOST, name, Some(ghost.cost_at(now))));
    }
    entries
}

fn draw_curves(
    Screen { snapshot, ui, theme }: Screen,
    axis: Axis,
    series: &[Series],
    area: Rect,
    buffer: &mut Buffer,
) {
    let (low, high) = range(snapshot, series, ui.zoom_on_best);
    let span = (high.abs_diff(low) as f64).max(1.0);
    let height = |cost: Cost| (i128::from(cost) - i128::from(low)) as f64 / span;
    let mut plot = Plot::new(plot_area(area));

    if let [only] = series {
        scatter(&mut plot, axis, only, height);
    }
    if let Some(known) = snapshot.instance.best_known() {
        let y = plot.y(height(known.cost));
        (0..plot.width()).filter(|x| x % 4 != 3).for_each(|x| plot.dot(x, y, BEST_KNOWN));
    }
    for ghost in snapshot.sides.iter().filter_map(|side| side.ghost.as_deref()) {
        draw_ghost(&mut plot, axis, ghost, height);
    }
    for (series, pen) in series.iter().zip(BEST) {
        for (x, y) in curve(&plot, axis, series, |bucket| (height(bucket.best), height(bucket.best))) {
            match plot.pen_at(x, y) {
                // Where the two runs share a character, both are drawn, and their colours take turns.
                Some(other) if other != pen && BEST.contains(&other) => {
                    let turn = BEST[x as usize / 2 % 2];
                    plot.recolor(x, y, turn);
                    plot.stroke(x, y, turn);
                }
                _ => plot.stroke(x, y, pen),
            }
        }
    }
    plot.draw(theme, buffer);

    let [low, high] = [low, high].map(|cost| snapshot.instance.amount(cost).approximate());
    let last_row = area.height.saturating_sub(1);
    let middle = (area.height >= 7).then_some((last_row / 2, (low + high) / 2.0));
    let top = (snapshot.completed() > 0).then_some((0, high));
    for (row, cost) in middle.into_iter().chain(top).chain([(last_row, low)]) {
        draw_label(theme, &compact(cost, (high - low) / 4.0), area, row, buffer);
    }
}

/// A dot for each iteration; once they are merged, a stipple between each column's extremes.
fn scatter(plot: &mut Plot, axis: Axis, series: &Series, height: impl Fn(Cost) -> f64) {
    let width = plot.width() as usize;
    if series.width == 1 {
        // Few points on a large plot are drawn bolder, to carry to the back of a hall.
        let is_sparse = 20 * (axis.end - axis.start) < (plot.width() * plot.height()) as u64;
        let spot = if is_sparse { &[(0, 0), (0, 1), (1, 0), (1, 1)][..] } else { &[(0, 0)] };
        for (first, last, bucket) in series.spans() {
            let (x, y) = (axis.middle(first, last, width) as i32, plot.y(height(bucket.current.0)));
            spot.iter().for_each(|(across, down)| plot.dot(x ^ across, y ^ down, CURRENT));
        }
        return;
    }
    for (x, bucket) in (0..).zip(axis.columns(series, width)) {
        let Some(Bucket { current: (least, most), .. }) = bucket else { continue };
        let (top, bottom) = (plot.y(height(most)), plot.y(height(least)));
        let dots = (top..=bottom).filter(|&y| y == top || y == bottom || (y + 2 * x) % 4 == 0);
        dots.for_each(|y| plot.dot(x, y, CURRENT));
    }
}

fn draw_ghost(plot: &mut Plot, axis: Axis, ghost: &Ghost, height: impl Fn(Cost) -> f64) {
    for pair in ghost.steps.windows(2).filter(|pair| pair[0].0 < axis.end && pair[1].0 > axis.start) {
        let [(x1, y1), (x2, y2)] = [pair[0], pair[1]].map(|(iteration, cost)| {
            (axis.position(iteration, plot.width() as usize) as i32, plot.y(height(cost)))
        });
        plot.line((x1, y1), (x2, y1), GHOST);
        plot.line((x2, y1), (x2, y2), GHOST);
    }
}

fn draw_marks(
    Screen { snapshot, theme, .. }: Screen,
    side: usize,
    axis: Axis,
    series: &Series,
    rows: Rect,
    buffer: &mut Buffer,
) {
    let area = plot_area(rows);
    let last_row = area.height.saturating_sub(1);
    let label = if snapshot.sides.len() > 1 { SIDES[side].0 } else { "resets" };
    draw_label(theme, label, rows, 0, buffer);

    let mut mark = |(symbol, role, _): (char, Role, &str), first, last, row| {
        let column = axis.middle(first, last, area.width.into()) as u16;
        put_at(theme.span(role, symbol), area, (column, row), buffer);
    };
    // Where marks collide, the rarer kind goes on top.
    series
        .spans()
        .filter(|span| span.2.stagnations > 0)
        .for_each(|(first, last, _)| mark(STAGNATION, first, last, last_row));
    series
        .spans()
        .filter(|span| span.2.improvements > 0)
        .for_each(|(first, last, _)| mark(IMPROVEMENT, first, last, 0));
    series
        .spans()
        .filter(|span| span.2.changes > 0)
        .for_each(|(first, last, _)| mark(CHANGE, first, last, 0));
    if snapshot.sides[side].has_pending_change() {
        mark(CHANGE, series.last + 1, series.last + 1, 0);
    }
}
