//! Every number shown is true: whole, of one moment, and of the thing that it is said to be of.

use super::*;
use crate::tui::export;

#[test]
fn inside_an_iteration_the_charts_and_exports_show_the_reset_that_the_heatmap_shows() {
    let mut bench = Bench::named("tai20a", 38);
    let text = bench.press("\n\n1").text(120, 36);
    assert!(
        text.contains("τ 2    everywhere")
            && text.contains("39 ▼ stagnation: r 1 → 2")
            && text.contains("r 2   iter 39"),
        "{text}"
    );

    let snapshot = bench.snapshot();
    let history = String::from_utf8(export::history_table(&snapshot).unwrap()).unwrap();
    let last: Vec<_> = history.lines().last().unwrap().split(',').collect();
    assert_eq!([last[4], last[9], last[12]], ["39", "2", "1"], "iteration, r and stagnations");
    let picture = export::picture(&snapshot, &bench.ui).unwrap();
    assert!(picture.contains("inside iteration 39") && picture.matches('▼').count() == 1);
}

#[test]
fn in_a_slide_the_best_cost_drops_at_its_mark() {
    let mut bench = Bench::named("tai20a", 9);
    let picture = export::picture(&bench.snapshot(), &bench.press("5").ui).unwrap();
    let number_after = |text: &str, start: &str| {
        text.split_once(start).unwrap().1.split(['"', ',']).next().unwrap().parse::<i32>().unwrap()
    };
    let marks = picture
        .split("<text")
        .filter(|element| element.contains('▲'))
        .map(|element| number_after(element, "x=\""));
    let line = picture
        .lines()
        .find(|line| line.contains("stroke-width=\"6\""))
        .unwrap()
        .split_once("points=\"")
        .unwrap()
        .1;
    let corners: Vec<_> = line.split(' ').filter_map(|point| point.split_once(',')).collect();
    let drops = corners
        .windows(2)
        .filter(|pair| pair[0].1 != pair[1].1)
        .map(|pair| pair[1].0.parse::<i32>().unwrap());
    // The first solution is marked, but there is nothing for it to drop from.
    let apart: Vec<_> = marks.skip(1).zip(drops).map(|(mark, drop)| (mark - drop).abs()).collect();
    assert!(apart.len() >= 2 && apart.iter().all(|&pixels| pixels <= 2), "{apart:?}");
}

#[test]
fn no_width_cuts_a_number_into_another() {
    let mut bench = Bench::named("tai20a fant R=919209 local-search=none", 249);
    let most = bench.snapshot().side().pheromone.extremes().1;
    let forms: Vec<_> = (2..12).map(|columns| crate::text::fitted(most, columns)).collect();
    for (width, height) in (48..130).flat_map(|width| [(width, 16), (width, 24), (width, 40)]) {
        let text = bench.text(width, height);
        let ticks =
            text.lines().find(|line| line.contains("╰ iter")).unwrap().split(['╯', '┤']).next().unwrap();
        let ticks: Vec<u64> = ticks.split([' ', '─']).filter_map(|word| word.parse().ok()).collect();
        assert!(ticks.is_sorted() && ticks.iter().all(|tick| tick % 25 == 0), "{text}");
        let legend =
            text.lines().find_map(|line| line.rsplit_once(" τ ").or(line.rsplit_once("│τ "))).unwrap().1;
        assert!(
            forms.iter().any(|form| legend.split([' ', '│']).any(|word| word == form)),
            "{forms:?}\n{text}"
        );
        assert!(!text.contains("→…") && !text.contains("→ …"), "{text}");
    }
}

#[test]
fn the_top_line_names_whatever_differs_from_the_defaults() {
    let top = |run| Bench::named(run, 1284).text(80, 24).lines().next().unwrap().to_string();
    assert!(
        top("bakery pfant screening=literal local-search=none")
            .contains("screening literal  search none  iter 1284")
    );
    assert!(top("bakery mmas alpha=2 floor=0").contains("MMAS   ρ 0.2  α 2  floor 0  iter 1284"));
    let crowded =
        top("bakery mmas ants=12 alpha=2.5 beta=1.5 floor=0.001 patience=1000 local-search=two-scan");
    assert!(crowded.contains("+6 settings  iter 1284"), "{crowded}");
}

#[test]
fn a_rival_is_not_scored_until_it_has_caught_up() {
    let mut bench = Bench::named("tai12a", 3000);
    bench.patience = 1000;
    let text = bench.press("c").text(80, 24);
    assert!(text.contains("iter 3000") && text.contains("catching up") && !text.contains("leads"), "{text}");
}

#[test]
fn quitting_tells_of_the_best_solution_found() {
    let told = |keys| {
        let mut bench = Bench::named("tai20a", 0);
        bench.press(keys).player.finish();
        let snapshot = bench.snapshot();
        let (earlier, own) = snapshot.results();
        earlier.into_iter().chain(own).filter_map(|result| result.tally.best_cost()).collect::<Vec<_>>()
    };
    assert_eq!(told("\n\n\n"), told("→"));
    for keys in ["g500\n0", "g500\ng7\n..", "g500\n0↑", "g500\nr"] {
        assert_eq!(told(keys), told("g500\n"), "{keys}");
    }
}

#[test]
fn quitting_tells_of_a_namesake_but_not_of_every_edit_of_a_map() {
    let told = |bench: &mut Bench| {
        bench.player.finish();
        let snapshot = bench.snapshot();
        let (earlier, own) = snapshot.results();
        earlier.into_iter().chain(own).map(|result| result.recipe.size()).collect::<Vec<_>>()
    };
    let unnamed = |size: usize| Instance::tour(vec![1; size * size]).unwrap();
    let mut bench = Bench::new(unnamed(4), 3);
    let open = bench.tell(crate::live::Command::Open(unnamed(5)), Duration::ZERO);
    bench.carry_out(Vec::from_iter(open));
    assert_eq!(told(bench.press("→")), [4, 5]);
    // The original, the last edited map that was left, and the one on screen.
    assert_eq!(told(Bench::named("towns fant", 3).press("v{v→[v→]]v→")), [5, 7, 8]);
}
