//! How time and memory grow with n.

use std::process::{Command, Stdio};
use std::time::Duration;

use super::cpu_time::solver_rate;
use crate::measure::{output, peak_memory, solve};

pub fn print() {
    println!("| n | ms an iteration | ps ÷ n³ | Peak MB | Bytes ÷ n² |\n|--:|--:|--:|--:|--:|");
    for size in [125_u32, 250, 500, 1000] {
        let file = format!("{}/uniform{size}.dat", env!("CARGO_TARGET_TMPDIR"));
        output(Command::new(env!("CARGO_BIN_EXE_fant")).args([
            "generate",
            "uniform",
            &size.to_string(),
            "--seed",
            "1",
            "--output",
            &file,
        ]));
        let run =
            solve(&file, "--iterations 100 --seed 1").stdout(Stdio::piped()).spawn().expect("fant starts");
        let mut memory = 0.0;
        while let Some(peak) = peak_memory(run.id()) {
            memory = peak;
            std::thread::sleep(Duration::from_millis(2));
        }
        assert!(run.wait_with_output().expect("fant ends").status.success());
        let seconds = 1.0 / solver_rate(&file, "--seed 1", 100, "");
        let n = f64::from(size);
        println!(
            "| {size} | {:.2} | {:.0} | {memory:.0} | {:.0} |",
            1e3 * seconds,
            1e12 * seconds / n.powi(3),
            1e6 * memory / (n * n)
        );
    }
}
