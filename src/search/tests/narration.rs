//! What is told of an iteration is what the solver did.

use proptest::prelude::*;

use super::config;
use crate::problem::testing::{instances, seeded};
use crate::search::*;

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_moment_is_true_and_leads_to_the_solvers_own_state(
        instance in instances(1..7usize),
        algorithm in prop::sample::select(&["fant", "pfant", "as ants=3 elite=1 beta=1", "mmas ants=2 patience=2 evaporation=0.6"][..]),
        search in prop::sample::select(&["two-scan", "descent", "taboo", "none"][..]),
        (seed, start) in (any::<u64>(), 0..30),
    ) {
        let config = config(&format!("{algorithm} local-search={search}"));
        let mut solver = config.start(&instance, Handover::fresh(seed));
        (0..start).for_each(|_| _ = solver.step());
        let narration = solver.checkpoint().restore(&instance).narrate(&instance);
        let moments: Vec<_> = (0..narration.milestones().len()).map(|index| narration.moment(index)).collect();
        for Moment { pheromone, scene, commentary: Commentary { sentence, evidence, .. }, .. } in &moments {
            for found in scene.ants.iter().filter_map(AntScene::solution).chain(scene.best.clone()) {
                prop_assert_eq!(found.cost, instance.cost(&found.columns));
            }
            if let Evidence::Draw(lottery) = evidence {
                let weights = (0..lottery.chosen).filter(|&at| lottery.free[at]).map(|at| pheromone.weight(lottery.row, at));
                let (from, own) = (weights.sum::<f64>(), pheromone.weight(lottery.row, lottery.chosen));
                prop_assert!(lottery.free[lottery.chosen] && (from..=from + own).contains(&lottery.ticket));
            }
            prop_assert!(sentence.ends_with('.') && !sentence.contains("NaN"), "{}", sentence);
        }

        // Only the last deposit, or a restart, lies between the last moment inside and the real state.
        let report = solver.step();
        let (mut inside, after) = (moments[moments.len() - 1].clone(), solver.moment(&instance));
        let still_to_come = if matches!(config.method(), Method::Fant(_)) { 2 } else { 1 };
        for (solution, amount) in after.scene.deposits.iter().rev().take(still_to_come) {
            solution.iter().enumerate().for_each(|(i, at)| inside.pheromone.cells[i * instance.size() + at] += amount);
        }
        if let (true, PheromoneScale::Limits { most, .. }) = (report.stagnated, after.pheromone.scale) {
            inside.pheromone.cells.fill(most);
        }
        prop_assert_eq!(inside.pheromone.cells, after.pheromone.cells);
        prop_assert_eq!((inside.scene.ants, inside.scene.best), (after.scene.ants, after.scene.best));
    }
}
