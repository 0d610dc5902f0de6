//! The cost chart: each ant's cost, the best so far, the best known, and the marks of events.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Offset, Rect};

use super::{Charts, CostScale, Picture, stretches};
use super::{dots_across, draw_cost_labels, draw_label, draw_layers, plot_area};
use crate::live::{Bucket, Series, Snapshot, WINDOW};
use crate::problem::Cost;
use crate::tui::look::Role;
use crate::tui::paint::plot::{Layer, Pen};
use crate::tui::paint::{caption_right, flow, frame, joined, put_at, put_lines, reading};
use crate::tui::state::{Axis, Period, Screen};
use crate::tui::words::{CHANGE, IMPROVEMENT, Mark, SIDES, STAGNATION, best_name};

const CURRENT: Pen = Pen::Dots(Role::Ant);
const BEST_KNOWN: Pen = Pen::Thin(Role::Muted, '-');
const SINCE_RESTART: Pen = Pen::Thin(Role::Share, '=');
const GHOST: Pen = Pen::Thin(Role::Ghost, '~');

pub fn picture(&Charts { screen, axis, ref series }: &Charts, columns: usize) -> Picture {
    let (snapshot, scale) = (screen.snapshot, scale(screen, series));
    let mut layers = Vec::new();
    if let [only] = &series[..] {
        layers.push(ants(only, axis, scale, columns));
    }
    if let Some(known) = snapshot.instance.best_known() {
        layers.push(Layer::Level(BEST_KNOWN, scale.height(known.cost)));
    }
    for ghost in snapshot.sides.iter().filter_map(|side| side.ghost.as_deref()) {
        let alive = ghost.steps[0].0..=ghost.steps[ghost.steps.len() - 1].0;
        let iterations = (0..columns).map(|column| axis.iteration_at(column, columns));
        layers.push(scale.curve(GHOST, iterations.map(|at| alive.contains(&at).then(|| ghost.cost_at(at)))));
    }
    for (side, run) in series.iter().enumerate() {
        let buckets = axis.columns(run, columns);
        if !snapshot.is_comparing() {
            let costs = buckets.iter().map(|&bucket| bucket?.restart_best_if_worse());
            layers.push(scale.curve(SINCE_RESTART, costs));
        }
        let costs = buckets.iter().map(|&bucket| Some(bucket?.best_cost));
        layers.push(scale.curve(Pen::curve_of(side, series.len()), costs));
    }
    Picture { axis, columns, range: scale.range(&snapshot.instance), layers }
}

/// Two runs are compared by their best costs alone.
fn scale(Screen { snapshot, ui, .. }: Screen, series: &[Series]) -> CostScale {
    let best_only = ui.zoom_on_best || series.len() > 1;
    let buckets = series.iter().flat_map(|series| &series.buckets);
    let run = buckets
        .flat_map(|bucket| [bucket.best_cost, if best_only { bucket.best_cost } else { bucket.worst() }]);
    let ghosts = snapshot.sides.iter().filter_map(|side| side.ghost.as_ref()).flat_map(|ghost| &ghost.steps);
    let known = snapshot.instance.best_known().map(|known| known.cost);
    CostScale::covering(run.chain(ghosts.map(|&(_, cost)| cost)).chain(known))
}

/// A dot for each ant in each iteration. Once iterations are merged, the range that they covered.
fn ants(series: &Series, axis: Axis, scale: CostScale, columns: usize) -> Layer {
    if series.width > 1 {
        let heights = |bucket: Bucket| (scale.height(bucket.current_cost.0), scale.height(bucket.worst()));
        let buckets = axis.columns(series, columns).into_iter();
        return Layer::Band(Role::Ant, buckets.map(|bucket| bucket.map(heights)).collect());
    }
    let mut dots = Vec::new();
    for (first, last, bucket) in series.spans() {
        let column = axis.middle(first, last, columns);
        dots.extend(bucket.ants.costs(bucket.current_cost.0).map(|cost| (column, scale.height(cost))));
    }
    let ants = series.buckets.last().map_or(1, |bucket| bucket.solutions);
    Layer::Dots(CURRENT, dots, Some(ants * (axis.end - axis.start)))
}

