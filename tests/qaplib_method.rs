//! FANT and PFANT behave as they do in an independent implementation, with other random numbers.
//!
//! Run with `QAPLIB_DIR=… cargo test --test qaplib_method -- --ignored`.

use std::process::Command;

use serde_json::Value;

const SEEDS: u32 = 40;

/// Means of 40 runs of 50n iterations.
struct Reference {
    instance: &'static str,
    /// FANT's and PFANT's.
    gaps: [f64; 2],
    resets: [f64; 2],
    literal_gap: f64,
}

const REFERENCES: [Reference; 5] = [
    Reference { instance: "tai25a", gaps: [1.65, 1.64], resets: [9.0, 11.0], literal_gap: 5.5 },
    Reference { instance: "nug30", gaps: [0.26, 0.20], resets: [8.0, 10.0], literal_gap: 4.0 },
    Reference { instance: "bur26a", gaps: [0.03, 0.03], resets: [8.0, 8.0], literal_gap: 0.4 },
    Reference { instance: "kra30b", gaps: [0.27, 0.19], resets: [8.0, 9.0], literal_gap: 5.6 },
    Reference { instance: "tai20b", gaps: [0.18, 0.12], resets: [9.0, 12.0], literal_gap: 10.0 },
];

/// The report's row, and each run's number of stagnation resets.
fn bench(instance: &str, flags: &str) -> (Value, Vec<f64>) {
    let folder = tempfile::tempdir().unwrap();
    let runs = folder.path().join("runs.jsonl");
    let output = Command::new(env!("CARGO_BIN_EXE_fant"))
        .args(
            format!("bench {instance} --json --iterations 50n --seeds {SEEDS} {flags} --results").split(' '),
        )
        .arg(&runs)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let resets = |line| serde_json::from_str::<Value>(line).unwrap()["run"]["stagnation_resets"].as_f64();
    let runs = std::fs::read_to_string(runs).unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    (report["results"][0].clone(), runs.lines().filter_map(resets).collect())
}

/// Two means of 40 runs differ by sd·√(2/40), give or take. Three and a half times that is passed
/// once in 2000 comparisons, and we make 25. `step` is what the reference was rounded to.
fn assert_agrees(what: &str, mean: f64, sd: f64, reference: f64, step: f64) {
    let tolerance = 3.5 * sd * (2.0 / f64::from(SEEDS)).sqrt() + step / 2.0;
    assert!((mean - reference).abs() <= tolerance, "{what}: {mean:.3} is not {reference} ± {tolerance:.3}");
}

fn assert_gap_agrees(row: &Value, reference: f64, step: f64) {
    let [mean, sd] = ["mean_gap_percent", "sd_gap_percent"].map(|field| row[field].as_f64().unwrap());
    assert_agrees(&format!("gap of {} on {}", row["variant"], row["instance"]), mean, sd, reference, step);
}

#[test]
#[ignore = "needs QAPLIB_DIR"]
fn gaps_and_resets_agree_with_the_reference() {
    for Reference { instance, gaps, resets, .. } in REFERENCES {
        for (at, algorithm) in ["fant", "pfant"].into_iter().enumerate() {
            let (row, counts) = bench(instance, &format!("--algorithm {algorithm}"));
            assert_gap_agrees(&row, gaps[at], 0.01);

            let mean = row["mean_stagnation_resets"].as_f64().unwrap();
            let variance =
                counts.iter().map(|count| (count - mean).powi(2)).sum::<f64>() / f64::from(SEEDS - 1);
            assert_agrees(
                &format!("resets of {algorithm} on {instance}"),
                mean,
                variance.sqrt(),
                resets[at],
                1.0,
            );
        }
    }
}

#[test]
#[ignore = "needs QAPLIB_DIR"]
fn literal_screening_freezes_as_far_from_the_best_as_in_the_reference() {
    for Reference { instance, literal_gap, .. } in REFERENCES {
        assert_gap_agrees(&bench(instance, "--algorithm pfant --screening literal").0, literal_gap, 0.1);
    }
}
