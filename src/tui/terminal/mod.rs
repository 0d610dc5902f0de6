//! Takes over the terminal, and gives it back however the program ends.

mod input;
mod late_answer;

use std::io::{self, BufWriter, IsTerminal, Stdout};
use std::panic;
use std::sync::{Mutex, MutexGuard, PoisonError};

use anyhow::{Result, ensure};
use crossterm::event::{DisableMouseCapture, EnableMouseCapture};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style};
pub use input::{Input, Inputs};
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;

/// Whether the screen is ours. Held while drawing, so that a panic elsewhere never meets half a frame.
static TAKEN: Mutex<bool> = Mutex::new(false);

fn taken() -> MutexGuard<'static, bool> {
    TAKEN.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn ensure_present() -> Result<()> {
    ensure!(
        io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb"),
        "the visualizer needs a terminal; to run without one, use `fant solve`"
    );
    Ok(())
}

type Backend = CrosstermBackend<BufWriter<Stdout>>;

pub struct Terminal(std::mem::ManuallyDrop<ratatui::Terminal<Backend>>);

impl Terminal {
    pub fn take() -> io::Result<Self> {
        let report = panic::take_hook();
        let screen_thread = std::thread::current().id();
        panic::set_hook(Box::new(move |info| {
            // The screen's own thread may hold the lock already.
            let on_screen_thread = std::thread::current().id() == screen_thread;
            let guard = if on_screen_thread { TAKEN.try_lock().ok() } else { Some(taken()) };
            guard.map_or_else(restore, give_back);
            report(info);
        }));
        // `look` has already decided about NO_COLOR, and a flag may have overruled it.
        style::force_color_output(true);
        let terminal = Self(Self::blank()?);
        enter()?;
        Ok(terminal)
    }

    /// Never dropped: ratatui would print, and so panic, if the window has been closed.
    fn blank() -> io::Result<std::mem::ManuallyDrop<ratatui::Terminal<Backend>>> {
        let backend = CrosstermBackend::new(BufWriter::with_capacity(1 << 18, io::stdout()));
        ratatui::Terminal::new(backend).map(std::mem::ManuallyDrop::new)
    }

    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let taken = taken();
        if *taken {
            self.0.draw(|frame| render(frame.buffer_mut()))?;
        }
        Ok(())
    }

    /// Starts again from a clear screen, after someone else has used the terminal.
    pub fn reclaim(&mut self) -> io::Result<()> {
        give_back(taken());
        enter()?;
        // With both of ratatui's buffers blank, the next frame is drawn in full.
        self.0.swap_buffers();
        Ok(())
    }

    /// Raw mode makes Ctrl-Z an ordinary key, so the job has to stop itself.
    pub fn suspend(&mut self) -> io::Result<()> {
        #[cfg(unix)]
        {
            give_back(taken());
            rustix::process::kill_current_process_group(rustix::process::Signal::TSTP)?;
        }
        self.reclaim()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        give_back(taken());
    }
}

fn enter() -> io::Result<()> {
    let mut taken = taken();
    *taken = true;
    terminal::enable_raw_mode()?;
    execute!(
        io::stdout(),
        EnterAlternateScreen,
        terminal::Clear(terminal::ClearType::All),
        EnableMouseCapture,
        cursor::Hide
    )
}

fn give_back(mut taken: MutexGuard<bool>) {
    if std::mem::take(&mut *taken) {
        restore();
    }
}

/// Errors are ignored: they mean that the terminal is gone.
fn restore() {
    _ = execute!(io::stdout(), DisableMouseCapture, style::ResetColor, LeaveAlternateScreen, cursor::Show);
    _ = terminal::disable_raw_mode();
}
