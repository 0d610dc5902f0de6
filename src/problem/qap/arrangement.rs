//! A solution in the form that prices swaps quickly.

use super::kernel::{Cpu, Kernel, Query};
use super::{Assignment, Pair};
use crate::problem::Cost;

/// A solution that always knows its cost, and what any swap would do to it.
#[derive(Clone)]
pub struct Arrangement {
    solution: Vec<usize>,
    facility_at: Vec<usize>,
    cost: Cost,
    pub(super) kernel: Kernel,
}

impl Arrangement {
    pub fn new(assignment: &Assignment, solution: &[usize]) -> Self {
        Self::on(Cpu::detect(), assignment, solution)
    }

    pub(super) fn on(cpu: Cpu, assignment: &Assignment, solution: &[usize]) -> Self {
        let mut facility_at = vec![0; solution.len()];
        for (facility, &location) in solution.iter().enumerate() {
            facility_at[location] = facility;
        }
        let kernel = Kernel::new(cpu, assignment, solution);
        Self { solution: solution.into(), facility_at, cost: assignment.cost(solution), kernel }
    }

    pub fn solution(&self) -> &[usize] {
        &self.solution
    }

    pub fn cost(&self) -> Cost {
        self.cost
    }

    pub fn facility_at(&self, location: usize) -> usize {
        self.facility_at[location]
    }

    /// The change in cost if the two facilities exchanged locations.
    pub fn delta(&self, pair: Pair) -> Cost {
        let mut delta = [0];
        self.price(&[pair], &mut delta);
        delta[0]
    }

    /// Fills `deltas` with the delta of each pair.
    pub(super) fn price(&self, pairs: &[Pair], deltas: &mut [Cost]) {
        let mut slots = deltas.iter_mut();
        let wanted = move |_, delta| {
            if let Some(slot) = slots.next() {
                *slot = delta;
            }
            false
        };
        self.kernel.find(Query { solution: &self.solution, pairs, wanted });
    }

    /// The position in `pairs` of the first swap that would lower the cost, and its delta.
    pub fn first_improving(&self, pairs: &[Pair]) -> Option<(usize, Cost)> {
        self.kernel.find(Query { solution: &self.solution, pairs, wanted: |_, delta| delta < 0 })
    }

    /// Makes a swap whose `delta` the caller has just been told.
    pub fn swap(&mut self, pair: Pair, delta: Cost) {
        let (i, j) = pair.facilities();
        self.facility_at.swap(self.solution[i], self.solution[j]);
        self.solution.swap(i, j);
        self.kernel.swap(i, j);
        self.cost += delta;
    }

