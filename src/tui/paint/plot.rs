//! A canvas for charts: dots, curves and bands. It still reads where the font has no braille.

use itertools::Itertools;
use ratatui::prelude::*;

use super::braille;
use crate::tui::look::{Glyphs, Role, Theme};
use crate::tui::words::SIDES;

/// What is being drawn. A character can have one pen only, so the last one takes it over.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pen {
    /// Scattered points.
    Dots(Role),
    /// A thin line that stays in the background, and the character that stands for it.
    Thin(Role, char),
    /// A line in the foreground, likewise.
    Thick(Role, char),
    /// One of two such lines. Without colour, its character tells it from the other.
    Rival(Role, char),
    /// Shading, behind everything else.
    Shade(Role),
}

/// The lowest and the highest point in each column, if it has any.
pub type Columns = Vec<Option<(f64, f64)>>;

/// The columns that have points, each with its lowest and highest.
pub fn filled(columns: &Columns) -> impl Iterator<Item = (usize, f64, f64)> {
    columns.iter().enumerate().filter_map(|(column, ends)| ends.map(|(low, high)| (column, low, high)))
}

/// A part of a chart. Heights run from 0 at the bottom to 1 at the top, and what lies beyond is cut off.
pub enum Layer {
    Curve(Pen, Columns),
    Band(Role, Columns),
    /// A dashed line across the chart, at this height.
    Level(Pen, f64),
    /// The column and height of each. If it is known how many are to come, and they are few, they are
    /// drawn bolder, to carry to the back of a hall.
    Dots(Pen, Vec<(usize, f64)>, Option<u64>),
}

pub struct Plot {
    area: Rect,
    cells: Vec<Option<Patch>>,
    /// The upper and the lower half of each character.
    bands: Vec<[Option<Role>; 2]>,
}

#[derive(Clone, Copy)]
struct Patch {
    pen: Pen,
    dots: u8,
    is_curve: bool,
}

impl Plot {
    pub fn new(area: Rect) -> Self {
        Self { area, cells: vec![None; area.area() as usize], bands: vec![[None; 2]; area.area() as usize] }
    }

    pub fn paint(&mut self, layer: &Layer) {
        match *layer {
            Layer::Curve(pen, ref columns) => self.curve(columns, pen),
            Layer::Band(role, ref columns) => self.band(columns, role),
            Layer::Level(pen, height) => {
                (0..self.width()).filter(|x| x % 4 != 3).for_each(|x| self.dot(x, self.y(height), pen));
            }
            Layer::Dots(pen, ref dots, expected) => {
                let are_few = expected.is_some_and(|all| 20 * all < (self.width() * self.height()) as u64);
                let spot = if are_few { &[(0, 0), (0, 1), (1, 0), (1, 1)][..] } else { &[(0, 0)] };
                // Flipping the lowest bit reaches the neighbouring dot in the same character.
                for (&(x, height), (across, down)) in dots.iter().cartesian_product(spot) {
                    self.dot(x as i32 ^ across, self.y(height) ^ down, pen);
                }
            }
        }
    }

    pub fn width(&self) -> i32 {
        2 * i32::from(self.area.width)
    }

    pub fn height(&self) -> i32 {
        4 * i32::from(self.area.height)
    }

    /// The row of dots at `fraction` of the height. It may lie outside the plot.
    fn y(&self, fraction: f64) -> i32 {
        ((1.0 - fraction.clamp(-1.0, 2.0)) * f64::from(self.height() - 1)).round() as i32
    }

    fn dot(&mut self, x: i32, y: i32, pen: Pen) {
        if let Some(index) = braille::index(self.area, x, y) {
            let kept = self.cells[index].filter(|patch| patch.pen == pen).map_or(0, |patch| patch.dots);
            self.cells[index] = Some(Patch { pen, dots: kept | braille::bit(x, y), is_curve: false });
        }
    }

    /// Every dot within `radius` of the centre, and the nearest one at least.
    pub fn disc(&mut self, (x, y): (f64, f64), radius: f64, pen: Pen) {
        let around = |centre: f64| (centre - radius).ceil() as i32..=(centre + radius).floor() as i32;
        for (column, row) in around(x).cartesian_product(around(y)) {
            if (f64::from(column) - x).hypot(f64::from(row) - y) <= radius {
                self.dot(column, row, pen);
            }
        }
        self.dot(x.round() as i32, y.round() as i32, pen);
    }

