//! Imports run one way, as `docs/architecture.md` draws them.

use std::fs;
use std::path::Path;

fn sources(path: &Path) -> Vec<(String, String)> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => {
            vec![(path.display().to_string(), fs::read_to_string(path).unwrap())]
        }
        Err(_) => Vec::new(),
    }
}

#[test]
fn no_folder_knows_of_those_above_it() {
    let forbidden = [
        ("qap", "crate::search crate::live crate::study crate::tui crate::cli ratatui:: clap::"),
        ("search", "crate::live crate::study crate::tui crate::cli ratatui:: clap:: std::thread std::time"),
        ("live", "crate::study crate::tui crate::cli ratatui:: crossterm:: clap::"),
        ("study", "crate::live crate::tui crate::cli ratatui:: crossterm:: clap::"),
        ("tui", "crate::study crate::cli clap::"),
    ];
    for (folder, names) in forbidden {
        let files = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder));
        assert!(!files.is_empty());
        for (path, source) in files {
            assert_eq!(names.split(' ').find(|name| source.contains(name)), None, "{path}");
        }
    }
}
