//! The map of an assignment: what stands where, and the heaviest flows as lines.

mod flows;
mod labels;

use itertools::Itertools;
use labels::{AROUND, Labels};
use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use crate::lesson::Layer;
use crate::problem::qap::{Assignment, FloorMap, Pair};
use crate::problem::{Instance, Point};
use crate::search::Change;
use crate::text::capitalised;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::lines::{Brush, Canvas, Weight};
use crate::tui::paint::{clip, fit, legend_entry};
use crate::tui::state::{Screen, Viewport};
use crate::tui::words::{best_name, fitting_verdict};

const HEAVY: Brush = Brush::marked(Role::Stagnation, '#', Weight::Thick);
const LIGHT: Brush = Brush::marked(Role::Muted, '·', Weight::Thin);

pub struct Picture<'a> {
    pub instance: &'a Instance,
    assignment: &'a Assignment,
    pub map: &'a FloorMap,
    theme: Theme,
    pub title: String,
    /// The place of each thing that moves: a facility, or a location if the file lists distances first.
    pub places: Vec<Option<usize>>,
    /// Likewise in the best so far. The first solution has nothing to be compared with but itself.
    best_places: Option<Vec<Option<usize>>>,
    shows_best: bool,
    /// The two things that have just been swapped.
    swapped: Vec<usize>,
}

impl<'a> Picture<'a> {
    pub fn of(Screen { snapshot, ui, theme }: Screen<'a>) -> Option<Self> {
        let (instance, map, side) = (&snapshot.instance, ui.floor_map(&snapshot.instance)?, snapshot.side());
        let (scene, ant) = (&side.scene, side.scene.ant());
        let best: Vec<_> =
            (0..instance.size()).map(|facility| Some(scene.best.as_ref()?.columns[facility])).collect();
        let swapped = if let Some(Change::Swapped(i, j)) = scene.last_change { Some((i, j)) } else { None };
        let shows_best = ui.layers.contains(&Layer::Best);
        let (title, solution, cost, swapped) = if shows_best {
            (capitalised(&best_name(side.family())), &best, side.iteration_best_cost, None)
        } else if scene.ants.len() > 1 {
            (format!("Ant {}'s solution", scene.spotlight + 1), &ant.columns, ant.cost, swapped)
        } else {
            ("The ant's solution".into(), &ant.columns, ant.cost, swapped)
        };
        let thing = |facility: usize| if map.distances_first { solution[facility] } else { Some(facility) };
        Some(Self {
            instance,
            assignment: instance.assignment()?,
            map,
            theme,
            title: cost.map_or(title.clone(), |cost| format!("{title}: cost {}", instance.show(cost))),
            places: map.places_of(solution),
            shows_best,
            best_places: (snapshot.iteration() > 1 && !shows_best).then(|| map.places_of(&best)),
            swapped: swapped.into_iter().flat_map(|(i, j)| [i, j]).filter_map(thing).collect(),
        })
    }

    pub fn name(&self, thing: usize) -> String {
        if self.map.distances_first {
            self.instance.column_label(thing)
        } else {
            self.instance.row_label(thing)
        }
    }

    /// Each thing that has been placed, with its place.
    pub fn things(&self) -> impl Iterator<Item = (usize, usize)> {
        self.places.iter().enumerate().filter_map(|(thing, &place)| Some((thing, place?)))
    }

    pub fn role(&self, thing: usize) -> Role {
        match self.places[thing] {
            _ if self.swapped.contains(&thing) => Role::Change,
            _ if self.instance.is_stand_in(thing) => Role::Muted,
            _ if self.shows_best => Role::Best,
            place if self.best_places.as_ref().is_some_and(|best| place == best[thing]) => Role::Best,
            _ => Role::Ant,
        }
    }

    pub fn ends(&self, pair: Pair) -> Option<(usize, usize)> {
        let (i, j) = pair.facilities();
        self.places[i].zip(self.places[j])
    }

    /// At most so many flows, heaviest first, each with whether it is among the heavy third.
    pub fn flows(&self, most: u16) -> impl DoubleEndedIterator<Item = (Pair, bool)> {
        let count = self.map.heaviest.len().min(self.instance.size() * 3 / 2).min(most.into());
        self.map.heaviest[..count].iter().enumerate().map(move |(rank, &pair)| (pair, 3 * rank < count))
    }

