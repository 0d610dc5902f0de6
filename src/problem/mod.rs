//! What is to be solved: instances, solutions and costs.
//!
//! A solution is a `[usize]` that gives each row of a square matrix one column, counted from 0. A row is a
//! facility, and its column is the location where it stands.

pub mod builtin;
pub mod catalog;
mod decimal;
mod instance;
mod limits;
mod matrix;
mod plane;
pub mod qap;
#[cfg(test)]
pub mod testing;
mod units;

pub use decimal::Decimal;
pub use instance::Instance;
pub use limits::{InstanceError, MAX_SIZE};
pub use matrix::Matrix;
pub use plane::Point;
pub use units::{Amount, BestKnown, Cost, Units};
