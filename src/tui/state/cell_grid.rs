//! How an n × n matrix becomes cells. A character is one pixel wide and two high.

use ratatui::layout::{Constraint, Position, Rect, Size};

use crate::search::Scene;
use crate::tui::look::Theme;

/// A cell of so many characters has room for a number.
const NUMBER_WIDTH: u16 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellGrid {
    /// n.
    size: usize,
    /// A cell stands for this many rows and columns of the matrix, and shows the strongest.
    pub pool: usize,
    /// In pixels. Cells are square, unless they were widened to hold numbers.
    pub cell: Size,
    pub area: Rect,
}

impl CellGrid {
    /// The largest picture that fits in `room`.
    pub fn fit(size: usize, room: Size, theme: Theme) -> Self {
        let side = usize::from(room.width.min(room.height.saturating_mul(2)));
        // Without two-colour characters the least square is two characters side by side.
        let grain = if theme.has_pixels() { 1 } else { 2 };
        let pool = size.div_ceil((side / grain).max(1));
        let zoom = (side / size.div_ceil(pool) / grain * grain) as u16;
        Self::of_cells(size, pool, Size::new(zoom, zoom))
    }

    fn of_cells(size: usize, pool: usize, cell: Size) -> Self {
        let cells = size.div_ceil(pool) as u16;
        Self {
            size,
            pool,
            cell,
            area: Rect::new(0, 0, cells * cell.width, (cells * cell.height).div_ceil(2)),
        }
    }

    /// With cells wide enough for numbers, if `room` allows.
    pub fn widened(self, room: Size) -> Self {
        let width = (room.width / self.size as u16).min(7);
        let can_widen = self.has_symbols() && width >= NUMBER_WIDTH && width > self.cell.width;
        if can_widen {
            Self::of_cells(self.size, 1, Size::new(width, self.cell.height / 2 * 2))
        } else {
            self
        }
    }

    pub fn centred_in(self, room: Rect) -> Self {
        Self {
            area: room.centered(Constraint::Length(self.area.width), Constraint::Length(self.area.height)),
            ..self
        }
    }

    /// Whether each entry has a cell with room for a symbol.
    pub fn has_symbols(self) -> bool {
        self.pool == 1 && self.cell.height >= 2
    }

    pub fn has_numbers(self) -> bool {
        self.has_symbols() && self.cell.width >= NUMBER_WIDTH
    }

    /// Greater for a picture that tells more: first by showing every entry, then by symbols.
    pub fn detail(self) -> impl Ord {
        (self.pool == 1, self.has_symbols())
    }

    /// The row and column of the cell that a pixel belongs to.
    pub fn cell_of_pixel(self, x: u16, y: u16) -> Option<(usize, usize)> {
        let (row, column) = (usize::from(y.checked_div(self.cell.height)?), usize::from(x / self.cell.width));
        (row.max(column) < self.size.div_ceil(self.pool)).then_some((row, column))
    }

    /// The characters that lie wholly inside a cell. Of a single pixel, the one that holds it.
    pub fn characters(self, row: usize, column: usize) -> Rect {
        let (top, left) = (row as u16 * self.cell.height, column as u16 * self.cell.width);
        let first = if self.cell.height >= 2 { top.div_ceil(2) } else { top / 2 };
        let rows = ((top + self.cell.height) / 2).saturating_sub(first).max(1);
        Rect::new(self.area.x + left, self.area.y + first, self.cell.width, rows).intersection(self.area)
    }

    /// The locations from left to right. Pooled cells would scatter a solution like noise, so then
    /// they go in the order of the one that the pheromone leads to, which becomes the diagonal.
    pub fn locations(pool: usize, scene: &Scene) -> Vec<usize> {
        match scene.leader() {
            Some(leader) if pool > 1 => leader.columns.clone(),
            _ => (0..scene.ant().columns.len()).collect(),
        }
    }

    /// The facility and location under the mouse.
    pub fn entry_at(self, position: Position, scene: &Scene) -> Option<(usize, usize)> {
        if !self.area.contains(position) {
            return None;
        }
        let (row, column) = self.cell_of_pixel(position.x - self.area.x, 2 * (position.y - self.area.y))?;
        Some((row * self.pool, *Self::locations(self.pool, scene).get(column * self.pool)?))
    }
}
