//! Flags whose values are words, for types that know nothing of the command line.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// Each value with its word, and then any other words for it.
pub type Words<T> = &'static [(&'static [&'static str], T)];

pub fn one_of<T: Copy + Send + Sync>(table: Words<T>) -> impl TypedValueParser<Value = T> {
    let named = table.iter().map(|(words, _)| PossibleValue::new(words[0]).aliases(&words[1..]));
    let entry = |word: String| table.iter().find(|(words, _)| words.contains(&word.as_str()));
    PossibleValuesParser::new(named).map(move |word| entry(word).expect("clap has checked the word").1)
}
