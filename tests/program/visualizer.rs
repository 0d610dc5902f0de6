//! The visualizer as a user meets it: the real program in a pseudo-terminal.
#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::common::*;

fn in_folder(folder: &Path, arguments: &str) -> Terminal {
    let mut command = fant(arguments);
    command.cwd(folder);
    Terminal::visualizer(command, 100, 30)
}

#[test]
fn it_runs_pauses_steps_switches_and_changes_r() {
    let mut terminal = Terminal::visualizer(fant("--seed 1"), 80, 24);
    terminal.see("tai20a");
    terminal.iteration(|iteration| iteration >= 3);
    terminal.press(" ").see("PAUSED");
    let paused = terminal.iteration(|_| true);
    terminal.press(RIGHT).iteration(|iteration| iteration == paused + 1);
    terminal.press(LEFT).press(LEFT).iteration(|iteration| iteration == paused - 1);
    terminal.press("a").see(" PFANT   R 6");
    terminal.press(UP).press(UP).see("R 8");
    terminal.press(DOWN).see("R 7");
    terminal.press("+").see("50/s");
    terminal.press(" ").iteration(|iteration| iteration > paused + 20);
    terminal.press(" ").see("PAUSED");
    terminal.press("r").iteration(|iteration| iteration == 0);
    terminal.press("u").see("Undid the restart");
    terminal.iteration(|iteration| iteration > paused + 20);
}

#[test]
fn a_watched_run_equals_solve_with_the_same_seed() {
    for algorithm in ["fant", "pfant", "as", "mmas"] {
        let run = format!("tai25a --seed 42 --algorithm {algorithm}");
        let mut terminal = Terminal::visualizer(fant(&format!("{run} --speed max")), 100, 30);
        terminal.iteration(|iteration| iteration > 700);
        terminal.press(",,..eE2g500\r").iteration(|iteration| iteration == 500);
        let top = terminal.see("iter 500 of");
        let furthest = top.split("iter 500 of ").nth(1).unwrap().split(' ').next().unwrap();
        assert_eq!(terminal.press("q").exit_code(), 0);
        let solved = output_in(Path::new("."), &format!("solve {run} --iterations {furthest}"));
        assert!(solved.contains("permutation"));
        solved.lines().filter(|line| !line.starts_with("seconds")).for_each(|line| _ = terminal.see(line));
    }
}

#[test]
fn the_terminal_is_restored_after_quit_ctrl_c_and_sigterm() {
    let endings: [fn(&mut Terminal); 3] =
        [|it| _ = it.press("q"), |it| _ = it.press("\x03"), |it| it.signal("TERM")];
    for end in endings {
        let mut terminal = Terminal::visualizer(fant("--seed 77 --speed max"), 80, 24);
        terminal.iteration(|iteration| iteration > 0);
        end(&mut terminal);
        assert_eq!(terminal.exit_code(), 0);
        terminal.assert_restored();
        assert!(terminal.see("permutation").contains("seed 77"));
    }
}

#[test]
#[cfg(debug_assertions)]
fn the_terminal_is_restored_after_a_panic_on_either_thread() {
    for thread in ["solver", "screen"] {
        let mut command = fant("");
        command.env("FANT_INJECT_PANIC", thread);
        command.env("RUST_BACKTRACE", "0");
        let mut terminal = Terminal::visualizer(command, 80, 24);
        assert_ne!(terminal.press("a").exit_code(), 0);
        terminal.assert_restored();
        terminal.see(&format!("injected into the {thread} thread"));
    }
}

#[test]
fn the_terminal_is_restored_after_an_error() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("gone")).unwrap();
    let mut terminal = in_folder(folder.path(), "--paused --record gone/run.fant");
    fs::remove_dir(folder.path().join("gone")).unwrap();
    terminal.press("s").see("Failed: cannot write gone/run.fant");
    assert_eq!(terminal.press("q").exit_code(), 1);
    terminal.assert_restored();
    terminal.see("error: cannot write gone/run.fant");
}

#[test]
fn ctrl_z_suspends_and_fg_resumes() {
    let mut shell = Terminal::open(command("bash", ["--norc", "-i"]), 80, 24);
    shell.press(&format!("'{FANT}' --paused --theme dark\r")).see("PAUSED");
    shell.press("\x1a").see("Stopped");
    assert!(shell.wait("the screen", |display| Some(!display.parser.screen().alternate_screen())));
    shell.press("fg\r").see("Cost: lower is better");
    shell.press(RIGHT).iteration(|iteration| iteration == 1);
    shell.press("q").see("permutation");
}

