//! Sets out results for people and for programs.

mod ablation;
mod chart;
mod document;
mod overview;
mod paper;
pub mod theory;

use anyhow::Result;
use serde::Serialize;
use serde_json::value::RawValue;

use super::Results;
use super::ablation::Ablation;
use super::paper::Experiment;
use super::summary::Summary;
use crate::qap::Amount;
use crate::search::Settings;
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
pub struct Questions {
    pub claims: bool,
    pub ablation: bool,
    /// The settings of the ants that the questions are about.
    pub settings: Settings,
}

#[derive(Serialize)]
struct JsonReport<'a> {
    results: Vec<Summary<Box<RawValue>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    claims: Option<Vec<paper::JsonClaim<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ablation: Option<Vec<ablation::JsonEffect>>,
}

pub fn study(results: &Results, questions: Questions, format: Format) -> Result<String> {
    let experiment = || questions.claims.then(|| Experiment::new(results, questions.settings));
    let ablations = || -> Option<Vec<_>> {
        let under = |budget| Ablation::new(results, questions.settings, budget);
        questions.ablation.then(|| results.budgets().into_iter().filter_map(under).collect())
    };
    let document = || {
        let mut document = Document::default();
        match experiment() {
            Some(experiment) => paper::describe(&experiment, &mut document),
            None => overview::describe(results, &mut document),
        }
        if let Some(ablations) = ablations() {
            ablation::describe(&ablations, &mut document);
        }
        document
    };
    match format {
        Format::Table => Ok(document().for_terminal()),
        Format::Markdown => Ok(document().as_markdown()),
        Format::Csv => {
            let rows = summaries(results, |amount| amount.to_string());
            csv(rows.map(|row| Summary { instance: inert_cell(&row.instance).into(), ..row }))
        }
        Format::Json => json(&JsonReport {
            results: summaries(results, Amount::json).collect(),
            claims: experiment().as_ref().map(paper::json),
            ablation: ablations().as_deref().map(ablation::json),
        }),
    }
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
