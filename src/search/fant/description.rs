//! What FANT and PFANT say of themselves.

use super::{Algorithm, Colony, Reinforcement, Screening, Settings};
use crate::search::settings::LOCAL_SEARCH;
use crate::search::{
    Config, Description, Family, Formula, Gauge, LocalSearch, Method, News, Parameter, Range, Stride, Unit,
    Value,
};
use crate::text::{grouped, percent};

pub static FANT: Description = Description {
    name: "fant",
    label: "FANT",
    about: "Fast Ant System: one ant, and resets in place of evaporation",
    parameters: &[R, LOCAL_SEARCH],
    steps: &["Construct", "Stagnated?", "Local search", "Improved?", "Reinforce"],
    family: &FAMILY,
};

pub static PFANT: Description = Description {
    name: "pfant",
    label: "PFANT",
    about: "FANT that first tries its draws as swaps in the last solution",
    parameters: &[Parameter { default: Value::Word("sqrt2n"), ..R }, SCREENING, LOCAL_SEARCH],
    steps: &["Screen/build", "Stagnated?", "Local search", "Improved?", "Reinforce"],
    family: &FAMILY,
};

const R: Parameter = Parameter {
    name: "R",
    label: "R",
    about: "The pheromone for the best so far, each iteration",
    range: Range::Numbers {
        least: 1.0,
        most: Reinforcement::MAX as f64,
        stride: Stride::ByOne,
        formulas: &[
            Formula { name: "sqrt2n", at_size: |n| Reinforcement::SqrtOf2n.at_size(n).into() },
            Formula { name: "2sqrtn", at_size: |n| Reinforcement::TwoSqrtN.at_size(n).into() },
            Formula { name: "2n", at_size: |n| Reinforcement::TwoN.at_size(n).into() },
        ],
    },
    default: Value::Number(6.0),
};

const SCREENING: Parameter = Parameter {
    name: "screening",
    label: "screening",
    about: "If no swap is kept: build afresh, or as printed",
    range: Range::Words(&["escape", "literal"]),
    default: Value::Word("escape"),
};

static FAMILY: Family = Family {
    name: "FANT and PFANT",
    gauges: [
        Gauge {
            name: "r",
            figure: "r",
            label: "r",
            title: "r: rises with each stagnation",
            unit: Unit::Level,
        },
        Gauge {
            name: "share_on_best",
            figure: "share",
            label: "τ on best",
            title: "Pheromone on the best so far",
            unit: Unit::Share,
        },
    ],
    best_alias: Some("iteration-best"),
    stagnation: "stagnation",
    list_stagnation: |r| {
        [format!("stagnation: r {} → {}", grouped(r - 1), grouped(r)), format!("r is now {}", grouped(r))]
    },
    story,
    idea: "One ant builds one solution after another, drawing each placement by lot. Placements that did well earn \
        pheromone, which improves their odds. Nothing evaporates: when the ant has nothing left to learn, the pheromone is reset.",
    terms: &[
        ("R", "what the cells of the best so far gain in each iteration. More R, faster convergence"),
        ("r", "what the ant's own cells gain, and the level that a reset leaves"),
        ("stagnation", "the ant rebuilt the best so far: r rises and τ is reset. An improvement resets both"),
        ("the sawtooth", "the share of all τ on the best so far. It climbs until a reset"),
        ("screening", "PFANT first tries its draws as swaps in the last solution"),
    ],
    method: |config| Method::Fant(Settings::chosen_in(config).rules()),
    start: |instance, config, handover| {
        Box::new(Colony::take_over(instance, Settings::chosen_in(config).rules(), handover))
    },
};

fn story(news: News, _: &Config) -> String {
    match news {
        News::Start { size } => {
            format!("An ant seeks the cheapest way to put {size} things in {size} places, led by pheromone.")
        }
        News::Improvement => {
            "▲ Improvement: a new best so far (iteration-best), so the pheromone is reset.".into()
        }
        News::Stagnation { figure } => {
            format!(
                "▼ Stagnation: the ant rebuilt the best so far. Pheromone reset; r is {}.",
                grouped(figure)
            )
        }
        News::Quiet { gauges: [_, share] } => {
            format!(
                "{} of the pheromone is on the best so far. If the ant rebuilds it: reset.",
                percent(share)
            )
        }
    }
}

impl Settings {
    pub(crate) fn chosen_in(config: &Config) -> Self {
        let is_literal = config.chosen(SCREENING.name) == Some(Value::Word("literal"));
        Self {
            algorithm: if *config.algorithm == PFANT { Algorithm::Pfant } else { Algorithm::Fant },
            reinforcement: config.chosen(R.name).and_then(|value| value.to_string().parse().ok()),
            local_search: LocalSearch::chosen_in(config),
            screening: if is_literal { Screening::Literal } else { Screening::Escape },
        }
    }
}
