//! The commands that need no screen, and the promises they make to scripts.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

/// Exit status, standard output and standard error.
fn run_in(folder: &Path, arguments: &str) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_fant"))
        .args(arguments.split_whitespace())
        .current_dir(folder)
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn run(arguments: &str) -> (i32, String, String) {
    run_in(Path::new(env!("CARGO_MANIFEST_DIR")), arguments)
}

fn json(arguments: &str) -> Value {
    serde_json::from_str(&run(&format!("{arguments} --json")).1).unwrap()
}

#[test]
fn solve_reports_the_promised_fields() {
    let report = json("solve tai12a --algorithm pfant --seed 5 --iterations 2000");
    let fields = "algorithm best_known cost gap_percent improvements instance interrupted iterations n permutation problem seconds seed stagnation_resets";
    assert_eq!(report.as_object().unwrap().keys().cloned().collect::<Vec<_>>().join(" "), fields);
    let from_zero = |location: &Value| location.as_u64().unwrap() as usize - 1;
    let solution: Vec<_> = report["permutation"].as_array().unwrap().iter().map(from_zero).collect();
    assert_eq!(report["cost"], fant::Instance::built_in("tai12a").unwrap().cost(&solution));
    assert_eq!((&report["best_known"], &report["gap_percent"]), (&224_416.into(), &0.0.into()));
    assert_eq!((&report["algorithm"], &report["iterations"]), (&"pfant".into(), &2000.into()));
}

#[test]
fn solve_stops_at_the_first_limit() {
    assert_eq!(json("solve tai12a")["iterations"], 600);
    let reached = json("solve tai12a --seed 1 --algorithm rts --target 230000 --iterations 1000000");
    assert!(
        reached["cost"].as_i64().unwrap() <= 230_000 && reached["iterations"].as_u64().unwrap() < 1_000_000
    );
    assert!(json("solve tai12a --time 0.05")["seconds"].as_f64().unwrap() >= 0.04);
}

#[test]
fn the_trace_has_a_row_for_each_iteration_and_agrees_with_the_result() {
    let folder = tempfile::tempdir().unwrap();
    let (_, report, _) =
        run_in(folder.path(), "solve tai15a --seed 2 --iterations 400 --json --trace t.csv --output s.sln");
    let report: Value = serde_json::from_str(&report).unwrap();
    let trace = fs::read_to_string(folder.path().join("t.csv")).unwrap();
    assert!(trace.starts_with(
        "iteration,current_cost,best_cost,r,stagnation_reset,improvement,share_on_best,swaps_evaluated\n"
    ));
    let column = |index| {
        trace.lines().skip(1).map(move |row| row.split(',').nth(index).unwrap().parse::<u64>().unwrap())
    };
    assert!(column(0).eq(1..=400));
    assert_eq!(report["cost"], column(1).min().unwrap());
    assert_eq!(report["stagnation_resets"], column(4).sum::<u64>());
    assert_eq!(report["improvements"], column(5).sum::<u64>());
    assert!(
        fs::read_to_string(folder.path().join("s.sln"))
            .unwrap()
            .starts_with(&format!("15 {}\n", report["cost"]))
    );
}

#[test]
fn bad_input_exits_with_1_and_bad_usage_with_2() {
    let failures = [
        ("", 1, "use `fant solve`"),
        ("solve no-such-file.dat", 1, "no-such-file.dat"),
        // These would run for an hour if the path were tried only at the end.
        ("solve tai100a --time 3600 --output no/such/folder.sln", 1, "cannot write no/such/folder.sln"),
        ("solve tai100a --time 3600 --trace src", 1, "it is a folder"),
        ("--record no/such/folder.fant", 1, "cannot write no/such/folder.fant"),
        ("solve tests/inputs/clean.dat --output tests/inputs/clean.dat", 1, "already uses that file"),
        ("replay Cargo.toml", 1, "not a fant recording"),
        ("lesson 99", 1, "there is no lesson 99"),
        ("lesson brige", 1, "there is no lesson brige; choose one of bridge, trails,"),
        ("lesson Cargo.toml --check", 1, "Cargo.toml: line 1"),
        ("solve", 2, "INSTANCE"),
        ("flow.csv distance.csv", 2, "--flow FILE --distance FILE"),
        ("--seed 1 solve tai12a", 2, "a command must come first"),
        ("solve tai12a -R 0", 2, "R is a whole number"),
        ("solve tai12a --time nan", 2, "seconds"),
        ("--algorithm rts", 2, "fant solve"),
        ("--algorithm mmas --evaporation 0", 2, "from 0.01 to 1"),
        ("solve tai12a --algorithm as --alpha -1", 2, "from 0 to 10"),
        ("solve tai12a --algorithm as --evaporation 0,2", 2, "takes one value here"),
        ("solve tai12a --ants 3", 2, "goes with --algorithm as, mmas"),
        ("solve tai12a --algorithm mmas -R 3", 2, "goes with --algorithm fant, pfant"),
        ("--algorithm mmas --elite 3", 2, "goes with --algorithm as"),
        ("--speed 0", 2, "or max"),
    ];
    for (arguments, status, cause) in failures {
        let (code, output, errors) = run(arguments);
        assert_eq!((code, output.as_str()), (status, ""), "{arguments}: {errors}");
        assert!(errors.contains(cause), "{arguments}: {errors}");
    }
}