/// Each pen, what it stands for, and what that costs now.
pub fn legend(snapshot: &Snapshot, series: &Series) -> Vec<(Pen, String, String)> {
    let entry = |pen, name: &str, cost: Option<Cost>| {
        (pen, name.to_string(), cost.map(|cost| snapshot.instance.show(cost)).unwrap_or_default())
    };
    let mut entries = Vec::new();
    for (index, (side, (letter, _))) in snapshot.sides.iter().zip(SIDES).enumerate() {
        let name =
            if snapshot.is_comparing() { format!("{letter}'s best") } else { best_name(side.family()) };
        entries.push(entry(Pen::curve_of(index, snapshot.sides.len()), &name, side.iteration_best_cost));
    }
    if let Some(known) = snapshot.instance.best_known() {
        entries.push(entry(BEST_KNOWN, known.title(), Some(known.cost)));
    }
    if let [side] = &snapshot.sides[..] {
        let pen = if series.width == 1 { CURRENT } else { Pen::Shade(Role::Ant) };
        let name = match (side.scene.ants.len(), side.current_cost) {
            (1, _) => "current",
            (_, None) => "each ant",
            (_, Some(_)) => "each ant; best now",
        };
        entries.push(entry(pen, name, side.current_cost));
        if series.buckets.iter().any(|bucket| bucket.restart_best_if_worse().is_some()) {
            entries.push(entry(SINCE_RESTART, "since restart", side.journal.tally.last.best_since_restart));
        }
    }
    if let Some(ghost) = &snapshot.side().ghost {
        let now = snapshot.completed();
        let has_ended = ghost.steps.last().is_some_and(|&(end, _)| end < now);
        let name = if has_ended { "ghost, where it ended" } else { "ghost: without the change" };
        entries.push(entry(GHOST, name, Some(ghost.cost_at(now))));
    }
    entries
}

/// The mark of each kind of reset, and the first and last iteration of each bucket that has one.
pub fn resets(series: &Series) -> [(Mark, Vec<(u64, u64)>); 2] {
    let with = |count: fn(&Bucket) -> u32| {
        let marked = series.spans().filter(|(.., bucket)| count(bucket) > 0);
        marked.map(|(first, last, _)| (first, last)).collect()
    };
    [(IMPROVEMENT, with(|bucket| bucket.improvements)), (STAGNATION, with(|bucket| bucket.stagnations))]
}

pub fn draw(charts @ Charts { screen, series, .. }: &Charts, area: Rect, buffer: &mut Buffer) {
    let Screen { snapshot, ui, theme } = *screen;
    let inner = frame(theme, snapshot.instance.words().cost_title, area, buffer);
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

    let line = |(pen, name, cost): &(Pen, String, String)| {
        let mut line = reading(theme, &format!(" {name}"), cost);
        line.spans.insert(0, pen.sample(theme));
        line
    };
    let (mut legend, legend_width) = (legend(snapshot, &series[0]), inner.width.saturating_sub(1));
    // In a narrow window, the best so far does without its other name.
    if !snapshot.is_comparing() && line(&legend[0]).width() > legend_width.into() {
        legend[0].1 = "best so far".into();
    }
    let legend = flow(legend.iter().map(line).collect(), 2, legend_width);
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
    let picture = picture(charts, dots_across(chart));
    draw_layers(theme, &picture, chart, buffer);
    if series.iter().any(|series| !series.buckets.is_empty()) {
        draw_cost_labels(theme, &picture, chart, buffer);
    }
    for side in 0..series.len() {
        let rows = Rect { y: marks.y + side as u16, height: rows_per_side, ..marks }.intersection(marks);
        draw_marks(charts, side, settings.is_empty(), rows, buffer);
    }
}

fn draw_marks(charts: &Charts, side: usize, with_changes: bool, rows: Rect, buffer: &mut Buffer) {
    let (Screen { snapshot, theme, .. }, axis, series) = (charts.screen, charts.axis, &charts.series[side]);
    let area = plot_area(rows);
    draw_label(theme, if snapshot.is_comparing() { SIDES[side].0 } else { "events" }, rows, 0, buffer);
    let mut put_mark = |(symbol, role): Mark, (first, last), row| {
        let column = axis.middle(first, last, area.width.into()) as u16;
        put_at(theme.span(role, symbol), area, (column, row), buffer);
    };
    // Where marks collide, the rarer kind goes on top.
    for ((mark, spans), row) in resets(series).into_iter().zip([0, area.height.saturating_sub(1)]).rev() {
        spans.into_iter().for_each(|span| put_mark(mark, span, row));
    }
    if with_changes {
        let changes = snapshot.sides[side].settings_so_far().skip(1).map(|(first, _)| first);
        changes.filter(|&first| first > axis.start).for_each(|first| put_mark(CHANGE, (first, first), 0));
    }
}
