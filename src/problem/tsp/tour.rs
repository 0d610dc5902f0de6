//! A tour as each city's successor, and as the cities in the order of their visits.

use std::iter;

use crate::problem::{Cost, Matrix};

/// The cities in the order of a tour, starting with city 0. Solvers give a tour as each city's successor.
///
/// ```
/// assert_eq!(fant::tour_order(&[2, 0, 3, 1]), [0, 2, 3, 1]);
/// ```
///
/// # Panics
/// If a successor on the way is no city.
pub fn tour_order(successors: &[usize]) -> Vec<usize> {
    iter::successors(Some(0), |&city| Some(successors[city])).take(successors.len()).collect()
}

/// Likewise for the cities that an ant has visited so far, from the one where it set out.
pub fn route(successors: &[Option<usize>]) -> Vec<usize> {
    let mut is_reached = vec![false; successors.len()];
    successors.iter().flatten().for_each(|&next| is_reached[next] = true);
    let left = (0..successors.len()).filter(|&city| successors[city].is_some());
    let start = left.min_by_key(|&city| is_reached[city]);
    iter::successors(start, |&city| successors[city]).take(successors.len()).collect()
}

pub fn successors(order: &[usize]) -> Vec<usize> {
    let (mut successors, mut previous) = (vec![0; order.len()], order[order.len() - 1]);
    for &city in order {
        successors[previous] = city;
        previous = city;
    }
    successors
}

pub fn length(successors: &[usize], distance: &Matrix) -> Cost {
    successors.iter().enumerate().map(|(city, &next)| distance[(city, next)]).sum()
}
