mod colonies;
mod golden;
mod interrupts;
mod iterated;
mod moves;
mod narration;
mod reference;
mod tours;
mod worked_examples;

use super::{Config, Description};
use crate::problem::Problem;

/// `mmas ants=3 local-search=none`.
pub fn config(text: &str) -> Config {
    config_on(Problem::Assignment, text)
}

pub fn config_on(problem: Problem, text: &str) -> Config {
    let mut words = text.split_whitespace();
    let mut config = Config::new(Description::named(words.next().unwrap()).unwrap(), problem);
    for (name, value) in words.map(|word| word.split_once('=').unwrap()) {
        config.set(name, value).unwrap();
    }
    config
}
