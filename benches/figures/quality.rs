//! Quality for the time: how far above the best known cost each algorithm is after one second.

use super::verdict;
use crate::measure::{output, qaplib, solve};

const CLASSES: [(&str, [&str; 2]); 4] = [
    ("Uniform", ["tai50a", "tai100a"]),
    ("Grid", ["sko64", "sko100a"]),
    ("Real-life", ["ste36a", "chr25a"]),
    ("Real-life-like", ["tai50b", "tai100b"]),
];

const CONTESTANTS: [&str; 4] = ["pfant", "rts", "mmas --local-search descent", "mmas --local-search taboo"];
const SEEDS: u32 = 6;

/// MMAS's mean gap may be at most this share of RTS's.
const TARGET: f64 = 0.75;

pub fn print() {
    println!(
        "| Class | Instance | PFANT | RTS | MMAS, `descent` | MMAS, `taboo` |\n|---|---|--:|--:|--:|--:|"
    );
    let class_gaps = CLASSES.map(|(class, names)| {
        mean(&names.map(|name| {
            let gaps = gaps(name);
            println!("| {class} | {name} | {} |", gaps.map(|gap| format!("{gap:.3}")).join(" | "));
            gaps
        }))
    });

    println!("\n| Class | Better local search | MMAS | RTS | Target |\n|---|---|--:|--:|---|");
    let mut duels = Vec::new();
    for ((class, _), [_, rts, descent, taboo]) in CLASSES.into_iter().zip(class_gaps) {
        let (search, mmas) = if descent <= taboo { ("descent", descent) } else { ("taboo", taboo) };
        println!("| {class} | `{search}` | {mmas:.3} | {rts:.3} | no worse: {} |", verdict(mmas <= rts));
        duels.push([mmas, rts]);
    }
    let [mmas, rts] = mean(&duels);
    println!("| All | | {mmas:.3} | {rts:.3} | at most {TARGET} of RTS: {} |", verdict(mmas <= TARGET * rts));
}

/// Each contestant's mean gap in percent. They take turns, so that a slow minute slows them all.
fn gaps(name: &str) -> [f64; CONTESTANTS.len()] {
    let gap = |contestant: &str, seed: u32| {
        let arguments = format!("--algorithm {contestant} --time 1 --seed {seed}");
        let report: serde_json::Value =
            serde_json::from_str(&output(&mut solve(&qaplib(name), &arguments))).expect("a JSON report");
        report["gap_percent"].as_f64().expect("the instance has a best known cost")
    };
    mean(&(1..=SEEDS).map(|seed| CONTESTANTS.map(|contestant| gap(contestant, seed))).collect::<Vec<_>>())
}

fn mean<const N: usize>(rows: &[[f64; N]]) -> [f64; N] {
    std::array::from_fn(|column| rows.iter().map(|row| row[column]).sum::<f64>() / rows.len() as f64)
}
