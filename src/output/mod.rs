//! Writes files so that nothing of the user's is lost or half overwritten.

mod claim;
mod system;
mod target;

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result, bail, ensure};
pub use claim::Claim;
use tempfile::{NamedTempFile, TempPath};

/// The temporary files that may still exist.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// The file could not be replaced. The work was done and whole, so it is kept under a name that was free.
#[derive(Debug, thiserror::Error)]
#[error("{}, so the result is in {}", cannot_write(wanted), kept.display())]
pub struct Diverted {
    wanted: PathBuf,
    pub kept: PathBuf,
}

/// A file that appears whole on [`commit`](Self::commit), or not at all.
///
/// Create it before a long run: that is when a path that cannot be written gets reported.
pub struct OutputFile {
    path: PathBuf,
    /// Opened by the first write, so that a run that is killed before then leaves nothing behind.
    sink: Option<BufWriter<File>>,
    /// `None` for a stream, which is written directly because it cannot be replaced.
    draft: Option<TempPath>,
}

impl OutputFile {
    pub fn create(path: &Path) -> Result<Self> {
        Self::open(path).with_context(|| cannot_write(path))
    }

    fn open(path: &Path) -> Result<Self> {
        ensure!(!path.is_dir(), "it is a folder");
        if let Some(stream) = target::open_stream(path) {
            return Ok(Self { path: path.into(), sink: Some(BufWriter::new(stream?)), draft: None });
        }
        let path = target::behind_links(path)?;
        ensure!(
            path.file_name().is_some() && !path.to_string_lossy().ends_with(std::path::is_separator),
            "it names no file"
        );
        if let Ok(found) = fs::metadata(&path) {
            ensure!(!found.permissions().readonly(), "it is read-only");
            if cfg!(windows) {
                system::patiently(|| File::options().write(true).open(&path).map(drop))
                    .context("is it open in another program?")?;
            }
        }
        draft_beside(&path)?;
        Ok(Self { path, sink: None, draft: None })
    }

    fn sink(&mut self) -> io::Result<&mut BufWriter<File>> {
        if self.sink.is_none() {
            let (file, draft) = draft_beside(&self.path)?.into_parts();
            if let Ok(found) = fs::metadata(&self.path) {
                system::set_permissions(&file, found.permissions());
            }
            (self.sink, self.draft) = (Some(BufWriter::new(file)), Some(draft));
        }
        Ok(self.sink.as_mut().expect("it has just been opened"))
    }

    pub fn commit(mut self) -> Result<()> {
        let failure = cannot_write(&self.path);
        self.flush().context(failure.clone())?;
        let Self { path, sink: Some(sink), draft: Some(draft) } = self else { return Ok(()) };
        system::sync(sink.get_ref()).context(failure.clone())?;
        drop(sink);
        let Err(refusal) = system::replace(&draft, &path) else { return Ok(()) };
        match keep_under_free_name(draft, numbered(&path)) {
            Ok(kept) => Err(refusal).context(Diverted { wanted: path, kept }),
            Err(_) => Err(refusal).context(failure),
        }
    }

    /// Writes `contents` and commits.
    pub fn finish_with(mut self, contents: impl AsRef<[u8]>) -> Result<()> {
        self.write_all(contents.as_ref()).with_context(|| cannot_write(&self.path))?;
        self.commit()
    }
}

impl Write for OutputFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.sink()?.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sink()?.flush()
    }
}

/// Writes `path`, or if that exists `NAME-2.EXTENSION` and so on: never over an existing file.
pub fn write_new(path: &Path, contents: &[u8]) -> Result<PathBuf> {
    write_under_free_name(path, contents, [path.into()].into_iter().chain(numbered(path)))
}

/// Likewise, but never `path` itself.
pub fn write_numbered(path: &Path, contents: &[u8]) -> Result<PathBuf> {
    write_under_free_name(path, contents, numbered(path))
}

fn write_under_free_name(
    path: &Path,
    contents: &[u8],
    names: impl Iterator<Item = PathBuf>,
) -> Result<PathBuf> {
    let write = || {
        let (mut file, draft) = draft_beside(path)?.into_parts();
        file.write_all(contents)?;
        system::sync(&file)?;
        drop(file);
        keep_under_free_name(draft, names)
    };
    write().with_context(|| cannot_write(path))
}

/// `NAME-2.EXTENSION`, `NAME-3.EXTENSION`, and so on.
fn numbered(path: &Path) -> impl Iterator<Item = PathBuf> {
    (2_u32..).map(move |copy| {
        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push(format!("-{copy}"));
        if let Some(extension) = path.extension() {
            name.push(".");
            name.push(extension);
        }
        path.with_file_name(name)
    })
}

