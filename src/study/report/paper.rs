//! The paper's Tables 2 and 3, and the verdicts on its claims.

use serde::Serialize;

use super::document::Align::{Left, Right};
use super::document::{Document, Table, fixed};
use crate::qap::catalog::Class;
use crate::study::Budget;
use crate::study::paper::{CLASSES, ClaimVerdict, Contest, Experiment, INSTANCES, Judgement, PaperRow};
use crate::study::significance::{DEALS, Difference, Finding, LEVEL};
use crate::study::summary::mean;
use crate::text::{counted, grouped};

pub fn describe(experiment: &Experiment, document: &mut Document) {
    document.heading("Table 2: percent above the best known cost");
    document.paragraph(conditions(experiment));
    document.table(by_class(
        experiment,
        [("FANT", 3), ("PFANT", 3), ("RTS", 3)],
        |row| [row.fant, row.pfant, row.rts].map(|series| mean(&series.scores(row.subject))),
        &[("vs FANT", Contest::GapOfFant), ("vs RTS", Contest::GapOfRts)],
    ));

    document.heading("Table 3: stagnation resets in a run");
    document.table(by_class(
        experiment,
        [("FANT", 1), ("PFANT", 1), ("FANT iter.", 0), ("PFANT iter.", 0)],
        |row| {
            let resets = [row.fant, row.pfant].map(|series| mean(&series.resets()));
            let made = [row.fant, row.pfant].map(|series| mean(&series.sample(|run| run.iterations as f64)));
            [resets[0], resets[1], made[0], made[1]]
        },
        &[("vs FANT", Contest::ResetsOfFant)],
    ));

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
    let counts = experiment.rows.iter().flat_map(|row| [row.fant, row.pfant, row.rts]);
    let counts = counts.map(|series| series.runs.len() as u64);
    let (fewest, most) = (counts.clone().min().unwrap_or(0), counts.max().unwrap_or(0));
    let from = if fewest < most { format!("{fewest} to ") } else { String::new() };
    let is_present = |name: &&str| experiment.rows.iter().any(|row| row.subject.name == *name);
    let present = INSTANCES.into_iter().filter(is_present).count();
    let coverage = match INSTANCES.len() - present {
        0 => String::new(),
        missing => format!(" Of the {} standard instances, {missing} are missing.", INSTANCES.len()),
    };
    format!(
        "{}, {} and RTS: the mean of {from}{}, each given {}. The classes are model-labelled.{coverage}",
        first.fant.variant,
        first.pfant.variant,
        counted(most, "run"),
        Budget::Paper
    )
}

/// A row for each instance under the name of its class, then the class's mean. Each of `columns` is
/// a title and a number of decimals.
fn by_class<const N: usize>(
    experiment: &Experiment,
    columns: [(&str, usize); N],
    figures: impl Fn(&PaperRow) -> [f64; N],
    contests: &[(&str, Contest)],
) -> Table {
    let titles = [("instance", Left)].into_iter().chain(columns.map(|(title, _)| (title, Right)));
    let mut table = Table::new(titles.chain(contests.iter().map(|&(title, _)| (title, Left))));
    let cells = |name: &str, figures: [f64; N]| {
        let figures = figures.into_iter().zip(columns).map(|(figure, (_, decimals))| fixed(figure, decimals));
        [name.to_owned()].into_iter().chain(figures)
    };
    for class in CLASSES.map(Some).into_iter().chain([None]) {
        let rows: Vec<_> =
            experiment.rows.iter().enumerate().filter(|(_, row)| row.subject.class == class).collect();
        if rows.is_empty() {
            continue;
        }
        table.row([class_title(class).into()]);
        for &(index, row) in &rows {
            let marks = contests.iter().map(|&(_, contest)| {
                finding_in_words(contest, experiment.difference(contest, index).finding())
                    .unwrap_or("")
                    .into()
            });
            table.row(cells(&format!("  {}", row.subject.name), figures(row)).chain(marks));
        }
        let column_mean =
            |column| mean(&rows.iter().map(|(_, row)| figures(row)[column]).collect::<Vec<_>>());
        table.row(cells("  mean", std::array::from_fn(column_mean)));
    }
    table
}

fn class_title(class: Option<Class>) -> &'static str {
    match class {
        Some(Class::Uniform) => "Class 1: uniform",
        Some(Class::Grid) => "Class 2: grid",
        Some(Class::RealLife) => "Class 3: real-life",
        Some(Class::RealLifeLike) => "Class 4: real-life-like",
        None => "No class",
    }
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

fn verdict_in_words(verdict: ClaimVerdict) -> &'static str {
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
        let each = judgement.excepted.iter().map(|(name, found)| format!("{name} {}", word(found.finding())));
        text += &format!(" The exceptions: {}.", each.collect::<Vec<_>>().join(", "));
    }
    text
}

/// People's scripts rely on these names.
#[derive(Serialize)]
pub struct JsonClaim<'a> {
    number: u8,
    claim: &'static str,
    verdict: ClaimVerdict,
    difference: Option<Difference>,
    lower_on: Vec<&'a str>,
    higher_on: Vec<&'a str>,
    unclear_on: Vec<&'a str>,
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
    });
    claims.collect()
}
