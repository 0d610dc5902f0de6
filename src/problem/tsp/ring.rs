//! A tour in the form that local search needs: it can be walked either way, and cut and joined.

use super::{Rearrangement, Reconnection, successors, tour_order};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forwards,
    Backwards,
}

impl Direction {
    pub fn opposite(self) -> Self {
        if self == Self::Forwards { Self::Backwards } else { Self::Forwards }
    }
}

/// Nothing here depends on which city comes first in `order`, so the successors alone decide a run.
#[derive(Clone)]
pub struct Ring {
    order: Vec<usize>,
    /// Each city's index in `order`.
    place: Vec<usize>,
}

impl Ring {
    pub fn new(successors: &[usize]) -> Self {
        let (order, mut place) = (tour_order(successors), vec![0; successors.len()]);
        for (index, &city) in order.iter().enumerate() {
            place[city] = index;
        }
        Self { order, place }
    }

    pub fn successors(&self) -> Vec<usize> {
        successors(&self.order)
    }

    pub fn beside(&self, city: usize, direction: Direction) -> usize {
        let (place, last) = (self.place[city], self.order.len() - 1);
        self.order[match direction {
            Direction::Forwards if place == last => 0,
            Direction::Forwards => place + 1,
            Direction::Backwards if place == 0 => last,
            Direction::Backwards => place - 1,
        }]
    }

    pub fn has_edge(&self, (one, other): (usize, usize)) -> bool {
        [Direction::Forwards, Direction::Backwards].into_iter().any(|way| self.beside(one, way) == other)
    }

    /// Whether the way from `first` to `last` in this direction has `city` on it, its ends included.
    pub fn is_between(&self, city: usize, [first, last]: [usize; 2], direction: Direction) -> bool {
        let (first, last) = if direction == Direction::Forwards { (first, last) } else { (last, first) };
        self.steps(first, city) <= self.steps(first, last)
    }

    pub fn make(&mut self, change: Reconnection) {
        let [a, b, c, d, e, f] = change.cities();
        match change.kind {
            Rearrangement::Reverse => self.flip((a, b), (d, c)),
            Rearrangement::ReverseTwice => {
                self.flip((a, b), (d, c));
                self.flip((a, d), (f, e));
            }
            Rearrangement::ReverseBoth => {
                self.flip((a, b), (f, e));
                self.flip((b, e), (c, d));
            }
            Rearrangement::Exchange => self.exchange([(a, b), (c, d), (e, f)]),
        }
    }

    /// Turns `p q…r s` into `p r…q s`. Reversing the rest of the tour gives the same edges, and may be quicker.
    fn flip(&mut self, (p, q): (usize, usize), (r, s): (usize, usize)) {
        let (first, last) = if self.beside(p, Direction::Forwards) == q { (q, r) } else { (p, s) };
        let (size, count) = (self.order.len(), self.steps(first, last) + 1);
        if 2 * count <= size {
            self.reverse(self.place[first], count);
        } else {
            self.reverse(self.place[last] + 1, size - count);
        }
    }

    /// Cuts three edges, and lets two of the stretches change places. Any two give the same tour.
    fn exchange(&mut self, edges: [(usize, usize); 3]) {
        let later = |(p, q)| if self.beside(p, Direction::Forwards) == q { q } else { p };
        let mut starts = edges.map(|edge| self.place[later(edge)]);
        starts.sort_unstable();
        let [x, y, z] = starts;
        let (from_x, from_y, from_z) = (y - x, z - y, x + self.order.len() - z);
        let pairs = [(x, from_x, from_y), (y, from_y, from_z), (z, from_z, from_x)];
        let shortest = pairs.into_iter().min_by_key(|(_, first, second)| first + second);
        let (start, first, second) = shortest.expect("there are three pairs");
        self.reverse(start, first);
        self.reverse(start + first, second);
        self.reverse(start, first + second);
    }

    /// Reverses so many cities, from the index `start` on.
    fn reverse(&mut self, start: usize, count: usize) {
        let start = self.wrapped(start);
        for offset in 0..count / 2 {
            let (i, j) = (self.wrapped(start + offset), self.wrapped(start + count - 1 - offset));
            let (at_i, at_j) = (self.order[i], self.order[j]);
            (self.order[i], self.order[j]) = (at_j, at_i);
            (self.place[at_j], self.place[at_i]) = (i, j);
        }
    }

    /// How many steps forwards lead from one city to another.
    fn steps(&self, from: usize, to: usize) -> usize {
        self.wrapped(self.place[to] + self.order.len() - self.place[from])
    }

    /// An index below 2n, brought below n. That is much quicker than `%`.
    fn wrapped(&self, index: usize) -> usize {
        if index < self.order.len() { index } else { index - self.order.len() }
    }
}
