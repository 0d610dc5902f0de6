//! Keys, clicks and signals, as one channel. Its threads sleep until something happens.

use std::io;
use std::thread;

use crossbeam_channel::{Receiver, Sender, unbounded};
use crossterm::event::{self, Event, KeyEvent, KeyEventKind, MouseButton, MouseEventKind};
use ratatui::layout::Position;

use super::late_answer::AnswerFilter;
use crate::stop::{self, Request, ScreenHooks};
use crate::tui::keys::Key;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Key(KeyEvent),
    Click(Position),
    Resize,
    /// The process was stopped, and has been continued.
    #[cfg_attr(not(unix), expect(dead_code))]
    Continued,
    /// A signal asks the program to end, or the terminal has gone.
    End,
}

pub struct Inputs(pub Receiver<Input>);

impl Inputs {
    pub fn listen() -> io::Result<Self> {
        let (sender, receiver) = unbounded();
        let quitter = sender.clone();
        let quit = Box::new(move || _ = quitter.send(Input::End));
        stop::catch_requests_for(ScreenHooks { quit, restore_terminal: super::painter::restore })?;
        #[cfg(unix)]
        unix::listen(&sender)?;
        spawn("keys", &sender, |sender| {
            let mut filter = AnswerFilter::default();
            while let Ok(inputs) = read(&mut filter) {
                for input in inputs {
                    match input {
                        // Raw mode makes it a key. It counts like the signal, so that a second one ends the program.
                        Input::Key(key) if Key::of(key) == Key::Ctrl('c') => stop::request(Request::CtrlC),
                        _ => _ = sender.send(input),
                    }
                }
            }
            stop::request(Request::Hangup);
        })?;
        Ok(Self(receiver))
    }
}

fn spawn(
    name: &str,
    sender: &Sender<Input>,
    listen: impl FnOnce(Sender<Input>) + Send + 'static,
) -> io::Result<()> {
    let sender = sender.clone();
    thread::Builder::new().name(name.into()).spawn(|| listen(sender)).map(drop)
}

fn read(filter: &mut AnswerFilter) -> io::Result<Vec<Input>> {
    let keys = |keys: Vec<KeyEvent>| keys.into_iter().map(Input::Key).collect::<Vec<_>>();
    if let Some(patience) = filter.patience()
        && !event::poll(patience)?
    {
        return Ok(keys(filter.release()));
    }
    Ok(match translate(event::read()?) {
        Some(Input::Key(key)) => keys(filter.feed(key)),
        other => other.into_iter().collect(),
    })
}

fn translate(event: Event) -> Option<Input> {
    match event {
        // Windows reports releases too, which would make every key act twice.
        Event::Key(key) if key.kind != KeyEventKind::Release => Some(Input::Key(key)),
        Event::Mouse(mouse) if mouse.kind == MouseEventKind::Down(MouseButton::Left) => {
            Some(Input::Click(Position::new(mouse.column, mouse.row)))
        }
        Event::Resize(..) => Some(Input::Resize),
        _ => None,
    }
}

#[cfg(unix)]
mod unix {
    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::consts::SIGCONT;
    use signal_hook::iterator::Signals;

    use super::{Input, Request, Sender, io, spawn, stop};

    pub fn listen(sender: &Sender<Input>) -> io::Result<()> {
        let mut signals = Signals::new([SIGCONT])?;
        spawn("continued", sender, move |sender| {
            for _ in &mut signals {
                _ = sender.send(Input::Continued);
            }
        })?;
        // A window can close without a SIGHUP, and crossterm then spins instead of reporting it.
        spawn("hangup", sender, |_| {
            let stdout = io::stdout();
            let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
            while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
            if watched[0].revents().contains(PollFlags::HUP) {
                stop::request(Request::Hangup);
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::{KeyCode, KeyModifiers};

    use super::*;

    #[test]
    fn a_press_counts_and_its_release_does_not() {
        let key = |kind| Event::Key(KeyEvent::new_with_kind(KeyCode::Char('a'), KeyModifiers::NONE, kind));
        assert!(translate(key(KeyEventKind::Press)).is_some());
        assert!(translate(key(KeyEventKind::Release)).is_none());
    }
}
