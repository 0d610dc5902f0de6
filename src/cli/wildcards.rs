//! `*` and `?` in file names, which the shells of Windows leave to the program.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use glob::MatchOptions;

/// Replaces each pattern by the files that match it. The name of a file that exists is no pattern.
pub fn expand(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut expanded = Vec::new();
    for path in paths {
        match path.to_str() {
            Some(pattern) if pattern.contains(['*', '?']) && !path.exists() => {
                let files = matching(pattern).with_context(|| format!("cannot look for {pattern}"))?;
                ensure!(!files.is_empty(), "no file matches {pattern}");
                expanded.extend(files);
            }
            _ => expanded.push(path.clone()),
        }
    }
    Ok(expanded)
}

fn matching(pattern: &str) -> Result<Vec<PathBuf>> {
    // Brackets are ordinary characters on Windows, as in `runs [old]`.
    let escaped = pattern.replace('[', "[[]");
    let options = MatchOptions { case_sensitive: !cfg!(windows), ..MatchOptions::new() };
    let mut found = glob::glob_with(&escaped, options)?.collect::<Result<Vec<_>, _>>()?;
    found.retain(|path| !path.is_dir() && !is_hidden(path, Path::new(pattern)));
    Ok(found)
}

/// As in a shell, only a pattern that starts with a dot matches a name that does.
fn is_hidden(path: &Path, pattern: &Path) -> bool {
    let has_dot = |name: &OsStr| name.as_encoded_bytes().starts_with(b".");
    path.iter().rev().zip(pattern.iter().rev()).any(|(name, pattern)| has_dot(name) && !has_dot(pattern))
}
