//! Each city's nearest cities. Good tours hardly ever use an edge to any other.

use std::sync::Arc;

use crate::problem::Matrix;

#[derive(Clone, Debug, PartialEq)]
pub struct Nearest {
    per_city: usize,
    /// Small numbers, so that the lists of a thousand cities stay in the processor's cache.
    cities: Arc<[u16]>,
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
            others.into_iter().map(|(_, other)| other)
        };
        Self { per_city, cities: (0..size).flat_map(list).collect() }
    }

    pub fn per_city(&self) -> usize {
        self.per_city
    }

    /// Nearest first. Of cities equally near, the one with the lower number.
    pub fn to(&self, city: usize) -> &[u16] {
        &self.cities[city * self.per_city..][..self.per_city]
    }
}
