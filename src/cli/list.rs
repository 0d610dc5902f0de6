//! `fant list`

use anyhow::Result;

use super::console;
use crate::problem::builtin::{self, BuiltIn};

pub fn run() -> Result<()> {
    let mut table = format!("{:<12}{:>4}{:>12}  about\n", "name", "n", "best known");
    for BuiltIn { instance, about } in builtin::all() {
        let (name, size) = (instance.name(), instance.size());
        let known = instance.best_known();
        let cost = known.map(|known| instance.show(known.cost)).unwrap_or_default();
        let proven = if known.is_some_and(|known| known.proven) { '*' } else { ' ' };
        table += &format!("{name:<12}{size:>4}{cost:>12}{proven} {about}\n");
    }
    console::print(table + "\n* proven optimal. Watch one with `fant NAME`.\n")
}
