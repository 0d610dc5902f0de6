//! What the colonies say of themselves.

use crate::problem::Text::{Built, Fixed};
use crate::problem::{MAX_SIZE, Problem, Vocabulary};
use crate::search::settings::{Field, LOCAL_SEARCH, Numbers, Stride};
use crate::search::{AntSystemSettings, Description, Family, Gauge, Method, Parameter, Value, Variant};

pub static AS: Description = Description {
    name: "as",
    label: "AS",
    about: Fixed("Ant System: every ant deposits, and the pheromone evaporates"),
    defaults: Method::AntSystem(AntSystemSettings::for_assignments(Variant::As)),
    parameters: &[EVAPORATION, ANTS, ALPHA, BETA, ELITE, CANDIDATES, LOCAL_SEARCH],
    by_arrows: &EVAPORATION,
    partner: &MMAS,
    steps: &["Construct", "Local search", "Evaporate", "Deposit"],
    family: &FAMILY,
};

pub static MMAS: Description = Description {
    name: "mmas",
    label: "MMAS",
    about: Fixed("MAX–MIN Ant System: only the best deposits, within two limits"),
    defaults: Method::AntSystem(AntSystemSettings::for_assignments(Variant::Mmas)),
    parameters: &[MMAS_EVAPORATION, ANTS, ALPHA, BETA, FLOOR, PATIENCE, CANDIDATES, LOCAL_SEARCH],
    by_arrows: &MMAS_EVAPORATION,
    partner: &AS,
    steps: &["Construct", "Local search", "Evaporate", "Deposit", "Limits"],
    family: &FAMILY,
};

pub static RAS: Description = Description {
    name: "ras",
    label: "RAS",
    about: Fixed("Rank-based Ant System: the best few ants deposit, by rank"),
    defaults: Method::AntSystem(AntSystemSettings::for_assignments(Variant::Ras)),
    parameters: &[EVAPORATION, ANTS, ALPHA, BETA, RANKS, CANDIDATES, LOCAL_SEARCH],
    by_arrows: &EVAPORATION,
    partner: &ACS,
    steps: &["Construct", "Local search", "Evaporate", "Deposit"],
    family: &FAMILY,
};

pub static ACS: Description = Description {
    name: "acs",
    label: "ACS",
    about: Fixed("Ant Colony System: greedy ants that wear the trail they use"),
    defaults: Method::AntSystem(AntSystemSettings::for_assignments(Variant::Acs)),
    parameters: &[ACS_EVAPORATION, ANTS, ALPHA, BETA, Q0, XI, CANDIDATES, LOCAL_SEARCH],
    by_arrows: &Q0,
    partner: &RAS,
    steps: &["Build, wear", "Local search", "Evaporate", "Deposit"],
    family: &FAMILY,
};

impl Variant {
    pub(crate) fn description(self) -> &'static Description {
        match self {
            Self::As => &AS,
            Self::Mmas => &MMAS,
            Self::Ras => &RAS,
            Self::Acs => &ACS,
        }
    }
}

const fn numbers(least: f64, most: f64, stride: Stride) -> Option<Numbers> {
    Some(Numbers { least, most, stride })
}

const SHARES: Stride =
    Stride::RealNotches(&[0.0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]);
const POWERS: Stride = Stride::RealNotches(&[0.0, 0.5, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0]);
const COUNTS: Stride = Stride::WholeNotches(&[0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 10.0, 20.0, 50.0, 100.0]);
const FLOORS: Stride =
    Stride::RealNotches(&[0.0, 0.0001, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0]);
const CHANCES: Stride = Stride::RealNotches(&[0.0, 0.1, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 1.0]);
const WAITS: Stride =
    Stride::WholeNotches(&[0.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1e3, 1e4, 1e5, 1e6]);

const ANTS: Parameter = Parameter {
    name: "ants",
    label: "ants",
    about: Built(|words| format!("How many ants build a {} in each iteration", words.solution)),
    numbers: numbers(1.0, 100.0, COUNTS),
    words: &[],
    field: |method| Some(Field::Usize(&mut method.colony()?.ants)),
};

const EVAPORATION: Parameter = Parameter {
    name: "evaporation",
    label: "ρ",
    about: Fixed("The share of τ that evaporates in each iteration"),
    numbers: numbers(0.0, 1.0, SHARES),
    words: &[],
    field: |method| Some(Field::F64(&mut method.colony()?.evaporation)),
};

/// τ_max is 1 ÷ ρ, so MMAS cannot do without evaporation.
const MMAS_EVAPORATION: Parameter = Parameter { numbers: numbers(0.01, 1.0, SHARES), ..EVAPORATION };

const ACS_EVAPORATION: Parameter =
    Parameter { about: Fixed("The share of the best so far's τ that is renewed"), ..EVAPORATION };

const ALPHA: Parameter = Parameter {
    name: "alpha",
    label: "α",
    about: Fixed("The weight of pheromone in a draw; 0 ignores it"),
    numbers: numbers(0.0, 10.0, POWERS),
    words: &[],
    field: |method| Some(Field::F64(&mut method.colony()?.alpha)),
};