#[test]
fn the_first_three_algorithms_still_take_one_anothers_flags() {
    for algorithm in ["fant", "rts"] {
        let cost = |flags| {
            json(&format!("solve tai12a --seed 1 --iterations 9 --algorithm {algorithm} {flags}"))["cost"]
                .clone()
        };
        assert_eq!(cost("--screening literal -R 6"), cost(""));
    }
}

#[test]
fn a_colony_builds_50n_solutions_and_traces_its_own_figures() {
    let folder = tempfile::tempdir().unwrap();
    let (_, output, _) =
        run_in(folder.path(), "solve tai12a --algorithm mmas --seed 1 --json --trace run.csv");
    let report: Value = serde_json::from_str(&output).unwrap();
    assert_eq!([&report["iterations"], &report["solutions"]], [120, 600]);
    let trace = std::fs::read_to_string(folder.path().join("run.csv")).unwrap();
    assert!(trace.lines().next().unwrap().ends_with("swaps_evaluated,choices_left,disagreement"));
    assert!(trace.lines().skip(1).all(|row| row.split(',').filter(|cell| !cell.is_empty()).count() == 8));
}

#[test]
fn the_summary_names_a_reset_as_its_algorithm_does() {
    for (algorithm, resets) in [("fant", "0 stagnation resets"), ("mmas", "0 restarts")] {
        let summary = run(&format!("solve tai12a --iterations 1 --algorithm {algorithm}")).1;
        assert!(summary.contains(resets), "{summary}");
    }
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    for arguments in [
        "solve tai12a --time 0.2",
        "list",
        "man",
        "completions bash",
        "lesson",
        "theory",
        "generate uniform 300",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(env!("CARGO_BIN_EXE_fant"));
        let output =
            command.args(arguments.split(' ')).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.success() && !errors.contains("error") && !errors.contains("panic"),
            "{arguments}: {errors}"
        );
    }
}

#[test]
fn the_portable_path_gives_the_same_runs() {
    for algorithm in ["fant", "rts"] {
        let arguments = format!("solve tai50a --seed 1 --iterations 300 --algorithm {algorithm} --json");
        let portable = Command::new(env!("CARGO_BIN_EXE_fant"))
            .args(arguments.split(' '))
            .env("FANT_CPU", "portable")
            .output();
        let result = |text: &str| text.split("\"seconds\"").next().unwrap().to_string();
        assert_eq!(result(&String::from_utf8(portable.unwrap().stdout).unwrap()), result(&run(&arguments).1));
    }
}

/// Files as the first release wrote them. They must open for ever, so they are never regenerated.
#[test]
fn files_of_format_version_1_still_open() {
    assert_eq!(
        run("replay tests/stored/recording-v1.fant --check").1,
        "hospital replays exactly: 300 iterations\n"
    );
    assert!(run("lesson tests/stored/lesson-v1.toml --check").1.contains("[x] It rises"));
}

#[test]
fn files_of_format_version_2_still_open() {
    assert_eq!(
        run("replay tests/stored/recording-v2.fant --check").1,
        "hospital replays exactly: 160 iterations\n"
    );
    assert_eq!(
        run("replay tests/stored/recording-v2-from-windows.fant --check").1,
        "tai20a replays exactly: 134 iterations\n"
    );
    let (code, lesson, errors) = run("lesson tests/stored/lesson-v2.toml --check");
    assert!(code == 0 && lesson.contains("ρ is 0.5"), "{lesson}{errors}");
}

#[test]
fn the_manuals_lesson_is_a_valid_lesson() {
    let manual = include_str!("../../docs/stored-files.md");
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("mine.toml"),
        manual.split("```").nth(1).unwrap().trim_start_matches("toml"),
    )
    .unwrap();
    assert!(run_in(folder.path(), "lesson mine.toml --check").1.contains("Now r is 2."));
}

#[test]
fn the_prose_of_the_help_fills_its_lines() {
    for command in ["replay", "solve", "check", "show", "bench", "generate"] {
        let help = run(&format!("{command} -h")).1;
        let is_prose = |line: &&str| !line.is_empty() && !line.starts_with([' ', 'U']);
        let breaks_early = |line: &&str| line.len() < 60 && !line.ends_with(['.', ':']);
        assert_eq!(help.lines().skip(1).filter(is_prose).find(breaks_early), None, "{command}");
    }
}

#[test]
fn lists_help_manual_and_completions_are_as_published() {
    let commands = ["lesson", "replay", "solve", "check", "show", "bench", "theory", "generate"];
    insta::assert_snapshot!("list", run("list").1 + &run("lesson").1);
    // The manual holds every subcommand's help.
    insta::assert_snapshot!("manual", run("man").1.replace(env!("CARGO_PKG_VERSION"), "VERSION"));
    for command in commands.into_iter().chain([""]) {
        assert!(run(&format!("{command} --help")).1.contains("Examples:"), "{command}");
    }
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = run(&format!("completions {shell}")).1;
        assert!(commands.iter().chain(&["local-search"]).all(|word| script.contains(word)), "{shell}");
    }
}
