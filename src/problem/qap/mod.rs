//! The quadratic assignment problem: put n facilities on n locations, one each, so that the sum of
//! flow × distance over all pairs is least.

mod arrangement;
mod assignment;
pub mod builtin;
mod kernel;
mod map;
mod pair;
mod swap_table;
mod triangle;
pub mod write;

pub use arrangement::Arrangement;
pub use assignment::{Assignment, EMPTY_NAME};
pub use kernel::vectorised;
pub use map::FloorMap;
pub use pair::Pair;
pub use swap_table::SwapTable;
