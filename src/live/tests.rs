use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use proptest::prelude::*;

use super::*;
use crate::problem::testing::{seeded, tours};
use crate::problem::{Instance, Problem};
use crate::search::tests::{config, config_on};
use crate::search::{
    ALGORITHMS, Config, Fant, Handover, Interrupt, LocalSearch, Milestone, Settings, Value, Way,
};

fn session(name: &str, seed: u64) -> Session {
    let instance = Instance::built_in(name).unwrap();
    Session::new(instance.clone(), seed, config_on(instance.problem(), "fant"))
}

fn look(session: &Session) -> Snapshot {
    session.snapshot(Playback::PAUSED)
}

/// What a side shows, without what it knows of its future.
fn shown(side: &Side) -> impl PartialEq + std::fmt::Debug + use<> {
    let moment = (side.pheromone.clone(), side.scene.clone(), side.gauges, side.commentary.clone());
    (side.config.to_string(), moment, side.journal.clone(), side.whole_run.clone())
}

#[derive(Clone, Copy, Debug)]
enum Act {
    Go(Move),
    Adjust(Adjustment),
    AwaitReset,
    /// Starts a move, does some of it, and gives up.
    Abandon(u64, u64),
}

fn acts() -> impl Strategy<Value = Vec<Act>> {
    use Move::*;
    let moves = vec![
        NextIteration,
        PreviousIteration,
        Next(Milestone::Decision),
        Previous(Milestone::Decision),
        Next(Milestone::Ant),
        Next(Milestone::Phase),
        Previous(Milestone::Phase),
        PreviousReset,
        Latest,
    ];
    let mut adjustments = vec![
        Adjustment::SwitchAlgorithm,
        Adjustment::Nudge(Which::ByArrows, Way::Up),
        Adjustment::Nudge(Which::ByArrows, Way::Down),
        Adjustment::Nudge(Which::Listed(1), Way::Down),
        Adjustment::UseDefault(Which::ByArrows),
        Adjustment::Set("beta", Value::Number(3.0)),
        Adjustment::Set("candidates", Value::Number(2.0)),
        Adjustment::Set("local-search", Value::LocalSearch(LocalSearch::ThreeOpt)),
    ];
    adjustments.extend(ALGORITHMS.map(Adjustment::SetAlgorithm));
    // Checkpoints fall on multiples of 128, and history changes level at 2048 and 4096.
    let place = || prop_oneof![0..5000u64, 126..131u64, 2046..2051u64, 4094..4099u64, 0..3u64];
    let act = prop_oneof![
        4 => prop::sample::select(moves).prop_map(Act::Go),
        3 => place().prop_map(|iteration| Act::Go(To(iteration))),
        3 => prop::sample::select(adjustments).prop_map(Act::Adjust),
        1 => Just(Act::AwaitReset),
        1 => (place(), 0..200u64).prop_map(|(target, work)| Act::Abandon(target, work)),
    ];
    prop::collection::vec(act, 1..25)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_mix_of_steps_rewinds_and_changes_equals_a_straight_run(
        instance in prop_oneof![Just(Instance::built_in("campus").unwrap()), tours(7..10usize)],
        acts in acts(),
        seed: u64,
        compare: bool,
    ) {
        let first = config_on(instance.problem(), "fant ants=4");
        let mut wandering = Session::new(instance.clone(), seed, first.clone());
        if compare {
            wandering.toggle_compare();
        }
        // The test's own record of the changes that still stand.
        let mut changes: Vec<(u64, Config)> = Vec::new();
        for act in acts {
            match act {
                Act::Go(movement) => wandering.go(movement),
                Act::AwaitReset => {
                    // Ant System may never have another.
                    wandering.begin(Move::NextReset);
                    wandering.work(300);
                    wandering.cancel();
                }
                Act::Abandon(target, work) => {
                    wandering.begin(Move::To(target));
                    wandering.work(work);
                    wandering.cancel();
                    wandering.work(u64::MAX);
                }
                Act::Adjust(adjustment) => {
                    wandering.go(Move::To(look(&wandering).iteration()));
                    let before = wandering.config().clone();
                    wandering.adjust(adjustment);
                    let (now, after) = (wandering.completed(), wandering.config().clone());
                    if after != before {
                        changes.retain(|&(at, _)| at < now);
                        changes.push((now, after));
                    }
                }
            }
        }
        wandering.go(Move::NextIteration);
        let end = wandering.completed();

        let mut straight = track::Track::new(&instance, seed, Schedule::new(first.clone()));
        let (mut bare, mut family) = (first.start(&instance, Handover::fresh(seed)), ALGORITHMS[0].family);
        for now in 0..=end {
            if let Some((_, config)) = changes.iter().find(|&&(at, _)| at == now) {
                straight.change(config.clone());
                if now == 0 {
                    bare = config.start(&instance, Handover::fresh(seed));
                } else if config.algorithm.family != family {
                    bare = config.start(&instance, bare.hand_over());
                } else {
                    bare.configure(config.method());
                }
                family = config.algorithm.family;
            }
            if now < end {
                straight.step();
                bare.step();
            }
        }
        let seen = look(&wandering);
        prop_assert_eq!(shown(seen.side()), shown(&straight.side(&seen.recipe, None)));
        prop_assert_eq!(&seen.side().pheromone.cells, &bare.moment(&instance).pheromone.cells);

        let text = Recording::of(&seen).to_text().unwrap();
        let replayed = Recording::from_text(&text).unwrap().replay(&Interrupt::default(), |_, _, _| {}).unwrap();
        let sides = |snapshot: &Snapshot| snapshot.sides.iter().map(shown).collect::<Vec<_>>();
        prop_assert_eq!(sides(&look(&replayed)), sides(&seen));
    }
}

