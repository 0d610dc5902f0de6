//! One facility's row of τ as bars of probability and, if the ant drew from it, the draw.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Stylize;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::paint::{bar, pad, put, put_at};
use crate::live::Scene;
use crate::search::{Decision, Draw};
use crate::text::grouped;
use crate::tui::look::{Role, Theme};
use crate::tui::screen::Screen;
use crate::tui::words::percent;

pub struct Choice {
    /// τ on each location, or `None` where it is taken.
    weights: Vec<Option<u64>>,
    total: u64,
    /// The location to pick out.
    chosen: usize,
    ticket: Option<u64>,
}

/// The draw that a decision made, if it made one.
pub fn draw_of(decision: Decision) -> Option<Draw> {
    match decision {
        Decision::Placed(draw) | Decision::Screened(draw, _) => Some(draw),
        _ => None,
    }
}

fn role(is_chosen: bool) -> Role {
    if is_chosen { Role::Best } else { Role::Ant }
}

impl Choice {
    /// The choice as the ant faced it, given the scene just after.
    pub fn faced(scene: &Scene, draw: Draw) -> Self {
        let was_free = |location: usize| !scene.taken[location] || scene.ant[draw.facility] == Some(location);
        let row = scene.pheromone.row(draw.facility).iter().enumerate();
        let weights = row.map(|(location, &tau)| was_free(location).then_some(tau)).collect();
        Self { weights, total: draw.total, chosen: draw.location, ticket: Some(draw.ticket) }
    }

    /// The choice that a facility has when every location is free.
    pub fn open(scene: &Scene, (facility, location): (usize, usize)) -> Self {
        let row = scene.pheromone.row(facility);
        Self {
            weights: row.iter().copied().map(Some).collect(),
            total: row.iter().sum(),
            chosen: location,
            ticket: None,
        }
    }

    pub fn chance(&self, location: usize) -> f64 {
        self.weights[location].unwrap_or(0) as f64 / self.total as f64
    }

    pub fn draw(&self, screen: Screen, area: Rect, buffer: &mut Buffer) {
        let size = self.weights.len() as u16;
        let lottery_rows =
            if self.ticket.is_some() && area.height >= 6 { 2 + u16::from(area.height >= 9) } else { 0 };
        let has_row_for_each = size + lottery_rows <= area.height;
        let bars_height = if has_row_for_each {
            Constraint::Length(size * ((area.height - lottery_rows) / size).min(2))
        } else {
            Constraint::Fill(1)
        };
        let [bars, lottery] = area.layout(&Layout::vertical([bars_height, Constraint::Length(lottery_rows)]));
        if has_row_for_each {
            self.draw_rows(screen, bars, buffer)
        } else {
            self.draw_columns(screen.theme, bars, buffer)
        }
        self.ticket.into_iter().for_each(|ticket| self.draw_lottery(screen.theme, ticket, lottery, buffer));
    }

    fn draw_rows(&self, Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
        let names: Vec<_> =
            (0..self.weights.len()).map(|location| snapshot.instance.location(location)).collect();
        let name_width =
            names.iter().map(|name| name.width()).max().unwrap_or(0).min(usize::from(area.width / 3));
        let digits = self.weights.iter().flatten().max().map_or(1, |most| grouped(most).len());
        let room = usize::from(area.width).saturating_sub(name_width + digits + 12);
        let lines = names.iter().zip(&self.weights).enumerate().map(|(location, (name, weight))| {
            let name = pad(name, name_width);
            let Some(weight) = weight else {
                return theme.span(Role::Muted, format!(" {name} × taken")).into();
            };
            let (chance, is_chosen) = (self.chance(location), location == self.chosen);
            let length = (chance * room as f64).round() as usize;
            let text = format!("{name} τ {:>digits$} {:>5} ", grouped(weight), percent(chance));
            let (pointer, text) = if is_chosen { ("►", text.bold()) } else { (" ", text.into()) };
            let bar = if length == 0 { "·".into() } else { "■".repeat(length) };
            Line::from(vec![theme.span(Role::Best, pointer), text, theme.span(role(is_chosen), bar)])
        });
        let pitch = area.height / self.weights.len() as u16;
        (0..).zip(lines).for_each(|(index, line): (u16, Line)| put(line, area, index * pitch, buffer));
    }

