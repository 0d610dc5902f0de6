//! What keys and clicks do.

use ratatui::layout::Position;

use super::*;
use crate::tui::lesson;

#[test]
fn a_click_on_the_chart_goes_to_that_iteration() {
    let mut bench = Bench::named("tai12a", 1000);
    let (_, geometry) = bench.draw(80, 24);
    let area = geometry.timeline.unwrap().area;
    let effect = bench.ui.click(Position::new(area.x + area.width / 2, area.y + 3), &geometry);
    assert!((480..=520).contains(&bench.handle(effect).session.completed()));
}

#[test]
fn a_click_on_the_heatmap_reads_out_that_cell() {
    let mut bench = Bench::named("hospital", 1);
    let (_, geometry) = bench.draw(80, 24);
    let location = bench.snapshot().side().scene.best[2];
    bench.ui.click(geometry.heatmap.unwrap().characters(2, location).as_position(), &geometry);
    let text = bench.text(80, 24);
    // τ is 1 + r + R, and the other eleven cells of the row hold 1.
    for wanted in ["facility    Surgery", "τ           8", "probability 42%", "best and ant"] {
        assert!(text.contains(wanted), "{text}");
    }
}

#[test]
fn changes_are_marked_counted_and_listed_at_once() {
    let text = Bench::named("tai35a", 50).press("a").press_code(KeyCode::Up).text(160, 45);
    assert!(text.contains("51 ◆ switched to PFANT, R 6 → 9") && text.contains("◆ 1 change"), "{text}");
    assert!(text.lines().any(|line| line.contains("resets") && line.contains('◆')), "{text}");
}

#[test]
fn a_change_in_the_past_draws_the_ghost() {
    let mut bench = Bench::named("tai20a", 400);
    bench.look.glyphs = Glyphs::Ascii;
    let text = bench.press("g20\na").text(80, 24);
    assert!(text.contains("ghost") && text.contains("~~~~~~~~"), "{text}");
}

#[test]
fn each_side_is_adjusted_on_its_own() {
    let snapshot = Bench::named("tai20a", 10).press("co").press_code(KeyCode::Up).snapshot();
    let sides: Vec<_> = snapshot
        .sides
        .iter()
        .map(|side| (side.settings.algorithm.to_string(), side.best_deposit()))
        .collect();
    assert_eq!(sides, [("FANT".into(), 6), ("PFANT".into(), 7)]);
}

#[test]
fn another_instance_starts_afresh_with_the_same_settings() {
    let text = Bench::named("tai20a", 10).press("aij\n").text(80, 24);
    assert!(text.starts_with(" tai25a  n 25   PFANT   R 7  r 1  iter 0"), "{text}");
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
        text.contains("the ant rebuilt the iteration-best, all 20 placements. So r rises from 1 to 2"),
        "{text}"
    );
}

#[test]
fn every_page_of_every_lesson_is_whole_at_80_by_24() {
    for number in 1..=lesson::titles().len() {
        let mut bench = Bench::named("tai20a", 0);
        bench.press(&format!("?L{number}"));
        while let Some(reading) = &bench.ui.lesson {
            let (words, question) = (reading.page().text.clone(), &reading.page().question);
            let answer = question.as_ref().map(|question| (question.answer + 1).to_string());
            let text = bench.text(80, 24);
            let squeezed = |text: &str| text.replace([' ', '│', '\n'], "");
            assert!(squeezed(&text).contains(&squeezed(&words)), "{text}");
            // The controls are live, and the next page is right whatever was done with them.
            bench.press("a..");
            match answer {
                Some(answer) => assert!(bench.press(&answer).text(80, 24).contains("Right: ")),
                None => _ = bench.press("n"),
            }
        }
    }
}
