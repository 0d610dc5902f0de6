//! The history as CSV: a row for each iteration or, in a long run, for each bucket of them.

use anyhow::Result;

use crate::live::{Bucket, Snapshot};
use crate::search::{Family, Gauge};
use crate::text::inert_cell;
use crate::tui::words::SIDES;

/// A column's name and its value in one row.
type Field = (String, String);

pub fn table(snapshot: &Snapshot) -> Result<Vec<u8>> {
    let name = inert_cell(snapshot.instance.name());
    let amount = |cost| snapshot.instance.amount(cost).to_string();
    let field = |name: &str, value: String| (name.to_string(), value);
    // Scripts rely on the columns of the first family. Others add theirs at the end, if they ran.
    let families = Family::all();
    let mut buckets = snapshot.sides.iter().flat_map(|side| &side.whole_run.buckets);
    let has_others = buckets.any(|bucket| bucket.range_of(Gauge::R).is_none());
    let mut writer = csv::Writer::from_writer(Vec::new());
    let mut has_heading = false;
    for (side, (letter, _)) in snapshot.sides.iter().zip(SIDES) {
        for (first, last, bucket) in side.whole_run.spans() {
            let mut row = vec![
                field("instance", name.to_string()),
                field("seed", snapshot.seed.to_string()),
                field("side", letter.into()),
                field("first_iteration", first.to_string()),
                field("last_iteration", last.to_string()),
                field("current_cost_min", amount(bucket.current_cost.0)),
                field("current_cost_max", amount(bucket.current_cost.1)),
                field("best_cost", amount(bucket.best_cost)),
            ];
            row.extend(gauges(families[0], bucket));
            row.extend([
                field("stagnation_resets", bucket.stagnations.to_string()),
                field("improvements", bucket.improvements.to_string()),
                field("changes", bucket.changes.to_string()),
            ]);
            if has_others {
                row.extend([
                    field("solutions", bucket.solutions.to_string()),
                    field("worst_ant_cost", amount(bucket.worst())),
                ]);
                row.extend(families[1..].iter().flat_map(|family| gauges(family, bucket)));
            }
            if !has_heading {
                writer.write_record(row.iter().map(|(name, _)| name))?;
                has_heading = true;
            }
            writer.write_record(row.iter().map(|(_, value)| value))?;
        }
    }
    Ok(writer.into_inner()?)
}

/// The least and greatest of each of a family's gauges, which are empty where another family ran.
fn gauges(family: &Family, bucket: &Bucket) -> Vec<Field> {
    let ends = |gauge| {
        let text =
            |value: f64| if gauge == Gauge::R { value.to_string() } else { format!("{:?}", value as f32) };
        let (least, most) =
            bucket.range_of(gauge).map(|(least, most)| (text(least), text(most))).unwrap_or_default();
        [(format!("{gauge}_min"), least), (format!("{gauge}_max"), most)]
    };
    family.gauges.into_iter().flat_map(ends).collect()
}
