//! Every built-in lesson, in the smallest window that a student is likely to have.

use super::*;
use crate::lesson::{BuiltIn, COURSE, Panel};
use crate::tui::panels::choice::Choice;

/// What shows only if the panel is drawn, and has the room to be of use.
fn is_drawn(panel: Panel, bench: &mut Bench) -> bool {
    let (text, geometry, snapshot) = (bench.text(80, 24), bench.draw(80, 24).1, bench.snapshot());
    match panel {
        Panel::Cost => text.contains("er is better"),
        Panel::Gauges if snapshot.side().r.is_some() => text.contains("r: ") && text.contains("ant rebuilt"),
        Panel::Gauges => text.contains("Choices left") && text.contains("Disagreement"),
        Panel::Heatmap if snapshot.is_comparing() => {
            text.contains("B's pheromone") && !text.contains("to a cell")
        }
        Panel::Heatmap => geometry.heatmap.is_some_and(|grid| grid.pool == 1),
        Panel::Numbers => geometry.heatmap.is_some_and(|grid| grid.has_numbers()),
        Panel::Evidence => match &snapshot.side().commentary.evidence {
            crate::search::Evidence::Table(table) => text.contains(&table.title),
            crate::search::Evidence::Draw(lottery) => {
                text.contains(&Choice::faced(&snapshot.side().pheromone, lottery).title(&snapshot.instance))
            }
            crate::search::Evidence::None => false,
        },
        Panel::Map if snapshot.instance.is_tour() => !geometry.maps.is_empty() && text.contains('•'),
        Panel::Map => {
            (text.contains("flow × distance") || text.contains("NEST")) && !text.contains("unnamed")
        }
        Panel::Scoreboard => text.contains("Scoreboard") && text.contains("▼ stagnated"),
        Panel::Runs => text.contains(&format!("Best {} over 100 seeds", snapshot.instance.words().cost)),
    }
}

#[test]
fn every_page_is_whole_and_shows_what_it_points_at() {
    let (mut bench, mut titles) = (Bench::named("tai20a", 0), Vec::new());
    bench.press("?L\n");
    while let Some(reading) = &bench.ui.lesson {
        titles.push(reading.title().to_string());
        let (page, question) = (reading.page(), &reading.page().question);
        let mut texts = vec![page.text.clone()];
        texts.extend(question.iter().flat_map(|question| question.choices.clone()));
        texts.extend(reading.next_lesson().map(|next| format!("Next lesson: {}", next.title())));
        let (panels, answer) = (page.panels.clone(), question.as_ref().map(|question| question.answer));
        let text = bench.survey().text(80, 24);
        let squeezed = |text: &str| text.replace([' ', '│', '\n'], "");
        assert!(texts.iter().all(|words| squeezed(&text).contains(&squeezed(words))), "{text}");
        assert!(
            !panels.is_empty() && panels.iter().all(|&panel| is_drawn(panel, &mut bench)),
            "{panels:?}\n{text}"
        );

        // The controls are live, and the next page is right whatever was done with them.
        bench.press("a..");
        match answer {
            Some(answer) => {
                let (area, _) =
                    *bench.draw(80, 24).1.choices.iter().find(|&&(_, choice)| choice == answer).unwrap();
                assert!(bench.click(area.as_position()).text(80, 24).contains("Right: "));
            }
            None => _ = bench.press("n"),
        }
    }
    // Each lesson has led to the next.
    titles.dedup();
    assert_eq!(titles, COURSE.map(BuiltIn::title));
}

/// A lesson cannot check these itself, as they come from the runs in the background or from the map.
#[test]
fn what_the_pages_say_of_many_runs_and_equal_ways_is_so() {
    let page = |keys: &str| Bench::named("tai20a", 0).press(keys).survey().text(200, 50);
    let (max_min, acs) = ("L8", "L↓↓↓↓\n");
    let turned = |lesson: &str, pages| page(&(lesson.to_string() + &"n".repeat(pages)));
    assert!(
        [(max_min, 7), (acs, 4), (acs, 5)]
            .iter()
            .all(|&(lesson, pages)| turned(lesson, pages).contains("A is better"))
    );
    assert!(
        turned(acs, 8).contains("That could be chance") && turned("L7", 6).contains("That could be chance")
    );
    assert!(page("L9nnn").contains("A wins 44, B wins 54, and 2 tie. That could be chance"));
    assert!(page("L9nnnnn").contains("A wins 28, B wins 72, and 0 tie. B is better on average"));
    assert!(page("L9nnnnnn").contains("A wins 63, B wins 37, and 0 tie. A is better on average"));
    assert!(page("L6nnnnnn").contains("Upper way: τ 50,") && page("L6nnnnnnn").contains("Lower way: τ 50,"));
}
