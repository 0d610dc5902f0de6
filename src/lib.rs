//! Ant colony algorithms on the quadratic assignment problem and the travelling salesman problem: the
//! engine of the `fant` program. [`Fant`] is the Fast Ant System (FANT) and its preprocessing variant
//! (PFANT). [`AntSystem`] is Ant System, MAX–MIN Ant System, rank-based Ant System and Ant Colony System.
//! Both take an [`Instance`] of either problem.
//!
//! Each is a deterministic state machine. Step it, and read what happened:
//!
//! ```
//! use fant::{Algorithm, Decision, Fant, Instance, Settings};
//!
//! let instance = Instance::built_in("hospital").unwrap();
//! let mut settings = Settings::default();
//! settings.algorithm = Algorithm::Pfant;
//! let mut fant = Fant::new(&instance, settings, 7);
//!
//! for _ in 0..200 {
//!     let iteration = fant.step();
//!     if iteration.stagnated {
//!         println!("iteration {}: stagnation, r is now {}", iteration.number, iteration.r);
//!     }
//! }
//!
//! // The same step, narrated.
//! let mut saved = 0;
//! let iteration = fant.step_observed(|decision| {
//!     if let Decision::Swapped { delta, .. } = decision {
//!         saved -= delta;
//!     }
//! });
//! assert_eq!(iteration.current_cost, iteration.built_cost - saved);
//! assert_eq!(iteration.best_cost, instance.cost(fant.best().unwrap()));
//! ```

#![warn(missing_docs)]
// Only the terminal and the tests host the screen, and WebAssembly has neither.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

#[cfg(not(target_family = "wasm"))]
mod cli;
mod fault;
mod hash;
mod lesson;
mod live;
#[cfg(not(target_family = "wasm"))]
mod output;
mod problem;
mod read;
mod search;
#[cfg(not(target_family = "wasm"))]
mod stop;
mod study;
#[cfg(not(target_family = "wasm"))]
mod terminal;
mod text;
mod tui;

#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub use cli::main as run_command_line;
pub use problem::tsp::{Reconnection, tour_order};
pub use problem::{Cost, Instance, InstanceError};
pub use search::{
    Algorithm, AntSystem, AntSystemDecision, AntSystemIteration, AntSystemSettings, Decision, Depositor,
    Draw, Fant, Iteration, LocalSearch, Pick, Reinforcement, Screening, SearchStep, Settings, Trial, Variant,
};

/// Another name for [`Fant`], which has one ant. The colonies of many are [`AntSystem`].
pub type Colony = Fant;
