//! A run is never lost: it can be reached again, or it is on disk.

use std::fs;
use std::path::Path;

use proptest::prelude::*;

use super::*;
use crate::live::Recording;
use crate::problem::testing::seeded;
use crate::terminal::Recorder;

pub fn recordings(folder: &Path) -> Vec<(String, Recording)> {
    let read = |entry: fs::DirEntry| {
        (
            entry.file_name().into_string().unwrap(),
            Recording::from_text(&fs::read_to_string(entry.path()).unwrap()).unwrap(),
        )
    };
    let mut found: Vec<_> = fs::read_dir(folder).unwrap().flatten().map(read).collect();
    found.sort_by(|one, other| one.0.cmp(&other.0));
    found
}

/// Presses the keys under `--record`, with no frame between them, and quits.
fn record(folder: &Path, keys: &str) -> Vec<String> {
    let mut recorder = Recorder::new(Some(folder.join("talk.fant"))).unwrap();
    recorder.finish(&Bench::named("tai12a", 0).press(keys).snapshot()).unwrap();
    recordings(folder).iter().map(|(name, recording)| format!("{name} {}", recording.iterations())).collect()
}

#[test]
fn a_recording_is_never_replaced_by_another_run() {
    let cases: [(&str, &[&str]); 8] = [
        ("g500\n", &["talk.fant 500"]),
        ("g500\nr", &["talk.fant 500"]),
        ("g500\nL1nn", &["talk.fant 500"]),
        ("g500\n↑g600\n0↑↓", &["talk.fant 600"]),
        ("g500\nA←↓↓3\n↑↑→⎋g600\nr", &["talk.fant 600"]),
        ("g500\nr→", &["talk-2.fant 500", "talk.fant 1"]),
        ("g500\nL1⎋", &["talk-2.fant 500", "talk.fant 1"]),
        ("g500\ng9\n↑g20\n", &["talk-2.fant 500", "talk.fant 20"]),
    ];
    for (keys, files) in cases {
        assert_eq!(record(tempfile::tempdir().unwrap().path(), keys), files, "{keys}");
    }
    let folder = tempfile::tempdir().unwrap();
    record(folder.path(), "g500\n");
    assert_eq!(record(folder.path(), ""), ["talk.fant 500"]);
    assert_eq!(record(folder.path(), "ag900\n"), ["talk-2.fant 500", "talk.fant 900"]);
}

#[test]
fn another_kind_of_file_is_refused_and_a_damaged_recording_is_kept() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.fant");
    fs::write(&path, "notes on the fant-recording format").unwrap();
    assert!(Recorder::new(Some(path.clone())).err().unwrap().to_string().contains("not a fant recording"));

    let damaged = r#"{"format":"fant-recording","version":1,"chec"#;
    fs::write(&path, damaged).unwrap();
    let mut recorder = Recorder::new(Some(path)).unwrap();
    recorder.finish(&Bench::named("bakery", 5).snapshot()).unwrap();
    assert_eq!(fs::read_to_string(folder.path().join("talk-2.fant")).unwrap(), damaged);
    assert!(recorder.news().unwrap().ends_with("talk-2.fant"));
}

#[test]
fn of_two_visualizers_with_one_file_the_second_takes_a_name_of_its_own_once() {
    let folder = tempfile::tempdir().unwrap();
    record(folder.path(), "g7\n");
    let open = |run| (Recorder::new(Some(folder.path().join("talk.fant"))).unwrap(), Bench::named(run, 0));
    let mut both = [open("bakery"), open("campus")];
    for keys in ["g10\n", "g20\n", "g30\n"] {
        for (recorder, bench) in both.iter_mut().rev() {
            recorder.finish(&bench.press(keys).snapshot()).unwrap();
        }
    }
    let describe =
        |(name, run): &(String, Recording)| format!("{name} {} {}", run.instance().name(), run.iterations());
    let found: Vec<_> = recordings(folder.path()).iter().map(describe).collect();
    assert_eq!(found, ["talk-2.fant campus 30", "talk-3.fant tai12a 7", "talk.fant bakery 30"]);
    assert!(both[1].0.news().unwrap().ends_with("talk-2.fant") && both[1].0.notes().len() == 1);
}

