//! Costs are whole numbers inside, and shown in the units of the file they came from.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

/// The cost of a solution, or a change in it. Always exact.
pub type Cost = i64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BestKnown {
    pub cost: Cost,
    /// Whether it is known to be the optimum.
    pub proven: bool,
}

impl BestKnown {
    /// What to call it in a sentence.
    pub fn title(self) -> &'static str {
        if self.proven { "optimum" } else { "best known" }
    }
}

/// One step of [`Cost`] is 10^-decimals of the file's unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Units {
    pub decimals: u8,
}

impl Units {
    pub fn steps_in_one(self) -> f64 {
        10f64.powi(self.decimals.into())
    }

    pub fn amount(self, cost: Cost) -> Amount {
        Amount { cost, units: self }
    }
}

/// A cost that prints exactly, in the file's units and without trailing zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Amount {
    cost: Cost,
    units: Units,
}

impl Amount {
    /// The nearest float, for charts.
    pub fn approximate(self) -> f64 {
        self.cost as f64 / self.units.steps_in_one()
    }

    /// A JSON number with every digit, which a float would lose.
    pub fn json(self) -> Box<RawValue> {
        RawValue::from_string(self.to_string()).expect("a decimal number is valid JSON")
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let decimals = usize::from(self.units.decimals);
        if decimals == 0 {
            return self.cost.fmt(f);
        }
        let digits = format!("{:0>width$}", self.cost.unsigned_abs(), width = decimals + 1);
        let (whole, fraction) = digits.split_at(digits.len() - decimals);
        let number = format!("{whole}.{}", fraction.trim_end_matches('0'));
        f.pad_integral(self.cost >= 0, "", number.trim_end_matches('.'))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn amounts_print_exactly() {
        let shown = |cost, decimals| Units { decimals }.amount(cost).to_string();
        assert_eq!(shown(130_075, 2), "1300.75");
        assert_eq!(shown(-5, 3), "-0.005");
        assert_eq!(shown(1200, 2), "12");
        assert_eq!(shown(0, 2), "0");
        assert_eq!(shown(-1661, 0), "-1661");
    }
}
