//! τ^α · η^β, worked out once for all the ants of an iteration. The rule is in `search/choice.rs`:
//! this only makes it fast.

use std::sync::Arc;

use itertools::izip;

use super::Pheromone;
use crate::problem::tsp::Nearest;
use crate::problem::{Cell, Instance};
use crate::search::choice::Offer;
use crate::search::draft::Draft;
use crate::search::heuristic::busiest_first;
use crate::search::{AntSystemSettings, Weighting};

#[derive(Clone)]
pub struct Guide {
    pub weighting: Weighting,
    /// With a heuristic, the busiest facilities get first pick of the central places.
    pub fixed_order: Option<Arc<[usize]>>,
    /// On a tour, the cities among which an ant chooses while it can.
    pub candidates: Option<Nearest>,
    /// Row by row: for every location, or for each candidate.
    weights: Vec<f64>,
    row_length: usize,
}

impl Guide {
    pub fn new(instance: &Instance, settings: AntSystemSettings) -> Self {
        let size = instance.size();
        let nearest = |count| Nearest::new(instance.distance(), if count == 0 { size } else { count });
        let candidates = settings.candidates.map(nearest);
        Self {
            weighting: Weighting::new(instance, settings.alpha, settings.beta),
            fixed_order: instance.assignment().filter(|_| settings.beta > 0.0).map(busiest_first),
            row_length: candidates.as_ref().map_or(size, Nearest::per_city),
            candidates,
            weights: Vec::new(),
        }
    }

    /// Works out the weights for this pheromone.
    pub fn follow(&mut self, pheromone: &Pheromone) {
        self.weights.clear();
        for row in 0..pheromone.shape.size {
            let (taus, weighting) = (pheromone.row(row), &self.weighting);
            let weigh = move |column: usize| weighting.weight(taus[column], (row, column));
            match &self.candidates {
                None => self.weights.extend((0..self.row_length).map(weigh)),
                Some(candidates) => {
                    self.weights.extend(candidates.to(row).iter().map(|&city| weigh(city.into())))
                }
            }
        }
    }

    /// Likewise after a change to one cell, and to its mirror image.
    pub fn follow_cell(&mut self, changed: Cell, pheromone: &Pheromone) {
        for cell @ (row, column) in pheromone.shape.with_mirror(changed) {
            let index = match &self.candidates {
                None => Some(column),
                Some(candidates) => candidates.to(row).iter().position(|&city| usize::from(city) == column),
            };
            if let Some(index) = index {
                self.weights[row * self.row_length + index] = self.weighting.weight(pheromone[cell], cell);
            }
        }
    }

    #[inline]
    fn row(&self, row: usize) -> &[f64] {
        &self.weights[row * self.row_length..][..self.row_length]
    }

    #[inline]
    pub fn locations<'a>(&'a self, facility: usize, free: &'a [usize]) -> impl Offer {
        FreeLocations { free, weights: self.row(facility) }
    }

    #[inline]
    pub fn cities<'a>(&'a self, from: usize, candidates: &'a [u16], draft: &'a Draft) -> impl Offer {
        Candidates { cities: candidates, weights: self.row(from), draft }
    }

    /// Of equally heavy cities, the nearest. It is seldom needed, and would only crowd an ant's loop.
    #[inline(never)]
    pub fn heaviest(&self, city: usize, rest: &[usize], pheromone: &Pheromone) -> usize {
        let (taus, (mut heaviest, mut most)) = (pheromone.row(city), (rest[0], 0.0));
        for &other in rest {
            let weight = self.weighting.weight(taus[other], (city, other));
            let is_nearer = || self.weighting.eta((city, other)) > self.weighting.eta((city, heaviest));
            if weight >= most && (weight > most || is_nearer()) {
                (heaviest, most) = (other, weight);
            }
        }
        heaviest
    }
}

struct FreeLocations<'a> {
    free: &'a [usize],
    weights: &'a [f64],
}

impl Offer for FreeLocations<'_> {
    fn weights(&self) -> impl Iterator<Item = f64> {
        self.free.iter().map(|&location| self.weights[location])
    }
}

/// Those that the ant has visited stay in the list, and weigh 0.
struct Candidates<'a> {
    cities: &'a [u16],
    weights: &'a [f64],
    draft: &'a Draft,
}

impl Offer for Candidates<'_> {
    #[inline(always)]
    fn weights(&self) -> impl Iterator<Item = f64> {
        self.cities.iter().zip(self.weights).map(|(&city, weight)| weight * self.draft.unvisited(city.into()))
    }

    /// Four sums at once are quicker than one, in which each addition must wait for the one before.
    #[inline(always)]
    fn total(&self) -> f64 {
        let Self { cities, weights, draft } = self;
        let mut sums = [0.0; 4];
        let mut add = |cities: &[u16], weights: &[f64]| {
            for (sum, &city, weight) in izip!(&mut sums, cities, weights) {
                *sum += weight * draft.unvisited(city.into());
            }
        };
        let ((fours, rest), (their_weights, rests_weights)) =
            (cities.as_chunks::<4>(), weights.as_chunks::<4>());
        fours.iter().zip(their_weights).for_each(|(cities, weights)| add(cities, weights));
        add(rest, rests_weights);
        (sums[0] + sums[1]) + (sums[2] + sums[3])
    }
}
