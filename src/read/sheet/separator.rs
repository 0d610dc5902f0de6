//! Finds what separates the cells of a sheet.

use super::grid::Cell;
use crate::read::notation;

/// How many lines, and how many cells of each, are enough to tell.
const SAMPLE: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// A tab, a semicolon or a comma. Two in a row leave a blank cell.
    Mark(u8),
    /// Any run of white space.
    Spaces,
}

impl Separator {
    /// The first of tab, semicolon and comma that most lines with digits have. The comma comes last
    /// because it also stands inside numbers.
    pub fn detect(text: &str) -> Self {
        let has_digits = |line: &&str| line.contains(|c: char| c.is_ascii_digit()) && !line.starts_with('#');
        let lines: Vec<_> = text.lines().filter(has_digits).take(SAMPLE).collect();
        let separates = |mark: u8, line: &str| {
            let mut spaced = line.split(' ').filter(|field| !field.is_empty()).take(SAMPLE);
            let is_number = |field: &str| {
                !field.starts_with(',')
                    && !field.ends_with(',')
                    && notation::is_number(field.trim_matches(['\t', ';']))
            };
            let spaces_suffice = spaced.clone().count() > 1 && spaced.all(is_number);
            !spaces_suffice && line.split('"').step_by(2).any(|unquoted| unquoted.contains(char::from(mark)))
        };
        let is_usual = |&mark: &u8| {
            let count = lines.iter().filter(|line| separates(mark, line)).count();
            count > 0 && 2 * count >= lines.len()
        };
        b"\t;,".iter().copied().find(is_usual).map_or(Self::Spaces, Self::Mark)
    }

    /// Whether rows of numbers have blank cells, dashes or names, which only a sheet can explain.
    pub fn finds_blanks_or_names(self, text: &str) -> bool {
        let Self::Mark(mark) = self else { return false };
        let mut named_rows = 0;
        text.lines().take(SAMPLE).any(|line| {
            let cells = line.split(char::from(mark)).take(SAMPLE);
            let mut cells: Vec<_> = cells.map(|cell| Cell::of(cell.trim().trim_matches('"'))).collect();
            // One separator at the end of a line is a habit, not a cell.
            cells.pop_if(|last| *last == Cell::Blank);
            if !cells.contains(&Cell::Number) {
                return false;
            }
            named_rows += usize::from(cells[0] == Cell::Text && !line.trim_start().starts_with(['[', '#']));
            named_rows > 2 || cells.iter().any(|cell| matches!(cell, Cell::Blank | Cell::Dash))
        })
    }
}
