//! AS and MMAS against a plain reference, and on an instance small enough to follow by hand.

use proptest::prelude::*;
use proptest::sample::select;

use super::config;
use super::reference::{local_searches, plain_search};
use crate::problem::testing::{instances, seeded};
use crate::problem::{Cost, Instance, Matrix};
use crate::search::*;

/// Each iteration's ant costs, pheromone, and whether it restarted.
fn plain_colony(
    instance: &Instance,
    s: AntSystemSettings,
    seed: u64,
) -> impl Iterator<Item = (Vec<Cost>, Vec<Vec<f64>>, bool)> {
    let (n, is_mmas) = (instance.size(), s.variant == Variant::Mmas);
    let potential = move |m: &Matrix, i| (0..n).map(|j| m[(i, j)] as i128 + m[(j, i)] as i128).sum::<i128>();
    let places: Vec<_> = (0..n).map(|j| potential(&instance.parts().distance, j)).collect();
    let mean = places.iter().sum::<i128>() as f64 / n as f64;
    let eta: Vec<_> = places
        .iter()
        .map(|&own| if places.iter().all(|&p| p > 0) { mean / own as f64 } else { 1.0 })
        .collect();
    let p = libm::pow(0.005, 1.0 / n as f64);
    let floor = s.floor.unwrap_or(((1.0 - p) / (p * (n as f64 / 2.0).ceil())).min(1.0 / (2 * n) as f64));
    let most = 1.0 / s.evaporation;

    let mut random = Random::new(seed);
    let mut tau = vec![vec![if is_mmas { most } else { s.ants as f64 }; n]; n];
    let (mut best, mut round_best, mut found_at, mut restarted_at) = (Vec::new(), Vec::new(), 0, 0);
    (1..).map(move |now: u32| {
        let mut ants = vec![vec![usize::MAX; n]; s.ants];
        for ant in &mut ants {
            let mut order: Vec<_> = (0..n).collect();
            order.sort_by_key(|&i| -potential(&instance.parts().flow, i));
            for i in if s.beta > 0.0 { order } else { random.permutation(n) } {
                let free: Vec<_> = (0..n).filter(|j| !ant.contains(j)).collect();
                let weight = |&j: &usize| {
                    (libm::pow(tau[i][j], s.alpha) * libm::pow(eta[j], s.beta)).max(f64::MIN_POSITIVE)
                };
                let ticket = random.fraction() * free.iter().map(weight).sum::<f64>();
                let winner = (0..free.len()).find(|&k| free[..=k].iter().map(weight).sum::<f64>() > ticket);
                ant[i] = free[winner.unwrap_or(free.len() - 1)];
            }
        }
        ants.iter_mut().for_each(|ant| plain_search(instance, s.local_search, ant, &mut random));
        let best_ant = ants.iter().min_by_key(|ant| instance.cost(ant)).unwrap();
        if best.is_empty() || instance.cost(best_ant) < instance.cost(&best) {
            best = best_ant.clone();
        }
        if round_best.is_empty() || instance.cost(best_ant) < instance.cost(&round_best) {
            (round_best, found_at) = (best_ant.clone(), now);
        }

        tau.iter_mut().flatten().for_each(|tau| *tau = (*tau * (1.0 - s.evaporation)).max(1e-30));
        let depositors = match now - restarted_at {
            _ if !is_mmas => ants.iter().map(|ant| (ant, 1.0)).chain([(&best, s.elite.into())]).collect(),
            1 | 3 | 5 | 7 | 9 | 11 | 13 | 15 | 17 | 19 => vec![(best_ant, 1.0)],
            _ => vec![(&round_best, 1.0)],
        };
        for (solution, times) in depositors {
            let (own, least) = (instance.cost(solution), instance.cost(&best));
            let share = if least > 0 { least as f64 / own as f64 } else { 1.0 / (own + 1 - least) as f64 };
            (0..n).for_each(|i| tau[i][solution[i]] += times * share);
        }
        let mut restart = false;
        if is_mmas {
            tau.iter_mut().flatten().for_each(|tau| *tau = tau.max(most * floor).min(most));
            let strong = |row: &Vec<f64>| {
                let (low, high) =
                    (row.iter().copied().fold(f64::MAX, f64::min), row.iter().copied().fold(0.0, f64::max));
                row.iter().filter(|&&tau| tau >= low + 0.05 * (high - low)).count()
            };
            let branching = tau.iter().map(strong).sum::<usize>() as f64 / n as f64;
            restart = s.patience > 0 && now - found_at >= s.patience && branching < 1.1;
        }
        if restart {
            (tau, round_best, restarted_at) = (vec![vec![most; n]; n], Vec::new(), now);
        }
        (ants.iter().map(|ant| instance.cost(ant)).collect(), tau.clone(), restart)
    })
}

