//! Numbers that carry a unit or a currency sign: `21 m`, `$5`.

use std::collections::HashSet;

use super::{Cell, Sheet, notation};

/// These are units wherever they stand. Any other must show itself by filling a table.
const KNOWN: [&str; 29] = [
    "m", "km", "cm", "mm", "ft", "feet", "yd", "mi", "mile", "miles", "metre", "metres", "meter", "meters",
    "kg", "t", "lb", "lbs", "min", "trip", "trips", "load", "loads", "$", "€", "£", "¥", "₹", "₩",
];

/// How many rows are searched for a unit that is not known.
const SAMPLE: usize = 3 * super::MAX_SIDE;

pub fn is_known(unit: &str) -> bool {
    KNOWN.contains(&unit)
}

/// The number, and the unit on one side of it. Without such a unit, the text and an empty unit.
pub fn split(text: &str) -> (&str, &str) {
    if let [b'0'..=b'9'] | [b'0'..=b'9', .., b'0'..=b'9'] = text.as_bytes() {
        return (text, "");
    }
    let starts_number = |c: char| c.is_ascii_digit() || matches!(c, '-' | '+' | '.');
    let (Some(start), Some(last)) = (text.find(starts_number), text.rfind(|c: char| c.is_ascii_digit()))
    else {
        return (text, "");
    };
    let (before, after) = (text[..start].trim(), text[last + 1..].trim());
    match (before, after) {
        ("", "" | "." | ",") => (text, ""),
        ("", unit) => (&text[..=last], unit),
        // Only money comes first: `Room 1` is a name.
        (unit, "") if is_money(unit) => (&text[start..], unit),
        _ => (text, ""),
    }
}

fn is_money(unit: &str) -> bool {
    unit.ends_with(['$', '€', '£', '¥', '￥', '₹', '₩', '₽'])
        || ["CHF", "EUR", "USD", "Rs", "kr"].contains(&unit)
}

pub fn has_known_unit(text: &str) -> bool {
    let (number, unit) = split(text);
    !unit.is_empty() && is_known(unit) && notation::is_number(number)
}

/// Whether two units differ by a plural at most.
pub fn same(a: &str, b: &str) -> bool {
    a == b || a.len().min(b.len()) > 1 && a.trim_end_matches('s') == b.trim_end_matches('s')
}

/// For text that is a number, with or without a unit.
pub fn is_zero(text: &str) -> bool {
    let digits = split(text).0.split(['e', 'E']).next().unwrap_or_default();
    !digits.contains(|c: char| c.is_numeric() && c != '0' && c != '０')
}

impl Sheet {
    /// Makes numbers of words like `12 pallets`, if two rows in turn have several with that unit.
    /// Names like `1 West` fill only one row.
    pub fn learn_units(&mut self) {
        let mut units = HashSet::new();
        let mut above = None;
        for row in self.rows().take(SAMPLE) {
            let words = row.span().filter(|&column| row.cell(column) == Cell::Word);
            let last_two: Vec<_> = words.rev().take(2).map(|column| unit_of(row.text(column))).collect();
            let repeated = match last_two[..] {
                [Some(a), Some(b)] if a == b => Some(a),
                _ => None,
            };
            if repeated == above {
                units.extend(repeated.map(str::to_owned));
            }
            above = repeated;
        }
        if units.is_empty() {
            return;
        }
        for cell in 0..self.kinds.len() {
            if self.kinds[cell] == Cell::Word
                && unit_of(self.text_at(cell)).is_some_and(|unit| units.contains(unit))
            {
                self.kinds[cell] = Cell::Number;
            }
        }
    }
}

/// The unit, in the singular, if the text is a number with one.
fn unit_of(text: &str) -> Option<&str> {
    let (number, unit) = split(text);
    (!unit.is_empty() && notation::is_number(number)).then(|| unit.trim_end_matches('s'))
}
