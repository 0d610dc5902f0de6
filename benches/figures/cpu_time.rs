//! Rates by CPU time, which a machine's other work disturbs less than it does the clock.

use std::io::Read;
use std::process::Stdio;

use crate::measure::solve;

/// Iterations a second of `fant solve`, without the time to start and read the file.
pub fn solver_rate(file: &str, arguments: &str, iterations: u32, cpu_path: &str) -> f64 {
    let seconds = |iterations: u32| {
        let mut command = solve(file, &format!("{arguments} --iterations {iterations}"));
        let mut run = command.env("FANT_CPU", cpu_path).stdout(Stdio::piped()).spawn().expect("fant starts");
        run.stdout.take().expect("a pipe").read_to_end(&mut Vec::new()).expect("fant reports");
        // Linux keeps the figure until the process has been waited for.
        let seconds = cpu_seconds(&run.id().to_string());
        assert!(run.wait().expect("fant ends").success(), "{command:?}");
        seconds
    };
    f64::from(iterations - 1) / (seconds(iterations) - seconds(1))
}

/// What `work` returns, and the seconds that it took.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let now = || {
        // A running thread's figure is brought up to date when it sleeps.
        std::thread::sleep(std::time::Duration::from_micros(100));
        cpu_seconds("thread-self")
    };
    let start = now();
    (work(), now() - start)
}

fn cpu_seconds(task: &str) -> f64 {
    let figures = std::fs::read_to_string(format!("/proc/{task}/schedstat")).expect("Linux's /proc");
    let nanoseconds: Option<f64> = figures.split(' ').next().and_then(|first| first.parse().ok());
    nanoseconds.expect("the time on a CPU comes first") / 1e9
}
