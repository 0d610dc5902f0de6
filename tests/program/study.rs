//! `fant bench`, `fant theory` and `fant generate`, as a user runs them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::{Value, json};
use tempfile::TempDir;

/// An empty folder to run the program in.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: &str) {
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fant"));
        command.args(line.split(' ')).current_dir(self.0.path()).env_remove("QAPLIB_DIR");
        command
    }

    /// Standard output and standard error of a command that must end with `status`.
    fn expect(&self, status: i32, line: &str) -> (String, String) {
        let Output { status: ended, stdout, stderr } = self.command(line).output().unwrap();
        let [stdout, stderr] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(ended.code(), Some(status), "fant {line}\n{stderr}");
        (stdout, stderr)
    }

    fn run(&self, line: &str) -> String {
        self.expect(0, line).0
    }

    fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.run(&format!("{line} --json"))).unwrap()
    }

    /// The rows of a study, without the one figure that differs from run to run.
    fn rows(&self, line: &str) -> Vec<Value> {
        let mut rows = self.json(line)["results"].as_array().unwrap().clone();
        rows.iter_mut().for_each(|row| row["mean_seconds"] = Value::Null);
        rows
    }
}

fn column(rows: &[Value], field: &str) -> Value {
    rows.iter().map(|row| row[field].clone()).collect()
}

#[test]
fn a_study_makes_the_runs_that_solve_makes() {
    let desk = Desk::new();
    let rows = desk.rows("bench tai20a --iterations 3n --seed 4 --seeds 2 -R 9 --local-search descent");
    assert_eq!(column(&rows, "variant"), json!(["FANT R=9 descent", "PFANT R=9 descent", "RTS"]));
    for row in rows {
        let algorithm = row["algorithm"].as_str().unwrap();
        let solve =
            format!("solve tai20a --iterations 60 -R 9 --local-search descent --algorithm {algorithm}");
        let [a, b] =
            [4, 5].map(|seed| desk.json(&format!("{solve} --seed {seed}"))["cost"].as_f64().unwrap());
        assert_eq!(
            (row["mean_cost"].as_f64(), row["best_cost"].as_f64()),
            (Some((a + b) / 2.0), Some(a.min(b)))
        );
    }
}

#[test]
fn ils_and_hils_build_50n_solutions_at_any_size() {
    let desk = Desk::new();
    for size in [1, 2, 3, 8] {
        desk.write("made.dat", &desk.run(&format!("generate uniform {size}")));
        for algorithm in ["ils", "hils"] {
            let report = desk.json(&format!("solve made.dat --algorithm {algorithm} --trace run.csv"));
            assert_eq!([&report["algorithm"], &report["iterations"]], [&json!(algorithm), &json!(50 * size)]);
        }
    }
    let rows = desk.rows("bench made.dat --iterations 3 --algorithm ils,hils --local-search descent,taboo");
    assert_eq!(column(&rows, "variant"), json!(["HILS", "HILS taboo", "ILS", "ILS taboo"]));
}

#[test]
fn lists_give_each_variant_once_and_every_pair_is_tested() {
    let desk = Desk::new();
    let study =
        "bench tai12a --iterations 5 --algorithm fant,as,fant -R 100,20,6,06 --ants 2,2.0 --results runs";
    let report = desk.json(study);
    let rows = report["results"].as_array().unwrap();
    assert_eq!(column(rows, "variant"), json!(["AS ants=2", "FANT", "FANT R=20", "FANT R=100"]));
    assert_eq!(desk.read("runs").lines().count(), 1 + 4 * 10);
    assert_eq!(report["comparisons"].as_array().unwrap().len(), 6);

    let report = desk.json("bench tai12a --iterations 5 --algorithm mmas --local-search none,descent");
    let fields = ["variant", "against", "verdict"].map(|field| report["comparisons"][0][field].clone());
    assert_eq!(fields, ["MMAS", "MMAS no-search", "better"]);
}

#[test]
fn many_variants_go_untested_and_a_huge_product_is_refused() {
    let desk = Desk::new();
    let study =
        "bench bakery --iterations 1 --seeds 1 --algorithm as --ants 1,2,3,4,5,6,7 --alpha 0,1,2,3,4,5";
    assert!(desk.run(&format!("{study} --svg curves.svg")).contains("too many to test"));
    let (_, message) = desk.expect(2, &format!("{study} --beta 0,1,2,3,4"));
    assert!(message.contains("7 of --ants x 6 of --alpha x 5 of --beta"), "{message}");
}

