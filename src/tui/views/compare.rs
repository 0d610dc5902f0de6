//! Two runs in lockstep: shared charts above, and each heatmap or map beside the scoreboard.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};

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

pub fn draw(screen: Screen, area: Rect, buffer: &mut Buffer) -> Geometry {
    if area.height < ROWS_FOR_HEATMAPS {
        let columns = [Fill(1), Length(SCOREBOARD_WIDTH.min(area.width / 2))];
        let [left, right] = area.layout(&Layout::horizontal(columns));
        scoreboard::draw(screen, right, buffer);
        return Geometry { timeline: Some(charts::draw(screen, left, buffer)), ..Geometry::default() };
    }
    let beside = area.width.saturating_sub(SCOREBOARD_WIDTH) / 2;
    let most = Size::new(beside, area.height * 6 / 10);
    let heatmap = Heatmap::of(screen, 0);
    let snug = heatmap.snug_panel(heatmap.fit_panel(most).0, most).height.max(most.height.min(12));
    let is_tour = screen.snapshot.instance.is_tour();
    let height = if is_tour { most.height } else { snug };
    let [top, bottom] = area.layout(&Layout::vertical([Fill(1), Length(height)]));
    let middle = if is_tour { SCOREBOARD_WIDTH } else { SCOREBOARD_WIDTH.max((area.width * 3 / 10).min(48)) };
    let [mut a, mut scores, mut b] = bottom.layout(&Layout::horizontal([Fill(1), Length(middle), Fill(1)]));
    let mut chart_area = top;
    // In a narrow window two maps need all its width.
    if is_tour && a.width < LEAST_MAP_WIDTH {
        [a, b] = bottom.layout(&Layout::horizontal([Fill(1); 2]));
        [chart_area, scores] =
            top.layout(&Layout::horizontal([Fill(1), Length(SCOREBOARD_WIDTH.min(area.width / 2))]));
    }

    let mut maps = Vec::new();
    for (side, place) in [a, b].into_iter().enumerate() {
        if is_tour {
            maps.extend(trails::draw(screen, side, place, buffer));
        } else {
            Heatmap::of(screen, side).draw_panel(&format!("{}'s pheromone", SIDES[side].0), place, buffer);
        }
    }
    scoreboard::draw(screen, scores, buffer);
    Geometry { timeline: Some(charts::draw(screen, chart_area, buffer)), maps, ..Geometry::default() }
}

pub fn story(Screen { snapshot, .. }: Screen, width: u16) -> String {
    let (letter, key) = (SIDES[snapshot.focus].0, Action::OtherSide.key_name());
    let [in_full, names] = differences_in_words(snapshot, true);
    let with_keys = format!("{in_full} Changes apply to {letter}; {key} picks the other.");
    first_fitting([with_keys, in_full, names], width)
}
