//! What is on the map of a tour. The screen and the slides both draw this.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::strength::{self, Scale};
use crate::lesson::Layer;
use crate::live::Side;
use crate::problem::tsp::{CityMap, route};
use crate::problem::{Cell, Instance, Point};
use crate::search::AntScene;
use crate::text::real;
use crate::tui::look::Role;
use crate::tui::paint::lines::{Brush, Ink, Weight};
use crate::tui::state::{Screen, Viewport};

const BEST: Brush = Brush::marked(Role::Best, '#', Weight::Thick);
const ANTS: Brush = Brush::marked(Role::Change, ':', Weight::Thin);
const GAINS: Brush = Brush::marked(Role::Change, '*', Weight::Thin);
pub(super) const ROAD: Brush = Brush { ink: Ink::Faded, weight: Weight::Dotted };

/// With up to so many cities, every edge is drawn with its length.
const FEW: usize = 5;
/// Where a city has fewer characters to itself, a decision would be lost, and the map zooms in until it has enough.
const CROWDED: f64 = 16.0;
const ENOUGH_ROOM: f64 = 45.0;

pub struct Picture<'a> {
    pub instance: &'a Instance,
    pub map: &'a CityMap,
    /// In the order of painting.
    pub strokes: Vec<(Cell, Brush)>,
    /// `None` while the trails are only the background of a decision.
    pub scale: Option<Scale>,
    pub legend: Vec<(Brush, String)>,
    pub ants: Vec<Point>,
    /// Cities that the sentence speaks of, with what to write there.
    pub named: Vec<(usize, Role, String)>,
    /// The cities to zoom in on, if any.
    pub(super) close_up: Vec<usize>,
}

impl<'a> Picture<'a> {
    /// `None` if the instance is no tour.
    pub fn of(Screen { snapshot, ui, .. }: Screen<'a>, side: usize) -> Option<Self> {
        let (instance, is_inside) = (&snapshot.instance, snapshot.inside.is_some() && side == snapshot.focus);
        let (map, side @ Side { scene, .. }) = (ui.city_map(instance)?, &snapshot.sides[side]);
        let (trails, scale) = strength::trails(&side.pheromone);
        let mut picture = Self {
            instance,
            map,
            strokes: Vec::new(),
            scale: Some(scale),
            legend: Vec::new(),
            ants: Vec::new(),
            named: Vec::new(),
            close_up: Vec::new(),
        };
        picture.strokes = picture.roads().map(|edge| (edge, ROAD)).chain(trails).collect();
        if scene.is_ant_at_work {
            picture.show_work(side);
            return Some(picture);
        }
        if is_inside && let [(tour, amount)] = &scene.deposits[..] {
            picture.add(tour.iter().copied().enumerate(), GAINS, &format!("gains {}", real(*amount)));
        }
        if ui.layers.contains(&Layer::Ants) {
            picture.show_tours(&scene.ants);
        }
        if let Some(best) = scene.best.as_ref().filter(|_| ui.layers.contains(&Layer::Best)) {
            // It is the only thick line, so that it stands out from any tangle.
            picture.strokes.iter_mut().for_each(|(_, brush)| *brush = brush.thinned());
            picture.add(best.columns.iter().copied().enumerate(), BEST, "best so far");
        }
        if let Some(progress) = ui.walk {
            let ants = scene.ants.iter().enumerate();
            // They set out from different cities, or those with one tour would hide one another.
            let start = |ant| ant * instance.size() / scene.ants.len();
            picture.ants = ants
                .filter_map(|(index, ant)| walker(map, route(&ant.columns), start(index), progress))
                .collect();
        }
        Some(picture)
    }

    pub fn has_few_cities(&self) -> bool {
        self.instance.size() <= FEW
    }

    /// Every edge once, where the cities are few.
    pub fn roads(&self) -> impl Iterator<Item = Cell> + use<> {
        (0..if self.has_few_cities() { self.instance.size() } else { 0 }).tuple_combinations()
    }

    pub(super) fn add(&mut self, edges: impl IntoIterator<Item = Cell>, brush: Brush, name: &str) {
        let before = self.strokes.len();
        self.strokes.extend(edges.into_iter().map(|edge| (edge, brush)));
        if self.strokes.len() > before {
            self.legend.push((brush, name.into()));
        }
    }

    /// An edge that few of the ants use is only dotted.
    fn show_tours(&mut self, ants: &[AntScene]) {
        let edges = ants.iter().flat_map(AntScene::choices).map(|(from, to)| (from.min(to), from.max(to)));
        let (common, rare): (Vec<_>, Vec<_>) =
            edges.sorted().dedup_with_count().partition(|&(users, _)| 3 * users >= ants.len());
        self.strokes
            .extend(rare.into_iter().map(|(_, edge)| (edge, Brush { weight: Weight::Dotted, ..ANTS })));
        self.strokes.extend(common.into_iter().map(|(_, edge)| (edge, ANTS)));
        self.legend.push((ANTS, if ants.len() == 1 { "ant's tour" } else { "ants' tours" }.into()));
    }

    pub fn is_close_up(&self, viewport: Viewport) -> bool {
        viewport != Viewport::showing(&self.map.places, viewport.area)
    }

    pub fn viewport(&self, area: Rect) -> Viewport {
        let whole = Viewport::showing(&self.map.places, area);
        let room = whole.room_for_each(&self.map.places);
        if room >= CROWDED || self.close_up.is_empty() || self.has_few_cities() {
            return whole;
        }
        let near =
            Viewport::showing(&self.close_up.iter().map(|&city| self.map.places[city]).collect_vec(), area);
        let closest = whole.scale * (ENOUGH_ROOM / room).sqrt();
        let scale = closest.min(0.8 * near.scale);
        if scale > whole.scale { Viewport { scale, ..near } } else { whole }
    }

    /// Each stroke as far as it is in sight, in dots.
    pub fn lines(&self, viewport: Viewport) -> impl Iterator<Item = ([Point; 2], Brush)> {
        let line = move |&((from, to), brush): &(Cell, Brush)| {
            Some((viewport.clipped([from, to].map(|city| self.map.places[city]))?, brush))
        };
        self.strokes.iter().filter_map(line)
    }
}

/// Where an ant is that has walked this share of its tour at an even speed, from the city at index `start`.
fn walker(map: &CityMap, mut route: Vec<usize>, start: usize, progress: f64) -> Option<Point> {
    if route.len() < map.places.len() {
        return None;
    }
    route.rotate_left(start);
    let legs = || route.iter().map(|&city| map.places[city]).circular_tuple_windows::<(_, _)>();
    let mut left = progress * legs().map(|(from, to)| from.distance_to(to)).sum::<f64>();
    for (from, to) in legs() {
        if left < from.distance_to(to) {
            return Some(from.towards(to, left / from.distance_to(to)));
        }
        left -= from.distance_to(to);
    }
    Some(map.places[route[0]])
}
