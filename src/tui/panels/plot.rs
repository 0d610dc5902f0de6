//! A canvas of 2×4 dots a character, which still reads where the font has no braille.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Span;

use crate::tui::look::{Glyphs, Role, Theme};

/// What is being drawn. A character can have one pen only, so the last one takes it over.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pen {
    /// Scattered points.
    Dots(Role),
    /// A thin line that stays in the background, and the character that stands for it.
    Thin(Role, char),
    /// A line in the foreground, likewise.
    Thick(Role, char),
}

pub struct Plot {
    area: Rect,
    cells: Vec<Option<(Pen, u8)>>,
}

impl Plot {
    pub fn new(area: Rect) -> Self {
        Self { area, cells: vec![None; area.area() as usize] }
    }

    pub fn width(&self) -> i32 {
        2 * i32::from(self.area.width)
    }

    pub fn height(&self) -> i32 {
        4 * i32::from(self.area.height)
    }

    /// The row of dots at `fraction` of the height. It may lie outside the plot.
    pub fn y(&self, fraction: f64) -> i32 {
        ((1.0 - fraction.clamp(-1.0, 2.0)) * f64::from(self.height() - 1)).round() as i32
    }

    fn index(&self, x: i32, y: i32) -> Option<usize> {
        let inside = (0..self.width()).contains(&x) && (0..self.height()).contains(&y);
        inside.then(|| (y / 4 * i32::from(self.area.width) + x / 2) as usize)
    }

    pub fn pen_at(&self, x: i32, y: i32) -> Option<Pen> {
        self.cells[self.index(x, y)?].map(|(pen, _)| pen)
    }

    /// Hands a character to another pen, and keeps its dots.
    pub fn recolor(&mut self, x: i32, y: i32, pen: Pen) {
        if let Some(index) = self.index(x, y) {
            self.cells[index] = self.cells[index].map(|(_, dots)| (pen, dots));
        }
    }

    pub fn dot(&mut self, x: i32, y: i32, pen: Pen) {
        const BRAILLE_BITS: [[u8; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];
        if let Some(index) = self.index(x, y) {
            let kept = self.cells[index].filter(|&(old, _)| old == pen).map_or(0, |(_, dots)| dots);
            self.cells[index] = Some((pen, kept | BRAILLE_BITS[x as usize % 2][y as usize % 4]));
        }
    }

    /// A piece of a curve: two dots high, and within one character so that it hides no more.
    pub fn stroke(&mut self, x: i32, y: i32, pen: Pen) {
        self.dot(x, y, pen);
        self.dot(x, y ^ 1, pen);
    }

    pub fn line(&mut self, (x1, y1): (i32, i32), (x2, y2): (i32, i32), pen: Pen) {
        let steps = (x2 - x1).abs().max((y2 - y1).abs()).max(1);
        let between = |from: i32, to: i32, step: i32| {
            from + (f64::from((to - from) * step) / f64::from(steps)).round() as i32
        };
        for step in 0..=steps {
            let (x, y) = (between(x1, x2, step), between(y1, y2, step));
            self.dot(x, y, pen);
            if matches!(pen, Pen::Thick(..)) {
                let is_steep = (y2 - y1).abs() > (x2 - x1).abs();
                self.dot(x + i32::from(is_steep), y - i32::from(!is_steep), pen);
            }
        }
    }

    pub fn draw(&self, theme: Theme, buffer: &mut Buffer) {
        for (position, cell) in self.area.positions().zip(&self.cells) {
            let Some((pen, dots)) = *cell else { continue };
            let (Pen::Dots(role) | Pen::Thin(role, _) | Pen::Thick(role, _)) = pen;
            buffer[position].set_char(pen.symbol(dots, theme)).set_style(theme.style(role));
        }
    }
}

impl Pen {
    fn symbol(self, dots: u8, theme: Theme) -> char {
        const UPPER_HALF: u8 = 0x1b;
        match (theme.0.glyphs, self) {
            // Without colour, a background line in dots would be lost among the points.
            (Glyphs::Braille, Self::Thin(_, symbol)) if !theme.has_color() => symbol,
            (Glyphs::Braille, _) => char::from_u32(0x2800 + u32::from(dots)).unwrap_or('·'),
            (_, Self::Dots(_)) => '·',
            (Glyphs::Blocks, Self::Thick(..)) if dots & UPPER_HALF == 0 => '▄',
            (Glyphs::Blocks, Self::Thick(..)) if dots & !UPPER_HALF == 0 => '▀',
            (Glyphs::Blocks, Self::Thick(..)) => '█',
            (_, Self::Thin(_, symbol) | Self::Thick(_, symbol)) => symbol,
        }
    }

    /// A sample of this pen, for a legend.
    pub fn sample(self, theme: Theme) -> Span<'static> {
        let (role, dots) = match self {
            Self::Dots(role) => (role, [0x21, 0x14]),
            Self::Thin(role, _) => (role, [0x24, 0x04]),
            Self::Thick(role, _) => (role, [0x36, 0x36]),
        };
        theme.span(role, dots.map(|dots| self.symbol(dots, theme)).iter().collect::<String>())
    }
}
