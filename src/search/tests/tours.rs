//! The algorithms on tours: FANT against a plain reference, all against brute force, and examples by hand.

use itertools::Itertools;
use proptest::prelude::*;

use super::config_on;
use super::reference::{draw, plain_search, settings};
use crate::problem::testing::{optimum, seeded, tours};
use crate::problem::tsp::{successors, tour_order};
use crate::problem::{Cost, Instance, Matrix};
use crate::search::*;

/// Each iteration's current cost, r and pheromone.
fn plain_ants(
    instance: &Instance,
    settings: Settings,
    seed: u64,
) -> impl Iterator<Item = (Cost, u64, Vec<Vec<u64>>)> {
    let (n, pfant) = (instance.size(), settings.algorithm == Algorithm::Pfant);
    let is_symmetric = n > 2 && instance.distance().is_symmetric();
    let has_edge = move |tour: &[usize], i: usize, j: usize| tour[i] == j || is_symmetric && tour[j] == i;
    let mut random = Random::new(seed);
    let mut p = successors(&random.permutation(n));
    let (mut tau, mut r, mut t, mut best) = (vec![vec![1; n]; n], 1, 0, Vec::new());
    std::iter::repeat_with(move || {
        let before = instance.cost(&p);
        for i in if pfant { random.permutation(n) } else { Vec::new() } {
            let j = draw(&tau[i], &[if n > 1 { i } else { n }], &mut random);
            if !has_edge(&p, i, j) {
                let mut order = tour_order(&p);
                order.retain(|&city| city != j);
                order.insert(order.iter().position(|&city| city == i).unwrap() + 1, j);
                if instance.cost(&successors(&order)) < instance.cost(&p) {
                    p = successors(&order);
                }
            }
        }
        if !pfant || (instance.cost(&p) == before && settings.screening == Screening::Escape) {
            let mut order = vec![random.below(n as u64) as usize];
            while order.len() < n {
                order.push(draw(&tau[order[order.len() - 1]], &order, &mut random));
            }
            // The way home is a draw with one outcome.
            random.fraction();
            p = successors(&order);
        }
        if !best.is_empty() && (0..n).all(|i| has_edge(&best, i, p[i])) {
            r += 1;
            tau = vec![vec![r; n]; n];
        }
        plain_search(instance, settings.local_search, &mut p, &mut random);
        if best.is_empty() || instance.cost(&p) < instance.cost(&best) {
            (best, t) = (p.clone(), t + 1);
            r = if pfant { 1 + t % 2 } else { 1 };
            tau = vec![vec![r; n]; n];
        }
        let big_r = if pfant { (2.0 * n as f64).sqrt() as u64 } else { 6 };
        for (i, j) in (0..n).cartesian_product(0..n) {
            tau[i][j] += r * u64::from(has_edge(&p, i, j)) + big_r * u64::from(has_edge(&best, i, j));
        }
        (instance.cost(&p), r, tau.clone())
    })
}

fn best_after(instance: &Instance, settings: &str, seed: u64, iterations: usize) -> Cost {
    let mut solver = config_on(instance.problem(), settings).start(instance, Handover::fresh(seed));
    let best = (0..iterations).map(|_| solver.step().best_cost).last().unwrap();
    assert_eq!(best, instance.cost(solver.best()), "{settings}");
    best
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn fant_follows_the_method_on_tours(instance in tours(1..11usize), settings in settings(), seed: u64) {
        let mut colony = Fant::new(&instance, settings, seed);
        for expected in plain_ants(&instance, settings, seed).take(60) {
            let iteration = colony.step();
            let tau: Vec<_> = (0..instance.size()).map(|i| colony.trail(i).to_vec()).collect();
            prop_assert_eq!((iteration.current_cost, iteration.r, tau), expected);
        }
    }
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
    let instance = Instance::tour(vec![0, 3, 5, 4, 3, 0, 4, 5, 5, 4, 0, 3, 4, 5, 3, 0]).unwrap();
    AntSystem::new(&instance, *config_on(instance.problem(), settings).method().colony().unwrap(), 1)
}

#[track_caller]
fn assert_trail(colony: &AntSystem, expected: [f64; 3]) {
    let found = &colony.trail(0)[1..];
    assert!(
        found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-12),
        "{found:?}"
    );
}

#[test]
fn two_iterations_of_ant_colony_system_by_hand() {
    // A greedy ant goes round the sides, wherever it starts.
    let mut colony = rectangle("acs ants=1 q0=1 xi=0.5 evaporation=0.2");
    assert_eq!(colony.step().best_cost, 14);
    // Wear leaves τ0 = 0.25 as it is. Then each side gets 0.8 × 0.25 + 0.2, and the diagonal nothing.
    assert_trail(&colony, [0.4, 0.25, 0.4]);
    colony.step();
    // The ant wears each side to 0.5 × 0.4 + 0.5 × 0.25 = 0.325, the one that leads home too.
    assert_trail(&colony, [0.8 * 0.325 + 0.2, 0.25, 0.8 * 0.325 + 0.2]);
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
    assert_trail(&colony, [1.5, 0.5, 1.5]);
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