#[test]
fn decisions_are_retraced_exactly_backwards() {
    let on_tours =
        ["pfant", "ras ants=2", "acs ants=2 local-search=3-opt"].map(|algorithm| ("towns", algorithm));
    let on_assignments = ["fant", "pfant local-search=taboo", "as ants=2", "mmas ants=2", "acs ants=2"];
    for (name, algorithm) in
        on_assignments.map(|algorithm| ("hospital", algorithm)).into_iter().chain(on_tours)
    {
        let instance = Instance::built_in(name).unwrap();
        let mut session = Session::new(instance.clone(), 5, config_on(instance.problem(), algorithm));
        let mut visited = Vec::new();
        while session.completed() < 3 {
            visited.push((look(&session).inside, shown(look(&session).side())));
            session.go(Move::Next(Milestone::Decision));
        }
        for expected in visited.into_iter().rev() {
            session.go(Move::Previous(Milestone::Decision));
            assert_eq!((look(&session).inside, shown(look(&session).side())), expected);
        }
    }
}

/// The step, and the start of the sentence, at each stop in the first iteration.
fn stops(settings: &str, stop: Milestone) -> Vec<String> {
    let mut session = Session::new(Instance::built_in("hospital").unwrap(), 5, config(settings));
    let mut stops = Vec::new();
    while session.completed() == 0 {
        session.go(Move::Next(stop));
        let moment = look(&session).side().commentary.clone();
        stops.push(format!("{} {}", moment.steps.len(), moment.sentence));
    }
    stops
}

fn assert_stops(found: Vec<String>, expected: &[&str]) {
    let is_it = |(stop, pattern): (&String, &&str)| {
        pattern.split('*').all(|part| stop.contains(part)) && stop[..1] == pattern[..1]
    };
    assert!(found.len() == expected.len() && found.iter().zip(expected).all(is_it), "{found:#?}");
}

#[test]
fn fants_phases_end_after_construction_local_search_a_reset_and_reinforcement() {
    assert_stops(
        stops("fant", Milestone::Phase),
        &["1 *the only one still free", "3 local search is done", "4 improvement reset", "5 each placement"],
    );
}

#[test]
fn a_colony_stops_after_each_step_or_each_ant() {
    let phases = [
        "1 ant 5:",
        "2 the best ant is",
        "3 evaporation",
        "4 only the best ant",
        "5 the limits",
        "5 no restart",
    ];
    assert_stops(stops("mmas", Milestone::Phase), &phases);
    let ants = [
        "1 ant 1:",
        "1 ant 2:",
        "2 ant 1: local search is done",
        "2 ant 2: local",
        "2 the best ant",
        "3 evaporation",
        "4 ant 1 adds",
        "4 each ant",
    ];
    assert_stops(stops("as ants=2", Milestone::Ant), &ants);
}

#[test]
fn a_switch_keeps_the_best_so_far_and_within_a_family_the_pheromone() {
    let mut session = Session::new(Instance::built_in("tai12a").unwrap(), 1, config("as"));
    session.go(Move::To(20));
    let pictured = |side: &Side| (side.pheromone.clone(), side.scene.clone());
    let before = pictured(look(&session).side());
    session.adjust(Adjustment::SwitchAlgorithm);
    assert_eq!(pictured(look(&session).side()), before);
    for (algorithm, tau) in [(ALGORITHMS[0], 1.0), (ALGORITHMS[3], 5.0)] {
        let best = look(&session).side().scene.best.clone();
        session.adjust(Adjustment::SetAlgorithm(algorithm));
        let (pheromone, scene) = pictured(look(&session).side());
        assert_eq!((pheromone.extremes(), scene.best), ((tau, tau), best));
        session.go(Move::NextIteration);
    }
}

