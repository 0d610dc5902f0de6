//! What every solver does, and what it reports.

use crate::qap::Cost;

/// A solver only steps. Whoever drives it decides when to stop.
pub trait Solver: Send {
    fn step(&mut self) -> Report;

    /// The best solution so far. Empty before the first iteration.
    fn best(&self) -> &[usize];

    /// The values of its family's [`Gauge`](super::Gauge)s, where it has pheromone to measure.
    fn gauges(&self) -> Option<[f64; 2]> {
        None
    }
}

/// What happened in one iteration of any solver.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Report {
    /// Counted from 1.
    pub number: u64,
    /// The cost of this iteration's solution before local search. Of several ants, the best one's.
    pub built_cost: Cost,
    /// Its cost after local search.
    pub current_cost: Cost,
    /// How much more the other ants' solutions cost.
    pub others: Spread,
    /// The cost of the best so far, which FANT calls the iteration-best.
    pub best_cost: Cost,
    /// FANT's and PFANT's r.
    pub r: Option<u64>,
    /// Whether there was a stagnation reset.
    pub stagnated: bool,
    /// The number that explains that reset, such as the r that it set.
    pub stagnation_figure: u64,
    /// Whether there is a new best so far. The first iteration always has one.
    pub improved: bool,
    pub swaps_evaluated: u64,
    /// How many solutions were built.
    pub solutions: u64,
}

/// Any number of costs above a least one, as closely as a chart can show them, in two words.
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
        let is_taken = move |&notch: &u32| {
            notch == 0 || if notch == 64 { self.width > 0 } else { self.marks >> notch & 1 == 1 }
        };
        (0..=64)
            .filter(is_taken)
            .map(move |notch| least + (i128::from(self.width) * i128::from(notch) / 64) as Cost)
    }
}

/// The totals of a run so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub last: Report,
    pub stagnation_resets: u64,
    pub improvements: u64,
    /// The iteration that found the best solution.
    pub improved_at: u64,
    pub swaps_evaluated: u64,
    pub solutions: u64,
}

impl Tally {
    pub fn add(&mut self, report: Report) {
        self.last = report;
        self.stagnation_resets += u64::from(report.stagnated);
        self.swaps_evaluated += report.swaps_evaluated;
        self.solutions += report.solutions;
        if report.improved {
            self.improvements += 1;
            self.improved_at = report.number;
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
