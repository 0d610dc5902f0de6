//! A square matrix of integers.

use std::ops::Index;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Vec<i64>", into = "Vec<i64>")]
pub struct Matrix {
    size: usize,
    cells: Vec<i64>,
}

#[derive(Debug, thiserror::Error)]
#[error("{0} numbers do not make a square matrix")]
pub struct NotSquare(usize);

impl Matrix {
    pub fn from_fn(size: usize, mut cell: impl FnMut(usize, usize) -> i64) -> Self {
        Self { size, cells: (0..size * size).map(|at| cell(at / size, at % size)).collect() }
    }

    /// A symmetric matrix with a zero diagonal. `cell` is asked for the upper triangle, row by row.
    pub fn symmetric(size: usize, mut cell: impl FnMut(usize, usize) -> i64) -> Self {
        let mut cells = vec![0; size * size];
        for i in 0..size {
            for j in i + 1..size {
                cells[i * size + j] = cell(i, j);
                cells[j * size + i] = cells[i * size + j];
            }
        }
        Self { size, cells }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Every entry, row by row.
    pub fn cells(&self) -> &[i64] {
        &self.cells
    }

    pub fn row(&self, i: usize) -> &[i64] {
        &self.cells[i * self.size..][..self.size]
    }

    pub fn clear_diagonal(&mut self) {
        self.cells.iter_mut().step_by(self.size + 1).for_each(|cell| *cell = 0);
    }

    pub fn is_symmetric(&self) -> bool {
        (0..self.size).all(|i| (0..i).all(|j| self[(i, j)] == self[(j, i)]))
    }

    pub fn largest_magnitude(&self) -> u128 {
        self.cells.iter().map(|cell| cell.unsigned_abs()).max().unwrap_or(0).into()
    }

    pub fn total_magnitude(&self) -> u128 {
        self.cells.iter().map(|cell| u128::from(cell.unsigned_abs())).sum()
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = i64;

    fn index(&self, (i, j): (usize, usize)) -> &i64 {
        &self.cells[i * self.size + j]
    }
}

/// From the entries, row by row.
impl TryFrom<Vec<i64>> for Matrix {
    type Error = NotSquare;

    fn try_from(cells: Vec<i64>) -> Result<Self, NotSquare> {
        let size = cells.len().isqrt();
        if size * size == cells.len() { Ok(Self { size, cells }) } else { Err(NotSquare(cells.len())) }
    }
}

impl From<Matrix> for Vec<i64> {
    fn from(matrix: Matrix) -> Self {
        matrix.cells
    }
}
