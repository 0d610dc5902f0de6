//! Numbers as people write them, read exactly.

use std::str::FromStr;

use super::{Cost, Units};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal(i64);

impl Decimal {
    /// The greatest cost that is no more than this, or `None` if it is out of range.
    pub fn floor_in(self, units: Units) -> Option<Cost> {
        self.0.checked_mul(10_i64.checked_pow(units.decimals.into())?)
    }
}

impl FromStr for Decimal {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Self)
    }
}
