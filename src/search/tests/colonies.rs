//! The colonies against a plain reference, and on an instance small enough to follow by hand.

use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::select;

use super::reference::{has_mirror, local_searches, plain_search};
use super::{assert_close, colony_on, config, config_on};
use crate::problem::testing::{instances, seeded, tours};
use crate::problem::{Cost, Instance, Matrix, Problem};
use crate::search::*;

type Tau = Vec<Vec<f64>>;

fn potential(matrix: &Matrix, i: usize) -> i128 {
    (0..matrix.size()).map(|j| matrix[(i, j)] as i128 + matrix[(j, i)] as i128).sum()
}

fn eta(instance: &Instance, i: usize, j: usize) -> f64 {
    let (distance, n) = (instance.distance(), instance.size());
    if instance.is_tour() {
        let least = distance.cells().iter().filter(|&&length| length > 0).min();
        return least.map_or(1.0, |&least| {
            1.0 / if distance[(i, j)] == 0 { least as f64 / 2.0 } else { distance[(i, j)] as f64 }
        });
    }
    let places: Vec<_> = (0..n).map(|j| potential(distance, j)).collect();
    let mean = places.iter().sum::<i128>() as f64 / n as f64;
    if places.iter().all(|&p| p > 0) { mean / places[j] as f64 } else { 1.0 }
}

fn update(instance: &Instance, tau: &mut Tau, (i, j): (usize, usize), new: impl Fn(f64) -> f64) {
    tau[i][j] = new(tau[i][j]);
    if has_mirror(instance) {
        tau[j][i] = tau[i][j];
    }
}

fn plain_ant(instance: &Instance, s: AntSystemSettings, tau: &mut Tau, random: &mut Random) -> Vec<usize> {
    let (n, is_acs) = (instance.size(), s.variant == Variant::Acs);
    let mut rows: Vec<_> = (0..n).collect();
    match instance.assignment() {
        None => rows = vec![random.below(n as u64) as usize],
        Some(parts) if s.beta > 0.0 => rows.sort_by_key(|&i| -potential(&parts.flow, i)),
        Some(_) => rows = random.permutation(n),
    }
    let mut ant = vec![usize::MAX; n];
    for turn in 0..n {
        let i = rows[turn];
        let weight = |&j: &usize| {
            (libm::pow(tau[i][j], s.alpha) * libm::pow(eta(instance, i, j), s.beta)).max(f64::MIN_POSITIVE)
        };
        // Of equal ones, `min_by` gives the first.
        let heaviest =
            |columns: &[usize]| *columns.iter().min_by(|a, b| weight(b).total_cmp(&weight(a))).unwrap();
        let (mut free, mut offer): (Vec<_>, Vec<_>) = ((0..n).collect(), (0..n).collect());
        if instance.is_tour() {
            free.retain(|&j| j != i);
            free.sort_by_key(|&j| instance.distance()[(i, j)]);
            offer = free.iter().copied().take(s.candidates.filter(|&count| count > 0).unwrap_or(n)).collect();
        }
        let is_free = |j: &usize| if instance.is_tour() { !rows.contains(j) } else { !ant.contains(j) };
        free.retain(is_free);
        offer.retain(is_free);
        ant[i] = if free.is_empty() {
            rows[0]
        } else if is_acs && random.fraction() < s.q0 || offer.is_empty() {
            heaviest(if offer.is_empty() { &free } else { &offer })
        } else {
            let ticket = random.fraction() * offer.iter().map(weight).sum::<f64>();
            let winner = (0..offer.len()).find(|&k| offer[..=k].iter().map(weight).sum::<f64>() > ticket);
            offer[winner.unwrap_or(offer.len() - 1)]
        };
        rows.extend(instance.is_tour().then_some(ant[i]));
        if is_acs {
            update(instance, tau, (i, ant[i]), |tau| (1.0 - s.xi) * tau + s.xi * (1.0 / n as f64));
        }
    }
    ant
}

