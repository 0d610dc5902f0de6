//! The export keys: a picture for slides, the history for a spreadsheet, and a tour's cities.

mod cities;
mod history;
mod svg;

use std::path::PathBuf;

use anyhow::Result;
#[cfg(test)]
pub use {history::table as history_table, svg::picture};

use super::state::Ui;
use crate::live::Snapshot;
use crate::output::write_new;
use crate::problem::Instance;

/// Writes the files in the current folder, and says what they are called.
pub fn picture_and_history(snapshot: &Snapshot, ui: &Ui) -> Result<String> {
    let stem = file_stem(&snapshot.instance, snapshot.iteration());
    let picture = write_new(&stem.with_extension("svg"), svg::picture(snapshot, ui)?.as_bytes())?;
    let history = history::table(snapshot)?;
    if history.is_empty() {
        return Ok(format!("Exported {}", picture.display()));
    }
    let history = write_new(&stem.with_extension("csv"), &history)?;
    Ok(format!("Exported {} and {}", picture.display(), history.display()))
}

pub fn map(instance: &Instance) -> Result<String> {
    let table = cities::table(instance)?;
    let path = write_new(format!("fant-{}.csv", safe_name(instance)).as_ref(), &table)?;
    Ok(format!("Saved. Open it with: fant {} --tour", path.display()))
}

/// `fant-tai20a-1284`.
pub fn file_stem(instance: &Instance, iteration: u64) -> PathBuf {
    format!("fant-{}-{iteration}", safe_name(instance)).into()
}

/// Safe on every file system, whatever the instance is called.
fn safe_name(instance: &Instance) -> String {
    let safe = |character: char| if character.is_alphanumeric() { character } else { '_' };
    instance.name().chars().take(24).map(safe).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::live::{Move, Playback, Session};
    use crate::problem::qap::Assignment;
    use crate::search::Config;

    fn hostile_run() -> Snapshot {
        let mut parts: Assignment = Instance::built_in("bakery").unwrap().parts().clone();
        parts.name = "=cmd|../x\x1b[2J".into();
        parts.facility_names.as_mut().unwrap()[0] = "<script>&".into();
        let mut session = Session::new(Instance::from_assignment(parts).unwrap(), 1, Config::default());
        session.go(Move::To(50));
        session.snapshot(Playback::PAUSED)
    }

    #[test]
    fn names_stay_plain_text_in_every_export() {
        let snapshot = hostile_run();
        let picture = svg::picture(&snapshot, &Ui::default()).unwrap();
        assert!(
            picture.contains("&lt;script&gt;&amp;")
                && !picture.contains("<script")
                && !picture.contains('\x1b')
        );

        let table = String::from_utf8(history::table(&snapshot).unwrap()).unwrap();
        assert_eq!(table.lines().count(), 51);
        let released = "instance,seed,side,first_iteration,last_iteration,current_cost_min,current_cost_max,best_cost,\
            r_min,r_max,share_on_best_min,share_on_best_max,stagnation_resets,improvements,changes";
        assert_eq!(table.lines().next(), Some(released));
        assert!(table.lines().skip(1).all(|row| row.starts_with("'=cmd|../x?[2J,")), "{table}");
        assert_eq!(file_stem(&snapshot.instance, 50), PathBuf::from("fant-_cmd____x__2J-50"));
    }
}
