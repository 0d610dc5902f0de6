//! The paper's Tables 2 and 3, and the verdicts on claims 1 to 4.

use itertools::Itertools;
use serde::Serialize;

use super::classes::{InstanceLine, by_class};
use super::document::{Document, Table};
use crate::study::Budget;
use crate::study::paper::{ClaimVerdict, Contest, Experiment, INSTANCES, Judgement};
use crate::study::results::Series;
use crate::study::significance::{DEALS, Difference, Finding, LEVEL};
use crate::study::statistics::mean;
use crate::text::{counted, grouped};

pub fn describe(experiment: &Experiment, document: &mut Document) {
    document.heading("Table 2: percent above the best known cost");
    document.paragraph(conditions(experiment));
    document.table(gaps(experiment));

    document.heading("Table 3: stagnation resets in a run");
    document.table(resets(experiment));

    document.heading("The paper's claims");
    for (number, judgement) in (1..).zip(experiment.judge()) {
        let (words, verdict) = (judgement.claim.words, verdict_in_words(judgement.verdict()));
        document.paragraph(format!("Claim {number}, \"{words}\": {verdict}. {}", evidence(&judgement)));
    }
    document.paragraph(format!(
        "A difference counts as real if p is at most {LEVEL} in a two-sided permutation test of the means \
         ({} random deals of the runs, each within its instance). Averages are tested in each instance's \
         standard deviations (sd), so that all instances weigh alike. Every p has Holm's correction: for the \
         number of instances in the \"vs\" columns, and for the number of claims in the averages. Where a \
         \"vs\" column is blank, the difference may be noise.",
        grouped(DEALS)
    ));
}

fn conditions(experiment: &Experiment) -> String {
    let Some(first) = experiment.rows.first() else {
        return "No instance with a best known cost has run under all of FANT, PFANT and RTS.".into();
    };
    let runs = run_counts(experiment.rows.iter().flat_map(|row| [row.fant, row.pfant, row.rts]));
    let is_present = |name: &&str| experiment.rows.iter().any(|row| row.subject.name == *name);
    let present = INSTANCES.into_iter().filter(is_present).count();
    let coverage = match INSTANCES.len() - present {
        0 => String::new(),
        missing => format!(" Of the {} standard instances, {missing} are missing.", INSTANCES.len()),
    };
    format!(
        "{}, {} and RTS: the mean of {runs}, each given {}. The classes are model-labelled.{coverage}",
        first.fant.variant,
        first.pfant.variant,
        Budget::Paper
    )
}

/// `10 runs`, or `8 to 10 runs` if the series differ.
pub fn run_counts<'a>(series: impl Iterator<Item = &'a Series>) -> String {
    let (fewest, most) =
        series.map(|series| series.runs.len() as u64).minmax().into_option().unwrap_or_default();
    if fewest < most { format!("{fewest} to {}", counted(most, "run")) } else { counted(most, "run") }
}

fn gaps(experiment: &Experiment) -> Table {
    let mut lines = Vec::new();
    for (index, row) in experiment.rows.iter().enumerate() {
        let gaps = [row.fant, row.pfant, row.rts].map(|series| mean(&series.scores(row.subject)));
        let marks = [Contest::GapOfFant, Contest::GapOfRts].map(|contest| mark(experiment, contest, index));
        lines.push(InstanceLine { subject: row.subject, figures: gaps.into(), marks: marks.into() });
    }
    by_class(&[("FANT", 3), ("PFANT", 3), ("RTS", 3)], &["vs FANT", "vs RTS"], &lines)
}

fn resets(experiment: &Experiment) -> Table {
    let mut lines = Vec::new();
    for (index, row) in experiment.rows.iter().enumerate() {
        let resets = [row.fant, row.pfant].map(|series| mean(&series.resets()));
        let iterations = [row.fant, row.pfant].map(Series::mean_iterations);
        let marks = vec![mark(experiment, Contest::ResetsOfFant, index)];
        lines.push(InstanceLine { subject: row.subject, figures: [resets, iterations].concat(), marks });
    }
    by_class(&[("FANT", 1), ("PFANT", 1), ("FANT iter.", 0), ("PFANT iter.", 0)], &["vs FANT"], &lines)
}