#[test]
fn the_report_names_all_that_differs_and_the_work_done() {
    let desk = Desk::new();
    let study = "bench bakery --seeds 1 --iterations 7 --algorithm fant,mmas --svg curves.svg";
    assert_eq!(column(&desk.rows(study), "mean_solutions"), json!([7.0, 35.0]));
    assert!(
        desk.read("curves.svg")
            .contains("MMAS local-search=descent ants=5, given 7 iterations: 35 solutions in ")
    );
    assert_eq!(
        desk.json(study)["comparisons"][0]["differs_in"],
        json!(["algorithm", "local-search", "ants"])
    );
    let report = desk.run(study).split_whitespace().collect::<Vec<_>>().join(" ");
    for wanted in
        ["local-search ants solutions seconds", "FANT two-scan 1 7 ", "MMAS descent 5 35 ", "not equal work"]
    {
        assert!(report.contains(wanted), "{report}");
    }
    // At n = 20, PFANT's formula gives FANT's R.
    let differs_in = |name| {
        desk.json(&format!("bench {name} --seeds 1 --iterations 1 --algorithm fant,pfant"))["comparisons"][0]
            ["differs_in"]
            .clone()
    };
    assert_eq!(["tai20a", "tai25a"].map(differs_in), [json!(["algorithm"]), json!(["algorithm", "R"])]);
    assert!(!desk.run(&format!("{study} --ants 1 --local-search descent")).contains("not equal work"));
}

#[test]
fn a_file_has_version_2_only_from_where_it_needs_it() {
    let desk = Desk::new();
    let versions_after = |file: &str, flags: &str| {
        desk.run(&format!("bench bakery --iterations 2 --seeds 2 --results {file} {flags}"));
        let version = |line| serde_json::from_str::<Value>(line).unwrap()["version"].as_u64();
        desk.read(file).lines().map(version).collect::<Vec<_>>()
    };
    for (file, flags) in
        [("a", "--algorithm ils"), ("b", "--algorithm fant,as"), ("c", "--local-search taboo")]
    {
        assert_eq!(versions_after(file, flags)[..2], [Some(2), None], "{flags}");
    }
    assert_eq!(versions_after("runs", "--algorithm pfant -R 3"), [Some(1), None, None]);
    let old = desk.read("runs");
    // The second time finds its runs, to the last digit of the parameter.
    for _ in 0..2 {
        let versions = versions_after("runs", "--algorithm mmas --evaporation 0.9090909090909091");
        assert_eq!(versions, [Some(1), None, None, Some(2), None, None]);
    }
    assert!(desk.read("runs").starts_with(&old));
    assert_eq!(column(&desk.rows("bench --combine runs"), "runs"), json!([2, 2]));
}

#[test]
fn a_file_that_powershell_saved_is_combined_and_resumed() {
    let desk = Desk::new();
    let study = "bench tai10a --iterations 3";
    desk.run(&format!("{study} --seeds 2 --results runs"));
    let text = format!("\u{feff}{}", desk.read("runs").replace('\n', "\r\n"));
    for saved in [text.encode_utf16().flat_map(u16::to_le_bytes).collect(), text.into_bytes()] {
        fs::write(desk.path("saved"), &saved).unwrap();
        assert_eq!(desk.rows("bench --combine saved"), desk.rows("bench --combine runs"));
        let (_, notices) = desk.expect(0, &format!("{study} --seeds 3 --results saved"));
        assert_eq!(notices, "resuming: the results file has 6 of 9 runs\n");
        assert!(fs::read(desk.path("saved")).unwrap().starts_with(&saved));
        assert_eq!(desk.rows("bench --combine saved"), desk.rows(&format!("{study} --seeds 3")));
    }
}

#[test]
fn wildcards_work_without_a_shell() {
    let desk = Desk::new();
    fs::create_dir(desk.path("[old]")).unwrap();
    desk.run("generate grid 4 --output plant.dat");
    for seed in [1, 2] {
        desk.run(&format!(
            "bench pl?nt.* --algorithm fant --seed {seed} --seeds 1 --results [old]/{seed}.jsonl"
        ));
    }
    desk.run("bench plant.dat --algorithm fant --seed 3 --seeds 1 --results [old]/.3.jsonl");
    assert_eq!(column(&desk.rows("bench --combine [old]/*.jsonl"), "runs"), json!([2]));
    assert_eq!(column(&desk.rows("bench --combine [old]/.*.jsonl"), "runs"), json!([1]));
    assert!(desk.expect(1, "bench --combine *.jsonl").1.contains("no file matches *.jsonl"));
    assert!(desk.expect(1, "bench --combine [old]/* --svg [old]/1.jsonl").1.contains("already uses"));
}

