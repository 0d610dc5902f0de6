//! The fast solvers against plain ones that recompute every cost from the formula.

use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::select;

use crate::problem::qap::Pair;
use crate::problem::testing::{instances, optimum, seeded, tours};
use crate::problem::tsp::{successors, tour_order};
use crate::problem::{Cost, Instance};
use crate::search::local_search::WorkingSolution;
use crate::search::*;

fn swapped(solution: &[usize], i: usize, j: usize) -> Vec<usize> {
    let mut result = solution.to_vec();
    result.swap(i, j);
    result
}

fn draw(row: &[u64], taken: &[usize], random: &mut Random) -> usize {
    let weights: Vec<_> = (0..row.len()).map(|j| if taken.contains(&j) { 0 } else { row[j] }).collect();
    let ticket = random.below(weights.iter().sum());
    (0..row.len()).find(|&j| weights[..=j].iter().sum::<u64>() > ticket).unwrap()
}

fn keep_if_cheaper(instance: &Instance, p: &mut Vec<usize>, trial: Vec<usize>) -> bool {
    let cheaper = instance.cost(&trial) < instance.cost(p);
    if cheaper {
        *p = trial;
    }
    cheaper
}

pub fn plain_search(instance: &Instance, method: LocalSearch, p: &mut Vec<usize>, random: &mut Random) {
    if instance.is_tour() {
        // The order of the moves is free, so `moves.rs` tests these searches by what they reach.
        let mut working = WorkingSolution::new(instance, p);
        working.improve(method, random, &mut |_| {});
        return working.solution().clone_into(p);
    }
    let n = p.len();
    let pairs: Vec<_> = Pair::all(n).map(Pair::facilities).collect();
    let mut scan = || {
        let order = random.permutation(pairs.len());
        let tried = order.into_iter().map(|k| pairs[k]);
        tried.filter(|&(i, j)| keep_if_cheaper(instance, p, swapped(p, i, j))).count() > 0
    };
    match method {
        LocalSearch::TwoScan | LocalSearch::Taboo => _ = scan() && scan(),
        LocalSearch::Descent | LocalSearch::TwoOpt | LocalSearch::ThreeOpt => while scan() {},
        LocalSearch::None => {}
    }
    if method != LocalSearch::Taboo {
        return;
    }
    let (mut walker, mut ban) = (p.clone(), vec![vec![0; n]; n]);
    for now in 1..=4 * n {
        let priced = pairs.iter().map(|&(i, j)| (instance.cost(&swapped(&walker, i, j)), i, j));
        let allowed = priced.filter(|&(cost, i, j)| {
            cost < instance.cost(p) || ban[i][walker[j]].min(ban[j][walker[i]]) < now
        });
        let Some((cost, i, j)) = allowed.min() else { continue };
        for k in [i, j] {
            ban[k][walker[k]] = now + n / 10 + random.below((11 * n / 10 - n / 10 + 1) as u64) as usize;
        }
        walker.swap(i, j);
        if cost < instance.cost(p) {
            p.clone_from(&walker);
        }
    }
}

/// One for the other problem stands for the nearest that fits.
pub fn local_searches() -> impl Strategy<Value = LocalSearch> {
    use LocalSearch::*;
    select(&[TwoScan, Descent, None, None, Taboo, ThreeOpt])
}

pub fn has_mirror(instance: &Instance) -> bool {
    instance.is_tour() && instance.size() > 2 && instance.distance().is_symmetric()
}

fn has_cell(instance: &Instance, p: &[usize], i: usize, j: usize) -> bool {
    p[i] == j || p[j] == i && has_mirror(instance)
}

fn plain_screening(instance: &Instance, tau: &[Vec<u64>], p: &mut Vec<usize>, random: &mut Random) {
    let (n, mut settled) = (instance.size(), Vec::new());
    for i in random.permutation(n) {
        if instance.is_tour() {
            let j = draw(&tau[i], &[if n > 1 { i } else { n }], random);
            if !has_cell(instance, p, i, j) {
                let mut order = tour_order(p);
                order.retain(|&city| city != j);
                order.insert(order.iter().position(|&city| city == i).unwrap() + 1, j);
                keep_if_cheaper(instance, p, successors(&order));
            }
        } else {
            let location = draw(&tau[i], &settled, random);
            let j = p.iter().position(|&at| at == location).unwrap();
            keep_if_cheaper(instance, p, swapped(p, i, j));
            settled.push(p[i]);
        }
    }
}

fn plain_construction(instance: &Instance, tau: &[Vec<u64>], random: &mut Random) -> Vec<usize> {
    let n = instance.size();
    if instance.is_tour() {
        let mut order = vec![random.below(n as u64) as usize];
        while order.len() < n {
            order.push(draw(&tau[order[order.len() - 1]], &order, random));
        }
        // The way home is a draw with one outcome.
        random.fraction();
        return successors(&order);
    }
    let mut p = vec![usize::MAX; n];
    for i in random.permutation(n) {
        p[i] = draw(&tau[i], &p, random);
    }
    p
}

