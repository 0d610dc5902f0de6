//! Users' files, through the real program. `inputs/expected.tsv` has the right result for each sample.

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};

fn inputs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs")
}

struct Run {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Run {
    fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|_| panic!("no JSON, but: {}", self.stderr))
    }

    #[track_caller]
    fn assert_ends(&self, status: i32, message: &str) {
        assert!(
            self.status == Some(status) && self.stderr.contains(message),
            "{:?}: {}",
            self.status,
            self.stderr
        );
    }
}

fn fant_in(folder: &Path, qaplib: &Path, arguments: &str, stdin: &[u8]) -> Run {
    let mut command = cargo_bin_cmd!("fant");
    command.current_dir(folder).env("QAPLIB_DIR", qaplib).args(arguments.split(' ')).write_stdin(stdin);
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

fn fant(arguments: &str, stdin: &str) -> Run {
    fant_in(&inputs(), Path::new(""), arguments, stdin.as_bytes())
}

#[test]
fn every_sample_gives_its_optimum_or_is_refused() {
    let table = fs::read_to_string(inputs().join("expected.tsv")).unwrap();
    let cases: Vec<_> = table.lines().skip(1).map(|row| row.split_once('\t').unwrap()).collect();
    assert!(!cases.is_empty());
    for (arguments, expected) in cases {
        let run = fant(&format!("solve {arguments} --seed 1 --json"), "");
        if expected == "refuse" {
            run.assert_ends(1, arguments.split(' ').find(|word| word.contains('.')).unwrap());
            assert_eq!(run.stdout, "", "{arguments}");
        } else {
            assert_eq!(run.json()["cost"].to_string(), expected, "{arguments}");
            assert_eq!(run.json()["best_known"], Value::Null, "{arguments}");
        }
    }
}

#[test]
fn names_reach_the_screen_and_guesses_are_told() {
    let run = fant("solve --flow german-flow.csv --distance german-distance.csv", "");
    assert!(run.stdout.contains("Röntgen") && run.stdout.contains("Room 6"), "{}", run.stdout);
    run.assert_ends(0, "german-flow.csv: not UTF-8, so read as windows-1252");
    fant("solve nug12.dat", "").assert_ends(0, "not the matrices of QAPLIB's nug12");
}

#[test]
fn an_instance_comes_from_standard_input_or_the_qaplib_folder() {
    let elsewhere = tempfile::tempdir().unwrap();
    let piped = fs::read(inputs().join("utf16.txt")).unwrap();
    for name in ["-", "clean", "clean.dat", "CLEAN"] {
        let run = fant_in(elsewhere.path(), &inputs(), &format!("solve {name} --seed 1 --json"), &piped);
        assert_eq!(run.json()["cost"], 5203, "{name}");
    }
}

#[test]
fn no_output_replaces_a_file_found_in_the_qaplib_folder() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("tiny.dat"), "1 3 4").unwrap();
    fant_in(folder.path(), folder.path(), "solve tiny --output tiny.dat", b"").assert_ends(1, "already uses");
}

#[test]
fn an_unknown_name_gets_a_hint() {
    fant("solve hosptial", "").assert_ends(1, "did you mean hospital?");
    fant("solve claen.dat", "").assert_ends(1, "did you mean clean.dat?");
    fant("solve nug30", "").assert_ends(1, "set QAPLIB_DIR");
    fant("solve zzzzzzzz", "").assert_ends(1, "fant list");
    fant("solve .", "").assert_ends(1, "folder");
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let folder = tempfile::tempdir().unwrap();
    fs::File::create(folder.path().join("big.dat")).unwrap().set_len((256 << 20) + 1).unwrap();
    fant_in(folder.path(), Path::new(""), "solve big.dat", b"").assert_ends(1, "256 MB");
}

#[test]
fn an_instance_is_named_in_exactly_one_way() {
    let pair = "--flow plain-flow.csv --distance plain-distance.csv";
    for arguments in
        ["solve", "solve --flow plain-flow.csv", &format!("solve clean.dat {pair}"), "check clean.dat"]
    {
        fant(arguments, "").assert_ends(2, "Usage");
    }
    assert_eq!(fant(&format!("check {pair} - --json"), "1 2 3 4 5 6").json()["n"], 6);
    fant("check - -", "").assert_ends(1, "only one file");
}

#[test]
fn check_confirms_what_solve_wrote() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments| fant_in(folder.path(), &inputs(), arguments, b"");
    let solved = run("solve decimals --seed 1 --json --output best.sln").json();
    let checked = run("check decimals best.sln --json");
    checked.assert_ends(0, "");
    let expected = json!({
        "instance": "decimals", "n": 6, "cost": 1300.75, "stated_cost": 1300.75, "ok": true, "inverted": false,
        "counts_from": 1, "permutation": solved["permutation"], "best_known": null, "gap_percent": null,
    });
    assert_eq!(checked.json(), expected);
}

#[test]
fn check_tells_how_a_solution_had_to_be_read() {
    let cost = fant("check clean.dat - --json", "2 3 1 4 5 6").json()["cost"].clone();
    fant("check clean.dat -", &format!("6 {cost}\n1 2 0 3 4 5")).assert_ends(0, "counts from 0");
    fant("check clean.dat -", &format!("6 {cost}\n3 1 2 4 5 6")).assert_ends(0, "only the inverted");

    let wrong = fant("check clean.dat - --json", "6 1\n2 3 1 4 5 6");
    wrong.assert_ends(1, &format!("the stated cost is 1, but the solution costs {cost}"));
    assert_eq!((&wrong.json()["cost"], &wrong.json()["ok"]), (&cost, &json!(false)));
}
