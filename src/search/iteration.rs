//! The iteration event: what a step of any solver returns, and what the charts are made of.

use crate::problem::Cost;

/// What happened in one iteration.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Iteration {
    /// Counted from 1.
    pub number: u64,
    /// The cost of the ant's solution before local search. Of several ants, that of the best.
    pub built_cost: Cost,
    /// Its cost after local search.
    pub current_cost: Cost,
    /// The cost of the iteration-best: the best solution so far.
    pub best_cost: Cost,
    /// The pheromone that the ant's solution gained. Only FANT and PFANT have an r.
    pub r: u64,
    /// Whether the ant rebuilt the iteration-best, so that r grew and the pheromone was reset.
    pub stagnated: bool,
    /// Whether a new iteration-best was found, so that the pheromone was reset. The first always is.
    pub improved: bool,
    /// How many swaps or moves were priced, in screening and local search.
    pub swaps_evaluated: u64,
    /// Why the pheromone was reset, if an ant algorithm `stagnated`.
    pub(crate) stagnation: Option<Stagnation>,
    /// How many choices FANT's ant had as in the iteration-best, before local search. All n are stagnation.
    pub(crate) rebuilt: u32,
    /// Under MMAS, the cost of the best solution since the last restart.
    pub(crate) best_since_restart: Option<Cost>,
    /// How many solutions were built.
    pub(crate) solutions: u64,
    /// The costs of the other ants' solutions.
    pub(crate) other_ants: Spread,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stagnation {
    /// FANT's ant rebuilt the best so far, and r rose by 1.
    Rebuilt { new_r: u64 },
    /// MMAS had converged on a solution of this cost, found in iteration `since`, and restarted.
    Converged { cost: Cost, since: u64 },
}

/// Any number of costs, measured from the least. It takes 16 bytes, and is as exact as a chart needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Spread {
    /// The greatest cost minus the least.
    pub width: Cost,
    /// Bit k is set if a cost lies k/64 of the way up.
    marks: u64,
}

impl Spread {
    pub fn above(least: Cost, costs: impl Iterator<Item = Cost> + Clone) -> Self {
        let width = costs.clone().max().map_or(0, |most| most - least);
        let notches = costs.map(|cost| (64.0 * (cost - least) as f64 / width as f64).round() as u32);
        let marks =
            notches.filter(|notch| (1..64).contains(notch)).fold(0, |marks, notch| marks | 1 << notch);
        Self { width, marks }
    }

    pub fn of_width(width: Cost) -> Self {
        Self { width, marks: 0 }
    }

    /// The costs again: the least and the greatest exactly, and those between to a 64th of the width.
    pub fn costs(self, least: Cost) -> impl Iterator<Item = Cost> {
        let is_taken = move |&notch: &u32| match notch {
            0 => true,
            64 => self.width > 0,
            _ => self.marks & (1 << notch) != 0,
        };
        (0..=64)
            .filter(is_taken)
            .map(move |notch| least + (i128::from(self.width) * i128::from(notch) / 64) as Cost)
    }
}

/// The totals of a run so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub last: Iteration,
    pub stagnation_resets: u64,
    pub improvements: u64,
    /// The iteration that found the best solution.
    pub improved_at: u64,
    pub swaps_evaluated: u64,
    pub solutions: u64,
}

impl Tally {
    pub fn add(&mut self, iteration: Iteration) {
        self.last = iteration;
        self.stagnation_resets += u64::from(iteration.stagnated);
        self.swaps_evaluated += iteration.swaps_evaluated;
        self.solutions += iteration.solutions;
        if iteration.improved {
            self.improvements += 1;
            self.improved_at = iteration.number;
        }
    }

    /// `None` before the first iteration.
    pub fn best_cost(&self) -> Option<Cost> {
        (self.last.number > 0).then_some(self.last.best_cost)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spread_keeps_its_ends_exactly_and_the_rest_closely() {
        let again = |costs: &[Cost]| {
            Spread::above(costs[0], costs.iter().copied()).costs(costs[0]).collect::<Vec<_>>()
        };
        assert_eq!(again(&[-7]), [-7]);
        assert_eq!(again(&[1000, 1641, 1322, 1101]), [1000, 1100, 1320, 1641]);
    }
}
