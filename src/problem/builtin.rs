//! The instances that need no file.

use super::{Instance, InstanceError, qap, tsp};

pub struct BuiltIn {
    pub instance: Instance,
    pub about: String,
}

pub fn all() -> Vec<BuiltIn> {
    let tours = tsp::builtin::all().map(|(cities, about)| (Instance::from_cities(cities), about));
    let assignments = qap::builtin::all().map(|(parts, about)| (Instance::from_assignment(parts), about));
    assignments.chain(tours).map(|(checked, about)| BuiltIn { instance: valid(checked), about }).collect()
}

impl Instance {
    /// One of the instances that `fant list` shows, such as `tai20a`, `hospital` or `europe`.
    pub fn built_in(name: &str) -> Option<Self> {
        let assignment = qap::builtin::named(name).map(Self::from_assignment);
        assignment.or_else(|| tsp::builtin::named(name).map(Self::from_cities)).map(valid)
    }

    /// Whether this is one of the two double bridges, which have words and pictures of their own.
    pub(crate) fn is_bridge(&self) -> bool {
        let namesake = qap::builtin::bridge_named(self.name()).map(Self::from_assignment);
        namesake.is_some_and(|bridge| valid(bridge).is_same_problem(self))
    }
}

fn valid(checked: Result<Instance, InstanceError>) -> Instance {
    checked.expect("a built-in instance is valid")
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

    /// Their optima were proven for these very distances, which must be the same on every machine.
    #[test]
    fn the_larger_tours_keep_their_distances() {
        let total = |name| Instance::built_in(name).unwrap().distance().total_magnitude();
        assert_eq!(["europe", "islands"].map(total), [2_121_590, 16_069_812]);
    }

    #[test]
    fn the_stated_optima_are_proven_by_exact_search() {
        let instances =
            ["bakery", "campus", "hospital", "towns"].map(|name| Instance::built_in(name).unwrap());
        assert_eq!(
            instances.each_ref().map(optimum),
            instances.map(|known| known.best_known().unwrap().cost)
        );
    }
}