prop_compose! {
    fn settings()(
        variant in select(&[Variant::As, Variant::Mmas]),
        ants in 1..5usize,
        evaporation in select(&[0.01, 0.2, 0.5, 1.0]),
        (alpha, beta) in (select(&[0.0, 1.0, 1.0, 2.5, 10.0]), select(&[0.0, 0.0, 1.0, 10.0])),
        (elite, patience) in (0..3u32, 0..6u32),
        floor in select(&[None, Some(0.0), Some(0.1), Some(1.0)]),
        local_search in local_searches(),
    ) -> AntSystemSettings {
        AntSystemSettings { variant, ants, evaporation, alpha, beta, elite, floor, patience, local_search }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_colonies_follow_the_method(instance in instances(1..8usize), settings in settings(), seed: u64) {
        let mut colony = AntSystem::new(&instance, settings, seed);
        for expected in plain_colony(&instance, settings, seed).take(45) {
            let iteration = colony.step();
            let tau: Vec<_> = (0..instance.size()).map(|i| colony.trail(i).to_vec()).collect();
            prop_assert_eq!((colony.ants().map(|(_, cost)| cost).collect(), tau, iteration.restarted), expected);
            prop_assert_eq!(iteration.best_cost, instance.cost(colony.best().unwrap()));
            prop_assert!((1.0..=instance.size() as f64).contains(&colony.choices_left()));
        }
    }
}

/// `[0, 1]` costs 1 and `[1, 0]` costs 2.
fn two_ways(settings: &str, seed: u64) -> AntSystem {
    let Method::AntSystem(settings) = config(&format!("{settings} local-search=none")).method() else {
        panic!()
    };
    AntSystem::new(&Instance::new(vec![0, 1, 0, 0], vec![0, 1, 2, 0]).unwrap(), settings, seed)
}

fn assert_close(found: &[f64], expected: [f64; 2]) {
    assert!(
        found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-12),
        "{found:?}"
    );
}

#[test]
fn an_iteration_of_ant_system_by_hand() {
    let mut colony = two_ways("as ants=4 evaporation=0.25 elite=2", 1);
    assert_close(&[colony.trail(0)[1], colony.choices_left()], [4.0, 2.0]);
    colony.step();
    let short = colony.ants().filter(|&(_, cost)| cost == 1).count() as f64;
    assert!((1.0..4.0).contains(&short));
    // 4 × 0.75 is left. An ant adds 1 on the short way and ½ on the long; the elitists add 2.
    assert_close(colony.trail(0), [3.0 + short + 2.0, 3.0 + (4.0 - short) / 2.0]);
    assert!((colony.disagreement() - short * (4.0 - short) / 6.0).abs() < 1e-12);
}

#[test]
fn max_min_sinks_to_its_floor_and_restarts_by_hand() {
    let mut colony = two_ways("mmas ants=20 evaporation=0.5 floor=0.2 patience=3", 1);
    for expected in [[2.0, 1.0], [2.0, 0.5], [2.0, 0.4]] {
        assert!(!colony.step().restarted);
        assert_close(colony.trail(0), expected);
    }
    // The shares are 5/6 and 1/6.
    assert!((colony.choices_left() - 1.5692).abs() < 1e-4);
    let fourth = colony.step();
    assert!(fourth.restarted && fourth.best_cost == 1);
    assert_close(colony.trail(0), [2.0, 2.0]);
}

#[test]
fn a_million_iterations_at_the_extremes_keep_every_number_finite() {
    for settings in ["as ants=1 evaporation=0 alpha=10 elite=100", "as ants=1 evaporation=1 alpha=10 beta=10"]
    {
        let mut colony = two_ways(settings, 1);
        (0..1_000_000).for_each(|_| _ = colony.step());
        assert!(colony.trail(0).iter().all(|tau| (1e-30..1e9).contains(tau)), "{:?}", colony.trail(0));
        assert!((1.0..1.001).contains(&colony.choices_left()));
    }
}

#[test]
fn the_library_brings_wild_settings_into_range() {
    let wild = AntSystemSettings {
        variant: Variant::Mmas,
        ants: 0,
        evaporation: 0.0,
        alpha: f64::NAN,
        floor: Some(7.0),
        ..Default::default()
    };
    let mut colony = AntSystem::new(&Instance::built_in("bakery").unwrap(), wild, 1);
    colony.step();
    assert_eq!((colony.ants().count(), colony.trail(0)), (1, &[100.0; 6][..]));
}

#[test]
fn the_declared_defaults_are_the_librarys() {
    assert_eq!(config("as").method(), Method::AntSystem(AntSystemSettings::default()));
    assert_eq!(config("fant").method(), Method::Fant(Settings::default().rules()));
    let pfant = Settings { algorithm: Algorithm::Pfant, ..Settings::default() };
    assert_eq!(config("pfant").method(), Method::Fant(pfant.rules()));
}

#[test]
fn each_parameter_sets_a_field_of_its_own_to_any_value_that_it_allows() {
    for algorithm in ALGORITHMS {
        for parameter in algorithm.parameters {
            let ends = parameter.numbers.iter().flat_map(|numbers| [numbers.least, numbers.most]);
            for value in ends.map(Value::Number).chain(parameter.words.iter().copied()) {
                let config = config(&format!("{} {}={value}", algorithm.name, parameter.name));
                assert_eq!(config.value(parameter), value);
                assert!(config.unusual(20).all(|changed| changed.name == parameter.name));
            }
        }
    }
}

#[test]
fn a_value_out_of_range_is_told_the_range() {
    let refusal = |algorithm, name, value| config(algorithm).set(name, value).unwrap_err();
    assert_eq!(refusal("as", "ants", "2.5"), "ants is a whole number from 1 to 100");
    assert_eq!(refusal("mmas", "evaporation", "0"), "evaporation is a number from 0.01 to 1");
    assert_eq!(refusal("mmas", "floor", "NaN"), "floor is a number from 0 to 1 or auto");
    assert_eq!(refusal("fant", "R", "0"), "R is a whole number from 1 to 1,000,000, sqrt2n, 2sqrtn or 2n");
}
