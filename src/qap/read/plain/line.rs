//! One line of a plain file: its fields, and whether it is data or a caption.

use crate::qap::read::notation::{self, Notation};

/// What a comma does in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Commas {
    Separate,
    InNumbers(Notation),
}

impl Commas {
    pub fn notation(self) -> Notation {
        match self {
            Self::Separate => Notation::Point,
            Self::InNumbers(notation) => notation,
        }
    }

    /// The fields up to any comment.
    pub fn fields(self, line: &str) -> impl Iterator<Item = &str> {
        let separates = move |c: char| match c {
            '0'..='9' => false,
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
        let is_word = |field: &&str| commas.notation().parse(field).is_none();
        let words = fields.iter().copied().filter(is_word).count();
        let numbers = fields.len() - words;
        let is_among = |field: &str, known: &[&str]| {
            known.iter().any(|known| field.trim_end_matches(':').eq_ignore_ascii_case(known))
        };
        let is_slip = |field: &&str| {
            field.contains(|c: char| c.is_ascii_digit())
                && field.chars().filter(|c| c.is_alphabetic()).count() < 2
                || is_among(field, &["nan", "inf", "-inf", "na", "n/a", "o", "-"])
        };
        let has_prose = fields.iter().any(|field| {
            !is_slip(field)
                && field.chars().filter(|c| c.is_alphabetic()).map(char::len_utf8).sum::<usize>() > 2
        });
        match fields[..] {
            [label, size] if is_among(label, &["n", "size", "dimension"]) && notation::is_number(size) => {
                Self::Size(size)
            }
            _ if has_prose && numbers <= words + 2 => Self::Caption,
            _ if numbers > words
                || numbers > 0 && fields.iter().copied().filter(is_word).all(|word| is_slip(&word)) =>
            {
                commas.fields(line).find(is_word).map_or(Self::Caption, Self::Typo)
            }
            _ => Self::Caption,
        }
    }
}
