//! What both benchmarks need. They measure the real program from outside, and read Linux's `/proc`.

use std::path::PathBuf;
use std::process::Command;

pub fn qaplib(name: &str) -> String {
    let folder = std::env::var_os("QAPLIB_DIR").expect("set QAPLIB_DIR to the folder of QAPLIB's files");
    PathBuf::from(folder).join(format!("{name}.dat")).display().to_string()
}

pub fn tsplib(name: &str) -> String {
    let folder = std::env::var_os("TSPLIB_DIR").expect("set TSPLIB_DIR to the folder of TSPLIB's files");
    PathBuf::from(folder).join(format!("{name}.tsp")).display().to_string()
}

pub fn output(command: &mut Command) -> String {
    let output = command.output().expect("the program starts");
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).expect("the output is text")
}

pub fn solve(instance: &str, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fant"));
    command.args(["solve", instance, "--json"]).args(arguments.split(' '));
    command
}

/// Iterations a second, from what `solve --json` printed.
pub fn rate(report: &str) -> f64 {
    let report: serde_json::Value = serde_json::from_str(report).expect("a JSON report");
    report["iterations"]
        .as_f64()
        .zip(report["seconds"].as_f64())
        .map(|(done, seconds)| done / seconds)
        .expect("its fields")
}

/// The value that so large a fraction of the samples do not pass.
pub fn quantile(samples: &[f64], fraction: f64) -> f64 {
    let mut sorted = samples.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[((sorted.len() - 1) as f64 * fraction).round() as usize]
}

/// The most memory that a running process has held, in MB.
pub fn peak_memory(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kilobytes: f64 = status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes * 1024.0 / 1e6)
}
