//! The list beside the map: what each of the heaviest flows costs.

use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::Picture;
use crate::problem::qap::Pair;
use crate::text::grouped;
use crate::tui::look::Role;
use crate::tui::paint::{clip, pad, put, put_lines};

impl Picture<'_> {
    /// A flow's two ends in so many columns. Neither name crowds the other out.
    pub fn names_of(&self, pair: Pair, columns: usize) -> String {
        let (i, j) = pair.facilities();
        let (first, second, room) = (self.name(j), self.name(i), columns.saturating_sub(3));
        let first = clip(&first, room.saturating_sub(second.width()).max(room / 2));
        format!("{first} – {}", clip(&second, room - first.width()))
    }

    /// What a flow, both directions together, adds to the cost: `90 × 16 = 1,440`.
    pub fn cost_of(&self, pair: Pair) -> String {
        self.ends(pair).map_or(String::new(), |places| {
            let terms @ [(there, distance), (back, distance_back)] =
                self.map.terms(self.assignment, pair, places);
            let cost = self.instance.show(terms.iter().map(|(flow, distance)| flow * distance).sum());
            let is_one_product = distance == distance_back && self.instance.units().decimals == 0;
            if is_one_product {
                format!("{} × {} = {cost}", grouped(i128::from(there) + i128::from(back)), grouped(distance))
            } else {
                cost
            }
        })
    }

    /// Where names and product do not fit side by side, each gets a line.
    pub fn draw_costs(&self, area: Rect, buffer: &mut Buffer) {
        let width = usize::from(area.width);
        let heading = self.theme.muted("flow × distance = cost");
        put(Line::from(heading).right_aligned(), area, 0, buffer);
        let flows = self.flows(area.height / 2);
        let costs: Vec<_> = flows.map(|(pair, is_heavy)| (pair, self.cost_of(pair), is_heavy)).collect();
        let fit_one_line =
            costs.iter().all(|(pair, cost, _)| self.names_of(*pair, 22).width() + cost.width() < width);
        let mut lines = vec![Line::default()];
        for (pair, cost, is_heavy) in costs {
            let room = if fit_one_line { width - cost.width() - 1 } else { width };
            let names = pad(&self.names_of(pair, room), room);
            let names = if is_heavy { self.theme.span(Role::Stagnation, names) } else { names.into() };
            let cost =
                if cost.width() <= width { cost } else { cost.rsplit(' ').next().unwrap_or_default().into() };
            if fit_one_line {
                lines.push(Line::from(vec![names, format!(" {cost}").into()]));
            } else if lines.len() + 2 <= area.height.into() {
                lines.extend([names.into(), Line::from(cost).right_aligned()]);
            }
        }
        put_lines(lines, area, buffer);
    }
}
