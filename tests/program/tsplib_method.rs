//! On tours, the algorithms behave as they do in a separate implementation.
//!
//! Run with `TSPLIB_DIR=… cargo test tsplib_method -- --ignored`.

use std::process::Command;

use serde_json::Value;

/// The mean gap of so many seeds, and how far the reference's mean may lie from it by chance.
///
/// Two means differ by sd·√(2/seeds), give or take. Three and a half times that is passed once in
/// 2000 comparisons. The references are rounded to 0.1 at most.
fn gap(arguments: &str, seeds: u32) -> (f64, f64) {
    let arguments = format!("bench {arguments} --json --seeds {seeds}");
    let output = Command::new(env!("CARGO_BIN_EXE_fant")).args(arguments.split(' ')).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    let [mean, sd] =
        ["mean_gap_percent", "sd_gap_percent"].map(|field| report["results"][0][field].as_f64().unwrap());
    (mean, 3.5 * sd * (2.0 / f64::from(seeds)).sqrt() + 0.05)
}

fn assert_agrees(arguments: &str, seeds: u32, reference: f64) {
    let (mean, tolerance) = gap(arguments, seeds);
    assert!(
        (mean - reference).abs() <= tolerance,
        "{arguments}: {mean:.2} is not {reference} ± {tolerance:.2}"
    );
}

#[test]
#[ignore = "needs TSPLIB_DIR"]
fn the_colonies_agree_with_the_reference() {
    // On eil51 and kroA100, after 12,500 tours.
    for (settings, gaps) in [
        ("as", [5.0, 7.8]),
        ("as --elite 25", [2.5, 4.6]),
        ("ras", [1.4, 2.6]),
        ("mmas", [0.7, 1.8]),
        ("acs", [1.2, 2.0]),
    ] {
        for (instance, gap) in ["eil51", "kroA100"].into_iter().zip(gaps) {
            assert_agrees(&format!("{instance} --algorithm {settings}"), 20, gap);
        }
    }
}

#[test]
#[ignore = "needs TSPLIB_DIR"]
fn ant_colony_system_agrees_with_dorigo_and_gambardella() {
    for (xi, gap) in [(0.1, 1.41), (0.0, 6.14)] {
        assert_agrees(&format!("ry48p --algorithm acs --candidates 0 --iterations 10000 --xi {xi}"), 10, gap);
    }
}

#[test]
#[ignore = "needs TSPLIB_DIR"]
fn local_search_is_no_worse_than_the_references() {
    for (settings, reference) in [
        ("mmas --local-search 2-opt --solutions 5000", 0.17),
        ("acs --local-search 2-opt --solutions 5000", 0.12),
        ("mmas --local-search 3-opt --solutions 5000", 0.05),
        ("fant --iterations 2500", 0.77),
        ("pfant --iterations 2500", 0.47),
    ] {
        let (mean, tolerance) = gap(&format!("d198 --algorithm {settings}"), 6);
        assert!(mean <= reference + tolerance, "{settings}: {mean:.2} is above {reference} + {tolerance:.2}");
    }
}
