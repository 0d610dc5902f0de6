//! What keys and clicks do.

use ratatui::layout::Position;

use super::*;

#[test]
fn a_click_on_the_chart_goes_to_that_iteration() {
    let mut bench = Bench::named("tai12a", 1000);
    let (_, geometry) = bench.draw(80, 24);
    let area = geometry.timeline.unwrap().area;
    bench.click(Position::new(area.x + area.width / 2, area.y + 3));
    assert!((480..=520).contains(&bench.snapshot().completed()));
}

#[test]
fn a_click_on_the_heatmap_reads_out_that_cell() {
    let mut bench = Bench::named("hospital", 1);
    let (_, geometry) = bench.draw(80, 24);
    let location = bench.snapshot().side().scene.best.as_ref().unwrap().columns[2];
    bench.click(geometry.heatmap.unwrap().characters(2, location).as_position());
    let text = bench.text(80, 24);
    // τ is 1 + r + R, and the other eleven cells of the row hold 1.
    for wanted in ["facility Surgery", "τ        8", "chance   42%", "best, ant"] {
        assert!(text.contains(wanted), "{text}");
    }
}

#[test]
fn changes_are_marked_counted_and_listed_at_once() {
    let text = Bench::named("tai35a", 50).press("a↑").text(160, 45);
    assert!(text.contains("51 ◆ switched to PFANT, R 6 → 9") && text.contains("◆ 1 change"), "{text}");
    assert!(text.lines().any(|line| line.contains("ran FANT R 6──") && line.contains("─◆")), "{text}");
}

#[test]
fn a_change_in_the_past_draws_the_ghost() {
    let mut bench = Bench::named("tai20a", 400);
    bench.theme.0.glyphs = Glyphs::Ascii;
    let text = bench.press("g20\na").text(80, 24);
    assert!(text.contains("ghost") && text.contains("~~~~"), "{text}");
}

#[test]
fn only_a_change_in_the_past_is_called_a_new_future() {
    let mut bench = Bench::named("tai12a", 400);
    assert!(bench.press("g20\na").text(80, 24).contains("A new future from iteration 21"));
    assert!(bench.press("g300\na").text(80, 24).contains("From iteration 301: switched to FANT"));
}

#[test]
fn each_side_is_adjusted_on_its_own() {
    let snapshot = Bench::named("tai20a", 10).press("co↑").snapshot();
    let sides: Vec<_> = snapshot.sides.iter().map(|side| side.config.to_string()).collect();
    assert_eq!(sides, ["FANT", "PFANT R=7"]);
}

#[test]
fn another_instance_starts_afresh_with_the_same_settings() {
    let text = Bench::named("tai20a", 10).press("aij\n").text(80, 24);
    assert!(text.starts_with(" Overview  tai25a  n 25   PFANT   R 7  r 1  iter 0"), "{text}");
}

#[test]
fn a_screening_that_keeps_no_swap_says_that_the_ant_constructs_freely() {
    let text = Bench::named("hospital", 60).press("a\n").text(160, 45);
    assert!(text.contains("Screening kept no swap, so the ant goes on to construct freely"), "{text}");
}

#[test]
fn a_stagnation_reset_says_why_it_fired() {
    let text = Bench::named("tai20a", 38).press("\n\n").text(160, 45);
    assert!(
        text.contains("the ant rebuilt the best so far, all 20 placements. So r rises from 1 to 2"),
        "{text}"
    );
}

#[test]
fn a_restart_says_why_it_fired() {
    let mut bench = Bench::named("tai12a mmas patience=30", 0);
    while bench.snapshot().side().completed.stagnation_resets == 0 {
        bench.press("e");
    }
    let text = bench.press("3").text(200, 45);
    assert!(
        text.contains("Restart: the best so far is")
            && text.contains("(under 1.1). Every τ is τmax = 5 again."),
        "{text}"
    );
}

#[test]
fn the_ghost_shows_even_where_it_lies_under_the_best_cost() {
    // The optimum is found at once, with or without the change.
    let mut bench = Bench::named("bakery", 400);
    bench.theme.0.glyphs = Glyphs::Ascii;
    assert!(bench.press("g200\n↑g400\n").text(80, 24).contains("~#~#~#"));
}

