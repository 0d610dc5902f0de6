//! What each of PFANT's three changes does.

use serde::Serialize;

use super::document::Align::{Left, Right};
use super::document::{Document, Table, fixed};
use crate::study::ablation::{Ablation, AblationRow, CHANGES, Change, MIXES};
use crate::study::paper::CLASSES;
use crate::study::significance::{Difference, Finding};
use crate::study::statistics::mean;
use crate::text::counted;

pub fn describe(ablations: &[Ablation], document: &mut Document) {
    document.heading("PFANT's three changes");
    if ablations.is_empty() {
        document.paragraph("No instance with a best known cost other than 0 has run under all eight mixes.");
    }
    for ablation in ablations {
        document.paragraph(format!(
            "Percent above the best known cost after {}, over {}. The first row is FANT and the last PFANT.",
            ablation.budget,
            counted(ablation.rows.len() as u64, "instance")
        ));
        document.table(mixes(ablation));
        document.paragraph(
            "A change's effect is the gap of the four mixes that have it, minus that of the four that lack \
             it, in percentage points and in standard deviations. p is from a permutation test of the latter, \
             with Holm's correction for three changes.",
        );
        document.table(effects(ablation));
    }
}

fn mixes(ablation: &Ablation) -> Table {
    let mut groups: Vec<(String, Vec<&AblationRow>)> = Vec::new();
    for (number, class) in (1..).zip(CLASSES) {
        let rows: Vec<_> = ablation.rows.iter().filter(|row| row.subject.class == Some(class)).collect();
        if !rows.is_empty() {
            groups.push((format!("class {number}"), rows));
        }
    }
    groups.push(("all".into(), ablation.rows.iter().collect()));

    let changes = CHANGES.map(|change| (title(change), Left));
    let mut table =
        Table::new(changes.into_iter().chain(groups.iter().map(|(title, _)| (title.as_str(), Right))));
    for mix in 0..MIXES {
        let marks = CHANGES.map(|change| if change.is_in(mix) { "yes" } else { "-" }.to_owned());
        let gap = |rows: &[&AblationRow]| mean(&rows.iter().map(|row| row.mean_gap(mix)).collect::<Vec<_>>());
        table.row(marks.into_iter().chain(groups.iter().map(|(_, rows)| fixed(gap(rows), 3))));
    }
    table
}

fn effects(ablation: &Ablation) -> Table {
    let mut table =
        Table::new([("change", Left), ("points", Right), ("sd", Right), ("p", Right), ("verdict", Left)]);
    for (change, effect) in CHANGES.into_iter().zip(ablation.effects) {
        let (points, sd) = (format!("{:+.3}", effect.mean), format!("{:+.2}", effect.standardised));
        table.row([title(change).into(), points, sd, fixed(effect.p, 4), verdict(effect).replace('-', " ")]);
    }
    table
}

fn title(change: Change) -> &'static str {
    match change {
        Change::Screening => "screening",
        Change::AlternatingR => "r alternates",
        Change::GrowingR => "R grows",
    }
}

fn verdict(effect: Difference) -> &'static str {
    match effect.finding() {
        Finding::Lower => "helps",
        Finding::Higher => "harms",
        Finding::Unclear => "cannot-tell",
    }
}

/// People's scripts rely on these names.
#[derive(Serialize)]
pub struct JsonEffect {
    change: Change,
    budget: String,
    verdict: &'static str,
    difference: Difference,
}

pub fn json(ablations: &[Ablation]) -> Vec<JsonEffect> {
    let effects = ablations.iter().flat_map(|ablation| {
        CHANGES.into_iter().zip(ablation.effects).map(|(change, difference)| JsonEffect {
            change,
            budget: ablation.budget.code(),
            verdict: verdict(difference),
            difference,
        })
    });
    effects.collect()
}
