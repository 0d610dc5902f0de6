//! Iterations a second on each CPU path, and against the faster of two baselines.

use std::ffi::OsStr;
use std::process::Command;

use rand::SeedableRng;

use super::cpu_time::{solver_rate, timed};
use super::medians;
use crate::measure::{output, qaplib};
use crate::textbook::{self, Problem};

const CASES: [(&str, &str, u32); 8] = [
    ("fant", "nug30", 5000),
    ("fant", "bur26a", 5000),
    ("fant", "tai50a", 2500),
    ("fant", "sko100a", 500),
    ("fant", "sko100a", 5000),
    ("fant", "tai100b", 500),
    ("rts", "tai50a", 20_000),
    ("rts", "sko100a", 10_000),
];

/// A baseline's iterations all take about the same time, so it need not make as many.
const BASELINE_DIVISOR: u32 = 10;

pub fn print() {
    let program = std::env::var_os("BASELINE");
    match &program {
        Some(program) => {
            println!("The baseline is {}, or the textbook code where that is faster.\n", program.display())
        }
        None => println!("The baseline is the benchmark's own textbook code.\n"),
    }
    println!(
        "| Algorithm | Instance | Iterations | Fastest path | AVX2 | Portable | Baseline | AVX2 ÷ baseline |"
    );
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    for (algorithm, name, iterations) in CASES {
        let (file, fewer) = (qaplib(name), iterations / BASELINE_DIVISOR);
        let [fastest, avx2, portable, baseline, ratio] = medians(|seed| {
            let arguments = format!("--algorithm {algorithm} --seed {seed}");
            let [fastest, avx2, portable] =
                ["", "avx2", "portable"].map(|cpu| solver_rate(&file, &arguments, iterations, cpu));
            let mut seconds = time_textbook(algorithm, &file, fewer, seed);
            if let Some(program) = &program {
                seconds = seconds.min(time_program(program, algorithm, &file, fewer, seed));
            }
            let baseline = f64::from(fewer) / seconds;
            [fastest, avx2, portable, baseline, avx2 / baseline]
        });
        println!(
            "| {} | {name} | {iterations} | {fastest:.0} | {avx2:.0} | {portable:.0} | {baseline:.0} | {ratio:.1} |",
            algorithm.to_uppercase()
        );
    }
}

fn time_textbook(algorithm: &str, file: &str, iterations: u32, seed: u64) -> f64 {
    let search = if algorithm == "rts" { textbook::taboo } else { textbook::fant };
    let problem = Problem::read(file);
    let (best, seconds) = timed(|| search(&problem, iterations, &mut SeedableRng::seed_from_u64(seed)));
    assert_eq!(best.cost, problem.cost(&best.p), "the baseline's deltas add up");
    seconds
}

/// The program takes `fant|rts FILE ITERATIONS SEED`, and prints a cost and its seconds.
fn time_program(program: &OsStr, algorithm: &str, file: &str, iterations: u32, seed: u64) -> f64 {
    let arguments = [algorithm, file, &iterations.to_string(), &seed.to_string()];
    let printed = output(Command::new(program).args(arguments));
    let seconds = printed.split_whitespace().nth(1).and_then(|seconds| seconds.parse().ok());
    seconds.expect("the baseline prints its seconds")
}