#[test]
fn a_resumed_study_makes_only_the_missing_runs() {
    let desk = Desk::new();
    let study = "bench tai15a --iterations 10";
    desk.run(&format!("{study} --seeds 2 --results runs"));
    let whole = desk.read("runs");
    let torn = &whole[..whole.len() - 30];
    desk.write("runs", torn);

    let (_, notices) = desk.expect(0, &format!("{study} --seeds 3 --results runs"));
    assert!(notices.contains("5 of 9 runs") && notices.contains("1 damaged line"), "{notices}");
    assert_eq!(desk.read("runs").strip_prefix(torn).unwrap().trim().lines().count(), 4);
    assert_eq!(desk.rows("bench --combine runs"), desk.rows(&format!("{study} --seeds 3 --jobs 1")));
}

#[test]
fn runs_are_known_by_matrices_settings_budget_and_seed() {
    let desk = Desk::new();
    let runs_added = |line: &str| {
        let before = desk.read("runs").lines().count();
        let rows = desk.rows(&format!("bench --algorithm fant --seeds 2 --results runs {line}"));
        assert_eq!(column(&rows, "runs"), json!([2]), "{line}");
        desk.read("runs").lines().count() - before
    };
    desk.run("generate grid 9 --output plant.dat");
    desk.run("bench plant.dat --algorithm fant --seeds 2 --results runs --iterations 5");
    desk.write("renamed.dat", &desk.read("plant.dat"));
    assert_eq!(runs_added("renamed.dat plant.dat --iterations 5"), 0);
    assert_eq!(runs_added("plant.dat --iterations 5 --seed 2"), 1);
    assert_eq!(runs_added("plant.dat --iterations 6"), 2);
    assert_eq!(runs_added("plant.dat --iterations 5 -R 7"), 2);
    desk.run("generate grid 9 --seed 2 --output plant.dat");
    assert_eq!(runs_added("plant.dat --iterations 5"), 2);
}

#[test]
fn files_from_two_machines_combine_without_the_instance() {
    let desk = Desk::new();
    desk.run("generate real-life-like 14 --output plant.dat");
    let study = "bench plant.dat --iterations 4";
    desk.run(&format!("{study} --seed 1 --seeds 3 --results desk"));
    desk.run(&format!("{study} --seed 3 --seeds 3 --results laptop"));
    let at_once = desk.rows(&format!("{study} --seeds 5"));
    fs::remove_file(desk.path("plant.dat")).unwrap();
    assert_eq!(desk.rows("bench --combine laptop desk --svg curves.svg"), at_once);
    assert!(desk.read("curves.svg").contains("plant"));
}

#[test]
fn a_version_1_file_is_still_read_and_resumed() {
    let desk = Desk::new();
    fs::copy(
        Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/results-v1.jsonl"),
        desk.path("runs"),
    )
    .unwrap();
    let rows = desk.rows("bench --combine runs");
    assert_eq!(column(&rows, "budget"), json!(["20", "20", "20", "0.01s", "5n", "paper"]));
    assert_eq!(column(&rows, "best_cost"), json!([135_028, 135_828, 137_664, 135_828, 9626, 40_720_114]));
    assert_eq!(rows[3]["variant"], "PFANT literal R=2n descent");

    let (_, notices) = desk.expect(0, "bench tai10a --iterations 20 --seeds 2 --results runs");
    assert!(notices.contains("6 of 6 runs"), "{notices}");
}

#[test]
fn other_files_are_refused_and_left_alone() {
    let desk = Desk::new();
    for (contents, reason) in [
        ("my notes", "not a results file"),
        ("{\"format\":\"other\",\"version\":1}\n", "not a results file"),
        ("{\"format\":\"fant-results\",\"version\":4}\n{\"torn", "newer fant"),
    ] {
        desk.write("file", contents);
        for line in ["bench bakery --results file", "bench --combine file"] {
            assert!(desk.expect(1, line).1.contains(reason), "{line} on {contents}");
            assert_eq!(desk.read("file"), contents);
        }
    }
}

