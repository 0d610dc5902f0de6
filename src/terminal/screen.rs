//! Takes over the terminal, and gives it back however the program ends.

use std::cell::RefCell;
use std::io::{self, IsTerminal, Write};
use std::rc::Rc;
use std::{panic, thread};

use anyhow::{Result, ensure};
use crossbeam_channel::{Receiver, Sender, unbounded};
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;

use super::painter::{self, Job};
use super::uneven_rows::UnevenRows;

pub fn ensure_present() -> Result<()> {
    ensure!(
        io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb"),
        "the visualizer needs a terminal; to run without one, use `fant solve`"
    );
    Ok(())
}

/// The bytes of the frame that is being drawn. Ratatui writes them, and the painter gets them whole.
#[derive(Clone, Default)]
struct FrameBytes(Rc<RefCell<Vec<u8>>>);

impl Write for FrameBytes {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub struct Terminal {
    ratatui: ratatui::Terminal<CrosstermBackend<FrameBytes>>,
    frame: FrameBytes,
    uneven_rows: UnevenRows,
    jobs: Sender<Job>,
    unfinished_jobs: usize,
    /// How each job went. Whoever receives one passes it to [`Self::job_done`].
    pub done: Receiver<io::Result<()>>,
}

impl Terminal {
    pub fn take() -> io::Result<Self> {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            painter::restore();
            report(info);
        }));
        // `look` has already decided about NO_COLOR, and a flag may have overruled it.
        crossterm::style::force_color_output(true);
        let ((jobs, inbox), (outbox, done), frame) = (unbounded(), unbounded(), FrameBytes::default());
        thread::Builder::new().name("painter".into()).spawn(|| painter::run(inbox, outbox))?;
        let ratatui = ratatui::Terminal::new(CrosstermBackend::new(frame.clone()))?;
        let terminal =
            Self { ratatui, frame, uneven_rows: UnevenRows::default(), jobs, unfinished_jobs: 0, done };
        painter::enter()?;
        Ok(terminal)
    }

    /// Whether the last frame is still on its way. Another would only pile up behind it.
    pub fn is_busy(&self) -> bool {
        self.unfinished_jobs > 0
    }

    pub fn job_done(&mut self, outcome: io::Result<()>) -> io::Result<()> {
        self.unfinished_jobs -= 1;
        outcome
    }

    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        self.ratatui.try_draw(|frame| {
            render(frame.buffer_mut());
            self.uneven_rows.wipe(frame.buffer_mut(), &mut self.frame)
        })?;
        self.start(Job::Frame(self.frame.0.take()));
        Ok(())
    }

    /// Starts again from a clear screen, after someone else has used the terminal.
    pub fn reclaim(&mut self) {
        self.start(Job::Reclaim);
    }

    pub fn suspend(&mut self) {
        self.start(Job::Suspend);
    }

    fn start(&mut self, job: Job) {
        if !matches!(job, Job::Frame(_)) {
            // The screen will be blank. With both of ratatui's buffers blank too, the next frame is drawn in full.
            self.ratatui.swap_buffers();
        }
        self.unfinished_jobs += 1;
        _ = self.jobs.send(job);
    }
}

impl Drop for Terminal {
    /// Waits for the painter, which may be about to take the screen again.
    fn drop(&mut self) {
        for _ in 0..self.unfinished_jobs {
            _ = self.done.recv();
        }
        painter::restore();
    }
}
