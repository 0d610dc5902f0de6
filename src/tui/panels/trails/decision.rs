//! What the map shows while one ant builds or searches.

use itertools::Itertools;

use super::picture::{Picture, ROAD};
use crate::live::Side;
use crate::search::{Change, Lottery, PheromoneView};
use crate::text::percent;
use crate::tui::look::Role;
use crate::tui::paint::lines::{Brush, Ink, Weight};
use crate::tui::panels::choice::Choice;

const WAY: Brush = Brush::marked(Role::Share, '*', Weight::Thin);
const WORN: Brush = Brush::marked(Role::Stagnation, '~', Weight::Thin);
const JUST_WORN: Brush = Brush::marked(Role::Stagnation, '=', Weight::Thick);
const DRAWN: Brush = Brush::marked(Role::Best, '#', Weight::Thick);
const HEAVIEST: Brush = Brush::marked(Role::Change, '=', Weight::Thick);
const GOES: Brush = Brush::marked(Role::Stagnation, 'x', Weight::Dashed);
const COMES: Brush = Brush::marked(Role::Best, '#', Weight::Thick);

/// No more edges on offer are drawn than this.
const FAN: usize = 40;

impl Picture<'_> {
    /// One ant's way so far and what it has just done, in front of faded trails.
    pub(super) fn show_work(&mut self, Side { scene, pheromone, commentary, config, .. }: &Side) {
        self.strokes.retain(|&(_, brush)| brush == ROAD || brush.weight != Weight::Dotted);
        for (_, brush) in &mut self.strokes {
            let weight = if brush.weight == Weight::Thick { Weight::Thin } else { Weight::Dotted };
            *brush = Brush { ink: Ink::Faded, weight };
        }
        self.scale = None;
        let (ant, lottery) = (scene.ant(), commentary.lottery());
        let is_building = lottery.is_some() || matches!(scene.last_change, Some(Change::Worn(_)));
        let (brush, name) = match ant.cost {
            _ if is_building && config.method().wears_trails() => (WORN, "worn"),
            None => (WAY, "way"),
            Some(_) => (WAY, "tour"),
        };
        let just_chosen = lottery.map(|lottery| (lottery.row, lottery.chosen));
        self.add(ant.choices().filter(|&edge| Some(edge) != just_chosen), brush, name);
        match (scene.last_change, lottery) {
            (Some(Change::Reconnected(edges)), _) => {
                self.add(edges.removed(), GOES, "goes");
                self.add(edges.added(), COMES, "comes");
                self.name_all(edges.added().flat_map(<[usize; 2]>::from).unique());
            }
            (Some(Change::Worn(edge @ (from, to))), _) => {
                self.add([edge], JUST_WORN, "just now");
                self.name_all([to, from]);
                self.ants.push(self.map.places[to]);
            }
            (_, Some(lottery)) => self.show_choice(lottery, pheromone),
            _ => {}
        }
    }

    /// A draw fans out, each edge as heavy as its chance. An ant that takes the heaviest gives the others none.
    fn show_choice(&mut self, lottery @ &Lottery { row, chosen, .. }: &Lottery, pheromone: &PheromoneView) {
        let choice = Choice::faced(pheromone, lottery);
        let chances = choice.offer.iter().map(|&city| (city, choice.chance(city)));
        let likeliest: Vec<_> = chances.sorted_by(|one, other| other.1.total_cmp(&one.1)).take(FAN).collect();
        let others = || likeliest.iter().copied().filter(|&(city, _)| city != chosen);
        self.ants.push(self.map.places[row]);
        self.name_all([row]);
        self.close_up.extend(likeliest.iter().take(4).map(|&(city, _)| city).chain([chosen]));
        if lottery.ticket.is_none() || lottery.offer.len() == 1 {
            let why = if lottery.offer.len() == 1 { "no choice" } else { "heaviest, no draw" };
            self.add([(row, chosen)], HEAVIEST, why);
            self.named.push((chosen, Role::Change, self.instance.column_label(chosen)));
            return;
        }
        let brush = |chance| {
            let weight = match chance {
                ..0.05 => Weight::Dotted,
                ..0.25 => Weight::Thin,
                _ => Weight::Thick,
            };
            Brush::marked(Role::Ant, if weight == Weight::Dotted { '.' } else { ':' }, weight)
        };
        self.strokes.extend(others().rev().map(|(city, chance)| ((row, city), brush(chance))));
        self.legend.push((brush(0.1), "on offer".into()));
        self.add([(row, chosen)], DRAWN, "drawn");
        let with_chance = |city, chance| format!("{} {}", self.instance.column_label(city), percent(chance));
        self.named.push((chosen, Role::Best, with_chance(chosen, choice.chance(chosen))));
        let rivals = others().take(3).filter(|&(_, chance)| chance >= 0.1);
        self.named.extend(rivals.map(|(city, chance)| (city, Role::Ant, with_chance(city, chance))));
    }

    fn name_all(&mut self, cities: impl IntoIterator<Item = usize>) {
        for city in cities {
            self.named.push((city, Role::Accent, self.instance.row_label(city)));
            self.close_up.push(city);
        }
    }
}