#[test]
fn under_a_colony_the_arrows_change_rho_and_a_switches_to_the_other() {
    let mut bench = Bench::named("tai12a as", 5);
    assert_eq!(bench.press("↑↑").snapshot().side().config.to_string(), "AS evaporation=0.4");
    let text = bench.press("↓↓↓↓↓↓↓↓a").text(80, 24);
    assert!(text.contains("MMAS   ρ 0.01  iter 5"), "{text}");
}

#[test]
fn the_settings_box_changes_anything_and_holds_the_run_meanwhile() {
    let mut bench = Bench::named("tai12a", 5);
    assert!(bench.press(" A←←←↓→↓12\n↓↓↓↓↓←").snapshot().playback.paused);
    let snapshot = bench.press("⎋").snapshot();
    assert_eq!(snapshot.side().config.to_string(), "MMAS ants=12 evaporation=0.3 two-scan");
    assert!(!snapshot.playback.paused && snapshot.side().journal.changes == 1);

    let text = bench.press("A↓↓101\n").text(80, 24);
    assert!(text.contains("Failed: ants is a whole number from 1 to 100"), "{text}");
    assert_eq!(bench.press("d⎋").snapshot().side().config.ants(), 5);
}

#[test]
fn every_word_can_be_typed_in_the_settings_box() {
    let starts =
        ["tai12a pfant R=3 floor=0.5 local-search=taboo", "towns pfant R=3 floor=0.5 local-search=3-opt"];
    for (start, algorithm) in
        starts.into_iter().flat_map(|start| crate::search::ALGORITHMS.map(|algorithm| (start, algorithm)))
    {
        let problem = Bench::named(start, 0).snapshot().instance.problem();
        for (place, parameter) in algorithm.parameters_on(problem).enumerate() {
            for &word in parameter.words {
                let keys = format!("A{}\n{}{word}\n", algorithm.name, "↓".repeat(place + 1));
                let mut bench = Bench::named(start, 0);
                let config = bench.press(&keys).snapshot().side().config.clone();
                assert_eq!((config.algorithm, config.value(&parameter)), (algorithm, word), "{keys}");
                assert!(bench.ui.overlay.is_some() && bench.ui.notice.is_none(), "{keys}");
            }
        }
    }
    let config = Bench::named("tai12a", 0).press("A↓2N↓DESCENT↑⎋").snapshot().side().config.clone();
    assert_eq!(config.to_string(), "FANT R=2n descent");
}

#[test]
fn a_race_of_unequal_colonies_says_so_and_counts_solutions() {
    let text = Bench::named("tai12a", 0).press("coA←←⎋g40\n").text(80, 24);
    let squeezed = text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(squeezed.contains("solutions 40 200") && text.contains("ants (1, 5)"), "{text}");
}

#[test]
fn many_runs_follow_a_paused_run_wait_for_a_moving_one_and_stop_when_left() {
    let mut bench = Bench::named("bakery", 20);
    let length = |bench: &mut Bench| Some(bench.catch_up().survey.as_ref()?.answer().question.solutions);
    assert_eq!(length(&mut bench), None);
    assert_eq!(length(bench.press("6").survey().press("→")), Some(21));
    bench.press(" ");
    (21..41).for_each(|_| bench.player.play());
    assert_eq!(length(&mut bench), Some(21));
    bench.player.play();
    assert_eq!(length(&mut bench), Some(42));
    assert_eq!(length(bench.press("1")), None);
}

#[test]
fn the_export_is_of_the_view_on_screen_also_inside_the_first_iteration() {
    let slide = |run, keys| {
        let mut bench = Bench::named(run, 0);
        bench.press(keys).survey().press("x").written[0].1.clone()
    };
    assert!(slide("hospital mmas", "..").contains("weight = τ^1 · η^0"));
    assert!(slide("hospital", "\n.4").contains("Heaviest flows"));
    assert!(slide("bridge as", "→4").contains("NEST"));
    assert!(slide("bakery", "g9\nc6").contains("A wins"));
    assert!(slide("bakery", "").contains("stagnation"));
}
