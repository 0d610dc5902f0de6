//! ILS and HILS against plain ones that recompute every cost from the formula.

use proptest::prelude::*;

use super::reference::{local_searches, plain_search};
use crate::problem::testing::{instances, seeded};
use crate::problem::{Cost, Instance};
use crate::search::{LocalSearch, Method, Random};

const ITERATIONS: usize = 120;

fn rotate(p: &[usize], k: usize, random: &mut Random) -> Vec<usize> {
    let chosen = &random.permutation(p.len())[..k.min(p.len())];
    let mut q = p.to_vec();
    for (place, &facility) in chosen.iter().enumerate() {
        q[facility] = p[chosen[(place + 1) % chosen.len()]];
    }
    q
}

/// As one search inside another: each iteration's cost, and whether it was a restart.
fn plain(instance: &Instance, hierarchical: bool, search: LocalSearch, seed: u64) -> Vec<(Cost, bool)> {
    let n = instance.size();
    let mut random = Random::new(seed);
    let mut log = Vec::new();
    let mut ends: Vec<Vec<usize>> = Vec::new();
    while log.len() < ITERATIONS {
        let mut p = match ends.iter().min_by_key(|end| instance.cost(end)) {
            Some(best) if hierarchical => rotate(best, n / 2, &mut random),
            _ => random.permutation(n),
        };
        plain_search(instance, search, &mut p, &mut random);
        log.push((instance.cost(&p), !ends.is_empty()));
        'inner: loop {
            for k in (3..=(3 * n / 4).max(3)).cycle().take(if hierarchical { n } else { 3 * n }) {
                let mut q = rotate(&p, k, &mut random);
                plain_search(instance, search, &mut q, &mut random);
                log.push((instance.cost(&q), false));
                if instance.cost(&q) < instance.cost(&p) {
                    p = q;
                    continue 'inner;
                }
            }
            break;
        }
        ends.push(p);
    }
    log
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn ils_and_hils_follow_the_method(
        instance in instances(1..11usize),
        hierarchical: bool,
        local_search in local_searches(),
        seed: u64,
    ) {
        let method = if hierarchical { Method::Hils { local_search } } else { Method::Ils { local_search } };
        let mut solver = method.solver(&instance, seed);
        let mut least = None;
        for (cost, restarted) in plain(&instance, hierarchical, local_search, seed) {
            let report = solver.step();
            let improved = least.is_none_or(|least| cost < least);
            if improved {
                least = Some(cost);
            }
            prop_assert_eq!((report.current_cost, report.stagnated, report.improved), (cost, restarted, improved));
            prop_assert_eq!([Some(report.best_cost), Some(instance.cost(solver.best()))], [least; 2]);
        }
    }
}
