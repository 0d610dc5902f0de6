//! The value of a parameter, and the field of the settings that holds it.

use std::fmt;

use super::colony::default_floor;
use super::{LocalSearch, Reinforcement, Screening};
use crate::text::{grouped, real};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    /// An R that depends on the size of the instance.
    Formula(Reinforcement),
    /// The floor that suits the size.
    AutoFloor,
    LocalSearch(LocalSearch),
    Screening(Screening),
}

impl Value {
    pub fn number(self) -> Option<f64> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }

    /// The same value, with any formula worked out.
    pub fn at_size(self, size: usize) -> Self {
        match self {
            Self::Formula(formula) => Self::Number(formula.at_size(size).into()),
            Self::AutoFloor => Self::Number(default_floor(size)),
            other => other,
        }
    }

    /// For people to read, with any formula worked out.
    pub fn show(self, size: usize) -> String {
        match (self, self.at_size(size)) {
            (Self::Number(number), _) if number == 0.0 || number >= 1e-6 => grouped(number),
            (_, Self::Number(number)) => real(number),
            (_, word) => word.to_string(),
        }
    }
}

/// As the user types it.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(match self {
            Self::Number(number) => return number.fmt(f),
            Self::Formula(formula) => return formula.fmt(f),
            Self::AutoFloor => "auto",
            Self::LocalSearch(LocalSearch::TwoScan) => "two-scan",
            Self::LocalSearch(LocalSearch::Descent) => "descent",
            Self::LocalSearch(LocalSearch::Taboo) => "taboo",
            Self::LocalSearch(LocalSearch::TwoOpt) => "2-opt",
            Self::LocalSearch(LocalSearch::ThreeOpt) => "3-opt",
            Self::LocalSearch(LocalSearch::None) => "none",
            Self::Screening(Screening::Escape) => "escape",
            Self::Screening(Screening::Literal) => "literal",
        })
    }
}

/// One field of some algorithm's settings, with a variant for each type that a field has.
pub enum Field<'a> {
    Usize(&'a mut usize),
    U32(&'a mut u32),
    F64(&'a mut f64),
    Floor(&'a mut Option<f64>),
    Reinforcement(&'a mut Reinforcement),
    LocalSearch(&'a mut LocalSearch),
    Screening(&'a mut Screening),
}

impl Field<'_> {
    pub fn get(self) -> Value {
        match self {
            Self::Usize(field) => Value::Number(*field as f64),
            Self::U32(field) | Self::Reinforcement(Reinforcement::Fixed(field)) => {
                Value::Number((*field).into())
            }
            Self::F64(field) | Self::Floor(Some(field)) => Value::Number(*field),
            Self::Floor(None) => Value::AutoFloor,
            Self::Reinforcement(field) => Value::Formula(*field),
            Self::LocalSearch(field) => Value::LocalSearch(*field),
            Self::Screening(field) => Value::Screening(*field),
        }
    }

    pub fn set(self, value: Value) {
        match (self, value) {
            (Self::Usize(field), Value::Number(number)) => *field = number as usize,
            (Self::U32(field), Value::Number(number)) => *field = number as u32,
            (Self::F64(field), Value::Number(number)) => *field = number,
            (Self::Floor(field), value) => *field = value.number(),
            (Self::Reinforcement(field), Value::Number(number)) => {
                *field = Reinforcement::Fixed(number as u32)
            }
            (Self::Reinforcement(field), Value::Formula(formula)) => *field = formula,
            (Self::LocalSearch(field), Value::LocalSearch(search)) => *field = search,
            (Self::Screening(field), Value::Screening(screening)) => *field = screening,
            _ => unreachable!("a parameter allows only values that fit its field, and {value} does not"),
        }
    }
}