/// Each iteration's current cost, r and pheromone.
fn plain_fant(
    instance: &Instance,
    s: Settings,
    seed: u64,
) -> impl Iterator<Item = (Cost, u64, Vec<Vec<u64>>)> {
    let (n, pfant, mut random) = (instance.size(), s.algorithm == Algorithm::Pfant, Random::new(seed));
    let mut p = if instance.is_tour() { successors(&random.permutation(n)) } else { random.permutation(n) };
    let (mut tau, mut r, mut t, mut best) = (vec![vec![1; n]; n], 1, 0, Vec::new());
    std::iter::repeat_with(move || {
        let before = instance.cost(&p);
        if pfant {
            plain_screening(instance, &tau, &mut p, &mut random);
        }
        if !pfant || (instance.cost(&p) == before && s.screening == Screening::Escape) {
            p = plain_construction(instance, &tau, &mut random);
        }
        if !best.is_empty() && (0..n).all(|i| has_cell(instance, &best, i, p[i])) {
            r += 1;
            tau = vec![vec![r; n]; n];
        }
        plain_search(instance, s.local_search, &mut p, &mut random);
        if best.is_empty() || instance.cost(&p) < instance.cost(&best) {
            (best, t) = (p.clone(), t + 1);
            r = if pfant { 1 + t % 2 } else { 1 };
            tau = vec![vec![r; n]; n];
        }
        let big_r = if pfant { (2.0 * n as f64).sqrt() as u64 } else { 6 };
        for (i, j) in (0..n).cartesian_product(0..n) {
            let has = |solution| u64::from(has_cell(instance, solution, i, j));
            tau[i][j] += r * has(&p) + big_r * has(&best);
        }
        (instance.cost(&p), r, tau.clone())
    })
}

/// Each iteration's current cost.
fn plain_taboo(instance: &Instance, seed: u64) -> impl Iterator<Item = Cost> {
    let n = instance.size();
    let mut random = Random::new(seed);
    let mut p = random.permutation(n);
    let mut best = instance.cost(&p);
    let mut ban: Vec<Vec<i64>> = (0..n).map(|i| (0..n).map(|j| -((n * i + j) as i64)).collect()).collect();
    (1..).map(move |now| {
        let ranked = Pair::all(n).map(Pair::facilities).filter_map(|(i, j)| {
            let (cost, older) = (instance.cost(&swapped(&p, i, j)), ban[i][p[j]].min(ban[j][p[i]]));
            let ahead = cost < best || older < now - 2 * (n * n) as i64;
            (ahead || older < now).then_some((!ahead, cost, i, j))
        });
        if let Some((_, cost, i, j)) = ranked.min() {
            for k in [i, j] {
                ban[k][p[k]] =
                    now + (9 * n / 10) as i64 + random.below((11 * n / 10 - 9 * n / 10 + 1) as u64) as i64;
            }
            p.swap(i, j);
            best = best.min(cost);
        }
        instance.cost(&p)
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn fant_and_pfant_follow_the_method(
        instance in prop_oneof![instances(1..11usize), tours(1..11usize)],
        algorithm in select(&[Algorithm::Fant, Algorithm::Pfant]),
        (local_search, screening) in (local_searches(), select(&[Screening::Escape, Screening::Literal])),
        seed: u64,
    ) {
        let settings = Settings { algorithm, local_search, screening, reinforcement: None };
        let mut fant = Fant::new(&instance, settings, seed);
        for expected in plain_fant(&instance, settings, seed).take(60) {
            let iteration = fant.step();
            let tau: Vec<_> = (0..instance.size()).map(|i| fant.trail(i).to_vec()).collect();
            prop_assert_eq!((iteration.current_cost, iteration.r, tau), expected);
            prop_assert_eq!(iteration.best_cost, instance.cost(fant.best().unwrap()));
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn taboo_search_follows_the_method(instance in instances(1..11usize), seed: u64) {
        let mut solver = Method::Rts.solver(&instance, seed);
        for expected in plain_taboo(&instance, seed).take(300) {
            let iteration = solver.step();
            prop_assert_eq!(iteration.current_cost, expected);
            prop_assert_eq!(iteration.best_cost, instance.cost(solver.best()));
        }
    }

    #[test]
    fn every_algorithm_finds_the_optimum_of_a_tiny_instance(instance in instances(1..6usize), seed: u64) {
        let ants = |algorithm| Method::Fant(Settings { algorithm, ..Settings::default() }.rules());
        for method in [ants(Algorithm::Fant), ants(Algorithm::Pfant), Method::Rts] {
            let mut solver = method.solver(&instance, seed);
            let best = (0..1000).map(|_| solver.step().best_cost).last();
            prop_assert_eq!(best, Some(optimum(&instance)), "{:?}", method);
        }
    }
}
