//! Lets the tests make a thread panic, or the file system refuse. Release builds have none of it.

use std::io;

fn is_chosen(variable: &str, name: &str) -> bool {
    cfg!(debug_assertions)
        && std::env::var(variable).is_ok_and(|chosen| chosen.split(',').any(|one| one == name))
}

pub fn inject(thread: &str) {
    assert!(!is_chosen("FANT_INJECT_PANIC", thread), "injected into the {thread} thread");
}

pub fn refusal(call: &str) -> io::Result<()> {
    if is_chosen("FANT_INJECT_REFUSAL", call) { Err(io::ErrorKind::Unsupported.into()) } else { Ok(()) }
}