#[test]
fn a_file_that_another_program_has_written_meanwhile_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.fant");
    let (mut recorder, mut bench) = (Recorder::new(Some(path.clone())).unwrap(), Bench::named("bakery", 5));
    recorder.finish(&bench.snapshot()).unwrap();
    fs::write(&path, Recording::of(&Bench::named("campus", 99).snapshot()).to_text().unwrap()).unwrap();
    for keys in ["→", "→"] {
        recorder.finish(&bench.press(keys).snapshot()).unwrap();
    }
    let lengths: Vec<_> = recordings(folder.path()).iter().map(|(_, run)| run.iterations()).collect();
    assert_eq!(lengths, [7, 99]);
}

#[test]
fn runs_that_cannot_be_saved_wait_for_their_folder_or_are_reported() {
    let outer = tempfile::tempdir().unwrap();
    let folder = outer.path().join("stick");
    fs::create_dir(&folder).unwrap();
    let mut recorder = Recorder::new(Some(folder.join("talk.fant"))).unwrap();
    let mut bench = Bench::named("tai12a", 500);
    // The first run was on disk, but has gone with the folder.
    recorder.finish(&bench.snapshot()).unwrap();
    fs::remove_dir_all(&folder).unwrap();
    for keys in ["ar", "g40\n↑r"] {
        assert!(recorder.keep_up(&bench.press(keys).snapshot()).is_err());
    }
    let lost = recorder.finish(&bench.press("→").snapshot()).unwrap_err().to_string();
    let lengths: Vec<_> =
        lost.lines().filter_map(|line| line.strip_prefix("not saved: tai12a, seed 1, ")).collect();
    assert_eq!(lengths, ["500 iterations", "40 iterations", "1 iteration"], "{lost}");

    fs::create_dir(&folder).unwrap();
    recorder.finish(&bench.snapshot()).unwrap();
    let lengths: Vec<_> = recordings(&folder).iter().map(|(_, run)| run.iterations()).collect();
    assert_eq!(lengths, [500, 40, 1]);
}

#[test]
fn a_change_that_nets_to_nothing_changes_nothing() {
    for (run, keys) in [
        ("tai12a", "↑↓"),
        ("tai12a", "aa"),
        ("tai12a", "↑↑d"),
        ("tai12a fant R=6", "d"),
        ("tai12a mmas", "↓↑"),
        ("tai12a", "A→→→→→→⎋"),
    ] {
        let mut bench = Bench::named(run, 500);
        let before = bench.press("0").snapshot().sides;
        assert_eq!(bench.press(keys).snapshot().sides, before, "{keys}");
    }
}

#[test]
fn undo_brings_back_the_run_and_its_future_and_redo_the_other() {
    for keys in ["↑↑→→", "a", "r→", "N", "ij\n", "L1", "L2nn"] {
        let mut bench = Bench::named("tai12a", 500);
        let before = bench.press("g40\n").snapshot().sides;
        let after = bench.press(keys).snapshot().sides;
        assert_eq!(bench.press("u").snapshot().sides, before, "{keys}");
        assert!(bench.ui.lesson.is_none() && bench.text(80, 24).contains("Undid the"));
        assert_eq!(bench.press("U").snapshot().sides, after, "{keys}");
        assert_eq!(bench.press("u⇥").snapshot().completed(), 500);
    }
}

#[test]
fn a_comparison_leaves_the_users_own_run_as_it_was() {
    let mut bench = Bench::named("tai12a", 6000);
    let before = bench.press("g5000\n").snapshot().sides;
    bench.patience = 1000;
    assert_eq!(bench.press("c⎋").snapshot().sides, before);
    bench.patience = PATIENCE;
    assert_eq!(bench.press("c").snapshot().latest(), 6000);
    assert_eq!(bench.press("c").snapshot().sides, before);
}