#[test]
fn closing_the_terminal_ends_the_program_and_keeps_the_recording() {
    use std::io::Read;

    // The second is immune to the hang-up signal, because the shell that leads its session stays.
    for script in ["exec \"$0\" \"$@\"", "trap '' HUP; \"$0\" \"$@\"; exit $?"] {
        let folder = tempfile::tempdir().unwrap();
        let mut command = command("sh", ["-c", script, FANT, "--seed", "1", "--record", "run.fant"]);
        command.cwd(folder.path());
        let pair = portable_pty::native_pty_system().openpty(Default::default()).unwrap();
        let mut child = pair.slave.spawn_command(command).unwrap();
        let (mut output, mut parser) = (pair.master.try_clone_reader().unwrap(), vt100::Parser::default());
        let reader = std::thread::spawn(move || {
            while !parser.screen().contents().contains("improved:") {
                let mut chunk = [0; 4096];
                let length = output.read(&mut chunk).unwrap();
                parser.process(&chunk[..length]);
            }
        });
        eventually("an improvement", || reader.is_finished().then_some(()));
        drop(pair);
        eventually("the end of the program", || child.try_wait().unwrap());
        let checked = output_in(folder.path(), "replay run.fant --check");
        assert!(checked.contains("replays exactly") && !checked.contains(": 0 iterations"), "{checked}");
    }
}

#[test]
fn it_follows_a_resize_and_says_when_the_window_is_too_small() {
    let mut terminal = Terminal::visualizer(fant("--speed max"), 80, 24);
    terminal.resize(30, 8);
    terminal.see("too small");
    terminal.resize(160, 45);
    terminal.see("2 Pheromone");
}

#[test]
fn keys_work_when_the_instance_came_through_a_pipe() {
    let script = "printf '2\\n0 1\\n1 0\\n0 5\\n5 0\\n' | \"$0\" - --paused";
    let mut terminal = Terminal::visualizer(command("sh", ["-c", script, FANT]), 80, 24);
    terminal.press(RIGHT).see("best so far (iteration-best) 10");
}

#[test]
fn a_click_on_the_chart_rewinds() {
    let mut terminal = Terminal::visualizer(fant("--paused"), 80, 24);
    terminal.press("g1000\r").iteration(|iteration| iteration == 1000);
    terminal.press("\x1b[<0;28;8M").iteration(|iteration| (400..600).contains(&iteration));
}

#[test]
fn a_long_seek_shows_progress_and_escape_cancels_it() {
    let mut terminal = Terminal::visualizer(fant("tai50a --paused"), 80, 24);
    terminal.press("g999999999\r").see("Going to iteration 999,999,999");
    terminal.press("\x1b").see("PAUSED");
}

#[test]
fn a_saved_run_replays_with_its_changes_and_exports_never_overwrite() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = in_folder(folder.path(), "hospital --seed 3 --paused");
    terminal.press("g20\ra").press(UP).press("g90\rs").see("fant replay fant-hospital-90.fant");
    terminal.press("x").see("fant-hospital-90.svg and fant-hospital-90.csv");
    terminal.press("x").see("fant-hospital-90-2.svg");
    assert_eq!(terminal.press("q").exit_code(), 0);
    terminal.see("permutation");
    let original = terminal.wait("the last line", |display| {
        Some(display.parser.screen().contents()).filter(|screen| screen.matches("Room").count() == 12)
    });

    let mut replay = in_folder(folder.path(), "replay fant-hospital-90.fant");
    replay.see("PFANT   R 5");
    replay.press("0").see("12 FANT R 6");
    replay.press("++++ ").iteration(|iteration| iteration == 90);
    replay.see("PAUSED");
    assert_eq!(replay.press("q").exit_code(), 0);
    replay.see(&original);
}

#[test]
fn a_changed_map_is_in_the_recording_and_can_be_saved() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = in_folder(folder.path(), "europe --algorithm as --seed 1 --paused");
    terminal.press("4").see("add/remove city");
    terminal.press("\x1b[<0;12;12M").see("europe-edited n 41");
    terminal.press("g30\rS").see("fant fant-europe_edited.csv");
    terminal.press("s").see("fant replay fant-europe_edited-30.fant");

    let mut reopened = in_folder(folder.path(), "fant-europe_edited.csv --algorithm as --seed 1 --paused");
    reopened.press("g30\r").see("iter 30");
    let replayed = in_folder(folder.path(), "replay fant-europe_edited-30.fant");
    replayed.see("n 41");
    let [first, second, third] = [terminal, reopened, replayed].map(|mut terminal| {
        let screen = terminal.press("4").see("New 1");
        screen.split_once("─ best ").unwrap().1.split(' ').next().unwrap().to_string()
    });
    assert!(first == second && second == third, "{first} {second} {third}");

    let page = "start = { instance = 'fant-europe_edited.csv', seed = 1 }\nsay = '{n} cities'";
    fs::write(folder.path().join("mine.toml"), format!("version = 3\ntitle = 'Mine'\n[[page]]\n{page}"))
        .unwrap();
    assert!(output_in(folder.path(), "lesson mine.toml --check").contains("41 cities"));
}

