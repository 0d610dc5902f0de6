//! What each view shows.

use super::*;
use crate::problem::Matrix;
use crate::problem::qap::Assignment;
use crate::tui::keys::GROUPS;

#[test]
fn each_view_at_80_by_24() {
    let shown = |name, iteration, keys| Bench::named(name, iteration).press(keys).text(80, 24);
    insta::assert_snapshot!("overview", shown("tai20a", 400, ""));
    insta::assert_snapshot!("pheromone", shown("hospital", 30, "jjl"));
    insta::assert_snapshot!("construction", shown("bakery", 1, "..."));
    insta::assert_snapshot!("screening", shown("hospital", 0, "a.."));
    insta::assert_snapshot!("local_search", shown("hospital", 0, "\n\n"));
    insta::assert_snapshot!("reinforcement", shown("hospital", 3, "3"));
    insta::assert_snapshot!("map", shown("hospital", 60, "4b"));
    insta::assert_snapshot!("charts", shown("tai20a", 400, "5w"));
    insta::assert_snapshot!("compare", shown("tai20a", 400, "c"));
    insta::assert_snapshot!("colony", shown("tai20a mmas", 140, ""));
    insta::assert_snapshot!("colony_draw", shown("tai20a as beta=2", 3, "."));
    insta::assert_snapshot!("colony_ants", shown("hospital as elite=2", 3, "3"));
    insta::assert_snapshot!("settings", shown("tai20a mmas", 0, "A↓"));
    insta::assert_snapshot!("bridge", shown("bridge as ants=10 local-search=none", 3, "4"));
    insta::assert_snapshot!("many_runs", Bench::named("tai12a", 60).press("c6").survey().text(80, 24));
    insta::assert_snapshot!("help", shown("tai20a", 0, "?"));
}

#[test]
fn the_top_line_always_has_the_algorithm_and_its_numbers() {
    for width in [48, 60, 80, 200] {
        let text = Bench::named("tai20a", 1284).press("a").text(width, 24);
        let top = text.lines().next().unwrap();
        for wanted in ["PFANT", "R 6", " r ", "iter 1284", "PAUSED"] {
            assert!(top.contains(wanted), "{top}");
        }
    }
}

#[test]
fn after_a_rewind_every_panel_shows_what_it_showed_then() {
    // The top line alone differs: it adds how far the run has been.
    let panels = |bench: &mut Bench| bench.draw(120, 36).0.content.split_off(120);
    let mut bench = Bench::named("tai12a", 1500);
    let mut then = Vec::new();
    bench.in_each_view(|bench| then.push(panels(bench)));
    bench.press("g9000\nag9500\ng1500\n");
    let mut now = Vec::new();
    bench.in_each_view(|bench| now.push(panels(bench)));
    assert!(now == then);
}

#[test]
fn the_heatmap_is_square_and_fills_its_panel_at_n_12() {
    for (width, height, side) in [(80, 24, 24), (160, 45, 60)] {
        let area = Bench::named("tai12a", 30).draw(width, height).1.heatmap.unwrap().area;
        assert_eq!((area.width, 2 * area.height), (side, side));
    }
}

#[test]
fn at_n_256_the_best_so_far_is_a_clean_diagonal() {
    let entries = |step| Matrix::symmetric(256, |i, j| ((i * step + j * j) % 50) as i64).into();
    let mut bench = Bench::new(Instance::new(entries(7), entries(11)).unwrap(), 1);
    let (buffer, geometry) = bench.draw(80, 24);
    let (grid, pheromone) = (geometry.heatmap.unwrap(), bench.snapshot().side().pheromone.clone());
    let level = |tau| crate::tui::panels::heatmap::shading::level(&pheromone, tau);
    assert!(grid.pool > 1 && level(8.0) > level(1.0) + 0.15);
    let cells = 256_usize.div_ceil(grid.pool);
    for (row, column) in (0..cells * cells).map(|cell| (cell / cells, cell % cells)) {
        let cell = &buffer[grid.characters(row, column).as_position()];
        let color = if cell.symbol() == "▀" && row % 2 == 0 { cell.fg } else { cell.bg };
        assert_eq!(color, Theme(FULL).heat(level(if row == column { 8.0 } else { 1.0 })));
    }
}

#[test]
fn evaporation_darkens_every_cell() {
    let lightness = |bench: &mut Bench| {
        let (buffer, geometry) = bench.draw(160, 45);
        let green = |position| {
            if let ratatui::style::Color::Rgb(_, green, _) = buffer[position].bg { green } else { 0 }
        };
        let cells =
            (0..36).map(|cell| geometry.heatmap.unwrap().characters(cell / 6, cell % 6).as_position());
        cells.map(green).collect::<Vec<_>>()
    };
    for run in ["bakery as", "bakery mmas"] {
        let mut bench = Bench::named(run, 2);
        let (before, after) = (lightness(bench.press("\n\n")), lightness(bench.press("\n")));
        assert!(
            before.iter().zip(&after).all(|(before, after)| *before >= after + 5),
            "{before:?} {after:?}"
        );
    }
}

#[test]
fn a_long_run_is_a_band_and_fills_its_axis() {
    for iterations in [2100, 3001, 10_001] {
        let mut bench = Bench::named("tai10a", iterations);
        bench.theme.0.colors = ColorDepth::None;
        assert!(bench.text(80, 24).contains("░░░░░░░░░░░░"));
        assert!(bench.draw(80, 24).1.timeline.unwrap().axis.end * 85 <= iterations * 100);
    }
}

#[test]
fn the_first_screen_says_what_is_going_on_and_what_else_there_is() {
    let text = Bench::named("tai20a", 0).text(80, 24);
    assert!(
        ["An ant seeks the cheapest way", "by pheromone.", "L lessons", "tab views"]
            .iter()
            .all(|wanted| text.contains(wanted)),
        "{text}"
    );
}

#[test]
fn the_overview_keeps_its_legend_and_events_at_every_n() {
    for size in [2, 12, 13, 20, 26, 27, 30, 34, 35, 60, 100, 256] {
        let zeros = || vec![0; size * size];
        let mut bench = Bench::new(Instance::new(zeros(), zeros()).unwrap(), 1);
        for (width, height) in [(80, 24), (100, 30), (160, 45)] {
            let text = bench.text(width, height);
            assert!(text.contains("τ 1 ") && text.contains("1 ▲ improved: 0"), "{text}");
        }
    }
}

#[test]
fn the_help_lists_every_binding() {
    let help = Bench::named("tai20a", 0).press("?").text(200, 70);
    for binding in GROUPS.iter().flat_map(|(_, bindings)| *bindings) {
        let start: String = binding.help.to_string().chars().take(30).collect();
        assert!(
            help.lines().any(|line| line.contains(&start) && line.contains(&binding.key_names())),
            "{start}"
        );
    }
}

#[test]
fn wide_characters_keep_their_columns() {
    let mut parts: Assignment = Instance::built_in("bakery").unwrap().parts().clone();
    parts.facility_names =
        Some(["小麦粉の倉庫と裏口", "ミキサー", "Bench", "烤箱", "냉각", "Café"].map(Into::into).into());
    parts.name = "パン屋".into();
    let mut bench = Bench::new(Instance::from_assignment(parts).unwrap(), 5);
    bench.press("..").in_each_view(|bench| {
        let text = bench.text(100, 28);
        assert!(matches!(bench.ui.view, View::Charts | View::Runs) || text.contains("ミキサー"), "{text}");
        for line in text.lines().filter(|line| line.ends_with(['│', '╮', '╯', '┤'])) {
            assert_eq!(line.width(), 100, "{text}");
        }
    });
}
