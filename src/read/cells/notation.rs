//! Decimal marks and thousands separators: `1,234.5` against `1.234,5`.

use std::borrow::Cow;

use anyhow::{Result, bail};

use crate::problem::Decimal;
use crate::read::quoted;

/// The decimal mark of a whole file. The other mark may group thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Point,
    Comma,
}

impl Notation {
    pub fn parse(self, field: &str) -> Option<Decimal> {
        match self.parse_ungrouped(field) {
            None if may_be_number(field) => self.respell(&in_ascii(field))?.parse().ok(),
            parsed => parsed,
        }
    }

    /// The usual case, which needs no copy of the field.
    fn parse_ungrouped(self, field: &str) -> Option<Decimal> {
        Decimal::parse(field, if self == Self::Point { b'.' } else { b',' }).ok()
    }

    /// Without grouping and with a point, provided that the groups are proper threes.
    fn respell(self, field: &str) -> Option<String> {
        let (mark, other) = if self == Self::Point { ('.', ',') } else { (',', '.') };
        let (whole, fraction) = field.split_once(mark).map_or((field, None), |(a, b)| (a, Some(b)));
        let mut groups = whole.split([other, ' ', '\'']);
        let mut plain = groups.next()?.to_owned();
        let leading = plain.trim_start_matches(['+', '-']);
        let may_lead = (1..=3).contains(&leading.len()) && !leading.starts_with('0');
        for group in groups {
            if !may_lead || group.len() != 3 || !group.bytes().all(|byte| byte.is_ascii_digit()) {
                return None;
            }
            plain += group;
        }
        plain.extend(fraction.into_iter().flat_map(|fraction| [".", fraction]));
        Some(plain)
    }
}

/// Whether this is a number in either notation.
pub fn is_number(field: &str) -> bool {
    if is_plain(field) {
        return true;
    }
    let either = [Notation::Point, Notation::Comma];
    may_be_number(field)
        && (either.iter().any(|notation| notation.parse_ungrouped(field).is_some())
            || either.iter().any(|notation| notation.parse(field).is_some()))
}

/// Whether this is digits with one point at most, and perhaps a short exponent. Nearly every entry is,
/// and a file can have millions, so this is told without the full parse.
pub fn is_plain(field: &str) -> bool {
    let digits = match field.as_bytes() {
        [digits @ .., b'e', b'+' | b'-', b'0'..=b'9', b'0'..=b'9'] => digits,
        digits => digits,
    };
    let others = digits.iter().filter(|byte| !byte.is_ascii_digit()).count();
    (1..100).contains(&digits.len())
        && (others == 0 || others == 1 && digits.len() > 1 && digits.contains(&b'.'))
}

/// A quick look that spares most words the full parse.
fn may_be_number(field: &str) -> bool {
    field.starts_with(|c: char| !c.is_alphabetic())
        && field.ends_with(|c: char| c.is_numeric() || ".,".contains(c))
}

/// Undoes what word processors and East Asian keyboards do to digits, signs and spaces.
fn in_ascii(field: &str) -> Cow<'_, str> {
    let ascii = |c: char| match c {
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - 0xfee0) as u8),
        '\u{2212}' | '\u{2013}' => '-',
        '\u{2019}' => '\'',
        c if c.is_whitespace() => ' ',
        c => c,
    };
    if field.is_ascii() { field.into() } else { field.chars().map(ascii).collect() }
}

/// A field, and the line it is on.
type Witness<'a> = Option<(usize, &'a str)>;

/// The first field of each kind that says something about a file's notation.
#[derive(Clone, Copy, Default)]
pub struct NotationClues<'a> {
    for_point: Witness<'a>,
    for_comma: Witness<'a>,
    /// Like `1.234`.
    unsure_point: Witness<'a>,
    /// Like `1,234`.
    unsure_comma: Witness<'a>,
}

impl<'a> NotationClues<'a> {
    pub fn weigh(&mut self, line: usize, field: &'a str) {
        let (point, comma) = field
            .bytes()
            .fold((false, false), |(point, comma), byte| (point | (byte == b'.'), comma | (byte == b',')));
        let nothing_new = match (point, comma) {
            (false, false) => true,
            (true, false) => self.for_point.is_some(),
            (false, true) => self.for_comma.is_some(),
            (true, true) => false,
        };
        if nothing_new {
            return;
        }
        let witness = match (Notation::Point.parse(field), Notation::Comma.parse(field)) {
            (Some(_), None) => &mut self.for_point,
            (None, Some(_)) => &mut self.for_comma,
            (Some(_), Some(_)) if comma => &mut self.unsure_comma,
            (Some(_), Some(_)) => &mut self.unsure_point,
            (None, None) => return,
        };
        witness.get_or_insert((line, field));
    }

    /// Takes the word of the file's other tables, if these numbers do not settle the matter.
    pub fn or(self, other: Self) -> Self {
        let is_open =
            self.for_point.or(self.for_comma).is_none() && self.unsure_point.or(self.unsure_comma).is_some();
        if is_open { Self { for_point: other.for_point, for_comma: other.for_comma, ..self } } else { self }
    }

    /// `custom` is what files of this kind usually have. It settles `1.234` or `1,234` as a fraction
    /// if it agrees with that mark, and never as thousands.
    pub fn notation(&self, custom: Notation) -> Result<Notation> {
        let unsure = if custom == Notation::Point { self.unsure_comma } else { self.unsure_point };
        match (self.for_point, self.for_comma, unsure) {
            (Some((point_line, point)), Some((line, comma)), _) => bail!(
                "line {line}: {} has a decimal comma, but {} on line {point_line} has a decimal point; \
                 use one of the two throughout",
                quoted(comma),
                quoted(point)
            ),
            (Some(_), None, _) => Ok(Notation::Point),
            (None, Some(_), _) => Ok(Notation::Comma),
            (None, None, Some((line, field))) => bail!(
                "line {line}: {} could be {} or a fraction; save the file without thousands separators, \
                 or write a fraction as {field}0",
                quoted(field),
                field.replace([',', '.'], "")
            ),
            (None, None, None) => Ok(custom),
        }
    }
}
