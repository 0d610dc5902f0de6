//! Every size, every mode, and the smallest instances.

use proptest::prelude::*;
use ratatui::style::Color;

use super::*;
use crate::problem::testing::{instances, seeded};

pub fn looks() -> Vec<Appearance> {
    let colors = [ColorDepth::TrueColor, ColorDepth::Ansi256, ColorDepth::Ansi16, ColorDepth::None];
    let mut looks = Vec::new();
    for colors in colors {
        for background in [Background::Dark, Background::Light] {
            looks.extend([Glyphs::Braille, Glyphs::Blocks, Glyphs::Ascii].map(|glyphs| Appearance {
                colors,
                background,
                glyphs,
            }));
        }
    }
    looks
}

#[test]
fn a_window_that_is_too_small_says_so_and_every_other_shows_the_run() {
    Bench::named("hospital", 40).press("..").in_each_view(|bench| {
        for (width, height) in (0..=64).flat_map(|width| (0..=18).map(move |height| (width, height))) {
            let text = bench.text(width, height);
            match (width, height) {
                (48.., 14..) => assert!(text.contains("iter 41"), "{text}"),
                (17.., 1..) => assert!(text.contains("too small"), "{text}"),
                _ => assert!(!text.contains("iter"), "{text}"),
            }
        }
    });
}

#[test]
fn the_smallest_and_emptiest_instances_work_on_every_view() {
    let instances = [
        Instance::new(vec![3], vec![4]),
        Instance::new(vec![0, 1, 2, 0], vec![0, 3, 4, 0]),
        Instance::new(vec![0; 25], vec![0; 25]),
        Instance::new(vec![0, -1, -2, 0], vec![0, 3, 4, 0]),
    ];
    let settings = [
        "fant",
        "as ants=1 evaporation=0",
        "as evaporation=1 alpha=10 beta=10",
        "mmas evaporation=1 floor=0 patience=1",
    ];
    for (instance, settings) in
        instances.iter().flat_map(|instance| settings.map(|settings| (instance, settings)))
    {
        for keys in ["", ".", "g3000\n", "a\n\n", "g3\n\n\n\n", "g9\nc", "g9\n0a"] {
            Bench::with(settings, instance.as_ref().unwrap().clone().with_best_known(0), 0)
                .press(keys)
                .in_each_view(|bench| {
                    if bench.snapshot().completed() < 100 {
                        bench.survey();
                    }
                    let text = bench.text_and_slide(80, 24);
                    assert!(
                        text.contains("PAUSED") && !text.contains("NaN") && !text.contains("inf%"),
                        "{text}"
                    );
                });
        }
    }
}

#[test]
fn without_colour_the_two_sides_are_told_apart() {
    let mut bench = Bench::named("tai20a", 300);
    bench.theme.0.colors = ColorDepth::None;
    let text = bench.press("c").text(100, 30);
    assert!(text.contains("aaaaa") && text.contains("bbbbb"), "{text}");
}

#[test]
fn each_mode_sends_only_what_it_has_and_keeps_the_meaning() {
    for look in looks() {
        let mut bench = Bench::named("tai12a", 140);
        bench.theme = Theme(look);
        let text = bench.text(100, 30);
        let (up, down) = if look.glyphs == Glyphs::Ascii {
            ("^ improved", "v stagnation")
        } else {
            ("▲ improved", "▼ stagnation")
        };
        // Twelve cells and the legend.
        let has_ant = text.contains(if look.glyphs == Glyphs::Ascii { "o ant" } else { "● ant" });
        assert!(text.replace("[ ]", "[]").matches("[]").count() == 13 && has_ant, "{look:?}\n{text}");
        assert!(bench.text(100, 60).contains(up) && text.contains(down), "{look:?}\n{text}");

        for keys in ["", "..", "\n\n", "c", "?", "A←", "⎋..", "\n\n\n", "→?", "i", "L1", "g"] {
            bench.press(keys).in_each_view(|bench| {
                for cell in bench.draw(100, 30).0.content {
                    let is_braille =
                        cell.symbol().starts_with(|symbol| ('\u{2800}'..='\u{28ff}').contains(&symbol));
                    assert!(look.glyphs == Glyphs::Braille || !is_braille);
                    assert!(look.glyphs != Glyphs::Ascii || cell.symbol().is_ascii(), "{}", cell.symbol());
                    for color in [cell.fg, cell.bg] {
                        let needs = match color {
                            Color::Reset => look.colors,
                            Color::Rgb(..) => ColorDepth::TrueColor,
                            Color::Indexed(_) => ColorDepth::Ansi256,
                            _ => ColorDepth::Ansi16,
                        };
                        assert!(needs == look.colors && color != Color::DarkGray, "{look:?} {color:?}");
                    }
                }
            });
        }
    }
}

/// Colour-blind viewers can rely on lightness.
#[test]
fn the_heatmap_scale_is_monotonic_in_lightness() {
    for background in [Background::Dark, Background::Light] {
        let lightness = |step: u8| {
            let (red, green, blue) =
                Theme(Appearance { background, ..FULL }).heat_rgb(f64::from(step) / 10.0);
            let sum = 21 * i32::from(red) + 72 * i32::from(green) + 7 * i32::from(blue);
            if background == Background::Dark { sum } else { -sum }
        };
        assert!((0..=10).map(lightness).is_sorted());
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_instance_keys_size_and_mode_give_a_frame(
        instance in instances(prop_oneof![4 => 1..14usize, 1 => 30..60usize]),
        algorithm in prop::sample::select(&["fant", "as", "mmas ants=30 beta=1 local-search=none"][..]),
        keys in "[.,t\n\naAEcou0wzmbhjl←↓?iLnpg1-6]{0,12}",
        (width, height) in (48..210u16, prop_oneof![14..20u16, 14..70u16]),
        look in prop::sample::select(looks()),
    ) {
        let mut bench = Bench::with(algorithm, instance, 20);
        bench.theme = Theme(look);
        // Digits after `g` would ask for a long run.
        bench.press(&keys.replace('g', "g7\n")).in_each_view(|bench| assert!(bench.text(width, height).contains("iter ")));
    }
}
