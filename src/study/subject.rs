//! What a report needs to know of an instance, so that it can be made without the matrices.

use serde::{Deserialize, Serialize};

use crate::hash::mix;
use crate::problem::catalog::{self, Class};
use crate::problem::{Cost, Instance, Problem, Units};

/// Results files store these fields by name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Subject {
    pub name: String,
    pub fingerprint: Fingerprint,
    pub n: usize,
    pub class: Option<Class>,
    #[serde(rename = "decimals")]
    pub units: Units,
    pub best_known: Option<Cost>,
    #[serde(default, skip_serializing_if = "Problem::is_assignment")]
    pub problem: Problem,
}

impl Subject {
    pub fn of(instance: &Instance) -> Self {
        Self {
            name: instance.name().into(),
            fingerprint: Fingerprint::of(instance),
            n: instance.size(),
            class: instance.catalog_entry().and_then(|entry| entry.class),
            units: instance.units(),
            best_known: instance.best_known().map(|known| known.cost),
            problem: instance.problem(),
        }
    }

    /// Whether costs can be given as percentages above the best known.
    pub fn has_gaps(&self) -> bool {
        self.best_known.is_some_and(|known| known != 0)
    }

    pub fn is_in(&self, classes: &[Class]) -> bool {
        self.class.is_some_and(|class| classes.contains(&class))
    }

    /// A mean is shown with one decimal more than the costs have.
    pub fn mean_cost_decimals(&self) -> usize {
        usize::from(self.units.decimals) + 1
    }

    /// The gap in percent where there is one, or else the cost in the file's units.
    pub fn score(&self, cost: Cost) -> f64 {
        match self.best_known {
            None | Some(0) => self.units.amount(cost).approximate(),
            Some(known) => 100.0 * (i128::from(cost) - i128::from(known)) as f64 / (known as f64).abs(),
        }
    }
}

/// A digest of all that decides a cost. It is stored as text, since JSON readers round large numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Fingerprint(u64);

impl Fingerprint {
    fn of(instance: &Instance) -> Self {
        let (matrices, linear) = match instance.assignment() {
            Some(parts) => (vec![&parts.flow, &parts.distance], parts.linear.as_ref()),
            None => (vec![instance.distance()], None),
        };
        let linear = linear.into_iter().flat_map(|linear| linear.cells()).map(|&cell| cell as u64);
        Self(linear.chain([instance.units().decimals.into()]).fold(catalog::fingerprint(&matrices), mix))
    }
}

impl TryFrom<String> for Fingerprint {
    type Error = std::num::ParseIntError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        u64::from_str_radix(&text, 16).map(Self)
    }
}

impl From<Fingerprint> for String {
    fn from(fingerprint: Fingerprint) -> Self {
        format!("{:016x}", fingerprint.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Matrix;
    use crate::problem::qap::Assignment;

    #[test]
    fn the_fingerprint_follows_the_costs_and_ignores_the_name() {
        let parts = Instance::built_in("bakery").unwrap().parts().clone();
        let print = |parts| Fingerprint::of(&Instance::from_assignment(parts).unwrap());
        let original = print(parts.clone());
        assert_eq!(print(Assignment { name: "other".into(), best_known: None, ..parts.clone() }), original);

        let ones = Matrix::from_fn(parts.flow.size(), |_, _| 1);
        assert_ne!(print(Assignment { flow: ones.clone(), ..parts.clone() }), original);
        assert_ne!(print(Assignment { linear: Some(ones), ..parts.clone() }), original);
        assert_ne!(print(Assignment { units: Units { decimals: 1 }, ..parts }), original);
    }
}
