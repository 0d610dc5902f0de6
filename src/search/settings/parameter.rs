//! A parameter as an algorithm declares it. Flags, the settings box, lessons and recordings read this.

use std::fmt;

use crate::text::grouped;

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// The flag without its dashes, and the name in lessons and recordings.
    pub name: &'static str,
    /// What the screen calls it.
    pub label: &'static str,
    /// One line on what it does.
    pub about: &'static str,
    pub range: Range,
    pub default: Value,
}

#[derive(Clone, Copy, Debug)]
pub enum Range {
    /// A number, or the name of a formula that gives one.
    Numbers {
        least: f64,
        most: f64,
        stride: Stride,
        formulas: &'static [Formula],
    },
    Words(&'static [&'static str]),
}

/// Which numbers are allowed, and where an arrow key goes.
#[derive(Clone, Copy, Debug)]
pub enum Stride {
    ByOne,
    WholeNotches(&'static [f64]),
    RealNotches(&'static [f64]),
}

/// A value that depends on the size of the instance.
#[derive(Clone, Copy, Debug)]
pub struct Formula {
    pub name: &'static str,
    pub at_size: fn(usize) -> f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Word(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    Up,
    Down,
}

impl Way {
    /// The next of so many places this way, going round.
    pub fn round(self, place: usize, places: usize) -> usize {
        (place + if self == Self::Up { 1 } else { places - 1 }) % places
    }
}

/// Exact, so that [`Parameter::parse`] reads it back.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Word(word) => f.pad(word),
        }
    }
}

impl Value {
    pub fn number(self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(number),
            Self::Word(_) => None,
        }
    }
}

impl Parameter {
    /// The error says what is allowed.
    pub fn parse(&self, text: &str) -> Result<Value, String> {
        let word = self.words().into_iter().find(|&word| word == text).map(Value::Word);
        // Adding zero turns −0 into 0.
        let number = text.parse().ok().map(|number: f64| number + 0.0).filter(|&number| self.allows(number));
        word.or(number.map(Value::Number))
            .ok_or_else(|| format!("{} is {}", self.name, self.range_in_words()))
    }

    fn allows(&self, number: f64) -> bool {
        let Range::Numbers { least, most, .. } = self.range else { return false };
        (least..=most).contains(&number) && (!self.is_whole() || number.fract() == 0.0)
    }

    fn is_whole(&self) -> bool {
        matches!(self.range, Range::Numbers { stride: Stride::ByOne | Stride::WholeNotches(_), .. })
    }

    /// The words and formulas that it takes.
    pub fn words(&self) -> Vec<&'static str> {
        match self.range {
            Range::Numbers { formulas, .. } => formulas.iter().map(|formula| formula.name).collect(),
            Range::Words(words) => words.into(),
        }
    }

    /// `a number from 0 to 1, or auto`.
    pub fn range_in_words(&self) -> String {
        let mut options: Vec<_> = self.words().into_iter().map(String::from).collect();
        if let Range::Numbers { least, most, .. } = self.range {
            let kind = if self.is_whole() { "a whole number" } else { "a number" };
            options.insert(0, format!("{kind} from {} to {}", grouped(least), grouped(most)));
        }
        let last = options.pop().unwrap_or_default();
        if options.is_empty() { last } else { format!("{} or {last}", options.join(", ")) }
    }

    /// The nearest number that is allowed.
    pub fn nearest(&self, number: f64) -> f64 {
        match (self.range, self.default) {
            (_, Value::Number(default)) if number.is_nan() => default,
            (Range::Numbers { least, most, .. }, _) => number.max(least).min(most),
            (Range::Words(_), _) => number,
        }
    }

    /// What `value` comes to at this size: a formula gives way to its number.
    pub fn resolve(&self, value: Value, size: usize) -> Value {
        let Range::Numbers { formulas, .. } = self.range else { return value };
        let formula = formulas.iter().find(|formula| Value::Word(formula.name) == value);
        formula.map_or(value, |formula| Value::Number((formula.at_size)(size)))
    }

    /// One step from `value`. Words go round, and numbers stop at their ends.
    pub fn nudge(&self, value: Value, way: Way, size: usize) -> Value {
        match (self.range, self.resolve(value, size)) {
            (Range::Words(words), value) => {
                let at = words.iter().position(|&word| Value::Word(word) == value).unwrap_or(0);
                Value::Word(words[way.round(at, words.len())])
            }
            (Range::Numbers { stride: Stride::ByOne, .. }, Value::Number(now)) => {
                Value::Number(self.nearest(if way == Way::Up { now + 1.0 } else { now - 1.0 }))
            }
            (
                Range::Numbers {
                    stride: Stride::WholeNotches(notches) | Stride::RealNotches(notches), ..
                },
                Value::Number(now),
            ) => {
                // The default is always a notch, so that the arrows can find their way back to it.
                let default = self.resolve(self.default, size).number();
                let notches = notches.iter().copied().chain(default);
                let next = match way {
                    Way::Up => notches.filter(|&notch| notch > now).reduce(f64::min),
                    Way::Down => notches.filter(|&notch| notch < now).reduce(f64::max),
                };
                Value::Number(self.nearest(next.unwrap_or(now)))
            }
            (Range::Numbers { .. }, word @ Value::Word(_)) => word,
        }
    }
}
