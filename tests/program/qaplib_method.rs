//! The algorithms behave as they do in a separate implementation.
//!
//! Run with `QAPLIB_DIR=… cargo test qaplib_method -- --ignored`.

use std::process::Command;

use fant::{AntSystem, AntSystemSettings, Instance, LocalSearch, Variant};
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
        .args(format!("bench {instance} --json --seeds {SEEDS} {flags} --results").split(' '))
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
/// once in 2000 comparisons, and we make about 60. `step` is what the reference was rounded to.
fn assert_agrees(what: &str, mean: f64, sd: f64, reference: f64, step: f64) {
    let tolerance = 3.5 * sd * (2.0 / f64::from(SEEDS)).sqrt() + step / 2.0;
    assert!((mean - reference).abs() <= tolerance, "{what}: {mean:.3} is not {reference} ± {tolerance:.3}");
}

fn assert_sample_agrees(what: &str, sample: &[f64], reference: f64, step: f64) {
    let mean = sample.iter().sum::<f64>() / f64::from(SEEDS);
    let variance = sample.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / f64::from(SEEDS - 1);
    assert_agrees(what, mean, variance.sqrt(), reference, step);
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
            let (row, counts) = bench(instance, &format!("--iterations 50n --algorithm {algorithm}"));
            assert_gap_agrees(&row, gaps[at], 0.01);
            assert_sample_agrees(&format!("resets of {algorithm} on {instance}"), &counts, resets[at], 1.0);
        }
    }
}

#[test]
#[ignore = "needs QAPLIB_DIR"]
fn literal_screening_freezes_as_far_from_the_best_as_in_the_reference() {
    for Reference { instance, literal_gap, .. } in REFERENCES {
        let (row, _) = bench(instance, "--iterations 50n --algorithm pfant --screening literal");
        assert_gap_agrees(&row, literal_gap, 0.1);
    }
}

#[test]
#[ignore = "needs QAPLIB_DIR"]
fn the_colonies_and_iterated_searches_agree_with_the_reference() {
    // The gaps of AS, MMAS, ILS and HILS after 50n solutions, and the restarts of MMAS.
    for (instance, gaps, restarts) in
        [("tai25a", [1.57, 1.00, 0.90, 0.91], 2.0), ("nug30", [0.16, 0.05, 0.04, 0.02], 2.6)]
    {
        let runs = [("as", "10n"), ("mmas", "10n"), ("ils", "50n"), ("hils", "50n")];
        for ((algorithm, iterations), gap) in runs.into_iter().zip(gaps) {
            let (row, counts) =
                bench(instance, &format!("--iterations {iterations} --algorithm {algorithm}"));
            assert_gap_agrees(&row, gap, 0.01);
            if algorithm == "mmas" {
                assert_sample_agrees(&format!("restarts on {instance}"), &counts, restarts, 0.1);
            }
        }
    }
}

/// A colony without local search, after so many iterations.
fn ants_alone(instance: &Instance, mut settings: AntSystemSettings, seed: u64, iterations: u32) -> AntSystem {
    settings.local_search = LocalSearch::None;
    let mut colony = AntSystem::new(instance, settings, seed);
    for _ in 0..iterations {
        colony.step();
    }
    colony
}

#[test]
#[ignore = "takes seconds"]
fn the_ants_alone_agree_with_the_reference() {
    const OPTIMUM: f64 = 703_482.0;
    let instance = Instance::built_in("tai20a").unwrap();
    for (variant, alpha, elite, patience, gap, choices) in [
        (Variant::As, 1.0, 0, 50, 15.5, 7.0),
        (Variant::As, 2.0, 0, 50, 19.0, 1.0),
        (Variant::As, 1.0, 5, 50, 12.1, 1.0),
        (Variant::Mmas, 1.0, 0, 0, 8.5, 5.0),
        (Variant::Mmas, 1.0, 0, 50, 10.5, 7.5),
    ] {
        let mut settings = AntSystemSettings::default();
        (settings.variant, settings.alpha, settings.elite, settings.patience) =
            (variant, alpha, elite, patience);
        let (mut gaps, mut choices_left) = (Vec::new(), Vec::new());
        for seed in 1..=SEEDS {
            let colony = ants_alone(&instance, settings, seed.into(), 800);
            gaps.push(100.0 * (instance.cost(colony.best().unwrap()) as f64 / OPTIMUM - 1.0));
            choices_left.push(colony.choices_left());
        }
        assert_sample_agrees(&format!("gap of {settings}"), &gaps, gap, 0.1);
        assert_sample_agrees(&format!("choices left by {settings}"), &choices_left, choices, 1.0);
    }
}

#[test]
#[ignore = "takes seconds"]
fn the_double_bridge_agrees_with_the_reference() {
    // Of 2000 runs, those that end with over 90% of the pheromone on the first way, and on the second.
    let wins = |name, ants, alpha| {
        let instance = Instance::built_in(name).unwrap();
        let mut settings = AntSystemSettings::default();
        (settings.ants, settings.alpha) = (ants, alpha);
        let colonies: Vec<_> = (1..=2000).map(|seed| ants_alone(&instance, settings, seed, 100)).collect();
        [0, 1].map(|way| {
            let has_won = |colony: &&AntSystem| colony.trail(0)[way] > 9.0 * colony.trail(0)[1 - way];
            colonies.iter().filter(has_won).count()
        })
    };
    assert_eq!(wins("bridge", 10, 1.0), [2000, 0]);
    // A plain simulation of one ant gives 79%. Each margin is three and a half standard errors.
    let [short, _] = wins("bridge", 1, 1.0);
    assert!(short.abs_diff(1582) <= 72, "{short}");
    let [upper, lower] = wins("bridge-equal", 10, 2.0);
    assert!(upper + lower == 2000 && upper.abs_diff(1000) <= 78, "{upper} and {lower}");
}