#[test]
fn a_drawn_map_delays_quitting_unless_it_is_recorded() {
    let folder = tempfile::tempdir().unwrap();
    let drawn = |arguments| {
        let mut terminal = in_folder(folder.path(), arguments);
        terminal.press("g5\r4").see("iter 5");
        terminal.press("\x1b[<0;12;12M").see("europe-edited n 41");
        terminal
    };
    let mut terminal = drawn("europe --paused");
    terminal.press("q").see("is not saved");
    assert_eq!(terminal.press("q").exit_code(), 0);

    assert_eq!(drawn("europe --paused --record talk.fant").press("q").exit_code(), 0);
    in_folder(folder.path(), "replay talk.fant").see("europe-edited n 41");
}

#[test]
fn a_recording_that_another_program_holds_gets_one_new_name() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = fant("bakery --paused --record talk.fant");
    command.cwd(folder.path());
    command.env("FANT_INJECT_REFUSAL", "replace talk.fant");
    let mut terminal = Terminal::visualizer(command, 160, 30);
    terminal.press("g5\rs").see("fant replay talk.fant");
    terminal.press("g6\rs").see("so this run is kept as talk-2.fant");
    terminal.press("g7\rs").press("g8\r").see("iter 8");
    assert_eq!(terminal.press("q").exit_code(), 0);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
    assert!(output_in(folder.path(), "replay talk-2.fant --check").contains("8 iterations"));
}

#[test]
fn esc_does_not_wait_for_the_mouse_to_rest() {
    let mut terminal = Terminal::visualizer(fant("--paused"), 100, 30);
    terminal.press("L").see("Lessons");
    terminal.press("\x1b");
    std::thread::sleep(std::time::Duration::from_millis(15));
    let is_open = |display: &Display| Some(display.parser.screen().contents().contains("Lessons"));
    // The wheel turns for as long as the box is open.
    let turns = (0..2000).take_while(|_| {
        std::thread::sleep(std::time::Duration::from_millis(5));
        terminal.press("\x1b[<64;5;5M").wait("the screen", is_open)
    });
    assert!(turns.count() < 2000);
}

#[test]
fn at_a_slow_pace_the_ants_walk_and_a_pause_stills_them() {
    let mut terminal = Terminal::visualizer(fant("europe --algorithm as --ants 1 --speed 0.2"), 80, 24);
    terminal.press("4").see("● ant");
    let ant_at =
        |display: &Display| display.parser.screen().contents().chars().position(|symbol| symbol == '●');
    let first = terminal.wait("the ant", ant_at);
    terminal.wait("it move", |display| ant_at(display).filter(|&place| place != first));
    terminal.press(" ").see("PAUSED");
    terminal.wait("no ant", |display| ant_at(display).is_none().then_some(()));
}

#[test]
fn a_lesson_asks_reveals_and_leaves_the_controls_live() {
    let mut terminal = Terminal::visualizer(fant("lesson one-ant"), 80, 24);
    terminal.press("n").see("predict: press 1–3");
    terminal.press("2").see("Not quite. The answer: One in nine.");
    terminal.press(".").see("decision 2 of");
}

#[test]
fn a_light_background_is_detected() {
    let mut terminal = Terminal::open(fant("--paused"), 80, 24);
    terminal.receive("\x1b]11;?");
    terminal.press("\x1b]10;rgb:0000/0000/0000\x07\x1b]11;rgb:ffff/ffff/ffff\x07\x1b[?62c");
    // The accent colour for light backgrounds.
    terminal.receive("38;2;0;95;175");
}

