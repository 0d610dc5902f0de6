//! The charts and the heatmap as a 16:9 picture on white.

mod charts;
mod heatmap;

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;

use crate::live::Snapshot;
use crate::text::grouped;
use crate::tui::look::{Role, Theme};
use crate::tui::panels::scoreboard::SIDES;
use crate::tui::state::Ui;

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

fn color(role: Role) -> RGBColor {
    let (red, green, blue) = Theme::PAPER.rgb(role);
    RGBColor(red, green, blue)
}

fn font(size: u32) -> TextStyle<'static> {
    ("sans-serif", size).into_font().color(&RGBColor(32, 34, 40))
}

pub fn picture(snapshot: &Snapshot, ui: &Ui) -> Result<String> {
    let mut svg = String::new();
    {
        let page = SVGBackend::with_string(&mut svg, (1600, 900)).into_drawing_area();
        page.fill(&WHITE)?;
        page.draw_text(&title(snapshot), &font(40), (40, 24))?;
        let (left, right) = page.margin(84, 16, 16, 24).split_horizontally(940);
        charts::draw(snapshot, ui, &left)?;
        for (side, area) in right.split_evenly((snapshot.sides.len(), 1)).iter().enumerate() {
            heatmap::draw(snapshot, side, area)?;
        }
        page.present()?;
    }
    Ok(svg)
}

fn title(snapshot: &Snapshot) -> String {
    let names = snapshot.sides.iter().zip(SIDES).map(|(side, (letter, _))| {
        let letter = if snapshot.sides.len() > 1 { format!("{letter}: ") } else { String::new() };
        format!("{letter}{}, R = {}", side.settings.algorithm, side.best_deposit())
    });
    let names = names.collect::<Vec<_>>().join(" against ");
    format!(
        "{}  ·  {names}  ·  seed {}, iteration {}",
        snapshot.instance.name(),
        snapshot.seed,
        grouped(snapshot.iteration())
    )
}