#[test]
fn resets_are_visited_in_order_both_ways() {
    let mut session = session("tai12a", 1);
    let mut colony = Fant::new(session.instance(), Settings::default(), 1);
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

    session.adjust(Adjustment::Set("R", Value::Number(20.0)));
    session.adjust(Adjustment::Nudge(Which::ByArrows, Way::Up));
    let snapshot = look(&session);
    let steps = &snapshot.side().ghost.as_ref().unwrap().steps;
    assert_eq!((snapshot.latest(), steps[0].0, steps[steps.len() - 1]), (10, 10, (600, old_best)));
    assert_eq!(
        snapshot.side().ghost.as_ref().unwrap().cost_at(10),
        snapshot.side().journal.tally.last.best_cost
    );
    assert_eq!(
        (snapshot.side().config.to_string(), snapshot.side().journal.changes),
        ("FANT R=21".into(), 1)
    );
}

#[test]
fn merged_history_keeps_every_extreme_and_every_reset() {
    let mut session = session("bakery", 2);
    let mut colony = Fant::new(session.instance(), Settings::default(), 2);
    let iterations: Vec<_> = (0..20_003).map(|_| colony.step()).collect();
    session.go(Move::To(20_003));
    let series = look(&session).side().whole_run.clone();
    assert_eq!((series.width, series.buckets.len()), (16, 1251));
    for (bucket, covered) in series.buckets.iter().zip(iterations.chunks(16)) {
        let costs = || covered.iter().map(|iteration| iteration.current_cost);
        assert_eq!(bucket.current_cost, (costs().min().unwrap(), costs().max().unwrap()));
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
    both.adjust(Adjustment::Nudge(Which::ByArrows, Way::Up));
    both.toggle_compare();
    both.work(u64::MAX);
    let mut alone = Session::new(both.instance().clone(), 9, config("pfant"));
    alone.go(Move::To(300));
    assert_eq!(shown(&look(&both).sides[1]), shown(look(&alone).side()));
}

/// Seventy ants on tai100a count as slow, so an interrupt is asked. This one fires at the chosen check.
fn slow_player(checks_left: &Arc<AtomicI64>) -> Player {
    let mut session = Session::new(Instance::built_in("tai100a").unwrap(), 1, config("fant"));
    session.compare_with(config("mmas ants=70 local-search=two-scan"));
    session.focus_other_side();
    let (mut player, checks_left) = (Player::new(session, Playback::PAUSED), checks_left.clone());
    player.set_interrupt(Interrupt::when(move || checks_left.fetch_sub(1, Ordering::Relaxed) == 1));
    player
}

#[test]
fn an_iteration_that_is_cut_short_leaves_no_trace() {
    let sides = |player: &Player| player.snapshot().sides.iter().map(shown).collect::<Vec<_>>();
    let mut undisturbed = slow_player(&Arc::default());
    undisturbed.handle(Command::Move(Move::NextIteration));
    let after_one = sides(&undisturbed);
    undisturbed.handle(Command::Move(Move::NextIteration));

    for movement in [Move::NextIteration, Move::Next(Milestone::Phase), Move::To(5), Move::NextReset] {
        let checks_left = Arc::default();
        let mut player = slow_player(&checks_left);
        player.handle(Command::Move(Move::NextIteration));
        checks_left.store(100, Ordering::Relaxed);
        player.handle(Command::Move(movement));
        player.work(3);
        player.handle(Command::TogglePause);
        assert!(player.playback().paused && !player.is_busy(), "{movement:?}");
        assert_eq!(sides(&player), after_one, "{movement:?}");
        player.handle(Command::Move(Move::NextIteration));
        assert_eq!(sides(&player), sides(&undisturbed), "{movement:?}");
    }
}

#[test]
fn a_rival_starts_without_what_the_arrow_keys_changed() {
    for algorithm in ALGORITHMS {
        let start = Config::new(algorithm, Problem::Assignment);
        let mut session = Session::new(Instance::built_in("bakery").unwrap(), 1, start.clone());
        session.adjust(Adjustment::Nudge(Which::ByArrows, Way::Up));
        session.toggle_compare();
        session.focus_other_side();
        assert_eq!(*session.config(), start.switched_to(algorithm.partner));
    }
}