    /// Becomes `target` by swaps. An ant's solutions are much alike, so this takes few.
    pub fn move_to(&mut self, target: &[usize]) {
        for (facility, &location) in target.iter().enumerate() {
            if self.solution[facility] != location {
                let pair = Pair::new(facility, self.facility_at[location]);
                self.swap(pair, self.delta(pair));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::problem::qap::SwapTable;
    use crate::problem::testing::{instances, seeded};
    use crate::problem::{Instance, Matrix};

    fn plain_delta(instance: &Instance, solution: &[usize], pair: Pair) -> Cost {
        let (i, j) = pair.facilities();
        let mut swapped = solution.to_vec();
        swapped.swap(i, j);
        instance.cost(&swapped) - instance.cost(solution)
    }

    /// Makes the swaps on every CPU path, checking every delta against full recomputation.
    fn check(instance: &Instance, swaps: &[prop::sample::Index]) {
        let pairs: Vec<_> = Pair::all(instance.size()).collect();
        let start: Vec<_> = (0..instance.size()).rev().collect();
        for cpu in Cpu::all() {
            let mut table = SwapTable::unpriced(Arrangement::on(cpu, instance.parts(), &start));
            table.price_all(|| false);
            for swap in swaps {
                table.swap(*swap.get(&pairs));
            }
            let arrangement = table.arrangement();
            let solution = arrangement.solution();
            assert_eq!(arrangement.cost(), instance.cost(solution));
            let plain: Vec<_> = pairs.iter().map(|&pair| plain_delta(instance, solution, pair)).collect();
            for (&pair, &delta) in pairs.iter().zip(&plain) {
                assert_eq!((arrangement.delta(pair), table.delta(pair)), (delta, delta), "{cpu:?} {pair:?}");
            }
            let improving = plain.iter().position(|&delta| delta < 0).map(|at| (at, plain[at]));
            assert_eq!(arrangement.first_improving(&pairs), improving);
            let priced = || plain.iter().copied().zip(pairs.iter().copied());
            assert_eq!(table.best_where(|_, _| true), priced().min());
            assert_eq!(
                table.best_where(|_, delta| delta > 0),
                priced().filter(|&(delta, _)| delta > 0).min()
            );
        }
    }

    proptest! {
        #![proptest_config(seeded(600))]

        #[test]
        fn deltas_equal_full_recomputation(
            instance in instances(prop_oneof![6 => 2..10usize, 1 => 15..18usize, 1 => 31..34usize]),
            swaps in prop::collection::vec(any::<prop::sample::Index>(), 0..6),
        ) {
            check(&instance, &swaps);
        }

        #[test]
        fn moving_to_a_solution_gives_its_cost(
            instance in instances(Just(7)),
            target in Just((0..7).collect::<Vec<usize>>()).prop_shuffle(),
        ) {
            let mut arrangement = Arrangement::new(instance.parts(), &[0, 1, 2, 3, 4, 5, 6]);
            arrangement.move_to(&target);
            prop_assert_eq!(arrangement.solution(), &target);
            prop_assert_eq!(arrangement.cost(), instance.cost(&target));
        }
    }

    /// An error in the table would build up, and the proptest's walks are short.
    #[test]
    fn the_table_stays_exact_on_a_long_walk() {
        let size = 50;
        let pairs: Vec<_> = Pair::all(size).collect();
        for (most, is_symmetric) in [(3, true), (3, false), (99, true), (99, false), (1 << 20, true)] {
            let matrix = |step: usize| {
                let cell = |i: usize, j: usize| ((i * i * step + j * j * j) % (most + 1)) as i64;
                if is_symmetric { Matrix::symmetric(size, cell) } else { Matrix::from_fn(size, cell) }.into()
            };
            let instance = Instance::new(matrix(4999), matrix(7001)).unwrap();
            for cpu in Cpu::all() {
                let mut table =
                    SwapTable::unpriced(Arrangement::on(cpu, instance.parts(), &Vec::from_iter(0..size)));
                table.price_all(|| false);
                (0..300).for_each(|step| table.swap(pairs[step * 389 % pairs.len()]));
                let solution = table.arrangement().solution();
                for &pair in pairs.iter().step_by(5) {
                    assert_eq!(table.delta(pair), plain_delta(&instance, solution, pair), "{cpu:?} {pair:?}");
                }
                assert_eq!(table.best_where(|_, _| false), None);
            }
        }
    }

    /// Rows of one to five vectors, in every width: each has a loop of its own.
    #[test]
    fn long_rows_are_exact() {
        for (size, most) in [
            (40, 99),
            (70, 127),
            (100, 99),
            (130, 99),
            (200, 9),
            (260, 9),
            (40, 900),
            (60, 900),
            (70, 900),
            (100, 900),
            (140, 900),
        ] {
            let matrix =
                |step: usize| Matrix::symmetric(size, |i, j| ((i * step + j * j) % (most + 1)) as i64).into();
            let instance = Instance::new(matrix(7), matrix(31)).unwrap();
            let start: Vec<_> = (0..size).rev().collect();
            for cpu in Cpu::all() {
                let mut arrangement = Arrangement::on(cpu, instance.parts(), &start);
                let target: Vec<_> = (0..size).map(|i| (i + 3) % size).collect();
                arrangement.move_to(&target);
                assert_eq!(arrangement.cost(), instance.cost(&target), "{cpu:?}, n = {size}");
            }
        }
    }

    /// One facility with every flow and one location with every distance make the largest sums.
    #[test]
    fn sums_on_either_side_of_16_and_32_bits_are_exact() {
        let star = |weight| Matrix::symmetric(34, |i, _| if i == 0 { weight } else { 0 }).into();
        for weight in [15, 16, 22, 23, 127, 128, 3900, 4100, 5600, 5800, 8100, 8192, 8200, 32_767] {
            check(&Instance::new(star(weight), star(weight)).unwrap(), &[]);
        }
    }
}
