//! All of TSPLIB, from the folder `TSPLIB_DIR`. Run with `cargo test tsplib_files -- --ignored`.

use std::path::PathBuf;
use std::{env, fs};

use assert_cmd::cargo::cargo_bin_cmd;
use itertools::Itertools;
use serde_json::Value;

fn folder() -> PathBuf {
    env::var_os("TSPLIB_DIR").expect("TSPLIB_DIR names the folder of TSPLIB's files").into()
}

/// The folder's `index.tsv` has a row for each file: its name, n, type, optimum, and the length of the tour 1, 2, …, n.
#[test]
#[ignore = "needs TSPLIB_DIR"]
fn every_instance_has_its_listed_length_and_is_recognised_by_its_distances() {
    let (index, scratch) =
        (fs::read_to_string(folder().join("index.tsv")).unwrap(), tempfile::tempdir().unwrap());
    assert_eq!(index.lines().count(), 1 + 114);
    for row in index.lines().skip(1) {
        let (file, size, _, optimum, length) = row.split('\t').collect_tuple().unwrap();
        let (name, in_order) = (file.split_once('.').unwrap().0, scratch.path().join("in-order.txt"));
        fs::write(&in_order, (1..=size.parse().unwrap()).join(" ")).unwrap();
        // Through standard input, the file's name cannot help.
        let mut command = cargo_bin_cmd!("fant");
        let output = command
            .args(["check", "--json", "-"])
            .arg(&in_order)
            .pipe_stdin(folder().join(file))
            .unwrap()
            .output()
            .unwrap();
        let told = String::from_utf8(output.stderr).unwrap();
        if let Some(cause) =
            [("d2103", "2000"), ("linhp318", "FIXED_EDGES_SECTION")].iter().find(|refused| refused.0 == name)
        {
            assert!(output.status.code() == Some(1) && told.contains(cause.1), "{name}: {told}");
            continue;
        }
        assert_eq!(told, "", "{name}");
        let report: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(
            [&report["cost"], &report["best_known"]].map(Value::to_string),
            [length, optimum],
            "{name}"
        );
        assert_eq!([&report["instance"], &report["problem"]], [name, "tsp"]);
    }
}

#[test]
#[ignore = "needs TSPLIB_DIR"]
fn every_optimal_tour_has_the_optimal_length() {
    let files =
        fs::read_dir(folder()).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let names: Vec<_> = files.filter_map(|file| file.strip_suffix(".opt.tour").map(str::to_owned)).collect();
    assert!(names.len() > 20);
    for name in names {
        let mut command = cargo_bin_cmd!("fant");
        let checked = command
            .args(["check", "--json", &name.to_lowercase()])
            .arg(folder().join(format!("{name}.opt.tour")));
        let report: Value = serde_json::from_slice(&checked.assert().success().get_output().stdout).unwrap();
        assert_eq!(report["gap_percent"], 0.0, "{name}");
    }
}