/// Each iteration's ant costs, pheromone, and whether it restarted.
fn plain_colony(
    instance: &Instance,
    s: AntSystemSettings,
    seed: u64,
) -> impl Iterator<Item = (Vec<Cost>, Tau, bool)> {
    let n = instance.size();
    let p = libm::pow(0.005, 1.0 / n as f64);
    let floor = s.floor.unwrap_or(((1.0 - p) / (p * (n as f64 / 2.0).ceil())).min(1.0 / (2 * n) as f64));
    let most = 1.0 / s.evaporation;
    let first_tau = match s.variant {
        Variant::As | Variant::Ras => s.ants as f64,
        Variant::Mmas => most,
        Variant::Acs => 1.0 / n as f64,
    };

    let (mut random, mut tau) = (Random::new(seed), vec![vec![first_tau; n]; n]);
    let (mut best, mut round_best, mut found_at, mut restarted_at) = (Vec::new(), Vec::new(), 0, 0);
    (1..).map(move |now: u32| {
        let mut ants: Vec<_> = (0..s.ants).map(|_| plain_ant(instance, s, &mut tau, &mut random)).collect();
        ants.iter_mut().for_each(|ant| plain_search(instance, s.local_search, ant, &mut random));
        let mut ranked: Vec<_> = ants.iter().collect();
        ranked.sort_by_key(|ant| instance.cost(ant));
        if best.is_empty() || instance.cost(ranked[0]) < instance.cost(&best) {
            best = ranked[0].clone();
        }
        if round_best.is_empty() || instance.cost(ranked[0]) < instance.cost(&round_best) {
            (round_best, found_at) = (ranked[0].clone(), now);
        }

        let evaporated = |tau: f64| (tau * (1.0 - s.evaporation)).max(1e-30);
        if s.variant == Variant::Acs {
            (0..n).for_each(|i| update(instance, &mut tau, (i, best[i]), evaporated));
        } else {
            tau.iter_mut().flatten().for_each(|tau| *tau = evaporated(*tau));
        }
        let is_bare_tour = instance.is_tour() && s.local_search == LocalSearch::None;
        let depositors = match (s.variant, now - restarted_at) {
            (Variant::As, _) => ants.iter().map(|ant| (ant, 1.0)).chain([(&best, s.elite.into())]).collect(),
            (Variant::Ras, _) => {
                let by_rank = (1..s.ranks).zip(ranked).map(|(k, ant)| (ant, f64::from(s.ranks - k)));
                by_rank.chain([(&best, s.ranks.into())]).collect()
            }
            (Variant::Acs, _) => vec![(&best, s.evaporation)],
            (_, age) if is_bare_tour => vec![(if age % 25 == 0 { &round_best } else { ranked[0] }, 1.0)],
            (_, 1 | 3 | 5 | 7 | 9 | 11 | 13 | 15 | 17 | 19) => vec![(ranked[0], 1.0)],
            _ => vec![(&round_best, 1.0)],
        };
        for (solution, times) in depositors {
            let (own, least) = (instance.cost(solution), instance.cost(&best));
            let share = if least > 0 { least as f64 / own as f64 } else { 1.0 / (own + 1 - least) as f64 };
            (0..n).for_each(|i| update(instance, &mut tau, (i, solution[i]), |tau| tau + times * share));
        }
        let mut restart = false;
        if s.variant == Variant::Mmas {
            tau.iter_mut().flatten().for_each(|tau| *tau = tau.max(most * floor).min(most));
            let strong = |i: usize| {
                let row =
                    || (0..n).filter(move |&j| j != i || !instance.is_tour() || n == 1).map(|j| tau[i][j]);
                let (low, high) = (row().fold(f64::MAX, f64::min), row().fold(0.0, f64::max));
                row().filter(|&tau| tau >= low + 0.05 * (high - low)).count()
            };
            let branching = (0..n).map(strong).sum::<usize>() as f64 / n as f64;
            let converged = if has_mirror(instance) { 2.2 } else { 1.1 };
            restart = s.patience > 0 && now - found_at >= s.patience && branching < converged;
        }
        if restart {
            (tau, round_best, restarted_at) = (vec![vec![most; n]; n], Vec::new(), now);
        }
        (ants.iter().map(|ant| instance.cost(ant)).collect(), tau.clone(), restart)
    })
}

