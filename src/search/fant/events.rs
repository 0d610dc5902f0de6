//! The decisions inside an iteration, which FANT tells to whoever listens.

use crate::problem::Cost;
use crate::search::{SearchStep, Trial};

/// One decision inside an iteration. Facilities, locations and cities are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decision {
    /// Construction put a facility on the location it drew, or went on to the city it drew.
    Placed(Draw),
    /// Screening drew a location, and tried the swap that leads there unless the facility was there.
    /// On a tour it drew a city, and tried moving it.
    Screened(Draw, Option<Trial>),
    /// Screening kept no change, so the ant constructs freely.
    Escaped,
    /// The ant's solution was compared with the iteration-best.
    #[non_exhaustive]
    StagnationTest {
        /// The cost of the ant's solution.
        cost: Cost,
        /// The new r, if they were the same and the pheromone was reset.
        reset_to: Option<u64>,
    },
    /// Local search made a swap.
    #[non_exhaustive]
    Swapped {
        /// The facilities that exchanged locations.
        facilities: (usize, usize),
        /// The change in cost, below zero.
        delta: Cost,
        /// Which pass through the swaps this is, from 1.
        scan: u32,
    },
    /// Local search stopped.
    #[non_exhaustive]
    Searched {
        /// How many passes through the swaps it made.
        scans: u32,
    },
    /// The current cost was compared with that of the iteration-best.
    #[non_exhaustive]
    ImprovementTest {
        /// The new r, if it was lower and the pheromone was reset.
        reset_to: Option<u64>,
    },
    /// The ant's solution gained r, and the iteration-best R.
    Reinforced,
    /// A step of the taboo search that follows the scans under [`LocalSearch::Taboo`](crate::LocalSearch).
    Taboo(SearchStep),
    /// A move of 2-opt or 3-opt.
    Reconnected(SearchStep),
}

impl From<SearchStep> for Decision {
    fn from(step: SearchStep) -> Self {
        match step {
            SearchStep::Swapped { facilities, delta, scan } => Self::Swapped { facilities, delta, scan },
            SearchStep::Finished { scans } => Self::Searched { scans },
            SearchStep::TabooMove { .. } | SearchStep::BackToBest { .. } => Self::Taboo(step),
            SearchStep::Reconnected { .. } => Self::Reconnected(step),
        }
    }
}

impl Decision {
    pub(super) fn search_step(self) -> Option<SearchStep> {
        match self {
            Self::Swapped { facilities, delta, scan } => {
                Some(SearchStep::Swapped { facilities, delta, scan })
            }
            Self::Searched { scans } => Some(SearchStep::Finished { scans }),
            Self::Taboo(step) | Self::Reconnected(step) => Some(step),
            _ => None,
        }
    }
}

/// A location drawn for a facility, in proportion to pheromone. On a tour, both are cities.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Draw {
    /// The facility to place.
    pub facility: usize,
    /// The location that won.
    pub location: usize,
    /// The pheromone on that location, for this facility.
    pub weight: u64,
    /// The pheromone on all free locations, for this facility.
    pub total: u64,
    /// The random number, in `0..total`. The free locations share that range in their order.
    pub ticket: u64,
}
