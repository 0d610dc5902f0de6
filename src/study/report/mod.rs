//! Sets out results for people and for programs.

mod ablation;
mod chart;
mod classes;
mod differences;
mod document;
mod overview;
mod paper;
mod ranking;
mod rivals;
pub mod theory;

use anyhow::Result;
use serde::Serialize;
use serde_json::value::RawValue;

use super::Results;
use super::ablation::Ablation;
use super::paper::{Experiment, FantAndPfant};
use super::ranking::rankings;
use super::rivals::{Rivals, RivalsExperiment};
use super::summary::Summary;
use crate::problem::Amount;
use crate::text::inert_cell;
pub use chart::convergence_svg;
use document::Document;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Table,
    Markdown,
    Csv,
    Json,
}

/// What a report answers, beyond the figures of each series.
#[derive(Clone, Copy)]
#[expect(clippy::large_enum_variant, reason = "a study has only one")]
pub enum Questions {
    /// Nothing: the report has only the figures.
    None,
    /// Which variants are better than which.
    Ranking,
    /// The paper's claims if there are `rivals`, the effects of PFANT's changes, or both.
    OnThePaper { settings: FantAndPfant, rivals: Option<Rivals>, ablation: bool },
}

#[derive(Default, Serialize)]
struct JsonReport<'a> {
    results: Vec<Summary<Box<RawValue>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    comparisons: Option<Vec<ranking::JsonComparison<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    claims: Option<Vec<paper::JsonClaim<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ablation: Option<Vec<ablation::JsonEffect>>,
}

pub fn study(results: &Results, questions: Questions, format: Format) -> Result<String> {
    match format {
        Format::Table => Ok(document(results, questions).for_terminal()),
        Format::Markdown => Ok(document(results, questions).as_markdown()),
        Format::Csv => {
            let rows = summaries(results, |amount| amount.to_string());
            csv(rows.map(|row| Summary { instance: inert_cell(&row.instance).into(), ..row }))
        }
        Format::Json => json(&json_report(results, questions)),
    }
}

fn document(results: &Results, questions: Questions) -> Document {
    let mut document = Document::default();
    match questions {
        Questions::None => overview::describe(results, &mut document),
        Questions::Ranking => {
            overview::describe(results, &mut document);
            ranking::describe(&rankings(results), &mut document);
        }
        Questions::OnThePaper { settings, rivals, ablation } => {
            if let Some(rivals) = rivals {
                paper::describe(&Experiment::new(results, settings), &mut document);
                rivals::describe(&RivalsExperiment::new(results, settings, rivals), &mut document);
            } else {
                overview::describe(results, &mut document);
            }
            if ablation {
                ablation::describe(&Ablation::under_each_budget(results, settings), &mut document);
            }
        }
    }
    differences::describe(results, &mut document);
    document
}

fn json_report(results: &Results, questions: Questions) -> JsonReport<'_> {
    let mut report =
        JsonReport { results: summaries(results, Amount::json).collect(), ..JsonReport::default() };
    match questions {
        // Scripts may look for these lists.
        Questions::None => {
            (report.comparisons, report.claims, report.ablation) = (Some(vec![]), Some(vec![]), Some(vec![]))
        }
        Questions::Ranking => report.comparisons = Some(ranking::json(results, &rankings(results))),
        Questions::OnThePaper { settings, rivals, ablation } => {
            if let Some(rivals) = rivals {
                let mut claims = paper::json(&Experiment::new(results, settings));
                claims.extend(rivals::json(&RivalsExperiment::new(results, settings, rivals)));
                report.claims = Some(claims);
            }
            if ablation {
                report.ablation = Some(ablation::json(&Ablation::under_each_budget(results, settings)));
            }
        }
    }
    report
}

fn summaries<Exact>(results: &Results, exact: fn(Amount) -> Exact) -> impl Iterator<Item = Summary<Exact>> {
    results.instances().iter().flat_map(move |instance| {
        instance.series.iter().map(move |series| Summary::new(&instance.subject, series, exact))
    })
}

/// The header is the names of the rows' fields.
fn csv(rows: impl IntoIterator<Item = impl Serialize>) -> Result<String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.into_iter().try_for_each(|row| writer.serialize(row))?;
    Ok(String::from_utf8(writer.into_inner()?)?)
}

fn json(report: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string(report)? + "\n")
}
