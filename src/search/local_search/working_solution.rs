//! The solution that an algorithm is at work on.

use super::SearchStep;
use super::edges::EdgeSearch;
use super::swaps::SwapSearch;
use crate::problem::qap::{Arrangement, Pair};
use crate::problem::tsp::{Reconnection, Ring, length};
use crate::problem::{Cost, Data, Instance, Matrix};
use crate::search::{Interrupt, LocalSearch, Random};

/// A solution to either problem that knows its cost, and can be improved.
#[derive(Clone)]
pub struct WorkingSolution {
    instance: Instance,
    form: Form,
    pub interrupt: Interrupt,
}

#[derive(Clone)]
enum Form {
    Assignment(Box<Arrangement>, SwapSearch),
    Tour(Tour, EdgeSearch),
}

#[derive(Clone)]
struct Tour {
    successors: Vec<usize>,
    length: Cost,
}

impl Tour {
    fn new(successors: Vec<usize>, distance: &Matrix) -> Self {
        Self { length: length(&successors, distance), successors }
    }
}

impl WorkingSolution {
    /// With the facilities on the locations of `order`, or the cities visited in that order.
    pub fn in_order(instance: &Instance, order: &[usize]) -> Self {
        Self::new(instance, &instance.solution_from(order))
    }

    pub fn new(instance: &Instance, solution: &[usize]) -> Self {
        let form = match instance.data() {
            Data::Assignment(parts) => {
                Form::Assignment(Arrangement::new(parts, solution).into(), SwapSearch::new(parts.size()))
            }
            Data::Tour(cities) => Form::Tour(
                Tour::new(solution.to_vec(), &cities.distance),
                EdgeSearch::new(&cities.distance, instance.problem()),
            ),
        };
        Self { instance: instance.clone(), form, interrupt: Interrupt::default() }
    }

    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    pub fn solution(&self) -> &[usize] {
        match &self.form {
            Form::Assignment(arrangement, _) => arrangement.solution(),
            Form::Tour(tour, _) => &tour.successors,
        }
    }

    pub fn cost(&self) -> Cost {
        match &self.form {
            Form::Assignment(arrangement, _) => arrangement.cost(),
            Form::Tour(tour, _) => tour.length,
        }
    }

    pub fn set(&mut self, solution: &[usize]) {
        match &mut self.form {
            Form::Assignment(arrangement, _) => arrangement.move_to(solution),
            Form::Tour(tour, _) => *tour = Tour::new(solution.to_vec(), self.instance.distance()),
        }
    }

    /// Tries the least change that gives `row` this `column`, and keeps it if the cost falls: a swap, or
    /// moving the column's city to just after the row's. `None` if the solution has that choice already.
    pub fn try_choice(&mut self, row: usize, column: usize) -> Option<Trial> {
        if self.instance.shape().uses(self.solution(), (row, column)) {
            return None;
        }
        match &mut self.form {
            Form::Assignment(arrangement, _) => {
                let other = arrangement.facility_at(column);
                let trial = Trial { other, delta: arrangement.delta(Pair::new(row, other)) };
                if trial.is_kept() {
                    arrangement.swap(Pair::new(row, other), trial.delta);
                }
                Some(trial)
            }
            Form::Tour(tour, _) => {
                let change = Reconnection::moving(&tour.successors, column, row);
                let trial = Trial { other: column, delta: change.delta(self.instance.distance()) };
                if trial.is_kept() {
                    change.redirect(&mut tour.successors);
                    tour.length += trial.delta;
                }
                Some(trial)
            }
        }
    }

    /// Searches locally, and returns how many swaps or moves were priced.
    pub fn improve(
        &mut self,
        method: LocalSearch,
        random: &mut Random,
        observe: &mut impl FnMut(SearchStep),
    ) -> u64 {
        let (method, distance) = (method.fitted_to(self.instance.problem()), self.instance.distance());
        match &mut self.form {
            _ if method == LocalSearch::None => {
                observe(SearchStep::Finished { scans: 0 });
                0
            }
            Form::Assignment(arrangement, search) => {
                search.improve(method, arrangement, random, &self.interrupt, observe)
            }
            Form::Tour(tour, search) => {
                let mut ring = Ring::new(&tour.successors);
                let priced = search.improve(method, &mut ring, distance, random, &mut |edges| {
                    let delta = edges.delta(distance);
                    tour.length += delta;
                    observe(SearchStep::Reconnected { edges, delta });
                });
                tour.successors = ring.successors();
                observe(SearchStep::Finished { scans: 1 });
                priced
            }
        }
    }
}

/// A swap or a move that screening tried. It is kept if `delta` is below zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trial {
    /// The facility that stood on the drawn location. On a tour, the city that was to move.
    pub other: usize,
    /// The change in cost.
    pub delta: Cost,
}

impl Trial {
    pub(crate) fn is_kept(self) -> bool {
        self.delta < 0
    }
}
