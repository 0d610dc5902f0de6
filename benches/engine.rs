//! The solver's speed, and how time and memory grow with n. `docs/performance.md` has the method.

mod measure;

use std::process::{Command, Stdio};
use std::time::Duration;

use measure::*;

const ROUNDS: u64 = 3;

fn main() {
    speed();
    growth();
}

/// `BASELINE` names a program that takes `fant|rts FILE ITERATIONS SEED` and prints `cost seconds`.
fn speed() {
    let baseline = std::env::var_os("BASELINE");
    println!(
        "| Algorithm | Instance | Iterations | Iterations a second | × baseline | Portable path, × baseline |"
    );
    println!("|---|---|--:|--:|--:|--:|");
    let ants = [
        ("nug30", 1500),
        ("bur26a", 1300),
        ("tai50a", 2500),
        ("sko100a", 500),
        ("sko100a", 5000),
        ("tai100b", 5000),
    ];
    let taboo = [("tai50a", 50_000), ("sko100a", 20_000)];
    let cases = ants.map(|case| ("fant", case)).into_iter().chain(taboo.map(|case| ("rts", case)));
    for (algorithm, (name, iterations)) in cases {
        let (mut ours, mut ratios, mut portable_ratios) = (Vec::new(), Vec::new(), Vec::new());
        for seed in 1..=ROUNDS {
            let mut command = solve(
                &qaplib(name),
                &format!("--algorithm {algorithm} --iterations {iterations} --seed {seed}"),
            );
            let vector = rate(&output(&mut command));
            let portable = rate(&output(command.env("FANT_PORTABLE", "1")));
            let theirs = baseline.as_ref().map_or(f64::NAN, |program| {
                let printed = output(Command::new(program).args([
                    algorithm,
                    &qaplib(name),
                    &iterations.to_string(),
                    &seed.to_string(),
                ]));
                let seconds =
                    printed.split_whitespace().nth(1).and_then(|seconds| seconds.parse::<f64>().ok());
                f64::from(iterations) / seconds.expect("the baseline prints its seconds")
            });
            ours.push(vector);
            ratios.push(vector / theirs);
            portable_ratios.push(portable / theirs);
        }
        let [rate, ratio, portable] = [ours, ratios, portable_ratios].map(|samples| quantile(&samples, 0.5));
        println!(
            "| {} | {name} | {iterations} | {rate:.0} | {ratio:.1} | {portable:.1} |",
            algorithm.to_uppercase()
        );
    }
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
