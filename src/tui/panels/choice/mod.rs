//! One row's chances of each column and, if an ant chose among them, how it did.

mod bars;
mod rows;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use crate::problem::{Cell, Instance};
use crate::search::{Lottery, PheromoneView, Weighting};
use crate::text::real;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{caption_right, first_fitting, put, put_at, text_frame};
use crate::tui::state::Screen;

pub struct Choice<'a> {
    pub pheromone: &'a PheromoneView,
    pub row: usize,
    /// The columns on offer, in the order of the draw.
    pub offer: Vec<usize>,
    /// The weight of each column, or `None` where it is not on offer.
    pub weights: Vec<Option<f64>>,
    pub total: f64,
    /// The column to pick out.
    pub chosen: usize,
    outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    /// No ant is choosing.
    Open,
    Drawn {
        ticket: f64,
    },
    TookHeaviest,
}

impl<'a> Choice<'a> {
    /// The choice as the ant faced it.
    pub fn faced(pheromone: &'a PheromoneView, lottery: &Lottery) -> Self {
        let outcome = lottery.ticket.map_or(Outcome::TookHeaviest, |ticket| Outcome::Drawn { ticket });
        Self { outcome, ..Self::among(pheromone, (lottery.row, lottery.chosen), lottery.offer.clone()) }
    }

    /// The choice that a row has while nothing is taken.
    pub fn open(pheromone: &'a PheromoneView, cell: Cell) -> Self {
        Self::among(pheromone, cell, pheromone.offer(cell.0))
    }

    fn among(pheromone: &'a PheromoneView, (row, chosen): Cell, offer: Vec<usize>) -> Self {
        let mut weights = vec![None; pheromone.shape.size];
        for &column in &offer {
            weights[column] = Some(pheromone.weight(row, column));
        }
        let total = offer.iter().filter_map(|&column| weights[column]).sum();
        Self { pheromone, row, offer, weights, total, chosen, outcome: Outcome::Open }
    }

    /// A column's share of the weight on offer, which in a draw is its chance.
    pub fn chance(&self, column: usize) -> f64 {
        self.weights[column].unwrap_or(0.0) / self.total
    }

    /// The colour of a column. A choice without a draw has its own, as on the map.
    pub fn role(&self, is_chosen: bool) -> Role {
        match self.outcome {
            _ if !is_chosen => Role::Ant,
            Outcome::TookHeaviest => Role::Change,
            _ => Role::Best,
        }
    }

    /// What to call that share.
    pub fn chance_name(&self) -> &'static str {
        if self.outcome == Outcome::TookHeaviest { "share" } else { "chance" }
    }

    /// `weight = τ^1 · η^2`, where a weight is not τ itself.
    pub fn formula(&self) -> Option<String> {
        let Weighting { alpha, beta, .. } = self.pheromone.weighting.as_ref()?;
        Some(format!("weight = τ^{alpha} · η^{beta}"))
    }

    pub fn title(&self, instance: &Instance) -> String {
        let what = if self.outcome == Outcome::TookHeaviest { "Weights" } else { "Chances" };
        format!("{what} {}", (instance.words().chances_of)(instance.row_name(self.row)))
    }

    pub fn draw_panel(&self, screen: Screen, area: Rect, buffer: &mut Buffer) {
        let Screen { snapshot, theme, .. } = screen;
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
        let is_faced = self.outcome != Outcome::Open;
        let lottery_rows = if is_faced && inner.height >= 6 { 2 } else { 0 };
        let [above, _] = inner.layout(&Layout::vertical([Fill(1), Length(lottery_rows)]));
        // Bars have no room for names, nor for the factors of a weight.
        let needs_rows = is_faced && (self.formula().is_some() || snapshot.instance.column_names().is_some());
        let all_fit = self.weights.len() < above.height.into();
        let used = if snapshot.instance.is_tour() || (needs_rows && !all_fit) {
            rows::draw(self, &self.offer, screen, above, buffer)
        } else if all_fit {
            // Taken locations are listed while there is room, so that the others keep their rows.
            rows::draw(self, &Vec::from_iter(0..self.weights.len()), screen, above, buffer)
        } else {
            bars::draw(self, screen, above, buffer);
            above.height
        };
        let strip = Rect { y: inner.y + (used + 1).min(above.height), height: lottery_rows, ..inner };
        match self.outcome {
            Outcome::Drawn { ticket } if lottery_rows > 0 => self.draw_lottery(theme, ticket, strip, buffer),
            Outcome::TookHeaviest if self.offer.len() > 1 => {
                put(theme.span(Role::Change, "No draw: the ant takes the heaviest."), strip, 0, buffer);
            }
            _ => {}
        }
    }

    /// The columns on offer laid end to end, each as long as its weight, and where the random number fell.
    fn draw_lottery(&self, theme: Theme, ticket: f64, area: Rect, buffer: &mut Buffer) {
        let column = |amount: f64| ((amount / self.total * f64::from(area.width)) as u16).min(area.width);
        let (mut passed, mut hit) = (0.0, 0);
        for (index, &location) in self.offer.iter().enumerate() {
            let from = column(passed);
            passed += self.weights[location].unwrap_or(0.0);
            let (to, is_chosen) = (column(passed), location == self.chosen);
            if is_chosen {
                hit = column(ticket).min(to.saturating_sub(1)).max(from).min(area.width - 1);
            }
            let symbol = if is_chosen { "█" } else { ["░", "▒"][index % 2] };
            let stretch = theme.span(self.role(is_chosen), symbol.repeat((to - from).into()));
            put_at(stretch, area, (from, 0), buffer);
        }
        put_at(theme.span(Role::Best, "█"), area, (hit, 0), buffer);
        let room = hit.max(area.width - 1 - hit).saturating_sub(1);
        let whole = format!("the draw: {} of {}", real(ticket), real(self.total));
        let text = first_fitting(vec![whole, format!("drew {}", real(ticket))], room);
        let (left, text) = match hit.checked_sub(text.width() as u16 + 1) {
            Some(left) => (left, format!("{text} ▲")),
            None => (hit, format!("▲ {text}")),
        };
        put_at(Line::from(theme.span(Role::Best, text)), area, (left, 1), buffer);
    }
}