#[test]
fn a_late_answer_to_the_colour_query_is_not_taken_for_keys() {
    let mut terminal = Terminal::visualizer(fant("--paused --seed 1"), 80, 24);
    terminal.press("g7\r").iteration(|iteration| iteration == 7);
    terminal.press("\x1b]10;rgb:0a0a/c0e0/00d0\x07\x1b]11;rgb:e1e1/");
    std::thread::sleep(std::time::Duration::from_millis(100));
    terminal.press("a0a0/3030\x1b\\\x1b[?62c").press(RIGHT).see("FANT R 6 r 1 iter 8 20/s seed 1 PAUSED");
    assert!(terminal.see("Events").contains("◆ 0"));
}

#[test]
fn keys_still_work_after_alt_bracket() {
    let mut terminal = Terminal::visualizer(fant("--paused"), 80, 24);
    terminal.press("\x1b]a").see("PFANT R 6");
}

#[test]
fn a_paused_run_is_saved_by_itself_and_outlives_a_lesson_and_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = in_folder(folder.path(), "--seed 1 --paused --record talk.fant");
    terminal.press("g500\r").iteration(|iteration| iteration == 500);
    let has_iterations =
        |file: &str, count| output_in(folder.path(), &format!("replay {file} --check")).contains(count);
    eventually("the recording", || has_iterations("talk.fant", "500 iterations").then_some(()));

    terminal.press("L6").see("The double bridge");
    terminal.press("u").see("Undid the jump to a lesson");
    terminal.press("rg9\r").iteration(|iteration| iteration == 9);
    assert_eq!(terminal.press("q").exit_code(), 0);
    terminal.see("an earlier run is kept as talk-2.fant");
    assert!(has_iterations("talk-2.fant", "500 iterations") && has_iterations("talk.fant", ": 9 iterations"));
}

#[test]
fn a_colony_races_fant_and_then_runs_over_many_seeds() {
    let mut terminal =
        Terminal::visualizer(fant("tai12a --paused --compare --against mmas --ants 3"), 80, 24);
    terminal.press("g30\r").see("solutions 30 90");
    terminal.press("6").see("Best cost over 100 seeds, 30 solutions each");
    terminal.see("of such trials");
}

#[test]
fn a_terminal_that_draws_lines_double_width_gets_ascii() {
    let mut command = fant("--paused --theme dark");
    command.env("LC_ALL", "ja_JP.UTF-8");
    let mut terminal = Terminal::open(command, 80, 24);
    terminal.receive("\x1b[6n");
    assert!(terminal.press("\x1b[1;3R").see("? help").is_ascii());
}

#[test]
fn no_color_is_honoured_and_a_flag_overrules_it() {
    for (flags, has_color) in [("", false), ("--color 256", true)] {
        let mut command = fant(flags);
        command.env("NO_COLOR", "1");
        let terminal = Terminal::visualizer(command, 80, 24);
        let sent =
            terminal.wait("output", |display| Some(String::from_utf8_lossy(&display.bytes).into_owned()));
        assert_eq!((sent.contains("38;5;"), sent.contains("38;2;")), (has_color, false));
    }
}

#[test]
fn solve_shows_progress_and_ctrl_c_saves_the_best_so_far() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = fant("solve tai60a --time 1000 --output best.sln");
    command.cwd(folder.path());
    let mut terminal = Terminal::open(command, 200, 24);
    terminal.see("above the best known");
    assert_eq!(terminal.press("\x03").exit_code(), 0);
    terminal.see("permutation");
    let check = Command::new(FANT)
        .args(["check", "tai60a", "best.sln"])
        .current_dir(&folder)
        .stdout(Stdio::null())
        .status();
    assert!(check.unwrap().success());
}

#[test]
fn a_usage_error_passes_no_escape_code_to_the_terminal() {
    let name = "a\x1b]0;title\x07.dat";
    for arguments in
        [&["solve", "bakery", name][..], &["--seed", name], &["bakery", name], &[&format!("--{name}")]]
    {
        let mut terminal = Terminal::open(command(FANT, arguments.iter().copied()), 200, 24);
        assert_eq!(terminal.exit_code(), 2);
        terminal.see("a?]0;title?.dat");
        assert!(!terminal.wait("output", |display| Some(display.bytes.contains(&7))));
    }
}

#[test]
fn names_in_hindi_leave_nothing_behind() {
    let is_hindi = |letter| ('\u{900}'..='\u{97f}').contains(&letter);
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/sheets/hindi-names.json");
    let mut terminal = Terminal::visualizer(command(FANT, [file, "--paused"]), 120, 35);
    terminal.press("g5\r2").see("Under the cursor");
    assert!(terminal.press("4").see("Heaviest flows").contains(is_hindi));
    let charts = terminal.press("5").see("z zoom");
    assert!(!charts.contains(is_hindi), "{charts}");
}
