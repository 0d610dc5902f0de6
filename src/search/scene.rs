//! The ants as anyone may draw them, whichever algorithm they follow.

use crate::problem::tsp::Reconnection;
use crate::problem::{Cell, Cost, Shape};

/// The ants and their solutions.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub ants: Vec<AntScene>,
    /// The ant that is at work, or else the best one.
    pub spotlight: usize,
    /// Whether that ant is building or searching at this moment.
    pub is_ant_at_work: bool,
    pub best: Option<Solution>,
    /// What MMAS reinforces after a restart. It is `None` while that is the best so far.
    pub best_since_restart: Option<Solution>,
    pub last_change: Option<Change>,
    /// The solutions that have just gained pheromone, and how much.
    pub deposits: Vec<(Vec<usize>, f64)>,
}

/// What the ant in the spotlight has just done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Swapped(usize, usize),
    Reconnected(Reconnection),
    Worn(Cell),
}

#[derive(Clone, Debug, PartialEq)]
pub struct AntScene {
    /// Each facility's location or each city's successor, if the ant has chosen it yet.
    pub columns: Vec<Option<usize>>,
    /// The cost of its solution, once that is complete.
    pub cost: Option<Cost>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Solution {
    /// Each facility's location, or each city's successor.
    pub columns: Vec<usize>,
    pub cost: Cost,
}

impl Solution {
    /// The best before there is any: empty, and dearer than all.
    pub const NONE: Self = Self { columns: Vec::new(), cost: Cost::MAX };
}

impl AntScene {
    pub fn setting_out(size: usize) -> Self {
        Self { columns: vec![None; size], cost: None }
    }

    pub fn holding(columns: &[usize], cost: Cost) -> Self {
        Self { columns: columns.iter().copied().map(Some).collect(), cost: Some(cost) }
    }

    pub fn solution(&self) -> Option<Solution> {
        Some(Solution { columns: self.columns.iter().copied().collect::<Option<_>>()?, cost: self.cost? })
    }

    pub fn placed(&self) -> usize {
        self.columns.iter().flatten().count()
    }

    /// The cells that it has chosen, without their mirror images.
    pub fn choices(&self) -> impl Iterator<Item = Cell> {
        self.columns.iter().enumerate().filter_map(|(row, &column)| Some((row, column?)))
    }

    pub fn uses(&self, shape: Shape, cell: Cell) -> bool {
        shape.with_mirror(cell).any(|(row, column)| self.columns[row] == Some(column))
    }

    /// Those of `columns` that were still free when the ant made its latest choice, which was `chosen`.
    pub fn free_among(&self, shape: Shape, columns: Vec<usize>, chosen: usize) -> Vec<usize> {
        let mut is_taken = vec![false; shape.size];
        for column in self.choices().flat_map(|cell| shape.taken_by(cell)) {
            is_taken[column] = true;
        }
        columns.into_iter().filter(|&column| column == chosen || !is_taken[column]).collect()
    }

    pub fn swap(&mut self, (i, j): (usize, usize), delta: Cost) -> Change {
        self.columns.swap(i, j);
        self.cost = self.cost.map(|cost| cost + delta);
        Change::Swapped(i, j)
    }

    /// Moves a city of its whole tour to just after another.
    pub fn move_city(&mut self, city: usize, after: usize, delta: Cost) -> Change {
        let Solution { mut columns, cost } = self.solution().expect("the tour is complete");
        let edges = Reconnection::moving(&columns, city, after);
        edges.redirect(&mut columns);
        *self = Self::holding(&columns, cost + delta);
        Change::Reconnected(edges)
    }
}

impl Scene {
    pub fn ant(&self) -> &AntScene {
        &self.ants[self.spotlight]
    }

    /// The solution that the pheromone leads to.
    pub fn leader(&self) -> Option<&Solution> {
        self.best_since_restart.as_ref().or(self.best.as_ref())
    }

    /// How many choices the ant in the spotlight shares with the best so far.
    pub fn agreement(&self, shape: Shape) -> usize {
        let Some(best) = &self.best else { return 0 };
        self.ant().choices().filter(|&cell| shape.uses(&best.columns, cell)).count()
    }
}
