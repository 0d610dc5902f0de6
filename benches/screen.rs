//! The visualizer under load, in a pseudo-terminal. `docs/performance.md` has the method.

#[path = "../tests/program/common.rs"]
mod common;
mod measure;

use std::thread::sleep;
use std::time::{Duration, Instant};

use common::{DOWN, FANT, LEFT, Terminal, UP, command};
use fant::{Colony, Instance, Settings};
use measure::*;

fn main() {
    println!("| Measure | Result |\n|---|---|");
    first_stagnation();
    for name in ["tai20a", "tai50a", "sko100a"] {
        share_of_solve_rate(name);
    }
    key_latency();
    colony_key_latency("tai100a", "--algorithm mmas --ants 100", ["ρ 0.2 ants", "ρ 0.3 ants"]);
    colony_key_latency("pr1002", "--algorithm mmas", ["ρ 0.1 iter", "ρ 0.2 iter"]);
    frames_of_a_tour();
    long_run();
    clicks_on_the_largest_map();
    for (name, algorithm) in [("sko100a", "fant"), ("tai100b", "fant"), ("tai50a", "as"), ("tai50a", "mmas")]
    {
        step_back(name, algorithm);
    }
    for algorithm in ["fant", "as", "mmas", "acs"] {
        step_back("europe", algorithm);
    }
}

fn watch(name: &str, arguments: &str) -> Terminal {
    let file = match name {
        "europe" => name.into(),
        "pr1002" => tsplib(name),
        _ => qaplib(name),
    };
    Terminal::visualizer(
        command(FANT, [&file, "--seed", "1", "--theme", "dark"].into_iter().chain(arguments.split(' '))),
        200,
        50,
    )
}

fn milliseconds(action: impl FnOnce()) -> f64 {
    let started = Instant::now();
    action();
    1e3 * started.elapsed().as_secs_f64()
}

fn spread(samples: &[f64]) -> String {
    format!("median {:.1} ms, worst {:.1} ms", quantile(samples, 0.5), quantile(samples, 1.0))
}

/// The CPU time of one thread. The screen's thread has the number of the process.
fn cpu_milliseconds(process: u32, thread: &str) -> f64 {
    let statistics =
        std::fs::read_to_string(format!("/proc/{process}/task/{thread}/schedstat")).expect("Linux's /proc");
    statistics.split(' ').next().and_then(|nanoseconds| nanoseconds.parse::<f64>().ok()).expect("a time")
        / 1e6
}

fn first_stagnation() {
    let instance = Instance::built_in("tai20a").expect("it is built in");
    let iterations = |seed| {
        let mut colony = Colony::new(&instance, Settings::default(), seed);
        std::iter::repeat_with(|| colony.step()).take_while(|iteration| !iteration.stagnated).count() as f64
            + 1.0
    };
    let samples: Vec<_> = (0..10_000).map(iterations).collect();
    let [median, late, last] = [0.5, 0.99, 1.0].map(|fraction| quantile(&samples, fraction));
    println!(
        "| First stagnation on tai20a, 10,000 seeds | median iteration {median}, 99% by {late}, all by {last} |"
    );
}

fn share_of_solve_rate(name: &str) {
    let share = |_| {
        let alone = rate(&output(&mut solve(&qaplib(name), "--time 1 --seed 1")));
        let mut terminal = watch(name, "--paused --speed max");
        let elapsed = milliseconds(|| {
            terminal.press(" ");
            sleep(Duration::from_secs(1));
            terminal.press(" ").see("PAUSED");
        });
        100.0 * (1e3 * terminal.iteration(|_| true) as f64 / elapsed) / alone
    };
    let shares: Vec<_> = (0..21).map(share).collect();
    let [least, median, most] = [0.25, 0.5, 0.75].map(|fraction| quantile(&shares, fraction));
    println!(
        "| Unlimited pace on {name}, against `solve` | median {median:.0}%, quartiles {least:.0}% and {most:.0}% |"
    );
}

fn key_latency() {
    let mut terminal = watch("tai256c", "--speed max");
    let samples: Vec<_> = (7..107)
        .map(|expected| {
            sleep(Duration::from_millis(37));
            milliseconds(|| _ = terminal.press(UP).see(&format!("R {expected} r")))
        })
        .collect();
    println!("| A key shows, tai256c at unlimited pace | {} |", spread(&samples));
    terminal.press(" ").see("PAUSED");
    frames("tai256c", "Heaviest flows", &mut terminal);
}

