//! What an instance's rows and columns are called: facilities and locations, or cities.

use itertools::Itertools;

use super::qap::EMPTY_NAME;
use super::vocabulary::{ASSIGNMENT, BRIDGE, TOUR};
use super::{Cell, Cost, Data, Instance, Problem, Vocabulary};

impl Instance {
    pub(crate) fn words(&self) -> &'static Vocabulary {
        match self.data() {
            Data::Assignment(_) if self.is_bridge() => &BRIDGE,
            Data::Assignment(_) => &ASSIGNMENT,
            Data::Tour(_) => &TOUR,
        }
    }

    pub(crate) fn row_names(&self) -> Option<&[String]> {
        match self.data() {
            Data::Assignment(assignment) => assignment.facility_names.as_deref(),
            Data::Tour(cities) => cities.names.as_deref(),
        }
    }

    pub(crate) fn column_names(&self) -> Option<&[String]> {
        match self.data() {
            Data::Assignment(assignment) => assignment.location_names.as_deref(),
            Data::Tour(cities) => cities.names.as_deref(),
        }
    }

    /// Whether the facility is no real one, and only marks its location as empty.
    pub(crate) fn is_stand_in(&self, facility: usize) -> bool {
        !self.is_tour() && self.row_names().is_some_and(|names| names[facility] == EMPTY_NAME)
    }

    /// The row's name, or its number from 1.
    pub(crate) fn row_label(&self, row: usize) -> String {
        label(self.row_names(), row)
    }

    pub(crate) fn column_label(&self, column: usize) -> String {
        label(self.column_names(), column)
    }

    /// `Ash–Birch`, or `Ash→Birch` where the direction matters.
    pub(crate) fn edge_label(&self, (from, to): Cell) -> String {
        let link = if self.problem() == Problem::AsymmetricTour { '→' } else { '–' };
        format!("{}{link}{}", self.row_label(from), self.column_label(to))
    }

    /// The names of the columns, without a first word that they all share: `Room A1` is `A1`.
    pub(crate) fn short_column_names(&self) -> Option<Vec<&str>> {
        let names = self.column_names()?;
        let split: Option<Vec<_>> = names.iter().map(|name| name.split_once(' ')).collect();
        Some(match split.filter(|split| split.iter().map(|(first, _)| first).all_equal()) {
            Some(split) => split.into_iter().map(|(_, rest)| rest).collect(),
            None => names.iter().map(String::as_str).collect(),
        })
    }

    /// The row in a sentence: `Surgery`, `facility 3` or `city 3`.
    pub(crate) fn row_name(&self, row: usize) -> String {
        name(self.row_names(), self.words().row, row)
    }

    /// The column in a sentence: `Room A1`, `location 3` or `city 3`.
    pub(crate) fn column_name(&self, column: usize) -> String {
        name(self.column_names(), self.words().column, column)
    }

    /// The cell in a sentence: `Surgery on Room A1`, or `the edge Ash–Birch`.
    pub(crate) fn cell_name(&self, cell @ (row, column): Cell) -> String {
        match self.data() {
            Data::Assignment(_) => format!("{} on {}", self.row_name(row), self.column_name(column)),
            Data::Tour(_) => format!("the edge {}", self.edge_label(cell)),
        }
    }

    /// `solution costs 1,200`, or `tour has length 1,200`.
    pub(crate) fn cost_in_words(&self, cost: Cost) -> String {
        format!("{} {} {}", self.words().solution, self.words().costs, self.show(cost))
    }
}

fn label(names: Option<&[String]>, index: usize) -> String {
    names.map_or_else(|| (index + 1).to_string(), |names| names[index].clone())
}

fn name(names: Option<&[String]>, noun: &str, index: usize) -> String {
    names.map_or_else(|| format!("{noun} {}", index + 1), |names| names[index].clone())
}
