use proptest::prelude::*;

use super::*;
use crate::qap::Instance;
use crate::qap::testing::seeded;
use crate::search::{Algorithm, Colony, Decision, Reinforcement, Settings};

fn session(name: &str, seed: u64) -> Session {
    Session::new(Instance::built_in(name).unwrap(), seed, Settings::default())
}

fn look(session: &Session) -> Snapshot {
    session.snapshot(Playback::PAUSED)
}

/// What a side shows, without what it knows of its future.
fn shown(side: &Side) -> impl PartialEq + std::fmt::Debug + use<> {
    (side.settings, side.scene.clone(), side.journal.clone(), side.whole_run.clone())
}

#[derive(Clone, Copy, Debug)]
enum Act {
    Go(Move),
    Adjust(Adjustment),
    /// Starts a move, does some of it, and gives up.
    Abandon(u64, u64),
}

fn acts() -> impl Strategy<Value = Vec<Act>> {
    use Move::*;
    let moves = vec![
        NextIteration,
        PreviousIteration,
        NextDecision,
        PreviousDecision,
        NextPhase,
        PreviousPhase,
        NextReset,
        PreviousReset,
        Latest,
    ];
    let adjustments =
        vec![Adjustment::SwitchAlgorithm, Adjustment::RaiseR, Adjustment::LowerR, Adjustment::SetR(None)];
    // Checkpoints fall on multiples of 128, and history changes level at 2048 and 4096.
    let place = || prop_oneof![0..5000u64, 126..131u64, 2046..2051u64, 4094..4099u64, 0..3u64];
    let act = prop_oneof![
        4 => prop::sample::select(moves).prop_map(Act::Go),
        3 => place().prop_map(|iteration| Act::Go(To(iteration))),
        3 => prop::sample::select(adjustments).prop_map(Act::Adjust),
        1 => (place(), 0..200u64).prop_map(|(target, work)| Act::Abandon(target, work)),
    ];
    prop::collection::vec(act, 1..25)
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn any_mix_of_steps_rewinds_and_changes_equals_a_straight_run(acts in acts(), seed: u64, compare: bool) {
        let mut wandering = session("campus", seed);
        if compare {
            wandering.toggle_compare();
        }
        // The test's own record of the changes that still stand.
        let mut changes: Vec<(u64, Settings)> = Vec::new();
        for act in acts {
            match act {
                Act::Go(movement) => wandering.go(movement),
                Act::Abandon(target, work) => {
                    wandering.begin(Move::To(target));
                    wandering.work(work);
                    wandering.cancel();
                    wandering.work(u64::MAX);
                }
                Act::Adjust(adjustment) => {
                    wandering.go(Move::To(look(&wandering).iteration()));
                    let before = look(&wandering).side().settings;
                    wandering.adjust(adjustment);
                    let (now, after) = (wandering.completed(), look(&wandering).side().settings);
                    if after != before {
                        changes.retain(|&(at, _)| at < now);
                        changes.push((now, after));
                    }
                }
            }
        }
        wandering.go(Move::NextIteration);
        let end = wandering.completed();

        let mut straight = session("campus", seed);
        let mut bare = Colony::new(straight.instance(), Settings::default(), seed);
        for now in 0..=end {
            if let Some(&(_, settings)) = changes.iter().find(|&&(at, _)| at == now) {
                straight.adjust(Adjustment::SetAlgorithm(settings.algorithm));
                straight.adjust(Adjustment::SetR(settings.reinforcement));
                bare.set_settings(settings);
            }
            if now < end {
                straight.advance();
                bare.step();
            }
        }
        let seen = look(&wandering);
        prop_assert_eq!(shown(seen.side()), shown(look(&straight).side()));
        prop_assert_eq!(&seen.side().scene, &Scene::of(&bare));

        let text = Recording::of(&seen).to_text().unwrap();
        let replayed = Recording::from_text(&text).unwrap().replay(|_, _, _| anyhow::Ok(())).unwrap();
        let sides = |snapshot: &Snapshot| snapshot.sides.iter().map(shown).collect::<Vec<_>>();
        prop_assert_eq!(sides(&look(&replayed)), sides(&seen));
    }

    #[test]
    fn the_narrated_scene_is_the_colonys_own(seed: u64, start in 0..40u64, pfant: bool) {
        let mut session = session("bakery", seed);
        session.adjust(Adjustment::SetAlgorithm(if pfant { Algorithm::Pfant } else { Algorithm::Fant }));
        session.go(Move::To(start));
        let mut last_inside = None;
        while session.completed() == start {
            let scene = look(&session).side().scene.clone();
            if let Some(solution) = scene.ant.iter().copied().collect::<Option<Vec<_>>>() {
                prop_assert_eq!(scene.cost, Some(session.instance().cost(&solution)));
            }
            last_inside = Some(scene);
            session.go(Move::NextDecision);
        }
        // Only the reinforcement lies between the last decision inside and the real next state.
        let (mut scene, after) = (last_inside.unwrap(), look(&session).side().clone());
        scene.pheromone.deposit(&scene.ant.iter().flatten().copied().collect::<Vec<_>>(), scene.r);
        scene.pheromone.deposit(&scene.best, after.best_deposit());
        prop_assert_eq!(Scene { taken: after.scene.taken.clone(), ..scene }, after.scene);
    }
}

