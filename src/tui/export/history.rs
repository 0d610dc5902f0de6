//! The history as CSV: a row for each iteration or, in a long run, for each bucket of them.

use anyhow::Result;
use serde::Serialize;

use crate::live::Snapshot;
use crate::text::inert_cell;
use crate::tui::panels::scoreboard::SIDES;

#[derive(Serialize)]
struct HistoryRow<'a> {
    instance: &'a str,
    seed: u64,
    side: &'a str,
    first_iteration: u64,
    last_iteration: u64,
    current_cost_min: String,
    current_cost_max: String,
    best_cost: String,
    r_min: u64,
    r_max: u64,
    share_on_best_min: f32,
    share_on_best_max: f32,
    stagnation_resets: u32,
    improvements: u32,
    changes: u32,
}

pub fn table(snapshot: &Snapshot) -> Result<Vec<u8>> {
    let name = inert_cell(snapshot.instance.name());
    let amount = |cost| snapshot.instance.amount(cost).to_string();
    let mut writer = csv::Writer::from_writer(Vec::new());
    for (side, (letter, _)) in snapshot.sides.iter().zip(SIDES) {
        for (first_iteration, last_iteration, bucket) in side.whole_run.spans() {
            writer.serialize(HistoryRow {
                instance: &name,
                seed: snapshot.seed,
                side: letter,
                first_iteration,
                last_iteration,
                current_cost_min: amount(bucket.current.0),
                current_cost_max: amount(bucket.current.1),
                best_cost: amount(bucket.best),
                r_min: bucket.r.0,
                r_max: bucket.r.1,
                share_on_best_min: bucket.share.0,
                share_on_best_max: bucket.share.1,
                stagnation_resets: bucket.stagnations,
                improvements: bucket.improvements,
                changes: bucket.changes,
            })?;
        }
    }
    Ok(writer.into_inner()?)
}
