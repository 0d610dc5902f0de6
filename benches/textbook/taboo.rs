//! Robust taboo search, with Taillard's table of deltas.

use rand::RngExt;
use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::seq::SliceRandom;

use super::{Problem, Solution};

pub fn taboo(problem: &Problem, iterations: u32, random: &mut Random) -> Solution {
    let (n, pairs) = (problem.n as i64, problem.pairs());
    let mut p: Vec<_> = (0..problem.n).collect();
    p.shuffle(random);
    let mut cost = problem.cost(&p);
    let mut best = Solution { p: p.clone(), cost };
    let mut deltas: Vec<_> = pairs.iter().map(|&(i, j)| problem.delta(&p, i, j)).collect();
    let mut banned_until: Vec<Vec<_>> = (0..n).map(|i| (0..n).map(|j| -(n * i + j)).collect()).collect();

    for now in 1..=i64::from(iterations) {
        // The best swap that gives a new best or is overdue; failing that, the best that is not taboo.
        let (mut chosen, mut least, mut chosen_is_urgent) = (None, i64::MAX, false);
        for (&(i, j), &delta) in pairs.iter().zip(&deltas) {
            let ban = banned_until[i][p[j]].min(banned_until[j][p[i]]);
            let is_urgent = cost + delta < best.cost || ban < now - 2 * n * n;
            let wins = if is_urgent == chosen_is_urgent { delta < least } else { is_urgent };
            if wins && (is_urgent || ban < now) {
                (chosen, least, chosen_is_urgent) = (Some((i, j)), delta, is_urgent);
            }
        }
        let Some((u, v)) = chosen else { continue };
        for facility in [u, v] {
            banned_until[facility][p[facility]] = now + random.random_range(9 * n / 10..=11 * n / 10);
        }
        p.swap(u, v);
        cost += least;
        if cost < best.cost {
            best = Solution { p: p.clone(), cost };
        }
        for (&(i, j), delta) in pairs.iter().zip(&mut deltas) {
            if i == u || i == v || j == u || j == v {
                *delta = problem.delta(&p, i, j);
            } else {
                *delta += change(problem, &p, (i, j), (u, v));
            }
        }
    }
    best
}

/// What swapping u and v has done to the delta of two other facilities, in O(1).
fn change(problem: &Problem, p: &[usize], (i, j): (usize, usize), (u, v): (usize, usize)) -> i64 {
    let (a, b, [pi, pj, pu, pv]) = (&problem.flow, &problem.distance, [p[i], p[j], p[u], p[v]]);
    (a[u][i] - a[u][j] - a[v][i] + a[v][j]) * (b[pv][pi] - b[pv][pj] - b[pu][pi] + b[pu][pj])
        + (a[i][u] - a[j][u] - a[i][v] + a[j][v]) * (b[pi][pv] - b[pj][pv] - b[pi][pu] + b[pj][pu])
}
