//! One line of a stream: its fields, and whether it is data or a caption.

use crate::read::cells::notation::{self, Notation};

/// What a comma does in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Commas {
    Separate,
    InNumbers(Notation),
}

impl Commas {
    pub fn notation(self) -> Notation {
        if let Self::InNumbers(notation) = self { notation } else { Notation::Point }
    }

    /// The fields up to any comment.
    pub fn fields(self, line: &str) -> impl Iterator<Item = &str> {
        let separates = move |c: char| match c {
            '0'..='9' | '.' => false,
            ',' | '，' => self == Self::Separate,
            ';' | '|' | '"' | '[' | ']' | '=' => true,
            c => c.is_whitespace(),
        };
        let is_comment =
            |field: &str| matches!(field.as_bytes(), [b'#' | b'%' | b'!', ..] | [b'/', b'/', ..]);
        line.split(separates).filter(|field| !field.is_empty()).take_while(move |field| !is_comment(field))
    }
}

/// A line that is not all numbers.
#[derive(Debug, PartialEq, Eq)]
pub enum Wordy<'a> {
    /// `n = 6`, with the field that holds the number.
    Size(&'a str),
    /// `Flows`, `Matrix 2 (6 x 6)`, `Exercise 3, due 12 May`.
    Caption,
    /// `O 4 18 27`, with the field that is not a number.
    Typo(&'a str),
}

impl<'a> Wordy<'a> {
    pub fn classify(line: &'a str, commas: Commas) -> Self {
        // The start of a long line tells as much as all of it, unless it is all numbers.
        let fields: Vec<_> = commas.fields(line).take(100).collect();
        if let [label, size] = fields[..]
            && is_among(label, &["n", "size", "dimension"])
            && notation::is_number(size)
        {
            return Self::Size(size);
        }
        let is_word = |field: &&str| commas.notation().parse(field).is_none();
        let words: Vec<_> = fields.iter().copied().filter(is_word).collect();
        let numbers = fields.len() - words.len();
        let is_caption = if words.iter().any(|word| is_prose(word)) {
            numbers <= words.len() + 2
        } else {
            numbers == 0 || numbers <= words.len() && !words.iter().all(|word| is_slip(word))
        };
        commas.fields(line).find(is_word).filter(|_| !is_caption).map_or(Self::Caption, Self::Typo)
    }
}

/// Three letters or more, or one character of a script in which that is a word.
fn is_prose(word: &str) -> bool {
    !is_slip(word) && word.matches(char::is_alphabetic).map(str::len).sum::<usize>() > 2
}

/// What stands where a number should: `1O`, `1.2.3`, `NaN`.
fn is_slip(word: &str) -> bool {
    word.contains(|c: char| c.is_ascii_digit()) && word.matches(char::is_alphabetic).count() < 2
        || is_among(word, &["nan", "inf", "-inf", "na", "n/a", "o", "-"])
}

fn is_among(word: &str, known: &[&str]) -> bool {
    known.iter().any(|known| word.trim_end_matches(':').eq_ignore_ascii_case(known))
}
