//! The program stops when it is asked to, and keeps its work, whatever the terminal or the disk does.
//!
//! Nothing here is timed. Work that is not stopped would take far longer than a test waits.
#![cfg(unix)]

use std::fs;

use crate::common::*;
use tempfile::TempDir;

/// One iteration of these on `large.dat` takes many minutes.
const ENDLESS: &str = "large.dat --algorithm mmas --ants 100 --local-search taboo";

fn with_large_instance() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    output_in(folder.path(), "generate real-life-like 1000 --output large.dat");
    folder
}

fn open_in(folder: &TempDir, arguments: &str) -> Terminal {
    let mut command = fant(arguments);
    command.cwd(folder.path());
    Terminal::open(command, 160, 45)
}

fn file_count(folder: &TempDir) -> usize {
    fs::read_dir(folder).unwrap().count()
}

/// How many iterations the recording has, once it exists.
fn recorded(folder: &TempDir, name: &str) -> Option<u64> {
    let text = fs::read_to_string(folder.path().join(name)).ok()?;
    serde_json::from_str::<serde_json::Value>(&text).unwrap()["run"]["sides"][0]["end"]["iterations"].as_u64()
}

#[test]
fn solve_says_that_it_waits_for_a_first_result_and_a_second_ctrl_c_ends_it() {
    let folder = with_large_instance();
    let mut terminal = open_in(&folder, &format!("solve {ENDLESS} --trace run.csv"));
    terminal.see("the first iteration is under way");
    terminal.press("\x03").see("waiting for the first iteration");
    assert_eq!(terminal.press("\x03").exit_code(), 130);
    assert_eq!(file_count(&folder), 1);

    open_in(&folder, &format!("solve {ENDLESS} --time 0.1")).see("waiting for the first iteration");
}

#[test]
fn a_study_drops_a_long_run_at_once() {
    let folder = with_large_instance();
    let mut terminal = open_in(&folder, &format!("bench {ENDLESS} --iterations 1"));
    terminal.see("0/10 runs");
    assert_eq!(terminal.press("\x03").exit_code(), 1);
    terminal.see("interrupted: there is no finished run");
}

#[test]
fn a_measurement_that_is_told_to_end_still_prints_its_table() {
    let folder = with_large_instance();
    let mut terminal = open_in(&folder, "theory --measure large.dat --max-r 12");
    terminal.see("0/10 runs");
    terminal.signal("TERM");
    assert_eq!(terminal.exit_code(), 0);
    terminal.see("measured: The number within which");
}

#[test]
fn an_interrupted_study_leaves_out_tests_that_would_take_minutes() {
    let folder = tempfile::tempdir().unwrap();
    let values: Vec<_> = (1..=40).map(|value| value.to_string()).collect();
    let study = "bench bakery --algorithm fant --iterations 1 --seeds 400000 --results runs";
    let mut terminal = open_in(&folder, &format!("{study} -R {}", values.join(",")));
    eventually("many runs", || {
        fs::metadata(folder.path().join("runs")).ok().filter(|file| file.len() > 20_000_000)
    });
    assert_eq!(terminal.press("\x03").exit_code(), 0);
    assert!(terminal.see("tests of significance take long, and are left out").contains("FANT 40 1 "));
}

#[test]
fn in_a_long_iteration_keys_are_acknowledged_and_space_and_quitting_stop_it() {
    let folder = with_large_instance();
    let mut terminal = open_in(&folder, ENDLESS);
    terminal.see("Waiting for the first iteration");
    terminal.press("+").see("Key noted");
    terminal.press(" ").see("PAUSED");
    for step in [RIGHT, "."] {
        terminal.press(step).see("Key noted");
        assert!(terminal.press(" 1").see("led by pheromone").contains("PAUSED"));
    }
    terminal.press(" ").see("Waiting for the first iteration");
    assert_eq!(terminal.press("q").exit_code(), 0);
    terminal.assert_restored();
}

#[test]
fn on_a_frozen_terminal_the_run_is_still_saved_and_sigterm_ends_it() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = open_in(&folder, "--speed 300 --record run.fant");
    terminal.see(" help");
    terminal.freeze();
    // By the first save, the frames have long filled the terminal's buffer.
    let first = eventually("a save", || recorded(&folder, "run.fant"));
    let second = eventually("another save", || recorded(&folder, "run.fant").filter(|&now| now > first));

    terminal.signal("TERM");
    assert_eq!(terminal.exit_code(), 0);
    terminal.assert_edits_lines();
    assert!(recorded(&folder, "run.fant").unwrap() >= second);
}

#[test]
fn solve_saves_and_ends_on_a_terminal_whose_output_is_stopped() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = open_in(&folder, "solve tai60a --time 1000 --output best.sln");
    terminal.see("above the best known");
    // Ctrl-S, and time for the next line of progress to run into it.
    terminal.press("\x13");
    std::thread::sleep(std::time::Duration::from_millis(400));
    terminal.signal("TERM");
    terminal.exit_code();
    assert!(output_in(folder.path(), "check tai60a best.sln").contains("(right)"));
}

#[test]
fn two_visualizers_that_end_together_keep_both_runs() {
    let folder = tempfile::tempdir().unwrap();
    let mut both = [1, 2].map(|seed| {
        let mut terminal = open_in(&folder, &format!("--seed {seed} --paused --record talk.fant"));
        terminal.see(" help");
        terminal.press(&format!("g{seed}00\r")).iteration(|iteration| iteration == 100 * seed);
        terminal
    });
    both.iter_mut().for_each(|terminal| _ = terminal.press("q"));
    assert_eq!(both.each_mut().map(Terminal::exit_code), [0, 0]);
    assert_eq!(["talk.fant", "talk-2.fant"].map(|name| recorded(&folder, name)), [Some(100), Some(200)]);
    assert_eq!(file_count(&folder), 2);
}

#[test]
fn a_file_past_the_size_limit_is_reported_and_leaves_nothing_behind() {
    let folder = tempfile::tempdir().unwrap();
    let script = "ulimit -f 1; exec \"$0\" --seed 1 --paused --record run.fant";
    let mut command = command("sh", ["-c", script, FANT]);
    command.cwd(folder.path());
    let mut terminal = Terminal::visualizer(command, 100, 30);
    terminal.press("g9\rs").see("Failed: cannot write run.fant");
    assert_eq!(terminal.press("q").exit_code(), 1);
    terminal.assert_restored();
    terminal.see("not saved: tai20a, seed 1, 9 iterations");
    assert_eq!(file_count(&folder), 0);
}
