//! Puts the variants of a study in order, and tests each against each.

use super::results::Series;
use super::significance::{Difference, Finding, Samples, holm};
use super::statistics::mean;
use super::subject::Subject;
use super::{Budget, Results};
use crate::search::Method;

/// With a few more, there are so many pairs that Holm's correction lets no p through.
pub const MOST_TESTED: usize = 40;

/// Two or more variants that have all run on the same instances, with one budget.
pub(super) struct Ranking<'a> {
    pub budget: Budget,
    /// Any number with gaps, or one without: the costs of two instances cannot be averaged.
    pub subjects: Vec<&'a Subject>,
    /// The lowest mean score comes first.
    pub entries: Vec<RankedVariant>,
    /// Every pair of entries, or none if there are more entries than [`MOST_TESTED`].
    pub duels: Vec<Duel>,
}

pub(super) struct RankedVariant {
    pub variant: Method,
    pub mean_score: f64,
    /// For each instance, the score of each run.
    scores: Vec<Vec<f64>>,
}

pub(super) struct Duel {
    /// Places among the entries, from 0. Ours is the earlier.
    pub ours: usize,
    pub theirs: usize,
    pub difference: Difference,
}

/// An instance, and what has run on it with one budget.
struct Tried<'a> {
    subject: &'a Subject,
    series: Vec<&'a Series>,
}

impl Tried<'_> {
    fn goes_with(&self, other: &Self) -> bool {
        let variants = |tried: &Self| tried.series.iter().map(|series| series.variant).collect::<Vec<_>>();
        self.subject.has_gaps() && other.subject.has_gaps() && variants(self) == variants(other)
    }
}

/// An ordinary study has one. Combined files, or a study that was stopped early, may have several.
pub(super) fn rankings(results: &Results) -> Vec<Ranking<'_>> {
    let mut rankings = Vec::new();
    for budget in results.budgets() {
        let mut groups: Vec<Vec<Tried>> = Vec::new();
        for instance in results.instances() {
            let series = instance.series.iter().filter(|series| series.budget == budget).collect();
            let tried = Tried { subject: &instance.subject, series };
            match groups.iter_mut().find(|group| group[0].goes_with(&tried)) {
                Some(group) => group.push(tried),
                None => groups.push(vec![tried]),
            }
        }
        groups.retain(|group| group[0].series.len() > 1);
        rankings.extend(groups.iter().map(|group| Ranking::new(budget, group)));
    }
    rankings
}

impl<'a> Ranking<'a> {
    fn new(budget: Budget, group: &[Tried<'a>]) -> Self {
        let mut entries = Vec::new();
        for (at, series) in group[0].series.iter().enumerate() {
            let scores: Vec<_> = group.iter().map(|tried| tried.series[at].scores(tried.subject)).collect();
            let means: Vec<_> = scores.iter().map(|runs| mean(runs)).collect();
            entries.push(RankedVariant { variant: series.variant, mean_score: mean(&means), scores });
        }
        entries.sort_by(|a, b| a.mean_score.total_cmp(&b.mean_score));
        let duels = if entries.len() <= MOST_TESTED { duels(&entries) } else { Vec::new() };
        Self { budget, subjects: group.iter().map(|tried| tried.subject).collect(), entries, duels }
    }

    /// The places of the entries that the one at `place` is clearly better than, in order.
    pub fn beaten_by(&self, place: usize) -> Vec<usize> {
        let beaten = self.duels.iter().filter_map(|duel| match duel.difference.finding() {
            Finding::Lower if duel.ours == place => Some(duel.theirs),
            // The test weighs the instances alike, and the mean does not, so the two can disagree.
            Finding::Higher if duel.theirs == place => Some(duel.ours),
            _ => None,
        });
        beaten.collect()
    }
}

fn duels(entries: &[RankedVariant]) -> Vec<Duel> {
    let mut duels = Vec::new();
    for ours in 0..entries.len() {
        for theirs in ours + 1..entries.len() {
            let instances = entries[ours].scores.iter().cloned().zip(entries[theirs].scores.iter().cloned());
            let samples: Vec<_> = instances.map(|(ours, theirs)| Samples { ours, theirs }).collect();
            duels.push(Duel { ours, theirs, difference: Difference::test(&samples) });
        }
    }
    holm(duels.iter_mut().map(|duel| &mut duel.difference));
    duels
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::tests::config;
    use crate::study::testing::record;

    /// Ten runs for each instance, value of R and least gap. The seeds spread the gap over a range of 9.
    fn results(series: &[(&str, u64, u64)]) -> Results {
        let mut results = Results::default();
        for &(name, value, gap) in series {
            let variant = config(&format!("fant R={value}")).method();
            (0..10).for_each(|seed| results.add(record(name, variant, seed, (gap + seed) as f64)));
        }
        results.tidy();
        results
    }

    #[test]
    fn a_clear_lead_is_found_and_a_slight_one_is_not() {
        let results = results(&[("tai20a", 1, 20), ("tai20a", 6, 1), ("tai20a", 100, 0)]);
        let ranking = &rankings(&results)[0];
        let names: Vec<_> = ranking.entries.iter().map(|entry| entry.variant.to_string()).collect();
        assert_eq!(names, ["FANT R=100", "FANT", "FANT R=1"]);
        assert_eq!([0, 1, 2].map(|place| ranking.beaten_by(place)), [vec![2], vec![2], vec![]]);
    }

    #[test]
    fn a_lead_that_passes_alone_may_be_luck_among_many_pairs() {
        let beaten = |series: &[_]| rankings(&results(series))[0].beaten_by(0);
        let series = [1, 2, 3, 4, 5, 6].map(|value| ("tai20a", value, if value == 1 { 0 } else { 4 }));
        assert_eq!(beaten(&series[..2]), [1]);
        assert!(beaten(&series).is_empty());
    }

    #[test]
    fn variants_are_averaged_only_over_instances_that_all_have_run() {
        let both = |name| [(name, 1, 0), (name, 2, 0)];
        let others = [("tai30a", 1, 0), ("tai30a", 3, 0), ("tai35a", 1, 0)];
        let results = results(&[&both("tai20a")[..], &both("tai25a"), &others].concat());
        let sizes: Vec<_> = rankings(&results).iter().map(|ranking| ranking.subjects.len()).collect();
        assert_eq!(sizes, [2, 1]);
    }
}
