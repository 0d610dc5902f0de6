//! How a problem's solutions lie on a square matrix, such as that of the pheromone.

use std::iter;

use serde::{Deserialize, Serialize};

/// Results files store these variants by name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Problem {
    #[default]
    Assignment,
    /// Each distance is the same both ways, so a tour is the same in either direction.
    SymmetricTour,
    AsymmetricTour,
}

impl Problem {
    pub fn is_tour(self) -> bool {
        self != Self::Assignment
    }

    pub fn is_assignment(&self) -> bool {
        !self.is_tour()
    }

    /// As in JSON output.
    pub fn code(self) -> &'static str {
        if self.is_tour() { "tsp" } else { "qap" }
    }

    /// For messages: `on a tour`.
    pub fn described(self) -> &'static str {
        match self {
            Self::Assignment => "an assignment",
            Self::SymmetricTour => "a tour",
            Self::AsymmetricTour => "a tour with asymmetric distances",
        }
    }
}

/// A row and a column: a facility on a location, or the edge from one city to another.
pub type Cell = (usize, usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub problem: Problem,
    pub size: usize,
}

impl Shape {
    /// Whether an edge has two cells, one for each direction. A tour of two cities has both anyway.
    pub fn is_mirrored(self) -> bool {
        self.problem == Problem::SymmetricTour && self.size > 2
    }

    /// No edge leads from a city to itself, unless there is no other.
    pub fn has_diagonal(self) -> bool {
        !self.problem.is_tour() || self.size == 1
    }

    pub fn has_cell(self, (row, column): Cell) -> bool {
        row != column || self.has_diagonal()
    }

    /// The columns that a row can choose.
    pub fn columns(self, row: usize) -> impl Iterator<Item = usize> {
        (0..self.size).filter(move |&column| self.has_cell((row, column)))
    }

    pub fn column_count(self) -> usize {
        self.size - usize::from(!self.has_diagonal())
    }

    /// The cell, and its mirror image if it has one.
    pub fn with_mirror(self, (row, column): Cell) -> impl Iterator<Item = Cell> {
        iter::once((row, column)).chain(self.is_mirrored().then_some((column, row)))
    }

    /// The columns that are no longer on offer after this choice. A walk has been at both ends of an edge.
    pub fn taken_by(self, (row, column): Cell) -> impl Iterator<Item = usize> {
        iter::once(column).chain(self.problem.is_tour().then_some(row))
    }

    /// The n cells of a solution, or 2n with their mirror images.
    pub fn cells(self, solution: &[usize]) -> impl Iterator<Item = Cell> {
        let own = solution.iter().copied().enumerate();
        let mirrored = if self.is_mirrored() { solution } else { &[] };
        own.chain(mirrored.iter().enumerate().map(|(row, &column)| (column, row)))
    }

    /// How many of them lie in each row.
    pub fn cells_per_row(self) -> usize {
        if self.is_mirrored() { 2 } else { 1 }
    }

    pub fn uses(self, solution: &[usize], cell: Cell) -> bool {
        self.with_mirror(cell).any(|(row, column)| solution.get(row) == Some(&column))
    }

    /// How many choices two solutions share. With all n they are the same solution.
    pub fn agreement(self, one: &[usize], other: &[usize]) -> usize {
        one.iter().enumerate().filter(|&(row, &column)| self.uses(other, (row, column))).count()
    }
}
