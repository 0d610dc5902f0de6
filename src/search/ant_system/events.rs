//! What a colony reports: a summary of each iteration and, to whoever listens, each decision in it.

use crate::problem::Cost;
use crate::search::SearchStep;

/// What happened in one iteration of an [`AntSystem`](super::AntSystem).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct AntSystemIteration {
    /// Counted from 1.
    pub number: u64,
    /// The ant with the cheapest solution after local search, from 0.
    pub best_ant: usize,
    /// The cost of that solution.
    pub best_ant_cost: Cost,
    /// The cost of the best solution so far.
    pub best_cost: Cost,
    /// Whether the best ant beat the best so far. In the first iteration it always does.
    pub improved: bool,
    /// Whether MMAS restarted.
    pub restarted: bool,
    /// How many swaps or moves local search priced.
    pub swaps_evaluated: u64,
}

/// One decision inside such an iteration. Ants, facilities and locations are counted from 0.
/// On a tour, the facility is the city where the ant stands, and the location the one that it goes to.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum AntSystemDecision {
    /// An ant put a facility on a location, or went on to another city.
    #[non_exhaustive]
    Placed {
        /// The ant.
        ant: usize,
        /// The facility.
        facility: usize,
        /// The location that won.
        location: usize,
        /// The random number, from 0 up to the total weight of the free locations, which share
        /// that range in their order. Cities share it from the nearest on. It is 0 without a draw.
        ticket: f64,
        /// How the location was chosen.
        pick: Pick,
    },
    /// A step of the local search on an ant's solution.
    #[non_exhaustive]
    Searched {
        /// The ant.
        ant: usize,
        /// What the search did.
        step: SearchStep,
    },
    /// The best ant was compared with the best so far.
    Compared,
    /// Every τ was multiplied by 1 − ρ. Under ACS, only those of the best so far.
    Evaporated,
    /// A solution added pheromone to each of its cells.
    #[non_exhaustive]
    Deposited {
        /// Whose solution it was.
        by: Depositor,
        /// What each cell gained.
        amount: f64,
    },
    /// MMAS brought every τ within its limits.
    Limited,
    /// MMAS decided whether to restart.
    RestartTest,
    /// An ant of ACS wore down the τ of the choice that it had just made.
    #[non_exhaustive]
    Worn {
        /// The ant.
        ant: usize,
        /// The facility.
        facility: usize,
        /// Its location.
        location: usize,
    },
}

/// How an ant made a choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pick {
    /// By lot, in proportion to the weights on offer.
    Draw,
    /// Under ACS, with chance q0: the heaviest on offer.
    Greedy,
    /// It had visited all its city's candidates, and took the heaviest of the other cities.
    HeaviestOfTheRest,
    /// It had visited every city, and returned to its first.
    WayHome,
}

/// A solution that deposits pheromone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Depositor {
    /// That of one of this iteration's ants.
    Ant(usize),
    /// The best so far: under RAS and ACS, and under AS with elitist ants.
    BestSoFar,
    /// The best since MMAS last restarted.
    BestSinceRestart,
}
