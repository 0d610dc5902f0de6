//! What is to be solved: instances, solutions and costs.
//!
//! A solution is a `[usize]` that gives each row of a square matrix one column, counted from 0. In an
//! assignment (`qap`) that is each facility's location, and in a tour (`tsp`) the city that follows each city.

pub mod builtin;
pub mod catalog;
mod decimal;
mod instance;
mod labels;
mod limits;
mod matrix;
mod plane;
pub mod qap;
mod recipe;
mod shape;
#[cfg(test)]
pub mod testing;
pub mod tsp;
mod units;
mod vocabulary;

pub use decimal::Decimal;
pub use instance::{Data, Instance};
pub use limits::{InstanceError, MAX_SIZE};
pub use matrix::Matrix;
pub use plane::Point;
pub use qap::vectorised;
pub use recipe::Recipe;
pub use shape::{Cell, Problem, Shape};
pub use units::{Amount, BestKnown, Cost, Units};
pub use vocabulary::{Text, Topic, Vocabulary};
