//! The fast solvers against plain ones that recompute every cost from the formula.

use proptest::prelude::*;

use crate::problem::qap::Pair;
use crate::problem::testing::{instances, optimum, seeded};
use crate::problem::{Cost, Instance};
use crate::search::local_search::WorkingSolution;
use crate::search::*;

fn swapped(solution: &[usize], i: usize, j: usize) -> Vec<usize> {
    let mut result = solution.to_vec();
    result.swap(i, j);
    result
}

pub fn draw(row: &[u64], taken: &[usize], random: &mut Random) -> usize {
    let weights: Vec<_> = (0..row.len()).map(|j| if taken.contains(&j) { 0 } else { row[j] }).collect();
    let ticket = random.below(weights.iter().sum());
    (0..row.len()).find(|&j| weights[..=j].iter().sum::<u64>() > ticket).unwrap()
}

fn keep_if_cheaper(instance: &Instance, p: &mut Vec<usize>, i: usize, j: usize) -> bool {
    let trial = swapped(p, i, j);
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
        order.into_iter().filter(|&k| keep_if_cheaper(instance, p, pairs[k].0, pairs[k].1)).count() > 0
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
    use LocalSearch as Search;
    prop::sample::select(&[
        Search::TwoScan,
        Search::Descent,
        Search::None,
        Search::None,
        Search::Taboo,
        Search::ThreeOpt,
    ])
}

/// Each iteration's current cost, r and pheromone.
fn plain_ants(
    instance: &Instance,
    settings: Settings,
    seed: u64,
) -> impl Iterator<Item = (Cost, u64, Vec<Vec<u64>>)> {
    let n = instance.size();
    let pfant = settings.algorithm == Algorithm::Pfant;
    let mut random = Random::new(seed);
    let mut p = random.permutation(n);
    let (mut tau, mut r, mut t, mut best) = (vec![vec![1; n]; n], 1, 0, Vec::new());
    std::iter::repeat_with(move || {
        let mut kept = false;
        if pfant {
            let mut settled = Vec::new();
            for i in random.permutation(n) {
                let location = draw(&tau[i], &settled, &mut random);
                let j = p.iter().position(|&at| at == location).unwrap();
                kept |= keep_if_cheaper(instance, &mut p, i, j);
                settled.push(p[i]);
            }
        }
        if !pfant || (!kept && settings.screening == Screening::Escape) {
            let mut taken = Vec::new();
            for i in random.permutation(n) {
                p[i] = draw(&tau[i], &taken, &mut random);
                taken.push(p[i]);
            }
        }
        if p == best {
            r += 1;
            tau = vec![vec![r; n]; n];
        }
        plain_search(instance, settings.local_search, &mut p, &mut random);
        if best.is_empty() || instance.cost(&p) < instance.cost(&best) {
            best = p.clone();
            t += 1;
            r = if pfant { 1 + t % 2 } else { 1 };
            tau = vec![vec![r; n]; n];
        }
        for i in 0..n {
            tau[i][p[i]] += r;
            tau[i][best[i]] += if pfant { (2.0 * n as f64).sqrt() as u64 } else { 6 };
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

pub fn settings() -> impl Strategy<Value = Settings> {
    use prop::sample::select;
    (
        select(&[Algorithm::Fant, Algorithm::Pfant]),
        local_searches(),
        select(&[Screening::Escape, Screening::Literal]),
    )
        .prop_map(|(algorithm, local_search, screening)| Settings {
            algorithm,
            local_search,
            screening,
            reinforcement: None,
        })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_ants_follow_the_method(instance in instances(1..11usize), settings in settings(), seed: u64) {
        let mut colony = Fant::new(&instance, settings, seed);
        for expected in plain_ants(&instance, settings, seed).take(60) {
            let iteration = colony.step();
            let tau: Vec<_> = (0..instance.size()).map(|i| colony.trail(i).to_vec()).collect();
            prop_assert_eq!((iteration.current_cost, iteration.r, tau), expected);
            prop_assert_eq!(iteration.best_cost, instance.cost(colony.best().unwrap()));
        }
    }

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