prop_compose! {
    fn settings()(
        variant in select(&[Variant::As, Variant::Mmas, Variant::Ras, Variant::Acs]),
        ants in 1..5usize,
        evaporation in select(&[0.01, 0.2, 0.5, 1.0]),
        (alpha, beta) in (select(&[0.0, 1.0, 1.0, 2.5, 10.0]), select(&[0.0, 0.0, 1.0, 10.0])),
        (elite, patience) in (0..3u32, 0..6u32),
        floor in select(&[None, Some(0.0), Some(0.1), Some(1.0)]),
        local_search in local_searches(),
        (ranks, q0, xi) in (1..8u32, select(&[0.0, 0.5, 0.9, 1.0]), select(&[0.0, 0.1, 1.0])),
        candidates in select(&[0, 1, 2, 4, 20]).prop_map(Some),
    ) -> AntSystemSettings {
        AntSystemSettings { variant, ants, evaporation, alpha, beta, elite, floor, patience, local_search, ranks, q0, xi, candidates }
    }
}

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn the_colonies_follow_the_method(instance in prop_oneof![instances(1..8usize), tours(1..10usize)], settings in settings(), seed: u64) {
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
fn two_ways(settings: &str) -> AntSystem {
    let instance = Instance::new(vec![0, 1, 0, 0], vec![0, 1, 2, 0]).unwrap();
    colony_on(&instance, &format!("{settings} local-search=none"))
}

#[test]
fn an_iteration_of_ant_system_by_hand() {
    let mut colony = two_ways("as ants=4 evaporation=0.25 elite=2");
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
    let mut colony = two_ways("mmas ants=20 evaporation=0.5 floor=0.2 patience=3");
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
fn an_iteration_of_ranks_by_hand() {
    let mut colony = two_ways("ras ants=4 evaporation=0.25 ranks=4");
    colony.step();
    assert_eq!(colony.ants().filter(|&(_, cost)| cost == 1).count(), 2);
    // 4 × 0.75 is left. Ranks 1 and 2 add 3 and 2 to the short way, and the best so far 4.
    // Rank 3 adds 1 × ½ to the long way, and the last ant nothing.
    assert_close(colony.trail(0), [3.0 + 3.0 + 2.0 + 4.0, 3.0 + 0.5]);
}

#[test]
fn a_switch_keeps_the_pheromone_except_to_or_from_ant_colony_system() {
    let mut colony =
        AntSystem::new(&Instance::built_in("towns").unwrap(), AntSystemSettings::for_tours(Variant::As), 1);
    for (variant, fresh) in
        [(Variant::Ras, None), (Variant::Mmas, None), (Variant::Acs, Some(0.2)), (Variant::Ras, Some(25.0))]
    {
        colony.step();
        let (trail, best) = (colony.trail(0).to_vec(), colony.best().unwrap().to_vec());
        colony.set_settings(AntSystemSettings::for_tours(variant));
        assert_eq!(
            (colony.trail(0), colony.best()),
            (&fresh.map_or(trail, |tau| vec![tau; 5])[..], Some(&best[..]))
        );
    }
}

#[test]
fn a_million_iterations_at_the_extremes_keep_every_number_finite() {
    for settings in ["as ants=1 evaporation=0 alpha=10 elite=100", "as ants=1 evaporation=1 alpha=10 beta=10"]
    {
        let mut colony = two_ways(settings);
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
    let problems = [Problem::Assignment, Problem::SymmetricTour, Problem::AsymmetricTour];
    for (algorithm, problem) in ALGORITHMS.into_iter().cartesian_product(problems) {
        for parameter in algorithm.parameters_on(problem) {
            let ends = parameter.numbers.iter().flat_map(|numbers| [numbers.least, numbers.most]);
            for value in ends.map(Value::Number).chain(parameter.words.iter().copied()) {
                let config = config_on(problem, &format!("{} {}={value}", algorithm.name, parameter.name));
                assert_eq!(config.value(&parameter), value);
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
