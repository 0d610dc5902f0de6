//! Many seeds at once: each side's median and middle half, the watched run on top, and the verdict.

use std::time::Duration;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;

use super::charts::{CostScale, Picture, dots_across, draw_cost_labels, draw_layers, draw_ticks, plot_area};
use crate::live::{Side, Snapshot};
use crate::problem::{Cost, Vocabulary};
use crate::study::many_runs::{Answer, Runs, SEEDS, Verdict};
use crate::text::{counted, percent, roughly};
use crate::tui::look::Role;
use crate::tui::paint::plot::{Layer, Pen};
use crate::tui::paint::{
    caption_right, first_fitting, flow, frame, legend_entry, progress_bar, put_lines, text_frame, wrapped,
};
use crate::tui::state::{Axis, Screen};
use crate::tui::words::{SIDES, differences_in_words, side_prefix};

const NOTHING_YET: &str = "Here the present settings run over many seeds, for as long as the run on screen. That has not begun: \
    press space, or g for an iteration to go to.";
const LONG_WAIT: Duration = Duration::from_secs(30);

pub fn draw(Screen { snapshot, ui, theme }: Screen, area: Rect, buffer: &mut Buffer) {
    let Some(answer) = ui.many_runs.as_ref().filter(|answer| answer.sides.len() == snapshot.sides.len())
    else {
        let inner = text_frame(theme, "Many runs", area, buffer);
        return put_lines(wrapped(NOTHING_YET, inner.width), inner, buffer);
    };
    let width = area.width.saturating_sub(2);
    let verdict = wrapped(&verdict(snapshot, answer), width);
    let differences =
        snapshot.is_comparing().then(|| first_fitting(differences_in_words(snapshot, false), width));
    let differences = differences.map_or(Vec::new(), |text| wrapped(&text, width));
    // The room stays the same while the verdict grows, so the chart keeps still.
    let verdict_rows = (verdict.len() as u16).max(if area.width < 150 { 2 } else { 1 });
    let rows = [Fill(1), Length(verdict_rows), Length(differences.len() as u16)];
    let [chart, below, last] = area.layout(&Layout::vertical(rows));
    put_lines(verdict.into_iter().map(Stylize::bold), below.inner(Margin::new(1, 0)), buffer);
    let differences = differences.into_iter().map(|line| line.style(theme.style(Role::Change)));
    put_lines(differences, last.inner(Margin::new(1, 0)), buffer);

    let inner = frame(theme, &title(snapshot, answer), chart, buffer);
    if answer.seeds_finished() < SEEDS {
        let bar = progress_bar(answer.seeds_finished() as f64 / SEEDS as f64, 10);
        caption_right(theme.span(Role::Change, bar), chart, 0, buffer);
    }
    let entry = |(pen, name): (Pen, String)| legend_entry(theme, pen.sample(theme), &name);
    let legend = legend(snapshot, answer).into_iter().map(entry).collect();
    let legend = flow(legend, 2, inner.width.saturating_sub(1));
    let [top, curves] = inner.layout(&Layout::vertical([Length(legend.len() as u16), Fill(1)]));
    put_lines(legend, top.inner(Margin::new(1, 0)), buffer);
    let picture = picture(snapshot, answer, dots_across(curves));
    draw_layers(theme, &picture, curves, buffer);
    draw_cost_labels(theme, &picture, curves, buffer);
    let unit = format!("{}s", snapshot.instance.words().solution);
    draw_ticks(theme, &unit, picture.axis, chart, plot_area(chart.inner(Margin::new(1, 0))), buffer);
}

pub fn picture(snapshot: &Snapshot, answer: &Answer, columns: usize) -> Picture {
    let (axis, scale) = (Axis::up_to(answer.question.solutions), scale(snapshot, answer));
    // How many solutions have been built by the end of each column.
    let built =
        (1..=columns as u128).map(|column| (u128::from(axis.end) * column).div_ceil(columns as u128) as u64);
    let mut layers = Vec::new();
    for (side, runs) in answer.sides.iter().enumerate() {
        let quartiles = built.clone().map(|solutions| value_at(&runs.quartiles, solutions));
        let band = quartiles.clone().map(|costs| Some((scale.height(costs?[0]), scale.height(costs?[2]))));
        layers.push(Layer::Band(SIDES[side].1, band.collect()));
        let medians = quartiles.map(|costs| Some(costs?[1]));
        layers.push(scale.curve(Pen::curve_of(side, answer.sides.len()), medians));
    }
    for (side, curve) in snapshot.sides.iter().map(watched_curve).enumerate() {
        let costs = built.clone().map(|solutions| value_at(&curve, solutions));
        layers.push(scale.curve(watched_pen(snapshot, side), costs));
    }
    Picture { axis, columns, range: scale.range(&snapshot.instance), layers }
}

pub fn legend(snapshot: &Snapshot, answer: &Answer) -> Vec<(Pen, String)> {
    let median = |side| (Pen::curve_of(side, answer.sides.len()), side_name(snapshot, answer, side));
    let mut legend: Vec<_> = (0..answer.sides.len()).map(median).collect();
    legend.insert(1, (Pen::Shade(SIDES[0].1), "middle half".into()));
    // The other seeds run with the present settings throughout.
    let changes = if snapshot.sides.iter().any(Side::has_changed) { ", with changes" } else { "" };
    legend.push((watched_pen(snapshot, 0), format!("seed {}{changes}", snapshot.seed)));
    legend
}

