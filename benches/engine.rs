//! The solver's speed, and how time and memory grow with n. `docs/performance.md` has the method.

mod measure;

use std::process::{Command, Stdio};
use std::time::Duration;

use measure::*;

const ROUNDS: u64 = 7;

fn main() {
    speed();
    growth();
}

fn speed() {
    println!(
        "| Algorithm | Instance | Iterations | Iterations a second | × baseline | With AVX2 | Portable |"
    );
    println!("|---|---|--:|--:|--:|--:|--:|");
    let ants = [
        ("nug30", 5000),
        ("bur26a", 5000),
        ("tai50a", 2500),
        ("sko100a", 500),
        ("sko100a", 5000),
        ("tai100b", 500),
    ];
    let taboo = [("tai50a", 20_000), ("sko100a", 10_000)];
    let cases = ants.map(|case| ("fant", case)).into_iter().chain(taboo.map(|case| ("rts", case)));
    for (algorithm, (name, iterations)) in cases {
        let round = |seed| {
            let mut command = solve(
                &qaplib(name),
                &format!("--algorithm {algorithm} --iterations {iterations} --seed {seed}"),
            );
            let [fastest, avx2, portable] =
                ["", "avx2", "portable"].map(|cpu| rate(&output(command.env("FANT_CPU", cpu))));
            let theirs = baseline_rate(algorithm, name, iterations, seed);
            [fastest, fastest / theirs, avx2 / theirs, portable / theirs]
        };
        let rounds: Vec<_> = (1..=ROUNDS).map(round).collect();
        let median =
            |column: usize| quantile(&rounds.iter().map(|round| round[column]).collect::<Vec<_>>(), 0.5);
        let [rate, fastest, avx2, portable] = [0, 1, 2, 3].map(median);
        println!(
            "| {} | {name} | {iterations} | {rate:.0} | {fastest:.1} | {avx2:.1} | {portable:.1} |",
            algorithm.to_uppercase()
        );
    }
}

/// `BASELINE` names a program that takes `fant|rts FILE ITERATIONS SEED` and prints `cost seconds`.
fn baseline_rate(algorithm: &str, name: &str, iterations: u32, seed: u64) -> f64 {
    let Some(program) = std::env::var_os("BASELINE") else { return f64::NAN };
    let printed = output(Command::new(program).args([
        algorithm,
        &qaplib(name),
        &iterations.to_string(),
        &seed.to_string(),
    ]));
    let seconds = printed.split_whitespace().nth(1).and_then(|seconds| seconds.parse::<f64>().ok());
    f64::from(iterations) / seconds.expect("the baseline prints its seconds")
}

fn growth() {
    println!("\n| n | ms an iteration | ps ÷ n³ | Peak MB | Bytes ÷ n² |\n|--:|--:|--:|--:|--:|");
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
        let seconds =
            1.0 / rate(&String::from_utf8_lossy(&run.wait_with_output().expect("fant ends").stdout));
        let n = f64::from(size);
        println!(
            "| {size} | {:.2} | {:.0} | {memory:.0} | {:.0} |",
            1e3 * seconds,
            1e12 * seconds / n.powi(3),
            1e6 * memory / (n * n)
        );
    }
}
