//! What a travelling salesman problem is made of, and the checks that it must pass.

use serde::{Deserialize, Serialize};

use super::{Measure, Positions};
use crate::problem::limits::{MAX_COST, check_sizes};
use crate::problem::{BestKnown, InstanceError, Matrix, Units};

/// Recordings store these fields by name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cities {
    pub name: String,
    /// From the row's city to the column's.
    pub distance: Matrix,
    #[serde(rename = "decimals")]
    pub units: Units,
    pub names: Option<Vec<String>>,
    /// No cost depends on them.
    pub positions: Option<Positions>,
    /// How the distances follow from the positions, if they do. A new city is measured so too.
    #[serde(skip)]
    pub measure: Option<Measure>,
    pub best_known: Option<BestKnown>,
}

impl Cities {
    pub fn size(&self) -> usize {
        self.distance.size()
    }

    /// The measure as far as the distances show it. Those of a 3×4 rectangle do not show if they were rounded.
    pub fn apparent_measure(&self) -> Option<Measure> {
        Measure::that_gives(&self.distance, self.units, self.positions.as_ref()?)
    }

    /// The diagonal must have been cleared.
    pub fn check(&self) -> Result<(), InstanceError> {
        let size = self.size();
        let sizes = [self.names.as_ref().map(Vec::len), self.positions.as_ref().map(|at| at.points.len())];
        check_sizes(size, &sizes)?;
        if let Some(at) = self.distance.cells().iter().position(|&distance| distance < 0) {
            return Err(InstanceError::NegativeDistance(at / size, at % size));
        }
        let longest_tour = self.distance.largest_magnitude() * size as u128;
        if longest_tour > MAX_COST { Err(InstanceError::Overflow) } else { Ok(()) }
    }
}
