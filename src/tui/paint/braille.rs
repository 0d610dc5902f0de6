//! Braille characters as pixels: each has 2×4 dots, and a bit for each of them.

use ratatui::layout::Rect;

/// The dot in column `x` and row `y`, as a bit of its character.
pub fn bit(x: i32, y: i32) -> u8 {
    [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]][x as usize % 2][y as usize % 4]
}

/// Which character of `area` has that dot, counted row by row.
pub fn index(area: Rect, x: i32, y: i32) -> Option<usize> {
    let (width, height) = (i32::from(area.width), i32::from(area.height));
    let is_inside = (0..2 * width).contains(&x) && (0..4 * height).contains(&y);
    is_inside.then(|| (y / 4 * width + x / 2) as usize)
}

pub fn character(dots: u8) -> char {
    char::from_u32(0x2800 + u32::from(dots)).unwrap_or('·')
}
