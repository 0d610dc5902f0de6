//! The pheromone matrix as a picture: a row for each facility and a column for each location, or both for each city.
//!
//! Pheromone comes first: a cell always has the colour of its τ, and gets a mark only if that fits.

mod headings;
mod labels;
mod marks;
pub mod shading;

pub use labels::{legend, name_width};
pub use marks::Marks;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;
use shading::HeatCell;
use unicode_width::UnicodeWidthStr;

use super::bridge;
use crate::live::Side;
use crate::problem::{Instance, Vocabulary};
use crate::tui::look::{Role, Theme, step};
use crate::tui::paint::{caption, frame, put, put_lines};
use crate::tui::state::{CellGrid, Screen};

#[derive(Clone, Copy)]
pub struct Heatmap<'a> {
    pub instance: &'a Instance,
    pub side: &'a Side,
    pub is_inside: bool,
    pub theme: Theme,
    pub marks: Marks,
    /// An entry to point at from the margins.
    pub pointer: Option<(usize, usize)>,
    pub shows_cursor: bool,
    /// Whether cells may be wider than high, to hold their τ.
    pub prefers_numbers: bool,
}

impl<'a> Heatmap<'a> {
    pub fn of(Screen { snapshot, ui, theme }: Screen<'a>, side: usize) -> Self {
        Self {
            instance: &snapshot.instance,
            side: &snapshot.sides[side],
            is_inside: snapshot.inside.is_some() && side == snapshot.focus,
            theme,
            marks: if ui.hide_marks { Marks::None } else { Marks::Solutions },
            pointer: None,
            shows_cursor: false,
            prefers_numbers: false,
        }
    }

    /// Pointing out what the last decision did.
    pub fn of_decision(screen @ Screen { snapshot, .. }: Screen<'a>) -> Self {
        let plain = Self::of(screen, snapshot.focus);
        let has_gained = plain.marks == Marks::Solutions && !plain.side.scene.deposits.is_empty();
        let pointer = snapshot.side().commentary.lottery().map(|draw| (draw.row, draw.chosen));
        Self { marks: if has_gained { Marks::Deposits } else { plain.marks }, pointer, ..plain }
    }

    /// The grid that a framed panel of this size would hold, and the rows left for the legend.
    /// The legend gives way where that lets the picture show more.
    pub fn fit_panel(self, panel: Size) -> (CellGrid, u16) {
        let options = [0, 1, 2].map(|legend_rows| (self.grid_above(legend_rows, panel), legend_rows));
        // Numbers are no use without the headings of their columns, nor sentences without their names.
        let headings = |grid: &CellGrid, legend_rows| {
            let to_spare = panel.height.saturating_sub(grid.area.height + legend_rows + 2);
            let has_headings = headings::rows(self.instance, *grid, to_spare) > 0;
            (self.prefers_numbers && to_spare > 0, has_headings && legend_rows > 0)
        };
        let worth = |(grid, legend_rows): &(CellGrid, u16)| (grid.detail(), headings(grid, *legend_rows));
        options.into_iter().max_by_key(worth).expect("there are three options")
    }

    pub fn grid_above(self, legend_rows: u16, panel: Size) -> CellGrid {
        self.grid_in(Size::new(panel.width.saturating_sub(2), panel.height.saturating_sub(2 + legend_rows)))
    }

    /// The picture leaves room for the names beside and above it, unless it would then tell less.
    pub fn grid_in(self, room: Size) -> CellGrid {
        let fit = |width, height| CellGrid::fit(self.instance.size(), Size { width, height }, self.theme);
        let whole = fit(room.width, room.height);
        let beside_names = room.width.saturating_sub(name_width(self.instance, whole));
        let width =
            if fit(beside_names, room.height).detail() == whole.detail() { beside_names } else { room.width };
        let below = |rows: u16| {
            let grid = fit(width, room.height.saturating_sub(rows));
            if self.prefers_numbers { grid.widened(Size { width: beside_names, ..room }) } else { grid }
        };
        let has_headings = |rows: &u16| headings::rows(self.instance, below(*rows), *rows) == *rows;
        below([2, 1].into_iter().find(has_headings).unwrap_or(0))
    }

    /// The size of a panel that fits snugly round `grid`, its labels and its legend, if `most` allows.
    pub fn snug_panel(self, grid: CellGrid, most: Size) -> Size {
        let margins = 2 + name_width(self.instance, grid) + 2;
        Size::new(
            (grid.area.width + margins).max(32).min(most.width),
            (grid.area.height + 4 + headings::rows(self.instance, grid, 2)).min(most.height),
        )
    }

    /// The same, round the best grid that `most` has room for.
    pub fn snug_in(self, most: Size) -> Size {
        self.snug_panel(self.fit_panel(most).0, most)
    }

