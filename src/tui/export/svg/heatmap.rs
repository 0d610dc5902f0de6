//! The pheromone matrix, with its rows and columns labelled.

use anyhow::Result;
use plotters::prelude::*;

use super::page::{Area, BOTTOM, CENTRE, INK, RIGHT, TOP_RIGHT, color, font, ink, text_width};
use crate::problem::Vocabulary;
use crate::text::{fitted, real};
use crate::tui::look::{Role, Theme};
use crate::tui::paint::clip;
use crate::tui::panels::heatmap::shading::{self, HeatCell};
use crate::tui::state::Screen;
use crate::tui::words::{ANT, best_name, side_prefix};

/// More cells than this along a side would make the file large and show nothing more.
const MOST_CELLS: usize = 128;
/// Cells smaller than this get no marks, and larger than that their τ.
const PITCH_FOR_MARKS: i32 = 8;
const PITCH_FOR_NUMBERS: i32 = 44;

// Brighter than the charts' colours for the best so far and the best since a restart, to show on the darkest cells.
const OUTLINE: RGBColor = RGBColor(255, 160, 20);
const RING: RGBColor = RGBColor(40, 220, 170);

fn heat(level: f64) -> ShapeStyle {
    let (red, green, blue) = Theme::PAPER.heat_rgb(level);
    RGBColor(red, green, blue).filled()
}

pub fn draw(Screen { snapshot, ui, .. }: Screen, side: usize, area: &Area) -> Result<()> {
    let (instance, pheromone) = (&snapshot.instance, &snapshot.sides[side].pheromone);
    let pool = instance.size().div_ceil(MOST_CELLS);
    let cells =
        shading::cells(&snapshot.sides[side], pool, snapshot.inside.is_some() && side == snapshot.focus);
    let ((width, height), names) = (area.dim_in_pixel(), instance.short_column_names());
    let (count, top) = (cells.len() as i32, if names.is_some() { 88 } else { 68 });
    let pitch = (width as i32 - 130).min(height as i32 - top - 76) / count;
    let (left, bottom) = (((width as i32 - pitch * count) / 2).max(130), top + pitch * count);
    let has_marks = pool == 1 && pitch >= PITCH_FOR_MARKS && !ui.hide_marks;

    let letter = side_prefix(snapshot, side);
    let has_restarted = snapshot.sides[side].scene.best_since_restart.is_some();
    let Vocabulary { row_heading: row, column_heading: column, .. } = instance.words();
    let order = match (pool, has_restarted) {
        (1, _) => &format!(": {row} × {column}"),
        (_, false) => ", best so far on the diagonal",
        (_, true) => ", best since the restart on the diagonal",
    };
    area.draw_text(&format!("{letter}Pheromone{order}"), &font(28), (left, 6))?;
    let every = [1, 5, 10, 20].into_iter().find(|every| every * pitch >= 24).unwrap_or(50);
    // Long names take turns on two rows.
    let has_room = |name: &&str| text_width(name, 18) <= pitch;
    let name_rows = if names.iter().flatten().all(has_room) { 1 } else { 2 };
    for (row, cells) in (0..).zip(&cells) {
        let (y, index) = (top + row * pitch, row as usize);
        for (column, &cell) in (0..).zip(cells) {
            draw_cell(cell, has_marks, (left + column * pitch, y), pitch, area)?;
        }
        if pool == 1 && (row == 0 || (row + 1) % every == 0) {
            let facility = clip(&instance.row_label(index), 12);
            area.draw_text(&facility, &ink(20, INK, RIGHT), (left - 6, y + pitch / 2))?;
            let location = match &names {
                Some(names) => clip(names[index], (name_rows * every * pitch / 9 - 1).max(1) as usize),
                None => (index + 1).to_string(),
            };
            let place = (left + row * pitch + pitch / 2, top - 4 - 20 * (row % name_rows));
            area.draw_text(&location, &ink(18, INK, BOTTOM), place)?;
        }
    }

    let [(first, least), (second, most)] = shading::ends(pheromone);
    area.draw_text(&format!("{first}{}", real(least)), &ink(24, INK, TOP_RIGHT), (left - 6, bottom + 12))?;
    for (step, level) in (0..).zip(shading::legend(pheromone, 24)) {
        let x = left + 10 * step;
        area.draw(&Rectangle::new([(x, bottom + 12), (x + 10, bottom + 32)], heat(level)))?;
    }
    area.draw_text(&format!("{second}{}", real(most)), &font(24), (left + 248, bottom + 12))?;
    if has_marks {
        let best =
            if has_restarted { "best so far".into() } else { best_name(snapshot.sides[side].family()) };
        let mut entries = vec![(Role::Best, format!("□ {best}")), (Role::Stagnation, format!("{ANT} ant"))];
        entries.extend(has_restarted.then(|| (Role::Share, "○ best since restart".into())));
        let needed: i32 = entries.iter().map(|(_, text)| text_width(text, 24) + 16).sum();
        let mut x = left.min(width as i32 - needed);
        for (role, text) in entries {
            area.draw_text(&text, &font(24).color(&color(role)), (x, bottom + 44))?;
            x += text_width(&text, 24) + 16;
        }
    }
    Ok(())
}

fn draw_cell(cell: HeatCell, has_marks: bool, (x, y): (i32, i32), pitch: i32, area: &Area) -> Result<()> {
    area.draw(&Rectangle::new([(x, y), (x + pitch, y + pitch)], heat(cell.level)))?;
    if has_marks && cell.is_best {
        let (near, far) = (2, pitch - 2);
        let corners = [(near, near), (far, near), (far, far), (near, far), (near, near), (far, near)];
        let outline = corners.map(|(across, down)| (x + across, y + down));
        area.draw(&PathElement::new(outline, OUTLINE.stroke_width((pitch as u32 / 8).clamp(1, 3))))?;
    }
    if has_marks && cell.is_best_since_restart {
        let pen = RING.stroke_width((pitch as u32 / 8).clamp(1, 3));
        area.draw(&Circle::new((x + pitch / 2, y + pitch / 2), pitch / 2 - 3, pen))?;
    }
    let has_number = pitch >= PITCH_FOR_NUMBERS && cell.tau > 0.0;
    if has_marks && cell.is_ant {
        let (down, radius) = if has_number { (pitch * 3 / 4, pitch / 10) } else { (pitch / 2, pitch / 6) };
        area.draw(&Circle::new((x + pitch / 2, y + down), radius, color(Role::Stagnation).filled()))?;
    }
    if has_number {
        let style = ink((pitch as u32 / 3).min(30), if cell.level < 0.6 { INK } else { WHITE }, CENTRE);
        area.draw_text(&fitted(cell.tau, 5), &style, (x + pitch / 2, y + pitch * 2 / 5))?;
    }
    Ok(())
}
