//! Tours a second of MMAS with AVX2 against a baseline, and the memory that a large instance takes.

use std::process::{Command, Stdio};
use std::time::Duration;

use super::cpu_time::solver_rate;
use super::{medians, verdict};
use crate::measure::{output, peak_memory, solve, tsplib};

const ANTS: u32 = 25;

/// The local search, the instance, the tours, and how many times the baseline's rate is wanted.
const CASES: [(&str, &str, u32, f64); 6] = [
    ("none", "d198", 12_500, 2.0),
    ("none", "pcb442", 12_500, 2.0),
    ("none", "pr1002", 12_500, 2.0),
    ("2-opt", "pcb442", 5000, 1.5),
    ("2-opt", "pr1002", 5000, 1.5),
    ("3-opt", "pcb442", 5000, 0.7),
];

pub fn print() {
    println!("| Local search | Instance | Tours | Tours a second | × baseline | Target |");
    println!("|---|---|--:|--:|--:|---|");
    for (search, name, tours, target) in CASES {
        let (file, iterations) = (tsplib(name), tours / ANTS);
        let [rate, ratio] = medians(|seed| {
            let own = solver_rate(
                &file,
                &format!("--algorithm mmas --local-search {search} --seed {seed}"),
                iterations,
                "avx2",
            );
            [f64::from(ANTS) * own, own / baseline_rate(search, &file, iterations, seed).unwrap_or(f64::NAN)]
        });
        let against = if ratio.is_nan() {
            format!("| {target}")
        } else {
            format!("{ratio:.2} | {target}: {}", verdict(ratio >= target))
        };
        println!("| {search} | {name} | {tours} | {rate:.0} | {against} |");
    }
    println!("\nPeak memory on pr1002, with 3-opt: {:.0} MB", memory());
}

/// The program takes `none|2-opt FILE ITERATIONS SEED`, and prints a length and its seconds. It has no 3-opt.
fn baseline_rate(search: &str, file: &str, iterations: u32, seed: u64) -> Option<f64> {
    let mut program = Command::new(std::env::var_os("TOUR_BASELINE")?);
    let search = if search == "none" { search } else { "2-opt" };
    let printed = output(program.args([search, file, &iterations.to_string(), &seed.to_string()]));
    let seconds: Option<f64> = printed.split_whitespace().nth(1).and_then(|seconds| seconds.parse().ok());
    Some(f64::from(iterations) / seconds.expect("the baseline prints its seconds"))
}

fn memory() -> f64 {
    let mut command = solve(&tsplib("pr1002"), "--algorithm mmas --local-search 3-opt --time 3");
    let mut run = command.stdout(Stdio::null()).spawn().expect("fant starts");
    std::thread::sleep(Duration::from_secs(2));
    let peak = peak_memory(run.id()).expect("it is still running");
    run.wait().expect("fant ends");
    peak
}
