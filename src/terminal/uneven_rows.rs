//! Rows with text whose width terminals disagree about, such as Hindi.
//!
//! Ratatui sends only the cells that have changed. It takes a syllable like का for one wide character,
//! and expects writing over its start to remove all of it. Many terminals would keep the rest.

use std::io::{self, Write};

use crossterm::cursor::MoveTo;
use crossterm::queue;
use crossterm::terminal::{Clear, ClearType};
use ratatui::buffer::{Buffer, Cell, CellDiffOption};
use unicode_width::UnicodeWidthStr;

/// Those of the last frame.
#[derive(Default)]
pub struct UnevenRows(Vec<u16>);

impl UnevenRows {
    /// Wipes each row that is or was uneven, and has all of it sent again.
    pub fn wipe(&mut self, buffer: &mut Buffer, output: &mut impl Write) -> io::Result<()> {
        let is_cluster = |cell: &Cell| cell.symbol().chars().nth(1).is_some() && cell.symbol().width() > 1;
        let before = std::mem::take(&mut self.0);
        for (row, cells) in (0..).zip(buffer.content.chunks_mut(buffer.area.width.max(1).into())) {
            let is_uneven = cells.iter().any(is_cluster);
            if is_uneven {
                self.0.push(row);
            }
            if is_uneven || before.contains(&row) {
                queue!(output, MoveTo(0, row), Clear(ClearType::CurrentLine))?;
                for cell in cells {
                    cell.set_diff_option(CellDiffOption::AlwaysUpdate);
                }
            }
        }
        Ok(())
    }
}
