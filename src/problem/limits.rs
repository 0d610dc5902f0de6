//! What every instance must keep to.

/// The most facilities or cities that an instance may have.
pub const MAX_SIZE: usize = 2000;

/// No cost may pass this, so that sums and differences of a few costs still fit.
pub const MAX_COST: u128 = 1 << 61;

/// Why some matrices do not make an [`Instance`](crate::Instance).
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InstanceError {
    /// The size is 0, or past the limit of 2000.
    #[error("an instance has 1 to {MAX_SIZE} facilities or cities, and this one has {0}")]
    Size(usize),
    /// The matrices, or the lists of names, are not all of one size.
    #[error("the matrices must be square and of one size, with one name for each row")]
    Shape,
    /// The entries are so large that a cost might not fit in 64 bits.
    #[error("the entries are so large that a cost could overflow (the limit is 2^61); use larger units")]
    Overflow,
    /// A tour has a distance below zero, from one city to another. They are counted from 0.
    #[error("the distance from city {} to city {} is negative, which a tour does not allow", .0 + 1, .1 + 1)]
    NegativeDistance(usize, usize),
}

/// Checks an instance's size, and that each of the `parts` that it has is of that size.
pub fn check_sizes(size: usize, parts: &[Option<usize>]) -> Result<(), InstanceError> {
    if !(1..=MAX_SIZE).contains(&size) {
        return Err(InstanceError::Size(size));
    }
    if parts.iter().flatten().all(|&other| other == size) { Ok(()) } else { Err(InstanceError::Shape) }
}
