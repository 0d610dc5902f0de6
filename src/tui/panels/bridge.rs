//! The double bridge: a ring that the nest and the food cut into two ways, each as long as it really is
//! and as thick as its pheromone.

use std::f64::consts::TAU;

use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::choice::Choice;
use crate::live::Side;
use crate::problem::{Instance, Point};
use crate::text::{counted, percent, real};
use crate::tui::look::{Role, Theme};
use crate::tui::paint::plot::{Pen, Plot};
use crate::tui::paint::{first_fitting, frame, put, put_at};
use crate::tui::words::ANT;

pub const ROLES: [Role; 2] = [Role::Best, Role::Share];
/// The ring is at most so many times as wide as it is high.
const FLATTEST: f64 = 2.6;
const POINTS_OF_RING: u16 = 720;

pub struct Way {
    /// Evenly spaced, from the nest to the food.
    pub points: Vec<Point>,
    /// Its share of the pheromone.
    pub share: f64,
    /// How far along each of its ants is, from 0 to 1.
    pub ants: Vec<f64>,
    pub name: String,
    /// Its τ, chance and ants, in several lengths, longest first.
    pub figures: [String; 3],
}

impl Way {
    /// The upper way and the lower, in a picture of this size.
    pub fn both(instance: &Instance, Side { pheromone, scene, .. }: &Side, size: (f64, f64)) -> [Self; 2] {
        let lengths = [0, 1].map(|way| instance.cost(&[way, 1 - way]) as f64);
        let ring = ring(size);
        // The ring starts at its top, which is the middle of the upper way.
        let food = (ring.len() as f64 * lengths[0] / (lengths[0] + lengths[1]) / 2.0) as usize;
        let nest = ring.len() - food;
        let upper = [&ring[nest..], &ring[..=food]].concat();
        let lower = ring[food..=nest].iter().rev().copied().collect();
        [(0, upper), (1, lower)].map(|(way, points)| {
            let ants = scene.ants_on(way);
            let (tau, chance) =
                (pheromone.row(0)[way], percent(Choice::open(pheromone, (0, way)).chance(way)));
            let (shown, walkers) = (real(tau), counted(ants as u64, "ant"));
            Self {
                points,
                share: tau / pheromone.row(0).iter().sum::<f64>(),
                ants: (1..=ants).map(|ant| 0.1 + 0.8 * ant as f64 / (ants + 1) as f64).collect(),
                name: format!("{} {}", ["↑", "↓"][way], instance.column_name(way)),
                figures: [
                    format!("τ {shown}, chance {chance}, {walkers}"),
                    format!("τ {shown}, {walkers}"),
                    format!("τ {shown}"),
                ],
            }
        })
    }

    pub fn in_one_line(&self) -> String {
        format!("{}: {}", self.name, self.figures[0])
    }

    pub fn point_at(&self, along: f64) -> Point {
        self.points[(along * (self.points.len() - 1) as f64).round() as usize]
    }
}

/// Evenly spaced points of an ellipse in the middle of a picture, clockwise from its top.
fn ring((width, height): (f64, f64)) -> Vec<Point> {
    let (across, down) = (width.min(FLATTEST * height) / 2.0, height.min(width) / 2.0);
    let at = |step: u16| {
        let angle = TAU * f64::from(step) / f64::from(8 * POINTS_OF_RING);
        Point { x: width / 2.0 + across * angle.sin(), y: height / 2.0 - down * angle.cos() }
    };
    // Equal angles are not equal distances, so this walks round in small steps and measures.
    let mut walked = vec![0.0];
    for step in 0..8 * POINTS_OF_RING {
        walked.push(walked[usize::from(step)] + at(step).distance_to(at(step + 1)));
    }
    let spacing = walked[walked.len() - 1] / f64::from(POINTS_OF_RING);
    (0..POINTS_OF_RING)
        .map(|point| at(walked.partition_point(|&far| far < spacing * f64::from(point)) as u16))
        .collect()
}

pub fn draw(theme: Theme, instance: &Instance, side: &Side, title: &str, area: Rect, buffer: &mut Buffer) {
    let inner = frame(theme, title, area, buffer);
    if inner.height < 3 || inner.width < 12 {
        return;
    }
    let mut plot = Plot::new(inner);
    let (width, height) = (f64::from(plot.width() - 1), f64::from(plot.height() - 1));
    let thickest = (height.min(width) / 7.0).min(12.0);
    let ways = Way::both(instance, side, (width - thickest, height - thickest));
    let dot = |point: Point| (point.x + thickest / 2.0, point.y + thickest / 2.0);
    for (way, role) in ways.iter().zip(ROLES) {
        let radius = way.share * thickest / 2.0;
        let pen = if radius < 1.0 { Pen::Dots(role) } else { Pen::Thick(role, '#') };
        way.points.iter().for_each(|&point| plot.disc(dot(point), radius, pen));
    }
    plot.draw(theme, buffer);

    let mut write = |text: Span, point: Point| {
        let ((x, y), width) = (dot(point), text.width() as u16);
        let column = ((x / 2.0) as u16).saturating_sub(width / 2).min(inner.width - width);
        put_at(text, inner, (column, (y / 4.0) as u16), buffer);
    };
    for way in &ways {
        way.ants
            .iter()
            .for_each(|&along| write(Span::styled(ANT, Style::reset().bold()), way.point_at(along)));
    }
    write(theme.badge(Role::Accent, " NEST "), ways[0].point_at(0.0));
    write(theme.badge(Role::Accent, " FOOD "), ways[0].point_at(1.0));

    let ring_width = ((width - thickest).min(FLATTEST * (height - thickest)) / 2.0) as u16;
    let inside = inner.inner(Margin::new((inner.width - ring_width) / 2 + ring_width / 8, 0));
    let has_room = ways.iter().all(|way| way.in_one_line().width() <= inside.width.into());
    let mut lines = Vec::new();
    for (way, role) in ways.iter().zip(ROLES) {
        let texts = if has_room {
            vec![way.in_one_line()]
        } else {
            vec![way.name.clone(), first_fitting(way.figures.clone(), inside.width)]
        };
        lines.extend(texts.into_iter().map(|text| Line::from(theme.span(role, text).bold()).centered()));
    }
    // The row of the nest and the food has no room between them.
    let nest_row = (dot(ways[0].point_at(0.0)).1 / 4.0) as u16;
    let rows = (inner.height.saturating_sub(lines.len() as u16 + 1) / 2..).filter(|&row| row != nest_row);
    for (row, line) in rows.zip(lines) {
        put(line, inside, row, buffer);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::live::{Playback, Session};
    use crate::search::Config;

    #[test]
    fn the_ways_are_drawn_as_long_as_they_are_in_any_window() {
        for (name, ratio) in [("bridge", 2.0), ("bridge-equal", 1.0)] {
            let snapshot = Session::new(Instance::built_in(name).unwrap(), 1, Config::default())
                .snapshot(Playback::PAUSED);
            for size in [(150.0, 36.0), (50.0, 60.0), (1200.0, 600.0)] {
                let drawn =
                    |way: Way| way.points.windows(2).map(|ends| ends[0].distance_to(ends[1])).sum::<f64>();
                let [upper, lower] = Way::both(&snapshot.instance, snapshot.side(), size).map(drawn);
                assert!((lower / upper - ratio).abs() < 0.02, "{name}, {size:?}: {upper} and {lower}");
            }
        }
    }
}
