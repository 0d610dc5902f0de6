//! Each pheromone rule, on an instance small enough to follow by hand.

use crate::problem::Instance;
use crate::search::*;

/// Two facilities. `[0, 1]` costs 1 and `[1, 0]` costs 2, so local search always ends on `[0, 1]`.
fn colony(settings: Settings) -> Fant {
    Fant::new(&Instance::new(vec![0, 1, 0, 0], vec![0, 1, 2, 0]).unwrap(), settings, 1)
}

#[test]
fn the_first_solution_is_an_improvement_and_gains_r_plus_big_r() {
    let mut colony = colony(Settings::default());
    assert_eq!((colony.trail(0), colony.best()), (&[1, 1][..], None));
    let first = colony.step();
    assert!(first.improved && !first.stagnated);
    assert_eq!((colony.trail(0), colony.trail(1)), (&[1 + 1 + 6, 1][..], &[1, 1 + 1 + 6][..]));
}

#[test]
fn rebuilding_the_best_raises_r_and_resets_to_it() {
    let mut colony = colony(Settings::default());
    colony.step();
    let rebuilt = (0..100).map(|_| colony.step()).find(|iteration| iteration.built_cost == 1).unwrap();
    assert!(rebuilt.stagnated && !rebuilt.improved);
    assert_eq!((rebuilt.r, colony.trail(0)), (2, &[2 + 2 + 6, 2][..]));
}

#[test]
fn reaching_the_best_only_by_local_search_is_no_stagnation() {
    let mut colony = colony(Settings::default());
    colony.step();
    loop {
        let (before, r) = (colony.trail(0).to_vec(), colony.gauges().unwrap().r().unwrap());
        let iteration = colony.step();
        if iteration.built_cost == 2 {
            assert_eq!((iteration.current_cost, iteration.stagnated), (1, false));
            assert_eq!(colony.trail(0), [before[0] + r + 6, before[1]]);
            break;
        }
    }
}

#[test]
fn pfant_restarts_r_at_two_and_one_in_turn() {
    let settings = Settings { algorithm: Algorithm::Pfant, ..Settings::default() };
    let mut colony = Fant::new(&Instance::built_in("tai40a").unwrap(), settings, 1);
    let restarts: Vec<_> = (0..500).map(|_| colony.step()).filter(|it| it.improved).map(|it| it.r).collect();
    assert_eq!(restarts[..4], [2, 1, 2, 1]);
}

#[test]
fn screening_as_printed_repeats_one_solution_for_ever() {
    let settings =
        Settings { algorithm: Algorithm::Pfant, screening: Screening::Literal, ..Settings::default() };
    let mut colony = Fant::new(&Instance::built_in("tai20a").unwrap(), settings, 1);
    assert!((0..200).map(|_| colony.step()).skip(10).all(|it| it.stagnated && !it.improved));
}

#[test]
fn a_switch_of_algorithm_keeps_what_was_learned() {
    let mut colony = Fant::new(&Instance::built_in("tai12a").unwrap(), Settings::default(), 1);
    (0..200).for_each(|_| _ = colony.step());
    let learned = |colony: &Fant| {
        let trails: Vec<_> = (0..12).map(|facility| colony.trail(facility).to_vec()).collect();
        (trails, colony.gauges(), colony.hand_over())
    };
    let before = learned(&colony);
    colony.set_settings(Settings { algorithm: Algorithm::Pfant, ..Settings::default() });
    assert_eq!(learned(&colony), before);
    let mut decisions = Vec::new();
    colony.step_observed(|decision| decisions.push(decision));
    assert!(matches!(decisions[0], Decision::Screened(..)));
}
