//! The parts of the engine's benchmark. Each prints figures of `docs/performance.md`, beside its target.

pub mod colony;
mod cpu_time;
pub mod growth;
pub mod quality;
pub mod speed;
pub mod tours;

use crate::measure::quantile;

/// Runs `round` with seven seeds, and gives the median of each of its figures.
fn medians<const N: usize>(round: impl FnMut(u64) -> [f64; N]) -> [f64; N] {
    let rounds: Vec<_> = (1..=7).map(round).collect();
    std::array::from_fn(|figure| quantile(&rounds.iter().map(|round| round[figure]).collect::<Vec<_>>(), 0.5))
}

fn verdict(is_met: bool) -> &'static str {
    if is_met { "met" } else { "missed" }
}