fn assert_true_to_one_moment(bench: &mut Bench) {
    let snapshot = bench.snapshot();
    let (earlier, own) = snapshot.results();
    for result in earlier.into_iter().chain(own).filter(|result| result.tally.last.number > 0) {
        assert_eq!(result.tally.best_cost(), Some(result.recipe.instance().cost(&result.best_solution)));
    }
    for side in &snapshot.sides {
        let (best, charted) = (side.scene.best.as_ref().map(|best| best.cost), side.whole_run.buckets.last());
        assert_eq!(side.completed.last.number, snapshot.completed());
        assert_eq!((side.iteration_best_cost, charted.map(|bucket| bucket.best_cost)), (best, best));
        assert_eq!(side.whole_run.last, side.journal.iteration());
        let stagnations: u32 = side.whole_run.buckets.iter().map(|bucket| bucket.stagnations).sum();
        assert_eq!(u64::from(stagnations), side.journal.tally.stagnation_resets);
        let has_run = |(first, _)| first <= side.journal.iteration();
        if let Some(latest) =
            side.journal.recent().buckets.last().filter(|_| side.settings_so_far().all(has_run))
        {
            let gauge = side.family().gauges[0];
            assert_eq!(latest.range_of(gauge).map(|(_, most)| most), side.gauges.get(gauge));
        }
    }
    let history = String::from_utf8(export::history_table(&snapshot).unwrap()).unwrap();
    if let Some(side) = snapshot.sides.last().filter(|side| side.whole_run.last > 0) {
        let row: Vec<_> = history.lines().last().unwrap().split(',').collect();
        assert_eq!(
            [row[4], row[7]],
            [side.journal.iteration().to_string(), side.iteration_best_cost.unwrap().to_string()]
        );
    }
    bench.draw(80, 24);
    let picture = export::picture(&snapshot, &bench.ui).unwrap();
    assert!(picture.contains(&format!("iteration {}\n", crate::text::grouped(snapshot.iteration()))));
    assert!(bench.text(80, 24).contains(&format!("iter {}", snapshot.iteration())));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn whatever_the_keys_every_number_is_true_and_no_run_is_lost(
        keys in prop::collection::vec(prop::sample::select(&[
            "g300\n", "g2100\n", "g45\n", "0", "⇥", "→", "←", ".", ",", "\n", "\n\n", "t", "e", "E", " ", "⎋", "↑", "↓", "d", "a",
            "A→⎋", "A←⎋", "r", "ik\n", "c", "o", "u", "U", "L2", "n", "1", "3", "4", "5", "vv",
        ][..]), 1..40),
        patience in prop::sample::select(&[150, PATIENCE][..]),
        start in prop::sample::select(&["campus", "campus", "towns"][..]),
    ) {
        let folder = tempfile::tempdir().unwrap();
        let mut recorder = Recorder::new(Some(folder.path().join("talk.fant"))).unwrap();
        let mut bench = Bench { patience, ..Bench::named(start, 0) };
        let mut seen = Vec::new();
        for keys in keys {
            bench.press(keys);
            if !bench.player.playback().paused && !bench.player.is_busy() {
                bench.player.play();
            }
            assert_true_to_one_moment(&mut bench);
            let snapshot = bench.snapshot();
            recorder.keep_up(&snapshot).unwrap();
            if !snapshot.in_lesson {
                seen.push(Recording::of(&snapshot));
            }
            let mut kept: Vec<_> = recordings(folder.path()).into_iter().map(|(_, recording)| recording).collect();
            kept.push(Recording::of(&snapshot));
            prop_assert!(seen.iter().all(|run| kept.iter().any(|kept| kept.contains(run))));
        }

        // Without a file, undo and redo alone still lead to the furthest run.
        let mut furthest = bench.snapshot().latest();
        for key in ["u"; 16].into_iter().chain(["U"; 32]) {
            furthest = furthest.max(bench.press(key).snapshot().latest());
        }
        prop_assert!(seen.iter().all(|run| run.iterations() <= 2 * furthest));
    }
}
