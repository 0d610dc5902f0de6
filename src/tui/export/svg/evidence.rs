//! The evidence behind a decision, as a table.

use anyhow::Result;
use plotters::prelude::*;

use super::page::{Area, INK, LEFT, RIGHT, color, font, ink, text_width, write_wrapped};
use crate::problem::Instance;
use crate::search::{Content, Evidence, EvidenceTable, Tone};
use crate::text::{percent, real};
use crate::tui::look::Role;
use crate::tui::paint::clip;
use crate::tui::panels::choice::Choice;
use crate::tui::state::Screen;
use crate::tui::words::role_of;

const MOST_ROWS: usize = 24;

pub fn draw(Screen { snapshot, .. }: Screen, area: &Area) -> Result<()> {
    match &snapshot.side().commentary.evidence {
        Evidence::None => {
            write_wrapped(&snapshot.side().family().idea.in_words(snapshot.instance.words()), 28, area)
                .map(drop)
        }
        Evidence::Table(table) => draw_table(table, &[], area),
        Evidence::Draw(lottery) => {
            let choice = Choice::faced(&snapshot.side().pheromone, lottery);
            let chances: Vec<_> = choice.offer.iter().map(|&location| choice.chance(location)).collect();
            draw_table(&chances_table(&snapshot.instance, &choice), &chances, area)
        }
    }
}

fn chances_table(instance: &Instance, choice: &Choice) -> EvidenceTable {
    let row = |location: usize| {
        let tone = if location == choice.chosen { Tone::Best } else { Tone::Plain };
        let numbers =
            choice.factors(location).into_iter().map(real).chain([percent(choice.chance(location))]);
        [instance.column_name(location)].into_iter().chain(numbers).map(|text| tone.of(text)).collect()
    };
    let mut columns = vec![(Content::Text, instance.words().column_heading)];
    columns.extend(choice.factor_names().iter().map(|&name| (Content::Number, name)));
    columns.push((Content::Number, choice.chance_name()));
    let rows = choice.offer.iter().copied().map(row).collect();
    let focus = choice.offer.iter().position(|&location| location == choice.chosen);
    let table = EvidenceTable::new(&choice.title(instance), &columns, rows);
    EvidenceTable { note: choice.formula().unwrap_or_default(), focus, ..table }
}

/// With `bars`, each row gets one of that length.
fn draw_table(table: &EvidenceTable, bars: &[f64], area: &Area) -> Result<()> {
    area.draw_text(&table.title, &font(28), (0, 6))?;
    let note = area.margin(44, 0, 0, 0);
    let top = 44 + if table.note.is_empty() { 0 } else { write_wrapped(&table.note, 22, &note)? + 8 };
    let (width, height) = area.dim_in_pixel();
    let shown = table.rows.len().min(MOST_ROWS);
    let first = table.focus.map_or(0, |focus| (focus + 1).saturating_sub(shown));
    let pitch = ((height as i32 - top) / (shown as i32 + 2)).min(44);
    let size = (pitch as u32 * 9 / 10).min(28);
    let y = |row: usize| top + (row as i32 + 1) * pitch + pitch / 2;

    let mut left = 0;
    for (index, column) in table.columns.iter().enumerate() {
        let heading = Tone::Quiet.of(&column.heading);
        let below = table.rows[first..][..shown].iter().map(|row| &row[index]);
        let cells: Vec<_> = [&heading].into_iter().chain(below).collect();
        let widest = cells.iter().map(|cell| text_width(&cell.text, size)).max().unwrap_or(0);
        let column_width = widest.min(width as i32 - left).max(0);
        let (x, anchor) =
            if column.content == Content::Text { (left, LEFT) } else { (left + column_width, RIGHT) };
        for (row, cell) in cells.into_iter().enumerate() {
            let style = ink(size, role_of(cell.tone).map_or(INK, color), anchor);
            let text = clip(&cell.text, (2 * column_width as u32).div_ceil(size) as usize);
            area.draw_text(&text, &style, (x, y(row) - pitch))?;
        }
        left += column_width + 28;
    }
    let longest = bars.iter().copied().fold(0.25, f64::max);
    for (row, bar) in bars.iter().skip(first).take(shown).enumerate() {
        let (right, half) = (left + (bar / longest * f64::from(width as i32 - left)) as i32, pitch / 3);
        let role = if table.focus == Some(first + row) { Role::Best } else { Role::Ant };
        area.draw(&Rectangle::new([(left, y(row) - half), (right, y(row) + half)], color(role).filled()))?;
    }
    if shown < table.rows.len() {
        let text = format!("{shown} of {} rows", table.rows.len());
        area.draw_text(&text, &ink(size, color(Role::Muted), LEFT), (0, y(shown)))?;
    }
    Ok(())
}
