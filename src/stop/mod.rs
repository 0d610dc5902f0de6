//! Requests from outside to stop. The first lets the program save its work; a second Ctrl-C does not wait.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, LazyLock, OnceLock};
use std::time::{Duration, Instant};
use std::{io, thread};

#[cfg(unix)]
use unix as system;
#[cfg(windows)]
use windows as system;

/// After a second Ctrl-C, a save that is under way gets this long. Nobody notices it.
const LAST_CHANCE: Duration = Duration::from_millis(250);
/// A terminal that has taken no output for so long is given up.
const FROZEN_AFTER: Duration = Duration::from_millis(700);
/// What a shell reports for a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

static IS_REQUESTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
static FIRST_REQUEST: OnceLock<Instant> = OnceLock::new();
/// Whether another program has asked, which cannot be told to ask again.
static IS_ORDERED: AtomicBool = AtomicBool::new(false);
static SCREEN: OnceLock<ScreenHooks> = OnceLock::new();

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Request {
    CtrlC,
    /// Such as SIGTERM.
    #[cfg_attr(not(unix), expect(dead_code))]
    Signal,
    /// The terminal has gone.
    Hangup,
}

/// What the visualizer needs done, once it is open.
pub struct ScreenHooks {
    pub quit: Box<dyn Fn() + Send + Sync>,
    pub restore_terminal: fn(),
}

/// For the whole program: a file that passes the size limit is an error to report, not the end.
pub fn survive_file_size_limit() {
    #[cfg(unix)]
    unix::survive_file_size_limit();
}

/// From now on a request sets the returned flag, instead of ending the program.
pub fn catch_requests() -> io::Result<Arc<AtomicBool>> {
    static IS_LISTENING: AtomicBool = AtomicBool::new(false);
    if !IS_LISTENING.swap(true, Relaxed) {
        system::listen()?;
    }
    Ok(IS_REQUESTED.clone())
}

pub fn catch_requests_for(screen: ScreenHooks) -> io::Result<()> {
    let screen = SCREEN.get_or_init(|| screen);
    if catch_requests()?.load(Relaxed) {
        (screen.quit)();
    }
    Ok(())
}

pub fn request(request: Request) {
    IS_REQUESTED.store(true, Relaxed);
    IS_ORDERED.fetch_or(request != Request::CtrlC, Relaxed);
    let is_repeated = FIRST_REQUEST.set(Instant::now()).is_err();
    let is_insistent = match request {
        Request::CtrlC => is_repeated,
        // Programs such as `timeout` send one request twice in a row.
        Request::Signal => FIRST_REQUEST.wait().elapsed() > Duration::from_secs(1),
        Request::Hangup => false,
    };
    if let Some(screen) = SCREEN.get() {
        (screen.quit)();
    }
    if is_insistent {
        thread::sleep(LAST_CHANCE);
        exit_now(INTERRUPTED);
    }
}

/// All files are written, and only printing is left. If a frozen terminal holds that up after a
/// signal, the program ends with `status`.
pub fn only_printing_is_left(status: i32) {
    _ = thread::Builder::new().name("watchdog".into()).spawn(move || {
        while !IS_ORDERED.load(Relaxed) {
            thread::sleep(Duration::from_millis(50));
        }
        thread::sleep(FROZEN_AFTER);
        exit_now(status);
    });
}

/// Other threads may be stuck, so this waits for none of them, and flushes no output.
fn exit_now(status: i32) -> ! {
    crate::output::remove_drafts();
    if let Some(screen) = SCREEN.get() {
        _ = thread::Builder::new().spawn(screen.restore_terminal);
        thread::sleep(Duration::from_millis(50));
    }
    signal_hook::low_level::exit(status)
}
