//! Each city's nearest cities. Good tours hardly ever use an edge to any other.

use std::sync::Arc;

use crate::problem::{Cost, Matrix};

#[derive(Clone, Debug, PartialEq)]
pub struct Nearest {
    per_city: usize,
    /// Small numbers, so that the lists of a thousand cities stay in the processor's cache.
    cities: Arc<[u16]>,
    /// How far each of those is. In the matrix they would lie far apart.
    distances: Arc<[Cost]>,
}

impl Nearest {
    /// So many for each city, or all the others if there are fewer.
    pub fn new(distance: &Matrix, wanted: usize) -> Self {
        let (size, per_city) = (distance.size(), wanted.min(distance.size() - 1));
        let list = |city: usize| {
            let mut others: Vec<_> = distance.row(city).iter().copied().zip(0..size as u16).collect();
            others.swap_remove(city);
            if per_city < others.len() {
                others.select_nth_unstable(per_city);
                others.truncate(per_city);
            }
            others.sort_unstable();
            others
        };
        let (distances, cities): (Vec<_>, Vec<_>) = (0..size).flat_map(list).unzip();
        Self { per_city, cities: cities.into(), distances: distances.into() }
    }

    pub fn per_city(&self) -> usize {
        self.per_city
    }

    /// Nearest first. Of cities equally near, the one with the lower number.
    pub fn to(&self, city: usize) -> &[u16] {
        &self.cities[city * self.per_city..][..self.per_city]
    }

    pub fn with_distances(&self, city: usize) -> impl Iterator<Item = (usize, Cost)> {
        let distances = &self.distances[city * self.per_city..][..self.per_city];
        self.to(city).iter().zip(distances).map(|(&other, &distance)| (other.into(), distance))
    }
}
