//! Where a path really leads.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// As many links in a row as Linux follows.
const MOST_LINKS: usize = 40;

/// The path itself, and then each path that its symbolic links lead to. The last need not exist.
fn hops(path: &Path) -> impl Iterator<Item = PathBuf> {
    let next = |link: &PathBuf| Some(folder_of(link).join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_path_buf()), next).take(MOST_LINKS)
}

/// The name to replace so that every link on the way stays a link.
pub fn behind_links(path: &Path) -> io::Result<PathBuf> {
    hops(path)
        .last()
        .filter(|end| !end.is_symlink())
        .ok_or(io::Error::other("its links go round in a circle"))
}

/// One name for all the ways to spell a path.
pub fn identity(path: &Path) -> io::Result<PathBuf> {
    let end = behind_links(path)?;
    let in_folder = |folder: PathBuf| folder.join(end.file_name().unwrap_or_default());
    fs::canonicalize(&end).or_else(|_| fs::canonicalize(folder_of(&end)).map(in_folder))
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Opens what can only be written to and never replaced: a pipe, a device, or a file that the shell
/// has opened for us, as in `--output /dev/stdout >> log`.
pub fn open_stream(path: &Path) -> Option<io::Result<File>> {
    let found = fs::metadata(path).ok()?;
    if let Some(shared) = standard_stream(&found) {
        return Some(Ok(shared));
    }
    let is_descriptor = |hop: PathBuf| {
        let folder = fs::canonicalize(folder_of(&hop)).unwrap_or_default();
        folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"))
    };
    (!found.is_file() || hops(path).any(is_descriptor)).then(|| File::options().append(true).open(path))
}

/// Sharing the descriptor shares its position, so neither writer overwrites the other.
#[cfg(unix)]
fn standard_stream(found: &fs::Metadata) -> Option<File> {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;

    let streams = [io::stdout().as_fd().try_clone_to_owned(), io::stderr().as_fd().try_clone_to_owned()];
    let is_it = |stream: &File| {
        stream.metadata().is_ok_and(|own| (own.dev(), own.ino()) == (found.dev(), found.ino()))
    };
    streams.into_iter().flatten().map(File::from).find(is_it)
}

#[cfg(not(unix))]
fn standard_stream(_: &fs::Metadata) -> Option<File> {
    None
}
