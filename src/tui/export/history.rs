//! The history as CSV: a row for each iteration or, in a long run, for each bucket of them.

use anyhow::Result;

use crate::live::{Bucket, Snapshot};
use crate::search::{Family, Gauge, Unit};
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
    let has_others = snapshot
        .sides
        .iter()
        .flat_map(|side| &side.whole_run.buckets)
        .any(|bucket| bucket.family != families[0]);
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
                field("current_cost_min", amount(bucket.current.0)),
                field("current_cost_max", amount(bucket.current.1)),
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
            if !std::mem::replace(&mut has_heading, true) {
                writer.write_record(row.iter().map(|(name, _)| name))?;
            }
            writer.write_record(row.iter().map(|(_, value)| value))?;
        }
    }
    Ok(writer.into_inner()?)
}

/// The least and greatest of each of a family's gauges, which are empty where another family ran.
fn gauges(family: &Family, bucket: &Bucket) -> Vec<Field> {
    let text = |gauge: Gauge, value: f64| match gauge.unit {
        _ if bucket.family != family => String::new(),
        Unit::Level => value.to_string(),
        Unit::Share | Unit::Locations => format!("{:?}", value as f32),
    };
    let ends = |(gauge, (least, most)): (Gauge, (f64, f64))| {
        [("min", least), ("max", most)]
            .map(|(end, value)| (format!("{}_{end}", gauge.name), text(gauge, value)))
    };
    family.gauges.into_iter().zip(bucket.gauges).flat_map(ends).collect()
}
