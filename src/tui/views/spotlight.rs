//! Only the panels that a lesson's text points at, so that they are readable in a small window.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;

use super::scenery::Scenery;
use crate::lesson::{Panel, View};
use crate::text::capitalised;
use crate::tui::paint::{put, put_lines, wrapped};
use crate::tui::panels::charts::{self, Strip};
use crate::tui::panels::heatmap::Heatmap;
use crate::tui::panels::{evidence, many_runs, scoreboard};
use crate::tui::state::{Geometry, Screen};
use crate::tui::words::{SIDES, place_in_words};

/// From this size on, a whole view has room for all its panels.
const ROOMY: Size = Size::new(110, 28);

pub fn is_needed(Screen { snapshot, ui, .. }: Screen, area: Rect) -> bool {
    let pheromone = Scenery::of(&snapshot.instance).pheromone_panel;
    let is_in_view = |panel: &Panel| match ui.view {
        View::Overview if *panel == pheromone => true,
        View::Overview if snapshot.is_comparing() => matches!(panel, Panel::Cost | Panel::Scoreboard),
        View::Overview => matches!(panel, Panel::Cost | Panel::Gauges),
        View::Pheromone => matches!(panel, Panel::Heatmap | Panel::Numbers),
        View::Steps if *panel == Panel::Numbers => pheromone == Panel::Heatmap,
        View::Steps => *panel == Panel::Evidence || *panel == pheromone,
        View::Map => *panel == Panel::Map,
        View::Charts => matches!(panel, Panel::Cost | Panel::Gauges),
        View::Runs => *panel == Panel::Runs,
    };
    let is_roomy = area.width >= ROOMY.width && area.height >= ROOMY.height;
    let view_shows_them = is_roomy && ui.pointed_at.iter().all(is_in_view);
    !ui.pointed_at.is_empty() && !view_shows_them
}

/// What stands side by side.
#[derive(Clone, Copy)]
enum Slot<'a> {
    Charts,
    Heatmap(Heatmap<'a>, usize),
    Other(Panel),
}

pub fn draw(screen: Screen, mut area: Rect, buffer: &mut Buffer) -> Geometry {
    let Screen { snapshot, ui, theme } = screen;
    if ui.view == View::Steps {
        let [top, rest] = area.layout(&Layout::vertical([Length(2), Fill(1)]));
        let top = top.inner(Margin::new(1, 0));
        let sentence = wrapped(&capitalised(&snapshot.side().commentary.sentence), top.width);
        let place = snapshot.inside.map(place_in_words).unwrap_or_default();
        if sentence.get(1).map_or(0, Line::width) + place.len() < top.width.into() {
            put(Line::from(theme.muted(place)).right_aligned(), top, 1, buffer);
        }
        put_lines(sentence.into_iter().map(|line| Line::from(line.to_string().bold())), top, buffer);
        area = rest;
    }
    let (places, strips) = arrange(screen);
    let share = area.width / places.len() as u16;
    let has_others =
        places.iter().any(|other| !matches!(other, Slot::Heatmap(..) | Slot::Other(Panel::Scoreboard)));
    let width = |place: &Slot| match *place {
        Slot::Heatmap(heatmap, _) if has_others => {
            let most = Size::new(share.max(area.width * 3 / 5 / snapshot.sides.len() as u16), area.height);
            Length(heatmap.snug_in(most).width)
        }
        Slot::Other(Panel::Scoreboard) if places.len() > 1 => Length((area.width * 2 / 5).clamp(34, 44)),
        _ => Fill(1),
    };

    let mut geometry = Geometry::default();
    for (&place, &area) in places.iter().zip(Layout::horizontal(places.iter().map(width)).split(area).iter())
    {
        match place {
            Slot::Charts => geometry.timeline = Some(charts::draw_strips(screen, &strips, area, buffer)),
            Slot::Heatmap(heatmap, side) if snapshot.is_comparing() => {
                heatmap.draw_panel(&format!("{}'s pheromone", SIDES[side].0), area, buffer);
            }
            Slot::Heatmap(heatmap, _) => geometry.heatmap = heatmap.draw_panel("Pheromone", area, buffer),
            Slot::Other(Panel::Map) => {
                geometry.maps = (Scenery::of(&snapshot.instance).map)(screen, area, buffer).maps
            }
            Slot::Other(Panel::Scoreboard) => scoreboard::draw(screen, area, buffer),
            Slot::Other(Panel::Runs) => many_runs::draw(screen, area, buffer),
            Slot::Other(_) => evidence::draw(screen, area, buffer),
        }
    }
    geometry
}

/// Charts stack on one axis, and each side has a heatmap of its own.
fn arrange(screen @ Screen { snapshot, ui, .. }: Screen<'_>) -> (Vec<Slot<'_>>, Vec<(Strip, Constraint)>) {
    let (mut places, mut strips) = (Vec::new(), Vec::new());
    for &panel in &ui.pointed_at {
        match panel {
            Panel::Cost | Panel::Gauges => {
                if strips.is_empty() {
                    places.push(Slot::Charts);
                }
                if panel == Panel::Cost {
                    strips.push((Strip::Cost, Fill(3)));
                } else {
                    let strip = |(side, gauge)| (Strip::Gauge { side, gauge }, Fill(1));
                    strips.extend(charts::gauges(snapshot).map(strip));
                }
            }
            Panel::Heatmap | Panel::Numbers => places.extend((0..snapshot.sides.len()).map(|side| {
                let is_stepping = ui.view == View::Steps && side == snapshot.focus;
                let heatmap =
                    if is_stepping { Heatmap::of_decision(screen) } else { Heatmap::of(screen, side) };
                Slot::Heatmap(Heatmap { prefers_numbers: panel == Panel::Numbers, ..heatmap }, side)
            })),
            other => places.push(Slot::Other(other)),
        }
    }
    (places, strips)
}
