//! A table of entries with a row and a column for each thing, and any names that they came with.

use super::ChartEntry;

#[derive(Default)]
pub struct Chart {
    /// The file and the line where it starts.
    pub place: String,
    pub height: usize,
    pub width: usize,
    /// Row by row.
    pub entries: Vec<ChartEntry>,
    pub row_names: Option<Vec<String>>,
    pub column_names: Option<Vec<String>>,
    /// Whether its corner says `from`, so that each entry goes one way.
    pub says_from: bool,
    /// Whether its rows were of different lengths, as those of a pasted triangle are.
    pub was_ragged: bool,
}

impl Chart {
    /// A square chart whose rows and columns have the same names.
    pub fn square(place: String, entries: Vec<ChartEntry>, names: Option<Vec<String>>) -> Self {
        let size = entries.len().isqrt();
        let (row_names, column_names) = (names.clone(), names);
        Self { place, height: size, width: size, entries, row_names, column_names, ..Self::default() }
    }

    pub fn at(&self, i: usize, j: usize) -> ChartEntry {
        self.entries[i * self.width + j]
    }

    /// Every pair of a square chart once, with the smaller index first.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + Clone + use<> {
        let size = self.height;
        (0..size).flat_map(move |i| (i + 1..size).map(move |j| (i, j)))
    }

    pub fn is_symmetric(&self) -> bool {
        self.pairs().all(|(i, j)| self.at(i, j).value() == self.at(j, i).value())
    }

    pub fn has_zero_diagonal(&self) -> bool {
        (0..self.height.min(self.width)).all(|i| self.at(i, i).is_zero())
    }

    /// Keeps these rows and columns, in this order. `None` adds a blank one. The names are left as they are.
    pub fn rearrange(&mut self, rows: &[Option<usize>], columns: &[Option<usize>]) {
        let is_unchanged = |order: &[Option<usize>], count| order.iter().copied().eq((0..count).map(Some));
        if is_unchanged(rows, self.height) && is_unchanged(columns, self.width) {
            return;
        }
        let entry = |i: Option<usize>, j| i.zip(j).map_or(ChartEntry::Blank, |(i, j)| self.at(i, j));
        self.entries = rows.iter().flat_map(|&i| columns.iter().map(move |&j| entry(i, j))).collect();
        (self.height, self.width) = (rows.len(), columns.len());
    }

    pub fn set_names(&mut self, names: Option<Vec<String>>) {
        (self.row_names, self.column_names) = (names.clone(), names);
    }

    /// A row's name, or its number from 1.
    pub fn name(&self, i: usize) -> String {
        self.row_names.as_ref().map_or_else(|| (i + 1).to_string(), |names| names[i].clone())
    }
}
