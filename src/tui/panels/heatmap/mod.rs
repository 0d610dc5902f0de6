//! The pheromone matrix as a picture: a row for each facility, a column for each location.

mod grid;
mod labels;
pub mod shading;

pub use grid::CellGrid;
pub use labels::{legend, name_width};
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect, Size};
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};
use shading::Cell;
use unicode_width::UnicodeWidthStr;

use super::paint::{caption, frame, put};
use crate::live::Scene;
use crate::qap::Instance;
use crate::tui::look::{Role, Theme, step};
use crate::tui::screen::Screen;
use crate::tui::words::short;

/// What is drawn on the cells of the two solutions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marks {
    None,
    /// The iteration-best, and the ant where it differs.
    Solutions,
    /// The ant's every placement, while it is building.
    Building,
    /// What the last reinforcement added.
    Deposits {
        r: u64,
        best: u64,
    },
}

#[derive(Clone, Copy)]
pub struct Heatmap<'a> {
    pub instance: &'a Instance,
    pub scene: &'a Scene,
    pub theme: Theme,
    pub marks: Marks,
    /// An entry to point at from the margins.
    pub pointer: Option<(usize, usize)>,
    pub shows_cursor: bool,
}

impl<'a> Heatmap<'a> {
    pub fn of(Screen { snapshot, ui, theme }: Screen<'a>, side: usize) -> Self {
        let scene = &snapshot.sides[side].scene;
        let marks = match (ui.hide_marks, scene.cost) {
            (true, _) => Marks::None,
            (false, None) => Marks::Building,
            (false, Some(_)) => Marks::Solutions,
        };
        Self { instance: &snapshot.instance, scene, theme, marks, pointer: None, shows_cursor: false }
    }

    /// The grid that a framed panel of this size would hold, and the rows left for the legend.
    /// The legend gives way where that lets the picture show more.
    pub fn fit_panel(self, panel: Size) -> (CellGrid, u16) {
        let options = [0, 1, 2].map(|legend_rows| (self.grid_above(legend_rows, panel), legend_rows));
        options.into_iter().max_by_key(|(grid, _)| grid.detail()).expect("there are three options")
    }

    pub fn grid_above(self, legend_rows: u16, panel: Size) -> CellGrid {
        self.grid_in(Size::new(panel.width.saturating_sub(2), panel.height.saturating_sub(2 + legend_rows)))
    }

    /// The picture leaves room for the names beside it, unless it would then tell less.
    pub fn grid_in(self, room: Size) -> CellGrid {
        let fit = |width| CellGrid::fit(self.instance.size(), Size { width, ..room }, self.theme);
        let whole = fit(room.width);
        let beside_names = fit(room.width.saturating_sub(name_width(self.instance, whole)));
        if beside_names.detail() == whole.detail() { beside_names } else { whole }
    }

    /// The size of a panel that fits snugly round `grid`, its labels and its legend, if `most` allows.
    pub fn snug_panel(self, grid: CellGrid, most: Size) -> Size {
        let margins = 2 + name_width(self.instance, grid) + 2;
        Size::new(
            (grid.area.width + margins).max(32).min(most.width),
            (grid.area.height + 4).min(most.height),
        )
    }

    /// Draws the picture in a frame, with its legend below.
    pub fn draw_panel(self, title: &str, area: Rect, buffer: &mut Buffer) -> CellGrid {
        let (CellGrid { pool, .. }, legend_rows) = self.fit_panel(area.as_size());
        let detail =
            if pool > 1 { format!(", {pool}×{pool} to a cell") } else { ": facility × location".into() };
        let has_room = title.width() + detail.width() + 4 <= area.width.into();
        let inner =
            frame(self.theme, &format!("{title}{}", if has_room { &detail } else { "" }), area, buffer);
        let [picture, below] =
            inner.layout(&Layout::vertical([Constraint::Fill(1), Constraint::Length(legend_rows)]));
        let grid = self.draw(picture, buffer);
        let [marks, scale] = legend(self, grid, inner.width);
        put(marks.centered(), below, 0, buffer);
        match legend_rows {
            2 => put(scale.centered(), below, 1, buffer),
            _ => caption(scale, area, area.height.saturating_sub(1), buffer),
        }
        grid
    }