const BETA: Parameter = Parameter {
    name: "beta",
    label: "β",
    about: Fixed("The weight of an ant's hunch, η; 0 ignores it"),
    numbers: numbers(0.0, 10.0, POWERS),
    words: &[],
    field: |method| Some(Field::F64(&mut method.colony()?.beta)),
};

const ELITE: Parameter = Parameter {
    name: "elite",
    label: "elite",
    about: Fixed("How much more the best so far deposits"),
    numbers: numbers(0.0, 100.0, COUNTS),
    words: &[],
    field: |method| Some(Field::U32(&mut method.colony()?.elite)),
};

const FLOOR: Parameter = Parameter {
    name: "floor",
    label: "floor",
    about: Fixed("The lower limit on τ, as a share of the upper"),
    numbers: numbers(0.0, 1.0, FLOORS),
    words: &[Value::AutoFloor],
    field: |method| Some(Field::Floor(&mut method.colony()?.floor)),
};

const PATIENCE: Parameter = Parameter {
    name: "patience",
    label: "patience",
    about: Fixed("Idle iterations before a restart; 0 is never"),
    numbers: numbers(0.0, 1e6, WAITS),
    words: &[],
    field: |method| Some(Field::U32(&mut method.colony()?.patience)),
};

const RANKS: Parameter = Parameter {
    name: "ranks",
    label: "ranks",
    about: Fixed("w: the best w − 1 ants deposit, and the best so far"),
    numbers: numbers(1.0, 100.0, COUNTS),
    words: &[],
    field: |method| Some(Field::U32(&mut method.colony()?.ranks)),
};

const Q0: Parameter = Parameter {
    name: "q0",
    label: "q0",
    about: Fixed("The chance that an ant takes the heaviest choice"),
    numbers: numbers(0.0, 1.0, CHANCES),
    words: &[],
    field: |method| Some(Field::F64(&mut method.colony()?.q0)),
};

const XI: Parameter = Parameter {
    name: "xi",
    label: "ξ",
    about: Fixed("How far a passing ant wears τ back to its start"),
    numbers: numbers(0.0, 1.0, SHARES),
    words: &[],
    field: |method| Some(Field::F64(&mut method.colony()?.xi)),
};

/// Only the settings for a tour have this field.
const CANDIDATES: Parameter = Parameter {
    name: "candidates",
    label: "candidates",
    about: Fixed("How many nearest cities are on offer; 0 is all"),
    numbers: numbers(0.0, MAX_SIZE as f64, COUNTS),
    words: &[],
    field: |method| method.colony()?.candidates.as_mut().map(Field::Usize),
};

#[rustfmt::skip]
static FAMILY: Family = Family {
    name: "AS and its variants",
    gauges: [Gauge::ChoicesLeft, Gauge::Disagreement],
    best_alias: None,
    lists_ants: true,
    stagnation: "restart",
    either_event: "▲ or ▼",

    who_seeks: |ants| if ants == 1 { "1 ant seeks".into() } else { format!("{ants} ants seek") },
    idea: Built(|Vocabulary { solution, .. }| format!(
        "Several ants each build a {solution}, making each choice by lot. Then part of all pheromone evaporates, \
        and good {solution}s deposit more, which improves their choices' odds. So the colony learns, and forgets."
    )),
    terms: &[
        ("τ^α · η^β", Fixed("the weight of a choice in a draw")),
        ("ρ (rho)", Fixed("the share of τ that evaporates in each iteration")),
        ("best ant", Built(|words| format!("the {} of one iteration. Textbooks call it the iteration-best", words.cheapest))),
        ("choices left", Fixed("how many outcomes of a draw still have a fair chance: all at first, 1 or 2 when frozen")),
        ("disagreement", Fixed("the share of choices in which two ants differ")),
        ("τmin, τmax", Fixed("MMAS keeps every τ between these, so no choice is ever ruled out")),
        ("restart", Fixed("MMAS has converged and stopped improving, so every τ goes back to τmax")),
        ("since restart", Built(|words| format!("the best {} since then, or since a switch from FANT. It gets the pheromone; the best so far is only kept", words.solution))),
        ("ranks", Fixed("RAS lets only the best few ants deposit: the better the rank, the more")),
        ("q0, greed", Fixed("with this chance an ant of ACS takes the heaviest choice, and does not draw")),
        ("ξ (xi), wear", Fixed("an ant of ACS weakens each τ that it uses, so that the next tries something else")),
    ],
};

impl AntSystemSettings {
    /// The library's users can set any value. One that is out of range becomes the nearest, and NaN the default.
    pub(super) fn in_range(self, problem: Problem) -> Self {
        let algorithm = self.variant.description();
        let mut defaults = algorithm.defaults_on(problem);
        // Only tours have candidates.
        let usual = defaults.colony().and_then(|usual| usual.candidates);
        let mut method = Method::AntSystem(Self { candidates: usual.and(self.candidates.or(usual)), ..self });
        for parameter in algorithm.parameters {
            let Some(value) = parameter.read(method) else { continue };
            let is_nan = value.number().is_some_and(f64::is_nan);
            parameter.write(&mut method, parameter.read(defaults).filter(|_| is_nan).unwrap_or(value));
        }
        *method.colony().expect("it is still a colony")
    }
}
