//! The solver's speed, answers and memory. `docs/performance.md` has the method.
//!
//! Name some of the parts to run only those: `cargo bench --bench engine -- quality`.

mod figures;
#[expect(dead_code, reason = "the screen's benchmark shares this module, and uses the rest")]
mod measure;
mod textbook;

const PARTS: [(&str, fn()); 5] = [
    ("speed", figures::speed::print),
    ("colony", figures::colony::print),
    ("quality", figures::quality::print),
    ("growth", figures::growth::print),
    ("tours", figures::tours::print),
];

fn main() {
    // Cargo adds `--bench`.
    let chosen: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let names = PARTS.map(|(name, _)| name);
    assert!(chosen.iter().all(|name| names.contains(&name.as_str())), "the parts are {}", names.join(", "));
    for (name, print) in PARTS {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            println!("\n## {name}\n");
            print();
        }
    }
}
