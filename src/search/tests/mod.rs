mod colonies;
mod golden;
mod interrupts;
mod iterated;
mod moves;
mod narration;
mod reference;
mod tours;
mod worked_examples;

use super::{AntSystem, Config, Description};
use crate::problem::{Instance, Problem};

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

fn colony_on(instance: &Instance, settings: &str) -> AntSystem {
    AntSystem::new(instance, *config_on(instance.problem(), settings).method().colony().unwrap(), 1)
}

#[track_caller]
fn assert_close<const N: usize>(found: &[f64], expected: [f64; N]) {
    assert!((0..N).all(|index| (found[index] - expected[index]).abs() < 1e-12), "{found:?}");
}
