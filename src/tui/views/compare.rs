//! Two runs in lockstep: shared charts above, and each heatmap or map beside the scoreboard.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;

use crate::tui::keys::Action;
use crate::tui::paint::first_fitting;
use crate::tui::panels::charts;
use crate::tui::panels::heatmap::Heatmap;
use crate::tui::panels::{scoreboard, trails};
use crate::tui::state::{Geometry, Screen};
use crate::tui::words::{SIDES, differences_in_words};

const SCOREBOARD_WIDTH: u16 = 34;
const LEAST_MAP_WIDTH: u16 = 40;
/// With fewer, as under a lesson in a small window, the heatmaps would leave the chart no height.
const ROWS_FOR_HEATMAPS: u16 = 21;

pub fn draw_with_heatmaps(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    if area.height < ROWS_FOR_HEATMAPS {
        return draw_figures(screen, charts_beside_scores(area), buffer);
    }
    let most = Size::new(area.width.saturating_sub(SCOREBOARD_WIDTH) / 2, area.height * 6 / 10);
    let height = Heatmap::of(screen, 0).snug_in(most).height.max(most.height.min(12));
    let [top, bottom] = area.layout(&Layout::vertical([Fill(1), Length(height)]));
    let middle = (area.width * 3 / 10).clamp(SCOREBOARD_WIDTH, 48);
    let [a, scores, b] = bottom.layout(&Layout::horizontal([Fill(1), Length(middle), Fill(1)]));
    for (side, place) in [a, b].into_iter().enumerate() {
        Heatmap::of(screen, side).draw_panel(&format!("{}'s pheromone", SIDES[side].0), place, buffer);
    }
    draw_figures(screen, [top, scores], buffer)
}

pub fn draw_with_maps(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    if area.height < ROWS_FOR_HEATMAPS {
        return draw_figures(screen, charts_beside_scores(area), buffer);
    }
    let [top, bottom] = area.layout(&Layout::vertical([Fill(1), Length(area.height * 6 / 10)]));
    let (maps, figures) =
        match bottom.layout(&Layout::horizontal([Fill(1), Length(SCOREBOARD_WIDTH), Fill(1)])) {
            [a, scores, b] if a.width >= LEAST_MAP_WIDTH => ([a, b], [top, scores]),
            // In a narrow window two maps need all its width.
            _ => (bottom.layout(&Layout::horizontal([Fill(1); 2])), charts_beside_scores(top)),
        };
    let maps = (0..2).filter_map(|side| trails::draw(screen, side, maps[side], buffer)).collect();
    Geometry { maps, ..draw_figures(screen, figures, buffer) }
}

fn charts_beside_scores(area: Rect) -> [Rect; 2] {
    area.layout(&Layout::horizontal([Fill(1), Length(SCOREBOARD_WIDTH.min(area.width / 2))]))
}

fn draw_figures(screen: Screen, [chart_area, scores]: [Rect; 2], buffer: &mut Buffer) -> Geometry {
    scoreboard::draw(screen, scores, buffer);
    Geometry { timeline: Some(charts::draw(screen, chart_area, buffer)), ..Geometry::default() }
}

pub fn story(Screen { snapshot, .. }: Screen, width: u16) -> String {
    let (letter, key) = (SIDES[snapshot.focus].0, Action::OtherSide.key_name());
    let [in_full, names] = differences_in_words(snapshot, true);
    let with_keys = format!("{in_full} Changes apply to {letter}; {key} picks the other.");
    first_fitting([with_keys, in_full, names], width)
}
