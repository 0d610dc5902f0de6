//! Every use of random numbers. Recordings depend on each detail here, and golden runs pin them.
//!
//! The generator's stream is promised to be portable. How `rand` turns it into ranges and shuffles
//! is not, so those are written out.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

#[derive(Clone, Debug, PartialEq)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// Uniform on `0..bound`, but for a bias below `bound` in 2^64.
    pub fn below(&mut self, bound: u64) -> u64 {
        split(self.0.next_u64(), bound).0
    }

    /// Uniform on 0 ≤ x < 1, in steps of 2⁻⁵³.
    pub fn fraction(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// Fills `shuffled` with `items` in random order (the inside-out Fisher–Yates shuffle).
    ///
    /// Each random number gives two draws. The result depends on no earlier shuffle, so a
    /// checkpoint need not store one.
    pub fn shuffle_into<T: Copy>(&mut self, items: &[T], shuffled: &mut [T]) {
        let mut insert = |next: usize, bits: u64| {
            let (slot, rest) = split(bits, next as u64 + 1);
            shuffled[next] = shuffled[slot as usize];
            shuffled[slot as usize] = items[next];
            rest
        };
        // A local copy stays in registers.
        let mut generator = self.0.clone();
        for next in (0..items.len()).step_by(2) {
            let rest = insert(next, generator.next_u64());
            if next + 1 < items.len() {
                insert(next + 1, rest);
            }
        }
        self.0 = generator;
    }

    pub fn permutation(&mut self, size: usize) -> Vec<usize> {
        let mut shuffled = vec![0; size];
        self.shuffle_into(&(0..size).collect::<Vec<_>>(), &mut shuffled);
        shuffled
    }
}

/// Reads `bits` as a fraction and multiplies it by `bound`: the whole part, and the fraction left.
fn split(bits: u64, bound: u64) -> (u64, u64) {
    let product = u128::from(bits) * u128::from(bound);
    ((product >> 64) as u64, product as u64)
}

/// A seed that the program chooses is below this, so that it can be read off a projector.
pub const SHORT_SEEDS: u64 = 100_000;

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn every_order_is_equally_likely() {
        let mut random = Random::new(1);
        let mut counts = HashMap::new();
        for _ in 0..120_000 {
            *counts.entry(random.permutation(5)).or_insert(0.0) += 1.0;
        }
        let chi_square: f64 = counts.values().map(|count: &f64| (count - 1000.0).powi(2) / 1000.0).sum();
        assert_eq!(counts.len(), 120);
        // With 119 degrees of freedom, 173 is passed once in a thousand.
        assert!(chi_square < 173.0, "{chi_square}");
    }
}