    /// Draws the picture in a frame, with its legend below. The double bridge is drawn as itself, and has no cells.
    pub fn draw_panel(self, title: &str, area: Rect, buffer: &mut Buffer) -> Option<CellGrid> {
        self.draw_above_legend(self.fit_panel(area.as_size()).1, title, area, buffer)
    }

    /// With fewer than two `legend_rows`, the scale may go on the bottom border.
    pub fn draw_above_legend(
        self,
        legend_rows: u16,
        title: &str,
        area: Rect,
        buffer: &mut Buffer,
    ) -> Option<CellGrid> {
        if self.instance.is_bridge() {
            bridge::draw(self.theme, self.instance, self.side, title, area, buffer);
            return None;
        }
        let CellGrid { pool, .. } = self.grid_above(legend_rows, area.as_size());
        let Vocabulary { row_heading: row, column_heading: column, .. } = self.instance.words();
        let detail =
            if pool > 1 { format!(", {pool}×{pool} to a cell") } else { format!(": {row} × {column}") };
        let has_room = title.width() + detail.width() + 4 <= area.width.into();
        let inner =
            frame(self.theme, &format!("{title}{}", if has_room { &detail } else { "" }), area, buffer);
        let [picture, below] = inner.layout(&Layout::vertical([Fill(1), Length(legend_rows)]));
        let grid = self.draw(picture, buffer);
        let [marks, scale] =
            legend(self, grid, inner.width.saturating_sub(if legend_rows == 2 { 0 } else { 2 }));
        match legend_rows {
            2 => put_lines([marks.centered(), scale.centered()], below, buffer),
            1 if grid.pool == 1 && !grid.has_symbols() => put(scale.centered(), below, 0, buffer),
            _ => {
                put(marks.centered(), below, 0, buffer);
                caption(scale, area, area.height.saturating_sub(1), buffer);
            }
        }
        Some(grid)
    }

    /// Draws the picture, as large as it can be, with what labels the margins have room for.
    pub fn draw(self, area: Rect, buffer: &mut Buffer) -> CellGrid {
        let grid = self.grid_in(area.as_size());
        let left = name_width(self.instance, grid).min(area.width - grid.area.width);
        let to_spare = area.height - grid.area.height;
        let top = headings::rows(self.instance, grid, to_spare).max(1).min(to_spare);
        let grid =
            grid.centred_in(Rect::new(area.x + left, area.y + top, area.width - left, area.height - top));
        if grid.area.is_empty() {
            return grid;
        }
        let cells = shading::cells(self.side, grid.pool, self.is_inside);
        let cursor = self.pointer.filter(|_| self.shows_cursor).map(|(facility, location)| {
            let column =
                CellGrid::locations(grid.pool, &self.side.scene).iter().position(|&other| other == location);
            (facility / grid.pool, column.unwrap_or(0) / grid.pool)
        });
        self.paint(grid, &cells, cursor, buffer);
        for (row, cells) in cells.iter().enumerate().filter(|_| grid.has_symbols()) {
            for (column, &cell) in cells.iter().enumerate() {
                marks::write(self, grid, cell, grid.characters(row, column), buffer);
            }
        }
        if let Some((row, column)) = cursor.filter(|_| !self.theme.has_color()) {
            put("@@", grid.characters(row, column), 0, buffer);
        }
        let (beside, above) = ((grid.area.x - area.x).saturating_sub(1), grid.area.y - area.y);
        labels::draw_facilities(self, grid, Rect { width: beside, ..area }, buffer);
        // Pooled columns are not in the order of their numbers.
        if above > 0 && grid.pool == 1 {
            headings::draw(self, grid, Rect { height: above, ..area }, buffer);
        }
        grid
    }

    fn paint(
        self,
        grid: CellGrid,
        cells: &[Vec<HeatCell>],
        cursor: Option<(usize, usize)>,
        buffer: &mut Buffer,
    ) {
        let mut colors: Vec<Vec<_>> =
            cells.iter().map(|row| row.iter().map(|cell| self.theme.heat(cell.level)).collect()).collect();
        if let Some((row, column)) = cursor {
            colors[row][column] = self.theme.color(Role::Stagnation);
        }
        for position in grid.area.positions() {
            let (x, y) = (position.x - grid.area.x, 2 * (position.y - grid.area.y));
            let Some((row, column)) = grid.cell_of_pixel(x, y) else { continue };
            let upper = colors[row][column];
            let lower =
                grid.cell_of_pixel(x, y + 1).map_or(Color::Reset, |(row, column)| colors[row][column]);
            if !self.theme.has_color() {
                buffer[position].set_char(shade(cells[row][column].level));
            } else if upper == lower {
                buffer[position].set_bg(upper);
            } else {
                buffer[position].set_char('▀').set_fg(upper).set_bg(lower);
            }
        }
    }
}

/// The scale where there is no colour.
fn shade(level: f64) -> char {
    step(level, [' ', '░', '▒', '▓', '█'])
}
