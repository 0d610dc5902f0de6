//! The instances that need no file.

use super::Instance;
use super::qap::{self, Assignment};

pub struct BuiltIn {
    pub instance: Instance,
    pub about: String,
}

pub fn all() -> Vec<BuiltIn> {
    qap::builtin::all().map(|(parts, about)| BuiltIn { instance: checked(parts), about }).collect()
}

impl Instance {
    /// One of the instances that `fant list` shows, such as `tai20a` or `hospital`.
    pub fn built_in(name: &str) -> Option<Self> {
        qap::builtin::named(name).map(checked)
    }

    /// Whether this is one of the two double bridges, which have words and pictures of their own.
    pub(crate) fn is_bridge(&self) -> bool {
        qap::builtin::bridge_named(self.name()).is_some_and(|bridge| checked(bridge).is_same_problem(self))
    }
}

fn checked(parts: Assignment) -> Instance {
    Instance::from_parts(parts).expect("a built-in instance is valid")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::testing::optimum;

    #[test]
    fn the_formula_gives_qaplibs_own_matrices() {
        // Only a matching fingerprint brings a best known cost.
        let known = all().into_iter().filter(|known| known.instance.best_known().is_some());
        assert_eq!(known.filter(|known| known.instance.name().starts_with("tai")).count(), 13);
    }

    #[test]
    fn a_way_over_the_bridge_costs_its_length() {
        let costs = |name| [[0, 1], [1, 0]].map(|solution| Instance::built_in(name).unwrap().cost(&solution));
        assert_eq!([costs("bridge"), costs("bridge-equal")], [[1, 2], [1, 1]]);
        assert_eq!(
            ["bridge", "bakery"].map(|name| Instance::built_in(name).unwrap().is_bridge()),
            [true, false]
        );
    }

    #[test]
    fn the_stated_optima_are_proven_by_exact_search() {
        let instances = ["bakery", "campus", "hospital"].map(|name| Instance::built_in(name).unwrap());
        assert_eq!(
            instances.each_ref().map(optimum),
            instances.map(|known| known.best_known().unwrap().cost)
        );
    }
}
