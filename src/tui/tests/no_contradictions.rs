//! What the screen says is what it shows.

use itertools::Itertools;

use super::*;
use crate::search::{Decision, Fant, Settings};
use crate::study::many_runs::Answer;
use crate::text::{grouped, percent};

#[test]
fn the_overview_tells_the_ants_own_work_from_that_of_local_search() {
    let mut colony = Fant::new(&Instance::built_in("tai20a").unwrap(), Settings::default(), 1);
    let mut bench = Bench::named("tai20a", 1);
    let (mut led_back, mut resets) = (0, 0);
    colony.step();
    for _ in 2..=1000 {
        let (best, mut rebuilt) = (colony.best().unwrap().to_vec(), 0);
        let iteration = colony.step_observed(|decision| {
            rebuilt += usize::from(
                matches!(decision, Decision::Placed(draw) if best[draw.facility] == draw.location),
            );
        });
        let text = bench.press("→").text(80, 24);
        assert!(text.contains(&format!("ant rebuilt {}", percent(rebuilt as f64 / 20.0))), "{text}");
        if iteration.stagnated {
            resets += 1;
            assert!(text.contains("▼ Stagnation"), "{text}");
        } else if iteration.current_cost == iteration.best_cost && !iteration.improved {
            led_back += 1;
            let sentence =
                format!("No reset: the ant rebuilt {rebuilt} of 20 placements; only local search led back.");
            assert!(text.contains(&sentence), "{text}");
        }
    }
    assert_eq!((led_back, resets), (47, 13));
}

#[test]
fn a_running_screen_always_says_what_it_is_about() {
    for run in ["tai20a", "tai20a mmas"] {
        let mut bench = Bench::named(run, 0);
        let mut lines = String::new();
        bench.press(" ");
        for _ in 0..300 {
            bench.player.play();
            let text = bench.text(80, 24);
            assert!(text.contains("the cheapest way to put 20 things in 20 places"), "{text}");
            lines += text.lines().nth(22).unwrap();
        }
        assert!(lines.contains("▼ Stuck") && lines.contains("▲ A new best") && !lines.contains('…'));
    }
}

#[test]
fn under_pfant_r_is_not_said_to_rise_only_with_stagnation() {
    let mut bench = Bench::named("tai20a", 5);
    assert!(bench.text(80, 24).contains("r: rises with each stagnation"));
    // PFANT's iterations stay on the chart.
    assert!(bench.press("ag20\na").text(80, 24).contains("at ▲ PFANT sets 2 or 1"));
}

#[test]
fn after_a_restart_the_cells_that_glow_have_a_mark_a_line_and_a_name() {
    let mut bench = Bench::named("tai20a mmas", 184);
    let (snapshot, text) = (bench.snapshot(), bench.text(120, 35));
    let (scene, pheromone) = (&snapshot.side().scene, &snapshot.side().pheromone);
    let leader = scene.best_since_restart.as_ref().unwrap();
    assert!(pheromone.share_on(Some(leader)) > 0.6 && leader.cost > scene.best.as_ref().unwrap().cost);

    let (buffer, geometry) = bench.draw(120, 35);
    for (facility, &location) in leader.columns.iter().enumerate() {
        let mark = buffer[geometry.heatmap.unwrap().characters(facility, location).as_position()].symbol();
        assert_eq!(mark, if scene.best.as_ref().unwrap().columns[facility] == location { "[" } else { "(" });
    }
    let cost = snapshot.instance.show(leader.cost);
    assert!(
        text.contains(&format!("since restart {cost}")) && text.contains("() best since restart"),
        "{text}"
    );
    assert!(text.contains("85 ▼ restart: stuck at 708,198 since 35"), "{text}");
    bench.theme.0.colors = ColorDepth::None;
    assert!(bench.text(120, 35).contains("======"));
    assert!(export::picture(&snapshot, &bench.ui).unwrap().contains(&format!("since restart {cost}")));
}

#[test]
fn every_number_in_the_heatmap_is_there_and_near_its_tau() {
    for (run, iteration) in
        [("tai20a mmas", 184), ("tai20a mmas", 3), ("tai20a", 1000), ("tai12a as", 90), ("campus as", 4)]
    {
        let mut bench = Bench::named(run, iteration);
        let pheromone = bench.press("2").snapshot().side().pheromone.clone();
        let frames =
            [(120, 35), (100, 24), (160, 45), (200, 30)].map(|(width, height)| bench.draw(width, height));
        let grids = frames.iter().map(|(buffer, geometry)| (buffer, geometry.heatmap.unwrap()));
        let with_numbers = grids.filter(|(_, grid)| grid.has_numbers()).collect_vec();
        assert!(with_numbers.len() >= 2, "{run}");
        for (buffer, grid) in with_numbers {
            for (cell, &tau) in pheromone.cells.iter().enumerate() {
                let area = grid.characters(cell / pheromone.shape.size, cell % pheromone.shape.size);
                let text: String = area.positions().map(|position| buffer[position].symbol()).collect();
                let digits = text.trim_matches(|symbol| " []()●*~".contains(symbol)).replace(',', "");
                let shown: f64 = digits.replace('k', "e3").parse().unwrap_or(f64::NAN);
                assert!((shown - tau).abs() <= (0.05 * tau).max(0.005), "{run}: {tau} as `{text}`");
            }
        }
    }
}

