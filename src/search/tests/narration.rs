//! What is told of an iteration is what the solver did.

use proptest::prelude::*;

use super::config_on;
use crate::problem::testing::{instances, seeded, tours};
use crate::search::*;

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_moment_is_true_and_leads_to_the_solvers_own_state(
        instance in prop_oneof![instances(1..7usize), tours(1..9usize)],
        algorithm in prop::sample::select(&["fant", "pfant", "as ants=3 elite=1 beta=1", "mmas ants=2 patience=2 evaporation=0.6", "ras ants=3 ranks=3", "acs ants=2 q0=0.5"][..]),
        search: prop::sample::Index,
        (seed, start) in (any::<u64>(), 0..30),
    ) {
        let (problem, shape) = (instance.problem(), instance.shape());
        let candidates = if problem.is_tour() { "candidates=3" } else { "" };
        let search = search.get(LOCAL_SEARCH.on(problem).words);
        let config = config_on(problem, &format!("{algorithm} {candidates} local-search={search}"));
        let mut solver = config.start(&instance, Handover::fresh(seed));
        (0..start).for_each(|_| _ = solver.step());
        let narration = solver.checkpoint().restore(&instance).narrate(&instance);
        let moments: Vec<_> = (0..narration.milestones().len()).map(|index| narration.moment(index)).collect();
        for Moment { pheromone, scene, commentary: Commentary { sentence, evidence, .. }, .. } in &moments {
            for found in scene.ants.iter().filter_map(AntScene::solution).chain(scene.best.clone()) {
                prop_assert_eq!(found.cost, instance.cost(&found.columns));
            }
            if let Evidence::Draw(lottery) = evidence {
                let weights: Vec<_> = lottery.offer.iter().map(|&column| pheromone.weight(lottery.row, column)).collect();
                let place = lottery.offer.iter().position(|&column| column == lottery.chosen).unwrap();
                let (from, own) = (weights[..place].iter().sum::<f64>(), weights[place]);
                match lottery.ticket {
                    Some(ticket) => prop_assert!((from..=from + own).contains(&ticket)),
                    None => prop_assert!(weights.iter().all(|&other| other <= own)),
                }
            }
            prop_assert!(sentence.ends_with('.') && !sentence.contains("NaN"), "{}", sentence);
        }

        // Only the last deposit, or a restart, lies between the last moment inside and the real state.
        let report = solver.step();
        let (mut inside, after) = (moments[moments.len() - 1].clone(), solver.moment(&instance));
        let still_to_come = if matches!(config.method(), Method::Fant(_)) { 2 } else { 1 };
        for (solution, amount) in after.scene.deposits.iter().rev().take(still_to_come) {
            shape.cells(solution).for_each(|(i, at)| inside.pheromone.cells[i * instance.size() + at] += amount);
        }
        if let (true, PheromoneScale::Limits { most, .. }) = (report.stagnated, after.pheromone.scale) {
            inside.pheromone.cells.iter_mut().filter(|tau| **tau > 0.0).for_each(|tau| *tau = most);
        }
        prop_assert_eq!(inside.pheromone.cells, after.pheromone.cells);
        prop_assert_eq!((inside.scene.ants, inside.scene.best), (after.scene.ants, after.scene.best));
    }
}