    /// An unbroken line through the low and high of each column.
    ///
    /// Where two curves share characters both are drawn, and their pens take turns.
    fn curve(&mut self, columns: &Columns, pen: Pen) {
        let mut previous = None;
        for (x, column) in (0..).zip(columns) {
            let now = column.map(|(low, high)| (self.y(high), self.y(low)));
            let before = previous;
            previous = now;
            let Some((top, bottom)) = now else { continue };
            let (last_top, last_bottom) = before.unwrap_or((top, bottom));
            for y in top.min(last_bottom + 1)..=bottom.max(last_top - 1) {
                let Some(index) = braille::index(self.area, x, y) else { continue };
                // A thick line is two dots high, and within one character so that it hides no more.
                let dots = braille::bit(x, y)
                    | if matches!(pen, Pen::Thin(..)) { 0 } else { braille::bit(x, y ^ 1) };
                let old = self.cells[index].filter(|patch| patch.is_curve);
                let pen = match old {
                    Some(old) if x / 2 % 2 == 0 => old.pen,
                    _ => pen,
                };
                self.cells[index] =
                    Some(Patch { pen, dots: dots | old.map_or(0, |old| old.dots), is_curve: true });
            }
        }
    }

    fn band(&mut self, columns: &Columns, role: Role) {
        for (x, low, high) in filled(columns) {
            for y in self.y(high)..=self.y(low) {
                let Some(index) = braille::index(self.area, x as i32, y) else { continue };
                let half = &mut self.bands[index][y as usize % 4 / 2];
                *half = Some(if half.is_none_or(|old| old == role) { role } else { Role::Muted });
            }
        }
    }

    pub fn draw(&self, theme: Theme, buffer: &mut Buffer) {
        for ((position, patch), band) in self.area.positions().zip(&self.cells).zip(&self.bands) {
            let cell = &mut buffer[position];
            match (patch, band.map(|half| half.and_then(|role| theme.tint(role))), band[0].or(band[1])) {
                (Some(Patch { pen, dots, .. }), tints, _) => {
                    cell.set_char(pen.symbol(*dots, theme)).set_style(theme.style(pen.role()));
                    if let [Some(_), Some(tint)] = tints {
                        cell.set_bg(tint);
                    }
                }
                (None, [Some(upper), Some(lower)], _) if upper == lower => _ = cell.set_bg(upper),
                (None, [Some(upper), lower], _) => {
                    _ = cell.set_char('▀').set_fg(upper).set_bg(lower.unwrap_or_default())
                }
                (None, [None, Some(lower)], _) => _ = cell.set_char('▄').set_fg(lower),
                (None, _, Some(role)) => {
                    _ = cell.set_char(if role == SIDES[1].1 { '▒' } else { '░' }).set_fg(theme.color(role))
                }
                (None, _, None) => {}
            }
        }
    }
}

impl Pen {
    /// For the best cost of one of so many sides.
    pub fn curve_of(side: usize, sides: usize) -> Self {
        if sides == 1 { Self::Thick(SIDES[0].1, '#') } else { Self::Rival(SIDES[side].1, ['a', 'b'][side]) }
    }

    pub fn role(self) -> Role {
        match self {
            Self::Dots(role) | Self::Shade(role) => role,
            Self::Thin(role, _) | Self::Thick(role, _) | Self::Rival(role, _) => role,
        }
    }

    fn symbol(self, dots: u8, theme: Theme) -> char {
        const UPPER_HALF: u8 = 0x1b;
        match (theme.0.glyphs, self) {
            (_, Self::Shade(_)) => '░',
            // Without colour, a background line in dots would be lost among the points.
            (Glyphs::Braille, Self::Thin(_, symbol)) if !theme.has_color() => symbol,
            (_, Self::Rival(_, symbol)) if !theme.has_color() => symbol,
            (Glyphs::Braille, _) => braille::character(dots),
            (_, Self::Dots(_)) => '·',
            (Glyphs::Blocks, Self::Thick(..) | Self::Rival(..)) if dots & UPPER_HALF == 0 => '▄',
            (Glyphs::Blocks, Self::Thick(..) | Self::Rival(..)) if dots & !UPPER_HALF == 0 => '▀',
            (Glyphs::Blocks, Self::Thick(..) | Self::Rival(..)) => '█',
            (_, Self::Thin(_, symbol) | Self::Thick(_, symbol) | Self::Rival(_, symbol)) => symbol,
        }
    }

    /// A sample of this pen, for a legend.
    pub fn sample(self, theme: Theme) -> Span<'static> {
        if let (Self::Shade(_), Some(tint)) = (self, theme.tint(self.role())) {
            return Span::styled("  ", Style::new().bg(tint));
        }
        let dots = match self {
            Self::Dots(_) => [0x21, 0x14],
            Self::Thin(..) => [0x24, 0x04],
            Self::Thick(..) | Self::Rival(..) | Self::Shade(_) => [0x36, 0x36],
        };
        theme.span(self.role(), dots.map(|dots| self.symbol(dots, theme)).iter().collect::<String>())
    }
}
