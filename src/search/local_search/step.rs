//! What local search tells to whoever listens.

use crate::problem::Cost;
use crate::problem::tsp::Reconnection;

/// One thing that local search did. Facilities and cities are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SearchStep {
    /// A scan made a swap that lowers the cost.
    #[non_exhaustive]
    Swapped {
        /// The facilities that exchanged locations.
        facilities: (usize, usize),
        /// The change in cost, below zero.
        delta: Cost,
        /// Which pass through the swaps this is, from 1.
        scan: u32,
    },
    /// Taboo search made the best allowed swap, which may raise the cost.
    #[non_exhaustive]
    TabooMove {
        /// The facilities that exchanged locations.
        facilities: (usize, usize),
        /// The change in cost.
        delta: Cost,
        /// Which move this is, from 1.
        number: u32,
    },
    /// Taboo search went back to the best solution that it saw.
    #[non_exhaustive]
    BackToBest {
        /// The move that led to that solution, or 0 if none improved on the start.
        number: u32,
    },
    /// Local search stopped.
    #[non_exhaustive]
    Finished {
        /// How many passes through the swaps it made. On a tour, 1 if it ran at all.
        scans: u32,
    },
    /// 2-opt or 3-opt shortened a tour.
    #[non_exhaustive]
    Reconnected {
        /// The edges that went, and those that came.
        edges: Reconnection,
        /// The change in length, below zero.
        delta: Cost,
    },
}
