//! The cost chart: each ant's cost, the best so far, the best known, and the marks of events.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Offset, Rect};
use ratatui::text::Line;

use super::{Charts, draw_cost_labels, draw_label, plot_area, stretches};
use crate::live::{Bucket, Series, Snapshot, WINDOW};
use crate::problem::Cost;
use crate::tui::look::Role;
use crate::tui::paint::plot::{Pen, Plot};
use crate::tui::paint::{caption_right, flow, frame, joined, put_at, put_lines, reading};
use crate::tui::state::{Axis, Period, Screen};
use crate::tui::words::{CHANGE, IMPROVEMENT, Mark, SIDES, STAGNATION, Vocabulary, best_name};

const CURRENT: Pen = Pen::Dots(Role::Ant);
const BEST_KNOWN: Pen = Pen::Thin(Role::Muted, '-');
const SINCE_RESTART: Pen = Pen::Thin(Role::Share, '=');
const GHOST: Pen = Pen::Thin(Role::Ghost, '~');

/// The costs that the chart must reach. Two runs are compared by their best costs alone.
pub fn range(snapshot: &Snapshot, series: &[Series], zoom_on_best: bool) -> (Cost, Cost) {
    let best_only = zoom_on_best || series.len() > 1;
    let buckets = series.iter().flat_map(|series| &series.buckets);
    let run = buckets
        .flat_map(|bucket| [bucket.best_cost, if best_only { bucket.best_cost } else { bucket.worst() }]);
    let ghosts = snapshot.sides.iter().filter_map(|side| side.ghost.as_ref()).flat_map(|ghost| &ghost.steps);
    let costs = run
        .chain(ghosts.map(|&(_, cost)| cost))
        .chain(snapshot.instance.best_known().map(|known| known.cost));
    let (low, high) = costs.minmax().into_option().unwrap_or_default();
    (low, high.max(low.saturating_add(1)))
}

pub fn draw(charts @ Charts { screen, series, .. }: &Charts, area: Rect, buffer: &mut Buffer) {
    let Screen { snapshot, ui, theme } = *screen;
    let inner = frame(theme, Vocabulary::of(&snapshot.instance).cost_title, area, buffer);
    let mut remarks = Vec::new();
    if ui.period == Period::Recent {
        remarks.push(theme.muted(format!("last {WINDOW}")).into());
    }
    if ui.zoom_on_best {
        remarks.push(theme.muted("zoomed").into());
    }
    let best = snapshot.side().iteration_best_cost.filter(|_| !snapshot.is_comparing());
    let gap = best.and_then(|best| snapshot.instance.gap_percent(best));
    remarks.extend(gap.map(|gap| reading(theme, "gap", format!("{gap:.2}%"))));
    if !remarks.is_empty() {
        caption_right(joined(remarks, 2), area, 0, buffer);
    }

    let legend_width = inner.width.saturating_sub(1);
    let legend = flow(legend(*screen, &series[0], legend_width), 2, legend_width);
    // With the height for it, the two kinds of reset get a row each and never hide one another.
    let rows_per_side = if inner.height >= 14 && series.len() == 1 { 2 } else { 1 };
    let changed = snapshot.changed_sides();
    let [legend_area, chart, marks, settings] = inner.layout(&Layout::vertical([
        Length((legend.len() as u16).min(inner.height / 3)),
        Fill(1),
        Length(rows_per_side * series.len() as u16),
        Length(if inner.height >= 8 { changed.len() as u16 } else { 0 }),
    ]));
    for (&side, row) in changed.iter().zip(settings.rows()) {
        stretches::draw(charts, side, row, buffer);
    }
    put_lines(legend, legend_area.offset(Offset::new(1, 0)).intersection(inner), buffer);
    draw_curves(charts, chart, buffer);
    for side in 0..series.len() {
        let rows = Rect { y: marks.y + side as u16, height: rows_per_side, ..marks }.intersection(marks);
        draw_marks(charts, side, settings.is_empty(), rows, buffer);
    }
}

fn legend(Screen { snapshot, theme, .. }: Screen, series: &Series, width: u16) -> Vec<Line<'static>> {
    let instance = &snapshot.instance;
    let entry = |sample, name: &str, cost: Option<Cost>| {
        let mut line =
            reading(theme, &format!(" {name}"), cost.map(|cost| instance.show(cost)).unwrap_or_default());
        line.spans.insert(0, sample);
        line
    };
    let best = |side: usize, name: &str| {
        let sample = Pen::curve_of(side, snapshot.sides.len()).sample(theme);
        entry(sample, name, snapshot.sides[side].iteration_best_cost)
    };
    let mut entries = Vec::new();
    if let [side] = &snapshot.sides[..] {
        let named = best(0, &best_name(side.family()));
        entries.push(if named.width() <= width.into() { named } else { best(0, "best so far") });
        let sample =
            if series.width == 1 { CURRENT.sample(theme) } else { Plot::band_sample(theme, Role::Ant) };
        let name = match (side.scene.ants.len(), side.current_cost) {
            (1, _) => "current",
            (_, None) => "each ant",
            (_, Some(_)) => "each ant; best now",
        };
        entries.push(entry(sample, name, side.current_cost));
        if series.buckets.iter().any(|bucket| bucket.restart_best_if_worse().is_some()) {
            let cost = side.journal.tally.last.best_since_restart;
            entries.push(entry(SINCE_RESTART.sample(theme), "since restart", cost));
        }
    } else {
        entries.extend([0, 1].map(|side| best(side, &format!("{}'s best", SIDES[side].0))));
    }
    if let Some(ghost) = &snapshot.side().ghost {
        let now = snapshot.completed();
        let has_ended = ghost.steps.last().is_some_and(|&(end, _)| end < now);
        let name = if has_ended { "ghost, where it ended" } else { "ghost: without the change" };
        entries.push(entry(GHOST.sample(theme), name, Some(ghost.cost_at(now))));
    }
    if let Some(known) = instance.best_known() {
        entries
            .insert(snapshot.sides.len(), entry(BEST_KNOWN.sample(theme), known.title(), Some(known.cost)));
    }
    entries
}

