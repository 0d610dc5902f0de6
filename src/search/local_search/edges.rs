//! Local search on a tour: 2-opt and 3-opt, which replace two or three edges at a time.
//!
//! A move is built as a chain. It takes away an edge b–a, and joins b to a city c that is nearer than a.
//! That frees a neighbour d of c. Joining d to a closes the tour, or the chain goes on once more, by e and f.
//!
//! `inline(always)` gives each direction code of its own, which need not ask which way it goes.

use std::collections::VecDeque;

use crate::problem::tsp::Direction::{self, Backwards, Forwards};
use crate::problem::tsp::{Nearest, Rearrangement, Reconnection, Ring};
use crate::problem::{Cost, Matrix, Problem};
use crate::search::{LocalSearch, Random};

/// A new edge leads to one of so many nearest cities.
const NEAREST: usize = 20;

#[derive(Clone)]
pub struct EdgeSearch {
    nearest: Nearest,
    is_symmetric: bool,
}

impl EdgeSearch {
    pub fn new(distance: &Matrix, problem: Problem) -> Self {
        Self { nearest: Nearest::new(distance, NEAREST), is_symmetric: problem == Problem::SymmetricTour }
    }

    /// Makes improving moves until no city in the queue has one, and returns how many moves were priced.
    pub fn improve(
        &self,
        method: LocalSearch,
        ring: &mut Ring,
        distance: &Matrix,
        random: &mut Random,
        on_move: &mut impl FnMut(Reconnection),
    ) -> u64 {
        let mut queue = VecDeque::from(random.permutation(distance.size()));
        let mut is_queued = vec![true; distance.size()];
        let mut priced = 0;
        while let Some(city) = queue.pop_front() {
            is_queued[city] = false;
            let mut finder = MoveFinder { search: self, ring, distance, priced: 0 };
            let found = finder.around(city, method);
            priced += finder.priced;
            let Some(edges) = found else { continue };
            ring.make(edges);
            on_move(edges);
            // A city is looked at again only once one of its edges has changed.
            for city in edges.cities() {
                if !is_queued[city] {
                    is_queued[city] = true;
                    queue.push_back(city);
                }
            }
        }
        priced
    }
}

struct MoveFinder<'a> {
    search: &'a EdgeSearch,
    ring: &'a Ring,
    distance: &'a Matrix,
    priced: u64,
}

impl<'a> MoveFinder<'a> {
    /// The first improving move that gives city b a shorter edge.
    fn around(&mut self, b: usize, method: LocalSearch) -> Option<Reconnection> {
        if !self.search.is_symmetric {
            return self.through_a_loop(b);
        }
        let found = self.two_opt(b, Forwards).or_else(|| self.two_opt(b, Backwards));
        if found.is_some() || method == LocalSearch::TwoOpt {
            return found;
        }
        self.through_a_loop(b)
            .or_else(|| self.two_opt_twice(b, Forwards))
            .or_else(|| self.two_opt_twice(b, Backwards))
    }

    /// Going `onwards`, the tour reads `a b…d c`.
    #[inline(always)]
    fn two_opt(&mut self, b: usize, onwards: Direction) -> Option<Reconnection> {
        let a = self.ring.beside(b, onwards.opposite());
        for (c, gain) in self.new_edges(b, self.distance[(b, a)]) {
            let d = self.ring.beside(c, onwards.opposite());
            if self.pays(gain, (d, c), a) {
                return Some(Reconnection::new(Rearrangement::Reverse, [a, b, c, d, a, a]));
            }
        }
        None
    }

    /// The same move, which reverses the stretch from b to d, and then another from d.
    #[inline(always)]
    fn two_opt_twice(&mut self, b: usize, onwards: Direction) -> Option<Reconnection> {
        let (ring, back) = (self.ring, onwards.opposite());
        let a = ring.beside(b, back);
        for (c, gain) in self.new_edges(b, self.distance[(b, a)]) {
            let d = ring.beside(c, back);
            if d == b {
                continue;
            }
            let beyond = ring.beside(d, back);
            for (e, gain) in
                self.new_edges(d, gain + self.distance[(d, c)]).filter(|&(e, _)| e != c && e != beyond)
            {
                let f = ring.beside(e, if ring.is_between(e, [b, d], onwards) { onwards } else { back });
                if let Some(found) = self.closed(Rearrangement::ReverseTwice, [a, b, c, d, e, f], gain) {
                    return Some(found);
                }
            }
        }
        None
    }

    /// Going backwards, the tour reads `a b…c d`. Joining b to c makes a loop, which the third cut opens.
    ///
    /// So each edge is measured the way that it is travelled. Going forwards would find no other moves.
    fn through_a_loop(&mut self, b: usize) -> Option<Reconnection> {
        let (ring, is_symmetric) = (self.ring, self.search.is_symmetric);
        let a = ring.beside(b, Forwards);
        for (c, gain) in self.new_edges(b, self.distance[(b, a)]) {
            if is_symmetric && c == ring.beside(b, Backwards) {
                continue;
            }
            let d = ring.beside(c, Backwards);
            for (e, gain) in self.new_edges(d, gain + self.distance[(d, c)]) {
                if e == c || !ring.is_between(e, [b, c], Backwards) {
                    continue;
                }
                let mut found =
                    self.closed(Rearrangement::Exchange, [a, b, c, d, e, ring.beside(e, Backwards)], gain);
                if found.is_none() && is_symmetric && e != b {
                    found = self.closed(
                        Rearrangement::ReverseBoth,
                        [a, b, c, d, e, ring.beside(e, Forwards)],
                        gain,
                    );
                }
                if found.is_some() {
                    return found;
                }
            }
        }
        None
    }

    /// The near cities that an edge from `city` reaches for less than `gain`, each with the gain that is left.
    fn new_edges(&self, city: usize, gain: Cost) -> impl Iterator<Item = (usize, Cost)> + use<'a> {
        let near = self.search.nearest.with_distances(city);
        near.map(move |(other, length)| (other, gain - length)).take_while(|&(_, left)| left > 0)
    }

    /// Whether the tour gets shorter if the chain takes away a last edge, and joins its free end to `a`.
    fn pays(&mut self, gain: Cost, last @ (free_end, _): (usize, usize), a: usize) -> bool {
        self.priced += 1;
        gain + self.distance[last] > self.distance[(free_end, a)]
    }

    /// The move, if it pays. One that puts back an edge that was there is left to 2-opt.
    #[inline(always)]
    fn closed(
        &mut self,
        kind: Rearrangement,
        cities @ [a, .., e, f]: [usize; 6],
        gain: Cost,
    ) -> Option<Reconnection> {
        let change = self.pays(gain, (f, e), a).then(|| Reconnection::new(kind, cities))?;
        let puts_back = self.search.is_symmetric && change.added().any(|edge| self.ring.has_edge(edge));
        (!puts_back).then_some(change)
    }
}
