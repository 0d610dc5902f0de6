//! What an assignment problem is made of, and the checks that it must pass.

use serde::{Deserialize, Serialize};

use crate::problem::limits::{MAX_COST, check_sizes};
use crate::problem::{BestKnown, Cost, InstanceError, Matrix, Point, Units};

/// The name of a facility without flows that only stands in on a location that stays empty.
pub const EMPTY_NAME: &str = "(empty)";

/// Recordings store these fields by name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Assignment {
    pub name: String,
    pub flow: Matrix,
    pub distance: Matrix,
    /// The cost of putting facility i on location j, whatever the others do.
    pub linear: Option<Matrix>,
    #[serde(rename = "decimals")]
    pub units: Units,
    pub facility_names: Option<Vec<String>>,
    pub location_names: Option<Vec<String>>,
    pub floor_plan: Option<Vec<Point>>,
    pub best_known: Option<BestKnown>,
}

impl Assignment {
    pub fn size(&self) -> usize {
        self.flow.size()
    }

    /// The cost of putting each facility `i` on location `solution[i]`, by the plain formula.
    pub fn cost(&self, solution: &[usize]) -> Cost {
        let Self { flow, distance, linear, .. } = self;
        let mut cost = 0;
        for (i, &here) in solution.iter().enumerate() {
            for (j, &there) in solution.iter().enumerate() {
                cost += flow[(i, j)] * distance[(here, there)];
            }
            cost += linear.as_ref().map_or(0, |linear| linear[(i, here)]);
        }
        cost
    }

    pub fn check(&self) -> Result<(), InstanceError> {
        let sizes = [
            Some(self.distance.size()),
            self.linear.as_ref().map(Matrix::size),
            self.facility_names.as_ref().map(Vec::len),
            self.location_names.as_ref().map(Vec::len),
            self.floor_plan.as_ref().map(Vec::len),
        ];
        check_sizes(self.size(), &sizes)?;
        if self.cost_bound() > MAX_COST { Err(InstanceError::Overflow) } else { Ok(()) }
    }

    /// No solution's cost, nor any partial sum of it, is larger than this in magnitude.
    fn cost_bound(&self) -> u128 {
        let bound = |a: &Matrix, b: &Matrix| a.total_magnitude().saturating_mul(b.largest_magnitude());
        let quadratic = bound(&self.flow, &self.distance).min(bound(&self.distance, &self.flow));
        let linear =
            self.linear.as_ref().map_or(0, |linear| linear.largest_magnitude() * linear.size() as u128);
        quadratic.saturating_add(linear)
    }
}
