//! Imports run one way, as `docs/architecture.md` draws them.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// Each file under `path` as its module path and its text, leaving out tests and comments.
fn modules(path: &Path) -> Vec<(Vec<String>, String)> {
    if path.file_stem().is_some_and(|name| name == "tests") {
        return Vec::new();
    }
    if let Ok(entries) = fs::read_dir(path) {
        return entries.flat_map(|entry| modules(&entry.unwrap().path())).collect();
    }
    let relative = path.strip_prefix(source_folder()).unwrap().with_extension("");
    let names = relative.iter().map(|name| name.to_str().unwrap().to_string()).filter(|name| name != "mod");
    let text = fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
    vec![(names.collect(), code.filter(|line| !line.trim_start().starts_with("//")).join("\n"))]
}

/// Every path that starts with `crate::` or `super::`, from the crate's root. Of `a::{b, c::d}`, that is `a::b` and `a::c::d`.
fn imports(module: &[String], text: &str) -> Vec<Vec<String>> {
    let mut found = Vec::new();
    for (start, base) in [("crate::", &module[..0]), ("super::", &module[..module.len() - 1])] {
        for rest in text.split(start).skip(1) {
            let is_in_path = |c: char| c.is_alphanumeric() || "_:".contains(c);
            let (path, after) = rest.split_at(rest.find(|c| !is_in_path(c)).unwrap());
            let group = after.strip_prefix('{').map_or("", |group| group.split('}').next().unwrap());
            for last in group.split(',') {
                let names = path.split("::").chain(last.trim().split("::")).filter(|name| !name.is_empty());
                found.push(base.iter().cloned().chain(names.map(String::from)).collect());
            }
        }
    }
    found
}

/// For each name that a folder's `mod.rs` imports or exports, the child that it comes from.
fn origins(folder: &str) -> BTreeMap<String, String> {
    let text = fs::read_to_string(source_folder().join(folder).join("mod.rs")).unwrap_or_default();
    let mut origins = BTreeMap::new();
    for (child, names) in text.split("use ").filter_map(|rest| rest.split(';').next()?.split_once("::")) {
        let names = names.split(|c: char| !c.is_alphanumeric() && c != '_');
        origins.extend(names.map(|name| (name.to_string(), child.to_string())));
    }
    origins
}

/// For each file or folder directly in `folder`, the others that it imports.
fn arrows(folder: &str) -> BTreeMap<String, BTreeSet<String>> {
    let parent: Vec<_> = folder.split_terminator('/').map(String::from).collect();
    let (origins, folder_path) = (origins(folder), source_folder().join(folder));
    let child = |path: &[String]| {
        let name = path.strip_prefix(&parent[..])?.first()?;
        let is_child =
            [name.clone(), format!("{name}.rs")].iter().any(|file| folder_path.join(file).exists());
        if is_child { Some(name.clone()) } else { origins.get(name).cloned() }
    };
    let mut arrows = BTreeMap::<_, BTreeSet<_>>::new();
    for (module, text) in modules(&source_folder().join(folder)) {
        let Some(own) = child(&module) else { continue };
        let others =
            imports(&module, &text).into_iter().filter_map(|path| child(&path)).filter(|other| *other != own);
        arrows.entry(own.clone()).or_default().extend(others);
    }
    let children: BTreeSet<_> = arrows.keys().cloned().collect();
    arrows.values_mut().for_each(|others| others.retain(|other| children.contains(other)));
    arrows
}

#[test]
fn no_folder_knows_of_those_above_it() {
    let allowed = [
        ("problem", ""),
        ("read", "problem"),
        ("search", "problem"),
        ("live", "problem search"),
        ("study", "problem search"),
        ("lesson", "problem search live read"),
        ("tui", "problem search live lesson study"),
        ("terminal", "problem search live read study tui output stop"),
    ];
    let arrows = arrows("");
    assert!(arrows["tui"].contains("lesson") && arrows["live"].contains("search"), "the imports are found");
    for (folder, below) in allowed {
        let is_allowed =
            |other: &&String| below.split(' ').chain(["text", "hash", "fault"]).any(|name| name == *other);
        assert_eq!(arrows[folder].iter().find(|other| !is_allowed(other)), None, "{folder}");
    }
}

#[test]
fn inside_the_visualizer_imports_run_from_the_app_to_the_state() {
    let order = ["look", "words", "keys", "state", "paint", "panels", "views", "export", "update", "app"];
    let place = |name: &String| {
        order.iter().position(|known| known == name).unwrap_or_else(|| panic!("{name} has no place"))
    };
    let arrows = arrows("tui");
    assert!(
        arrows["views"].contains("panels") && arrows["update"].contains("state"),
        "the imports are found"
    );
    for (own, others) in &arrows {
        assert_eq!(others.iter().find(|other| place(other) > place(own)), None, "{own}");
    }
}

#[test]
fn in_no_folder_do_files_import_one_another_in_a_circle() {
    assert!(arrows("search")["config"].contains("watch"), "imports are followed through `mod.rs`");
    let folders =
        modules(&source_folder()).into_iter().map(|(module, _)| module[..module.len() - 1].join("/"));
    for folder in folders.unique() {
        // Take away each file that imports none of those left. What remains has a circle.
        let mut left = arrows(&folder);
        while let Some(leaf) =
            left.iter().find(|(_, others)| others.iter().all(|other| !left.contains_key(other)))
        {
            left.remove(&leaf.0.clone());
        }
        assert_eq!(left, BTreeMap::new(), "in src/{folder}");
    }
}

#[test]
fn each_folder_keeps_to_its_own_affairs() {
    let one_algorithm = "Colony:: Fant:: AntSystem Decision:: Algorithm:: Reinforcement";
    let host = "clap:: crossterm crossbeam rayon thread:: Instant fs:: env:: process::";
    let forbidden = [
        ("problem", "ratatui:: clap::"),
        ("search", &format!("ratatui:: std::time {host}")),
        ("study", "ratatui:: crossterm:: clap::"),
        ("study/many_runs.rs", host),
        ("live", &format!("ratatui:: {host} {one_algorithm}")),
        ("lesson", &format!("ratatui:: {host} {one_algorithm}")),
        ("tui", &format!("{host} {one_algorithm}")),
    ];
    for (folder, names) in forbidden {
        for (module, text) in modules(&source_folder().join(folder)) {
            assert_eq!(names.split(' ').find(|name| text.contains(name)), None, "{module:?}");
        }
    }
}
