//! Finds what an instance's name stands for, or says what the user may have meant.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{env, fs};

use anyhow::{Result, bail};
use itertools::Itertools;

use crate::problem::catalog::{self, KnownInstance};
use crate::problem::{Instance, builtin};

/// A public collection of instances, whose files the user may keep in a folder.
struct Library {
    name: &'static str,
    /// The environment variable that names the folder.
    variable: &'static str,
    endings: &'static [&'static str],
    /// What to download.
    source: &'static str,
    catalog: &'static LazyLock<Vec<KnownInstance>>,
}

static LIBRARIES: [Library; 2] = [
    Library {
        name: "QAPLIB",
        variable: "QAPLIB_DIR",
        endings: &[".dat"],
        source: "QAPLIB (doi:10.7488/ds/3428)",
        catalog: &catalog::QAPLIB,
    },
    Library {
        name: "TSPLIB",
        variable: "TSPLIB_DIR",
        endings: &[".tsp", ".atsp"],
        source: "G. Reinelt's TSPLIB",
        catalog: &catalog::TSPLIB,
    },
];

impl Library {
    fn folder(&self) -> Option<PathBuf> {
        env::var_os(self.variable).filter(|folder| !folder.is_empty()).map(PathBuf::from)
    }

    fn entry(&self, name: &str) -> Option<&'static KnownInstance> {
        self.catalog.iter().find(|entry| entry.name.eq_ignore_ascii_case(name))
    }

    /// The file for a name, with or without its ending. Some of TSPLIB's names have a capital, as kroA100 does.
    fn file(&self, name: &str) -> Option<PathBuf> {
        let (folder, official) = (self.folder()?, self.entry(name).map(|entry| entry.name.clone()));
        let spellings = [name.to_owned(), name.to_lowercase()].into_iter().chain(official);
        let files = spellings.cartesian_product(self.endings.iter().chain(&[""]));
        files.map(|(name, ending)| folder.join(name + ending)).find(|file| file.is_file())
    }
}

pub enum Found {
    BuiltIn(Instance),
    File(PathBuf),
}

/// A file comes first, then a built-in name, then the libraries' folders.
pub fn find(spec: &Path) -> Result<Found> {
    // If it cannot be told whether the file is there, opening it will say why.
    let exists = spec.as_os_str() == "-" || spec.try_exists().unwrap_or(true);
    if exists && !spec.is_dir() {
        return Ok(Found::File(spec.into()));
    }
    if let Some(instance) = Instance::built_in(&spec.to_string_lossy().to_lowercase()) {
        return Ok(Found::BuiltIn(instance));
    }
    match in_library_folder(spec).or_else(|| exists.then(|| spec.into())) {
        Some(path) => Ok(Found::File(path)),
        None => bail!("{}: {}", spec.display(), why_not_found(spec)),
    }
}

/// The file that a bare name stands for in `QAPLIB_DIR` or `TSPLIB_DIR`.
pub fn in_library_folder(spec: &Path) -> Option<PathBuf> {
    LIBRARIES.iter().find_map(|library| library.file(bare_name(spec)?))
}

/// What to say if a file has the name of a library's instance, and other contents.
pub fn doubt_about_name(stem: &str, instance: &Instance) -> Option<String> {
    let (library, namesake) =
        LIBRARIES.iter().find_map(|library| Some((library.name, &library.entry(stem)?.name)))?;
    let contents = if instance.is_tour() { "distances" } else { "matrices" };
    let is_other = instance.catalog_entry().is_none_or(|found| found.name != *namesake);
    is_other.then(|| {
        format!("these are not the {contents} of {library}'s {namesake}, so its best known cost is not used")
    })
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
    let mut endings = LIBRARIES.iter().flat_map(|library| library.endings);
    let name = endings.find_map(|ending| typed.strip_suffix(ending)).unwrap_or(&typed);
    if let Some(library) = LIBRARIES.iter().find(|library| library.entry(name).is_some())
        && Instance::built_in(name).is_none()
    {
        let (Library { variable, source, .. }, endings) = (library, library.endings.join(" or "));
        let lack =
            |folder: PathBuf| format!(", and {variable} ({}) has no {name}{endings}", folder.display());
        return format!(
            "this {} instance is not built in{}; download {source} and set {variable} to the folder of its {endings} files",
            library.name,
            library.folder().map(lack).unwrap_or_default()
        );
    }
    let built_in = builtin::all().into_iter().map(|known| known.instance.name().to_owned());
    let in_catalogs = LIBRARIES.iter().flat_map(|library| library.catalog.iter());
    let names = built_in.chain(in_catalogs.map(|entry| entry.name.clone()));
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
