//! What the screen says is what it shows.

use super::*;
use crate::search::{Colony, Decision, Settings};
use crate::text::percent;

#[test]
fn the_overview_tells_the_ants_own_work_from_that_of_local_search() {
    let mut colony = Colony::new(&Instance::built_in("tai20a").unwrap(), Settings::default(), 1);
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
