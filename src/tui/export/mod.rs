//! What the keys that save give the host to write: names and bytes.

mod history;
mod svg;

use anyhow::{Context, Result};
#[cfg(test)]
pub use {history::table as history_table, svg::picture};

use super::state::Ui;
use crate::live::{Recording, Snapshot};
use crate::problem::tsp::saved_map;
use crate::problem::{Instance, Recipe};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SavedFile {
    Recording,
    /// A picture for slides, with the history for a spreadsheet.
    Slide,
    Map,
}

impl SavedFile {
    /// What to tell the user, once the files have got these names.
    pub fn announcement(self, names: &[String]) -> String {
        let names = names.join(" and ");
        match self {
            Self::Recording => format!("Saved. Open it with: fant replay {names}"),
            Self::Slide => format!("Exported {names}"),
            Self::Map => format!("Saved. Open it with: fant {names}"),
        }
    }
}

pub struct Export {
    pub kind: SavedFile,
    /// Each with a name such as `fant-tai20a-1284.svg`.
    pub files: Vec<(String, Vec<u8>)>,
    /// The map that the user drew, if it can be opened from them.
    pub(super) drawn_map: Option<Recipe>,
}

impl Export {
    pub(super) fn of(kind: SavedFile, snapshot: &Snapshot, ui: &mut Ui) -> Result<Self> {
        let stem = format!("fant-{}", safe_name(&snapshot.instance));
        let mut files = match kind {
            SavedFile::Recording => {
                vec![(
                    format!("{stem}-{}.fant", snapshot.completed()),
                    Recording::of(snapshot).to_text()?.into(),
                )]
            }
            SavedFile::Slide => {
                ui.prepare_for(&snapshot.instance);
                let name = |ending| format!("{stem}-{}.{ending}", snapshot.iteration());
                vec![
                    (name("svg"), svg::picture(snapshot, ui)?.into()),
                    (name("csv"), history::table(snapshot)?),
                ]
            }
            SavedFile::Map => {
                let cities = snapshot.instance.cities().context("only the map of a tour can be saved")?;
                vec![(format!("{stem}.csv"), saved_map::write(cities)?)]
            }
        };
        // Before the first iteration there is no history.
        files.retain(|(_, bytes)| !bytes.is_empty());
        let drawn_map =
            Some(snapshot.recipe.clone()).filter(|map| map.is_drawn() && kind != SavedFile::Slide);
        Ok(Self { kind, files, drawn_map })
    }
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
        let export = Export::of(SavedFile::Slide, &snapshot, &mut Ui::default()).unwrap();
        assert_eq!(export.files[0].0, "fant-_cmd____x__2J-50.svg");
    }
}
