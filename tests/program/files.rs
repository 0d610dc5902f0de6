//! Users' files, through the real program. The samples are invented, and each folder's
//! `expected.tsv` has the right results.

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

fn fant_on_layouts(arguments: &str, stdin: &str) -> Run {
    fant_in(&inputs().with_file_name("layouts"), Path::new(""), arguments, stdin.as_bytes())
}

#[test]
fn every_layout_problem_is_read_as_its_author_meant() {
    assert_expectations_in("layouts");
}

#[test]
fn every_spreadsheet_is_read_rightly_or_refused() {
    assert_expectations_in("sheets");
}

#[test]
fn every_tour_is_read_rightly_or_refused() {
    assert_expectations_in("tours");
    assert_expectations_in("tours/more");
}

/// A row gives a cost, `refuse`, `COST|refuse` for one of the two, or `either` for any cost or a refusal.
fn assert_expectations_in(folder: &str) {
    let folder = inputs().with_file_name(folder);
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    assert!(table.lines().count() > 1);
    for row in table.lines().skip(1) {
        let [arguments, expected, permutation, message] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let seed = if arguments.starts_with("solve") { " --seed 1" } else { "" };
        let run = fant_in(&folder, Path::new(""), &format!("{arguments}{seed} --json"), b"");
        let told = run.stderr.to_lowercase();
        assert!(told.contains(&message.to_lowercase()) && !told.contains("panic"), "{arguments}: {told}");
        let outcome = match (run.status, &run.stdout[..]) {
            (Some(0), _) => run.json()["cost"].to_string(),
            (Some(1), "") => "refuse".into(),
            other => panic!("{arguments}: {other:?}"),
        };
        assert!(
            expected == "either" || expected.split('|').any(|allowed| allowed == outcome),
            "{arguments}: {outcome}"
        );
        if !permutation.is_empty() {
            assert_eq!(
                run.json()["permutation"].to_string(),
                format!("[{}]", permutation.replace(' ', ",")),
                "{arguments}"
            );
        }
    }
}

#[test]
fn show_prints_the_tables_as_they_were_understood() {
    let run =
        fant("show - --metric manhattan", "site,x,y\nP,0,0\nQ,0.3,2\nR,4,2\n\nfrom,to,trips\nSaw,Drill,1.25");
    let expected = "\
stdin (n 3), 1 location empty
note: standard input: line 6: there are fewer facilities than locations, which leaves 1 location empty

Flows
       Saw  Drill
Saw      0   1.25
Drill    0      0

Distances
     P    Q    R
P    0  2.3    6
Q  2.3    0  3.7
R    6  3.7    0

Coordinates
     x  y
P    0  0
Q  0.3  2
R    4  2
";
    assert_eq!((&run.stdout[..], &run.stderr[..]), (expected, ""));
}

#[test]
fn check_confirms_the_json_of_solve_and_empty_locations_are_shown() {
    let pair = "--flow more-locations-flow.csv --distance more-locations-distance.csv";
    let solved = fant_on_layouts(&format!("solve {pair} --seed 1 --json"), "");
    let checked = fant_on_layouts(&format!("check {pair} - --json"), &solved.stdout).json();
    assert_eq!((&checked["stated_cost"], &checked["ok"]), (&json!(3619), &json!(true)));
    assert_eq!(fant_on_layouts(&format!("solve {pair}"), "").stdout.matches("(empty)").count(), 2);
}

#[test]
fn counting_pairs_once_halves_a_known_optimum() {
    assert!(fant("show tai12a --pairs-once", "").stdout.starts_with("tai12a (n 12), optimum 112208\n"));
}

#[test]
fn a_file_that_is_read_twice_gets_its_note_once() {
    let run = fant("bench trailing-optimum.dat trailing-optimum.dat --iterations 1 --seeds 1", "");
    assert_eq!(run.stderr.matches("5203 is ignored").count(), 1, "{}", run.stderr);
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
        "problem": "qap",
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
