//! Numbers that carry a unit or a currency sign: `21 m`, `$5`.

use super::notation;

/// These are units wherever they stand. Any other must show itself by filling a table.
const KNOWN: [&str; 29] = [
    "m", "km", "cm", "mm", "ft", "feet", "yd", "mi", "mile", "miles", "metre", "metres", "meter", "meters",
    "kg", "t", "lb", "lbs", "min", "trip", "trips", "load", "loads", "$", "€", "£", "¥", "₹", "₩",
];

pub fn is_known(unit: &str) -> bool {
    KNOWN.contains(&unit)
}

/// The number, and the unit on one side of it. Without such a unit, the text and an empty unit.
pub fn split(text: &str) -> (&str, &str) {
    if let [b'0'..=b'9'] | [b'0'..=b'9', .., b'0'..=b'9'] = text.as_bytes() {
        return (text, "");
    }
    let starts_number = |c: char| c.is_ascii_digit() || matches!(c, '-' | '+' | '.');
    let Some(start) = text.find(starts_number) else { return (text, "") };
    let Some(last) = text.rfind(|c: char| c.is_ascii_digit()) else { return (text, "") };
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

/// The unit, in the singular, if the text is a number with one.
pub fn unit_of(text: &str) -> Option<&str> {
    let (number, unit) = split(text);
    (!unit.is_empty() && notation::is_number(number)).then(|| unit.trim_end_matches('s'))
}
