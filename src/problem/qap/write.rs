//! Writes instances and solutions in QAPLIB's formats.

use itertools::Itertools;

use super::Assignment;
use crate::problem::Matrix;

/// A `.dat` file: the size, the flows, the distances. The entries are written as whole numbers.
pub fn instance(flow: &Matrix, distance: &Matrix) -> String {
    let rows =
        |matrix: &Matrix| -> String { (0..matrix.size()).map(|i| spaced(matrix.row(i)) + "\n").collect() };
    format!("{}\n\n{}\n{}", flow.size(), rows(flow), rows(distance))
}

/// A `.sln` file: the size and the cost, then each facility's location, counted from 1.
pub fn solution(assignment: &Assignment, solution: &[usize]) -> String {
    let cost = assignment.units.amount(assignment.cost(solution));
    format!("{} {cost}\n{}\n", assignment.size(), spaced(solution.iter().map(|location| location + 1)))
}

fn spaced(numbers: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    numbers.into_iter().join(" ")
}
