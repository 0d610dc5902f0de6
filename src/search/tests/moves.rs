//! 2-opt and 3-opt, against every move that there is.

use std::collections::BTreeSet;

use itertools::Itertools;
use proptest::prelude::*;

use crate::problem::testing::{seeded, tours};
use crate::problem::tsp::{successors, tour_order};
use crate::problem::{Cell, Instance, Matrix};
use crate::search::local_search::WorkingSolution;
use crate::search::*;

/// All the tours that cutting two or three edges, and joining the stretches anew, can give.
fn neighbours(order: &[usize], method: LocalSearch, is_symmetric: bool) -> Vec<Vec<usize>> {
    let reversed = |stretch: &[usize]| stretch.iter().rev().copied().collect::<Vec<_>>();
    let mut found = Vec::new();
    for (i, j, k) in (0..=order.len()).tuple_combinations() {
        let (head, first, second, tail) = (&order[..i], &order[i..j], &order[j..k], &order[k..]);
        let mut join = |one: &[usize], other: &[usize]| found.push([head, one, other, tail].concat());
        if method == LocalSearch::ThreeOpt {
            join(second, first);
        }
        if is_symmetric {
            join(&reversed(first), second);
        }
        if is_symmetric && method == LocalSearch::ThreeOpt {
            join(&reversed(first), &reversed(second));
            join(&reversed(second), first);
            join(second, &reversed(first));
        }
    }
    found
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_moves_told_are_those_made_and_none_is_overlooked(instance in tours(1..13usize), three: bool, seed: u64) {
        let (mut random, is_symmetric) = (Random::new(seed), instance.distance().is_symmetric());
        let method = if three || !is_symmetric { LocalSearch::ThreeOpt } else { LocalSearch::TwoOpt };
        let edge = |(from, to): Cell| if is_symmetric { (from.min(to), from.max(to)) } else { (from, to) };
        let edges_of = |tour: &[usize]| tour.iter().copied().enumerate().map(edge).collect::<BTreeSet<_>>();
        let mut working = WorkingSolution::in_order(&instance, &random.permutation(instance.size()));

        // A city is not looked at again until its own edges change, so one search may leave a move. Another finds it.
        loop {
            let (mut told, mut length, before) = (edges_of(working.solution()), working.cost(), working.cost());
            working.improve(method, &mut random, &mut |step| {
                if let SearchStep::Reconnected { edges, delta } = step {
                    assert!(delta < 0 && (method == LocalSearch::ThreeOpt || edges.added().count() == 2));
                    assert!(edges.removed().all(|gone| told.remove(&edge(gone))));
                    assert!(edges.added().all(|new| told.insert(edge(new))));
                    length += delta;
                }
            });
            prop_assert_eq!((told, length), (edges_of(working.solution()), instance.cost(working.solution())));
            prop_assert_eq!(working.cost(), length);
            if length == before {
                break;
            }
        }
        for order in neighbours(&tour_order(working.solution()), method, is_symmetric) {
            prop_assert!(instance.cost(&successors(&order)) >= working.cost(), "{:?}", order);
        }
    }
}

/// The moves that a search makes from the tour 0, 1, 2, …, and the length that it ends with.
fn search(distance: Matrix, method: LocalSearch) -> (Vec<(BTreeSet<Cell>, i64)>, i64) {
    let instance = Instance::tour(distance.into()).unwrap();
    let (mut working, mut moves) =
        (WorkingSolution::in_order(&instance, &Vec::from_iter(0..instance.size())), Vec::new());
    working.improve(method, &mut Random::new(1), &mut |step| {
        if let SearchStep::Reconnected { edges, delta } = step {
            moves.push((edges.added().map(|(a, b)| (a.min(b), a.max(b))).collect(), delta));
        }
    });
    (moves, working.cost())
}

#[test]
fn two_opt_uncrosses_a_rectangle_by_hand() {
    // The sides are 3 and 4 long. The tour 0, 1, 2, 3 takes both diagonals, of 5, in place of the long sides.
    let distance = vec![0, 5, 4, 3, 5, 0, 3, 4, 4, 3, 0, 5, 3, 4, 5, 0].try_into().unwrap();
    assert_eq!(search(distance, LocalSearch::TwoOpt), (vec![([(0, 2), (1, 3)].into(), -2)], 14));
}

#[test]
fn three_opt_exchanges_two_stretches_where_two_opt_is_stuck() {
    // The tour's edges are 2 long, three others 1, and all the rest 9. Those three make 0, 4, 5, 6, 1, 2, 3, 7, 8.
    let short = [(0, 4), (1, 6), (3, 7)];
    let edge = |is_short, is_on_tour| {
        if is_short {
            1
        } else if is_on_tour {
            2
        } else {
            9
        }
    };
    let length = |i, j| edge(short.contains(&(i, j)), j == i + 1 || j == i + 8);
    // One way round only: no stretch can be reversed.
    let one_way = |i, j| edge([(0, 4), (6, 1), (3, 7)].contains(&(i, j)), j == (i + 1) % 9);
    assert_eq!(search(Matrix::symmetric(9, length), LocalSearch::TwoOpt), (vec![], 18));
    for distance in [Matrix::symmetric(9, length), Matrix::from_fn(9, one_way)] {
        assert_eq!(search(distance, LocalSearch::ThreeOpt), (vec![(short.into(), -3)], 15));
    }
}
