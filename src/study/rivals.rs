//! Claims 5 and 6 of the paper, about three algorithms that it did not run: MMAS, ILS and HILS.
//!
//! They are a family of tests of their own, so running them cannot change a verdict on claims 1 to 4.

use super::paper::{self, CLASSES, ClaimVerdict, FantAndPfant};
use super::results::{InstanceResults, Series};
use super::significance::{Difference, Finding, Samples, holm};
use super::subject::Subject;
use super::{Budget, Results};
use crate::problem::catalog::Class::{self, Grid, RealLife, RealLifeLike, Uniform};
use crate::search::Method;

/// MMAS, ILS and HILS, with their settings.
pub type Rivals = [Method; 3];

/// An instance on which PFANT, RTS and all three rivals have run.
pub(super) struct RivalsRow<'a> {
    pub subject: &'a Subject,
    pub pfant: &'a Series,
    pub rts: &'a Series,
    pub rivals: [&'a Series; 3],
}

impl<'a> RivalsRow<'a> {
    fn new(instance: &'a InstanceResults, settings: FantAndPfant, rivals: Rivals) -> Option<Self> {
        if !instance.subject.has_gaps() {
            return None;
        }
        let series = |variant| instance.series(variant, Budget::Paper);
        let ([_, pfant, rts], [mmas, ils, hils]) = (paper::variants(settings), rivals);
        Some(Self {
            subject: &instance.subject,
            pfant: series(pfant)?,
            rts: series(rts)?,
            rivals: [series(mmas)?, series(ils)?, series(hils)?],
        })
    }
}

/// A claim that says several things, each of which is tested.
pub(super) struct CompoundClaim {
    pub number: usize,
    pub words: &'static str,
    pub parts: Vec<Part>,
}

/// That one algorithm has a lower gap than another, on average over some classes.
pub(super) struct Part {
    pub words: String,
    /// The first one's gap minus the other's. `None` if no instance of those classes has run.
    pub difference: Option<Difference>,
}

pub(super) struct RivalsExperiment<'a> {
    pub rows: Vec<RivalsRow<'a>>,
    pub claims: [CompoundClaim; 2],
}

impl<'a> RivalsExperiment<'a> {
    pub fn new(results: &'a Results, settings: FantAndPfant, rivals: Rivals) -> Self {
        let rows: Vec<_> =
            results.instances().iter().filter_map(|found| RivalsRow::new(found, settings, rivals)).collect();

        let (mut wins, mut losses, mut advances) = (Vec::new(), Vec::new(), Vec::new());
        for (rival, name) in rivals.map(Method::algorithm).iter().enumerate() {
            wins.push(Part {
                words: format!("{name} beats RTS on classes 3 and 4"),
                difference: test(&rows, &[RealLife, RealLifeLike], |row| [row.rivals[rival], row.rts]),
            });
            losses.push(Part {
                words: format!("RTS beats {name} on classes 1 and 2"),
                difference: test(&rows, &[Uniform, Grid], |row| [row.rts, row.rivals[rival]]),
            });
            advances.push(Part {
                words: format!("PFANT beats {name} on all classes"),
                difference: test(&rows, &CLASSES, |row| [row.pfant, row.rivals[rival]]),
            });
        }
        let mut claims = [
            CompoundClaim {
                number: 5,
                words: "MMAS, ILS and HILS beat RTS on classes 3 and 4, and lose to it on classes 1 and 2",
                parts: wins.into_iter().chain(losses).collect(),
            },
            CompoundClaim { number: 6, words: "PFANT is a clear advance on those three", parts: advances },
        ];
        let parts = claims.iter_mut().flat_map(|claim| &mut claim.parts);
        holm(parts.filter_map(|part| part.difference.as_mut()));
        Self { rows, claims }
    }
}

/// `sides` picks the two algorithms from a row.
fn test<'a>(
    rows: &[RivalsRow<'a>],
    classes: &[Class],
    sides: impl Fn(&RivalsRow<'a>) -> [&'a Series; 2],
) -> Option<Difference> {
    let mut samples = Vec::new();
    for row in rows.iter().filter(|row| row.subject.is_in(classes)) {
        let [ours, theirs] = sides(row).map(|series| series.scores(row.subject));
        samples.push(Samples { ours, theirs });
    }
    (!samples.is_empty()).then(|| Difference::test(&samples))
}

impl Part {
    pub fn verdict(&self) -> ClaimVerdict {
        match self.difference.map(Difference::finding) {
            Some(Finding::Lower) => ClaimVerdict::Holds,
            Some(Finding::Higher) => ClaimVerdict::Fails,
            Some(Finding::Unclear) => ClaimVerdict::CannotTell,
            None => ClaimVerdict::Untested,
        }
    }
}

impl CompoundClaim {
    pub fn verdict(&self) -> ClaimVerdict {
        use ClaimVerdict::{CannotTell, Fails, Holds, Mixed, Untested};

        let any = |verdict| self.parts.iter().any(|part| part.verdict() == verdict);
        let all = |verdict| self.parts.iter().all(|part| part.verdict() == verdict);
        if all(Untested) {
            Untested
        } else if all(Holds) {
            Holds
        } else if any(Fails) && any(Holds) {
            Mixed
        } else if any(Fails) {
            Fails
        } else {
            CannotTell
        }
    }
}

#[cfg(test)]
mod tests {
    use super::ClaimVerdict::*;
    use super::*;
    use crate::search::LocalSearch;
    use crate::search::tests::config;
    use crate::study::testing::record;

    /// The verdicts if each instance has these least gaps for PFANT, RTS, MMAS, ILS and HILS. The
    /// seeds spread each gap over a range of 9.
    fn verdicts(gaps: &[(&str, [u64; 5])]) -> [ClaimVerdict; 2] {
        let local_search = LocalSearch::Descent;
        let rivals = [config("mmas").method(), Method::Ils { local_search }, Method::Hils { local_search }];
        let variants = [[config("pfant").method(), Method::Rts].as_slice(), &rivals].concat();
        let mut results = Results::default();
        for &(name, gaps) in gaps {
            for (&variant, gap) in variants.iter().zip(gaps) {
                (0..10).for_each(|seed| results.add(record(name, variant, seed, (gap + seed) as f64)));
            }
        }
        RivalsExperiment::new(&results, FantAndPfant::DEFAULT, rivals).claims.map(|claim| claim.verdict())
    }

    #[test]
    fn a_claim_holds_only_if_every_part_does() {
        let uniform = ("tai20a", [0, 10, 20, 20, 20]);
        assert_eq!(verdicts(&[uniform, ("tai20b", [0, 30, 20, 20, 20])]), [Holds, Holds]);
        assert_eq!(verdicts(&[uniform, ("tai20b", [0, 30, 20, 20, 30])]), [CannotTell, Holds]);
        assert_eq!(verdicts(&[uniform, ("tai20b", [0, 30, 20, 40, 20])]), [Mixed, Holds]);
        assert_eq!(verdicts(&[uniform]), [CannotTell, Holds]);
    }

    #[test]
    fn a_claim_fails_if_a_part_does_and_none_holds() {
        assert_eq!(verdicts(&[("tai20a", [20, 20, 0, 20, 20])]), [Fails, Fails]);
        assert_eq!(verdicts(&[]), [Untested, Untested]);
    }
}
