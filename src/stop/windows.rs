//! Ctrl-C, and the closing of the console window.
//!
//! Windows sends no signal when the window is closed. It ends the program as soon as a handler
//! returns, or after five seconds. Tokio's handler does not return, which leaves time to save.

use std::{io, thread};

use tokio::signal::windows::{ctrl_c, ctrl_close};

use super::{Request, request};

pub fn listen() -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().build()?;
    let (mut closing, mut pressed) = (ctrl_close()?, ctrl_c()?);
    runtime.spawn(async move {
        closing.recv().await;
        request(Request::Hangup);
    });
    let listen = move || {
        while runtime.block_on(pressed.recv()).is_some() {
            request(Request::CtrlC);
        }
    };
    thread::Builder::new().name("signals".into()).spawn(listen).map(drop)
}
