//! Ant System and its variants: many ants, and evaporation.
//!
//! `colony.rs` has the iteration that they share. What is a variant's own is in the file of its name.

mod acs;
// `as.rs`, whose name is a keyword.
mod r#as;
mod colony;
mod construct;
mod description;
mod events;
mod guide;
mod measures;
mod mmas;
mod narration;
mod pheromone;
mod ras;
mod state;
mod watch;

pub use colony::AntSystem;
pub use description::{ACS, AS, MMAS, RAS};
pub use events::{AntSystemDecision, AntSystemIteration, Depositor, Pick};
use pheromone::{Limits, Pheromone};
use state::State;
