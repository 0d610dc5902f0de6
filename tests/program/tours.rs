//! The commands that need no screen, on tours.

use std::fs;

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};
use tempfile::TempDir;

/// Standard output and standard error of a command that must end with `status`.
fn expect(folder: &TempDir, status: i32, line: &str) -> (String, String) {
    let mut command = cargo_bin_cmd!("fant");
    let output =
        command.args(line.split(' ')).current_dir(folder).env("TSPLIB_DIR", "library").output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(output.status.code(), Some(status), "fant {line}\n{stderr}");
    (stdout, stderr)
}

fn report(folder: &TempDir, line: &str) -> Value {
    serde_json::from_str(&expect(folder, 0, &format!("{line} --json")).0).unwrap()
}

#[test]
fn solve_lists_the_cities_in_their_order_and_check_confirms_its_file() {
    let folder = TempDir::new().unwrap();
    let solved = report(&folder, "solve towns --algorithm acs --seed 1 --output best.tour");
    assert_eq!(
        [&solved["problem"], &solved["cost"], &solved["gap_percent"]],
        [&json!("tsp"), &json!(20), &json!(0.0)]
    );
    assert!([json!([1, 2, 5, 4, 3]), json!([1, 3, 4, 5, 2])].contains(&solved["permutation"]), "{solved}");

    let written = fs::read_to_string(folder.path().join("best.tour")).unwrap();
    assert!(
        written.contains("TYPE : TOUR\nDIMENSION : 5\nTOUR_SECTION\n1\n") && written.ends_with("\n-1\nEOF\n")
    );
    let checked = report(&folder, "check towns best.tour");
    assert_eq!([&checked["stated_cost"], &checked["permutation"]], [&solved["cost"], &solved["permutation"]]);
    assert!(expect(&folder, 0, "solve towns --seed 1").0.contains("best length  20 (the optimum)"));
}

#[test]
fn what_does_not_fit_the_problem_is_a_usage_error_that_names_what_does() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("one-way.txt"), "0 1 9\n9 0 2\n3 9 0").unwrap();
    for (line, fitting) in [
        ("solve towns --algorithm rts", "fant, pfant, as, mmas, ras, acs"),
        ("bench towns --algorithm as,hils", "fant, pfant, as, mmas, ras, acs"),
        ("solve towns --local-search taboo", "2-opt, 3-opt or none"),
        ("towns --local-search descent", "2-opt, 3-opt or none"),
        ("solve one-way.txt --tour --local-search 2-opt", "is 3-opt or none"),
        ("solve bakery --local-search 2-opt", "two-scan, descent, taboo or none"),
        ("solve bakery --algorithm as --candidates 5", "ants, alpha, beta"),
        ("solve towns --algorithm as --q0 0.5", "--algorithm acs"),
        ("show towns --pairs-once", "--metric"),
        ("show bakery --tour", "lone table"),
        ("bench towns bakery", "a study of its own"),
        ("bench towns --paper", "--algorithm"),
        ("theory --measure towns", "tai25a"),
    ] {
        let (_, told) = expect(&folder, 2, line);
        assert!(told.contains(fitting), "{line}: {told}");
    }
}

#[test]
fn bench_gives_as_mmas_and_acs_equal_numbers_of_tours_and_keeps_them_in_version_3() {
    let folder = TempDir::new().unwrap();
    let study = report(&folder, "bench towns --seeds 2 --results runs.jsonl");
    let row = |row: &Value| format!("{} {}", row["variant"].as_str().unwrap(), row["mean_iterations"]);
    let rows: Vec<_> = study["results"].as_array().unwrap().iter().map(row).collect();
    assert_eq!(rows, ["ACS 1250.0", "AS 500.0", "MMAS 500.0"]);
    assert!(
        fs::read_to_string(folder.path().join("runs.jsonl"))
            .unwrap()
            .starts_with(r#"{"format":"fant-results","version":3}"#)
    );
    assert_eq!(report(&folder, "bench --combine runs.jsonl"), study);
}

#[test]
fn generated_cities_open_by_name_from_the_library_folder_but_are_not_taken_for_their_namesake() {
    let folder = TempDir::new().unwrap();
    assert!(expect(&folder, 1, "show berlin52").1.contains("TSPLIB_DIR (library) has no berlin52.tsp"));
    fs::create_dir(folder.path().join("library")).unwrap();
    expect(&folder, 0, "generate cities 52 --seed 3 --output library/berlin52.tsp");
    let (shown, _) = expect(&folder, 0, "show Berlin52");
    assert!(
        shown.starts_with("berlin52 (n 52), a tour\n")
            && shown.contains("not the distances of TSPLIB's berlin52")
    );
    assert_eq!(
        fs::read_to_string(folder.path().join("library/berlin52.tsp")).unwrap(),
        expect(&folder, 0, "generate cities 52 --seed 3").0
    );
}
