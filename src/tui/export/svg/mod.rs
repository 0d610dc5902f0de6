//! The view on screen as a 16:9 slide on white. Each file draws what the panel of its name shows.

mod bridge;
mod charts;
mod evidence;
mod floor_map;
mod heading;
mod heatmap;
mod many_runs;
mod page;
mod plot;
mod trails;

use anyhow::Result;
use page::{Area, write_wrapped};
use plotters::prelude::*;

use crate::lesson::{Panel, View};
use crate::live::Snapshot;
use crate::text::capitalised;
use crate::tui::look::Theme;
use crate::tui::state::{Screen, Ui};

pub fn picture(snapshot: &Snapshot, ui: &Ui) -> Result<String> {
    let screen = Screen { snapshot, ui, theme: Theme::PAPER };
    let mut svg = String::new();
    {
        let page = SVGBackend::with_string(&mut svg, (1600, 900)).into_drawing_area();
        page.fill(&WHITE)?;
        let top = heading::draw(screen, &page)?;
        draw_view(screen, &page.margin(top, 16, 16, 24))?;
        page.present()?;
    }
    Ok(svg)
}

fn draw_view(screen @ Screen { snapshot, ui, .. }: Screen, body: &Area) -> Result<()> {
    let (is_tour, sides) = (snapshot.instance.is_tour(), snapshot.sides.len());
    let pheromone = if is_tour { trails::draw } else { heatmap::draw };
    let for_each_side = |draw: fn(Screen, usize, &Area) -> Result<()>, areas: Vec<Area>| {
        areas.iter().enumerate().try_for_each(|(side, area)| draw(screen, side, area))
    };
    let view = if ui.pointed_at.contains(&Panel::Map) { View::Map } else { ui.view };
    match view {
        View::Overview => {
            let (left, right) = body.split_horizontally(if is_tour && sides == 1 { 720 } else { 940 });
            charts::draw(screen, &left)?;
            for_each_side(pheromone, right.split_evenly((sides, 1)))
        }
        View::Charts => charts::draw(screen, body),
        View::Pheromone => for_each_side(heatmap::draw, body.split_evenly((1, sides))),
        View::Steps => {
            let (top, rest) = body.split_vertically(100);
            write_wrapped(&capitalised(&snapshot.side().commentary.sentence), 30, &top.margin(0, 0, 24, 0))?;
            let (left, right) = rest.split_horizontally(if is_tour { 720 } else { 860 });
            evidence::draw(screen, &left.margin(0, 0, 24, 16))?;
            pheromone(screen, snapshot.focus, &right)
        }
        View::Map if is_tour => for_each_side(trails::draw, body.split_evenly((1, sides))),
        View::Map => floor_map::draw(screen, body),
        View::Runs => many_runs::draw(screen, body),
    }
}
