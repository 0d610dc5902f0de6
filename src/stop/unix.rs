//! The signals that ask for a stop.

use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::thread;

use signal_hook::consts::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ};
use signal_hook::iterator::Signals;

use super::{Request, SCREEN, request};

/// With a handler, the write fails like any other.
pub fn survive_file_size_limit() {
    _ = signal_hook::flag::register(SIGXFSZ, Arc::default());
}

pub fn listen() -> io::Result<()> {
    let outlives_hangup = outlives_hangup();
    // Each of these would end the program. Batch systems send the last four before they kill a job.
    let mut signals = Signals::new([SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGXCPU, SIGALRM, SIGUSR1, SIGUSR2])?;
    let listen = move || {
        for signal in &mut signals {
            match signal {
                SIGINT | SIGQUIT => request(Request::CtrlC),
                SIGHUP if outlives_hangup && SCREEN.get().is_none() => {}
                SIGHUP => request(Request::Hangup),
                _ => request(Request::Signal),
            }
        }
    };
    thread::Builder::new().name("signals".into()).spawn(listen).map(drop)
}

/// Under `nohup` a run must go on. Linux tells; elsewhere, `nohup` has left us no terminal to write to.
fn outlives_hangup() -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored =
        status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    ignored.map_or(!io::stderr().is_terminal(), |signals| signals >> (SIGHUP - 1) & 1 == 1)
}
