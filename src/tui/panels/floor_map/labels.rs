//! Finding room for the names on the map.

use ratatui::prelude::*;
use ratatui::widgets::Clear;

/// Where to try a name, in half its widths to the right and in rows down.
pub const AROUND: [(i16, i16); 11] =
    [(0, 0), (0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1), (0, -2), (0, 2)];

/// Writes names where they cover no other.
pub struct Labels {
    pub area: Rect,
    pub taken: Vec<Rect>,
}

impl Labels {
    /// Says whether it found room.
    pub fn write(&mut self, label: Span, at: Position, shifts: &[(i16, i16)], buffer: &mut Buffer) -> bool {
        let width = (label.width() as u16).min(self.area.width);
        let mut places = shifts.iter().map(|&(right, down)| {
            let left = at.x.saturating_add_signed(right * (width as i16 / 2 + 1)).saturating_sub(width / 2);
            let left = left.clamp(self.area.x, self.area.right() - width);
            Rect::new(left, at.y.saturating_add_signed(down), width, 1)
        });
        let is_free = |place: &Rect| {
            self.area.intersects(*place)
                && !self.taken.iter().any(|other| other.outer(Margin::new(1, 0)).intersects(*place))
        };
        let Some(place) = places.find(is_free) else { return false };
        Clear.render(place, buffer);
        label.render(place, buffer);
        self.taken.push(place);
        true
    }
}
