//! The double bridge: a nest, food, two ways as thick as their pheromone, and the ants on them.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};

use super::choice::Choice;
use crate::live::Side;
use crate::qap::Instance;
use crate::text::{counted, percent, real};
use crate::tui::look::Role;
use crate::tui::paint::plot::{Pen, Plot};
use crate::tui::paint::{frame, put, put_at};
use crate::tui::state::Screen;
use crate::tui::words::ANT;

pub const ROLES: [Role; 2] = [Role::Best, Role::Share];

/// One of the two ways, in a picture that runs from 0 to 1 each way.
pub struct Way {
    /// Its share of the pheromone.
    pub share: f64,
    pub ants: usize,
    pub label: String,
    /// How high the nest and the food lie, and how high the middle of the way.
    ends: f64,
    middle: f64,
}

impl Way {
    pub fn both(instance: &Instance, Side { pheromone, scene, .. }: &Side) -> [Self; 2] {
        let lengths = [0, 1].map(|way| instance.parts().distance[(way, way)]);
        let ends = if lengths[0] == lengths[1] { 0.5 } else { 0.85 };
        [0, 1].map(|way| {
            let (tau, chance) = (pheromone.row(0)[way], Choice::open(pheromone, (0, way)).chance(way));
            let ants = scene.ants.iter().filter(|ant| ant.locations[0] == Some(way)).count();
            let (name, walkers) = (instance.location(way), counted(ants as u64, "ant"));
            let label = format!("{name}: τ {}, chance {}, {walkers}", real(tau), percent(chance));
            Self {
                share: tau / pheromone.row(0).iter().sum::<f64>(),
                ants,
                label,
                ends,
                middle: [1.0, 0.0][way],
            }
        })
    }

    /// The height at some point along the way.
    pub fn height_at(&self, along: f64) -> f64 {
        self.ends + (self.middle - self.ends) * (std::f64::consts::PI * along).sin()
    }

    /// How far along each of its ants is.
    pub fn ant_places(&self) -> impl Iterator<Item = f64> {
        (1..=self.ants).map(|ant| 0.1 + 0.8 * ant as f64 / (self.ants + 1) as f64)
    }
}

pub fn draw(Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    let inner = frame(theme, "The double bridge", area, buffer);
    let picture = inner.inner(Margin::new(6, 1));
    if picture.height < 2 {
        return;
    }
    let ways = Way::both(&snapshot.instance, snapshot.side());
    let mut plot = Plot::new(picture);
    let (width, height) = (f64::from(plot.width() - 1), f64::from(plot.height() - 1));
    let thickest = (height / 5.0).min(14.0);
    let y = |way: &Way, along| thickest / 2.0 + (1.0 - way.height_at(along)) * (height - thickest);
    // The stronger way goes on top where they meet.
    let order = if ways[0].share > ways[1].share { [1, 0] } else { [0, 1] };
    for (way, role) in order.map(|index| (&ways[index], ROLES[index])) {
        for x in 0..plot.width() {
            let (centre, half) = (y(way, f64::from(x) / width), way.share * thickest / 2.0);
            let pen = if half < 1.0 { Pen::Dots(role) } else { Pen::Thick(role, '#') };
            for y in (centre - half).round() as i32..=(centre + half).round() as i32 {
                plot.dot(x, y, pen);
            }
        }
    }
    plot.draw(theme, buffer);

    for (index, way) in ways.iter().enumerate() {
        for along in way.ant_places() {
            let place = ((along * width / 2.0) as u16, (y(way, along) / 4.0) as u16);
            put_at(Span::styled(ANT, Style::reset().bold()), picture, place, buffer);
        }
        let label = Line::from(theme.span(ROLES[index], &way.label).bold()).centered();
        put(label, inner, [0, inner.height - 1][index], buffer);
    }
    let row = 1 + (y(&ways[0], 0.0) / 4.0) as u16;
    put(theme.badge(Role::Accent, " NEST "), inner, row, buffer);
    put_at(theme.badge(Role::Accent, " FOOD "), inner, (inner.width - 6, row), buffer);
}
