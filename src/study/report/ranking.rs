//! Which variants are clearly better than which.

use itertools::Itertools;
use serde::Serialize;

use super::differences;
use super::document::Align::{Left, Right};
use super::document::{Document, Table, fixed};
use crate::search::Method;
use crate::study::Results;
use crate::study::ranking::{MOST_TESTED, Ranking};
use crate::study::significance::{Difference, Finding, LEVEL};
use crate::text::counted;

pub fn describe(rankings: &[Ranking], document: &mut Document) {
    for ranking in rankings {
        let place = match ranking.subjects.as_slice() {
            [subject] => subject.name.clone(),
            subjects => counted(subjects.len() as u64, "instance"),
        };
        document.heading(format!("Ranking on {place} after {}", ranking.budget));
        document.table(table(ranking));
        if ranking.duels.is_empty() {
            document.paragraph(format!("These are too many to test: the most is {MOST_TESTED} variants."));
        }
    }
    if rankings.iter().any(|ranking| !ranking.duels.is_empty()) {
        document.paragraph(format!(
            "beats: the ranks that it is clearly better than, with p at most {LEVEL} in a permutation test \
             that weighs all instances alike, after Holm's correction for the number of pairs. Any other \
             difference may be noise, and more seeds may settle it. A name leaves out default settings."
        ));
    }
}

fn table(ranking: &Ranking) -> Table {
    let subject = ranking.subjects[0];
    let (score, decimals) =
        if subject.has_gaps() { ("mean gap", 3) } else { ("mean cost", subject.mean_cost_decimals()) };
    let mut table = Table::new([
        ("rank", Right),
        ("algorithm", Left),
        (score, Right),
        ("p vs 1", Right),
        ("beats", Left),
    ]);
    for (place, entry) in ranking.entries.iter().enumerate() {
        let against_first = ranking.duels.iter().find(|duel| (duel.ours, duel.theirs) == (0, place));
        table.row([
            (place + 1).to_string(),
            entry.variant.to_string(),
            fixed(entry.mean_score, decimals),
            fixed(against_first.map(|duel| duel.difference.p), 4),
            ranks(&ranking.beaten_by(place)),
        ]);
    }
    table
}

/// Places from 0 as ranks from 1: `2, 4-7`.
fn ranks(places: &[usize]) -> String {
    let mut stretches = places.chunk_by(|place, next| place + 1 == *next).map(|stretch| match stretch {
        [first, .., last] => format!("{}-{}", first + 1, last + 1),
        _ => (stretch[0] + 1).to_string(),
    });
    stretches.join(", ")
}

/// People's scripts rely on these names.
#[derive(Serialize)]
pub struct JsonComparison<'a> {
    variant: String,
    against: String,
    budget: String,
    instances: Vec<&'a str>,
    verdict: &'static str,
    difference: Difference,
    differs_in: Vec<&'static str>,
}

pub fn json<'a>(results: &Results, rankings: &[Ranking<'a>]) -> Vec<JsonComparison<'a>> {
    let mut comparisons = Vec::new();
    for ranking in rankings {
        comparisons.extend(ranking.duels.iter().map(|duel| JsonComparison {
            variant: ranking.entries[duel.ours].variant.to_string(),
            against: ranking.entries[duel.theirs].variant.to_string(),
            budget: ranking.budget.code(),
            instances: ranking.subjects.iter().map(|subject| subject.name.as_str()).collect(),
            verdict: match duel.difference.finding() {
                Finding::Lower => "better",
                Finding::Higher => "worse",
                Finding::Unclear => "cannot-tell",
            },
            difference: duel.difference,
            differs_in: differs_in(
                results,
                [duel.ours, duel.theirs].map(|place| ranking.entries[place].variant),
            ),
        }));
    }
    comparisons
}

/// `algorithm`, and the names of settings.
fn differs_in(results: &Results, variants: [Method; 2]) -> Vec<&'static str> {
    let algorithm = (variants[0].full_algorithm() != variants[1].full_algorithm()).then_some("algorithm");
    let settings = differences::settings(results, &variants);
    algorithm.into_iter().chain(settings.iter().map(|setting| setting.parameter.name)).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn neighbouring_ranks_are_joined() {
        assert_eq!(super::ranks(&[1, 3, 4, 5, 6]), "2, 4-7");
    }
}
