//! Which of PFANT's three changes earns its gain: run all eight mixes of them, and compare the four
//! that have a change with the four that lack it.

use serde::Serialize;

use super::paper::FantAndPfant;
use super::results::{InstanceResults, Series};
use super::significance::{Difference, Samples, holm};
use super::statistics::mean;
use super::subject::Subject;
use super::{Budget, Results};
use crate::search::{Method, Rules};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Change {
    Screening,
    AlternatingR,
    GrowingR,
}

pub(super) const CHANGES: [Change; 3] = [Change::Screening, Change::AlternatingR, Change::GrowingR];

/// Mixes are numbered by their changes, a bit for each: 0 is FANT and 7 is PFANT.
pub(super) const MIXES: usize = 1 << CHANGES.len();

impl Change {
    pub fn is_in(self, mix: usize) -> bool {
        let bit = 1 << self as usize;
        mix & bit != 0
    }
}

pub fn variants(settings: FantAndPfant) -> [Method; MIXES] {
    std::array::from_fn(|mix| {
        let source = |change: Change| if change.is_in(mix) { settings.pfant } else { settings.fant };
        Method::Fant(Rules {
            screening: source(Change::Screening).screening,
            new_r: source(Change::AlternatingR).new_r,
            reinforcement: source(Change::GrowingR).reinforcement,
            local_search: settings.fant.local_search,
        })
    })
}

/// An instance's gaps under every mix, for each seed that has run under all of them.
pub(super) struct AblationRow<'a> {
    pub subject: &'a Subject,
    gaps: Vec<[f64; MIXES]>,
}

impl<'a> AblationRow<'a> {
    fn new(instance: &'a InstanceResults, settings: FantAndPfant, budget: Budget) -> Option<Self> {
        let subject = &instance.subject;
        let series = variants(settings).map(|variant| instance.series(variant, budget));
        let series: Vec<&Series> = series.into_iter().collect::<Option<_>>()?;
        let complete =
            series[0].runs.keys().filter(|seed| series.iter().all(|mix| mix.runs.contains_key(seed)));
        let gaps: Vec<_> = complete
            .map(|seed| std::array::from_fn(|mix| subject.score(series[mix].runs[seed].cost)))
            .collect();
        if subject.has_gaps() && !gaps.is_empty() { Some(Self { subject, gaps }) } else { None }
    }

    pub fn mean_gap(&self, mix: usize) -> f64 {
        mean(&self.gaps.iter().map(|gaps| gaps[mix]).collect::<Vec<_>>())
    }

    /// Mixes that share a seed may run alike, so their average counts as one observation, not four.
    fn samples(&self, change: Change) -> Samples {
        let average = |gaps: &[f64; MIXES], has_it: bool| {
            let mixes = (0..MIXES).filter(|&mix| change.is_in(mix) == has_it);
            mean(&mixes.map(|mix| gaps[mix]).collect::<Vec<_>>())
        };
        Samples {
            ours: self.gaps.iter().map(|gaps| average(gaps, true)).collect(),
            theirs: self.gaps.iter().map(|gaps| average(gaps, false)).collect(),
        }
    }
}

pub(super) struct Ablation<'a> {
    pub budget: Budget,
    pub rows: Vec<AblationRow<'a>>,
    /// What each of [`CHANGES`] does to the gap, corrected for their number.
    pub effects: [Difference; 3],
}

impl<'a> Ablation<'a> {
    pub fn under_each_budget(results: &'a Results, settings: FantAndPfant) -> Vec<Self> {
        results.budgets().into_iter().filter_map(|budget| Self::new(results, settings, budget)).collect()
    }

    /// `None` if no instance with a best known cost has run under every mix.
    fn new(results: &'a Results, settings: FantAndPfant, budget: Budget) -> Option<Self> {
        let rows: Vec<_> = results
            .instances()
            .iter()
            .filter_map(|instance| AblationRow::new(instance, settings, budget))
            .collect();
        if rows.is_empty() {
            return None;
        }
        let samples = |change| rows.iter().map(|row| row.samples(change)).collect::<Vec<_>>();
        let mut effects = CHANGES.map(|change| Difference::test(&samples(change)));
        holm(&mut effects);
        Some(Self { budget, rows, effects })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::significance::Finding;
    use crate::study::testing::record;

    #[test]
    fn the_mixes_lead_from_fant_to_pfant() {
        assert_eq!(
            variants(FantAndPfant::DEFAULT).map(|variant| variant.to_string()).join(", "),
            "FANT, FANT+screening, FANT+r, PFANT R=6, \
             FANT R=sqrt2n, FANT+screening R=sqrt2n, FANT+r R=sqrt2n, PFANT"
        );
    }

    #[test]
    fn a_planted_effect_is_credited_to_its_change() {
        let mut results = Results::default();
        for variant in variants(FantAndPfant::DEFAULT) {
            let Method::Fant(ants) = variant else { unreachable!() };
            let gain = if ants.screening.is_some() { 2.0 } else { 0.0 };
            let loss = ants.reinforcement.at_size(50) - 6;
            for seed in 0..10 {
                results.add(record(
                    "tai50a",
                    variant,
                    seed,
                    5.0 + 0.1 * seed as f64 - gain + f64::from(loss),
                ));
            }
        }
        let effects = Ablation::new(&results, FantAndPfant::DEFAULT, Budget::Paper).unwrap().effects;
        assert_eq!(effects.map(Difference::finding), [Finding::Lower, Finding::Unclear, Finding::Higher]);
        assert_eq!(effects.map(|effect| effect.mean.round()), [-2.0, 0.0, 4.0]);
    }
}
