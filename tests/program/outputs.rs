//! Each of `solve`'s outputs stands or falls alone, and none harms what is not its own.
#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use crate::common::{FANT, eventually};

/// Runs a shell script in which `$0` is the program.
fn shell(folder: &Path, script: &str) -> Output {
    Command::new("sh").args(["-c", script, FANT]).current_dir(folder).output().unwrap()
}

fn files(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

/// Signals a `solve` once its trace has begun, and waits for its end.
fn signalled(signal: &str, folder: &Path, script: &str) -> String {
    let mut child = Command::new("sh")
        .args(["-c", script, FANT])
        .current_dir(folder)
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    eventually("the trace", || (!files(folder).is_empty()).then_some(()));
    shell(folder, &format!("kill -{signal} {}", child.id()));
    eventually("the end of the program", || child.try_wait().unwrap());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_dropped_connection_saves_the_result_and_leaves_no_litter() {
    let folder = tempfile::tempdir().unwrap();
    // Where the tests themselves run under nohup, this one runs to its limit.
    let output = signalled(
        "HUP",
        folder.path(),
        "exec \"$0\" solve tai60a --time 30 --trace run.csv --output best.sln",
    );
    assert!(output.contains("permutation"));
    assert_eq!(files(folder.path()), ["best.sln", "run.csv"]);
    assert!(shell(folder.path(), "\"$0\" check tai60a best.sln").status.success());
}

#[test]
fn json_says_whether_a_signal_cut_the_run_short() {
    let folder = tempfile::tempdir().unwrap();
    let whole = shell(folder.path(), "\"$0\" solve tai12a --json").stdout;
    let cut = signalled("TERM", folder.path(), "exec \"$0\" solve tai30a --time 30 --trace run.csv --json");
    let interrupted =
        |json| serde_json::from_slice::<serde_json::Value>(json).unwrap()["interrupted"].as_bool();
    assert_eq!([&whole, cut.as_bytes()].map(interrupted), [Some(false), Some(true)]);
}

#[test]
fn a_folder_that_can_neither_sync_nor_set_permissions_costs_no_save() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("best.sln"), "old").unwrap();
    let script = "FANT_INJECT_REFUSAL=sync,permissions \"$0\" solve bakery --output best.sln && \"$0\" check bakery best.sln";
    assert!(shell(folder.path(), script).status.success());
    assert_eq!(files(folder.path()), ["best.sln"]);
}

#[test]
fn under_nohup_the_run_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    let output = signalled(
        "HUP",
        folder.path(),
        "trap '' HUP; exec \"$0\" solve tai30a --iterations 3000 --trace run.csv",
    );
    assert!(output.contains("3,000 iterations"), "{output}");
}

#[test]
fn a_trace_that_fails_costs_neither_the_solution_nor_the_exit_status() {
    let folder = tempfile::tempdir().unwrap();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(FANT);
    command.args("solve tai12a --iterations 2000 --trace /dev/fd/1 --output best.sln".split(' '));
    let output = command.current_dir(&folder).stdout(writer).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write the trace"));
    assert_eq!(files(folder.path()), ["best.sln"]);
}

#[test]
fn an_open_descriptor_is_written_to_and_never_replaced() {
    let folder = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink("/dev/fd/1", folder.path().join("link")).unwrap();
    for ending in ["/dev/fd/1 >> log", "link >> log", "log >> log", "/dev/fd/3 3>> log >> log"] {
        fs::write(folder.path().join("log"), "earlier\n").unwrap();
        assert!(shell(folder.path(), &format!("\"$0\" solve bakery --output {ending}")).status.success());
        let log = fs::read_to_string(folder.path().join("log")).unwrap();
        assert!(log.starts_with("earlier\n6 267\n") && log.contains("permutation"), "{ending}: {log}");
        assert!(folder.path().join("link").is_symlink() && files(folder.path()).len() == 2);
    }
}