    /// With more locations than columns, neighbours share a bar and their chances add up.
    fn draw_columns(&self, theme: Theme, area: Rect, buffer: &mut Buffer) {
        let [gutter, plot] = area.layout(&Layout::horizontal([Constraint::Length(5), Constraint::Fill(1)]));
        let [bars, labels] = plot.layout(&Layout::vertical([Constraint::Fill(1), Constraint::Length(1)]));
        let pool = self.weights.len().div_ceil(plot.width.max(1).into());
        let chances: Vec<_> = self
            .weights
            .chunks(pool)
            .map(|group| group.iter().flatten().sum::<u64>() as f64 / self.total as f64)
            .collect();
        let pitch = (plot.width / chances.len() as u16).clamp(1, 5);
        let top = [0.1, 0.25, 0.5]
            .into_iter()
            .find(|&top| chances.iter().all(|&chance| chance <= top))
            .unwrap_or(1.0);
        let digits = self.weights.len().to_string().len();
        let label_every = [1, 5, 10, 25, 50]
            .into_iter()
            .find(|&step| step * usize::from(pitch) >= (digits + 1) * pool)
            .unwrap_or(250);

        for (index, &chance) in chances.iter().enumerate() {
            let left = index as u16 * pitch;
            if chance == 0.0 {
                put_at(theme.span(Role::Muted, "×"), bars, (left, bars.height.saturating_sub(1)), buffer);
                continue;
            }
            let style = theme.style(role(index == self.chosen / pool));
            (left..left + (pitch - 1).max(1))
                .for_each(|column| bar(chance / top, style, bars, column, buffer));
        }
        let column = |location: usize| (location / pool) as u16 * pitch;
        let clear_of_chosen =
            |location: &usize| column(*location).abs_diff(column(self.chosen)) > digits as u16;
        let numbered =
            (0..self.weights.len()).filter(|location| (location + 1) % label_every == 0 || *location == 0);
        for location in numbered.filter(clear_of_chosen) {
            put_at(
                theme.span(Role::Muted, (location + 1).to_string()),
                labels,
                (column(location), 0),
                buffer,
            );
        }
        put_at(
            theme.badge(Role::Best, (self.chosen + 1).to_string()),
            labels,
            (column(self.chosen), 0),
            buffer,
        );
        put(theme.span(Role::Muted, format!("{:>4}", percent(top))), gutter, 0, buffer);
        put(theme.span(Role::Muted, "loc."), gutter, bars.height, buffer);
    }

    /// The free locations laid end to end, each as long as its τ, and where the random number fell.
    fn draw_lottery(&self, theme: Theme, ticket: u64, area: Rect, buffer: &mut Buffer) {
        let Some(strip_row) = area.height.checked_sub(2) else { return };
        let column =
            |amount: f64| ((amount / self.total as f64 * f64::from(area.width)) as u16).min(area.width);
        let mut passed = 0;
        let free =
            self.weights.iter().enumerate().filter_map(|(location, weight)| Some((location, (*weight)?)));
        for (index, (location, weight)) in free.enumerate() {
            let (from, to) = (column(passed as f64), column((passed + weight) as f64));
            let symbol = if location == self.chosen { "█" } else { ["░", "▒"][index % 2] };
            put_at(
                theme.span(role(location == self.chosen), symbol.repeat((to - from).into())),
                area,
                (from, strip_row),
                buffer,
            );
            passed += weight;
        }
        let hit = column(ticket as f64 + 0.5).min(area.width.saturating_sub(1));
        put_at(theme.span(Role::Best, "█"), area, (hit, strip_row), buffer);
        let text = format!("the draw: {} of {}", grouped(ticket + 1), grouped(self.total));
        let (left, text) = match hit.checked_sub(text.len() as u16 + 1) {
            Some(left) => (left, format!("{text} ▲")),
            None => (hit, format!("▲ {text}")),
        };
        put_at(theme.span(Role::Best, text), area, (left, strip_row + 1), buffer);
    }
}