    /// Draws the picture, as large as it can be, with what labels the margins have room for.
    pub fn draw(self, area: Rect, buffer: &mut Buffer) -> CellGrid {
        let grid = self.grid_in(area.as_size());
        let left = name_width(self.instance, grid).min(area.width - grid.area.width);
        let top = u16::from(area.height > grid.area.height);
        let grid =
            grid.centred_in(Rect::new(area.x + left, area.y + top, area.width - left, area.height - top));
        if grid.area.is_empty() {
            return grid;
        }
        let cells = shading::cells(self.scene, grid.pool);
        let cursor = self.pointer.filter(|_| self.shows_cursor).map(|(i, j)| (i / grid.pool, j / grid.pool));
        self.paint(grid, &cells, cursor, buffer);
        if grid.has_symbols() {
            for (row, cells) in cells.iter().enumerate() {
                for (column, &cell) in cells.iter().enumerate() {
                    self.annotate(
                        grid,
                        cell,
                        cursor == Some((row, column)),
                        grid.characters(row, column),
                        buffer,
                    );
                }
            }
        }
        labels::draw(self, grid, area, buffer);
        grid
    }

    fn paint(self, grid: CellGrid, cells: &[Vec<Cell>], cursor: Option<(usize, usize)>, buffer: &mut Buffer) {
        let color_of = |row: usize, column: usize| match cells[row][column] {
            _ if cursor == Some((row, column)) => self.theme.color(Role::Stagnation),
            cell => self.color(cell, grid),
        };
        let colors: Vec<Vec<_>> = (0..cells.len())
            .map(|row| (0..cells.len()).map(|column| color_of(row, column)).collect())
            .collect();
        for position in grid.area.positions() {
            let (x, y) = (position.x - grid.area.x, 2 * (position.y - grid.area.y));
            let (Some(column), Some(row)) = (grid.cell_of_pixel(x), grid.cell_of_pixel(y)) else { continue };
            let upper = colors[row][column];
            let lower = grid.cell_of_pixel(y + 1).map_or(Color::Reset, |row| colors[row][column]);
            match () {
                () if !self.theme.has_color() => buffer[position].set_char(shade(cells[row][column].level)),
                () if upper == lower => buffer[position].set_bg(upper),
                () => buffer[position].set_char('▀').set_fg(upper).set_bg(lower),
            };
        }
    }

    /// A single pixel has no room for a symbol, so there the solutions get colours of their own.
    fn color(self, cell: Cell, grid: CellGrid) -> Color {
        match self.marks {
            _ if grid.has_symbols() => self.theme.heat(cell.level),
            Marks::Building if cell.is_ant => self.theme.ant_pixel(grid.pool > 2),
            Marks::None => self.theme.heat(cell.level),
            _ if cell.is_best => self.theme.best_pixel(cell.level),
            _ if cell.is_ant => self.theme.ant_pixel(grid.pool > 2),
            _ => self.theme.heat(cell.level),
        }
    }

    fn symbol(self, cell: Cell, zoom: u16) -> Option<String> {
        let (narrow, odd) = (zoom == 2, zoom % 2 == 1);
        let symbol = match (self.marks, cell.is_best, cell.is_ant) {
            (Marks::None, ..) | (_, false, false) => return None,
            (Marks::Deposits { r, best }, is_best, is_ant) if !narrow => {
                return Some(format!("+{}", short(u64::from(is_best) * best + u64::from(is_ant) * r)));
            }
            (Marks::Deposits { .. }, true, true) => "++",
            (Marks::Deposits { .. }, true, false) => "+R",
            (Marks::Deposits { .. }, false, true) => "+r",
            (Marks::Building, _, true) | (_, false, true) => labels::ant_symbol(odd),
            (_, true, _) => labels::best_symbol(odd),
        };
        Some(symbol.into())
    }

    /// Writes a cell's mark and, where it is large enough, its τ.
    fn annotate(self, grid: CellGrid, cell: Cell, is_cursor: bool, area: Rect, buffer: &mut Buffer) {
        let ink = Style::new().fg(self.theme.ink_on_heat(cell.level));
        let symbol = if is_cursor && !self.theme.has_color() {
            Some("@@".into())
        } else {
            self.symbol(cell, grid.zoom)
        };
        let shows_number = grid.zoom >= 4 && area.height >= 2;
        let middle = area.height.saturating_sub(1 + u16::from(shows_number)) / 2;
        if shows_number {
            put(Line::from(Span::styled(short(cell.tau), ink)).centered(), area, middle, buffer);
        }
        if let Some(symbol) = symbol {
            // Without colour the symbol replaces the shade, so a strong cell is reversed instead.
            let style =
                if self.theme.has_color() || cell.level < 0.75 { ink.bold() } else { ink.bold().reversed() };
            put(
                Line::from(Span::styled(symbol, style)).centered(),
                area,
                middle + u16::from(shows_number),
                buffer,
            );
        }
    }
}

/// The scale where there is no colour.
fn shade(level: f64) -> char {
    step(level, [' ', '░', '▒', '▓', '█'])
}
