//! Numbers for people to read, and text from users' files made harmless.

use std::borrow::Cow;
use std::time::Duration;

/// Replaces what a terminal would obey rather than show: escape codes, line ends, direction overrides.
pub fn plain(text: &str) -> String {
    let reorders =
        |c| matches!(c, '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let not_xml = |c| matches!(c, '\u{fffe}' | '\u{ffff}');
    text.chars()
        .map(|c| match c {
            '\t' | '\n' | '\r' => ' ',
            c if c.is_control() || reorders(c) || not_xml(c) => '?',
            c => c,
        })
        .collect()
}

/// A CSV cell that a spreadsheet will not run as a formula.
pub fn inert_cell(text: &str) -> Cow<'_, str> {
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}").into() } else { text.into() }
}

/// Puts commas into the whole part of a number: `-1234.5` becomes `-1,234.5`.
pub fn grouped(number: impl ToString) -> String {
    let mut text = number.to_string();
    let first_digit = usize::from(text.starts_with('-'));
    let mut at = text.find('.').unwrap_or(text.len());
    while at > first_digit + 3 {
        at -= 3;
        text.insert(at, ',');
    }
    text
}

/// `1 swap`, `1,200 swaps`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// `40 seconds`, `3 minutes`, `2 hours`: as exact as a guess deserves.
pub fn roughly(time: Duration) -> String {
    let units = [(86_400.0, "day"), (3600.0, "hour"), (60.0, "minute")];
    let seconds = time.as_secs_f64();
    let (unit, name) = units.into_iter().find(|&(unit, _)| seconds >= 1.5 * unit).unwrap_or((1.0, "second"));
    counted((seconds / unit).round().max(1.0) as u64, name)
}

/// `a, b and c`.
pub fn listed(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// A share that is neither nothing nor all never shows as 0% or 100%.
pub fn percent(fraction: f64) -> String {
    match 100.0 * fraction {
        percent if percent > 0.0 && percent < 0.05 => "<0.1%".into(),
        percent if (99.95..100.0 - 1e-9).contains(&percent) => ">99.9%".into(),
        percent if (percent > 0.0 && percent < 9.5) || (99.5..99.95).contains(&percent) => {
            format!("{percent:.1}%")
        }
        percent => format!("{percent:.0}%"),
    }
}

/// Three digits or the whole part, without trailing zeros: `0.125`, `4`, `2,757,630`, `1.5e-12`.
pub fn real(number: f64) -> String {
    let size = number.abs();
    if size != 0.0 && !(1e-4..1e15).contains(&size) {
        let text = format!("{number:.2e}");
        let (digits, power) = text.split_once('e').unwrap_or((&text, "0"));
        return format!("{}e{power}", without_trailing_zeros(digits));
    }
    let decimals = if size == 0.0 { 0 } else { (2.0 - size.log10().floor()).max(0.0) as usize };
    grouped(without_trailing_zeros(&format!("{number:.decimals$}")))
}

fn without_trailing_zeros(digits: &str) -> &str {
    if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits }
}

/// A number in at most so many columns: whole, shortened (`2.76M`, `.5`), or else left out.
/// Shortening changes it by less than 5%, or by less than 0.005.
pub fn fitted(number: f64, columns: usize) -> String {
    let units = [(1e15, "P"), (1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    // 999,998 rounds to 1M, not to 1000k.
    let (unit, suffix) =
        units.into_iter().find(|&(unit, _)| number.abs() >= 0.9995 * unit).unwrap_or((1.0, ""));
    let is_near = |digits: &&str| {
        let shown = digits.parse::<f64>().unwrap_or_default() * unit;
        shown != 0.0 && (shown - number).abs() < (0.05 * number.abs()).max(0.005)
    };
    let rounded = [3, 2, 1, 0].map(|decimals| format!("{:.decimals$}", number / unit));
    let shortened = rounded.iter().map(|digits| without_trailing_zeros(digits)).filter(is_near);
    let mut forms = vec![real(number), real(number).replace(',', "")];
    if number.abs() < 0.01 {
        forms.extend([format!("{number:.2e}"), format!("{number:.1e}")]);
    }
    if (0.0005..0.0095).contains(&number) {
        forms.push(format!("{number:.4}").trim_start_matches('0').into());
    }
    let shortened = shortened.flat_map(|digits| [digits, digits.trim_start_matches('0')]);
    forms.extend(shortened.map(|digits| format!("{digits}{suffix}")));
    forms.push(if number.abs() < 0.01 { format!("{number:.0e}") } else { format!("{number:.1e}") });
    forms.into_iter().find(|form| form.len() <= columns).unwrap_or_default()
}

/// The text with a capital letter in front.
pub fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escape_codes_and_overrides_are_shown_not_obeyed() {
        assert_eq!(plain("a\x1b[2J\u{9b}b\u{202e}\nRöntgen"), "a?[2J?b? Röntgen");
    }

    #[test]
    fn formulas_are_quoted() {
        assert_eq!(inert_cell("=1+1"), "'=1+1");
        assert_eq!(inert_cell("Ward"), "Ward");
    }

    #[test]
    fn a_number_is_whole_shortened_or_left_out() {
        let forms = [9, 8, 5, 4, 2, 1].map(|columns| fitted(2_757_630.0, columns));
        assert_eq!(forms, ["2,757,630", "2757630", "2.76M", "2.8M", "", ""]);
        assert_eq!([5, 4, 3, 2].map(|columns| fitted(0.125_4, columns)), ["0.125", ".125", ".13", ""]);
        assert_eq!(
            [fitted(2.56, 2), fitted(0.9, 1), fitted(1234.0, 3), fitted(0.012, 3)],
            ["", "", "", ".01"]
        );
        assert_eq!([fitted(0.001_24, 5), fitted(0.000_61, 5)], [".0012", ".0006"]);
        assert_eq!([fitted(999_998.0, 4), fitted(999_400.0, 4)], ["1M", "999k"]);
        assert_eq!([7, 6, 4, 3].map(|columns| fitted(0.000_124, columns)), ["1.24e-4", "1.2e-4", "1e-4", ""]);
        assert_eq!([4.0, 0.8, 12.345, 1e-30, 0.0].map(real), ["4", "0.8", "12.3", "1e-30", "0"]);
    }

    #[test]
    fn only_nothing_and_all_show_as_0_and_100_percent() {
        let shown = [0.0, 1e-9, 0.012, 0.5, 0.997, 0.999_99, 1.0].map(percent);
        assert_eq!(shown, ["0%", "<0.1%", "1.2%", "50%", "99.7%", ">99.9%", "100%"]);
    }

    #[test]
    fn digits_are_grouped_in_threes() {
        assert_eq!(grouped(-123), "-123");
        assert_eq!(grouped("-1234567.8901"), "-1,234,567.8901");
        assert_eq!(counted(1200, "swap"), "1,200 swaps");
    }
}
