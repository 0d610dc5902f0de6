//! A parameter: one field of the settings, as the user meets it in flags, lessons and the settings box.

use std::collections::BTreeMap;

use super::{Field, LocalSearch, Method, Value};
use crate::problem::Problem;
use crate::problem::Text::{self, Fixed};
use crate::text::grouped;

/// The values that the user has set, by parameter name.
pub type Choices = BTreeMap<&'static str, Value>;

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// The flag without its dashes, and the name in lessons and recordings.
    pub name: &'static str,
    /// What the screen calls it.
    pub label: &'static str,
    /// One line on what it does.
    pub about: Text,
    /// The numbers that it takes, if any.
    pub numbers: Option<Numbers>,
    /// The values that it takes by name.
    pub words: &'static [Value],
    /// Where its value is kept, in an algorithm that has it.
    pub field: fn(&mut Method) -> Option<Field<'_>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Numbers {
    pub least: f64,
    pub most: f64,
    pub stride: Stride,
}

/// Whether the numbers are whole, and where an arrow key goes.
#[derive(Clone, Copy, Debug)]
pub enum Stride {
    ByOne,
    WholeNotches(&'static [f64]),
    RealNotches(&'static [f64]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    Up,
    Down,
}

const TWO_SCAN: Value = Value::LocalSearch(LocalSearch::TwoScan);
const DESCENT: Value = Value::LocalSearch(LocalSearch::Descent);
const TABOO: Value = Value::LocalSearch(LocalSearch::Taboo);
const TWO_OPT: Value = Value::LocalSearch(LocalSearch::TwoOpt);
const THREE_OPT: Value = Value::LocalSearch(LocalSearch::ThreeOpt);
const NO_SEARCH: Value = Value::LocalSearch(LocalSearch::None);

/// Every algorithm but RTS has this one.
pub const LOCAL_SEARCH: Parameter = Parameter {
    name: "local-search",
    label: "search",
    about: Fixed("The local search; none shows the ants alone"),
    numbers: None,
    words: &[TWO_SCAN, DESCENT, TABOO, TWO_OPT, THREE_OPT, NO_SEARCH],
    field: |method| method.local_search().map(Field::LocalSearch),
};

impl Way {
    /// The item beside `current`. After the last comes the first.
    pub fn next_in<T: Copy + PartialEq>(self, items: &[T], current: T) -> T {
        let index = items.iter().position(|&item| item == current).unwrap_or(0);
        items[(index + if self == Self::Up { 1 } else { items.len() - 1 }) % items.len()]
    }
}

impl Numbers {
    fn are_whole(self) -> bool {
        !matches!(self.stride, Stride::RealNotches(_))
    }

    fn contain(self, number: f64) -> bool {
        (self.least..=self.most).contains(&number) && (!self.are_whole() || number.fract() == 0.0)
    }
}

impl Method {
    /// The same algorithm, with the user's values for those of `parameters` that have one.
    pub fn with(mut self, parameters: &[Parameter], choices: &Choices) -> Self {
        for parameter in parameters {
            if let Some(&value) = choices.get(parameter.name) {
                parameter.write(&mut self, value);
            }
        }
        self
    }
}

impl Parameter {
    /// The same, with only the words that suit this problem.
    pub fn on(&self, problem: Problem) -> Self {
        let words: &[Value] = match problem {
            _ if self.name != LOCAL_SEARCH.name => self.words,
            Problem::Assignment => &[TWO_SCAN, DESCENT, TABOO, NO_SEARCH],
            Problem::SymmetricTour => &[TWO_OPT, THREE_OPT, NO_SEARCH],
            Problem::AsymmetricTour => &[THREE_OPT, NO_SEARCH],
        };
        Self { words, ..*self }
    }

    /// `None` if the algorithm has no such field.
    pub fn read(&self, mut method: Method) -> Option<Value> {
        (self.field)(&mut method).map(Field::get)
    }

    /// A number is brought into range, since it may have been chosen under another algorithm.
    pub fn write(&self, method: &mut Method, value: Value) {
        if let Some(field) = (self.field)(method) {
            field.set(self.nearest(value));
        }
    }

    fn nearest(&self, value: Value) -> Value {
        match (value, self.numbers) {
            (Value::Number(number), Some(Numbers { least, most, .. })) => {
                Value::Number(number.max(least).min(most))
            }
            _ => value,
        }
    }

    /// The error says what is allowed.
    pub fn parse(&self, text: &str) -> Result<Value, String> {
        match self.words.iter().find(|word| word.to_string() == text) {
            Some(&word) => Ok(word),
            None => self.check(text.parse().unwrap_or(f64::NAN)),
        }
    }

    pub fn has_word_starting_with(&self, letter: char) -> bool {
        self.words.iter().any(|word| word.to_string().starts_with(letter))
    }

    pub fn check(&self, number: f64) -> Result<Value, String> {
        if self.numbers.is_some_and(|numbers| numbers.contain(number)) {
            // Adding zero turns −0 into 0.
            return Ok(Value::Number(number + 0.0));
        }
        Err(format!("{} is {}", self.name, self.range_in_words()))
    }

    /// `a number from 0 to 1 or auto`.
    pub fn range_in_words(&self) -> String {
        let mut options: Vec<_> = self.words.iter().map(Value::to_string).collect();
        if let Some(numbers) = self.numbers {
            let kind = if numbers.are_whole() { "a whole number" } else { "a number" };
            options.insert(0, format!("{kind} from {} to {}", grouped(numbers.least), grouped(numbers.most)));
        }
        let last = options.pop().unwrap_or_default();
        if options.is_empty() { last } else { format!("{} or {last}", options.join(", ")) }
    }

    /// Where an arrow key goes from `value`. Words go round, and numbers stop at their ends.
    pub fn nudge(&self, value: Value, way: Way, default: Value) -> Value {
        let (Value::Number(now), Some(Numbers { stride, .. })) = (value, self.numbers) else {
            return way.next_in(self.words, value);
        };
        let notches = match stride {
            Stride::ByOne => &[now - 1.0, now + 1.0],
            Stride::WholeNotches(notches) | Stride::RealNotches(notches) => notches,
        };
        // The default is always a notch, so that the arrows can find their way back to it.
        let notches = notches.iter().copied().chain(default.number());
        let next = match way {
            Way::Up => notches.filter(|&notch| notch > now).reduce(f64::min),
            Way::Down => notches.filter(|&notch| notch < now).reduce(f64::max),
        };
        self.nearest(Value::Number(next.unwrap_or(now)))
    }
}
