//! An exact solver and random instances, for tests.

use itertools::Itertools;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::qap::{Assignment, Pair};
use super::tsp::successors;
use super::{Cost, Instance, Matrix};

/// Property tests are quick, and the same on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

impl Instance {
    pub(crate) fn parts(&self) -> &Assignment {
        self.assignment().expect("the test is of an assignment")
    }
}

/// The least cost over all solutions.
pub fn optimum(instance: &Instance) -> Cost {
    let Some(assignment) = instance.assignment() else {
        let orders = (1..instance.size()).permutations(instance.size() - 1);
        return orders.map(|rest| instance.cost(&successors(&[&[0], &rest[..]].concat()))).min().unwrap();
    };
    by_branch_and_bound(assignment)
}

fn by_branch_and_bound(Assignment { flow, distance, linear, .. }: &Assignment) -> Cost {
    let size = flow.size();
    let own = |i, at| flow[(i, i)] * distance[(at, at)] + linear.as_ref().map_or(0, |linear| linear[(i, at)]);

    // `floor[k]`: no way of placing facilities k, k + 1, … adds less than this.
    let apart =
        || Pair::all(size).map(Pair::facilities).flat_map(|(p, q)| [distance[(p, q)], distance[(q, p)]]);
    let cheapest = |flow: i64| apart().map(|distance| flow * distance).min().unwrap_or(0);
    let mut floor = vec![0; size + 1];
    for i in (0..size).rev() {
        let pairs: Cost = (0..i).map(|j| cheapest(flow[(i, j)]) + cheapest(flow[(j, i)])).sum();
        floor[i] = floor[i + 1] + pairs + (0..size).map(|at| own(i, at)).min().unwrap_or(0);
    }

    let mut best = Cost::MAX;
    let mut open = vec![(Vec::new(), 0)];
    while let Some((placed, cost)) = open.pop() {
        let i = placed.len();
        if i == size {
            best = best.min(cost);
        }
        for here in (0..size).filter(|here| !placed.contains(here)) {
            let link =
                |(j, &there)| flow[(i, j)] * distance[(here, there)] + flow[(j, i)] * distance[(there, here)];
            let cost = cost + own(i, here) + placed.iter().enumerate().map(link).sum::<Cost>();
            if cost + floor[i + 1] < best {
                open.push(([&placed[..], &[here]].concat(), cost));
            }
        }
    }
    best
}

/// Entry ranges on both sides of every limit at which the kernels change width, folded or not.
const RANGES: [(i64, i64); 18] = [
    (0, 0),
    (0, 9),
    (0, 63),
    (0, 64),
    (0, 127),
    (0, 128),
    (-1, 127),
    (-50, 50),
    (0, 5_000),
    (0, 16_383),
    (0, 32_767),
    (0, 32_768),
    (-16_384, 16_383),
    (-16_384, 16_384),
    (0, (1 << 30) - 1),
    (0, (1 << 31) - 1),
    (0, 1 << 31),
    (-(1 << 40), 1 << 40),
];

fn matrix(size: usize) -> impl Strategy<Value = Matrix> {
    let entries = prop::sample::select(&RANGES[..]).prop_flat_map(move |(low, high)| {
        prop::collection::vec(prop_oneof![Just(low), Just(high), low..=high], size * size)
    });
    (entries, any::<bool>(), any::<bool>()).prop_map(move |(cells, symmetric, diagonal)| {
        Matrix::from_fn(size, |i, j| match (i == j && !diagonal, symmetric) {
            (true, _) => 0,
            (false, true) => cells[i.min(j) * size + i.max(j)],
            (false, false) => cells[i * size + j],
        })
    })
}

/// Instances of every shape: symmetric or not, with diagonals, linear costs and extreme entries.
pub fn instances(sizes: impl Strategy<Value = usize>) -> impl Strategy<Value = Instance> {
    sizes.prop_flat_map(|size| (matrix(size), matrix(size), prop::option::of(matrix(size)))).prop_filter_map(
        "a cost could overflow",
        |(flow, distance, linear)| {
            Instance::from_assignment(Assignment { flow, distance, linear, ..Assignment::default() }).ok()
        },
    )
}

/// Tours of every shape: symmetric or not, all in one place, with many ties, or with huge distances.
pub fn tours(sizes: impl Strategy<Value = usize>) -> impl Strategy<Value = Instance> {
    let longest = prop::sample::select(&[0_i64, 3, 100, 100, 100_000, 1 << 55]);
    let cells =
        (sizes, longest).prop_flat_map(|(size, longest)| prop::collection::vec(0..=longest, size * size));
    (cells, any::<bool>()).prop_map(|(cells, is_symmetric)| {
        let any = Matrix::try_from(cells).unwrap();
        let distance = if is_symmetric { Matrix::symmetric(any.size(), |i, j| any[(i, j)]) } else { any };
        Instance::tour(distance.into()).unwrap()
    })
}