fn draw_curves(&Charts { screen, axis, ref series }: &Charts, area: Rect, buffer: &mut Buffer) {
    let Screen { snapshot, ui, theme } = screen;
    let (low, high) = range(snapshot, series, ui.zoom_on_best);
    let span = (high.abs_diff(low) as f64).max(1.0);
    let height = |cost: Cost| (i128::from(cost) - i128::from(low)) as f64 / span;
    let mut plot = Plot::new(plot_area(area));
    let width = plot.width() as usize;

    if let [only] = &series[..] {
        draw_ants(&mut plot, axis, only, height);
    }
    if let Some(known) = snapshot.instance.best_known() {
        let y = plot.y(height(known.cost));
        (0..plot.width()).filter(|x| x % 4 != 3).for_each(|x| plot.dot(x, y, BEST_KNOWN));
    }
    for ghost in snapshot.sides.iter().filter_map(|side| side.ghost.as_deref()) {
        let alive = ghost.steps[0].0..=ghost.steps[ghost.steps.len() - 1].0;
        let iteration =
            |x: i32| Some(axis.iteration_at(x as usize, width)).filter(|iteration| alive.contains(iteration));
        plot.curve(
            |x| iteration(x).map(|iteration| height(ghost.cost_at(iteration))).map(|at| (at, at)),
            GHOST,
        );
    }
    if let [only] = &series[..] {
        let columns = axis.columns(only, width);
        let cost = |x: i32| columns[x as usize]?.restart_best_if_worse();
        plot.curve(|x| cost(x).map(|cost| (height(cost), height(cost))), SINCE_RESTART);
    }
    for (side, run) in series.iter().enumerate() {
        let columns = axis.columns(run, width);
        plot.curve(
            |x| columns[x as usize].map(|bucket| (height(bucket.best_cost), height(bucket.best_cost))),
            Pen::curve_of(side, series.len()),
        );
    }
    plot.draw(theme, buffer);
    if series.iter().any(|series| !series.buckets.is_empty()) {
        draw_cost_labels(theme, &snapshot.instance, (low, high), area, buffer);
    }
}

/// A dot for each ant in each iteration. Once iterations are merged, the range that they covered.
fn draw_ants(plot: &mut Plot, axis: Axis, series: &Series, height: impl Fn(Cost) -> f64) {
    let width = plot.width() as usize;
    if series.width > 1 {
        for (x, bucket) in (0..).zip(axis.columns(series, width)) {
            if let Some(bucket) = bucket {
                plot.band(x, (height(bucket.current_cost.0), height(bucket.worst())), Role::Ant);
            }
        }
        return;
    }
    // Few points on a large plot are drawn bolder, to carry to the back of a hall.
    let ants = series.buckets.last().map_or(1, |bucket| bucket.solutions);
    let is_sparse = 20 * ants * (axis.end - axis.start) < (plot.width() * plot.height()) as u64;
    let spot = if is_sparse { &[(0, 0), (0, 1), (1, 0), (1, 1)][..] } else { &[(0, 0)] };
    for (first, last, bucket) in series.spans() {
        for cost in bucket.ants.costs(bucket.current_cost.0) {
            let (x, y) = (axis.middle(first, last, width) as i32, plot.y(height(cost)));
            // Flipping the lowest bit reaches the neighbouring dot in the same character.
            for (across, down) in spot {
                plot.dot(x ^ across, y ^ down, CURRENT);
            }
        }
    }
}

fn draw_marks(charts: &Charts, side: usize, with_changes: bool, rows: Rect, buffer: &mut Buffer) {
    let (Screen { snapshot, theme, .. }, axis, series) = (charts.screen, charts.axis, &charts.series[side]);
    let area = plot_area(rows);
    draw_label(theme, if snapshot.is_comparing() { SIDES[side].0 } else { "events" }, rows, 0, buffer);
    let mut mark = |(symbol, role): Mark, first, last, row| {
        let column = axis.middle(first, last, area.width.into()) as u16;
        put_at(theme.span(role, symbol), area, (column, row), buffer);
    };
    // Where marks collide, the rarer kind goes on top.
    let mut mark_each = |kind, count: fn(&Bucket) -> u32, row| {
        for (first, last, _) in series.spans().filter(|(.., bucket)| count(bucket) > 0) {
            mark(kind, first, last, row);
        }
    };
    mark_each(STAGNATION, |bucket| bucket.stagnations, area.height.saturating_sub(1));
    mark_each(IMPROVEMENT, |bucket| bucket.improvements, 0);
    if with_changes {
        for (first, _) in
            snapshot.sides[side].settings_so_far().skip(1).filter(|&(first, _)| first > axis.start)
        {
            mark(CHANGE, first, first, 0);
        }
    }
}
