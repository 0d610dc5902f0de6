//! The map of a tour.

use itertools::Itertools;
use proptest::prelude::*;
use ratatui::layout::Position;

use super::*;
use crate::problem::Cell;
use crate::problem::testing::{seeded, tours};
use crate::search::{ALGORITHMS, Change};
use crate::tui::paint::lines::{Brush, Ink};
use crate::tui::panels::trails::Picture;
use crate::tui::state::Screen;

impl Bench {
    fn picture<T>(&mut self, look: impl FnOnce(Picture) -> T) -> T {
        let snapshot = self.snapshot();
        self.ui.prepare_for(&snapshot.instance);
        look(Picture::of(Screen { snapshot: &snapshot, ui: &self.ui, theme: Theme(FULL) }, 0).unwrap())
    }

    /// The edges that the legend gives this name.
    fn edges_called(&mut self, name: &str) -> Vec<Cell> {
        self.picture(|Picture { legend, strokes, .. }| {
            let is_so = |brush: Brush| legend.contains(&(brush, name.into()));
            undirected(strokes.iter().filter(|&&(_, brush)| is_so(brush)).map(|&(edge, _)| edge))
        })
    }

    /// Where a city is on a screen of 80×24.
    fn position_of(&mut self, city: usize) -> Position {
        let viewport = self.draw(80, 24).1.maps[0];
        self.picture(|picture| viewport.position_of(picture.map.places[city]).unwrap())
    }
}

fn undirected(edges: impl IntoIterator<Item = Cell>) -> Vec<Cell> {
    edges.into_iter().map(|(from, to)| (from.min(to), from.max(to))).sorted().collect()
}

#[test]
fn each_view_of_a_tour_at_80_by_24() {
    let shown = |name, iteration, keys| Bench::named(name, iteration).press(keys).text(80, 24);
    insta::assert_snapshot!("overview", shown("europe as", 40, ""));
    insta::assert_snapshot!("draw", shown("towns as ants=2", 1, "."));
    insta::assert_snapshot!("compare", shown("europe as", 40, "c"));
}

#[test]
fn a_trail_with_more_pheromone_looks_stronger_and_covers_the_weaker() {
    let mut bench = Bench::named("europe as", 10);
    let pheromone = bench.snapshot().sides[0].pheromone.clone();
    let strokes = bench.picture(|picture| picture.strokes);
    let taus = strokes.iter().map(|&((from, to), _)| pheromone.row(from)[to]).collect_vec();
    let strength =
        |&(_, brush): &(Cell, Brush)| if let Ink::Trail(strength) = brush.ink { strength } else { 0.0 };
    let strengths = strokes.iter().map(strength).collect_vec();
    assert!(taus.is_sorted() && strengths.is_sorted() && strengths[0] < strengths[strokes.len() - 1] / 5.0);
    assert_eq!(taus.last(), Some(&pheromone.extremes().1));
}

#[test]
fn a_reset_and_a_restart_wipe_the_map() {
    for (run, reset) in [("europe fant", "\n\n"), ("europe mmas", "→")] {
        let mut bench = Bench::named(run, 0);
        while bench.snapshot().side().completed.stagnation_resets == 0 {
            bench.press("e");
        }
        assert!(bench.press("←").picture(|picture| picture.strokes.len()) >= 40);
        assert_eq!(bench.press(reset).picture(|picture| picture.strokes), []);
        assert!(bench.press("4").text(80, 24).contains("everywhere"));
    }
}

#[test]
fn the_best_tour_and_the_ants_tours_are_laid_over_and_taken_off() {
    let mut bench = Bench::named("europe as ants=1", 30);
    let scene = bench.snapshot().sides[0].scene.clone();
    let best = undirected(scene.best.as_ref().unwrap().columns.iter().copied().enumerate());
    assert_eq!(bench.press("b").edges_called("best so far"), best);
    assert_eq!(bench.press("bf").edges_called("ant's tour"), undirected(scene.ant().choices()));
    assert_eq!(bench.press("f").picture(|picture| picture.legend), []);
}

#[test]
fn each_decision_is_on_the_map_as_the_solver_made_it() {
    let (mut bench, mut seen) = (Bench::named("europe acs ants=1 q0=0.5 local-search=3-opt", 2), Vec::new());
    while bench.press(".").snapshot().inside.is_some() {
        let side = bench.snapshot().sides[0].clone();
        let expected = match (side.scene.last_change, side.commentary.lottery()) {
            (Some(Change::Reconnected(edges)), _) => {
                vec![("goes", undirected(edges.removed())), ("comes", undirected(edges.added()))]
            }
            (Some(Change::Worn(edge)), _) => vec![("just now", undirected([edge]))],
            (_, Some(lottery)) if lottery.offer.len() > 1 => {
                let name = if lottery.ticket.is_some() { "drawn" } else { "heaviest, no draw" };
                vec![(name, undirected([(lottery.row, lottery.chosen)]))]
            }
            _ => Vec::new(),
        };
        for (name, edges) in expected {
            assert_eq!(bench.edges_called(name), edges, "{name}");
            seen.push(name);
        }
    }
    assert_eq!(seen.into_iter().unique().count(), 5);
}

