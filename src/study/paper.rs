//! The experiment of Wu and Li's paper, and a verdict on its claims 1 to 4. `rivals` has 5 and 6.

use serde::Serialize;

use super::results::{InstanceResults, Series};
use super::significance::{Difference, Finding, Samples, holm};
use super::subject::Subject;
use super::{Budget, Results};
use crate::problem::catalog::Class::{self, Grid, RealLife, RealLifeLike, Uniform};
use crate::search::{Config, FANT, Method, PFANT, Rules};

/// The paper's own list is lost. Ours spans its four classes, and n from 20 to 100.
#[rustfmt::skip]
pub const INSTANCES: [&str; 32] = [
    "tai20a", "tai25a", "tai30a", "tai35a", "tai50a", "tai60a", "tai80a", "tai100a",
    "nug20", "nug30", "sko42", "sko49", "wil50", "sko64", "sko81", "sko100a",
    "chr25a", "bur26a", "bur26c", "kra30a", "kra30b", "esc32a", "ste36a", "tai64c",
    "tai20b", "tai25b", "tai30b", "tai35b", "tai50b", "tai60b", "tai80b", "tai100b",
];

/// In the paper's order: class 1 comes first.
pub(super) const CLASSES: [Class; 4] = [Uniform, Grid, RealLife, RealLifeLike];

/// The settings of the two algorithms that the paper compares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct FantAndPfant {
    pub fant: Rules,
    pub pfant: Rules,
}

impl FantAndPfant {
    pub const DEFAULT: Self = Self { fant: Rules::FANT, pfant: Rules::PFANT };

    /// Both, with the user's choices.
    pub fn of(config: &Config) -> Self {
        let rules =
            |algorithm| *config.switched_to(algorithm).method().fant().expect("both have FANT's rules");
        Self { fant: rules(&FANT), pfant: rules(&PFANT) }
    }
}

/// FANT, PFANT and RTS.
pub fn variants(settings: FantAndPfant) -> [Method; 3] {
    [Method::Fant(settings.fant), Method::Fant(settings.pfant), Method::Rts]
}

/// What PFANT is measured against. Lower is better in each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Contest {
    GapOfFant,
    GapOfRts,
    ResetsOfFant,
}

/// How much a claim asserts.
#[derive(Clone, Copy)]
enum Strength {
    LowerOnEach,
    LowerOnAverage,
    NeverHigher,
}

pub(super) struct Claim {
    pub words: &'static str,
    pub contest: Contest,
    strength: Strength,
    classes: &'static [Class],
    exceptions: &'static [&'static str],
}

const CLAIMS: [Claim; 4] = [
    Claim {
        words: "PFANT beats FANT, except on tai35a, tai80a, tai50b and tai80b",
        contest: Contest::GapOfFant,
        strength: Strength::LowerOnEach,
        classes: &CLASSES,
        exceptions: &["tai35a", "tai80a", "tai50b", "tai80b"],
    },
    Claim {
        words: "PFANT is slightly better than RTS overall on classes 1 and 2",
        contest: Contest::GapOfRts,
        strength: Strength::LowerOnAverage,
        classes: &[Uniform, Grid],
        exceptions: &[],
    },
    Claim {
        words: "PFANT beats RTS on classes 3 and 4, except on tai50b and tai80b",
        contest: Contest::GapOfRts,
        strength: Strength::LowerOnEach,
        classes: &[RealLife, RealLifeLike],
        exceptions: &["tai50b", "tai80b"],
    },
    Claim {
        words: "PFANT never resets more often than FANT",
        contest: Contest::ResetsOfFant,
        strength: Strength::NeverHigher,
        classes: &CLASSES,
        exceptions: &[],
    },
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum ClaimVerdict {
    Holds,
    /// The average bears it out and no instance speaks against it, but not every one shows it.
    HoldsOnAverage,
    /// The average bears it out, but some instance shows the opposite. Of a claim in several parts:
    /// one holds and another fails.
    Mixed,
    Fails,
    CannotTell,
    /// None of the instances that it is about were run.
    Untested,
}

/// An instance on which all three algorithms have run.
pub(super) struct PaperRow<'a> {
    pub subject: &'a Subject,
    pub fant: &'a Series,
    pub pfant: &'a Series,
    pub rts: &'a Series,
}

impl<'a> PaperRow<'a> {
    fn new(instance: &'a InstanceResults, settings: FantAndPfant) -> Option<Self> {
        if !instance.subject.has_gaps() {
            return None;
        }
        let [fant, pfant, rts] = variants(settings).map(|variant| instance.series(variant, Budget::Paper));
        Some(Self { subject: &instance.subject, fant: fant?, pfant: pfant?, rts: rts? })
    }

    fn samples(&self, contest: Contest) -> Samples {
        let gaps = |series: &Series| series.scores(self.subject);
        match contest {
            Contest::GapOfFant => Samples { ours: gaps(self.pfant), theirs: gaps(self.fant) },
            Contest::GapOfRts => Samples { ours: gaps(self.pfant), theirs: gaps(self.rts) },
            Contest::ResetsOfFant => Samples { ours: self.pfant.resets(), theirs: self.fant.resets() },
        }
    }
}

pub(super) struct Experiment<'a> {
    pub rows: Vec<PaperRow<'a>>,
    /// For each [`Contest`], the difference in each row, corrected for the number of rows.
    differences: [Vec<Difference>; 3],
}

