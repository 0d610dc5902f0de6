//! Each pheromone rule, on an instance small enough to follow by hand.

use crate::problem::Instance;
use crate::search::*;

/// Two facilities. `[0, 1]` costs 1 and `[1, 0]` costs 2, so local search always ends on `[0, 1]`.
fn on_two_ways(settings: Settings) -> Fant {
    Fant::new(&Instance::new(vec![0, 1, 0, 0], vec![0, 1, 2, 0]).unwrap(), settings, 1)
}

#[test]
fn the_first_solution_is_an_improvement_and_gains_r_plus_big_r() {
    let mut fant = on_two_ways(Settings::default());
    assert_eq!((fant.trail(0), fant.best()), (&[1, 1][..], None));
    let first = fant.step();
    assert!(first.improved && !first.stagnated);
    assert_eq!((fant.trail(0), fant.trail(1)), (&[1 + 1 + 6, 1][..], &[1, 1 + 1 + 6][..]));
}

#[test]
fn rebuilding_the_best_raises_r_and_resets_to_it() {
    let mut fant = on_two_ways(Settings::default());
    fant.step();
    let rebuilt = (0..100).map(|_| fant.step()).find(|iteration| iteration.built_cost == 1).unwrap();
    assert!(rebuilt.stagnated && !rebuilt.improved);
    assert_eq!((rebuilt.r, fant.trail(0)), (2, &[2 + 2 + 6, 2][..]));
}

#[test]
fn reaching_the_best_only_by_local_search_is_no_stagnation() {
    let mut fant = on_two_ways(Settings::default());
    fant.step();
    loop {
        let (before, r) = (fant.trail(0).to_vec(), fant.gauges().unwrap().r().unwrap());
        let iteration = fant.step();
        if iteration.built_cost == 2 {
            assert_eq!((iteration.current_cost, iteration.stagnated), (1, false));
            assert_eq!(fant.trail(0), [before[0] + r + 6, before[1]]);
            break;
        }
    }
}

#[test]
fn pfant_restarts_r_at_two_and_one_in_turn() {
    let settings = Settings { algorithm: Algorithm::Pfant, ..Settings::default() };
    let mut fant = Fant::new(&Instance::built_in("tai40a").unwrap(), settings, 1);
    let restarts: Vec<_> = (0..500).map(|_| fant.step()).filter(|it| it.improved).map(|it| it.r).collect();
    assert_eq!(restarts[..4], [2, 1, 2, 1]);
}

#[test]
fn screening_as_printed_repeats_one_solution_for_ever() {
    let settings =
        Settings { algorithm: Algorithm::Pfant, screening: Screening::Literal, ..Settings::default() };
    let mut fant = Fant::new(&Instance::built_in("tai20a").unwrap(), settings, 1);
    assert!((0..200).map(|_| fant.step()).skip(10).all(|it| it.stagnated && !it.improved));
}

#[test]
fn a_switch_of_algorithm_keeps_what_was_learned() {
    let mut fant = Fant::new(&Instance::built_in("tai12a").unwrap(), Settings::default(), 1);
    (0..200).for_each(|_| _ = fant.step());
    let learned = |fant: &Fant| {
        let trails: Vec<_> = (0..12).map(|facility| fant.trail(facility).to_vec()).collect();
        (trails, fant.gauges(), fant.hand_over())
    };
    let before = learned(&fant);
    fant.set_settings(Settings { algorithm: Algorithm::Pfant, ..Settings::default() });
    assert_eq!(learned(&fant), before);
    let mut decisions = Vec::new();
    fant.step_observed(|decision| decisions.push(decision));
    assert!(matches!(decisions[0], Decision::Screened(..)));
}
