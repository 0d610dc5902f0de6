//! The thread that writes to the terminal. If that stops reading, as over a frozen connection, only
//! this thread waits: the run is still saved, and signals are still heard.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use crossbeam_channel::{Receiver, Sender};
use crossterm::event::{DisableMouseCapture, EnableMouseCapture};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style};

/// Whether the screen is ours. Standard output's lock is taken first, so that no frame is cut in two.
static IS_TAKEN: AtomicBool = AtomicBool::new(false);

pub enum Job {
    Frame(Vec<u8>),
    /// Takes the screen again, after someone else has used it.
    Reclaim,
    Suspend,
}

/// Does each job in turn, and reports how it went.
pub fn run(jobs: Receiver<Job>, done: Sender<io::Result<()>>) {
    for job in jobs {
        _ = done.send(match job {
            Job::Frame(bytes) => paint(&bytes),
            Job::Reclaim => reclaim(),
            Job::Suspend => suspend().and_then(|()| reclaim()),
        });
    }
}

fn paint(frame: &[u8]) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    if IS_TAKEN.load(Ordering::Relaxed) {
        stdout.write_all(frame)?;
    }
    stdout.flush()
}

/// Raw mode makes Ctrl-Z an ordinary key, so the job has to stop itself.
fn suspend() -> io::Result<()> {
    #[cfg(unix)]
    {
        restore();
        rustix::process::kill_current_process_group(rustix::process::Signal::TSTP)?;
        // Another thread may get the signal, and then this one runs on for a moment.
        std::thread::sleep(std::time::Duration::from_millis(100));
    }
    Ok(())
}

fn reclaim() -> io::Result<()> {
    restore();
    enter()
}

pub fn enter() -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    IS_TAKEN.store(true, Ordering::Relaxed);
    terminal::enable_raw_mode()?;
    execute!(stdout, EnterAlternateScreen, Clear(ClearType::All), EnableMouseCapture, cursor::Hide)?;
    // Only clicks are wanted. A report of a motion that came together with Esc would be read as keys.
    #[cfg(unix)]
    execute!(stdout, style::Print("\x1b[?1003l\x1b[?1002l\x1b[?1000h"))?;
    Ok(())
}

/// Errors are ignored: they mean that the terminal is gone.
pub fn restore() {
    // This needs no output, so it works on a frozen terminal too.
    #[cfg(unix)]
    let _ = terminal::disable_raw_mode();
    let mut stdout = io::stdout().lock();
    if IS_TAKEN.swap(false, Ordering::Relaxed) {
        _ = execute!(stdout, DisableMouseCapture, style::ResetColor, LeaveAlternateScreen, cursor::Show);
        _ = terminal::disable_raw_mode();
    }
}
