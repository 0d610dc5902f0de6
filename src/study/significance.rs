//! Tells a real difference from the luck of the seeds.
//!
//! If two algorithms were alike, it would not matter which of them a run is credited to. So deal the
//! runs out afresh many times, and count how often chance gives a difference as large as the one
//! seen. This permutation test assumes no bell curve, and ties do not trouble it.

use serde::Serialize;

use super::statistics::{mean, standard_deviation};
use crate::search::Random;

pub const DEALS: u32 = 19_999;

/// The risk that we accept of calling any difference in a family of tests real when it is not.
pub const LEVEL: f64 = 0.05;

/// A figure from each run of two algorithms on one instance. Neither is empty.
pub struct Samples {
    pub ours: Vec<f64>,
    pub theirs: Vec<f64>,
}

impl Samples {
    /// Ours and then theirs, in standard deviations from their common mean. Gaps spread a hundred
    /// times wider on some instances than on others, and in percent the widest would drown the rest.
    fn standardised(&self) -> Vec<f64> {
        let pool = [&self.ours[..], &self.theirs].concat();
        if pool.iter().all(|&value| value == pool[0]) {
            return vec![0.0; pool.len()];
        }
        let (centre, spread) = (mean(&pool), standard_deviation(&pool).expect("there are two values"));
        pool.iter().map(|value| (value - centre) / spread).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Difference {
    /// Ours minus theirs.
    pub mean: f64,
    /// The same in each instance's standard deviations. This is what is tested.
    pub standardised: f64,
    /// How often chance alone gives as much, in either direction.
    pub p: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    Lower,
    Higher,
    Unclear,
}

impl Difference {
    /// The difference of the means, averaged over one or more instances. Runs are dealt out again
    /// only within their instance.
    pub fn test(instances: &[Samples]) -> Self {
        let mut pools: Vec<_> =
            instances.iter().map(|samples| (samples.standardised(), samples.ours.len())).collect();
        let difference = |pools: &[(Vec<f64>, usize)]| {
            let each = pools.iter().map(|(pool, ours)| mean(&pool[..*ours]) - mean(&pool[*ours..]));
            each.sum::<f64>() / pools.len() as f64
        };
        let standardised = difference(&pools);
        // The same runs in another order may round differently, and must still count as a tie.
        let threshold = standardised.abs() - 1e-9;

        let mut random = Random::new(0);
        let mut as_large = 0;
        for _ in 0..DEALS {
            for (pool, ours) in &mut pools {
                for next in 0..*ours {
                    let drawn = next + random.below((pool.len() - next) as u64) as usize;
                    pool.swap(next, drawn);
                }
            }
            as_large += u32::from(difference(&pools).abs() >= threshold);
        }
        // The real assignment is one of the possible deals.
        let p = f64::from(as_large + 1) / f64::from(DEALS + 1);
        let each: Vec<_> =
            instances.iter().map(|samples| mean(&samples.ours) - mean(&samples.theirs)).collect();
        Self { mean: mean(&each), standardised, p }
    }

    pub fn finding(self) -> Finding {
        match (self.p <= LEVEL, self.standardised < 0.0) {
            (true, true) => Finding::Lower,
            (true, false) => Finding::Higher,
            (false, _) => Finding::Unclear,
        }
    }
}

/// Holm's correction. Among many tests some look real by luck, so each p is raised to allow for that.
pub fn holm<'a>(family: impl IntoIterator<Item = &'a mut Difference>) {
    let mut family: Vec<_> = family.into_iter().collect();
    family.sort_by(|a, b| a.p.total_cmp(&b.p));
    let mut floor = 0.0;
    for (remaining, difference) in (1..=family.len()).rev().zip(family) {
        difference.p = (difference.p * remaining as f64).clamp(floor, 1.0);
        floor = difference.p;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn samples(ours: &[f64], theirs: &[f64]) -> Samples {
        Samples { ours: ours.into(), theirs: theirs.into() }
    }

    #[test]
    fn p_is_the_share_of_deals_that_are_as_lopsided() {
        // Of the 20 ways to deal six runs into threes, two put the three lowest together.
        let apart = Difference::test(&[samples(&[0.1, 0.2, 0.3], &[0.4, 0.5, 0.6])]);
        assert!((apart.mean + 0.3).abs() < 1e-12 && (apart.p - 0.1).abs() < 0.01, "{apart:?}");
        assert_eq!(Difference::test(&[samples(&[0.1; 9], &[0.1; 7])]).p, 1.0);
    }

    #[test]
    fn instances_add_their_evidence_whatever_their_level_and_spread() {
        let instances = [samples(&[1.0, 2.0], &[3.0, 4.0]), samples(&[100.0, 200.0], &[300.0, 400.0])];
        let pooled = Difference::test(&instances);
        assert!((pooled.p - 2.0 / 36.0).abs() < 0.006, "{pooled:?}");
    }

    #[test]
    fn one_noisy_instance_does_not_drown_the_others() {
        let mut instances: Vec<_> = (0..6).map(|_| samples(&[0.1, 0.2, 0.3], &[0.4, 0.5, 0.6])).collect();
        instances.push(samples(&[0.0, 50.0, 99.0], &[10.0, 40.0, 80.0]));
        assert_eq!(Difference::test(&instances).finding(), Finding::Lower);
    }

    #[test]
    fn a_difference_is_seldom_found_where_there_is_none() {
        let mut random = Random::new(1);
        let mut skewed = || [(); 6].map(|()| random.below(10).pow(3) as f64);
        let trials = (0..100).map(|_| Difference::test(&[samples(&skewed(), &skewed())]));
        // At a true rate of 5%, more than 13 in 100 come once in 2000.
        assert!(trials.filter(|trial| trial.finding() != Finding::Unclear).count() <= 13);
    }

    #[test]
    fn holms_correction_on_a_worked_example() {
        let mut family =
            [0.25, 0.03125, 0.1875, 0.625].map(|p| Difference { mean: 1.0, standardised: 1.0, p });
        holm(&mut family);
        assert_eq!(family.map(|difference| difference.p), [0.5625, 0.125, 0.5625, 0.625]);
    }
}