#[test]
fn the_columns_have_the_names_that_the_sentences_use() {
    for (name, wanted) in [
        ("hospital", "A1 A2 A3 A4 B1"),
        ("bakery", "Back door Window Middle"),
        ("campus", "Hilltop Orchard Quad"),
    ] {
        for (keys, width, height) in [("2", 120, 35), ("2", 80, 24), (".", 160, 45)] {
            let text = Bench::named(name, 3).press(keys).text(width, height);
            let mut rows = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
            assert!(rows.any(|row| row.contains(wanted)), "{text}");
        }
    }
}

#[test]
fn the_map_counts_what_it_marks_and_keeps_its_warning() {
    let mut bench = Bench::named("tai20a", 38);
    let text = bench.press("\n4").text(80, 24);
    let map: String = text.lines().skip(3).take(18).flat_map(|line| line.chars().take(54)).collect();
    let named: Vec<u32> =
        map.split(|symbol: char| !symbol.is_ascii_digit()).filter_map(|word| word.parse().ok()).collect();
    assert!((1..=20).all(|facility| named.contains(&facility)), "{text}");
    assert!(text.contains("20 as in the best so far") && text.contains("Only a sketch"), "{text}");
    assert!(bench.slide().unwrap().contains("Only a sketch"));

    assert!(Bench::named("tai100a", 2).press("4").text(60, 16).contains(" unnamed"));
    // The first solution is the best so far, but that is no merit.
    assert!(!Bench::named("hospital", 1).press("4").text(80, 24).contains("as in"));
}

#[test]
fn a_small_window_names_its_view() {
    for run in ["tai20a", "hospital mmas", "bridge as ants=10 local-search=none"] {
        let mut bench = Bench::named(run, 1284);
        for (key, name) in ('1'..).zip(["Overview", "Pheromone", "Steps", "Map", "Charts", "Many runs"]) {
            let text = bench.press(&key.to_string()).text(80, 24);
            assert!(text.trim_start().starts_with(name), "{text}");
        }
    }
}

#[test]
fn a_comparison_names_all_that_differs_and_the_work_done() {
    let mut bench = Bench::named("tai12a", 0);
    let text = bench.press("coA4⎋g20\n").text(80, 24);
    let squeezed = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let swaps = [0, 1].map(|side| grouped(bench.snapshot().sides[side].completed.swaps_evaluated));
    for row in [
        "≠ search two-scan descent",
        "≠ ants 1 5",
        "solutions 20 100",
        &format!("swaps tried {}", swaps.join(" ")),
    ] {
        assert!(squeezed.contains(row), "{text}");
    }

    let differences = "They differ in algorithm, local search (two-scan, descent) and ants (1, 5).";
    for view in ["1", "5", "6"] {
        let text = bench.press(view).survey().text(80, 24);
        let slide = bench.slide().unwrap();
        assert!(text.contains(differences) && slide.contains(differences), "{text}");
        assert!(slide.contains(&if view == "6" {
            "swaps tried".into()
        } else {
            format!("A tried {} swaps", swaps[0])
        }));
    }
    assert_eq!(bench.text(80, 24).matches(" swaps tried").count(), 3);
}

#[test]
fn several_presses_are_one_event_and_screen_and_slide_say_what_held_when() {
    let mut bench = Bench::named("tai25a", 100);
    let text = bench.press("↑→→↑→↑g200\nag300\n↓g400\n").text(160, 70);
    assert!(text.contains("104 ◆ R 6 → 9 in 3 steps") && !text.contains("R 6 → 7"), "{text}");
    let row = text.lines().find(|line| line.contains(" ran ")).unwrap();
    let names: Vec<_> =
        row.split(['─', '◆', '│']).map(str::trim).filter(|name| name.contains("FANT")).collect();
    assert_eq!(names, ["ran FANT R 6", "FANT R 9", "PFANT R 9", "PFANT R 8"]);

    let slide = bench.slide().unwrap();
    assert!(slide.contains("FANT, then PFANT") && slide.contains("PFANT R 9"));
    assert!(slide.contains(
        "Seed 1 started as FANT, R = 6. ◆ At 104: R 6 → 9 in 3 steps. ◆ At 201: switched to PFANT."
    ));
    // However many changes there are, the slide has room for its charts.
    let mut busy = Bench::named("hospital", 5);
    busy.press(&format!("c{}", "A→⎋↑→o".repeat(30))).in_each_view(|busy| {
        busy.survey().draw(80, 24);
        let slide = busy.slide().unwrap();
        assert!(slide.contains("more changes") && !slide.contains(" y=\"-"));
    });
    // After a rewind, the line has the presses made by then.
    assert!(bench.press("g102\n").text(160, 45).contains("103 ◆ R 6 → 8 in 2 steps"));
}

