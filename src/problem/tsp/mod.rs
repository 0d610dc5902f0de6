//! The travelling salesman problem: visit each of n cities once and return, by the shortest way.
//!
//! A tour is kept as each city's successor, so that each of its edges is a cell of a matrix.

pub mod builtin;
mod cities;
mod edit;
mod map;
pub mod measure;
mod nearest;
mod positions;
mod reconnection;
mod ring;
pub mod saved_map;
mod tour;
pub mod write;

pub use cities::Cities;
pub use edit::{City, CityEdit, redrawn};
pub use map::CityMap;
pub use measure::Measure;
pub use nearest::Nearest;
pub use positions::{Positions, Surface, great_circle};
pub use reconnection::{Rearrangement, Reconnection};
pub use ring::{Direction, Ring};
pub use tour::{length, route, successors, tour_order};
