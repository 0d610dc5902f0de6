//! The export key: a picture for slides, and the history for a spreadsheet.

mod history;
mod svg;

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::state::Ui;
use crate::live::Snapshot;
use crate::output::write_new;

/// Writes both files in the current folder, and says what they are called.
pub fn picture_and_history(snapshot: &Snapshot, ui: &Ui) -> Result<String> {
    ensure!(snapshot.completed() > 0, "there is nothing to export before the first iteration");
    let stem = file_stem(snapshot);
    let picture = write_new(&stem, "svg", svg::picture(snapshot, ui)?.as_bytes())?;
    let history = write_new(&stem, "csv", &history::table(snapshot)?)?;
    Ok(format!("Exported {} and {}", picture.display(), history.display()))
}

/// `fant-tai20a-1284`: safe on every file system, whatever the instance is called.
pub fn file_stem(snapshot: &Snapshot) -> PathBuf {
    let safe = |character: char| if character.is_alphanumeric() { character } else { '_' };
    let name: String = snapshot.instance.name().chars().take(24).map(safe).collect();
    format!("fant-{name}-{}", snapshot.completed()).into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::live::{Move, Playback, Session};
    use crate::qap::{Instance, Parts};
    use crate::search::Settings;

    fn hostile_run() -> Snapshot {
        let mut parts: Parts = Instance::built_in("bakery").unwrap().parts().clone();
        parts.name = "=cmd|../x\x1b[2J".into();
        parts.facility_names.as_mut().unwrap()[0] = "<script>&".into();
        let mut session = Session::new(Instance::from_parts(parts).unwrap(), 1, Settings::default());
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
        assert!(table.lines().skip(1).all(|row| row.starts_with("'=cmd|../x?[2J,")), "{table}");
        assert_eq!(file_stem(&snapshot), PathBuf::from("fant-_cmd____x__2J-50"));
    }
}
