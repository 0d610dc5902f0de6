//! The quadratic assignment problem: instances, solutions and costs.
//!
//! A solution is a `[usize]` whose i-th entry is the location of facility i, counted from 0.

mod arrangement;
pub mod builtin;
pub mod catalog;
mod decimal;
mod instance;
mod kernel;
mod map;
mod matrix;
mod pair;
mod parts;
mod plane;
mod swap_table;
#[cfg(test)]
pub mod testing;
mod triangle;
mod units;
pub mod write;

pub use arrangement::Arrangement;
pub use decimal::Decimal;
pub use instance::{EMPTY_NAME, Instance};
pub use map::{Fidelity, Map};
pub use matrix::Matrix;
pub use pair::Pair;
pub use parts::{BestKnown, InstanceError, MAX_SIZE, Parts, Point};
pub use swap_table::SwapTable;
pub use units::{Amount, Cost, Units};
