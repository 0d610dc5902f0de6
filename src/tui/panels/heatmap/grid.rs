//! How an n × n matrix becomes square cells. A character is one pixel wide and two high.

use ratatui::layout::{Constraint, Position, Rect, Size};

use crate::tui::look::Theme;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellGrid {
    /// n.
    size: usize,
    /// A cell stands for this many rows and columns of the matrix, and shows the strongest.
    pub pool: usize,
    /// The side of a cell, in pixels.
    pub zoom: u16,
    pub area: Rect,
}

impl CellGrid {
    /// The largest picture that fits in `room`.
    pub fn fit(size: usize, room: Size, theme: Theme) -> Self {
        let side = usize::from(room.width.min(room.height.saturating_mul(2)));
        // Without two-colour characters the least square is two characters side by side.
        let grain = if theme.has_pixels() { 1 } else { 2 };
        let pool = size.div_ceil((side / grain).max(1));
        let cells = size.div_ceil(pool);
        let zoom = (side / cells / grain * grain) as u16;
        let pixels = cells as u16 * zoom;
        Self { size, pool, zoom, area: Rect::new(0, 0, pixels, pixels.div_ceil(2)) }
    }

    pub fn centred_in(self, room: Rect) -> Self {
        Self {
            area: room.centered(Constraint::Length(self.area.width), Constraint::Length(self.area.height)),
            ..self
        }
    }

    /// Whether each entry has a cell with room for a symbol.
    pub fn has_symbols(self) -> bool {
        self.zoom >= 2
    }

    /// Greater for a picture that tells more: first by showing every entry, then by symbols.
    pub fn detail(self) -> impl Ord {
        (self.pool == 1, self.has_symbols())
    }

    /// The cell that a pixel belongs to, along either axis.
    pub fn cell_of_pixel(self, pixel: u16) -> Option<usize> {
        (pixel < self.area.width).then(|| usize::from(pixel / self.zoom))
    }

    /// The characters that lie wholly inside a cell. At zoom 1, the one that holds it.
    pub fn characters(self, row: usize, column: usize) -> Rect {
        let (top, left) = (row as u16 * self.zoom, column as u16 * self.zoom);
        let first = if self.has_symbols() { top.div_ceil(2) } else { top / 2 };
        let rows = ((top + self.zoom) / 2).saturating_sub(first).max(1);
        Rect::new(self.area.x + left, self.area.y + first, self.zoom, rows).intersection(self.area)
    }

    /// The facility and location under the mouse.
    pub fn cell_at(self, position: Position) -> Option<(usize, usize)> {
        let entry = |pixel| self.cell_of_pixel(pixel).map(|cell| (cell * self.pool).min(self.size - 1));
        self.area.contains(position).then_some(())?;
        entry(2 * (position.y - self.area.y)).zip(entry(position.x - self.area.x))
    }
}
