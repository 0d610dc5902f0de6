//! The gaps of MMAS, ILS and HILS, and the verdicts on claims 5 and 6.

use super::classes::{InstanceLine, by_class};
use super::document::Align::{Left, Right};
use super::document::{Document, Table, fixed};
use super::paper::{JsonClaim, JsonPart, run_counts, verdict_in_words};
use crate::study::Budget;
use crate::study::results::Series;
use crate::study::rivals::{CompoundClaim, RivalsExperiment, RivalsRow};
use crate::study::statistics::mean;

pub fn describe(experiment: &RivalsExperiment, document: &mut Document) {
    document.heading("The paper's other rivals: percent above the best known cost");
    match experiment.rows.first() {
        Some(first) => {
            let [mmas, ils, hils] = first.rivals.map(|series| series.variant);
            let runs = run_counts(experiment.rows.iter().flat_map(|row| row.rivals));
            document.paragraph(format!(
                "{mmas}, {ils} and {hils}: the mean of {runs}, each given {}.",
                Budget::Paper
            ));
            document.table(gaps(&experiment.rows));
        }
        None => document.paragraph(
            "No instance with a best known cost has run under all of PFANT, RTS, MMAS, ILS and HILS.",
        ),
    }

    document.heading("The paper's claims about them");
    for claim in &experiment.claims {
        let verdict = verdict_in_words(claim.verdict());
        document.paragraph(format!("Claim {}, \"{}\": {verdict}.", claim.number, claim.words));
        if !experiment.rows.is_empty() {
            document.table(parts(claim));
        }
    }
    if !experiment.rows.is_empty() {
        document.paragraph(
            "Each part is tested as the averages above are: the gap of the algorithm named first minus the \
             other's, in percentage points and in sd. p has Holm's correction for the number of parts in both \
             claims. A claim holds if all its parts do, and is mixed if one holds and another fails.",
        );
    }
}

fn gaps(rows: &[RivalsRow]) -> Table {
    let line = |row: &RivalsRow| {
        let [mmas, ils, hils] = row.rivals;
        [row.pfant, row.rts, mmas, ils, hils].map(|series: &Series| mean(&series.scores(row.subject))).into()
    };
    let lines: Vec<_> = rows
        .iter()
        .map(|row| InstanceLine { subject: row.subject, figures: line(row), marks: Vec::new() })
        .collect();
    by_class(&["PFANT", "RTS", "MMAS", "ILS", "HILS"].map(|title| (title, 3)), &[], &lines)
}

fn parts(claim: &CompoundClaim) -> Table {
    let mut table =
        Table::new([("part", Left), ("verdict", Left), ("points", Right), ("sd", Right), ("p", Right)]);
    for part in &claim.parts {
        let mut cells = vec![part.words.clone(), verdict_in_words(part.verdict()).to_lowercase()];
        if let Some(found) = part.difference {
            let (points, sd) = (format!("{:+.3}", found.mean), format!("{:+.2}", found.standardised));
            cells.extend([points, sd, fixed(found.p, 4)]);
        }
        table.row(cells);
    }
    table
}

pub fn json(experiment: &RivalsExperiment) -> Vec<JsonClaim<'static>> {
    let claims = experiment.claims.iter().map(|claim| {
        let parts = claim.parts.iter().map(|part| JsonPart {
            claim: part.words.clone(),
            verdict: part.verdict(),
            difference: part.difference,
        });
        JsonClaim {
            number: claim.number,
            claim: claim.words,
            verdict: claim.verdict(),
            difference: None,
            lower_on: Vec::new(),
            higher_on: Vec::new(),
            unclear_on: Vec::new(),
            parts: parts.collect(),
        }
    });
    claims.collect()
}
