//! A solution in the plane: what stands where, and the heaviest flows as lines.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};
use unicode_width::UnicodeWidthStr;

use super::paint::{clip, joined, pad, put, put_lines};
use super::plot::{Pen, Plot};
use crate::qap::{Instance, Map, Pair, Point};
use crate::tui::look::{Role, Theme};

const HEAVY: Pen = Pen::Thick(Role::Stagnation, '#');
const LIGHT: Pen = Pen::Thin(Role::Muted, '·');

pub struct Picture<'a> {
    pub instance: &'a Instance,
    pub map: &'a Map,
    pub theme: Theme,
    /// The place of each thing that moves.
    pub places: Vec<Option<usize>>,
    /// Likewise in the iteration-best.
    pub best_places: Vec<Option<usize>>,
}

impl Picture<'_> {
    fn name(&self, thing: usize) -> String {
        if self.map.distances_first {
            self.instance.location_label(thing)
        } else {
            self.instance.facility_label(thing)
        }
    }

    fn ends(&self, pair: Pair) -> Option<(usize, usize)> {
        let (i, j) = pair.facilities();
        self.places[i].zip(self.places[j])
    }

    /// The flows worth a line, heaviest first, each with its pen.
    fn flows(&self, area: Rect) -> impl DoubleEndedIterator<Item = (Pair, Pen)> {
        let count = self.map.heaviest.len().min(self.instance.size() * 3 / 2).min(usize::from(area.height));
        let pen = move |rank: usize| if 3 * rank < count { HEAVY } else { LIGHT };
        self.map.heaviest[..count].iter().enumerate().map(move |(rank, &pair)| (pair, pen(rank)))
    }

    pub fn draw(&self, area: Rect, buffer: &mut Buffer) {
        let size = self.instance.size();
        let widest = (0..size).map(|thing| self.name(thing).width()).max().unwrap_or(1).min(14) as u16;
        let room = area.inner(Margin::new(widest / 2 + 1, u16::from(area.height >= 12)));
        if room.is_empty() {
            return;
        }
        let spots = project(&self.map.places, room);
        let dot = |place: usize| {
            (2 * i32::from(spots[place].x - area.x), 4 * i32::from(spots[place].y - area.y) + 2)
        };
        let mut plot = Plot::new(area);
        for (pair, pen) in self.flows(area).rev() {
            self.ends(pair).into_iter().for_each(|(p, q)| plot.line(dot(p), dot(q), pen));
        }
        plot.draw(self.theme, buffer);

        spots
            .iter()
            .for_each(|&spot| _ = buffer[spot].set_char('●').set_style(self.theme.style(Role::Muted)));
        let mut labels = Labels { area, taken: Vec::new() };
        // The ends of the heaviest flows get first claim on the room.
        let ends = self.flows(area).flat_map(|(pair, _)| <[usize; 2]>::from(pair.facilities()));
        let mut is_named = vec![false; size];
        for thing in ends.chain(0..size).filter(|&thing| !std::mem::replace(&mut is_named[thing], true)) {
            let Some(place) = self.places[thing] else { continue };
            let name = clip(&self.name(thing), widest.into());
            let name = if size <= 30 && 7 * widest <= area.width { format!(" {name} ") } else { name };
            labels.write(
                self.label(name, self.best_places[thing] == Some(place)),
                spots[place],
                &[0, -1, 1],
                buffer,
            );
        }
        for (name, &spot) in self.instance.parts().location_names.iter().flatten().zip(&spots) {
            labels.write(self.theme.span(Role::Muted, clip(name, 14)), spot, &[1], buffer);
        }
    }

    fn label(&self, name: String, is_as_in_best: bool) -> Span<'static> {
        match (is_as_in_best, self.theme.has_color()) {
            (true, _) => self.theme.badge(Role::Best, name),
            (false, true) => self.theme.badge(Role::Ant, name),
            (false, false) => name.underlined(),
        }
    }

    pub fn legend(&self) -> Line<'static> {
        let entry =
            |sample, name: &str| Line::from(vec![sample, self.theme.span(Role::Muted, format!(" {name}"))]);
        let entries = [
            entry(HEAVY.sample(self.theme), "heavy flow"),
            entry(self.label(" a ".into(), true), "as in best"),
            entry(self.label(" a ".into(), false), "elsewhere"),
        ];
        joined(entries, 2)
    }

    /// What each of the drawn flows adds to the cost.
    pub fn draw_costs(&self, area: Rect, buffer: &mut Buffer) {
        put(self.theme.span(Role::Muted, "flow × distance"), area, 0, buffer);
        let lines = self.flows(area).map(|(pair, pen)| {
            let (i, j) = pair.facilities();
            let cost = self.ends(pair).map_or(String::new(), |places| {
                let terms = self.map.terms(self.instance, pair, places);
                let cost = self.instance.show(terms.iter().map(|(flow, distance)| flow * distance).sum());
                let [(there, distance), (back, distance_back)] = terms;
                let is_one_product = distance == distance_back && self.instance.parts().units.decimals == 0;
                let product = format!(" {} × {distance} = {cost}", i128::from(there) + i128::from(back));
                if is_one_product && area.width >= 36 && product.len() <= 22 {
                    product
                } else {
                    format!(" {cost}")
                }
            });
            let names = pad(
                &format!("{} – {}", self.name(j), self.name(i)),
                usize::from(area.width).saturating_sub(cost.width()),
            );
            Line::from(vec![
                if pen == HEAVY { self.theme.span(Role::Stagnation, names) } else { names.into() },
                cost.into(),
            ])
        });
        put_lines([Line::default()].into_iter().chain(lines), area, buffer);
    }
}

/// Fits the points into `area` at one scale both ways, a character being twice as high as wide.
fn project(points: &[Point], area: Rect) -> Vec<Position> {
    let extent = |of: fn(&Point) -> f64| {
        let (low, high) =
            points.iter().map(of).fold((f64::MAX, f64::MIN), |(low, high), at| (low.min(at), high.max(at)));
        ((low + high) / 2.0, (high - low).max(1e-9))
    };
    let ((middle_x, width), (middle_y, height)) = (extent(|point| point.x), extent(|point| point.y));
    let (columns, rows) = (f64::from(area.width - 1), f64::from(area.height - 1));
    let scale = (columns / width).min(2.0 * rows / height);
    let place = |offset: f64, most: f64| (most / 2.0 + offset).round().clamp(0.0, most) as u16;
    let position = |point: &Point| {
        Position::new(
            area.x + place((point.x - middle_x) * scale, columns),
            area.y + place((point.y - middle_y) * scale / 2.0, rows),
        )
    };
    points.iter().map(position).collect()
}

/// Writes names where they cover no other. One that finds no room is left out.
struct Labels {
    area: Rect,
    taken: Vec<Rect>,
}

impl Labels {
    fn write(&mut self, label: Span, at: Position, rows_to_try: &[i16], buffer: &mut Buffer) {
        let width = (label.width() as u16).min(self.area.width);
        let left = at.x.saturating_sub(width / 2).clamp(self.area.x, self.area.right() - width);
        let mut places =
            rows_to_try.iter().map(|&down| Rect::new(left, at.y.saturating_add_signed(down), width, 1));
        let is_free = |place: &Rect| {
            self.area.intersects(*place) && !self.taken.iter().any(|other| other.intersects(*place))
        };
        if let Some(place) = places.find(is_free) {
            Clear.render(place, buffer);
            label.render(place, buffer);
            self.taken.push(place.outer(Margin::new(1, 0)));
        }
    }
}
