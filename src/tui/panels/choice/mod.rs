//! One facility's chances of each location and, if an ant drew from them, the draw.

mod bars;
mod rows;

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::problem::Instance;
use crate::search::{Lottery, PheromoneView};
use crate::text::real;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{caption_right, put_at, text_frame};
use crate::tui::state::Screen;

pub struct Choice<'a> {
    pub pheromone: &'a PheromoneView,
    pub facility: usize,
    /// The weight of each location, or `None` where it is taken.
    pub weights: Vec<Option<f64>>,
    pub total: f64,
    /// The location to pick out.
    pub chosen: usize,
    ticket: Option<f64>,
}

fn role(is_chosen: bool) -> Role {
    if is_chosen { Role::Best } else { Role::Ant }
}

impl<'a> Choice<'a> {
    /// The choice as the ant faced it.
    pub fn faced(pheromone: &'a PheromoneView, lottery: &Lottery) -> Self {
        Self {
            ticket: Some(lottery.ticket),
            ..Self::among(pheromone, (lottery.row, lottery.chosen), &lottery.free)
        }
    }

    /// The choice that a facility has when every location is free.
    pub fn open(pheromone: &'a PheromoneView, entry: (usize, usize)) -> Self {
        Self::among(pheromone, entry, &vec![true; pheromone.size])
    }

    fn among(pheromone: &'a PheromoneView, (facility, chosen): (usize, usize), free: &[bool]) -> Self {
        let weights: Vec<_> =
            (0..pheromone.size).map(|at| free[at].then(|| pheromone.weight(facility, at))).collect();
        Self { pheromone, facility, total: weights.iter().flatten().sum(), weights, chosen, ticket: None }
    }

    pub fn chance(&self, location: usize) -> f64 {
        self.weights[location].unwrap_or(0.0) / self.total
    }

    /// The free locations, in order.
    pub fn free(&self) -> Vec<usize> {
        (0..self.weights.len()).filter(|&location| self.weights[location].is_some()).collect()
    }

    /// `weight = τ^1 · η^2`, where a weight is not τ itself.
    pub fn formula(&self) -> Option<String> {
        self.pheromone
            .weighting
            .as_ref()
            .map(|weighting| format!("weight = τ^{} · η^{}", weighting.alpha, weighting.beta))
    }

    pub fn title(&self, instance: &Instance) -> String {
        if instance.is_bridge() {
            "Chances at the nest".into()
        } else {
            format!("Chances for {}", instance.row_name(self.facility))
        }
    }

    pub fn draw_panel(
        &self,
        screen @ Screen { snapshot, theme, .. }: Screen,
        area: Rect,
        buffer: &mut Buffer,
    ) {
        let title = self.title(&snapshot.instance);
        let inner = text_frame(theme, &title, area, buffer);
        if inner.is_empty() {
            return;
        }
        if let Some(formula) = self.formula() {
            let row =
                if title.width() + formula.width() + 6 <= area.width.into() { 0 } else { area.height - 1 };
            caption_right(theme.muted(formula), area, row, buffer);
        }
        let lottery_rows = if self.ticket.is_some() && inner.height >= 6 { 2 } else { 0 };
        let [above, _] = inner.layout(&Layout::vertical([Fill(1), Length(lottery_rows)]));
        // Bars have no room for names, nor for the factors of a weight.
        let needs_rows = self.ticket.is_some()
            && (self.formula().is_some() || snapshot.instance.parts().location_names.is_some());
        let used = if needs_rows || self.weights.len() < above.height.into() {
            rows::draw(self, screen, above, buffer)
        } else {
            bars::draw(self, screen, above, buffer);
            above.height
        };
        if let Some(ticket) = self.ticket.filter(|_| lottery_rows > 0) {
            let strip = Rect { y: inner.y + (used + 1).min(above.height), height: lottery_rows, ..inner };
            self.draw_lottery(theme, ticket, strip, buffer);
        }
    }

    /// The free locations laid end to end, each as long as its weight, and where the random number fell.
    fn draw_lottery(&self, theme: Theme, ticket: f64, area: Rect, buffer: &mut Buffer) {
        let column = |amount: f64| ((amount / self.total * f64::from(area.width)) as u16).min(area.width);
        let (mut passed, mut hit) = (0.0, 0);
        for (index, location) in self.free().into_iter().enumerate() {
            let from = column(passed);
            passed += self.weights[location].unwrap_or(0.0);
            let (to, is_chosen) = (column(passed), location == self.chosen);
            if is_chosen {
                hit = column(ticket).min(to.saturating_sub(1)).max(from).min(area.width - 1);
            }
            let symbol = if is_chosen { "█" } else { ["░", "▒"][index % 2] };
            put_at(theme.span(role(is_chosen), symbol.repeat((to - from).into())), area, (from, 0), buffer);
        }
        put_at(theme.span(Role::Best, "█"), area, (hit, 0), buffer);
        let text = format!("the draw: {} of {}", real(ticket), real(self.total));
        let (left, text) = match hit.checked_sub(text.width() as u16 + 1) {
            Some(left) => (left, format!("{text} ▲")),
            None => (hit, format!("▲ {text}")),
        };
        put_at(Line::from(theme.span(Role::Best, text)), area, (left, 1), buffer);
    }
}