#[test]
fn a_walking_ant_goes_from_its_first_city_round_to_it_again() {
    let mut bench = Bench::named("towns as ants=1", 1);
    let first = crate::problem::tsp::route(&bench.snapshot().side().scene.ant().columns)[0];
    let distances_from_home = [0.0, 0.5, 1.0].map(|progress| {
        bench.ui.walk = Some(progress);
        bench.picture(|picture| picture.ants[0].distance_to(picture.map.places[first]))
    });
    assert_eq!(distances_from_home.map(|distance| distance < 1e-9), [true, false, true]);
}

#[test]
fn a_click_or_a_key_removes_or_adds_a_city_and_undo_brings_the_run_back() {
    let mut bench = Bench::named("europe as", 30);
    let before = bench.press("4").snapshot();
    let lisbon = before.instance.row_names().unwrap().iter().position(|name| name == "Lisbon").unwrap();
    let position = bench.position_of(lisbon);
    let text = bench.click(position).text(80, 24);
    assert!(text.contains("n 39") && text.contains("iter 0") && text.contains("Removed Lisbon"), "{text}");
    assert_eq!(bench.press("u").snapshot().sides, before.sides);

    let at_sea = Position { y: position.y - 4, ..position };
    assert_eq!(bench.click(at_sea).position_of(40), at_sea);
    assert_eq!(bench.press("uv").snapshot().instance.size(), 40);
    assert_eq!(bench.press("[v").snapshot().instance.size(), 41);
    assert_eq!(bench.press("v").snapshot().instance.size(), 40);
}

#[test]
fn a_double_click_removes_one_city() {
    let mut bench = Bench::named("towns as", 0);
    let click = Input::Click(bench.position_of(0));
    assert_eq!(bench.give(&[click, click]).snapshot().instance.size(), 4);
}

#[test]
fn a_table_is_fitted_to_the_plane_with_a_warning_and_takes_no_new_city() {
    let table = Instance::tour((0..64).map(|cell| 1 + cell * cell % 17).collect()).unwrap();
    let mut bench = Bench::with("as", table, 3);
    assert!(bench.text(80, 24).contains("Only a sketch"));
    assert!(bench.slide().unwrap().contains("Only a sketch"));
    assert!(bench.press("v[[[[v").text(80, 24).contains("no positions"));
}

#[test]
fn a_tour_has_its_own_words_on_every_screen_and_slide() {
    let check = |bench: &mut Bench| {
        let text = bench.text_and_slide(160, 70);
        for word in ["facilit", "location", "placement", "solution", "cost", "cheap", "swap"] {
            assert!(!text.to_lowercase().contains(word), "{word}\n{text}");
        }
    };
    for algorithm in ALGORITHMS {
        let mut bench = Bench::named(&format!("towns {} local-search=2-opt", algorithm.name), 0);
        for keys in ["", "?", "⎋A", "⎋.", "g2\n.", ".", "\n", ".", "\n", "\n", "\n", "g9\n", "←↑→", "c"]
        {
            bench.press(keys).in_each_view(|bench| check(bench.survey()));
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_tour_keys_size_and_mode_give_a_frame_and_a_slide(
        instance in prop_oneof![
            tours(1..9usize),
            prop::sample::select(&["towns", "europe", "islands"][..]).prop_map(|name| Instance::built_in(name).unwrap()),
        ],
        algorithm in prop::sample::select(&["fant", "pfant", "as ants=3", "mmas ants=2", "acs ants=2 local-search=3-opt"][..]),
        keys in "[..,t\n\ncoubfvvhjkl\\[}→1-5]{0,14}",
        (width, height) in (48..210u16, prop_oneof![14..20u16, 14..70u16]),
        do_ants_walk: bool,
        look in prop::sample::select(super::terminals::looks()),
    ) {
        let mut bench = Bench::with(algorithm, instance, 2);
        bench.theme = Theme(look);
        bench.press(&keys).press(if do_ants_walk { "---- " } else { "" }).now += Duration::from_millis(400);
        bench.in_each_view(|bench| {
            assert!(!bench.text_and_slide(80, 24).contains("NaN"));
            let text = bench.text(width, height);
            assert!(text.contains("iter ") && (look.glyphs != Glyphs::Ascii || text.is_ascii()), "{text}");
        });
    }
}

#[test]
fn the_best_stays_on_the_map_when_the_problem_changes() {
    let mut bench = Bench::named("hospital", 5);
    assert!(bench.press("b").text(80, 24).contains("Best so far (iteration-best): cost"));
    let last = crate::problem::builtin::all().len();
    bench.press(&format!("i{}↑\n", "↓".repeat(last)));
    assert!(bench.press("→").text(80, 24).contains("⠶⠶ best so far"));
    assert!(!bench.press("b").text(80, 24).contains("⠶⠶ best so far"));
}
