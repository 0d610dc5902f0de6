//! One entry of a page's `do` list.

use std::str::FromStr;

use crate::live::{Adjustment, Move};
use crate::search::{Description, Milestone};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Repeat(Move, u32),
    NextStagnation,
    NextImprovement,
    Adjust(Adjustment),
    Compare,
    Against(&'static Description),
    OtherSide,
}

pub fn algorithm(name: &str) -> Result<&'static Description, String> {
    Description::named(name).ok_or_else(|| format!("`{name}` is not one of {}", Description::names()))
}

fn movement(way: &str, unit: &str) -> Result<Move, String> {
    let inside = |stop| (Move::Next(stop), Move::Previous(stop));
    let (next, back) = match unit.strip_suffix('s').unwrap_or(unit) {
        "iteration" => (Move::NextIteration, Move::PreviousIteration),
        "decision" => inside(Milestone::Decision),
        "ant" => inside(Milestone::Ant),
        "phase" => inside(Milestone::Phase),
        "reset" => (Move::NextReset, Move::PreviousReset),
        _ => return Err(format!("`{unit}` is not iteration, decision, ant, phase or reset")),
    };
    Ok(if way == "next" { next } else { back })
}

impl FromStr for Direction {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |word: &str| word.parse::<u32>().map_err(|_| format!("`{word}` is not a whole number"));
        let words: Vec<_> = text.split_whitespace().collect();
        if let [name, value] = words[..]
            && let Some(parameter) = Description::any_parameter(name)
        {
            return Ok(Self::Adjust(Adjustment::Set(parameter.name, parameter.parse(value)?)));
        }
        Ok(match words[..] {
            ["go", "to", iteration] => Self::Repeat(Move::To(number(iteration)?.into()), 1),
            ["next", "stagnation" | "restart"] => Self::NextStagnation,
            ["next", "improvement"] => Self::NextImprovement,
            [way @ ("next" | "back"), unit] => Self::Repeat(movement(way, unit)?, 1),
            [way @ ("next" | "back"), count, unit] => Self::Repeat(movement(way, unit)?, number(count)?),
            ["algorithm", name] => Self::Adjust(Adjustment::SetAlgorithm(algorithm(name)?)),
            ["compare"] => Self::Compare,
            ["compare", "against", name] => Self::Against(algorithm(name)?),
            ["other", "side"] => Self::OtherSide,
            _ => {
                return Err(format!(
                    "`{text}` is not a direction; use go to N, next or back [N] iteration|decision|ant|phase|reset, \
                     next stagnation, next improvement, algorithm NAME, a parameter and its value (R 20), \
                     compare [against NAME], or other side"
                ));
            }
        })
    }
}
