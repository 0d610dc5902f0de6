//! The algorithms on tours: against brute force, and examples by hand.

use itertools::Itertools;
use proptest::prelude::*;

use super::{assert_close, colony_on, config_on};
use crate::problem::testing::{optimum, seeded, tours};
use crate::problem::{Cost, Instance, Matrix};
use crate::search::*;

fn best_after(instance: &Instance, settings: &str, seed: u64, iterations: usize) -> Cost {
    let mut solver = config_on(instance.problem(), settings).start(instance, Handover::fresh(seed));
    let best = (0..iterations).map(|_| solver.step().best_cost).last().unwrap();
    assert_eq!(best, instance.cost(solver.best()), "{settings}");
    best
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_algorithm_finds_the_shortest_tour_of_up_to_nine_cities(instance in tours(1..10usize), seed: u64) {
        let shortest = optimum(&instance);
        for algorithm in ALGORITHMS {
            let settings = format!("{} local-search=3-opt q0=0.5 beta=0", algorithm.name);
            prop_assert_eq!(best_after(&instance, &settings, seed, 150), shortest, "{}", algorithm.name);
        }
    }
}

#[test]
fn every_corner_runs() {
    let on_a_line = |size| Matrix::symmetric(size, |i, j| (j - i) as i64);
    let corners = [
        (on_a_line(1), 0),
        (on_a_line(2), 2),
        (on_a_line(3), 4),
        (on_a_line(7), 12),
        (Matrix::from_fn(25, |_, _| 0), 0),
    ];
    let settings = [
        "",
        "q0=0 xi=0",
        "q0=1 xi=1 evaporation=1",
        "ranks=100 ants=2",
        "ranks=1 candidates=1",
        "beta=10 alpha=0",
    ];
    for ((distance, shortest), algorithm) in corners.iter().cartesian_product(ALGORITHMS) {
        let instance = Instance::tour(distance.clone().into()).unwrap();
        for settings in settings.map(|settings| format!("{} {settings}", algorithm.name)) {
            assert!(best_after(&instance, &format!("{settings} local-search=none"), 1, 60) >= *shortest);
            assert_eq!(best_after(&instance, &format!("{settings} local-search=2-opt"), 1, 60), *shortest);
        }
    }
}

/// A rectangle with sides of 3 and 4. Its diagonals, 0–2 and 1–3, are 5 long.
fn rectangle(settings: &str) -> AntSystem {
    colony_on(&Instance::tour(vec![0, 3, 5, 4, 3, 0, 4, 5, 5, 4, 0, 3, 4, 5, 3, 0]).unwrap(), settings)
}

#[test]
fn two_iterations_of_ant_colony_system_by_hand() {
    // A greedy ant goes round the sides, wherever it starts.
    let mut colony = rectangle("acs ants=1 q0=1 xi=0.5 evaporation=0.2");
    assert_eq!(colony.step().best_cost, 14);
    // Wear leaves τ0 = 0.25 as it is. Then each side gets 0.8 × 0.25 + 0.2, and the diagonal nothing.
    assert_close(&colony.trail(0)[1..], [0.4, 0.25, 0.4]);
    colony.step();
    // The ant wears each side to 0.5 × 0.4 + 0.5 × 0.25 = 0.325, the one that leads home too.
    assert_close(&colony.trail(0)[1..], [0.8 * 0.325 + 0.2, 0.25, 0.8 * 0.325 + 0.2]);
}

#[test]
fn an_ant_with_no_candidate_left_takes_the_heaviest_of_the_rest() {
    let (mut colony, mut picks) = (rectangle("as ants=1 candidates=1"), Vec::new());
    colony.step_observed(|decision| {
        if let AntSystemDecision::Placed { pick, .. } = decision {
            picks.push(pick);
        }
    });
    assert_eq!(picks, [Pick::Draw, Pick::HeaviestOfTheRest, Pick::Draw, Pick::WayHome]);
    // Half of 1 is left, and the ant adds 14 ÷ 14 to each side, in both directions.
    assert_close(&colony.trail(0)[1..], [1.5, 0.5, 1.5]);
    assert_eq!(colony.trail(1)[0], 1.5);
}

#[test]
fn a_frozen_colony_has_two_edges_left_and_no_disagreement_in_either_direction() {
    let mut colony = rectangle("as ants=20 candidates=1 evaporation=1");
    assert!((colony.choices_left() - 3.0).abs() < 1e-12);
    colony.step();
    assert_eq!(colony.ants().map(|(tour, _)| tour).unique().count(), 2);
    assert!((colony.choices_left() - 2.0).abs() < 1e-12 && colony.disagreement() == 0.0);
}
