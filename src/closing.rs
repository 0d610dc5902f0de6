//! Windows sends no signal when a console window is closed. It ends the program as soon as a handler
//! returns, or after five seconds. Tokio's handler does not return, which leaves time to save.

use std::{io, thread};

/// Calls `tell` when the user closes the window.
pub fn listen(tell: impl FnOnce() + Send + 'static) -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().build()?;
    let mut closing = tokio::signal::windows::ctrl_close()?;
    let wait = move || {
        if runtime.block_on(closing.recv()).is_some() {
            tell();
        }
    };
    thread::Builder::new().name("closing".into()).spawn(wait).map(drop)
}
