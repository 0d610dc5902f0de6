//! The arguments that choose how a solver runs. They are made from the algorithms' descriptions.

use std::sync::LazyLock;
use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::error::ErrorKind;
use clap::{Arg, ArgMatches, Command, ValueEnum};
use itertools::Itertools;

use crate::problem::Problem;
use crate::problem::Text::{self, Fixed};
use crate::search::{
    ALGORITHMS, Choices, Config, Description, LOCAL_SEARCH, Method, Parameter, Value, ensure_fit,
};
use crate::text::grouped;

/// Lists multiply, so a few long ones could ask for more runs than anybody can wait for or read.
const MOST_COMBINATIONS: usize = 200;

/// Any algorithm, whether it can be watched or not.
#[derive(Clone, Copy)]
pub struct AlgorithmArg {
    pub name: &'static str,
    about: Text,
    defaults: Method,
    parameters: &'static [Parameter],
}

impl AlgorithmArg {
    pub const RTS: Self =
        Self { name: "rts", about: Fixed("Robust taboo search"), defaults: Method::Rts, parameters: &[] };
    pub const ILS: Self = Self {
        name: "ils",
        about: Fixed("Iterated local search"),
        defaults: Method::ILS,
        parameters: &[LOCAL_SEARCH],
    };
    pub const HILS: Self = Self {
        name: "hils",
        about: Fixed("Hierarchical iterated local search"),
        defaults: Method::HILS,
        ..Self::ILS
    };

    pub fn of(&Description { name, about, defaults, parameters, .. }: &Description) -> Self {
        Self { name, about, defaults, parameters }
    }

    fn parameter(self, name: &str) -> Option<&'static Parameter> {
        self.parameters.iter().find(|parameter| parameter.name == name)
    }

    /// The first three algorithms have always taken one another's flags, and scripts rely on it.
    fn tolerates(self, flag: &str) -> bool {
        ["fant", "pfant", "rts"].contains(&self.name) && ["R", "local-search", "screening"].contains(&flag)
    }
}

impl ValueEnum for AlgorithmArg {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<AlgorithmArg>> = LazyLock::new(|| {
            let others = [AlgorithmArg::RTS, AlgorithmArg::ILS, AlgorithmArg::HILS];
            ALGORITHMS.into_iter().map(AlgorithmArg::of).chain(others).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name).help(self.about.to_string()))
    }
}