fn keep_under_free_name(mut draft: TempPath, names: impl Iterator<Item = PathBuf>) -> io::Result<PathBuf> {
    for name in names {
        let Err(refused) = draft.persist_noclobber(&name) else { return Ok(name) };
        draft = refused.path;
        // Some volumes cannot rename without replacing, whatever error they give for it.
        if name.symlink_metadata().is_err() && reserve_and_rename(&draft, &name)? {
            return Ok(name);
        }
    }
    Err(ErrorKind::AlreadyExists.into())
}

/// Creating the name first makes it ours, so the rename replaces nobody's file. False if it is taken.
fn reserve_and_rename(draft: &Path, name: &Path) -> io::Result<bool> {
    match File::create_new(name).map(drop) {
        Ok(()) => fs::rename(draft, name).map(|()| true).inspect_err(|_| _ = fs::remove_file(name)),
        Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(false),
        Err(error) => Err(error),
    }
}

/// Refuses outputs that would replace an input, or each other.
pub fn ensure_distinct<'a>(
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    outputs: impl IntoIterator<Item = &'a Path>,
) -> Result<()> {
    let mut used: Vec<_> = inputs.into_iter().filter_map(|input| fs::canonicalize(input).ok()).collect();
    for output in outputs.into_iter().filter(|output| output.is_file() || !output.exists()) {
        let resolved = target::identity(output).with_context(|| cannot_write(output))?;
        if used.contains(&resolved) {
            bail!("{}: this command already uses that file; choose another name", cannot_write(output));
        }
        used.push(resolved);
    }
    Ok(())
}

/// A temporary file in the same folder, since a rename is atomic only within one file system.
fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    let mut drafts = DRAFTS.lock().unwrap_or_else(PoisonError::into_inner);
    let draft = tempfile::Builder::new()
        .prefix(".fant-")
        .make_in(target::folder_of(path), |draft| File::create_new(draft))?;
    drafts.retain(|earlier| earlier.exists());
    drafts.push(draft.path().into());
    Ok(draft)
}

/// For a program that ends without running its destructors.
pub fn remove_drafts() {
    for draft in DRAFTS.try_lock().iter().flat_map(|drafts| drafts.iter()) {
        _ = fs::remove_file(draft);
    }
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
    #[cfg(unix)]
    fn a_link_is_followed_even_if_it_dangles_and_a_circle_is_refused() {
        let folder = tempfile::tempdir().unwrap();
        let [link, circle, real] = ["link", "circle", "real"].map(|name| folder.path().join(name));
        std::os::unix::fs::symlink("real", &link).unwrap();
        std::os::unix::fs::symlink("circle", &circle).unwrap();
        assert!(ensure_distinct(None::<&Path>, [link.as_path(), &real]).is_err());
        for text in ["first", "second"] {
            OutputFile::create(&link).unwrap().finish_with(text).unwrap();
            assert!(link.is_symlink() && fs::read_to_string(&real).unwrap() == text);
        }
        assert!(OutputFile::create(&circle).is_err() && circle.is_symlink());
    }

    #[test]
    fn a_result_that_cannot_take_its_name_is_kept_under_another() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("best.sln");
        let output = OutputFile::create(&path).unwrap();
        fs::create_dir(&path).unwrap();
        assert!(output.finish_with("result").unwrap_err().to_string().ends_with("best-2.sln"));
        assert_eq!(fs::read_to_string(folder.path().join("best-2.sln")).unwrap(), "result");
    }

    #[test]
    fn without_a_rename_that_refuses_to_replace_a_free_name_is_still_found() {
        let folder = tempfile::tempdir().unwrap();
        let [draft, taken, free] = ["draft", "taken", "free"].map(|name| folder.path().join(name));
        fs::write(&draft, "new").unwrap();
        fs::write(&taken, "old").unwrap();
        assert_eq!([&taken, &free].map(|name| reserve_and_rename(&draft, name).unwrap()), [false, true]);
        assert_eq!([taken, free].map(|name| fs::read_to_string(name).unwrap()), ["old", "new"]);
        assert!(!draft.exists());
    }

    #[test]
    fn a_new_file_never_replaces_one() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("run.svg");
        let first = write_new(&path, b"one").unwrap();
        let second = write_new(&path, b"two").unwrap();
        assert_eq!(fs::read_to_string(first).unwrap(), "one");
        assert!(second.ends_with("run-2.svg"));
    }
}
