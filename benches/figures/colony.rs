//! What a colony's bookkeeping costs: solutions a second of MMAS and FANT, with one local search.

use super::cpu_time::solver_rate;
use super::{medians, verdict};
use crate::measure::qaplib;

const CASES: [(&str, u32); 4] = [("tai50a", 50), ("tai50b", 50), ("tai100a", 100), ("sko100a", 100)];
const ANTS: u32 = 5;
const TARGET: f64 = 0.8;

pub fn print() {
    println!("| Instance | FANT's solutions a second | MMAS's | MMAS ÷ FANT | At least {TARGET} |");
    println!("|---|--:|--:|--:|---|");
    for (name, size) in CASES {
        let solutions = 50 * size;
        let [fant, mmas, ratio] = medians(|seed| {
            let solutions_a_second = |algorithm: &str, ants: u32| {
                let arguments = format!("--algorithm {algorithm} --local-search descent --seed {seed}");
                f64::from(ants) * solver_rate(&qaplib(name), &arguments, solutions / ants, "")
            };
            let fant = solutions_a_second("fant", 1);
            let mmas = solutions_a_second(&format!("mmas --ants {ANTS}"), ANTS);
            [fant, mmas, mmas / fant]
        });
        println!("| {name} | {fant:.0} | {mmas:.0} | {ratio:.2} | {} |", verdict(ratio >= TARGET));
    }
}
