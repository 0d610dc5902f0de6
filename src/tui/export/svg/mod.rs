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

type DrawSide = fn(Screen, usize, &Area) -> Result<()>;

/// What differs on a slide from one problem to another.
struct Scenery {
    map: fn(Screen, &Area) -> Result<()>,
    /// The pheromone in its own view, and beside the charts or the evidence, which are so wide.
    pheromone: DrawSide,
    beside: DrawSide,
    charts_width: u32,
    evidence_width: u32,
}

fn scenery(snapshot: &Snapshot) -> Scenery {
    let (pheromone, charts_width, evidence_width) = (heatmap::draw, 940, 860);
    let assignment =
        Scenery { map: floor_map::draw, pheromone, beside: pheromone, charts_width, evidence_width };
    match (snapshot.instance.is_tour(), snapshot.instance.is_bridge()) {
        (true, _) => Scenery {
            map: |screen, area| side_by_side(screen, trails::draw, area),
            beside: trails::draw,
            charts_width: if snapshot.is_comparing() { charts_width } else { 720 },
            evidence_width: 720,
            ..assignment
        },
        (_, true) => Scenery {
            map: |screen, area| bridge::draw(screen, screen.snapshot.focus, area),
            pheromone: bridge::draw,
            beside: bridge::draw,
            ..assignment
        },
        _ => assignment,
    }
}

fn side_by_side(screen: Screen, draw: DrawSide, area: &Area) -> Result<()> {
    let areas = area.split_evenly((1, screen.snapshot.sides.len()));
    areas.iter().enumerate().try_for_each(|(side, area)| draw(screen, side, area))
}

fn draw_view(screen @ Screen { snapshot, ui, .. }: Screen, body: &Area) -> Result<()> {
    let Scenery { map, pheromone, beside, charts_width, evidence_width } = scenery(snapshot);
    let view = if ui.pointed_at.contains(&Panel::Map) { View::Map } else { ui.view };
    match view {
        View::Overview => {
            let (left, right) = body.split_horizontally(charts_width);
            charts::draw(screen, &left)?;
            let areas = right.split_evenly((snapshot.sides.len(), 1));
            areas.iter().enumerate().try_for_each(|(side, area)| beside(screen, side, area))
        }
        View::Charts => charts::draw(screen, body),
        View::Pheromone => side_by_side(screen, pheromone, body),
        View::Steps => {
            let (top, rest) = body.split_vertically(100);
            write_wrapped(&capitalised(&snapshot.side().commentary.sentence), 30, &top.margin(0, 0, 24, 0))?;
            let (left, right) = rest.split_horizontally(evidence_width);
            evidence::draw(screen, &left.margin(0, 0, 24, 16))?;
            beside(screen, snapshot.focus, &right)
        }
        View::Map => map(screen, body),
        View::Runs => many_runs::draw(screen, body),
    }
}
