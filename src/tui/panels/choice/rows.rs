//! A choice as a table, so that a student can check each chance by hand.

use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::Choice;
use crate::text::{fitted, percent};
use crate::tui::paint::{pad, put};
use crate::tui::state::Screen;

impl Choice<'_> {
    /// What [`Self::factors`] are called.
    pub fn factor_names(&self) -> &'static [&'static str] {
        if self.pheromone.weighting.is_some() { &["τ", "η", "weight"] } else { &["τ"] }
    }

    pub fn factors(&self, location: usize) -> Vec<f64> {
        let tau = self.pheromone.row(self.row)[location];
        match &self.pheromone.weighting {
            Some(weighting) => {
                vec![tau, weighting.eta((self.row, location)), weighting.weight(tau, (self.row, location))]
            }
            None => vec![tau],
        }
    }
}

/// Returns how many rows it took.
pub fn draw(choice: &Choice, listed: &[usize], screen: Screen, area: Rect, buffer: &mut Buffer) -> u16 {
    let (instance, theme) = (&screen.snapshot.instance, screen.theme);
    let (room, rows) = (usize::from(area.width), usize::from(area.height - 1).max(1));
    let factors = choice.factor_names().len();
    let widest_name =
        listed.iter().map(|&location| instance.column_label(location).width()).max().unwrap_or(0).max(2);
    let width_with = |name: usize, digits: usize| 1 + name + factors * (digits + 1) + 6;
    let blocks = listed.len().div_ceil(rows).min(room / width_with(widest_name.min(8), 4)).max(1);
    let block_width = room / blocks;
    let digits = (4..=7).rfind(|&digits| width_with(widest_name.min(12), digits) < block_width).unwrap_or(4);
    let name_width = widest_name.min(block_width.saturating_sub(width_with(0, digits)));
    let bar_room = block_width.saturating_sub(width_with(name_width, digits) + 2);

    let has_more = listed.len() > blocks * rows;
    // As many as there is room for, round the chosen one.
    let count = (blocks * rows - usize::from(has_more)).max(1).min(listed.len());
    let chosen = listed.iter().position(|&location| location == choice.chosen).unwrap_or(0);
    let shown = &listed[chosen.saturating_sub(count / 2).min(listed.len() - count)..][..count];
    let per_block = (shown.len() + usize::from(has_more)).div_ceil(blocks);
    let pitch = if 2 * per_block <= rows { 2 } else { 1 };
    let likeliest = shown.iter().map(|&location| choice.chance(location)).fold(0.25, f64::max);

    let line = |location: usize| {
        let (name, is_chosen) =
            (pad(&instance.column_label(location), name_width), location == choice.chosen);
        if choice.weights[location].is_none() {
            return theme.muted(format!(" {name} {:>digits$}", "taken")).into();
        }
        let number = |factor| format!(" {:>digits$}", fitted(factor, digits));
        let numbers: String = choice.factors(location).into_iter().map(number).collect();
        let text = format!("{name}{numbers}{:>6}", percent(choice.chance(location)));
        let length = (choice.chance(location) / likeliest * bar_room as f64).round() as usize;
        let bar = if bar_room < 3 { String::new() } else { format!(" {}", "■".repeat(length)) };
        let (pointer, text) = if is_chosen { ("►", text.bold()) } else { (" ", text.into()) };
        let (pointer, bar) =
            (theme.span(choice.role(true), pointer), theme.span(choice.role(is_chosen), bar));
        Line::from(vec![pointer, text, bar])
    };
    let mut lines: Vec<_> = shown.iter().map(|&location| line(location)).collect();
    if has_more {
        lines.push(theme.muted(format!(" and {} more", listed.len() - shown.len())).into());
    }
    let short = |name: &'static str| if name.width() > digits { "wt." } else { name };
    let names: String =
        choice.factor_names().iter().map(|&name| format!(" {:>digits$}", short(name))).collect();
    let words = instance.words();
    let name =
        pad(if name_width >= 8 { words.column_heading } else { words.narrow_column_heading }, name_width);
    let chance = if digits > 4 { format!("{:>7}", choice.chance_name()) } else { format!("{:>6}", "%") };
    let heading = format!(" {name}{names}{chance}");
    for (block, lines) in lines.chunks(per_block).enumerate() {
        let place = Rect { x: area.x + (block * block_width) as u16, width: block_width as u16, ..area };
        put(theme.muted(&heading), place, 0, buffer);
        (1..).zip(lines).for_each(|(row, line): (u16, _)| put(line.clone(), place, row * pitch, buffer));
    }
    1 + per_block as u16 * pitch
}
