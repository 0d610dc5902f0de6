//! FANT with two scans of local search.

use rand::RngExt;
use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::seq::SliceRandom;

use super::{Problem, Solution};

const R: u64 = 6;

pub fn fant(problem: &Problem, iterations: u32, random: &mut Random) -> Solution {
    let n = problem.n;
    let (mut r, mut tau) = (1, vec![vec![1; n]; n]);
    let mut best = Solution { p: Vec::new(), cost: i64::MAX };
    let mut pairs = problem.pairs();
    for _ in 0..iterations {
        let mut p = construct(&tau, random);
        if p == best.p {
            r += 1;
            tau = vec![vec![r; n]; n];
        }
        let cost = improve(problem, &mut p, &mut pairs, random);
        if cost < best.cost {
            best = Solution { p: p.clone(), cost };
            r = 1;
            tau = vec![vec![r; n]; n];
        }
        for (i, row) in tau.iter_mut().enumerate() {
            row[p[i]] += r;
            row[best.p[i]] += R;
        }
    }
    best
}

fn construct(tau: &[Vec<u64>], random: &mut Random) -> Vec<usize> {
    let mut free: Vec<_> = (0..tau.len()).collect();
    let (mut order, mut p) = (free.clone(), vec![0; tau.len()]);
    order.shuffle(random);
    for i in order {
        let total: u64 = free.iter().map(|&j| tau[i][j]).sum();
        let (mut ticket, mut winner) = (random.random_range(0..total), 0);
        while ticket >= tau[i][free[winner]] {
            ticket -= tau[i][free[winner]];
            winner += 1;
        }
        p[i] = free.swap_remove(winner);
    }
    p
}

/// Returns the cost of the improved solution.
fn improve(problem: &Problem, p: &mut [usize], pairs: &mut [(usize, usize)], random: &mut Random) -> i64 {
    let mut cost = problem.cost(p);
    for _ in 0..2 {
        let before = cost;
        pairs.shuffle(random);
        for &(i, j) in &*pairs {
            let delta = problem.delta(p, i, j);
            if delta < 0 {
                p.swap(i, j);
                cost += delta;
            }
        }
        if cost == before {
            break;
        }
    }
    cost
}
