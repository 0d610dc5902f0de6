//! Each side's median and middle half over many seeds, the watched run, and the verdict.

use anyhow::{Context, Result};

use super::page::{Area, draw_legend, font, write_wrapped};
use super::plot::{Plot, Stroke, cost_label};
use crate::problem::Vocabulary;
use crate::tui::paint::plot::Pen;
use crate::tui::panels::many_runs::{legend, picture, title, verdict};
use crate::tui::state::Screen;

/// More than the slide has pixels across.
const MOST_COLUMNS: u64 = 2000;

pub fn draw(Screen { snapshot, ui, .. }: Screen, area: &Area) -> Result<()> {
    let answer = ui
        .many_runs
        .as_ref()
        .filter(|answer| answer.seeds_finished() > 0 && answer.sides.len() == snapshot.sides.len());
    let answer = answer.context("no seed has finished yet")?;
    let (top, below) = area.split_vertically(area.dim_in_pixel().1 - 90);
    write_wrapped(&verdict(snapshot, answer), 30, &below.margin(8, 0, 24, 0))?;
    top.draw_text(&title(snapshot, answer), &font(28), (24, 0))?;

    let Vocabulary { cost, solution, .. } = snapshot.instance.words();
    let plot = Plot {
        across: Some(&format!("{solution}s built")),
        up: &format!("best {cost}"),
        margins: (0.03, 0.0),
        labels: 8,
        label: cost_label,
        stroke: |pen| if matches!(pen, Pen::Thin(..)) { Stroke::Dashes } else { Stroke::Stairs(5) },
    };
    let legend: Vec<_> = legend(snapshot, answer).iter().map(|(pen, name)| plot.entry(*pen, name)).collect();
    let picture = picture(snapshot, answer, answer.question.solutions.min(MOST_COLUMNS) as usize);
    plot.draw(&picture, &draw_legend(&legend, &top.margin(36, 0, 0, 0))?)
}
