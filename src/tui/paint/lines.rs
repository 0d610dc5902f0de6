//! A canvas for maps: straight lines of many strengths.

use ratatui::prelude::*;

use super::braille;
use crate::problem::Point;
use crate::tui::look::{Glyphs, Role, Theme};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Brush {
    pub ink: Ink,
    pub weight: Weight,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    /// Pheromone, with a strength from 0 to 1.
    Trail(f64),
    /// Pheromone in the background.
    Faded,
    /// Anything else, and the character that tells it apart where there is no colour.
    Marked(Role, char),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    Dotted,
    Dashed,
    Thin,
    Thick,
}

impl Weight {
    fn has_dot_at(self, step: u32) -> bool {
        match self {
            Self::Dotted => step.is_multiple_of(3),
            Self::Dashed => step % 5 < 3,
            Self::Thin | Self::Thick => true,
        }
    }
}

impl Brush {
    pub const fn marked(role: Role, symbol: char, weight: Weight) -> Self {
        Self { ink: Ink::Marked(role, symbol), weight }
    }

    pub fn thinned(self) -> Self {
        Self { weight: if self.weight == Weight::Thick { Weight::Thin } else { self.weight }, ..self }
    }

    /// `slope` is the character that runs most nearly as the line does.
    fn symbol(self, dots: u8, slope: char, theme: Theme) -> char {
        match (self.ink, theme.0.glyphs, self.weight) {
            (Ink::Marked(_, symbol), ..) if !theme.has_color() => symbol,
            (_, Glyphs::Braille, _) => braille::character(dots),
            (_, _, Weight::Dotted) => '·',
            _ => slope,
        }
    }

    fn style(self, theme: Theme) -> Style {
        match self.ink {
            Ink::Trail(strength) if theme.has_color() => Style::new().fg(theme.trail(strength)),
            Ink::Trail(..0.3) => Style::new().dim(),
            Ink::Trail(0.6..) => Style::new().bold(),
            Ink::Trail(_) => Style::new(),
            Ink::Faded => theme.style(Role::Frame),
            Ink::Marked(role, _) => theme.style(role),
        }
    }

    /// So many characters of such a line, for a legend.
    pub fn sample(self, columns: usize, theme: Theme) -> Span<'static> {
        let dots = match self.weight {
            Weight::Dotted => 0x04,
            Weight::Dashed => 0x06,
            Weight::Thin => 0x24,
            Weight::Thick => 0x36,
        };
        Span::styled(self.symbol(dots, '─', theme).to_string().repeat(columns), self.style(theme))
    }
}

pub struct Canvas {
    area: Rect,
    cells: Vec<Option<Patch>>,
}

#[derive(Clone, Copy)]
struct Patch {
    brush: Brush,
    dots: u8,
    slope: char,
}

impl Canvas {
    pub fn new(area: Rect) -> Self {
        Self { area, cells: vec![None; area.area() as usize] }
    }

    /// A character has one colour, so the last brush takes it over. Paint the weakest first, or it blurs the rest.
    pub fn line(&mut self, [from, to]: [Point; 2], brush: Brush) {
        let (across, down) = (to.x - from.x, to.y - from.y);
        let slope = match down / across {
            ratio if ratio.abs() < 1.0 => '─',
            ratio if ratio.abs() > 3.5 => '│',
            ..0.0 => '╱',
            _ => '╲',
        };
        let (steps, is_steep) = (across.abs().max(down.abs()).ceil().max(1.0), down.abs() > across.abs());
        for step in (0..=steps as u32).filter(|&step| brush.weight.has_dot_at(step)) {
            let dot = from.towards(to, f64::from(step) / steps);
            let (x, y) = (dot.x as i32, dot.y as i32);
            // The second dot of a thick line is in the same character, so that it hides no more.
            let beside = if is_steep { braille::bit(x ^ 1, y) } else { braille::bit(x, y ^ 1) };
            let dots = braille::bit(x, y)
                | if matches!(brush.weight, Weight::Dashed | Weight::Thick) { beside } else { 0 };
            if let Some(index) = braille::index(self.area, x, y) {
                let kept =
                    self.cells[index].filter(|patch| patch.brush == brush).map_or(0, |patch| patch.dots);
                self.cells[index] = Some(Patch { brush, dots: dots | kept, slope });
            }
        }
    }

    pub fn draw(&self, theme: Theme, buffer: &mut Buffer) {
        for (position, patch) in self.area.positions().zip(&self.cells) {
            if let Some(Patch { brush, dots, slope }) = *patch {
                buffer[position].set_char(brush.symbol(dots, slope, theme)).set_style(brush.style(theme));
            }
        }
    }
}