fn watched_pen(snapshot: &Snapshot, side: usize) -> Pen {
    Pen::Thin(if snapshot.is_comparing() { SIDES[side].1 } else { Role::Ant }, ['~', '-'][side])
}

pub fn title(snapshot: &Snapshot, answer: &Answer) -> String {
    let seeds = match answer.seeds_finished() {
        SEEDS => format!("{SEEDS} seeds"),
        0 => format!("{SEEDS} seeds (none done)"),
        finished => format!("{finished} of {SEEDS} seeds"),
    };
    let Vocabulary { cost, solution, .. } = snapshot.instance.words();
    format!("Best {cost} over {seeds}, {} each", counted(answer.question.solutions, solution))
}

/// `A: FANT, median 712,000, 82,200 swaps tried`.
fn side_name(snapshot: &Snapshot, answer: &Answer, side: usize) -> String {
    let Runs { quartiles, swaps, .. } = &answer.sides[side];
    let figures = quartiles.last().map(|&(_, [_, median, _])| {
        format!(
            ", median {}, {} tried",
            snapshot.instance.show(median),
            counted(*swaps, snapshot.instance.words().change)
        )
    });
    let letter = side_prefix(snapshot, side);
    // A comparison says in a line of its own what the sides differ in.
    let method = answer.question.methods[side];
    let name = if snapshot.is_comparing() { method.algorithm() } else { method.to_string() };
    format!("{letter}{name}{}", figures.unwrap_or_default())
}

/// The last value of a curve that is not past so many solutions.
fn value_at<T: Copy>(curve: &[(u64, T)], solutions: u64) -> Option<T> {
    curve[..curve.partition_point(|&(built, _)| built <= solutions)].last().map(|&(_, value)| value)
}

/// The watched run's best cost after so many solutions.
fn watched_curve(side: &Side) -> Vec<(u64, Cost)> {
    let points = side.whole_run.buckets.iter().scan(0, |built, bucket| {
        *built += bucket.solutions;
        Some((*built, bucket.best_cost))
    });
    points.collect()
}

/// It leaves out the first few solutions, which are so poor that they would flatten the rest.
fn scale(snapshot: &Snapshot, answer: &Answer) -> CostScale {
    let (early, end) = (answer.question.solutions.div_ceil(20), answer.question.solutions);
    let quartiles = answer.sides.iter().flat_map(|runs| &runs.quartiles);
    let bands = quartiles.filter(|(built, _)| *built >= early).flat_map(|(_, costs)| *costs);
    // Until a seed has finished, the watched run is all that there is to show.
    let from = if answer.seeds_finished() == 0 { early } else { end };
    let curves: Vec<_> = snapshot.sides.iter().map(watched_curve).collect();
    let watched =
        curves.iter().flat_map(|curve| [from, end].map(|solutions| value_at(curve, solutions))).flatten();
    CostScale::covering(bands.chain(watched))
}

/// What the runs show, in plain words.
pub fn verdict(snapshot: &Snapshot, answer: &Answer) -> String {
    let (finished, instance) = (answer.seeds_finished(), &snapshot.instance);
    if finished < SEEDS {
        return progress(answer);
    }
    let (Some(wins), Some(Verdict { better, p })) = (answer.wins(), answer.verdict) else {
        let costs = &answer.sides[0].costs;
        let (Some(&best), Some(&worst)) = (costs.iter().min(), costs.iter().max()) else {
            return String::new();
        };
        let own = value_at(&watched_curve(snapshot.side()), answer.question.solutions).unwrap_or(worst);
        let better = costs.iter().filter(|&&cost| cost < own).count();
        let worse = costs.iter().filter(|&&cost| cost > own).count();
        return format!(
            "The seeds end between {} and {}. Of the {finished}, {better} did better than the run you watched, and {worse} worse.",
            instance.show(best),
            instance.show(worst)
        );
    };
    if wins == [0, 0] {
        return "They tie on every seed.".into();
    }
    let tally = tally(wins, finished);
    let finding = match better {
        Some(side) => format!("{} is better on average", SIDES[side].0),
        None => "That could be chance".into(),
    };
    let how_often = if p < 0.001 { "under 0.1%".into() } else { percent(p) };
    let cost = instance.words().cost;
    format!(
        "{tally} {finding}: luck alone gives so large a gap in mean {cost} in {how_often} of such trials."
    )
}

fn tally([a, b]: [u64; 2], seeds: u64) -> String {
    format!("A wins {a}, B wins {b}, and {} tie.", seeds - a - b)
}

fn progress(answer: &Answer) -> String {
    let finished = answer.seeds_finished();
    let so_far =
        answer.wins().filter(|_| finished > 0).map(|wins| format!("So far {} ", tally(wins, finished)));
    let wait = match answer.time_left {
        None => "The seeds are starting.".into(),
        Some(left) if left < LONG_WAIT => {
            format!("All {SEEDS} seeds will be done in about {}.", roughly(left))
        }
        Some(left) => format!(
            "All {SEEDS} seeds will be done in about {}. For a quicker answer, go back in the run with g.",
            roughly(left)
        ),
    };
    so_far.unwrap_or_default() + &wait
}
