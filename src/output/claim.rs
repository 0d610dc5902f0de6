//! Tells other `fant` programs that a file is being kept up to date, and is not theirs to replace.
//!
//! The file itself cannot hold the lock: each save replaces it, and its folder may go and come back.
//! So an empty file in the temporary folder does. The system lifts the lock however the program ends.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

use super::target;
use crate::hash::fnv1a;

/// Where no lock can be had, it holds none.
pub struct Claim(Option<(File, PathBuf)>);

impl Claim {
    /// `None` if another program has claimed `path`.
    pub fn take(path: &Path) -> Option<Self> {
        // A pipe or a device is never replaced, so any number may write to it.
        let is_replaced = path.is_file() || !path.exists();
        let Some(identity) = target::identity(path).ok().filter(|_| is_replaced) else {
            return Some(Self(None));
        };
        let name = fnv1a(identity.into_os_string().into_encoded_bytes());
        let lock = std::env::temp_dir().join(format!("fant-{name:016x}.lock"));
        let Ok(file) = File::create_new(&lock).or_else(|_| File::open(&lock)) else {
            return Some(Self(None));
        };
        match file.try_lock() {
            Ok(()) => Some(Self(Some((file, lock)))),
            Err(TryLockError::WouldBlock) => None,
            Err(TryLockError::Error(_)) => Some(Self(None)),
        }
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        if let Some((_, lock)) = &self.0 {
            _ = fs::remove_file(lock);
        }
    }
}
