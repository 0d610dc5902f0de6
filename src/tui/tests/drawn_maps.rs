//! A map that the user drew is their work.

use itertools::Itertools;

use super::nothing_lost::recordings;
use super::*;
use crate::lesson::BuiltIn;
use crate::terminal::Recorder;

/// These keys add a city to `towns`, and then another.
const ONE: &str = "v{v";
const TWO: &str = "v{v[v";

fn after(keys: &str) -> Bench {
    let mut bench = Bench::named("towns fant", 0);
    bench.press(keys);
    bench
}

fn in_lesson_on_towns() -> Bench {
    let (app, player) =
        App::open(Opening::Lesson(BuiltIn::named("by-hand").unwrap().open().unwrap()), FULL, 1);
    let mut bench = Bench { app, player, ..after("") };
    assert_eq!(bench.snapshot().instance.name(), "towns");
    bench.press(ONE);
    bench
}

#[test]
fn the_first_q_tells_of_an_unsaved_map_and_the_second_quits() {
    for (keys, warning) in [
        ("", "The map that you drew is not saved. S saves it; q again quits."),
        ("q→", "The map that you drew"),
        ("S[v", "The map that you drew"),
        ("x", "The map that you drew"),
        ("ik\n", "A map that you drew is not saved. u leads back to it; q again quits."),
        ("L1", "A map that you drew"),
    ] {
        let mut bench = after(&format!("{ONE}{keys}q"));
        assert!(!bench.has_quit && bench.text(80, 24).contains(warning), "{keys}");
        assert!(bench.press("q").has_quit, "{keys}");
    }
    for keys in ["S", "s", "u", "Sik\n", "S[vu"] {
        assert!(after(&format!("{ONE}{keys}q")).has_quit, "{keys}");
    }
    assert!(!after("v{").give(&[key('v'), key('q')]).has_quit);
    for is_disk_full in [false, true] {
        assert_eq!(
            Bench { is_disk_full, ..after("v{") }.give(&['v', 'S', 'q'].map(key)).has_quit,
            !is_disk_full
        );
    }
    assert!(!in_lesson_on_towns().press("nq").has_quit);
}

#[test]
fn no_number_of_restarts_or_clicks_pushes_a_map_out_of_undo() {
    let sizes_on_the_way_back = |bench: &mut Bench| {
        (0..60).map(|_| bench.press("u").snapshot().instance.size()).dedup().collect_vec()
    };
    assert_eq!(sizes_on_the_way_back(&mut after(&format!("{TWO}ik\n{}", "→r".repeat(40))))[1..], [7, 6, 5]);
    assert_eq!(sizes_on_the_way_back(&mut after(&format!("v{{{}", "v".repeat(41)))).len(), 41);
    assert!(sizes_on_the_way_back(in_lesson_on_towns().press("nn")).contains(&6));
}

#[test]
fn what_waits_to_be_saved_is_the_run_for_which_the_key_was_pressed() {
    for (save, file) in [('S', "fant-towns_edited.csv"), ('s', "fant-towns_edited-0.fant")] {
        let mut bench = after("v{");
        bench.give(&['v', save, 'i', 'k', '\n'].map(key));
        assert_eq!(bench.written[0].0, file);
        assert!(!bench.snapshot().instance.name().starts_with("towns"));
    }
    let mut bench = Bench { patience: 100, ..after(ONE) };
    assert_eq!(bench.press("g9999\nS").written[0].0, "fant-towns_edited.csv");
    assert_eq!(bench.press("su").written[1].0, "fant-towns_edited-300.fant");
    assert_eq!(bench.snapshot().instance.name(), "towns");
}

#[test]
fn a_map_drawn_while_paused_is_recorded_once_as_it_was_left() {
    let record = |folder: &tempfile::TempDir, mut bench: Bench, steps: &[&str]| {
        let mut recorder = Recorder::new(Some(folder.path().join("talk.fant"))).unwrap();
        for keys in steps {
            recorder.finish(&bench.press(keys).snapshot()).unwrap();
        }
        let found = recordings(folder.path()).into_iter();
        found.map(|(name, run)| format!("{name} {} {}", run.instance().size(), run.iterations())).join(", ")
    };
    let fresh = || tempfile::tempdir().unwrap();
    for (steps, files) in [
        (&["", ONE, "[v", "]]v"][..], "talk.fant 8 0"),
        (&["g9\n", TWO], "talk-2.fant 5 9, talk.fant 7 0"),
        (&[ONE, "g9\n", "r"], "talk.fant 6 9"),
        (&[&format!("{TWO}ik\n→")], "talk-2.fant 7 0, talk.fant 2 1"),
    ] {
        assert_eq!(record(&fresh(), after(""), steps), files, "{steps:?}");
    }
    let folder = fresh();
    assert_eq!(record(&folder, in_lesson_on_towns(), &["n"]), "talk.fant 6 0");
    assert_eq!(record(&folder, after(""), &["→"]), "talk-2.fant 6 0, talk.fant 5 1");
}