    /// Returns how many names found no room.
    pub fn draw(&self, area: Rect, buffer: &mut Buffer) -> usize {
        let size = self.instance.size();
        let widest = (0..size).map(|thing| self.name(thing).width()).max().unwrap_or(1).min(14) as u16;
        let room = area.inner(Margin::new(widest / 2, u16::from(area.height >= 12)));
        if room.is_empty() {
            return 0;
        }
        let viewport = Viewport { area, ..Viewport::showing(&self.map.places, room) };
        let spots: Option<Vec<_>> =
            self.map.places.iter().map(|&place| viewport.position_of(place)).collect();
        let Some(spots) = spots else { return size };
        self.draw_flows(viewport, &spots, buffer);

        for (place, &spot) in spots.iter().enumerate() {
            if !self.places.contains(&Some(place)) {
                buffer[spot].set_char('○').set_style(self.theme.style(Role::Muted));
            }
        }
        let (mut labels, mut unnamed) = (Labels { area, taken: Vec::new() }, 0);
        // Among many things, so many names would hide the lines.
        let shifts = if size <= 30 { &AROUND[..] } else { &AROUND[..3] };
        // The ends of the heaviest flows get first claim on the room.
        let ends = self.flows(area.height / 2).flat_map(|(pair, _)| <[usize; 2]>::from(pair.facilities()));
        for thing in self.swapped.iter().copied().chain(ends).chain(0..size).unique() {
            let Some(place) = self.places[thing] else { continue };
            let name = clip(&self.name(thing), widest.into());
            let name = if size <= 30 && 7 * widest <= area.width { format!(" {name} ") } else { name };
            let label = self.label(name, self.role(thing));
            if !labels.write(label, spots[place], shifts, buffer) {
                if !labels.taken.iter().any(|label| label.contains(spots[place])) {
                    buffer[spots[place]].set_char('■').set_style(self.theme.style(self.role(thing)));
                }
                unnamed += 1;
            }
        }
        // In a small picture they would hide the lines.
        let location_names = self.instance.column_names().into_iter().flatten().filter(|_| area.width >= 70);
        for (name, &spot) in location_names.zip(&spots) {
            labels.write(self.theme.muted(clip(name, 14)), spot, &[(0, 1)], buffer);
        }
        unnamed
    }

    /// Names stand on whole characters, the `spots`, and each line is shifted to meet them.
    fn draw_flows(&self, viewport: Viewport, spots: &[Position], buffer: &mut Buffer) {
        let shift = |place: usize| {
            let name = viewport.dots_of(viewport.place_at(spots[place]));
            let exact = viewport.dots_of(self.map.places[place]);
            // To the middle of a dot, where no rounding error can put a level line into two rows.
            Point { x: name.x + 0.5 - exact.x, y: name.y + 0.5 - exact.y }
        };
        let mut canvas = Canvas::new(viewport.area);
        for (pair, is_heavy) in self.flows(viewport.area.height / 2).rev() {
            let Some(ends @ (from, to)) = self.ends(pair) else { continue };
            let route = self.map.route(ends);
            let shifted = |(index, &point): (usize, &Point)| {
                let by = shift(from).towards(shift(to), index as f64 / (route.len() - 1) as f64);
                let dot = viewport.dots_of(point);
                Point { x: dot.x + by.x, y: dot.y + by.y }
            };
            for (start, end) in route.iter().enumerate().map(shifted).tuple_windows() {
                canvas.line([start, end], if is_heavy { HEAVY } else { LIGHT });
            }
        }
        canvas.draw(self.theme, buffer);
    }

    fn label(&self, name: String, role: Role) -> Span<'static> {
        match role {
            Role::Change => self.theme.badge(role, format!("↔{}", name.strip_prefix(' ').unwrap_or(&name))),
            Role::Muted => self.theme.span(role, name),
            Role::Ant if !self.theme.has_color() => name.underlined(),
            _ => self.theme.badge(role, name),
        }
    }

    /// What the colours of the names mean, and how many have each.
    pub fn roles(&self, in_short: bool) -> Vec<(Role, String)> {
        let count = |role| self.things().filter(|&(thing, _)| self.role(thing) == role).count();
        let (same, other) =
            if in_short { ("as in best so far", "not") } else { ("as in the best so far", "elsewhere") };
        let is_compared = self.best_places.is_some() && self.things().next().is_some();
        let roles = [
            is_compared.then(|| (Role::Best, format!("{} {same}", count(Role::Best)))),
            (is_compared && count(Role::Ant) > 0)
                .then(|| (Role::Ant, format!("{} {other}", count(Role::Ant)))),
            (!self.swapped.is_empty()).then(|| (Role::Change, "just swapped".into())),
        ];
        roles.into_iter().flatten().collect()
    }

    pub fn legend(&self, width: u16) -> Line<'static> {
        let entries = |in_short| {
            let swatch = |(role, name): (Role, String)| {
                (3, legend_entry(self.theme, self.label("  ".into(), role), &name))
            };
            let mut entries = vec![(2, legend_entry(self.theme, HEAVY.sample(2, self.theme), "heavy flow"))];
            entries.extend(self.roles(in_short).into_iter().map(swatch));
            entries.extend(
                self.places.contains(&None).then(|| (1, legend_entry(self.theme, "○".into(), "free"))),
            );
            entries
        };
        let in_full = fit(entries(false), 2, u16::MAX);
        if in_full.width() <= width.into() { in_full } else { fit(entries(true), 2, width) }
    }
}

/// How far the map can be trusted.
pub fn fidelity(map: &FloorMap) -> String {
    match map.fitting_error {
        None => "The floor plan, to scale. A good solution keeps the heavy lines short.".into(),
        Some(error) => fitting_verdict(error),
    }
}
