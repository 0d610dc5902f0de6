//! Keys and clicks on the map.

use ratatui::layout::Position;

use super::{Wish, tell};
use crate::lesson::{Layer, View};
use crate::live::{Command, Snapshot};
use crate::problem::tsp::{CityEdit, CityMap};
use crate::tui::keys::Action;
use crate::tui::state::{Geometry, Notice, Ui, Viewport, bounds};

impl Ui {
    pub(super) fn toggle_layer(&mut self, layer: Layer, snapshot: &Snapshot, geometry: &Geometry) {
        if layer == Layer::Ants && !self.has_cities(snapshot) {
            return;
        }
        match self.layers.iter().position(|&shown| shown == layer) {
            Some(index) => _ = self.layers.remove(index),
            None => self.layers.push(layer),
        }
        if geometry.maps.is_empty() {
            self.show(View::Map);
        }
    }

    fn has_cities(&mut self, snapshot: &Snapshot) -> bool {
        let has_cities = snapshot.instance.is_tour();
        if !has_cities {
            self.hint("That key is for the map of a tour. To open one, press", Action::ChooseInstance);
        }
        has_cities
    }

    /// It starts in the middle. A step sideways is two characters, and so as long as one up or down.
    pub(super) fn move_map_cursor(&mut self, (down, right): (isize, isize), viewport: Viewport) {
        let in_sight = self.map_cursor.and_then(|place| viewport.position_of(place));
        let (Some(from), area) = (in_sight.or(viewport.position_of(viewport.centre)), viewport.area) else {
            return;
        };
        let to = Position {
            x: from.x.saturating_add_signed(2 * right as i16).clamp(area.left(), area.right() - 1),
            y: from.y.saturating_add_signed(down as i16).clamp(area.top(), area.bottom() - 1),
        };
        self.map_cursor = Some(viewport.place_at(to));
    }

    /// The first press only shows the cursor.
    pub(super) fn edit_at_cursor(&mut self, snapshot: &Snapshot, geometry: &Geometry) -> Option<Wish> {
        let viewport = geometry.maps.first().filter(|_| self.view == View::Map);
        if let Some((&viewport, place)) = viewport.zip(self.map_cursor)
            && let Some(position) = viewport.position_of(place)
        {
            return self.edit_at(position, viewport, snapshot);
        }
        if self.has_cities(snapshot) {
            self.show(View::Map);
            self.map_cursor = self.city_map(&snapshot.instance).map(|map| bounds(&map.places).0);
        }
        None
    }

    pub(super) fn edit_at(
        &mut self,
        position: Position,
        viewport: Viewport,
        snapshot: &Snapshot,
    ) -> Option<Wish> {
        let (instance, map) = (&snapshot.instance, self.city_map(&snapshot.instance)?);
        let (edit, what) = match city_at(position, viewport, map) {
            Some(city) => (CityEdit::Remove(city), format!("Removed {}", instance.row_name(city))),
            None => (
                CityEdit::Add(map.position_of(viewport.place_at(position), 0.5 / viewport.scale)),
                "Added a city".into(),
            ),
        };
        if let Err(cause) = snapshot.recipe.edited(edit) {
            self.notice = Some(Notice::Failed(cause));
            return None;
        }
        let [undo, save] = [Action::Undo, Action::SaveMap].map(Action::key_name);
        self.notice =
            Some(Notice::Done(format!("{what}, and started again. {undo} undoes it; {save} saves the map.")));
        tell(Command::Edit { edit, seen: instance.clone() })
    }
}

/// The nearest city in this character, or in one beside it.
fn city_at(position: Position, viewport: Viewport, map: &CityMap) -> Option<usize> {
    let is_near = |at: Position| at.y == position.y && at.x.abs_diff(position.x) <= 1;
    let near =
        (0..map.places.len()).filter(|&city| viewport.position_of(map.places[city]).is_some_and(is_near));
    let distance = |city: &usize| map.places[*city].distance_to(viewport.place_at(position));
    near.min_by(|one, other| distance(one).total_cmp(&distance(other)))
}
