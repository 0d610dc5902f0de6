//! Writes files so that nothing of the user's is lost or half overwritten.

use std::fs;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use tempfile::NamedTempFile;

/// A file that appears whole on [`commit`](Self::commit), or not at all.
///
/// Create it before a long run: that is when a path that cannot be written gets reported.
pub struct OutputFile {
    path: PathBuf,
    sink: BufWriter<fs::File>,
    /// `None` for a pipe or a device, which is written directly because it cannot be replaced.
    draft: Option<tempfile::TempPath>,
}

impl OutputFile {
    pub fn create(path: &Path) -> Result<Self> {
        Self::open(path).with_context(|| cannot_write(path))
    }

    fn open(path: &Path) -> Result<Self> {
        let existing = fs::metadata(path).ok();
        match &existing {
            Some(found) if found.is_dir() => bail!("it is a folder"),
            Some(found) if !found.is_file() => {
                let sink = BufWriter::new(fs::File::create(path)?);
                return Ok(Self { path: path.into(), sink, draft: None });
            }
            Some(found) if found.permissions().readonly() => bail!("it is read-only"),
            _ => {}
        }
        if path.file_name().is_none() || path.to_string_lossy().ends_with(std::path::is_separator) {
            bail!("it names no file");
        }
        // Through a symbolic link, replace the file and keep the link.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let (file, draft) = draft_beside(&path)?.into_parts();
        if let Some(found) = existing {
            file.set_permissions(found.permissions())?;
        }
        Ok(Self { path, sink: BufWriter::new(file), draft: Some(draft) })
    }

    pub fn commit(self) -> Result<()> {
        let Self { path, sink, draft } = self;
        let finish = || -> io::Result<()> {
            let file = sink.into_inner()?;
            if let Some(draft) = draft {
                file.sync_all()?;
                drop(file);
                draft.persist(&path)?;
            }
            Ok(())
        };
        finish().with_context(|| cannot_write(&path))
    }

    /// Writes `contents` and commits.
    pub fn finish_with(mut self, contents: impl AsRef<[u8]>) -> Result<()> {
        self.write_all(contents.as_ref()).with_context(|| cannot_write(&self.path))?;
        self.commit()
    }
}

impl Write for OutputFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.sink.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sink.flush()
    }
}

/// Writes `STEM.EXTENSION`, or `STEM-2.EXTENSION` and so on: never over an existing file.
pub fn write_new(stem: &Path, extension: &str, contents: &[u8]) -> Result<PathBuf> {
    let write = || -> io::Result<PathBuf> {
        let mut draft = draft_beside(stem)?;
        draft.write_all(contents)?;
        let mut copy = 1;
        loop {
            let mut name = stem.as_os_str().to_owned();
            name.push(if copy == 1 { format!(".{extension}") } else { format!("-{copy}.{extension}") });
            match draft.persist_noclobber(&name) {
                Ok(_) => return Ok(name.into()),
                Err(taken) if taken.error.kind() == ErrorKind::AlreadyExists => draft = taken.file,
                Err(failed) => return Err(failed.error),
            }
            copy += 1;
        }
    };
    write().with_context(|| cannot_write(stem))
}

/// Refuses outputs that would replace an input, or each other.
pub fn ensure_distinct<'a>(
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    outputs: impl IntoIterator<Item = &'a Path>,
) -> Result<()> {
    let mut used: Vec<_> = inputs.into_iter().filter_map(|input| fs::canonicalize(input).ok()).collect();
    for output in outputs.into_iter().filter(|output| output.is_file() || !output.exists()) {
        let resolved = fs::canonicalize(output).or_else(|_| std::path::absolute(output));
        let resolved = resolved.with_context(|| cannot_write(output))?;
        if used.contains(&resolved) {
            bail!("{}: this command already uses that file; choose another name", cannot_write(output));
        }
        used.push(resolved);
    }
    Ok(())
}

/// A temporary file in the same folder, since a rename is atomic only within one file system.
fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    tempfile::Builder::new().prefix(".fant-").make_in(folder, |draft| fs::File::create_new(draft))
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_abandoned_file_leaves_the_old_one_and_no_litter() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("best.sln");
        fs::write(&path, "old").unwrap();
        OutputFile::create(&path).unwrap().write_all(b"half").unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);

        OutputFile::create(&path).unwrap().finish_with("new").unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "new");
    }

    #[test]
    fn a_new_file_never_replaces_one() {
        let folder = tempfile::tempdir().unwrap();
        let stem = folder.path().join("run");
        let first = write_new(&stem, "svg", b"one").unwrap();
        let second = write_new(&stem, "svg", b"two").unwrap();
        assert_eq!(fs::read_to_string(first).unwrap(), "one");
        assert!(second.ends_with("run-2.svg"));
    }
}