/// A cell of a "vs" column.
fn mark(experiment: &Experiment, contest: Contest, row: usize) -> &'static str {
    finding_in_words(contest, experiment.difference(contest, row).finding()).unwrap_or("")
}

fn finding_in_words(contest: Contest, finding: Finding) -> Option<&'static str> {
    match (contest, finding) {
        (_, Finding::Unclear) => None,
        (Contest::ResetsOfFant, Finding::Lower) => Some("fewer"),
        (Contest::ResetsOfFant, Finding::Higher) => Some("more"),
        (_, Finding::Lower) => Some("better"),
        (_, Finding::Higher) => Some("worse"),
    }
}

pub fn verdict_in_words(verdict: ClaimVerdict) -> &'static str {
    match verdict {
        ClaimVerdict::Holds => "HOLDS",
        ClaimVerdict::HoldsOnAverage => "HOLDS ON AVERAGE",
        ClaimVerdict::Mixed => "MIXED",
        ClaimVerdict::Fails => "FAILS",
        ClaimVerdict::CannotTell => "CANNOT TELL",
        ClaimVerdict::Untested => "UNTESTED",
    }
}

fn evidence(judgement: &Judgement) -> String {
    let Some(Difference { mean, standardised, p }) = judgement.overall else {
        return "None of the instances that it covers were run.".into();
    };
    let contest = judgement.claim.contest;
    let (figure, amount) = match contest {
        Contest::GapOfFant => ("gap minus FANT's", format!("{mean:+.3} points")),
        Contest::GapOfRts => ("gap minus that of RTS", format!("{mean:+.3} points")),
        Contest::ResetsOfFant => ("resets minus FANT's", format!("{mean:+.1} a run")),
    };
    let word = |finding| finding_in_words(contest, finding).unwrap_or("unclear");
    let tally = [Finding::Lower, Finding::Higher, Finding::Unclear]
        .map(|finding| format!("{} on {}", word(finding), judgement.instances(finding).len()));
    let mut text = format!(
        "Over {}, PFANT's {figure} averages {amount}, and {standardised:+.2} sd (p = {p:.4}). \
         One by one: {}.",
        counted(judgement.covered.len() as u64, "instance"),
        tally.join(", ")
    );
    if !judgement.excepted.is_empty() {
        let mut each =
            judgement.excepted.iter().map(|(name, found)| format!("{name} {}", word(found.finding())));
        text += &format!(" The exceptions: {}.", each.join(", "));
    }
    text
}

/// People's scripts rely on these names.
#[derive(Serialize)]
pub struct JsonClaim<'a> {
    pub number: usize,
    pub claim: &'static str,
    pub verdict: ClaimVerdict,
    pub difference: Option<Difference>,
    pub lower_on: Vec<&'a str>,
    pub higher_on: Vec<&'a str>,
    pub unclear_on: Vec<&'a str>,
    /// Claims 5 and 6 have their evidence here instead.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<JsonPart>,
}

#[derive(Serialize)]
pub struct JsonPart {
    pub claim: String,
    pub verdict: ClaimVerdict,
    pub difference: Option<Difference>,
}

pub fn json<'a>(experiment: &Experiment<'a>) -> Vec<JsonClaim<'a>> {
    let claims = (1..).zip(experiment.judge()).map(|(number, judgement)| JsonClaim {
        number,
        claim: judgement.claim.words,
        verdict: judgement.verdict(),
        difference: judgement.overall,
        lower_on: judgement.instances(Finding::Lower),
        higher_on: judgement.instances(Finding::Higher),
        unclear_on: judgement.instances(Finding::Unclear),
        parts: Vec::new(),
    });
    claims.collect()
}