#[test]
fn many_runs_say_how_long_they_will_take() {
    let mut bench = Bench::named("tai20a", 5000);
    bench.press("6");
    let first = bench.survey.take().unwrap().answer();
    bench.take_answer(Answer { time_left: Some(Duration::from_secs(1500)), ..first });
    let text = bench.text(120, 35);
    assert!(text.contains("done in about 25 minutes") && !text.contains(" 0 seeds"), "{text}");
    let labels = text.lines().filter_map(|line| line.strip_prefix('│')?.split_whitespace().next());
    let labels: Vec<_> = labels.filter(|label| label.starts_with('7')).collect();
    assert!(labels.len() >= 2 && labels.iter().all_unique(), "{text}");
}

#[test]
fn the_bridge_has_its_own_words_in_every_view_at_every_decision() {
    for run in [
        "bridge",
        "bridge pfant",
        "bridge as ants=2 elite=1 local-search=taboo",
        "bridge-equal mmas ants=2 patience=1",
    ] {
        let mut bench = Bench::named(run, 0);
        for _ in 0..60 {
            bench.in_each_view(|bench| {
                let text = bench.text_and_slide(120, 35).to_lowercase();
                let stray = ["nobody", "facilit", "location", "placement", "cell", "things", " row"];
                assert_eq!(stray.into_iter().find(|word| text.contains(word)), None, "{text}");
            });
            bench.press(".");
        }
        assert!(!bench.press("?").text(200, 70).contains("facilit"));
    }
}

#[test]
fn on_the_bridge_the_draw_that_is_shown_is_the_way_that_the_ant_takes() {
    for run in ["bridge fant local-search=none", "bridge as ants=3 alpha=2 local-search=none"] {
        let mut bench = Bench::named(run, 0);
        let sides = (0..300).map(|_| bench.press(".").snapshot().side().clone()).collect_vec();
        let draws = sides.iter().filter_map(|side| Some((side, side.commentary.lottery()?))).collect_vec();
        assert_eq!(draws.iter().map(|(_, lottery)| lottery.chosen).unique().count(), 2, "{run}");
        for (side, lottery) in draws {
            let (first, way) = (side.pheromone.weight(0, 0), side.scene.ant().way().unwrap());
            assert_eq!((lottery.chosen, usize::from(lottery.ticket > Some(first))), (way, way));
            assert!(side.commentary.sentence.contains(["the short way", "the long way"][way]));
        }
    }
}

#[test]
fn a_measure_says_what_it_is_of_and_is_shown_only_once_it_is_made() {
    let text = Bench::named("tai20a mmas alpha=0", 45).text(80, 24);
    assert!(text.contains("going by τ alone") && text.contains("Disagreement after local search"), "{text}");

    let mut bench = Bench::named("hospital", 30);
    let title = |text: String| text.lines().find(|line| line.contains("Disagreement")).unwrap().to_string();
    assert!(!title(bench.press("A3⎋").text(80, 24)).contains('%'));
    assert!(title(bench.press("→").text(80, 24)).contains('%'));
    // FANT's stagnations do not become restarts.
    assert!(bench.text(160, 45).contains(" resets") && !bench.slide().unwrap().contains("restart"));
}

#[test]
fn the_cursor_moves_along_reordered_columns_as_they_are_shown() {
    let mut bench = Bench::named("tai100a", 3);
    let best = bench.snapshot().side().scene.best.clone().unwrap().columns;
    bench.ui.cursor = (0, best[40]);
    assert_eq!(bench.press("2l]").ui.cursor, (0, best[51]));
}

#[test]
fn long_names_leave_room_for_one_another_and_for_the_end_of_a_sentence() {
    let mut parts = Instance::built_in("bakery").unwrap().parts().clone();
    parts.facility_names = Some((1..=6).map(|line| format!("Line{line}_Packaging_Station_North")).collect());
    let mut bench = Bench::new(Instance::from_assignment(parts).unwrap(), 3);
    let text = bench.press("4").text(80, 24);
    assert!(text.lines().filter(|line| line.contains("… – Line")).count() >= 5, "{text}");
    let text = bench.press(".").text(80, 24);
    assert!(text.trim_end().ends_with("on the free locations."), "{text}");
}
