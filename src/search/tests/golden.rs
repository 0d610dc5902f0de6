//! Runs that must never change: users' recordings and lessons replay them.

use crate::problem::{Cost, Instance};
use crate::search::*;

/// On tai25a with seed 7: the last cost, the best cost, the stagnation resets and the swaps evaluated.
fn run(method: Method, iterations: u64) -> (Cost, Cost, u64, u64) {
    run_on(&Instance::built_in("tai25a").unwrap(), method, iterations)
}

fn run_on(instance: &Instance, method: Method, iterations: u64) -> (Cost, Cost, u64, u64) {
    let (mut solver, mut tally) = (method.solver(instance, 7), Tally::default());
    (0..iterations).for_each(|_| tally.add(solver.step()));
    (tally.last.current_cost, tally.last.best_cost, tally.stagnation_resets, tally.swaps_evaluated)
}

#[test]
fn seeded_runs_are_those_of_the_first_release() {
    let ants = |algorithm, local_search, screening| {
        Method::Fant(Settings { algorithm, local_search, screening, reinforcement: None }.rules())
    };
    let methods = [
        ants(Algorithm::Fant, LocalSearch::TwoScan, Screening::Escape),
        ants(Algorithm::Fant, LocalSearch::Descent, Screening::Escape),
        ants(Algorithm::Fant, LocalSearch::None, Screening::Escape),
        ants(Algorithm::Pfant, LocalSearch::TwoScan, Screening::Escape),
        ants(Algorithm::Pfant, LocalSearch::TwoScan, Screening::Literal),
        Method::Rts,
    ];
    let runs = methods.map(|method| run(method, 1500));
    let golden = [
        (1247732, 1190174, 6, 898200),
        (1222272, 1178914, 12, 1850400),
        (1379276, 1319966, 17, 0),
        (1247746, 1189244, 9, 907961),
        (1241646, 1241646, 1499, 479146),
        (1213768, 1177388, 0, 450000),
    ];
    assert_eq!(runs, golden);
}

#[test]
fn seeded_iterated_searches_are_as_released() {
    let local_search = LocalSearch::Descent;
    let runs = [Method::Ils { local_search }, Method::Hils { local_search }].map(|method| run(method, 1500));
    assert_eq!(runs, [(1195114, 1171526, 10, 1799700), (1202562, 1177600, 32, 1724100)]);
}

#[test]
fn seeded_colonies_and_taboo_searches_are_as_released() {
    let settings = [
        "as",
        "as alpha=1.5 beta=2.5 elite=3 local-search=none",
        "mmas",
        "mmas evaporation=0.07 alpha=2 local-search=two-scan",
        "mmas local-search=taboo",
        "fant local-search=taboo",
    ];
    let runs = settings.map(|settings| run(super::config(settings).method(), 300));
    let golden = [
        (1210854, 1188218, 0, 2010300),
        (1346186, 1346186, 0, 0),
        (1197342, 1180020, 3, 1902600),
        (1211908, 1185300, 3, 748200),
        (1183648, 1171526, 3, 45898200),
        (1197912, 1172754, 3, 9179100),
    ];
    assert_eq!(runs, golden);
}

#[test]
fn seeded_runs_on_tours_and_of_ras_and_acs_never_change() {
    let one_way = Instance::tour((0..900).map(|cell| cell * cell % 101).collect()).unwrap();
    let [assignment, europe, islands] =
        ["tai25a", "europe", "islands"].map(|name| Instance::built_in(name).unwrap());
    let settings = [
        (&assignment, "ras"),
        (&assignment, "acs beta=2 local-search=none"),
        (&europe, "fant"),
        (&europe, "pfant local-search=none"),
        (&europe, "as elite=5 candidates=0"),
        (&europe, "ras alpha=1.5 beta=2.5"),
        (&europe, "mmas patience=10 evaporation=0.3"),
        (&islands, "acs"),
        (&islands, "mmas ants=2 local-search=3-opt"),
        (&one_way, "pfant"),
        (&one_way, "acs candidates=5"),
    ];
    let runs = settings.map(|(instance, settings)| {
        run_on(instance, super::config_on(instance.problem(), settings).method(), 300)
    });
    let golden = [
        (1209542, 1191340, 0, 1949400),
        (1280886, 1280886, 0, 0),
        (16435, 16224, 2, 77873),
        (23613, 20388, 0, 6420),
        (16672, 16463, 0, 0),
        (16419, 16419, 0, 0),
        (17109, 16275, 7, 0),
        (6931, 6931, 0, 0),
        (6539, 6503, 2, 4724359),
        (223, 175, 4, 24905),
        (187, 187, 0, 0),
    ];
    assert_eq!(runs, golden);
}
