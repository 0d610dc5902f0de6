//! What an instance is made of, and the checks that it must pass.

use serde::{Deserialize, Serialize};

use super::{Cost, Matrix, Units};

/// The most facilities an instance may have.
pub const MAX_SIZE: usize = 2000;

/// No cost may pass this, so that sums and differences of a few costs still fit.
const MAX_COST: u128 = 1 << 61;

/// Recordings store these fields by name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Parts {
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

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BestKnown {
    pub cost: Cost,
    /// Whether it is known to be the optimum.
    pub proven: bool,
}

impl BestKnown {
    /// What to call it in a sentence.
    pub fn title(self) -> &'static str {
        if self.proven { "optimum" } else { "best known" }
    }
}

/// Why some matrices do not make an [`Instance`](crate::Instance).
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InstanceError {
    /// The size is 0, or past the limit of 2000.
    #[error("an instance has 1 to {MAX_SIZE} facilities, and this one has {0}")]
    Size(usize),
    /// The matrices, or the lists of names, are not all of one size.
    #[error("the matrices must be square and of one size, with one name for each row")]
    Shape,
    /// The entries are so large that a cost might not fit in 64 bits.
    #[error("the entries are so large that a cost could overflow (the limit is 2^61); use larger units")]
    Overflow,
}

impl Parts {
    pub(super) fn check(&self) -> Result<(), InstanceError> {
        let size = self.flow.size();
        if !(1..=MAX_SIZE).contains(&size) {
            return Err(InstanceError::Size(size));
        }
        let sizes = [
            Some(self.distance.size()),
            self.linear.as_ref().map(Matrix::size),
            self.facility_names.as_ref().map(Vec::len),
            self.location_names.as_ref().map(Vec::len),
            self.floor_plan.as_ref().map(Vec::len),
        ];
        if sizes.into_iter().flatten().any(|other| other != size) {
            return Err(InstanceError::Shape);
        }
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
