//! What AS and MMAS say of themselves.

use super::{AntSystem, AntSystemSettings, Variant};
use crate::search::settings::LOCAL_SEARCH;
use crate::search::settings::default_floor;
use crate::search::{
    Config, Description, Family, Formula, Gauge, LocalSearch, Method, News, Parameter, Range, Stride, Unit,
    Value,
};
use crate::text::{counted, grouped, percent};

pub static AS: Description = Description {
    name: "as",
    label: "AS",
    about: "Ant System: every ant deposits, and the pheromone evaporates",
    parameters: &[EVAPORATION, ANTS, ALPHA, BETA, ELITE, DESCENT],
    steps: &["Construct", "Local search", "Evaporate", "Deposit"],
    family: &FAMILY,
};

pub static MMAS: Description = Description {
    name: "mmas",
    label: "MMAS",
    about: "MAX–MIN Ant System: only the best deposits, within two limits",
    parameters: &[MMAS_EVAPORATION, ANTS, ALPHA, BETA, FLOOR, PATIENCE, DESCENT],
    steps: &["Construct", "Local search", "Evaporate", "Deposit", "Limits"],
    family: &FAMILY,
};

const fn numbers(least: f64, most: f64, stride: Stride) -> Range {
    Range::Numbers { least, most, stride, formulas: &[] }
}

const SHARES: Stride =
    Stride::RealNotches(&[0.0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]);
const POWERS: Stride = Stride::RealNotches(&[0.0, 0.5, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0]);
const COUNTS: Stride = Stride::WholeNotches(&[0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 10.0, 20.0, 50.0, 100.0]);

pub const ANTS: Parameter = Parameter {
    name: "ants",
    label: "ants",
    about: "How many ants build a solution in each iteration",
    range: numbers(1.0, 100.0, COUNTS),
    default: Value::Number(5.0),
};

pub const EVAPORATION: Parameter = Parameter {
    name: "evaporation",
    label: "ρ",
    about: "The share of τ that evaporates in each iteration",
    range: numbers(0.0, 1.0, SHARES),
    default: Value::Number(0.2),
};

/// τ_max is 1 ÷ ρ, so MMAS cannot do without evaporation.
pub const MMAS_EVAPORATION: Parameter = Parameter { range: numbers(0.01, 1.0, SHARES), ..EVAPORATION };

pub const ALPHA: Parameter = Parameter {
    name: "alpha",
    label: "α",
    about: "The weight of pheromone in a draw; 0 ignores it",
    range: numbers(0.0, 10.0, POWERS),
    default: Value::Number(1.0),
};

pub const BETA: Parameter = Parameter {
    name: "beta",
    label: "β",
    about: "The weight of the hunch η for central locations",
    range: numbers(0.0, 10.0, POWERS),
    default: Value::Number(0.0),
};

pub const ELITE: Parameter = Parameter {
    name: "elite",
    label: "elite",
    about: "How much more the best so far deposits",
    range: numbers(0.0, 100.0, COUNTS),
    default: Value::Number(0.0),
};

pub const FLOOR: Parameter = Parameter {
    name: "floor",
    label: "floor",
    about: "The lower limit on τ, as a share of the upper",
    range: Range::Numbers {
        least: 0.0,
        most: 1.0,
        stride: Stride::RealNotches(&[
            0.0, 0.0001, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0,
        ]),
        formulas: &[Formula { name: "auto", at_size: default_floor }],
    },
    default: Value::Word("auto"),
};

pub const PATIENCE: Parameter = Parameter {
    name: "patience",
    label: "patience",
    about: "Idle iterations before a restart; 0 is never",
    range: numbers(
        0.0,
        1e6,
        Stride::WholeNotches(&[0.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1e3, 1e4, 1e5, 1e6]),
    ),
    default: Value::Number(50.0),
};

const DESCENT: Parameter = Parameter { default: Value::Word("descent"), ..LOCAL_SEARCH };

static FAMILY: Family = Family {
    name: "AS and MMAS",
    gauges: [
        Gauge {
            name: "choices_left",
            figure: "choices",
            label: "choices left",
            title: "Choices left for a facility",
            unit: Unit::Locations,
        },
        Gauge {
            name: "disagreement",
            figure: "disagreement",
            label: "disagreement",
            title: "Disagreement between ants",
            unit: Unit::Share,
        },
    ],
    best_alias: None,
    stagnation: "restart",
    list_stagnation: |age| [format!("restart: no gain for {}", grouped(age)), "restart".into()],
    story,
    idea: "Several ants each build a solution, drawing each placement by lot. Then part of all pheromone evaporates, \
        and good solutions deposit more, which improves their placements' odds. So the colony learns, and forgets.",
    terms: &[
        ("τ^α · η^β", "a location's weight in a draw. η (eta) is the heuristic: central locations have more"),
        ("ρ (rho)", "the share of τ that evaporates in each iteration"),
        ("best ant", "the cheapest of one iteration. Textbooks call it the iteration-best"),
        (
            "choices left",
            "how many locations a facility still has a fair chance of: n at first, 1 when frozen",
        ),
        ("disagreement", "the share of placements in which two ants differ"),
        ("τmin, τmax", "MMAS keeps every τ between these, so no placement is ever ruled out"),
        ("restart", "MMAS has converged and stopped improving, so every τ goes back to τmax"),
    ],
    method: |config| Method::AntSystem(AntSystemSettings::chosen_in(config)),
    start: |instance, config, handover| {
        Box::new(AntSystem::take_over(instance, AntSystemSettings::chosen_in(config), handover))
    },
};

fn story(news: News, config: &Config) -> String {
    match news {
        News::Start { size } => {
            let (ants, verb) =
                (counted(config.ants(), "ant"), if config.ants() == 1 { "seeks" } else { "seek" });
            format!("{ants} {verb} the cheapest way to put {size} things in {size} places, led by pheromone.")
        }
        News::Improvement => "▲ Improvement: the best ant of an iteration beat the best so far.".into(),
        News::Stagnation { figure } => {
            format!(
                "▼ Restart: converged, and no gain for {}. All τ are τmax again.",
                counted(figure, "iteration")
            )
        }
        News::Quiet { gauges: [choices, _] } if config.ants() == 1 => {
            format!("A facility has about {choices:.1} choices left.")
        }
        News::Quiet { gauges: [choices, disagreement] } => {
            format!(
                "A facility has about {choices:.1} choices left; two ants differ in {} of theirs.",
                percent(disagreement)
            )
        }
    }
}

impl AntSystemSettings {
    pub(super) fn chosen_in(config: &Config) -> Self {
        let number = |parameter| config.value(parameter).number().unwrap_or_default();
        Self {
            variant: if *config.algorithm == MMAS { Variant::Mmas } else { Variant::As },
            ants: number(&ANTS) as usize,
            evaporation: number(&EVAPORATION),
            alpha: number(&ALPHA),
            beta: number(&BETA),
            elite: number(&ELITE) as u32,
            floor: config.value(&FLOOR).number(),
            patience: number(&PATIENCE) as u32,
            local_search: LocalSearch::chosen_in(config),
        }
    }
}
