//! Finds what an instance's name stands for, or says what the user may have meant.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Result, bail};

use crate::problem::{Instance, builtin, catalog};

pub enum Found {
    BuiltIn(Instance),
    File(PathBuf),
}

/// A file comes first, then a built-in name, then the folder `QAPLIB_DIR`.
pub fn find(spec: &Path) -> Result<Found> {
    // If it cannot be told whether the file is there, opening it will say why.
    let exists = spec.as_os_str() == "-" || spec.try_exists().unwrap_or(true);
    if exists && !spec.is_dir() {
        return Ok(Found::File(spec.into()));
    }
    if let Some(instance) = Instance::built_in(&spec.to_string_lossy().to_lowercase()) {
        return Ok(Found::BuiltIn(instance));
    }
    match in_qaplib_folder(spec).or_else(|| exists.then(|| spec.into())) {
        Some(path) => Ok(Found::File(path)),
        None => bail!("{}: {}", spec.display(), why_not_found(spec)),
    }
}

/// The file that a bare name stands for in `QAPLIB_DIR`, with or without `.dat`.
pub fn in_qaplib_folder(spec: &Path) -> Option<PathBuf> {
    let (folder, name) = (qaplib_folder()?, bare_name(spec)?);
    let spellings = [name.to_owned(), name.to_lowercase()];
    let files =
        spellings.into_iter().flat_map(|name| [folder.join(format!("{name}.dat")), folder.join(name)]);
    files.into_iter().find(|file| file.is_file())
}

pub fn in_catalog(name: &str) -> Option<&'static catalog::KnownInstance> {
    catalog::entries().iter().find(|entry| entry.name.eq_ignore_ascii_case(name))
}

fn qaplib_folder() -> Option<PathBuf> {
    env::var_os("QAPLIB_DIR").filter(|folder| !folder.is_empty()).map(PathBuf::from)
}

fn bare_name(spec: &Path) -> Option<&str> {
    spec.to_str().filter(|name| !name.contains(std::path::is_separator))
}

fn why_not_found(spec: &Path) -> String {
    let Some(typed) = bare_name(spec).map(str::to_lowercase) else {
        let name = spec.file_name().unwrap_or_default().to_string_lossy();
        let folder = spec.parent().unwrap_or(spec);
        let near = nearest(&name, files_in(folder)).map(|near| folder.join(near));
        let hint = near.map(|near| format!("; did you mean {}?", near.display()));
        return format!("there is no such file{}", hint.unwrap_or_default());
    };
    let name = typed.strip_suffix(".dat").unwrap_or(&typed);
    if in_catalog(name).is_some() && Instance::built_in(name).is_none() {
        let lack = |folder: PathBuf| format!(", and QAPLIB_DIR ({}) has no {name}.dat", folder.display());
        let folder = qaplib_folder().map(lack).unwrap_or_default();
        return format!(
            "this QAPLIB instance is not built in{folder}; \
             download QAPLIB (doi:10.7488/ds/3428) and set QAPLIB_DIR to the folder of its .dat files"
        );
    }
    let built_in = builtin::all().into_iter().map(|known| known.instance.name().to_owned());
    let names = built_in.chain(catalog::entries().iter().map(|entry| entry.name.clone()));
    let hint = match nearest(name, names).or_else(|| nearest(&typed, files_in(Path::new(".")))) {
        Some(near) => format!("did you mean {near}?"),
        None => "`fant list` shows the built-in ones".into(),
    };
    format!("there is no such file or instance; {hint}")
}

fn files_in(folder: &Path) -> impl Iterator<Item = String> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.filter_map(|entry| entry.file_name().into_string().ok())
}

/// The first of the closest names, unless even that is far off.
fn nearest(typed: &str, names: impl Iterator<Item = String>) -> Option<String> {
    let typed = typed.to_lowercase();
    let edits = |name: &String| strsim::osa_distance(&typed, &name.to_lowercase());
    names.min_by_key(edits).filter(|name| edits(name) <= name.len().div_ceil(3))
}
