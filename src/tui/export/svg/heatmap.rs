//! The picture's heatmap.

use anyhow::Result;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::{Area, color, font};
use crate::live::Snapshot;
use crate::text::grouped;
use crate::tui::look::{Role, Theme};
use crate::tui::panels::heatmap::shading;
use crate::tui::panels::paint::clip;
use crate::tui::panels::scoreboard::SIDES;

/// More cells than this along a side would make the file large and show nothing more.
const MOST_CELLS: usize = 128;

/// Brighter than the charts' colour for the iteration-best, to show on the darkest cells.
const OUTLINE: RGBColor = RGBColor(255, 160, 20);

fn heat(level: f64) -> ShapeStyle {
    let (red, green, blue) = Theme::PAPER.heat_rgb(level);
    RGBColor(red, green, blue).filled()
}

pub fn draw(snapshot: &Snapshot, side: usize, area: &Area) -> Result<()> {
    let (instance, scene) = (&snapshot.instance, &snapshot.sides[side].scene);
    let pool = instance.size().div_ceil(MOST_CELLS);
    let cells = shading::cells(scene, pool);
    let (width, height) = area.dim_in_pixel();
    let (left, top) = (110, 44);
    let pitch = (width as i32 - left).min(height as i32 - top - 80) / cells.len() as i32;
    let bottom = top + pitch * cells.len() as i32;

    let letter = if snapshot.sides.len() > 1 { format!("{}: ", SIDES[side].0) } else { String::new() };
    area.draw_text(&format!("{letter}Pheromone: facility × location"), &font(28), (left, 6))?;
    for (row, cells) in (0..).zip(&cells) {
        let y = top + row * pitch;
        for (column, cell) in (0..).zip(cells) {
            let x = left + column * pitch;
            area.draw(&Rectangle::new([(x, y), (x + pitch, y + pitch)], heat(cell.level)))?;
            if cell.is_best && pitch >= 8 {
                let (near, far) = (2, pitch - 2);
                let corners = [(near, near), (far, near), (far, far), (near, far), (near, near), (far, near)];
                let outline = corners.map(|(across, down)| (x + across, y + down));
                area.draw(&PathElement::new(outline, OUTLINE.stroke_width((pitch as u32 / 8).clamp(1, 3))))?;
            }
            if cell.is_ant && pitch >= 4 {
                area.draw(&Circle::new(
                    (x + pitch / 2, y + pitch / 2),
                    (pitch / 6).max(1),
                    color(Role::Stagnation).filled(),
                ))?;
            }
        }
        if pitch >= 14 {
            let style = font(20).pos(Pos::new(HPos::Right, VPos::Center));
            area.draw_text(
                &clip(&instance.facility_label(row as usize), 12),
                &style,
                (left - 6, y + pitch / 2),
            )?;
        }
    }

    let (least, most) = shading::extremes(&scene.pheromone);
    area.draw_text(
        &format!("τ {}", grouped(least)),
        &font(24).pos(Pos::new(HPos::Right, VPos::Top)),
        (left - 6, bottom + 12),
    )?;
    for (step, level) in (0..).zip(shading::legend(&scene.pheromone, (least, most), 24)) {
        area.draw(&Rectangle::new(
            [(left + 10 * step, bottom + 12), (left + 10 * step + 10, bottom + 32)],
            heat(level),
        ))?;
    }
    area.draw_text(&grouped(most), &font(24), (left + 248, bottom + 12))?;
    area.draw_text("□ iteration-best", &font(24).color(&color(Role::Best)), (left, bottom + 44))?;
    area.draw_text("● ant", &font(24).color(&color(Role::Stagnation)), (left + 200, bottom + 44))?;
    Ok(())
}