/// ↑ and ↓ in turn, until the top line shows ρ raised, or at its default again.
fn colony_key_latency(name: &str, arguments: &str, [default, raised]: [&str; 2]) {
    let mut terminal = watch(name, &format!("--speed max {arguments}"));
    let samples: Vec<_> = [(UP, raised), (DOWN, default)]
        .repeat(50)
        .into_iter()
        .map(|(key, expected)| {
            sleep(Duration::from_millis(37));
            milliseconds(|| _ = terminal.press(key).see(&format!("MMAS {expected}")))
        })
        .collect();
    println!("| A key shows, {name} at unlimited pace with {arguments} | {} |", spread(&samples));
    println!(
        "| Peak memory meanwhile | {:.0} MB |",
        peak_memory(terminal.process_id()).expect("Linux's /proc")
    );
}

/// The haze of the first iteration has the most edges to draw.
fn frames_of_a_tour() {
    let mut terminal = watch("europe", "--paused --algorithm as --candidates 0");
    terminal.press("g1\r").iteration(|iteration| iteration == 1);
    frames("europe", "add/remove city", &mut terminal);
}

/// A change of view repaints the whole screen, so these are the dearest frames.
fn frames(what: &str, on_map: &str, terminal: &mut Terminal) {
    let process = terminal.process_id();
    let views =
        [("2", "Under the cursor"), ("3", "Inside iteration"), ("4", on_map), ("5", "100%"), ("1", "Events")];
    let mut samples = views.map(|_| Vec::new());
    for _ in 0..20 {
        for ((key, title), samples) in views.iter().zip(&mut samples) {
            let before = cpu_milliseconds(process, &process.to_string());
            terminal.press(key).see(title);
            sleep(Duration::from_millis(20));
            samples.push(cpu_milliseconds(process, &process.to_string()) - before);
        }
    }
    let dearest = samples.iter().map(|samples| quantile(samples, 0.5)).fold(0.0, f64::max);
    println!("| A whole 200×50 frame of the dearest view, {what} | median {dearest:.1} ms |");
}

fn long_run() {
    let mut terminal = watch("tai12a", "--speed max");
    let process = terminal.process_id();
    terminal.iteration(|iteration| iteration >= 10_000_000);
    terminal.press(" ").see("PAUSED");
    frames("after ten million iterations", "Heaviest flows", &mut terminal);
    println!(
        "| Peak memory after ten million iterations of tai12a | {:.0} MB |",
        peak_memory(process).expect("Linux's /proc")
    );

    let all_threads = || -> f64 {
        let threads = std::fs::read_dir(format!("/proc/{process}/task")).expect("Linux's /proc").flatten();
        threads.map(|thread| cpu_milliseconds(process, &thread.file_name().to_string_lossy())).sum()
    };
    let before = all_threads();
    sleep(Duration::from_secs(5));
    println!("| CPU time in five seconds of pause | {:.2} ms |", all_threads() - before);
}

fn clicks_on_the_largest_map() {
    let file = tempfile::NamedTempFile::new().expect("a temporary file");
    let path = file.path().to_string_lossy();
    output(std::process::Command::new(FANT).args(["generate", "cities", "2000", "--output", &path]));
    let mut terminal = Terminal::visualizer(command(FANT, [&*path, "--algorithm", "mmas"]), 100, 30);
    terminal.press("4").see("add/remove city");
    for size in (1992..2000).rev() {
        terminal.iteration(|iteration| iteration >= 3);
        terminal.press(&format!("\x1b[<0;{};15M", 3 * (size - 1980))).see(&format!("n {size}"));
    }
    let peak = peak_memory(terminal.process_id()).expect("Linux's /proc");
    println!("| Peak memory over eight clicks on 2,000 cities, while MMAS runs | {peak:.0} MB |");
}

/// Checkpoints lie on multiples of 512, so a step back from one replays the most iterations.
fn step_back(name: &str, algorithm: &str) {
    let mut terminal = watch(name, &format!("--paused --algorithm {algorithm}"));
    terminal.press("g100000\r").iteration(|iteration| iteration == 100_000);
    let samples: Vec<_> = (0..39)
        .map(|place| {
            let from = 512 * (1 + 5 * place);
            terminal.press(&format!("g{from}\r")).iteration(|iteration| iteration == from);
            milliseconds(|| _ = terminal.press(LEFT).iteration(|iteration| iteration == from - 1))
        })
        .collect();
    println!(
        "| The longest step back in 100,000 iterations of {algorithm} on {name} | {} |",
        spread(&samples)
    );
    println!(
        "| Peak memory meanwhile | {:.0} MB |",
        peak_memory(terminal.process_id()).expect("Linux's /proc")
    );
}
