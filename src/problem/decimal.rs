//! Numbers as people write them, read exactly.

use std::fmt;
use std::str::FromStr;

use super::{Cost, Units};

/// `digits` × 10^`exponent`, without trailing zeros in `digits`, so that equal numbers are equal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Decimal {
    digits: i64,
    exponent: i16,
    /// Whether the text had more digits than 64 bits hold, and the last ones were dropped.
    truncated: bool,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected a number such as 1250, -3.75 or 1.5e6")]
pub struct NotANumber;

impl Decimal {
    /// The number that `whole` stands for in these units.
    pub fn from_whole(whole: i64, units: Units) -> Self {
        let (mut digits, mut exponent) = (whole, if whole == 0 { 0 } else { -i16::from(units.decimals) });
        while digits != 0 && digits % 10 == 0 {
            digits /= 10;
            exponent += 1;
        }
        Self { digits, exponent, truncated: false }
    }

    /// The exact sum, or `None` if it does not fit.
    pub fn checked_add(self, other: Self) -> Option<Self> {
        let units = Units { decimals: self.decimals().max(other.decimals()).try_into().ok()? };
        let sum = Self::from_whole(self.floor_in(units)?.checked_add(other.floor_in(units)?)?, units);
        Some(Self { truncated: self.truncated || other.truncated, ..sum })
    }

    /// The greatest cost that is no more than this, or `None` if it is out of range.
    pub fn floor_in(self, units: Units) -> Option<Cost> {
        self.scaled(units, |digits, divisor| digits.div_euclid(divisor))
    }

    /// The nearest cost, with halves away from zero, or `None` if it is out of range.
    pub fn round_in(self, units: Units) -> Option<Cost> {
        self.scaled(units, |digits, divisor| (digits + digits.signum() * divisor / 2) / divisor)
    }

    fn scaled(self, units: Units, divide: fn(i128, i128) -> i128) -> Option<Cost> {
        let shift = i32::from(self.exponent) + i32::from(units.decimals);
        match u32::try_from(shift) {
            _ if self.digits == 0 => Some(0),
            Ok(shift) => self.digits.checked_mul(10_i64.checked_pow(shift)?),
            // Any divisor past 10^20 leaves the same nothing of 19 digits.
            Err(_) => divide(self.digits.into(), 10_i128.pow(shift.unsigned_abs().min(20))).try_into().ok(),
        }
    }

    /// How many places after the point it takes to write this.
    pub fn decimals(self) -> u16 {
        self.exponent.min(0).unsigned_abs()
    }

    pub fn is_exact_in(self, units: Units) -> bool {
        !self.truncated && self.decimals() <= units.decimals.into()
    }

    /// This as a count, if it is a whole number and not negative.
    pub fn count(self) -> Option<usize> {
        let whole = Units::default();
        self.floor_in(whole).filter(|_| self.is_exact_in(whole))?.try_into().ok()
    }

    /// A float close to this, for estimates.
    pub fn approximate(self) -> f64 {
        match self.exponent {
            // 0.01 is no exact float, but 100 is.
            exponent @ ..0 => self.digits as f64 / 10f64.powi(-i32::from(exponent)),
            exponent => self.digits as f64 * 10f64.powi(exponent.into()),
        }
    }

    /// Reads `-12.5e3`, with `mark` in place of the point.
    pub fn parse(text: &str, mark: u8) -> Result<Self, NotANumber> {
        let (mut digits, mut exponent, mut truncated) = (0_i64, 0_i64, false);
        let (mut seen_digit, mut seen_point, mut full) = (false, false, false);
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        for (at, byte) in unsigned.bytes().enumerate() {
            match byte {
                b'0'..=b'9' => {
                    let longer =
                        digits.checked_mul(10).and_then(|tens| tens.checked_add((byte - b'0').into()));
                    match longer.filter(|_| !full) {
                        Some(longer) => digits = longer,
                        None => {
                            full = true;
                            truncated |= byte != b'0';
                            exponent += 1;
                        }
                    }
                    exponent -= i64::from(seen_point);
                    seen_digit = true;
                }
                _ if byte == mark && !seen_point => seen_point = true,
                b'e' | b'E' => {
                    exponent += i64::from(unsigned[at + 1..].parse::<i16>().map_err(|_| NotANumber)?);
                    break;
                }
                _ => return Err(NotANumber),
            }
        }
        if !seen_digit {
            return Err(NotANumber);
        }
        if digits == 0 {
            return Ok(Self::default());
        }
        while digits % 10 == 0 {
            digits /= 10;
            exponent += 1;
        }
        let digits = if text.starts_with('-') { -digits } else { digits };
        Ok(Self { digits, exponent: exponent.try_into().map_err(|_| NotANumber)?, truncated })
    }
}

impl FromStr for Decimal {
    type Err = NotANumber;

    fn from_str(text: &str) -> Result<Self, NotANumber> {
        Self::parse(text, b'.')
    }
}

/// In plain digits where that is short, and always as a valid JSON number.
impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let units = Units { decimals: self.decimals().min(20) as u8 };
        match self.floor_in(units).filter(|_| self.decimals() <= 20) {
            Some(cost) => units.amount(cost).fmt(f),
            None => write!(f, "{}e{}", self.digits, self.exponent),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::problem::testing::seeded;

    fn decimal(text: &str) -> Decimal {
        text.parse().unwrap()
    }

    #[test]
    fn every_spelling_of_a_number_is_the_same_number() {
        for text in ["+25", "25.", "025.000", "2.5E1", "2.500000000000000000000000e+01", "2500e-2"] {
            assert_eq!(decimal(text), decimal("25"), "{text}");
        }
        for text in ["", "-", ".", "e5", "1e", "1O", "1.2.3", "--1", "nan", "inf", "1,5", "0x10"] {
            assert_eq!(text.parse::<Decimal>(), Err(NotANumber), "{text}");
        }
    }

    #[test]
    fn floors_go_down_and_rounding_goes_to_the_nearest() {
        let tenths = Units { decimals: 1 };
        let both = |text| (decimal(text).floor_in(tenths), decimal(text).round_in(tenths));
        assert_eq!(both("1.25"), (Some(12), Some(13)));
        assert_eq!(both("-1.24"), (Some(-13), Some(-12)));
        assert_eq!(both("-1e-300"), (Some(-1), Some(0)));
        assert_eq!(both("1e18"), (None, None));
    }

    #[test]
    fn sums_are_exact() {
        assert_eq!(decimal("0.75").checked_add(decimal("19.25")), Some(decimal("20")));
        assert_eq!(decimal("-1.5").checked_add(decimal("1.5")), Some(decimal("0")));
        assert_eq!(decimal("9e18").checked_add(decimal("9e18")), None);
    }

    #[test]
    fn dropped_digits_are_remembered() {
        assert!(!decimal("1.00000000000000000000001").is_exact_in(Units { decimals: 30 }));
    }

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn a_printed_cost_reads_back(cost in -i64::MAX..=i64::MAX, decimals in 0..40_u8) {
            let units = Units { decimals };
            let read = decimal(&units.amount(cost).to_string());
            prop_assert_eq!(read.floor_in(units), Some(cost));
            prop_assert_eq!(decimal(&read.to_string()), read);
        }
    }
}
