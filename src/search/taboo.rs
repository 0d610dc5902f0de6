//! Taillard's robust taboo search, the ants' rival in the paper.

use super::{Interrupt, Iteration, Random, Solution, Solver};
use crate::problem::Cost;
use crate::problem::qap::{Arrangement, Assignment, Pair, SwapTable};

pub struct Taboo {
    table: SwapTable,
    random: Random,
    interrupt: Interrupt,
    now: i64,
    /// `banned_until[i][j]`: the last iteration in which facility i may not return to location j.
    banned_until: Vec<Vec<i64>>,
    /// For each facility, the earliest end of a ban on a location where it does not stand.
    oldest_ban: Vec<i64>,
    best: Solution,
}

impl Taboo {
    pub fn new(assignment: &Assignment, seed: u64) -> Self {
        let n = assignment.size();
        let mut random = Random::new(seed);
        let start = Arrangement::new(assignment, &random.permutation(n));
        let mut taboo = Self {
            best: Solution { columns: start.solution().to_vec(), cost: start.cost() },
            table: SwapTable::unpriced(start),
            random,
            interrupt: Interrupt::default(),
            now: 0,
            banned_until: (0..n).map(|i| (0..n).map(|j| -((n * i + j) as i64)).collect()).collect(),
            oldest_ban: vec![0; n],
        };
        (0..n).for_each(|facility| taboo.note_oldest_ban(facility));
        taboo
    }
}

impl Solver for Taboo {
    fn step(&mut self) -> Iteration {
        // Only this takes long. After it, a move updates the table in O(n²).
        if self.now == 0 {
            self.table.price_all(|| self.interrupt.fires());
            if self.interrupt.has_fired() {
                return Iteration::default();
            }
        }
        self.now += 1;
        let built_cost = self.cost();
        if let Some(pair) = self.choose() {
            self.make(pair);
        }
        let current_cost = self.cost();
        // As with the ants, the first iteration counts as an improvement.
        let improved = current_cost < self.best.cost || self.now == 1;
        if current_cost < self.best.cost {
            self.best.columns.copy_from_slice(self.table.arrangement().solution());
            self.best.cost = current_cost;
        }
        let n = self.best.columns.len() as u64;
        Iteration {
            number: self.now as u64,
            built_cost,
            current_cost,
            best_cost: self.best.cost,
            improved,
            swaps_evaluated: n * (n - 1) / 2,
            solutions: 1,
            ..Iteration::default()
        }
    }

    fn set_interrupt(&mut self, interrupt: Interrupt) {
        self.interrupt = interrupt;
    }

    fn best(&self) -> &[usize] {
        &self.best.columns
    }
}

impl Taboo {
    fn cost(&self) -> Cost {
        self.table.arrangement().cost()
    }

    /// The best swap that gives a new best; else the best overdue one; else the best not taboo.
    fn choose(&self) -> Option<Pair> {
        let solution = self.table.arrangement().solution();
        let gives_new_best = |delta| self.cost() + delta < self.best.cost;
        let is_banned =
            |facility: usize, other: usize| self.banned_until[facility][solution[other]] >= self.now;
        let allowed = self.table.best_where(|pair, delta| {
            let (i, j) = pair.facilities();
            gives_new_best(delta) || !(is_banned(i, j) && is_banned(j, i))
        });
        let new_best = allowed.filter(|&(delta, _)| gives_new_best(delta));
        new_best.or_else(|| self.best_overdue()).or(allowed).map(|(_, pair)| pair)
    }

    /// The best swap that makes a placement whose ban ended over 2n² iterations ago.
    fn best_overdue(&self) -> Option<(Cost, Pair)> {
        let n = self.best.columns.len();
        let long_ago = self.now - 2 * (n * n) as i64;
        let overdue = (0..n).filter(|&i| self.oldest_ban[i] < long_ago).flat_map(|i| {
            let locations = (0..n).filter(move |&location| self.banned_until[i][location] < long_ago);
            let others = locations.map(|location| self.table.arrangement().facility_at(location));
            others.filter(move |&j| j != i).map(move |j| Pair::new(i.max(j), i.min(j)))
        });
        overdue.map(|pair| (self.table.delta(pair), pair)).min()
    }

    fn make(&mut self, pair: Pair) {
        let n = self.best.columns.len() as u64;
        let (shortest, longest) = (9 * n / 10, 11 * n / 10);
        let (i, j) = pair.facilities();
        self.table.swap(pair);
        for (facility, other) in [(i, j), (j, i)] {
            let solution = self.table.arrangement().solution();
            let (bans, oldest) = (&mut self.banned_until[facility], self.oldest_ban[facility]);
            let until = self.now + (shortest + self.random.below(longest - shortest + 1)) as i64;
            bans[solution[other]] = until;
            // The oldest ban is looked for again only if the facility has just moved onto it.
            if bans[solution[facility]] == oldest {
                self.note_oldest_ban(facility);
            } else {
                self.oldest_ban[facility] = oldest.min(until);
            }
        }
    }

    fn note_oldest_ban(&mut self, facility: usize) {
        let (before, from) =
            self.banned_until[facility].split_at(self.table.arrangement().solution()[facility]);
        self.oldest_ban[facility] = before.iter().chain(&from[1..]).copied().min().unwrap_or(i64::MAX);
    }
}
