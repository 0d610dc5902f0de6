//! The calls that some systems refuse for reasons which should not cost a save.

use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind};
use std::path::Path;
use std::time::Duration;

#[cfg(unix)]
use rustix::io::Errno;

use crate::fault;

/// Waits until the file is on the disk, as far as its folder can tell.
pub fn sync(file: &File) -> io::Result<()> {
    let synced = fault::refusal("sync").and_then(|()| file.sync_all());
    // A Mac asks for a stronger kind than its network folders know. The plain kind still finds a full disk.
    #[cfg(unix)]
    let synced = synced
        .or_else(|error| if is_unsupported(&error) { Ok(rustix::fs::fsync(file)?) } else { Err(error) });
    synced.or_else(|error| if is_unsupported(&error) { Ok(()) } else { Err(error) })
}

fn is_unsupported(error: &io::Error) -> bool {
    #[cfg(unix)]
    let codes = [Errno::NOTSUP, Errno::OPNOTSUPP, Errno::NOTTY].map(Errno::raw_os_error);
    // Windows' "incorrect function" and "not supported".
    #[cfg(not(unix))]
    let codes = [1, 50];
    matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput)
        || error.raw_os_error().is_some_and(|code| codes.contains(&code))
}

/// A folder that refuses this gives every file its own permissions.
pub fn set_permissions(file: &File, permissions: Permissions) {
    _ = fault::refusal("permissions").and_then(|()| file.set_permissions(permissions));
}

pub fn replace(draft: &Path, path: &Path) -> io::Result<()> {
    let call = format!("replace {}", path.file_name().unwrap_or_default().display());
    patiently(|| fault::refusal(&call).and_then(|()| fs::rename(draft, path)))
}

/// On Windows, a virus scanner or a backup program may hold a file for a moment.
pub fn patiently(mut attempt: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    for _ in 0..6 {
        if attempt().is_ok() {
            return Ok(());
        }
        std::thread::sleep(Duration::from_millis(50));
    }
    attempt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_is_held_for_a_moment_is_tried_again() {
        let mut answers = [Err(ErrorKind::PermissionDenied.into()), Ok(())].into_iter();
        assert!(patiently(|| answers.next().unwrap()).is_ok());
    }

    #[test]
    #[cfg(unix)]
    fn a_full_disk_is_an_error_and_a_missing_feature_is_none() {
        let errors = [Errno::NOTSUP, Errno::OPNOTSUPP, Errno::INVAL, Errno::NOSPC, Errno::IO];
        assert_eq!(errors.map(|code| is_unsupported(&code.into())), [true, true, true, false, false]);
    }
}