#[test]
fn outputs_are_checked_before_any_run() {
    let desk = Desk::new();
    desk.run("generate uniform 5 --output plant.dat");
    for flags in
        ["--svg missing/curves.svg", "--results missing/runs", "--svg plant.dat", "--svg a --results a"]
    {
        desk.expect(1, &format!("bench plant.dat --time 1000 {flags}"));
    }
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 1);
}

#[test]
fn a_file_in_qaplib_dir_is_never_an_output() {
    let desk = Desk::new();
    desk.run("generate uniform 5 --output nug20.dat");
    let original = desk.read("nug20.dat");
    for study in ["nug20", "--paper"] {
        let mut command = desk.command(&format!("bench {study} --svg nug20.dat"));
        assert_eq!(command.env("QAPLIB_DIR", desk.path("")).output().unwrap().status.code(), Some(1));
        assert_eq!(desk.read("nug20.dat"), original);
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_reports_what_finished_and_records_nothing_cut_short() {
    use rustix::process::{Pid, Signal, kill_process};
    use std::process::Stdio;

    let desk = Desk::new();
    let mut command = desk.command("bench tai20a --iterations 5000 --seeds 1000000 --results runs --json");
    let mut study = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    while fs::read_to_string(desk.path("runs")).map_or(0, |runs| runs.lines().count()) < 3 {
        assert_eq!(study.try_wait().unwrap(), None);
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    kill_process(Pid::from_child(&study), Signal::INT).unwrap();
    let output = study.wait_with_output().unwrap();

    assert!(output.status.success() && String::from_utf8_lossy(&output.stderr).contains("interrupted"));
    let reported: Value = serde_json::from_slice(&output.stdout).unwrap();
    let (reported, recorded) = (reported["results"].as_array().unwrap(), desk.rows("bench --combine runs"));
    assert_eq!(column(reported, "runs"), column(&recorded, "runs"));
    assert!(recorded.iter().all(|row| row["mean_iterations"] == 5000.0));
}

#[test]
fn without_a_percentage_the_report_gives_costs() {
    let desk = Desk::new();
    desk.write("one.dat", "1\n3\n4\n");
    for (flag, hits, gap) in [
        ("", json!(null), json!(null)),
        (" --best-known 0", json!(0), json!(null)),
        (" --best-known 8", json!(0), json!(50.0)),
        (" --best-known 12", json!(2), json!(0.0)),
    ] {
        let study = format!("bench one.dat --seeds 2 --svg curves.svg{flag}");
        let row = &desk.rows(&study)[0];
        assert_eq!([&row["best_cost"], &row["hits"], &row["mean_gap_percent"]], [&json!(12), &hits, &gap]);
        assert_eq!(desk.run(&study).starts_with("Cost"), gap.is_null());
    }
}

#[test]
fn names_stay_plain_text_and_costs_keep_their_decimals() {
    let desk = Desk::new();
    desk.run("bench bakery --algorithm fant --iterations 200 --seeds 1 --results runs");
    let altered =
        desk.read("runs").replace("bakery", r"=<b>|\u001b[2J").replace("\"decimals\":0", "\"decimals\":2");
    desk.write("runs", &altered);

    let report = |format| desk.run(&format!("bench --combine runs --svg curves.svg --format {format}"));
    assert!(report("table").contains("=<b>|?[2J"));
    assert!(report("markdown").contains(r"| =\<b\>\|?\[2J |"));
    assert!(report("csv").contains("\n'=<b>|?[2J,6,,fant,FANT,200,1,2.67,2.67,"));
    assert!(desk.read("curves.svg").contains("=&lt;b&gt;|?[2J"));
}

#[test]
fn the_names_of_the_csv_columns_are_a_promise() {
    let header = |line| Desk::new().run(line).lines().next().unwrap().to_owned();
    assert_eq!(
        header("bench bakery --iterations 1 --format csv"),
        "instance,n,class,algorithm,variant,budget,runs,best_known,best_cost,mean_cost,sd_cost,\
         best_gap_percent,mean_gap_percent,sd_gap_percent,hits,mean_stagnation_resets,mean_improvements,\
         mean_iterations,mean_seconds,fingerprint,mean_solutions"
    );
    assert_eq!(
        header("theory --format csv"),
        "n,R,probability,r,iterations,accumulated_iterations,measured_iterations,measured_resets"
    );
}

#[test]
fn the_papers_report_fits_80_columns_and_claims_nothing_from_two_seeds() {
    let desk = Desk::new();
    let table = desk.run("bench --paper --ablation tai10a --seeds 2 --results runs");
    assert!(table.lines().all(|line| line.len() < 80), "{table}");
    assert_eq!(desk.run("bench --paper --ablation --combine runs"), table);

    let report = desk.json("bench --paper --ablation --combine runs");
    let verdicts = |field: &str| column(report[field].as_array().unwrap(), "verdict");
    assert_eq!(
        verdicts("claims"),
        json!(["cannot-tell", "cannot-tell", "untested", "cannot-tell", "cannot-tell", "cannot-tell"])
    );
    assert_eq!(verdicts("ablation"), json!(["cannot-tell", "cannot-tell", "cannot-tell"]));
    assert_eq!(report["results"][11]["mean_iterations"], 10_000.0);
}

#[test]
fn the_other_rivals_add_to_the_papers_report_and_change_nothing_in_it() {
    let desk = Desk::new();
    desk.run("bench tai10a --seeds 6 --results runs");
    let reports = || (desk.run("bench --paper --combine runs"), desk.json("bench --paper --combine runs"));
    let (table_before, before) = reports();
    desk.run("bench --paper tai10a --seeds 6 --results runs");
    let (table_after, after) = reports();

    let algorithms = column(after["results"].as_array().unwrap(), "algorithm");
    assert_eq!(algorithms, json!(["fant", "hils", "ils", "mmas", "pfant", "rts"]));
    let [before, after] = [&before, &after].map(|report| report["claims"].as_array().unwrap());
    assert_eq!(before[..4], after[..4]);
    assert_eq!(column(&before[4..], "verdict"), json!(["untested", "untested"]));
    assert!(after[5]["parts"][0]["difference"]["p"].is_number());
    let start = |table: &str| table.split_once("The paper's other rivals").unwrap().0.to_owned();
    assert_eq!(start(&table_before), start(&table_after));
}

#[test]
fn without_qaplib_the_papers_study_says_what_is_missing() {
    // The SVG's folder does not exist, which ends the study before its runs.
    let (_, notices) = Desk::new().expect(1, "bench --paper --svg missing/curves.svg");
    assert!(["8 of the 32", "QAPLIB_DIR", "tai50b"].iter().all(|words| notices.contains(words)), "{notices}");
    assert!(!notices.contains("tai35a"), "{notices}");
}

#[test]
fn requests_that_make_no_sense_are_refused() {
    let desk = Desk::new();
    for line in [
        "bench",
        "bench bakery --seeds 0",
        "bench bakery --iterations 0n",
        "bench bakery --iterations 5 --time 1",
        "bench --paper --iterations 5",
        "bench bakery --ablation -R 3",
        "bench bakery --combine runs",
        "bench --paper -R 1,6",
        "bench --paper --elite 5",
        "bench bakery --algorithm ils -R 3",
        "bench bakery --algorithm as,mmas --evaporation 0,0.5",
        "solve bakery --algorithm hils --local-search none,descent",
        "theory -P 1",
        "theory -n 0",
        "theory --seeds 3",
        "generate grid 0",
        "generate grid 2001",
    ] {
        desk.expect(2, line);
    }
    desk.expect(1, "bench bakery campus --best-known 5");
    desk.expect(1, "bench bakery --seed 18446744073709551615");
}

#[test]
fn theory_tabulates_any_size_and_r() {
    let report = Desk::new().json("theory -n 2 -R 2n -P 0.9 --max-r 2");
    // t / (t + r) reaches 0.9 when t = r + k(4 + r) is 9r.
    assert_eq!(column(report["cells"].as_array().unwrap(), "iterations"), json!([2, 3]));
}

#[test]
fn theory_measures_the_resets_that_solve_counts() {
    let desk = Desk::new();
    let report = desk.json("theory --measure tai12a --iterations 900 --seed 3 --seeds 1 -P 0.5 --max-r 100");
    let resets =
        report["cells"].as_array().unwrap().iter().map(|cell| cell["measured_resets"].as_u64().unwrap());
    let counted = desk.json("solve tai12a --iterations 900 --seed 3")["stagnation_resets"].as_u64().unwrap();
    assert!(counted > 0);
    assert_eq!(resets.sum::<u64>(), counted);
}

#[test]
fn every_generated_instance_can_be_solved() {
    let desk = Desk::new();
    for class in ["uniform", "grid", "real-life-like"] {
        for size in [1, 2, 13] {
            desk.write("made.dat", &desk.run(&format!("generate {class} {size}")));
            assert_eq!(desk.json("solve made.dat --iterations 2")["n"], size);
        }
    }
}
