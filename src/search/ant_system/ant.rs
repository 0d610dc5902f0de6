//! One ant of a colony.

use crate::problem::Cost;
use crate::search::Solution;

/// What one ant did in the last iteration.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ant {
    pub solution: Vec<usize>,
    /// Before local search.
    pub built_cost: Cost,
    pub cost: Cost,
}

impl Ant {
    pub fn to_solution(&self) -> Solution {
        Solution { columns: self.solution.clone(), cost: self.cost }
    }
}
