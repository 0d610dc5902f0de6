mod colonies;
mod golden;
mod interrupts;
mod iterated;
mod narration;
mod reference;
mod worked_examples;

use super::{Config, Description};

/// `mmas ants=3 local-search=none`.
pub fn config(text: &str) -> Config {
    let mut words = text.split_whitespace();
    let mut config = Config::new(Description::named(words.next().unwrap()).unwrap());
    for (name, value) in words.map(|word| word.split_once('=').unwrap()) {
        config.set(name, value).unwrap();
    }
    config
}