/// A flag for each parameter of any algorithm, and the values that were typed for it.
#[derive(Default)]
pub struct ParameterArgs(Vec<(&'static str, Vec<String>)>);

impl ParameterArgs {
    /// Refuses a flag that none of the `chosen` algorithms has.
    pub fn check(&self, chosen: &[AlgorithmArg]) -> Result<(), clap::Error> {
        for &(name, _) in &self.0 {
            if !chosen
                .iter()
                .any(|algorithm| algorithm.parameter(name).is_some() || algorithm.tolerates(name))
            {
                let names: Vec<_> = chosen.iter().map(|algorithm| algorithm.name).collect();
                let (flag, names, owners) = (flag(name), names.join(" or "), owners(name).join(", "));
                return Err(usage(format!(
                    "{flag} is no parameter of {names}; it goes with --algorithm {owners}"
                )));
            }
        }
        Ok(())
    }

    /// The first flag that was given a list.
    pub fn listed_flag(&self) -> Option<String> {
        self.0.iter().find(|(_, texts)| texts.len() > 1).map(|(name, _)| flag(name))
    }

    /// For a single run, where a list makes no sense.
    pub fn config(&self, algorithm: &'static Description, problem: Problem) -> Result<Config, clap::Error> {
        self.refuse_lists()?;
        let choices = self.combinations(AlgorithmArg::of(algorithm), problem)?.remove(0);
        Ok(Config { algorithm, problem, choices })
    }

    pub fn method(&self, algorithm: AlgorithmArg, problem: Problem) -> Result<Method, clap::Error> {
        self.refuse_lists()?;
        Ok(self.methods(algorithm, problem)?[0])
    }

    /// A variant of the algorithm for every combination of the values typed for its parameters.
    pub fn methods(&self, algorithm: AlgorithmArg, problem: Problem) -> Result<Vec<Method>, clap::Error> {
        let Some(defaults) = algorithm.defaults.default_on(problem) else {
            let (name, ants) = (algorithm.name, Description::names());
            return Err(usage(format!("{name} is for assignments; on a tour, choose from {ants}")));
        };
        let method = |choices| defaults.with(algorithm.parameters, choices);
        Ok(self.combinations(algorithm, problem)?.iter().map(method).collect())
    }

    fn refuse_lists(&self) -> Result<(), clap::Error> {
        match self.listed_flag() {
            Some(flag) => Err(usage(format!(
                "{flag} takes one value here, with . as the decimal mark; `fant bench` compares several"
            ))),
            None => Ok(()),
        }
    }

    /// Of each flag's values, each of them once.
    fn combinations(&self, algorithm: AlgorithmArg, problem: Problem) -> Result<Vec<Choices>, clap::Error> {
        let mut lists = Vec::new();
        for (name, texts) in &self.0 {
            let own = algorithm.parameter(name);
            let parameter = own.or(Description::any_parameter(name)).expect("each flag is a parameter");
            let mut values = Vec::new();
            for text in texts {
                let invalid = |cause| usage(format!("invalid value '{text}' for '{}': {cause}", flag(name)));
                let value = parameter.parse(text).map_err(invalid)?;
                ensure_fit(name, value, problem).map_err(invalid)?;
                if !values.contains(&value) {
                    values.push(value);
                }
            }
            if own.is_none() {
                // It matters only after a switch of algorithm.
                values.truncate(1);
            }
            lists.push((*name, values));
        }
        if lists.iter().map(|(_, values)| values.len()).fold(1, usize::saturating_mul) > MOST_COMBINATIONS {
            let long = lists.iter().filter(|(_, values)| values.len() > 1);
            let factors: Vec<_> =
                long.map(|(name, values)| format!("{} of {}", grouped(values.len()), flag(name))).collect();
            return Err(usage(format!(
                "too many variants of {} ({}); the most is {MOST_COMBINATIONS}, so shorten the lists",
                algorithm.name,
                factors.join(" x ")
            )));
        }
        let settings = lists.iter().map(|(name, values)| values.iter().map(|&value| (*name, value)));
        Ok(settings.multi_cartesian_product().map(Choices::from_iter).collect())
    }
}

pub fn usage(message: String) -> clap::Error {
    clap::Error::raw(ErrorKind::InvalidValue, crate::text::plain(&message) + "\n")
}

fn flag(name: &str) -> String {
    format!("{}{name}", if name.len() == 1 { "-" } else { "--" })
}

/// The algorithms that have this parameter.
fn owners(name: &str) -> Vec<&'static str> {
    let all = AlgorithmArg::value_variants().iter();
    all.filter(|algorithm| algorithm.parameter(name).is_some()).map(|algorithm| algorithm.name).collect()
}

/// `6 for fant; sqrt2n for pfant`.
fn defaults(name: &str, problem: Problem) -> String {
    let default = |algorithm: &AlgorithmArg| {
        Some((algorithm.parameter(name)?.read(algorithm.defaults.default_on(problem)?)?, algorithm.name))
    };
    let each: Vec<_> = AlgorithmArg::value_variants().iter().filter_map(default).collect();
    let groups = each.chunk_by(|one, other| one.0 == other.0);
    groups
        .map(|group| format!("{} for {}", group[0].0, group.iter().map(|(_, name)| name).join(", ")))
        .join("; ")
}

fn argument(parameter: &'static Parameter) -> Arg {
    let Parameter { name, about, .. } = *parameter;
    let defaults = match [Problem::Assignment, Problem::SymmetricTour].map(|problem| defaults(name, problem))
    {
        [usual, on_tours] if usual == on_tours => format!("[default: {usual}]"),
        [usual, on_tours] if usual.is_empty() => format!("[only on tours; default: {on_tours}]"),
        [usual, on_tours] => format!("[default: {usual}] [on tours: {on_tours}]"),
    };
    let help = format!("{about}: {} {defaults}", parameter.range_in_words());
    let argument = Arg::new(name)
        .help(help)
        .help_heading("Parameters")
        .value_delimiter(',')
        .allow_negative_numbers(true);
    let argument = match name.as_bytes() {
        &[letter] => argument.short(char::from(letter)),
        _ => argument.long(name),
    };
    if parameter.numbers.is_some() {
        return argument.value_name("N");
    }
    let words = parameter.words.iter().map(Value::to_string);
    argument.value_name("WORD").value_parser(PossibleValuesParser::new(words)).hide_possible_values(true)
}

impl clap::Args for ParameterArgs {
    fn augment_args(command: Command) -> Command {
        command.args(Description::all_parameters().map(argument))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for ParameterArgs {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let typed = |parameter: &Parameter| {
            Some((parameter.name, matches.get_many(parameter.name)?.cloned().collect()))
        };
        Ok(Self(Description::all_parameters().filter_map(typed).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

/// For `--time`.
pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("give a number of seconds above 0, such as 2.5")
}
