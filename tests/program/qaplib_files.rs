//! All of QAPLIB, from the folder `QAPLIB_DIR`. Run with `cargo test qaplib_files -- --ignored`.

use std::path::{Path, PathBuf};
use std::{env, fs};

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::Value;

const INVERTED: [&str; 8] = ["esc128", "kra30a", "kra30b", "ste36c", "tai60a", "tai80a", "tho30", "tho150"];

/// The name and the path of each file with this extension.
fn files(extension: &str) -> Vec<(String, PathBuf)> {
    let folder = env::var_os("QAPLIB_DIR").expect("QAPLIB_DIR names the folder of QAPLIB's files");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let wanted = paths.filter(|path| path.extension().is_some_and(|found| found == extension));
    wanted.map(|path| (path.file_stem().unwrap().to_string_lossy().into(), path)).collect()
}

fn first_numbers(path: &Path) -> Vec<i64> {
    fs::read_to_string(path)
        .unwrap()
        .split_whitespace()
        .take(2)
        .map(|number| number.parse().unwrap())
        .collect()
}

#[test]
#[ignore = "needs QAPLIB_DIR"]
fn every_instance_is_read_and_recognised_by_its_matrices() {
    let instances = files("dat");
    assert_eq!(instances.len(), 136);
    let folder = tempfile::tempdir().unwrap();
    let identity = folder.path().join("identity.sln");
    for (name, path) in instances {
        let locations: Vec<_> = (1..=first_numbers(&path)[0]).map(|location| location.to_string()).collect();
        fs::write(&identity, locations.join(" ")).unwrap();
        // Through standard input, the file's name cannot help.
        let mut command = cargo_bin_cmd!("fant");
        command.args(["check", "--json", "-"]).arg(&identity).pipe_stdin(&path).unwrap();
        let checked = command.assert().success().stderr("");
        let report: Value = serde_json::from_slice(&checked.get_output().stdout).unwrap();
        assert_eq!(report["instance"], name);
        assert!(report["best_known"].is_i64(), "{name}");
    }
}

#[test]
#[ignore = "needs QAPLIB_DIR"]
fn every_solution_gets_its_true_cost() {
    let solutions = files("sln");
    assert_eq!(solutions.len(), 128);
    for (name, path) in solutions {
        let mut command = cargo_bin_cmd!("fant");
        let output =
            command.args(["check", "--json"]).args([&path.with_extension("dat"), &path]).output().unwrap();
        let report: Value = serde_json::from_slice(&output.stdout).unwrap();
        let (cost, status) = if name == "kra32" { (88_700, 1) } else { (first_numbers(&path)[1], 0) };
        assert_eq!((report["cost"].as_i64(), output.status.code()), (Some(cost), Some(status)), "{name}");
        assert_eq!(report["inverted"], INVERTED.contains(&name.as_str()), "{name}");
        assert_eq!(report["counts_from"], u8::from(name != "tai40a"), "{name}");
    }
}