/// The evidence on one claim.
pub(super) struct Judgement<'a> {
    pub claim: &'static Claim,
    /// Over the instances that the claim covers, corrected for the number of claims.
    pub overall: Option<Difference>,
    pub covered: Vec<(&'a str, Difference)>,
    pub excepted: Vec<(&'a str, Difference)>,
}

impl<'a> Experiment<'a> {
    pub fn new(results: &'a Results, settings: FantAndPfant) -> Self {
        let rows: Vec<_> =
            results.instances().iter().filter_map(|found| PaperRow::new(found, settings)).collect();
        let differences = [Contest::GapOfFant, Contest::GapOfRts, Contest::ResetsOfFant].map(|contest| {
            let mut family: Vec<_> =
                rows.iter().map(|row| Difference::test(&[row.samples(contest)])).collect();
            holm(&mut family);
            family
        });
        Self { rows, differences }
    }

    pub fn difference(&self, contest: Contest, row: usize) -> Difference {
        self.differences[contest as usize][row]
    }

    pub fn judge(&self) -> [Judgement<'a>; 4] {
        let mut judgements = CLAIMS.each_ref().map(|claim| self.weigh(claim));
        holm(judgements.iter_mut().filter_map(|judgement| judgement.overall.as_mut()));
        judgements
    }

    fn weigh(&self, claim: &'static Claim) -> Judgement<'a> {
        let (mut covered, mut excepted, mut samples) = (Vec::new(), Vec::new(), Vec::new());
        for (index, row) in self.rows.iter().enumerate() {
            let (name, difference) = (row.subject.name.as_str(), self.difference(claim.contest, index));
            if claim.exceptions.contains(&name) {
                excepted.push((name, difference));
            } else if row.subject.is_in(claim.classes) {
                covered.push((name, difference));
                samples.push(row.samples(claim.contest));
            }
        }
        let overall = (!samples.is_empty()).then(|| Difference::test(&samples));
        Judgement { claim, overall, covered, excepted }
    }
}

impl<'a> Judgement<'a> {
    /// The covered instances on which this was found.
    pub fn instances(&self, finding: Finding) -> Vec<&'a str> {
        let found = self.covered.iter().filter(|(_, difference)| difference.finding() == finding);
        found.map(|&(name, _)| name).collect()
    }

    pub fn verdict(&self) -> ClaimVerdict {
        use Finding::{Higher, Lower, Unclear};
        use Strength::{LowerOnAverage, LowerOnEach, NeverHigher};

        let Some(overall) = self.overall else { return ClaimVerdict::Untested };
        let contradicted = !self.instances(Higher).is_empty();
        let shown_on_each = self.instances(Lower).len() == self.covered.len();
        let no_mean_higher = self.covered.iter().all(|(_, difference)| difference.mean <= 0.0);
        match (self.claim.strength, overall.finding()) {
            (_, Higher) => ClaimVerdict::Fails,
            (LowerOnEach, Lower) if contradicted => ClaimVerdict::Mixed,
            (LowerOnEach | NeverHigher, _) if contradicted => ClaimVerdict::Fails,
            (_, Unclear) => ClaimVerdict::CannotTell,
            (LowerOnAverage, Lower) => ClaimVerdict::Holds,
            (LowerOnEach, Lower) if shown_on_each => ClaimVerdict::Holds,
            (NeverHigher, Lower) if no_mean_higher => ClaimVerdict::Holds,
            (LowerOnEach | NeverHigher, Lower) => ClaimVerdict::HoldsOnAverage,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::ClaimVerdict::*;
    use super::*;
    use crate::problem::catalog;
    use crate::study::testing::record;

    /// The verdicts if PFANT's gap and resets on each instance are its rivals' plus a shift. The
    /// seeds spread each figure over a range of 9.
    fn verdicts(shifts: &[(&str, i64)]) -> [ClaimVerdict; 4] {
        let mut results = Results::default();
        for &(name, shift) in shifts {
            for (variant, shift) in variants(FantAndPfant::DEFAULT).into_iter().zip([0, shift, 0]) {
                for seed in 0..10 {
                    let figure = (50 + shift) as u64 + seed;
                    let mut record = record(name, variant, seed, figure as f64);
                    record.run.stagnation_resets = figure;
                    results.add(record);
                }
            }
        }
        Experiment::new(&results, FantAndPfant::DEFAULT).judge().map(|judgement| judgement.verdict())
    }

    #[test]
    fn clear_differences_decide_and_small_ones_do_not() {
        assert_eq!(verdicts(&[("tai20a", -10), ("tai20b", -10)]), [Holds; 4]);
        assert_eq!(verdicts(&[("tai20a", 10), ("tai20b", 10)]), [Fails; 4]);
        assert_eq!(verdicts(&[("tai20a", -1), ("tai20b", -1)]), [CannotTell; 4]);
    }

    #[test]
    fn a_claim_about_each_instance_needs_more_than_the_average() {
        assert_eq!(
            verdicts(&[("tai20a", -20), ("nug30", 1)]),
            [HoldsOnAverage, Holds, Untested, HoldsOnAverage]
        );
        assert_eq!(
            verdicts(&[("tai20a", -10), ("tai25a", -10), ("tai30a", -10), ("nug30", 10)]),
            [Mixed, Holds, Untested, Fails]
        );
    }

    #[test]
    fn the_papers_own_exceptions_do_not_count_against_it() {
        assert_eq!(verdicts(&[("tai20b", -10), ("tai50b", 10)]), [Holds, Untested, Holds, Fails]);
    }

    #[test]
    fn the_instances_cover_the_classes_evenly_and_every_exception() {
        let class = |name| catalog::QAPLIB.iter().find(|entry| entry.name == name).unwrap().class.unwrap();
        assert_eq!(INSTANCES.map(class).to_vec(), CLASSES.map(|class| [class; 8]).concat());
        assert!(CLAIMS.iter().flat_map(|claim| claim.exceptions).all(|name| INSTANCES.contains(name)));
    }
}