#[test]
fn decisions_are_retraced_exactly_backwards() {
    let mut session = session("hospital", 5);
    let mut visited = Vec::new();
    while session.completed() < 3 {
        visited.push((look(&session).inside, shown(look(&session).side())));
        session.go(Move::NextDecision);
    }
    for expected in visited.into_iter().rev() {
        session.go(Move::PreviousDecision);
        assert_eq!((look(&session).inside, shown(look(&session).side())), expected);
    }
}

#[test]
fn phases_end_after_construction_local_search_a_reset_and_reinforcement() {
    let mut session = session("hospital", 5);
    let stops: Vec<_> = (0..4)
        .map(|_| {
            session.go(Move::NextPhase);
            look(&session).inside.map(|inside| (inside.decision(), inside.so_far().len()))
        })
        .collect();
    assert!(matches!(
        stops[..],
        [
            Some((Decision::Placed(_), 12)),
            Some((Decision::Searched { .. }, _)),
            Some((Decision::ImprovementTest { reset_to: Some(1) }, _)),
            None
        ]
    ));
}

#[test]
fn resets_are_visited_in_order_both_ways() {
    let mut session = session("tai12a", 1);
    let mut colony = Colony::new(session.instance(), Settings::default(), 1);
    let resets = std::iter::repeat_with(|| colony.step()).filter(|it| it.improved || it.stagnated);
    let resets: Vec<_> = resets.map(|iteration| iteration.number).take(12).collect();
    for &reset in &resets {
        session.go(Move::NextReset);
        assert_eq!(session.completed(), reset);
    }
    for &reset in resets.iter().rev().skip(1).chain(&[0]) {
        session.go(Move::PreviousReset);
        assert_eq!(session.completed(), reset);
    }
}

#[test]
fn a_change_in_the_past_leaves_the_old_curve_as_a_ghost() {
    let mut session = session("tai20a", 1);
    session.go(Move::To(600));
    let old_best = look(&session).side().journal.tally.last.best_cost;
    session.go(Move::To(10));
    assert_eq!((look(&session).latest(), look(&session).side().ghost.clone()), (600, None));

    session.adjust(Adjustment::SetR(Some(Reinforcement::Fixed(20))));
    session.adjust(Adjustment::RaiseR);
    let snapshot = look(&session);
    let steps = &snapshot.side().ghost.as_ref().unwrap().steps;
    assert_eq!((snapshot.latest(), steps[0].0, steps[steps.len() - 1]), (10, 10, (600, old_best)));
    assert_eq!(
        snapshot.side().ghost.as_ref().unwrap().cost_at(10),
        snapshot.side().journal.tally.last.best_cost
    );
    assert_eq!((snapshot.side().best_deposit(), snapshot.side().journal.changes), (21, 1));
}

#[test]
fn merged_history_keeps_every_extreme_and_every_reset() {
    let mut session = session("bakery", 2);
    let mut colony = Colony::new(session.instance(), Settings::default(), 2);
    let iterations: Vec<_> = (0..20_003).map(|_| colony.step()).collect();
    session.go(Move::To(20_003));
    let series = look(&session).side().whole_run.clone();
    assert_eq!((series.width, series.buckets.len()), (16, 1251));
    for (bucket, covered) in series.buckets.iter().zip(iterations.chunks(16)) {
        let costs = || covered.iter().map(|iteration| iteration.current_cost);
        assert_eq!(bucket.current, (costs().min().unwrap(), costs().max().unwrap()));
        assert_eq!(
            bucket.stagnations as usize,
            covered.iter().filter(|iteration| iteration.stagnated).count()
        );
    }
}

#[test]
fn a_rival_joins_as_if_it_had_run_from_the_start() {
    let mut both = session("tai12a", 9);
    both.go(Move::To(300));
    both.adjust(Adjustment::RaiseR);
    both.toggle_compare();
    both.work(u64::MAX);
    let pfant = Settings { algorithm: Algorithm::Pfant, ..Settings::default() };
    let mut alone = Session::new(both.instance().clone(), 9, pfant);
    alone.go(Move::To(300));
    assert_eq!(shown(&look(&both).sides[1]), shown(look(&alone).side()));
}

#[test]
fn a_long_move_shows_progress_and_can_be_cancelled() {
    let solver = SolverThread::spawn(session("tai20a", 1), Playback::PAUSED).unwrap();
    solver.send(Command::Move(Move::To(u64::MAX)));
    let under_way = solver.snapshots().iter().find(|snapshot| snapshot.goal.is_some()).unwrap();
    solver.send(Command::Cancel);
    let stopped = solver.snapshots().iter().find(|snapshot| snapshot.goal.is_none()).unwrap();
    assert!(stopped.playback.paused && stopped.completed() >= under_way.completed());
}
