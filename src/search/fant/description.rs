//! What FANT and PFANT say of themselves.

use crate::problem::Text::{Built, Fixed};
use crate::problem::Vocabulary;
use crate::search::settings::{Field, LOCAL_SEARCH, Numbers, Stride};
use crate::search::{Description, Family, Gauge, Method, Parameter, Reinforcement, Rules, Screening, Value};

pub static FANT: Description = Description {
    name: "fant",
    label: "FANT",
    about: Fixed("Fast Ant System: one ant, and resets in place of evaporation"),
    defaults: Method::Fant(Rules::FANT),
    parameters: &[R, LOCAL_SEARCH],
    by_arrows: &R,
    partner: &PFANT,
    steps: &["Construct", "Stagnated?", "Local search", "Improved?", "Reinforce"],
    family: &FAMILY,
};

pub static PFANT: Description = Description {
    name: "pfant",
    label: "PFANT",
    about: Built(|words| {
        format!("FANT that first tries each draw as a change to the last {}", words.solution)
    }),
    defaults: Method::Fant(Rules::PFANT),
    parameters: &[R, SCREENING, LOCAL_SEARCH],
    by_arrows: &R,
    partner: &FANT,
    steps: &["Screen/build", "Stagnated?", "Local search", "Improved?", "Reinforce"],
    family: &FAMILY,
};

const R: Parameter = Parameter {
    name: "R",
    label: "R",
    about: Fixed("The pheromone for the best so far, each iteration"),
    numbers: Some(Numbers { least: 1.0, most: Reinforcement::MAX as f64, stride: Stride::ByOne }),
    words: &[
        Value::Formula(Reinforcement::SqrtOf2n),
        Value::Formula(Reinforcement::TwoSqrtN),
        Value::Formula(Reinforcement::TwoN),
    ],
    field: |method| Some(Field::Reinforcement(&mut method.fant()?.reinforcement)),
};

const SCREENING: Parameter = Parameter {
    name: "screening",
    label: "screening",
    about: Fixed("If nothing is kept: build afresh, or as printed"),
    numbers: None,
    words: &[Value::Screening(Screening::Escape), Value::Screening(Screening::Literal)],
    field: |method| method.fant()?.screening.as_mut().map(Field::Screening),
};

#[rustfmt::skip]
static FAMILY: Family = Family {
    name: "FANT and PFANT",
    gauges: [Gauge::R, Gauge::ShareOnBest],
    best_alias: Some("iteration-best"),
    lists_ants: false,
    stagnation: "stagnation",
    either_event: "reset",

    who_seeks: |_| "An ant seeks".into(),
    idea: Built(|Vocabulary { solution, .. }| format!(
        "One ant builds one {solution} after another, making each choice by lot. Choices that did well earn \
        pheromone, which improves their odds. Nothing evaporates: when the ant has nothing left to learn, the pheromone is reset."
    )),
    terms: &[
        ("R", Fixed("what the best so far gains in each iteration. More R, faster convergence")),
        ("r", Built(|words| format!("what the ant's own {} gains, and the τ that a reset leaves. ▼ adds 1. ▲ sets it to 1; under PFANT, to 2 and 1 in turn", words.solution))),
        ("ant rebuilt", Fixed("how much of the best so far the ant built by itself, before local search")),
        ("stagnation", Fixed("it rebuilt all of it, so τ is reset. If only local search leads back there, nothing happens")),
        ("the sawtooth", Fixed("the share of all τ on the best so far. It climbs until a reset")),
        ("screening", Built(|words| format!("PFANT first tries each draw as a small change to the last {}", words.solution))),
    ],
};
